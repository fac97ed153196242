//! Names and bandwidths as they are typed, on the canvas or in the panel.

use super::app::App;
use crate::math::network::bandwidth::{self, Unit};
use crate::presentation::document::Edit;
use crate::presentation::drawing::Target;

/// A node's name or a link's bandwidth, as it would be typed.
pub fn text_of(app: &'static App, target: Target) -> String {
    let network = app.document.network();
    match target {
        Target::Node(node) if node.index() < network.node_count() => network.name(node).to_owned(),
        Target::Link(link) if link.index() < network.link_count() => {
            network.bandwidth(link).map_or(String::new(), |value| {
                let short = Unit::of(&network).show(value);
                if bandwidth::parse(&short) == Some(value) { short } else { value.to_string() }
            })
        }
        _ => String::new(),
    }
}

/// Renames one node, or gives some links a bandwidth. An empty text takes the bandwidth away.
pub fn set_text(app: &'static App, targets: &[Target], text: &str) {
    let links = targets.iter().filter_map(|target| target.link()).collect();
    match (targets, bandwidth::parse(text)) {
        (&[Target::Node(node)], _) => _ = app.edit(Edit::Rename(node, text.to_owned())),
        (_, None) if !text.trim().is_empty() => {
            app.notices.problem(format!("“{text}” is not a bandwidth. Write a number, such as 2.5, 100M or 10 Gb/s."));
        }
        (_, value) => _ = app.edit(Edit::SetBandwidth(links, value)),
    }
}
