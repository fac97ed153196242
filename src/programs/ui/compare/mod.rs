//! Compare: two algorithms side by side, all of them in a table, and the paper's experiments.

mod experiments;
mod measure;
mod plot;
mod table;
mod versus;

use leptos::prelude::*;

use super::algorithm_list::{AlgorithmList, AlgorithmSelect};
use super::app::{self, App, use_app};
use super::canvas::{Stage, canvas};
use super::panels::{Recovery, RepairButton, Workspace};
use super::widgets::{live, row, strip, switch, tabs};
use super::work::{Method, Runner};
use crate::presentation::document::{Named, ViewState};
use crate::presentation::drawing::{Notes, Scene, SceneSpec};
use crate::presentation::words::{Sentence, count, number};
use versus::versus;

#[derive(Clone, Copy, PartialEq)]
enum Page {
    Network,
    Experiments,
}

impl Named for Page {
    const ALL: &'static [(Self, &str, &str)] =
        &[(Self::Network, "network", "This network"), (Self::Experiments, "experiments", "Experiments")];
}

#[component]
pub fn CompareMode() -> impl IntoView {
    let app = use_app();
    let page = RwSignal::new(Page::Network);
    switch(
        move || page.get(),
        move |shown| {
            let pages = tabs("What to compare on", move || page.get(), move |chosen| page.set(chosen));
            match shown {
                Page::Network => side_by_side(app, pages),
                Page::Experiments => experiments::page(app, pages),
            }
        },
    )
}

fn side_by_side(app: &'static App, pages: AnyView) -> AnyView {
    let second = Runner::new(app.document, Memo::new(move |_| Method::Algorithm(versus(app))), app.notices);
    let ears = RwSignal::new(ViewState::END);
    let most = move || {
        [app.runner, second].iter().filter_map(|runner| runner.run()).map(|run| run.ear_steps.len()).max().unwrap_or(0)
    };
    let left = app.main_scene(move || spec(app, app.runner, ears.get()));
    let right = app::scene(move || spec(app, second, ears.get()));

    let chosen = Memo::new(move |_| versus(app).id());
    let choosers = [
        view! { <AlgorithmList label="Left" /> }.into_any(),
        view! {
            <div class="algorithm"><AlgorithmSelect label="Right" chosen choose=|second| app.view.set_versus(second) /></div>
            {second.watch.view()}
        }
        .into_any(),
    ];
    let mut canvases = [left, right].into_iter().zip(choosers).map(|(scene, chooser)| {
        let stage = Stage::new(scene, chooser, |spot| {
            spot.target.into_iter().for_each(|target| app.view.toggle_failure(target))
        });
        canvas(app, stage.highlights(move || scene.read().now()))
    });
    let pair = view! {
        <div class="two">
            <div>{canvases.next()}</div>
            <div class="second">{canvases.next()}</div>
        </div>
    };

    let say = move || {
        let both = |(runner, scene): (Runner, Memo<std::sync::Arc<Scene>>)| {
            runner.empty_state().map_or_else(|| standing(&scene.read()), |empty_state| empty_state.lead)
        };
        let [left, right] = [(app.runner, left), (second, right)].map(both);
        let hint = if app.view.failures().is_empty() { " Click a link or node to fail it on both sides." } else { "" };
        Sentence::new(format!("Left: {left} Right: {right}"), hint)
    };
    let slide = move |event| {
        ears.set(event_target_value(&event).parse().ok().filter(|&count| count < most()).unwrap_or(ViewState::END))
    };
    let slider = view! {
        <label class="slider">
            "Ears"
            <input type="range" min="0" max=most prop:value=move || ears.get().min(most()).to_string() on:input=slide />
            <span>{live(move || Some(number(ears.get().min(most())).into_any()))}</span>
        </label>
    };
    let controls = row([
        slider.into_any(),
        super::widgets::select_named("Show", || app.view.paint(), |paint| app.view.set_paint(paint)),
        view! { <RepairButton /> }.into_any(),
    ]);
    let canvas = pair.into_any();
    let strip = strip(say, controls);
    let panel = (pages, table::all_algorithms(app), view! { <Recovery /> });
    view! { <Workspace class="compare" canvas strip>{panel}</Workspace> }.into_any()
}

fn spec(app: &'static App, runner: Runner, ears: usize) -> SceneSpec {
    let failures = Some(app.view.failures()).filter(|failures| !failures.is_empty());
    let mut spec =
        SceneSpec { notes: Notes::None, lengths: false, view: Default::default(), failures, ..app.spec(runner) };
    if let Some(run) = spec.run.clone().filter(|run| ears < run.ear_steps.len()) {
        match spec.failures {
            // Failures must meet the trees as they are at this ear, with no help from later ones.
            Some(_) => spec.run = Some(run.cut_short(ears)),
            None => spec.step = run.step_with_ears(ears),
        }
    }
    spec
}

fn standing(scene: &Scene) -> String {
    let Some((run, state)) = scene.moment() else { return String::new() };
    let lost = scene.outcome.as_ref().map(|_| format!(", {} lost or cut off", count(scene.casualties().len(), "node")));
    let lengths = (run.shows_lengths() && state.ears == run.trees.qop()).then(|| {
        let [total, routes] = [run.trees.total_length(&run.network), run.trees.route_length(&run.network)];
        format!(" ({}; routes {})", run.lengths().show(total), run.lengths().show(routes))
    });
    let (all, qop, links) = (count(run.ears_in_all(), "ear"), number(state.ears), count(state.cost(), "link"));
    format!("QoP {qop} of {all} in all, on {links}{}{}.", lengths.unwrap_or_default(), lost.unwrap_or_default())
}
