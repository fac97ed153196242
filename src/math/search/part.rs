//! A protected part: the redundant network that an algorithm is handed.

use std::sync::Arc;

use super::Protection;
use super::dfs::{Search, Vertex};
use crate::math::network::{AdjacencyLists, HalfEdge, LinkId, NodeId};
use crate::math::trace::{Flaw, Observer, Silent};

/// A node of a [`Part`], numbered in search order, so an ancestor is less than its descendants.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Local(pub u32);

/// Where the trees enter a part. It plays the root.
pub(crate) const ENTRY: Local = Local(0);

impl Local {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl Vertex for Local {
    fn slot(self) -> usize {
        self.index()
    }

    fn at(slot: u32) -> Self {
        Self(slot)
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Member {
    pub node: NodeId,
    pub parent: HalfEdge<Local>,
    pub lowpoint: Local,
}

impl Member {
    pub fn entry(node: NodeId) -> Self {
        Self { node, parent: HalfEdge { to: ENTRY, link: LinkId(u32::MAX) }, lowpoint: ENTRY }
    }
}

/// Two or more nodes with no bridge between them and, under node protection, no cut node, together
/// with their search tree. Nodes are renumbered; links keep the network's ids.
#[derive(Clone, Debug)]
pub(crate) struct Part {
    pub protection: Protection,
    pub(super) members: Vec<Member>,
    pub(super) half_edges: Arc<AdjacencyLists<HalfEdge<Local>>>,
}

impl Part {
    /// All that a search reached, which must be one part. Its numbers and half-edges serve as they are.
    pub(super) fn whole<N: Vertex>(search: &Search<N>, protection: Protection, global: impl Fn(N) -> NodeId) -> Self {
        let members = search.visits.iter().map(|visit| Member {
            node: global(visit.node),
            parent: HalfEdge { to: Local(visit.parent.to), link: visit.parent.link },
            lowpoint: Local(visit.lowpoint),
        });
        Self { protection, members: members.collect(), half_edges: Arc::clone(&search.half_edges) }
    }

    pub fn node_count(&self) -> usize {
        self.members.len()
    }

    pub fn link_count(&self) -> usize {
        self.half_edges.items().len() / 2
    }

    pub fn nodes(&self) -> impl DoubleEndedIterator<Item = Local> + Clone + use<> {
        (0..self.members.len() as u32).map(Local)
    }

    /// Each link once, from its end that was visited first.
    pub fn links(&self) -> impl Iterator<Item = (Local, HalfEdge<Local>)> {
        self.nodes().flat_map(|node| {
            self.half_edges(node)
                .iter()
                .filter(move |half_edge| node < half_edge.to)
                .map(move |&half_edge| (node, half_edge))
        })
    }

    /// The same node in the whole network.
    pub fn global(&self, node: Local) -> NodeId {
        self.members[node.index()].node
    }

    /// The ways out of a node within the part, in the order in which they are to be tried.
    pub fn half_edges(&self, node: Local) -> &[HalfEdge<Local>] {
        &self.half_edges[node.index()]
    }

    /// The half-edge up the search tree. Meaningless for the entry.
    pub fn parent(&self, node: Local) -> HalfEdge<Local> {
        self.members[node.index()].parent
    }

    pub fn lowpoint(&self, node: Local) -> Local {
        self.members[node.index()].lowpoint
    }

    /// Whether a half-edge out of `node` follows a back edge up to an ancestor.
    pub fn is_back_edge_up(&self, node: Local, half_edge: HalfEdge<Local>) -> bool {
        half_edge.to < node && half_edge.link != self.parent(node).link
    }

    /// Whether a half-edge out of `node` goes down a back edge, against its direction.
    pub fn is_back_edge_down(&self, node: Local, half_edge: HalfEdge<Local>) -> bool {
        half_edge.to > node && half_edge.link != self.parent(half_edge.to).link
    }

    /// Whether a half-edge goes down a tree edge.
    pub fn is_to_child(&self, node: Local, half_edge: HalfEdge<Local>) -> bool {
        half_edge.to > node && half_edge.link == self.parent(half_edge.to).link
    }

    /// What would keep the part from being redundant if it had only the links that `keep` allows.
    pub fn flaw(&self, keep: impl Fn(LinkId) -> bool) -> Option<Flaw> {
        let search = Search::run(&self.half_edges, ENTRY, keep, |node| self.global(node), &mut Silent);
        if let Some(node) = self.nodes().find(|&node| search.number(node).is_none()) {
            return Some(Flaw::Unreachable(self.global(node)));
        }
        if let Some(number) = (1..self.node_count()).find(|&number| search.hangs_by_bridge(number)) {
            return Some(Flaw::Bridge(search.visits[number].parent.link));
        }
        match self.protection {
            Protection::Links => None,
            Protection::Nodes => search.cut_nodes().first().map(|&node| Flaw::CutNode(self.global(node))),
        }
    }

    /// The part with only the links that `keep` allows, searched and numbered afresh.
    /// Those links must leave no [`flaw`](Self::flaw).
    pub fn restricted(&self, keep: impl Fn(LinkId) -> bool, observer: &mut impl Observer) -> Self {
        let search = Search::run(&self.half_edges, ENTRY, &keep, |node| self.global(node), observer);
        Self::whole(&search, self.protection, |node| self.global(node))
    }
}
