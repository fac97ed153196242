//! Beside the run: its pseudocode, queue, stack, voltages, ears and totals.

use std::sync::Arc;

use leptos::prelude::*;

use super::ladder::ladder;
use crate::math::algorithms::{EventKind, Family};
use crate::math::network::NodeId;
use crate::math::trace::Event;
use crate::presentation::document::{LearnRoute, Mode, gallery};
use crate::presentation::drawing::{Scene, Target};
use crate::presentation::lesson::pseudocode;
use crate::presentation::lesson::words::{self, number, out_of};
use crate::presentation::playback::{Run, State};
use crate::programs::ui::App;
use crate::programs::ui::widgets::{Chip, aside, button, chips, facts, live, section, switch};
use crate::programs::ui::work::against_bounds;

/// Long lists show this many entries.
const WINDOW: usize = 24;

pub fn panel(app: &'static App, scene: Memo<Arc<Scene>>) -> AnyView {
    // Each part is built again only when its own facts change.
    let part = move |key: fn(&Run, &State) -> usize,
                     build: fn(&'static App, &Scene, &Run, &State) -> Option<AnyView>| {
        let key = Memo::new(move |_| {
            scene.with(|scene| scene.moment().map(|(run, state)| (scene.spec.run.clone(), key(run, state))))
        });
        live(move || {
            key.with(|_| ());
            let scene = scene.get_untracked();
            scene.moment().and_then(|(run, state)| build(app, &scene, run, state))
        })
    };
    let trees: fn(&Run, &State) -> usize = |_, state| {
        state.joined * 3
            + matches!(state.event, Event::Join { .. }) as usize
            + 2 * matches!(state.event, Event::Done) as usize
    };
    let about = || {
        app.document
            .with(|document| Some(format!("{} {}", document.about, document.credit)).filter(|text| text.len() > 1))
    };
    (
        switch(
            || app.document.read().network == gallery::all()[0].document.network,
            move |is_first| is_first.then(|| welcome(app)).into_any(),
        ),
        part(trees, |_, _, run, state| (state.event == Event::Done).then(|| totals(run, state))),
        against_bounds(app, || app.runner.run().filter(|run| app.step.get() >= run.last())),
        part(|_, state| state.step, code),
        part(|_, state| state.step, waiting),
        part(trees, |app, scene, _, _| Some(section("Voltages, high to low", ladder(app, scene)))),
        part(trees, ears),
        part(trees, |_, _, run, state| (state.event != Event::Done).then(|| totals(run, state))),
        part(|_, state| state.searched.into(), weak_spots),
        live(move || about().map(|text| section("About this network", aside(text)))),
    )
        .into_any()
}

fn welcome(app: &'static App) -> AnyView {
    let start = move || {
        app.learn_route.set(LearnRoute::Lesson { id: "fragile".to_owned(), screen: 0 });
        app.switch_to(Mode::Learn);
    };
    view! { <p class="welcome">"New to this? "{button("Start with lesson 1", start)}</p> }.into_any()
}

fn code(_: &'static App, _: &Scene, run: &Run, state: &State) -> Option<AnyView> {
    let line = |(depth, text, is_lit): (usize, &'static str, bool)| {
        view! {
            <li class=["", "in-1", "in-2", "in-3", "in-4"][depth.min(4)] aria-current=is_lit.then_some("step")>
                {text}
            </li>
        }
    };
    let lines =
        view! { <ol class="code">{pseudocode::lines(run, state.event).into_iter().map(line).collect_view()}</ol> };
    let note =
        run.algorithm.filter(|algorithm| algorithm.family != Family::Paper).map(|algorithm| aside(algorithm.rule));
    Some(section(run.algorithm.map_or("Your own ears", |algorithm| algorithm.source), (lines, note)))
}

fn waiting(app: &'static App, _: &Scene, run: &Run, state: &State) -> Option<AnyView> {
    let lines = run.algorithm.filter(|_| state.event != Event::Done)?.pseudocode.iter().flat_map(|stage| stage.iter());
    let mentions = |word: &str| {
        lines.clone().any(|(kinds, text)| {
            text.contains(word) && kinds.iter().any(|kind| matches!(kind, EventKind::Take | EventKind::Put))
        })
    };
    let list = |title, nodes: &mut dyn ExactSizeIterator<Item = &NodeId>| {
        let more = nodes.len().saturating_sub(WINDOW);
        let chip =
            |&node: &NodeId| Chip { text: run.network.name(node).to_owned(), target: Target::Node(node), class: "" };
        section(title, chips(app, nodes.take(WINDOW).map(chip).collect(), [0, more], None))
    };
    let queue = mentions("queue").then(|| list("Queue, front first", &mut state.queue.iter()));
    let stack = mentions("stack").then(|| list("Stack, top first", &mut state.stack.iter().rev()));
    Some(view! { <div class="pair">{queue}{stack}</div> }.into_any())
}

fn ears(app: &'static App, _: &Scene, run: &Run, state: &State) -> Option<AnyView> {
    let first = state.ears.saturating_sub(WINDOW);
    let chip = |ear: usize| {
        let text = words::path(&run.network, run.trees.ear(ear).nodes);
        let is_short = run.trees.ear(ear).nodes.iter().all(|&node| run.network.name(node).len() <= 3);
        let class = if state.event == (Event::Join { ear: ear as u32 }) { "now" } else { "" };
        Chip { text: if is_short { text.replace(" – ", " ") } else { text }, target: Target::Ear(ear), class }
    };
    let go_to = |app: &'static App, target| {
        if let (Target::Ear(ear), Some(run)) = (target, untrack(|| app.runner.run())) {
            app.step.set(run.step_with_ears(ear + 1));
        }
    };
    Some(section("Ears", chips(app, (first..state.ears).map(chip).collect(), [first, 0], Some(go_to))))
}

fn totals(run: &Run, state: &State) -> AnyView {
    let mut rows = vec![
        ("Nodes on the trees", out_of(state.joined, run.network.node_count())),
        ("Ears (quality of protection)", number(state.ears)),
        ("Links used (cost)", out_of(state.cost(), run.network.link_count())),
    ];
    if state.event == Event::Done {
        rows.extend(run.trees.bottleneck(&run.network).map(|width| ("Bottleneck", run.unit.show(width))));
    }

    section(if state.event == Event::Done { "Result" } else { "So far" }, facts(rows))
}

fn weak_spots(app: &'static App, _: &Scene, run: &Run, state: &State) -> Option<AnyView> {
    crate::programs::ui::fail::weak_spots(app, run).filter(|_| state.searched)
}
