//! Where a run stands at a scene's step: its pseudocode, queue, stack, ears and totals.
//!
//! Each part is on the page only while it has something to say.

use std::sync::Arc;

use leptos::prelude::*;

use super::chips::{Chip, Chips};
use crate::math::algorithms::{EventKind, Family};
use crate::math::network::NodeId;
use crate::math::trace::Event;
use crate::presentation::drawing::{Scene, Target};
use crate::presentation::lesson::pseudocode;
use crate::presentation::playback::{Run, State};
use crate::presentation::words::{number, out_of};
use crate::programs::ui::app::App;
use crate::programs::ui::widgets::{aside, facts, live, section};

/// Long lists show this many entries.
const WINDOW: usize = 24;

/// A view of the run and its state, built again only when the run or the state's `key` changes.
fn follow<K: PartialEq + Send + Sync + 'static>(
    scene: Memo<Arc<Scene>>,
    key: fn(&State) -> K,
    build: impl Fn(&Run, &State) -> Option<AnyView> + Send + Sync + 'static,
) -> AnyView {
    let key = Memo::new(move |_| {
        scene
            .with(|scene| scene.moment().map(|(_, state)| (scene.spec.run.clone(), scene.shows_voltages(), key(state))))
    });
    live(move || {
        key.with(|_| ());
        scene.get_untracked().moment().and_then(|(run, state)| build(run, state))
    })
}

/// What changes when an ear is added, when it stops being the latest news, and at the end.
fn growth(state: &State) -> (usize, usize, bool, bool) {
    (state.joined, state.all_ears, state.event.adds_ear(), state.event == Event::Done)
}

#[component]
pub fn Pseudocode(scene: Memo<Arc<Scene>>) -> impl IntoView {
    follow(
        scene,
        |state| state.step,
        |run, state| {
            let line = |(depth, text, is_lit): (usize, &'static str, bool)| {
                let class = ["", "in-1", "in-2", "in-3", "in-4"][depth.min(4)];
                view! { <li class=class aria-current=is_lit.then_some("step")>{text}</li> }
            };
            let lines = pseudocode::lines(run, state.event).into_iter().map(line).collect_view();
            let rule = run
                .algorithm
                .filter(|algorithm| algorithm.family != Family::Paper)
                .map(|algorithm| aside(algorithm.rule));
            let title = run.algorithm.map_or("Your own ears", |algorithm| algorithm.source);
            Some(section(title, (view! { <ol class="code">{lines}</ol> }, rule)))
        },
    )
}

/// Whichever of the two the algorithm uses, from the end of the search to the last ear.
#[component]
pub fn QueueAndStack(scene: Memo<Arc<Scene>>) -> impl IntoView {
    follow(
        scene,
        |state| state.step,
        |run, state| {
            let algorithm = run.algorithm.filter(|_| state.searched && state.event != Event::Done)?;
            if algorithm.is_chains() {
                return Some(search_order(run, state));
            }
            let uses = |word: &str| {
                algorithm.pseudocode.iter().flat_map(|stage| stage.iter()).any(|(kinds, text)| {
                    text.contains(word) && kinds.iter().any(|kind| matches!(kind, EventKind::Take | EventKind::Put))
                })
            };
            let list = |title, nodes: &mut dyn ExactSizeIterator<Item = &NodeId>| {
                let left_out = [0, nodes.len().saturating_sub(WINDOW)];
                let chips = nodes.take(WINDOW).map(|&node| Chip::of_node(&run.network, node, "")).collect();
                section(title, view! { <Chips chips left_out /> })
            };
            let queue = uses("queue").then(|| list("Queue, front first", &mut state.queue.iter()));
            let stack = uses("stack").then(|| list("Stack, top first", &mut state.stack.iter().rev()));
            Some(view! { <div class="pair">{queue}{stack}</div> }.into_any())
        },
    )
}

/// The order in which the nodes start their chains, from the one whose turn it is.
fn search_order(run: &Run, state: &State) -> AnyView {
    let mut order: Vec<NodeId> = run.network.nodes().filter(|&node| state.numbers(node).is_some()).collect();
    order.sort_unstable_by_key(|&node| state.numbers(node));
    let place = order.iter().position(|&node| Some(node) == state.taken).unwrap_or(0);
    let first = place.saturating_sub(WINDOW / 2);
    let chip = |&node: &NodeId| Chip::of_node(&run.network, node, if Some(node) == state.taken { "now" } else { "" });
    let chips = order[first..].iter().take(WINDOW).map(chip).collect();
    let left_out = [first, order.len().saturating_sub(first + WINDOW)];
    section("Search order", view! { <Chips chips left_out /> })
}

/// The ears so far.
#[component]
pub fn EarList(
    scene: Memo<Arc<Scene>>,
    /// What a click on an ear does.
    #[prop(optional_no_strip)]
    act: Option<fn(&'static App, Target)>,
) -> impl IntoView {
    follow(scene, growth, move |run, state| {
        // At the end, the links left over come last and all at once. The ears that had steps stay in view.
        let first = state.all_ears.min(run.ear_steps.len()).saturating_sub(WINDOW);
        let last = state.all_ears.min(first + 2 * WINDOW);
        let chip = |ear: usize| {
            let class = match run.decomposition.ear(ear).links.len() {
                _ if state.event.adds_ear() && ear + 1 == state.all_ears => "now",
                1 => "single",
                _ => "",
            };
            Chip::of_ear(&run.network, ear, run.decomposition.ear(ear).nodes, class)
        };
        let (chips, left_out) = ((first..last).map(chip).collect(), [first, state.all_ears - last]);
        (state.all_ears > 0).then(|| section("Ears", view! { <Chips chips left_out act /> }))
    })
}

#[component]
pub fn Totals(
    scene: Memo<Arc<Scene>>,
    /// Leaves out the figures of the trees.
    #[prop(optional)]
    ears_alone: bool,
) -> impl IntoView {
    follow(scene, growth, move |run, state| {
        let is_done = state.event == Event::Done;
        let mut rows = vec![
            ("Ears in all (links − nodes + 1)", out_of(state.all_ears, run.ears_in_all())),
            ("Ears that bring a node (QoP)", number(state.ears)),
            ("Nodes on the trees", out_of(state.joined, run.network.node_count())),
            ("Links on the trees (cost)", out_of(state.cost(), run.network.link_count())),
        ];
        let of_trees = rows.split_off(2);
        let shows_trees = !ears_alone && scene.get_untracked().shows_voltages();
        rows.extend(of_trees.into_iter().filter(|_| shows_trees));
        if is_done && shows_trees {
            rows.extend(run.trees.bottleneck(&run.network).map(|width| ("Bottleneck", run.unit.show(width))));
        }
        if is_done && shows_trees && run.shows_lengths() {
            rows.push(("Route length", run.lengths().show(run.trees.route_length(&run.network))));
            let total = run.lengths().show(run.trees.total_length(&run.network));
            rows.extend((!run.lengths().are_all_one()).then_some(("Total length", total)));
        }
        (is_done || state.all_ears > 0).then(|| {
            section(if is_done && state.all_ears == run.ears_in_all() { "Result" } else { "So far" }, facts(rows))
        })
    })
}
