//! A block without what makes no difference to its number of ears.
//!
//! No ear passes a cut node, so the bounds and the optimisers take a network block by block.

use crate::math::network::{AdjacencyLists, Draft, HalfEdge, LinkId, Network, NodeId};
use crate::math::search::{ENTRY, Local, Part, Protection, Search, Split};
use crate::math::trees::Path;

/// The blocks of the root's component, bridges aside, each entered at the root or at a node of an earlier piece.
pub(super) fn blocks(network: &Network, root: NodeId) -> Vec<Part> {
    Split::new(&Search::of(network, root), Protection::Nodes).parts().collect()
}

/// How many of the links between two nodes a kernel keeps.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Parallels {
    /// The cheapest trees need no more, unless the block has just two nodes: if dropping a second link
    /// leaves a bridge, some other link spans the same cut.
    One = 1,
    /// No trees use more.
    Two = 2,
}

/// A block with its spare parallel links dropped, and each chain of two-link nodes shrunk to one node.
pub(super) struct Kernel {
    pub network: Network,
    /// All of `network`, entered where the block is.
    pub part: Part,
    /// By node: the same node in the block's network.
    origins: Vec<NodeId>,
    /// By link: the links that it stands for, from its first end on.
    routes: AdjacencyLists<LinkId>,
}

/// An ear as its first node and its links, in the block's network.
pub(super) type Walk = (NodeId, Vec<LinkId>);

impl Kernel {
    pub fn of(block: &Part, parallels: Parallels) -> Self {
        let copies = if block.node_count() == 2 { 2 } else { parallels as usize };
        let ways = |node: Local| {
            let bundles = block.half_edges(node).chunk_by(|a, b| a.to == b.to);
            bundles.flat_map(move |bundle| bundle.iter().copied().take(copies))
        };
        let in_chain: Vec<bool> = block.nodes().map(|node| node != ENTRY && ways(node).count() == 2).collect();
        // The search runs through a chain from one end to the other, so the first node stays.
        let is_kept = |node: Local| !in_chain[node.index()] || !in_chain[block.parent(node).to.index()];
        let kept: Vec<Local> = block.nodes().filter(|&node| is_kept(node)).collect();
        let mut numbers = vec![NodeId(0); block.node_count()];
        kept.iter().enumerate().for_each(|(number, node)| numbers[node.index()] = NodeId::new(number));

        let mut draft = Draft::numbered(kept.len());
        let mut routes = AdjacencyLists::default();
        let onward = |half_edge: &HalfEdge<Local>| {
            ways(half_edge.to).take_while(|_| !is_kept(half_edge.to)).find(|way| way.link != half_edge.link)
        };
        for &node in &kept {
            for first in ways(node) {
                let route = std::iter::successors(Some(first), onward);
                if let Some(last) = route.clone().last().filter(|last| node < last.to) {
                    draft.add_link(numbers[node.index()], numbers[last.to.index()], None);
                    routes.push(route.map(|half_edge| half_edge.link));
                }
            }
        }
        let network = Network::from(draft);
        let part = blocks(&network, NodeId(0)).pop().expect("a shrunken block is a block");
        Self { network, part, origins: kept.into_iter().map(|node| block.global(node)).collect(), routes }
    }

    /// Its links less its nodes, plus one: how many ears would use every link.
    pub fn cycle_rank(&self) -> usize {
        self.network.link_count() + 1 - self.network.node_count()
    }

    /// The links that one of the kernel's stands for.
    pub fn route(&self, link: LinkId) -> &[LinkId] {
        &self.routes[link.index()]
    }

    /// The ear of the block that an ear of `part` stands for.
    pub fn walk(&self, ear: &Path) -> Walk {
        let mut links = Vec::new();
        for (&from, &link) in ear.nodes.iter().zip(&ear.links) {
            let start = links.len();
            links.extend(self.route(link));
            if self.network.ends(link)[0] != self.part.global(from) {
                links[start..].reverse();
            }
        }
        (self.origins[self.part.global(ear.nodes[0]).index()], links)
    }
}
