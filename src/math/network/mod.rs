//! Nodes, links, names, bandwidths and places.

mod adjacency_lists;
pub(crate) mod bandwidth;
pub(crate) mod digits;
mod from_graph;
pub(crate) mod generate;
pub(crate) mod length;
mod natural;
mod point;
mod random;

use serde::{Deserialize, Serialize};

pub(crate) use adjacency_lists::AdjacencyLists;
pub use from_graph::Ids;
pub(crate) use point::{Point, Rect};
pub(crate) use random::Random;

macro_rules! index_type {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        #[serde(transparent)]
        pub struct $name(pub(crate) u32);

        impl $name {
            pub(crate) fn new(index: usize) -> Self {
                Self(index as u32)
            }

            /// The position in file order, from 0.
            pub fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}

index_type! {
    /// A node of one [`Network`].
    NodeId
}
index_type! {
    /// A link of one [`Network`].
    LinkId
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Node {
    pub name: String,
    /// Where the source put it, in the network's [`Coordinates`].
    pub place: Option<Point>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Link {
    pub ends: [NodeId; 2],
    /// Always finite.
    pub bandwidth: Option<f64>,
    /// As a file or the user stated it: finite, and never negative.
    pub length: Option<f64>,
}

/// What the nodes' places mean.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Coordinates {
    /// Any unit, with y growing downward as on a screen.
    #[default]
    Plane,
    /// x is longitude and y latitude, in degrees.
    Geographic,
}

/// A network while it is being read or edited. Whoever fills it keeps names distinct, link ends in
/// range, and self-loops out.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Draft {
    pub nodes: Vec<Node>,
    pub links: Vec<Link>,
    pub coordinates: Coordinates,
    /// The attribute that the stated lengths came from, as the file spells it: `delay (ms)`.
    pub length_attribute: Option<String>,
}

impl Draft {
    /// Nodes named 1 to `count`, and no links.
    pub fn numbered(count: usize) -> Self {
        let nodes = (1..=count).map(|number| Node { name: number.to_string(), place: None }).collect();
        Self { nodes, ..Self::default() }
    }

    pub fn add_node(&mut self, name: String, place: Option<Point>) -> NodeId {
        self.nodes.push(Node { name, place });
        NodeId::new(self.nodes.len() - 1)
    }

    pub fn add_link(&mut self, a: NodeId, b: NodeId, bandwidth: Option<f64>) -> LinkId {
        debug_assert_ne!(a, b);
        self.links.push(Link { ends: [a, b], bandwidth, length: None });
        LinkId::new(self.links.len() - 1)
    }
}

/// One step out of a node: along `link`, to the node `to`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct HalfEdge<N = NodeId> {
    pub to: N,
    pub link: LinkId,
}

/// An undirected network with named nodes. It may have parallel links, but no self-loops.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(from = "Draft")]
pub struct Network {
    draft: Draft,
    by_name: Vec<NodeId>,
    half_edges: AdjacencyLists<HalfEdge>,
}

impl From<Draft> for Network {
    fn from(mut draft: Draft) -> Self {
        draft.links.shrink_to_fit();
        let count = draft.nodes.len();
        let by_name = natural::order(&draft.nodes);
        let mut half_edges = AdjacencyLists::new(count, || {
            (0..2 * draft.links.len()).map(|half| {
                let (link, side) = (half / 2, half % 2);
                let ends = &draft.links[link].ends;
                (ends[side].index(), HalfEdge { to: ends[1 - side], link: LinkId::new(link) })
            })
        });
        // While the lists are sorted, each half-edge holds its far end's rank, so that comparing looks nothing up.
        let mut ranks = vec![NodeId(0); count];
        by_name.iter().zip(0..).for_each(|(node, rank)| ranks[node.index()] = NodeId(rank));
        half_edges.items_mut().iter_mut().for_each(|half_edge| half_edge.to = ranks[half_edge.to.index()]);
        for node in 0..count {
            half_edges
                .list_mut(node)
                .sort_unstable_by_key(|half_edge| u64::from(half_edge.to.0) << 32 | u64::from(half_edge.link.0));
        }
        half_edges.items_mut().iter_mut().for_each(|half_edge| half_edge.to = by_name[half_edge.to.index()]);
        Self { draft, by_name, half_edges }
    }
}

impl Serialize for Network {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.draft.serialize(serializer)
    }
}

impl PartialEq for Network {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other) || self.draft == other.draft
    }
}

impl Network {
    /// How many nodes there are.
    pub fn node_count(&self) -> usize {
        self.draft.nodes.len()
    }

    /// How many links there are.
    pub fn link_count(&self) -> usize {
        self.draft.links.len()
    }

    /// The nodes, in file order.
    pub fn nodes(&self) -> impl DoubleEndedIterator<Item = NodeId> + ExactSizeIterator + Clone + use<> {
        (0..self.node_count() as u32).map(NodeId)
    }

    /// The links, in file order.
    pub fn links(&self) -> impl DoubleEndedIterator<Item = LinkId> + ExactSizeIterator + Clone + use<> {
        (0..self.link_count() as u32).map(LinkId)
    }

    /// A node's name. No two nodes share one.
    pub fn name(&self, node: NodeId) -> &str {
        &self.draft.nodes[node.index()].name
    }

    /// The node with exactly this name.
    pub fn node_named(&self, name: &str) -> Option<NodeId> {
        let found = self.by_name.binary_search_by(|&node| natural::compare(self.name(node), name));
        found.ok().map(|at| self.by_name[at])
    }

    /// The two nodes that a link joins.
    pub fn ends(&self, link: LinkId) -> [NodeId; 2] {
        self.draft.links[link.index()].ends
    }

    /// A link's bandwidth, if it has one.
    pub fn bandwidth(&self, link: LinkId) -> Option<f64> {
        self.draft.links[link.index()].bandwidth
    }

    /// The links that join two nodes, in file order.
    pub fn links_between(&self, a: NodeId, b: NodeId) -> impl Iterator<Item = LinkId> {
        self.half_edges(a).iter().filter(move |half_edge| half_edge.to == b).map(|half_edge| half_edge.link)
    }

    pub(crate) fn draft(&self) -> &Draft {
        &self.draft
    }

    /// The nodes in natural order of their names.
    pub(crate) fn by_name(&self) -> &[NodeId] {
        &self.by_name
    }

    /// The ways out of a node: neighbours in natural order, parallel links in file order.
    pub(crate) fn half_edges(&self, node: NodeId) -> &[HalfEdge] {
        &self.half_edges[node.index()]
    }

    pub(crate) fn all_half_edges(&self) -> &AdjacencyLists<HalfEdge> {
        &self.half_edges
    }

    pub(crate) fn other_end(&self, link: LinkId, end: NodeId) -> NodeId {
        let [a, b] = self.ends(link);
        if a == end { b } else { a }
    }

    pub(crate) fn place(&self, node: NodeId) -> Option<Point> {
        self.draft.nodes[node.index()].place
    }

    /// A link's bandwidth for ranking: one that has none comes below all others.
    pub(crate) fn width(&self, link: LinkId) -> f64 {
        self.bandwidth(link).unwrap_or(f64::NEG_INFINITY)
    }

    pub(crate) fn has_bandwidths(&self) -> bool {
        self.draft.links.iter().any(|link| link.bandwidth.is_some())
    }

    /// A link as people write it: `a – b`.
    pub(crate) fn link_name(&self, link: LinkId) -> String {
        let [a, b] = self.ends(link);
        format!("{} – {}", self.name(a), self.name(b))
    }

    /// The first name in the largest component; `None` if there are no nodes.
    pub fn default_root(&self) -> Option<NodeId> {
        let mut is_reached = vec![false; self.node_count()];
        let (mut best, mut best_size, mut left) = (None, 0, self.node_count());
        let mut component = Vec::new();
        for &first in &self.by_name {
            if std::mem::replace(&mut is_reached[first.index()], true) {
                continue;
            }
            component.clear();
            component.push(first);
            let mut done = 0;
            while let Some(&node) = component.get(done) {
                // With half of the nodes that are left, no later component can be larger.
                if component.len() > best_size && 2 * component.len() >= left {
                    return Some(first);
                }
                let neighbours = self.half_edges(node).iter().map(|half_edge| half_edge.to);
                component.extend(neighbours.filter(|to| !std::mem::replace(&mut is_reached[to.index()], true)));
                done += 1;
            }
            if component.len() > best_size {
                (best, best_size) = (Some(first), component.len());
            }
            left -= component.len();
        }
        best
    }
}

#[cfg(test)]
mod tests {
    use crate::testing::{multigraphs, reachable};

    #[test]
    fn the_default_root_is_the_first_name_in_the_largest_component() {
        for (network, _) in multigraphs(2000) {
            let size = |node| reachable(&network, node, |_, _| true).iter().filter(|&&is_reached| is_reached).count();
            let expected = network.by_name().iter().copied().min_by_key(|&node| std::cmp::Reverse(size(node)));
            assert_eq!(network.default_root(), expected);
        }
    }
}
