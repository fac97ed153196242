//! Elements that stand for a node, a link or an ear, so that pointing at one lights it everywhere.

use crate::math::network::{LinkId, NodeId};
use crate::presentation::drawing::Target;
use crate::programs::ui::browser;

/// A target as the value of a `data-target` attribute.
pub fn code(target: Target) -> String {
    match target {
        Target::Node(node) => format!("n{}", node.index()),
        Target::Link(link) => format!("l{}", link.index()),
        Target::Ear(ear) => format!("e{ear}"),
    }
}

/// What an event's element stands for.
pub fn target_of(event: &web_sys::Event) -> Option<Target> {
    let code = browser::around(event, "[data-target]")?.get_attribute("data-target")?;
    let (kind, index) = code.split_at_checked(1)?;
    let index = index.parse().ok()?;
    Some(match kind {
        "n" => Target::Node(NodeId::new(index)),
        "l" => Target::Link(LinkId::new(index)),
        _ => Target::Ear(index),
    })
}
