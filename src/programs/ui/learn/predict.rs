//! Predict: a seeded set of questions about the run.

use leptos::prelude::*;

use super::exercise;
use crate::presentation::document::LearnRoute;
use crate::presentation::lesson::words::{number, out_of};
use crate::presentation::lesson::{Exercise, Sentence, quiz};
use crate::programs::ui::canvas::{self, Stage, canvas};
use crate::programs::ui::notice::Notice;
use crate::programs::ui::widgets::{
    aside, button, facts, input, live, main_button, row, section, strip, switch, workspace,
};
use crate::programs::ui::{App, commands};

pub fn page(app: &'static App, seed: u64) -> AnyView {
    switch(
        || app.runner.run(),
        move |run| {
            let positions = app.document.read().positions.clone();
            let questions = run.map(|run| quiz::questions(&run, &positions, seed)).unwrap_or_default();
            // For each question so far: whether it was answered at the first try.
            let shapes = RwSignal::new(Vec::<bool>::new());
            let total = questions.len();
            switch(
                move || shapes.read().len(),
                move |index| {
                    app.camera.set(None);
                    let panel = panel(app, seed, shapes, total);
                    match questions.get(index) {
                        Some(question) => ask(app, question.clone(), shapes, panel),
                        None => finish(app, seed, shapes, panel),
                    }
                },
            )
        },
    )
}

fn ask(app: &'static App, question: Exercise, shapes: RwSignal<Vec<bool>>, panel: AnyView) -> AnyView {
    let question = RwSignal::new(question);
    let go_on =
        move || shapes.write().push(question.with_untracked(|question| question.is_solved() && question.mistakes == 0));
    workspace("predict", exercise::stage(app, question), exercise::strip(question, None, ("Continue", go_on)), panel)
}

fn finish(app: &'static App, seed: u64, shapes: RwSignal<Vec<bool>>, panel: AnyView) -> AnyView {
    let (right, total) =
        shapes.with_untracked(|shapes| (shapes.iter().filter(|&&is_right| is_right).count(), shapes.len()));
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
        main_button("New questions", move || app.learn_route.set(LearnRoute::Predict { seed: seed.wrapping_add(1) })),
        button("The same again", move || shapes.write().clear()),
    ]);
    let stage = Stage::new(canvas::scene(|| app.spec(app.runner)), ().into_any(), |spot| app.point_at(spot.target));
    workspace("predict", canvas(app, stage), strip(say, buttons), panel)
}

fn panel(app: &'static App, seed: u64, shapes: RwSignal<Vec<bool>>, total: usize) -> AnyView {
    let set_seed = |text: String| match text.trim().parse() {
        Ok(seed) => app.learn_route.set(LearnRoute::Predict { seed }),
        Err(_) => app.notice.set(Some(Notice::problem("The seed must be a whole number."))),
    };
    let score = live(move || {
        let shapes = shapes.read();
        let right = shapes.iter().filter(|&&is_right| is_right).count();
        Some(facts(vec![
            ("Question", out_of((shapes.len() + 1).min(total), total)),
            ("Right at the first try", number(right)),
        ]))
    });
    let seed = view! { <div class="numbers">{input("Seed", move || seed.to_string(), set_seed)}</div> }.into_any();
    let sharing = aside(
        "The network, the algorithm and the seed decide the questions. Everyone who opens your link gets the same set.",
    );
    (
        row([super::back_to_menu(app)]),
        section("Predict", score),
        section("For a class", (row([seed, commands::COPY_LINK.button(app)]), sharing)),
    )
        .into_any()
}
