//! Predict: a seeded set of questions about the run.

use leptos::prelude::*;

use super::back::back_to_menu;
use super::exercise;
use crate::presentation::document::LearnRoute;
use crate::presentation::lesson::{Exercise, quiz};
use crate::presentation::words::{Sentence, number, out_of};
use crate::programs::ui::app::{App, use_app};
use crate::programs::ui::canvas::{Stage, canvas};
use crate::programs::ui::commands::{COPY_LINK, CommandButton};
use crate::programs::ui::panels::{Pseudocode, QueueAndStack, Workspace};
use crate::programs::ui::widgets::{aside, button, facts, input, live, main_button, row, section, strip, switch};
use crate::programs::ui::work::{Method, Runner};

#[component]
pub fn Predict(seed: u64) -> impl IntoView {
    let app = use_app();
    // The questions are about the algorithm, even while the user's own ears are on show elsewhere.
    let runner = Runner::new(app.document, Memo::new(|_| Method::Algorithm(app.document.get().algorithm)), app.notices);
    switch(
        move || runner.run(),
        move |run| {
            let positions = app.document.get().positions.clone();
            let questions = run.map(|run| quiz::questions(&run, &positions, seed)).unwrap_or_default();
            // For each earlier question: whether it was answered at the first try.
            let marks = RwSignal::new(Vec::<bool>::new());
            let total = questions.len();
            switch(
                move || marks.read().len(),
                move |index| {
                    app.camera.fit();
                    match questions.get(index) {
                        Some(question) => ask(app, seed, question.clone(), marks, total),
                        None => finish(app, runner, seed, marks),
                    }
                },
            )
        },
    )
}

fn ask(app: &'static App, seed: u64, question: Exercise, marks: RwSignal<Vec<bool>>, total: usize) -> AnyView {
    let is_about_next_ear = question.is_about_next_ear();
    let question = RwSignal::new(question);
    let is_right = Signal::derive(move || question.with(|question| question.is_solved() && question.mistakes == 0));
    let (scene, canvas) = exercise::stage(app, question);
    let strip = exercise::strip(question, None, ("Continue", move || marks.write().push(is_right.get_untracked())));
    let earlier = marks.get_untracked();
    view! {
        <Workspace class="predict" canvas strip>
            <Score earlier total is_right />
            {is_about_next_ear.then(|| view! { <Pseudocode scene /><QueueAndStack scene /> })}
            <Seed seed />
        </Workspace>
    }
    .into_any()
}

fn finish(app: &'static App, runner: Runner, seed: u64, marks: RwSignal<Vec<bool>>) -> AnyView {
    let (right, total) =
        marks.with_untracked(|marks| (marks.iter().filter(|&&is_right| is_right).count(), marks.len()));
    let say = move || match total {
        0 => {
            runner.empty_state().unwrap_or(Sentence::new("This network is too small to ask about.", "Choose another."))
        }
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
        Stage::new(app.main_scene(move || app.spec(runner)), ().into_any(), |spot| app.pointer.point_at(spot.target));
    let canvas = canvas(app, stage);
    let strip = strip(say, buttons);
    view! {
        <Workspace class="predict" canvas strip>
            <Score earlier=marks.get_untracked() total is_right=false.into() />
            <Seed seed />
        </Workspace>
    }
    .into_any()
}

/// `is_right` is about the present question, which counts as soon as it is answered.
#[component]
fn Score(earlier: Vec<bool>, total: usize, is_right: Signal<bool>) -> impl IntoView {
    let (place, right) = ((earlier.len() + 1).min(total), earlier.iter().filter(|&&was_right| was_right).count());
    let score = live(move || {
        let right = right + usize::from(is_right.get());
        Some(facts(vec![("Question", out_of(place, total)), ("Right at the first try", number(right))]))
    });
    (row([back_to_menu(use_app())]), section("Predict", score))
}

#[component]
fn Seed(seed: u64) -> impl IntoView {
    let app = use_app();
    let set_seed = |text: String| match text.trim().parse() {
        Ok(seed) => app.view.set_learn_route(LearnRoute::Predict { seed }),
        Err(_) => app.notices.problem("The seed must be a whole number."),
    };
    let seed = view! { <div class="numbers">{input("Seed", move || seed.to_string(), set_seed)}</div> }.into_any();
    let sharing = aside(
        "The network, the algorithm and the seed decide the questions. Everyone who opens your link gets the same set.",
    );
    section("For a class", (row([seed, view! { <CommandButton command=&COPY_LINK /> }.into_any()]), sharing))
}
