//! The network with every link given a direction (sections 5.5 and 5.6).

use super::ears::Ears;
use super::exits::{self, Exit};
use super::lowpoints::Lowpoints;
use crate::math::network::{AdjacencyLists, LinkId, Network, NodeId};

/// The RFC's "generalized almost directed acyclic graph". In each block, every directed cycle passes through the
/// block's local root, and every node is on such a cycle. Blue follows the arrows, and red goes against them.
///
/// It is built in O(m log m) time, and covers the root's component.
pub(crate) struct Gadag {
    exits: AdjacencyLists<Exit>,
    /// Every arrow points forward in this order, but for those into a local root. The root is first.
    order: Vec<NodeId>,
    /// By node: its place in `order`, from 1. It is 0 outside the root's component.
    ranks: Vec<u32>,
    /// By node. The root, and a node outside its component, has the root.
    local_roots: Vec<NodeId>,
    /// By node: its block. A cut node counts as part of the block on the root's side.
    blocks: Vec<u32>,
}

impl Gadag {
    /// Builds the ears from `root`, and directs the links that they leave.
    pub fn new(network: &Network, root: NodeId) -> Self {
        let mut exits = exits::of(network);
        let search = Lowpoints::of(&exits, root);
        let ears = Ears::of(&exits, &search, root);
        let local_roots: Vec<NodeId> = ears.local_roots.iter().map(|found| found.unwrap_or(root)).collect();

        let mut arrows = Arrows { network, leaves: vec![[false; 2]; network.link_count()] };
        arrows.follow_ears(&ears);
        let mut blocks = vec![0; network.node_count()];
        for &node in &search.visited[1..] {
            let (local_root, visit) = (local_roots[node.index()], search.visit(node));
            arrows.align_bundle(node, local_root);
            let parent = visit.parent.to;
            blocks[node.index()] = if parent == local_root { visit.number } else { blocks[parent.index()] };
        }

        let order = arrows.sort(&exits, &local_roots, root);
        let mut ranks = vec![0; network.node_count()];
        order.iter().zip(1..).for_each(|(node, rank)| ranks[node.index()] = rank);
        for &node in &order {
            for exit in exits.list_mut(node.index()) {
                let is_forward = ranks[node.index()] < ranks[exit.to.index()];
                (exit.is_outgoing, exit.is_incoming) =
                    match (arrows.leaves(exit.link, node), arrows.leaves(exit.link, exit.to)) {
                        (false, false) => (is_forward, !is_forward),
                        given => given,
                    };
            }
        }
        Self { exits, order, ranks, local_roots, blocks }
    }

    /// The node that the ears start from.
    pub fn root(&self) -> NodeId {
        self.order[0]
    }

    /// The routers, which are the nodes of the root's component, in the order of the arrows.
    pub fn order(&self) -> &[NodeId] {
        &self.order
    }

    /// Whether a node is in the root's component.
    pub fn contains(&self, node: NodeId) -> bool {
        self.rank(node) > 0
    }

    /// A router's place in the order, from 1: the RFC's `topo_order`.
    pub fn rank(&self, node: NodeId) -> u32 {
        self.ranks[node.index()]
    }

    /// Every arrow, as the node that it leaves and its link. A bridge has two.
    pub fn arrows(&self) -> impl Iterator<Item = (NodeId, LinkId)> {
        self.order.iter().flat_map(|&node| {
            self.exits(node).iter().filter(|exit| exit.is_outgoing).map(move |exit| (node, exit.link))
        })
    }

    pub(super) fn node_count(&self) -> usize {
        self.ranks.len()
    }

    pub(super) fn exits(&self, node: NodeId) -> &[Exit] {
        &self.exits[node.index()]
    }

    pub(super) fn local_root(&self, node: NodeId) -> NodeId {
        self.local_roots[node.index()]
    }

    pub(super) fn block(&self, node: NodeId) -> u32 {
        self.blocks[node.index()]
    }

    /// Whether some block holds both routers.
    pub(super) fn share_block(&self, a: NodeId, b: NodeId) -> bool {
        self.block(a) == self.block(b) || self.local_root(a) == b || self.local_root(b) == a
    }
}

/// The directions given so far.
struct Arrows<'a> {
    network: &'a Network,
    /// By link and end: whether an arrow leaves that end.
    leaves: Vec<[bool; 2]>,
}

impl Arrows<'_> {
    fn end(&self, link: LinkId, node: NodeId) -> usize {
        usize::from(self.network.ends(link)[0] != node)
    }

    fn leaves(&self, link: LinkId, node: NodeId) -> bool {
        self.leaves[link.index()][self.end(link, node)]
    }

    fn add(&mut self, link: LinkId, from: NodeId) {
        let end = self.end(link, from);
        self.leaves[link.index()][end] = true;
    }

    fn follow_ears(&mut self, ears: &Ears) {
        for (&start, steps) in ears.starts.iter().zip(ears.steps.iter()) {
            let mut from = start;
            for step in steps {
                self.add(step.link, from);
                from = step.to;
            }
        }
    }

    /// Gives all the links between a node and its local root the directions that any of them has. If none has
    /// one, they point away from the local root.
    fn align_bundle(&mut self, node: NodeId, local_root: NodeId) {
        let network = self.network;
        let bundle = || network.links_between(node, local_root);
        let is_inward = bundle().any(|link| self.leaves(link, node));
        let is_outward = !is_inward || bundle().any(|link| self.leaves(link, local_root));
        for (from, is_tail) in [(node, is_inward), (local_root, is_outward)] {
            bundle().filter(|_| is_tail).for_each(|link| self.add(link, from));
        }
    }

    /// Kahn's topological sort, first in and first out, without the arrows into local roots.
    fn sort(&self, exits: &AdjacencyLists<Exit>, local_roots: &[NodeId], root: NodeId) -> Vec<NodeId> {
        let successors = |node: NodeId| {
            let is_forward = move |exit: &&Exit| self.leaves(exit.link, node) && exit.to != local_roots[node.index()];
            exits[node.index()].iter().filter(is_forward).map(|exit| exit.to)
        };
        let mut waiting = vec![0_u32; exits.len()];
        self.network.nodes().flat_map(successors).for_each(|node| waiting[node.index()] += 1);
        let (mut order, mut done) = (vec![root], 0);
        while let Some(&node) = order.get(done) {
            for next in successors(node) {
                waiting[next.index()] -= 1;
                order.extend((waiting[next.index()] == 0).then_some(next));
            }
            done += 1;
        }
        order
    }
}
