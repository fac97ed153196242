//! How [`Annotations`] change the styles of nodes and links.

use super::annotations::{Annotations, Explained, LinkRole};
use super::styles::Base;
use super::{Highlight, LinkStyle, NodeStyle, Role, Scene, Status, Target};
use crate::math::failure::Service;
use crate::math::network::Network;

/// Which way a line points.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Arrow {
    #[default]
    Without,
    /// From the link's first end to its second.
    Forward,
    Backward,
}

impl Arrow {
    pub(super) fn pointing(is_forward: bool) -> Self {
        if is_forward { Self::Forward } else { Self::Backward }
    }
}

/// A line that takes the place of a link's own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Line {
    Strong,
    Matched,
    Group(u8),
}

/// What a link's roles come to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct LinkMarks {
    pub line: Option<Line>,
    pub arrow: Arrow,
    /// By colour.
    pub arcs: [Option<Arrow>; 2],
    pub is_dimmed: bool,
}

/// What a node's roles come to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct NodeMarks {
    pub body: Option<Role>,
    pub is_dimmed: bool,
}

impl Role {
    /// The band or ring, for a role that is drawn as one.
    pub(super) fn highlight(self, target: Target) -> Option<Highlight> {
        match self {
            Self::Now => Some(Highlight::Now(target)),
            Self::Picked => Some(Highlight::Picked(target)),
            Self::Wrong => Some(Highlight::Weak(target)),
            _ => None,
        }
    }

    pub(super) fn apply_to_link(self, style: &mut LinkStyle, arrow: Arrow) {
        let marks = &mut style.marks;
        match self {
            Self::Blue | Self::Red => {
                marks.arcs[usize::from(self == Self::Red)] = Some(arrow);
                return;
            }
            Self::Now | Self::Picked | Self::Wrong => {}
            Self::Weak => style.is_bridge = true,
            Self::Removed => (style.is_failed, marks.is_dimmed) = (true, true),
            Self::Dimmed => marks.is_dimmed = true,
            Self::Strong => marks.line = Some(Line::Strong),
            Self::Matched => marks.line = Some(Line::Matched),
            Self::Group(group) => marks.line = Some(Line::Group(group as u8)),
        }
        if arrow != Arrow::Without {
            marks.arrow = arrow;
            // A thin grey arrow would be lost on a band.
            if marks.line.is_none() && !matches!(style.base, Base::InEar { .. }) {
                marks.line = Some(Line::Strong);
            }
        }
    }

    pub(super) fn apply_to_node(self, style: &mut NodeStyle) {
        match self {
            Self::Now | Self::Picked => {}
            Self::Weak => style.is_cut = true,
            Self::Removed => style.status = Status::Served(Service::Failed),
            Self::Dimmed => style.marks.is_dimmed = true,
            _ => style.marks.body = Some(self),
        }
    }

    fn stands_for(self, other: Self) -> bool {
        std::mem::discriminant(&self) == std::mem::discriminant(&other)
    }
}

impl Annotations {
    /// Nodes and links that the network does not have are passed over: an edit may have just removed them.
    pub(super) fn apply(&self, network: &Network, nodes: &mut [NodeStyle], links: &mut [LinkStyle]) {
        let mut is_in_ear = vec![false; if self.ears.is_empty() { 0 } else { nodes.len() }];
        for (ear, drawn) in (0..).zip(&self.ears) {
            for (place, &link) in drawn.links.iter().enumerate() {
                let Some(style) = links.get_mut(link.index()) else { continue };
                let tail = drawn.nodes.get(place).filter(|_| self.one_way);
                let forward = tail.map(|&tail| network.ends(link)[0] == tail);
                style.base = Base::InEar { ear, forward, is_labelled: place == drawn.links.len() / 2 };
            }
            // A node has the colour of the first ear that reaches it.
            for node in drawn.nodes.iter().filter(|node| node.index() < is_in_ear.len()).collect::<Vec<_>>() {
                if !std::mem::replace(&mut is_in_ear[node.index()], true) {
                    let status = &mut nodes[node.index()].status;
                    *status = if matches!(status, Status::Served(_)) { *status } else { Status::InEar(ear) };
                }
            }
        }
        for &LinkRole { link, role, tail } in &self.links {
            if let Some(style) = links.get_mut(link.index()) {
                let arrow = tail.map_or(Arrow::Without, |tail| Arrow::pointing(network.ends(link)[0] == tail));
                role.apply_to_link(style, arrow);
            }
        }
        for &(node, role) in &self.nodes {
            if let Some(style) = nodes.get_mut(node.index()) {
                role.apply_to_node(style);
            }
        }
    }

    fn roles(&self) -> impl Iterator<Item = (Target, Role)> {
        let links = self.links.iter().map(|marked| (Target::Link(marked.link), marked.role));
        links.chain(self.nodes.iter().map(|&(node, role)| (Target::Node(node), role)))
    }

    /// The nodes or links that a line of the legend is about.
    pub(super) fn explained_by(&self, explained: Explained) -> Vec<Target> {
        let is_meant = |&(target, role): &(Target, Role)| match (explained, target) {
            (Explained::Links(meant), Target::Link(_)) | (Explained::Nodes(meant), Target::Node(_)) => {
                meant.stands_for(role)
            }
            _ => false,
        };
        match explained {
            Explained::Badges => self.badges.keys().copied().map(Target::Node).collect(),
            _ => self.roles().filter(is_meant).map(|(target, _)| target).collect(),
        }
    }
}

impl Scene {
    /// The bands and rings that the annotations ask for.
    pub fn annotated_highlights(&self) -> Vec<Highlight> {
        self.spec.annotations.roles().filter_map(|(target, role)| role.highlight(target)).collect()
    }

    /// What the annotations say of a node or link, for a screen reader: each part begins with a comma.
    pub fn annotated_words(&self, target: Target) -> String {
        let (annotations, network) = (&self.spec.annotations, &self.spec.network);
        let mut words = String::new();
        for &(explained, meaning) in self.meanings.get(&target).into_iter().flatten() {
            words.extend([", ", meaning]);
            if let (Explained::Badges, Some(node)) = (explained, target.node()) {
                words.extend([" ", &annotations.badges[&node]]);
            }
        }
        if let Some(link) = target.link() {
            let style = self.links[link.index()];
            let of_ear = if let Base::InEar { forward, .. } = style.base { forward.map(Arrow::pointing) } else { None };
            let arrow = Some(style.marks.arrow).filter(|&arrow| arrow != Arrow::Without).or(of_ear);
            if let Some(arrow) = arrow {
                words.extend([", towards ", network.name(network.ends(link)[usize::from(arrow == Arrow::Forward)])]);
            }
        }
        words
    }
}
