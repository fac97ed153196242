//! Predict: a seeded set of questions about the run.

use leptos::prelude::*;

use super::back::back_to_menu;
use super::exercise;
use crate::presentation::document::LearnRoute;
use crate::presentation::lesson::words::{number, out_of};
use crate::presentation::lesson::{Exercise, Sentence, quiz};
use crate::programs::ui::app::App;
use crate::programs::ui::canvas::{Stage, canvas};
use crate::programs::ui::commands::{COPY_LINK, CommandButton};
use crate::programs::ui::panels::Workspace;
use crate::programs::ui::widgets::{aside, button, facts, input, live, main_button, row, section, strip, switch};

pub fn page(app: &'static App, seed: u64) -> AnyView {
    switch(
        || app.runner.run(),
        move |run| {
            let positions = app.document.get().positions.clone();
            let questions = run.map(|run| quiz::questions(&run, &positions, seed)).unwrap_or_default();
            // For each question so far: whether it was answered at the first try.
            let marks = RwSignal::new(Vec::<bool>::new());
            let total = questions.len();
            switch(
                move || marks.read().len(),
                move |index| {
                    app.camera.fit();
                    let panel = panel(app, seed, marks, total);
                    match questions.get(index) {
                        Some(question) => ask(app, question.clone(), marks, panel),
                        None => finish(app, seed, marks, panel),
                    }
                },
            )
        },
    )
}

fn ask(app: &'static App, question: Exercise, marks: RwSignal<Vec<bool>>, panel: AnyView) -> AnyView {
    let question = RwSignal::new(question);
    let go_on =
        move || marks.write().push(question.with_untracked(|question| question.is_solved() && question.mistakes == 0));
    let canvas = exercise::stage(app, question);
    let strip = exercise::strip(question, None, ("Continue", go_on));
    view! { <Workspace class="predict" canvas strip>{panel}</Workspace> }.into_any()
}

fn finish(app: &'static App, seed: u64, marks: RwSignal<Vec<bool>>, panel: AnyView) -> AnyView {
    let (right, total) =
        marks.with_untracked(|marks| (marks.iter().filter(|&&is_right| is_right).count(), marks.len()));
    let say = move || match total {
        0 => app
            .runner
            .empty_state()
            .unwrap_or(Sentence::new("This network is too small to ask about.", "Choose another.")),
        _ => Sentence::new(
            format!("You got {} at the first try.", out_of(right, total)),
            "Another seed, network or algorithm gives other questions.",
        ),
    };
    let buttons = row([
        main_button("New questions", move || {
            app.view.set_learn_route(LearnRoute::Predict { seed: seed.wrapping_add(1) })
        }),
        button("The same again", move || marks.write().clear()),
    ]);
    let stage =
        Stage::new(app.main_scene(|| app.spec(app.runner)), ().into_any(), |spot| app.pointer.point_at(spot.target));
    let canvas = canvas(app, stage);
    let strip = strip(say, buttons);
    view! { <Workspace class="predict" canvas strip>{panel}</Workspace> }.into_any()
}

fn panel(app: &'static App, seed: u64, marks: RwSignal<Vec<bool>>, total: usize) -> AnyView {
    let set_seed = |text: String| match text.trim().parse() {
        Ok(seed) => app.view.set_learn_route(LearnRoute::Predict { seed }),
        Err(_) => app.notices.problem("The seed must be a whole number."),
    };
    let score = live(move || {
        let marks = marks.read();
        let right = marks.iter().filter(|&&is_right| is_right).count();
        Some(facts(vec![
            ("Question", out_of((marks.len() + 1).min(total), total)),
            ("Right at the first try", number(right)),
        ]))
    });
    let seed = view! { <div class="numbers">{input("Seed", move || seed.to_string(), set_seed)}</div> }.into_any();
    let sharing = aside(
        "The network, the algorithm and the seed decide the questions. Everyone who opens your link gets the same set.",
    );
    (
        row([back_to_menu(app)]),
        section("Predict", score),
        section("For a class", (row([seed, view! { <CommandButton command=&COPY_LINK /> }.into_any()]), sharing)),
    )
        .into_any()
}
