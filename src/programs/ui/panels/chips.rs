//! Nodes, links and ears as things to point at.

use std::sync::Arc;

use leptos::prelude::*;

use crate::math::network::{Network, NodeId};
use crate::presentation::bidi::{in_reading_order, is_right_to_left};
use crate::presentation::drawing::{Target, shortened};
use crate::presentation::words::{self, number};
use crate::programs::ui::app::{App, use_app};
use crate::programs::ui::widgets::code;

/// A list of nodes shows this many short names, or a third as many long ones.
const MOST_NODES: usize = 16;
const LONGEST_NAME: usize = 40;

pub struct Chip {
    pub text: String,
    pub target: Target,
    pub class: &'static str,
}

impl Chip {
    pub fn of_node(network: &Network, node: NodeId, class: &'static str) -> Self {
        Self { text: shortened(network.name(node), LONGEST_NAME).to_string(), target: Target::Node(node), class }
    }

    /// The ear with this index, which passes `nodes`.
    pub fn of_ear(network: &Network, index: usize, nodes: &[NodeId], class: &'static str) -> Self {
        let text = words::path(network, nodes);
        let is_short = nodes.iter().all(|&node| network.name(node).len() <= 3) && !text.contains(is_right_to_left);
        Self { text: if is_short { text.replace(" – ", " ") } else { text }, target: Target::Ear(index), class }
    }
}

/// Things that light up everywhere when pointed at.
#[component]
pub fn Chips(
    chips: Vec<Chip>,
    /// How many are left out before and after those given.
    #[prop(optional)]
    left_out: [usize; 2],
    /// What a click does. Without it, the chips are not buttons.
    #[prop(optional_no_strip)]
    act: Option<fn(&'static App, Target)>,
) -> impl IntoView {
    let app = use_app();
    let [before, after] = left_out.map(|count| (count > 0).then(|| view! { <li class="more">"+"{number(count)}</li> }));
    let empty = chips.is_empty().then(|| view! { <li class="more">"none"</li> });
    let chip = move |Chip { text, target, class }| {
        let text = in_reading_order(&text);
        let class = move || format!("chip {class}{}", if app.pointer.pointed() == Some(target) { " lit" } else { "" });
        match act {
            Some(act) => view! {
                <li>
                    <button type="button" class=class data-target=code(target) on:click=move |_| act(app, target)>
                        {text}
                    </button>
                </li>
            }
            .into_any(),
            None => view! { <li class=class data-target=code(target)>{text}</li> }.into_any(),
        }
    };
    view! { <ul class="chips">{before}{chips.into_iter().map(chip).collect_view()}{after}{empty}</ul> }
}

/// The first few of some nodes, and how many more there are.
#[component]
pub fn NodeChips(network: Arc<Network>, nodes: Vec<NodeId>, #[prop(optional)] class: &'static str) -> impl IntoView {
    let are_short = nodes.iter().take(MOST_NODES).all(|&node| network.name(node).len() <= 4);
    let most = if are_short { MOST_NODES } else { MOST_NODES / 3 };
    let chips = nodes.iter().take(most).map(|&node| Chip::of_node(&network, node, class)).collect();
    view! { <Chips chips left_out=[0, nodes.len().saturating_sub(most)] /> }
}
