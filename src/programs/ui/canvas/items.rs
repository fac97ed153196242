//! The elements for nodes and links, with the hooks that scripts and screen readers rely on.

use super::layer::Item;
use crate::math::failure::Service;
use crate::math::network::{LinkId, NodeId};
use crate::math::trees::Colour;
use crate::presentation::drawing::svg::{self, Medium, Short};
use crate::presentation::drawing::{Frame, Mark, Picture, Target};
use crate::presentation::lesson::facts;
use crate::programs::ui::widgets::code;

/// With more nodes and links than this, Tab would take too long, so only the root is a stop; `]` and `.` go on.
const MOST_TAB_STOPS: usize = 150;

pub fn group(marks: &[Mark]) -> Item {
    Item::group(svg::fragment(marks, Medium::Page))
}

fn control(picture: &Picture, target: Target, label: String) -> Vec<(&'static str, Option<String>)> {
    let is_stop = picture.nodes.len() + picture.links.len() <= MOST_TAB_STOPS
        || target.node().is_some_and(|node| picture.exhibit.root == Some(node));
    vec![
        ("data-target", Some(code(target))),
        ("role", Some("button".to_owned())),
        ("tabindex", Some(if is_stop { "0" } else { "-1" }.to_owned())),
        ("aria-label", Some(label)),
    ]
}

pub fn node(picture: &Picture, frame: &Frame, node: NodeId) -> Item {
    let (look, name) = (picture.nodes[node.index()], frame.network.name(node));
    let service = picture.service(node).map(|service| match service {
        Service::Both => "both",
        Service::Only(Colour::Blue) => "blue",
        Service::Only(Colour::Red) => "red",
        Service::Switched => "switched",
        Service::Lost => "lost",
        Service::CutOff => "cut-off",
        Service::Failed => "failed",
    });
    let mut attributes =
        control(picture, Target::Node(node), format!("Node {name}: {}", facts::node_state(picture, node)));
    attributes.extend([
        ("data-node", Some(name.to_owned())),
        ("data-on-trees", look.on_trees.then(|| "true".to_owned())),
        ("data-service", service.map(str::to_owned)),
    ]);
    Item { attributes, ..group(&frame.node_marks(node, look)) }
}

/// The invisible disc at a link's middle that stands for it.
pub fn handle(picture: &Picture, frame: &Frame, link: LinkId) -> Item {
    let (at, [a, b]) = (frame.handle(link), frame.network.ends(link).map(|end| frame.network.name(end)));
    let mut attributes =
        control(picture, Target::Link(link), format!("Link {a} – {b}: {}", facts::link_state(picture, link)));
    attributes.extend([
        ("data-link", Some(link.index().to_string())),
        ("data-ends", Some(format!("{a} {b}"))),
        ("cx", Some(Short(at.x).to_string())),
        ("cy", Some(Short(at.y).to_string())),
        ("r", Some(Short((frame.radius * 0.4).clamp(2.0, 7.0)).to_string())),
    ]);
    Item { tag: "circle", attributes, markup: String::new() }
}
