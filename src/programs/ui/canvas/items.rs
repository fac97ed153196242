//! The elements for nodes and links, with the hooks that scripts and screen readers rely on.

use super::layer::Item;
use crate::math::failure::Service;
use crate::math::network::{LinkId, NodeId};
use crate::math::trees::Colour;
use crate::presentation::drawing::svg::{self, Medium, Short};
use crate::presentation::drawing::{Scene, ScreenLayout, Shape, Target};
use crate::presentation::lesson::facts;
use crate::programs::ui::widgets::code;

/// With more nodes and links than this, Tab would take too long, so only the root is a stop; `]` and `.` go on.
const MOST_TAB_STOPS: usize = 150;

pub fn group(shapes: &[Shape]) -> Item {
    Item::group(svg::fragment(shapes, Medium::Page))
}

fn control(scene: &Scene, target: Target, label: String) -> Vec<(&'static str, Option<String>)> {
    let is_stop = scene.nodes.len() + scene.links.len() <= MOST_TAB_STOPS
        || target.node().is_some_and(|node| scene.spec.root == Some(node));
    vec![
        ("data-target", Some(code(target))),
        ("role", Some("button".to_owned())),
        ("tabindex", Some(if is_stop { "0" } else { "-1" }.to_owned())),
        ("aria-label", Some(label + &scene.annotated_words(target))),
    ]
}

pub fn node(scene: &Scene, screen_layout: &ScreenLayout, node: NodeId) -> Item {
    let (style, name) = (scene.nodes[node.index()], screen_layout.network.name(node));
    let service = scene.service(node).map(|service| match service {
        Service::Both => "both",
        Service::Only(Colour::Blue) => "blue",
        Service::Only(Colour::Red) => "red",
        Service::Switched => "switched",
        Service::Lost => "lost",
        Service::CutOff => "cut-off",
        Service::Failed => "failed",
    });
    let mut attributes = control(scene, Target::Node(node), format!("Node {name}: {}", facts::node_state(scene, node)));
    attributes.extend([
        ("data-node", Some(name.to_owned())),
        ("data-on-trees", style.on_trees.then(|| "true".to_owned())),
        ("data-service", service.map(str::to_owned)),
    ]);
    Item { attributes, ..group(&screen_layout.node_shapes(scene, node)) }
}

/// The invisible disc at a link's middle that stands for it.
pub fn handle(scene: &Scene, screen_layout: &ScreenLayout, link: LinkId) -> Item {
    let (at, [a, b]) =
        (screen_layout.handle(link), screen_layout.network.ends(link).map(|end| screen_layout.network.name(end)));
    let mut attributes =
        control(scene, Target::Link(link), format!("Link {a} – {b}: {}", facts::link_state(scene, link)));
    attributes.extend([
        ("data-link", Some(link.index().to_string())),
        ("data-ends", Some(format!("{a} {b}"))),
        ("cx", Some(Short(at.x).to_string())),
        ("cy", Some(Short(at.y).to_string())),
        ("r", Some(Short((screen_layout.radius * 0.4).clamp(2.0, 7.0)).to_string())),
    ]);
    Item { tag: "circle", attributes, markup: String::new() }
}
