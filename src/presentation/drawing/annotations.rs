//! What a page draws on a network by its own choice, with no run to replay: ears, roles, arrows, badges and a packet.

use std::collections::BTreeMap;

use crate::math::network::{LinkId, NodeId};
use crate::math::trees::Colour;

/// What a node or link is in a picture. One may have several roles, such as `Blue` and `Now`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    /// What this step is about: an amber band or ring.
    Now,
    /// What the user has chosen: a green band or ring.
    Picked,
    /// A mistake or an obstacle, such as a barrier: a magenta band, or a magenta node.
    Wrong,
    /// A bridge's two bars, or a cut node's diamond.
    Weak,
    /// Taken out of the network: crossed out, as a failure is.
    Removed,
    /// Beside the point: faded.
    Dimmed,
    /// A dark line or outline, for a path or a street that has no colour.
    Strong,
    /// One pair of a matching: a thick double line, or a shaded node.
    Matched,
    /// A solid blue line, or a blue node.
    Blue,
    /// A dashed red line, beside the blue one if the link has both; or a red node.
    Red,
    /// One of several sets, such as the pieces that a cut leaves. Each has a colour of its own.
    Group(u32),
}

impl From<Colour> for Role {
    fn from(colour: Colour) -> Self {
        match colour {
            Colour::Blue => Self::Blue,
            Colour::Red => Self::Red,
        }
    }
}

/// An ear to draw. It need not be a valid one, and may be unfinished.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct DrawnEar {
    pub nodes: Vec<NodeId>,
    pub links: Vec<LinkId>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct LinkRole {
    pub link: LinkId,
    pub role: Role,
    /// The node that its arrow leaves, if it has one.
    pub tail: Option<NodeId>,
}

/// A packet that runs along a route, over and over. Exports and reduced motion leave it out.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Packet {
    pub start: NodeId,
    /// Each link in turn, with the packet's colour on it. `None` is the shortest path.
    pub hops: Vec<(LinkId, Option<Colour>)>,
}

/// A line of the legend.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Explained {
    Links(Role),
    Nodes(Role),
    Badges,
}

/// Drawn over whatever else a [`SceneSpec`](super::SceneSpec) shows. Of two roles that clash, the later wins.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Annotations {
    pub(super) ears: Vec<DrawnEar>,
    /// Whether each ear has arrows, from its first node to its last.
    pub one_way: bool,
    /// Whether the first ear is numbered 0, as in `P0`, and not 1.
    pub counts_from_zero: bool,
    pub(super) links: Vec<LinkRole>,
    pub(super) nodes: Vec<(NodeId, Role)>,
    pub(super) badges: BTreeMap<NodeId, String>,
    pub(super) legend: Vec<(Explained, &'static str)>,
    pub packet: Option<Packet>,
}

impl Annotations {
    /// Adds the next ear, with its number and colour. `links[i]` joins `nodes[i]` and `nodes[i + 1]`.
    pub fn ear(&mut self, nodes: &[NodeId], links: &[LinkId]) -> &mut Self {
        self.ears.push(DrawnEar { nodes: nodes.to_vec(), links: links.to_vec() });
        self
    }

    /// Gives a role, such as `Now` or `Wrong`, to the links of an ear that has been added. Ears count from 0.
    pub fn mark_ear(&mut self, ear: usize, role: Role) -> &mut Self {
        let links = self.ears.get(ear).map(|ear| ear.links.clone());
        self.links(role, links.into_iter().flatten())
    }

    /// Gives links a role.
    pub fn links(&mut self, role: Role, links: impl IntoIterator<Item = LinkId>) -> &mut Self {
        self.links.extend(links.into_iter().map(|link| LinkRole { link, role, tail: None }));
        self
    }

    /// Gives a link a role, and an arrow that leaves `tail`.
    pub fn arrow(&mut self, role: Role, link: LinkId, tail: NodeId) -> &mut Self {
        self.links.push(LinkRole { link, role, tail: Some(tail) });
        self
    }

    /// Gives nodes a role.
    pub fn nodes(&mut self, role: Role, nodes: impl IntoIterator<Item = NodeId>) -> &mut Self {
        self.nodes.extend(nodes.into_iter().map(|node| (node, role)));
        self
    }

    /// Pins a few characters, such as an st-number or `s`, to a node's edge.
    pub fn badge(&mut self, node: NodeId, text: impl ToString) -> &mut Self {
        self.badges.insert(node, text.to_string());
        self
    }

    /// Says in the legend, and to screen readers, what a role of links means. It shows only while a link has the role.
    /// Any `Group` stands for all groups.
    pub fn explain_links(&mut self, role: Role, meaning: &'static str) -> &mut Self {
        self.explain(Explained::Links(role), meaning)
    }

    /// Like [`explain_links`](Self::explain_links), for nodes.
    pub fn explain_nodes(&mut self, role: Role, meaning: &'static str) -> &mut Self {
        self.explain(Explained::Nodes(role), meaning)
    }

    /// Like [`explain_links`](Self::explain_links), for the badges.
    pub fn explain_badges(&mut self, meaning: &'static str) -> &mut Self {
        self.explain(Explained::Badges, meaning)
    }

    /// The legend has each line once, however often it is asked for.
    fn explain(&mut self, explained: Explained, meaning: &'static str) -> &mut Self {
        if !self.legend.contains(&(explained, meaning)) {
            self.legend.push((explained, meaning));
        }
        self
    }
}

#[test]
fn a_meaning_is_in_the_legend_once() {
    let mut annotations = Annotations::default();
    for _ in 0..3 {
        annotations.explain_links(Role::Strong, "one-way").explain_badges("nodes in the piece");
    }
    assert_eq!(annotations.legend.len(), 2);
}
