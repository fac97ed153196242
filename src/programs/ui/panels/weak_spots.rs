//! What no trees can protect.

use std::sync::Arc;

use leptos::prelude::*;

use super::chips::{Chip, Chips, NodeChips};
use crate::math::network::NodeId;
use crate::presentation::drawing::Target;
use crate::presentation::playback::Run;
use crate::presentation::words::number;
use crate::programs::ui::app::use_app;
use crate::programs::ui::widgets::{live, section};

const MOST_BRIDGES: usize = 6;

/// The open network's bridges, cut nodes and unreachable nodes, if there are any.
#[component]
pub fn WeakSpots() -> impl IntoView {
    let app = use_app();
    live(|| lists(&app.runner.run()?))
}

fn lists(run: &Arc<Run>) -> Option<AnyView> {
    let (bridges, cuts, far) = (run.trees.bridges(), run.trees.cut_nodes(), run.trees.unreachable());
    let bridge = |&link| Chip { text: run.network.link_name(link), target: Target::Link(link), class: "weak" };
    let chips = bridges.iter().take(MOST_BRIDGES).map(bridge).collect();
    let left_out = [0, bridges.len().saturating_sub(MOST_BRIDGES)];
    let nodes = |nodes: &[NodeId], class: &'static str| {
        view! { <NodeChips network=run.network.clone() nodes=nodes.to_vec() class /> }.into_any()
    };
    let lists = [
        ("Bridges", "Links with no way round.", bridges.len(), view! { <Chips chips left_out /> }.into_any()),
        ("Cut nodes", "Nodes with no way round.", cuts.len(), nodes(cuts, "weak")),
        ("Out of reach", "No route from the root.", far.len(), nodes(far, "")),
    ];
    let line = |(name, why, count, list): (&str, &'static str, usize, AnyView)| {
        view! {
            <div>
                <dt>{format!("{name}: {}", number(count))}<small>{why}</small></dt>
                <dd>{list}</dd>
            </div>
        }
    };
    let lines: Vec<_> = lists.into_iter().filter(|list| list.2 > 0).map(line).collect();
    (!lines.is_empty()).then(|| section("What no trees can protect", view! { <dl class="facts">{lines}</dl> }))
}
