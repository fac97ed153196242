//! Beside the run. Each part comes in at the step where it starts to matter.

use std::sync::Arc;

use leptos::prelude::*;

use super::welcome::Welcome;
use crate::math::trace::Event;
use crate::presentation::document::{DisplayMode, LearnRoute, Mode, Theorem, gallery};
use crate::presentation::drawing::{Paint, Scene, Target};
use crate::presentation::playback::State;
use crate::programs::ui::app::{App, use_app};
use crate::programs::ui::panels::{
    AgainstBounds, EarList, Pseudocode, QueueAndStack, Totals, VoltageLadder, WeakSpots,
};
use crate::programs::ui::widgets::{aside, button, live, row, section};

#[component]
pub fn StepPanel(scene: Memo<Arc<Scene>>) -> impl IntoView {
    let app = use_app();
    let state_is =
        move |test: fn(&State) -> bool| Memo::new(move |_| scene.read().moment().is_some_and(|(_, state)| test(state)));
    let (has_begun, knows_weak_spots) = (state_is(|state| state.step > 0), state_is(|state| state.knows_cut_nodes));
    let shows_trees = Memo::new(move |_| scene.read().shows_voltages());
    let is_done = state_is(|state| state.event == Event::Done);
    // A hall needs only what the sentences speak of.
    let is_full = Memo::new(|_| app.view.display_mode() == DisplayMode::Full);
    let is_first_screen = Memo::new(move |_| {
        is_full.get() && !has_begun.get() && app.document.network() == gallery::all()[0].document.network
    });
    let about = || {
        app.document
            .with(|document| Some(format!("{} {}", document.about, document.credit)).filter(|text| text.len() > 1))
    };
    view! {
        <Show when=move || is_first_screen.get()><Welcome /></Show>
        <Show when=move || is_done.get()>
            <Totals scene />
            <AgainstBounds run=move || app.runner.run().filter(|_| is_full.get() && shows_trees.get()) />
        </Show>
        <Show when=move || !is_first_screen.get() && (is_full.get() || !is_done.get())><Pseudocode scene /></Show>
        <QueueAndStack scene />
        <EarList scene act=Some(go_to_ear) />
        <Show when=move || !shows_trees.get() && has_begun.get() && is_full.get()>{offer_trees(app)}</Show>
        <Voltages scene />
        <Show when=move || is_full.get()>
            <Show when=move || !is_done.get()><Totals scene /></Show>
            <Show when=move || knows_weak_spots.get()>
                <WeakSpots />
                {row([button("What kind of graph is it?", || show_facts(app))])}
            </Show>
            {live(move || about().map(|text| section("About this network", aside(text))))}
        </Show>
    }
}

fn show_facts(app: &'static App) {
    app.view.set_learn_route(LearnRoute::Theorem(Theorem::Facts));
    app.switch_to(Mode::Learn);
}

fn offer_trees(app: &'static App) -> AnyView {
    row([button("Show the trees and voltages", || app.view.set_paint(Paint::Both))])
}

/// The ladder, once there is a node on it besides the root.
#[component]
fn Voltages(scene: Memo<Arc<Scene>>) -> impl IntoView {
    let growth = Memo::new(move |_| {
        let scene = scene.read();
        let (_, state) = scene.moment().filter(|(_, state)| state.joined > 1 && scene.shows_voltages())?;
        Some((scene.spec.run.clone(), state.joined, matches!(state.event, Event::Join { .. })))
    });
    live(move || {
        growth.get().map(|_| section("Voltages, high to low", view! { <VoltageLadder scene=scene.get_untracked() /> }))
    })
}

fn go_to_ear(app: &'static App, target: Target) {
    if let (Target::Ear(ear), Some(run)) = (target, untrack(|| app.runner.run())) {
        app.view.set_step(run.step_with_ears(ear + 1));
    }
}
