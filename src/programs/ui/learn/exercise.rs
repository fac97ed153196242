//! The canvas and the strip for an exercise.

use std::sync::Arc;

use leptos::prelude::*;

use crate::presentation::drawing::Scene;
use crate::presentation::lesson::{Action, Exercise, Feedback};
use crate::programs::ui::app::App;
use crate::programs::ui::canvas::{Drags, Stage, canvas};
use crate::programs::ui::widgets::{button, coloured, live, row, switch};

pub fn stage(app: &'static App, exercise: RwSignal<Exercise>) -> (Memo<Arc<Scene>>, AnyView) {
    let scene = app.main_scene(move || exercise.read().spec.clone());
    let stage = Stage::new(scene, ().into_any(), move |spot| {
        spot.target.into_iter().for_each(|target| exercise.write().act(Action::Tap(target)))
    });
    let reveals = Signal::derive(move || exercise.read().reveals_routes());
    (
        scene,
        canvas(app, Stage { drags: Drags::Nothing, reveals, ..stage.highlights(move || exercise.read().highlights()) }),
    )
}

/// The verdict on the learner's last move.
pub fn feedback(feedback: impl Fn() -> Option<Feedback> + Send + Sync + 'static) -> AnyView {
    let said = live(move || {
        let (class, lead, text) = match feedback()? {
            Feedback::Progress(text) => ("", "", text),
            Feedback::Wrong(text) => ("wrong", "✗ Not quite. ", text),
            Feedback::Right(text) => ("right", "✓ ", text),
        };
        Some((view! { <strong class=class>{lead}</strong> }, coloured(&text)).into_any())
    });
    view! {
        <p class="sentence short" role="status" aria-live="polite" tabindex="0">
            {said}
        </p>
    }
    .into_any()
}

/// `onward` moves to whatever comes next; it is offered as the main button once the exercise is solved.
pub fn strip(
    exercise: RwSignal<Exercise>,
    back: Option<AnyView>,
    onward: (&'static str, impl Fn() + 'static),
) -> AnyView {
    let is_solved = Memo::new(move |_| exercise.read().is_solved());
    let choices = switch(
        move || if is_solved.get() { Vec::new() } else { exercise.read().choices() },
        move |choices| {
            let choice =
                |(index, text): (usize, String)| button(text, move || exercise.write().act(Action::Choose(index)));
            view! { <div class="answers">{choices.into_iter().enumerate().map(choice).collect_view()}</div> }.into_any()
        },
    );
    let undo = switch(
        move || exercise.read().can_go_back(),
        move |can| can.then(|| button("Undo", move || exercise.write().act(Action::Back))).into_any(),
    );
    let help = switch(
        move || is_solved.get(),
        move |is_solved| (!is_solved).then(|| button("Show me", move || exercise.write().solve())).into_any(),
    );
    let (label, go_on) = onward;
    let go_on: Box<dyn Fn()> = Box::new(go_on);
    let onward = view! {
        <div class="onward">
            {help} {back} <button type="button" class:main=is_solved on:click=move |_| go_on()>
                {move || if is_solved.get() { label } else { "Skip" }}
            </button>
        </div>
    };
    view! {
        <div class="strip">
            <p class="ask">{exercise.read_untracked().ask.clone()}</p>
            {feedback(move || exercise.read().feedback.clone())}
            {row([choices, undo, onward.into_any()])}
        </div>
    }
    .into_any()
}
