//! Where a run stands at a scene's step: its pseudocode, queue, stack, ears and totals.
//!
//! Each part is on the page only while it has something to say.

use std::sync::Arc;

use leptos::prelude::*;

use super::chips::{Chip, Chips};
use crate::math::algorithms::{EventKind, Family};
use crate::math::network::NodeId;
use crate::math::trace::Event;
use crate::presentation::bidi::is_right_to_left;
use crate::presentation::drawing::{Scene, Target};
use crate::presentation::lesson::pseudocode;
use crate::presentation::lesson::words::{self, number, out_of};
use crate::presentation::playback::{Run, State};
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
    let key =
        Memo::new(move |_| scene.with(|scene| scene.moment().map(|(_, state)| (scene.spec.run.clone(), key(state)))));
    live(move || {
        key.with(|_| ());
        scene.get_untracked().moment().and_then(|(run, state)| build(run, state))
    })
}

/// What changes when an ear is added, when it stops being the latest news, and at the end.
fn growth(state: &State) -> (usize, usize, bool, bool) {
    (state.joined, state.ears, matches!(state.event, Event::Join { .. }), state.event == Event::Done)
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

/// The ears so far.
#[component]
pub fn EarList(
    scene: Memo<Arc<Scene>>,
    /// What a click on an ear does.
    #[prop(optional_no_strip)]
    act: Option<fn(&'static App, Target)>,
) -> impl IntoView {
    follow(scene, growth, move |run, state| {
        let first = state.ears.saturating_sub(WINDOW);
        let chip = |ear: usize| {
            let nodes = run.trees.ear(ear).nodes;
            let text = words::path(&run.network, nodes);
            let is_short =
                nodes.iter().all(|&node| run.network.name(node).len() <= 3) && !text.contains(is_right_to_left);
            let class = if state.event == (Event::Join { ear: ear as u32 }) { "now" } else { "" };
            Chip { text: if is_short { text.replace(" – ", " ") } else { text }, target: Target::Ear(ear), class }
        };
        let chips = (first..state.ears).map(chip).collect();
        (state.ears > 0).then(|| section("Ears", view! { <Chips chips left_out=[first, 0] act /> }))
    })
}

#[component]
pub fn Totals(scene: Memo<Arc<Scene>>) -> impl IntoView {
    follow(scene, growth, |run, state| {
        let is_done = state.event == Event::Done;
        let mut rows = vec![
            ("Nodes on the trees", out_of(state.joined, run.network.node_count())),
            ("Ears (quality of protection)", number(state.ears)),
            ("Links used (cost)", out_of(state.cost(), run.network.link_count())),
        ];
        if is_done {
            rows.extend(run.trees.bottleneck(&run.network).map(|width| ("Bottleneck", run.unit.show(width))));
        }
        (is_done || state.ears > 0).then(|| section(if is_done { "Result" } else { "So far" }, facts(rows)))
    })
}
