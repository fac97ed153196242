//! The lists beside a theorem's page or a checked answer: its ears, and an st-numbering so far.

use std::sync::Arc;

use leptos::prelude::*;

use crate::math::network::{Network, NodeId};
use crate::programs::ui::panels::{Chip, Chips};
use crate::programs::ui::widgets::section;

/// A list shows at most this many entries.
const MOST: usize = 80;

/// The nodes of each ear that is drawn. `wrong` is the index of one to mark.
#[component]
pub fn DrawnEars(
    network: Arc<Network>,
    ears: Vec<Vec<NodeId>>,
    #[prop(optional_no_strip)] wrong: Option<usize>,
) -> impl IntoView {
    let chip = |(index, nodes): (usize, &Vec<NodeId>)| {
        Chip::of_ear(&network, index, nodes, if wrong == Some(index) { "weak" } else { "" })
    };
    let chips = ears.iter().enumerate().filter(|(_, nodes)| !nodes.is_empty()).take(MOST).map(chip).collect();
    (!ears.is_empty()).then(|| section("Ears", view! { <Chips chips left_out=[0, ears.len().saturating_sub(MOST)] /> }))
}

/// Nodes from s to t, each with whether it is new.
#[component]
pub fn NumberedList(network: Arc<Network>, order: Vec<(NodeId, bool)>) -> impl IntoView {
    let chip = |&(node, is_new): &(NodeId, bool)| Chip::of_node(&network, node, if is_new { "now" } else { "" });
    let (chips, left_out) = (order.iter().take(MOST).map(chip).collect(), [0, order.len().saturating_sub(MOST)]);
    (!order.is_empty())
        .then(|| section("The list, from s to t", view! { <div class="numbered"><Chips chips left_out /></div> }))
}
