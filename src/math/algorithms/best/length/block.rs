//! A block as a network of its own, with its links numbered from the shortest.

use crate::math::algorithms::{reduced_cost_e, reduced_cost_v};
use crate::math::network::{AdjacencyLists, Draft, HalfEdge, LinkId, Network, NodeId};
use crate::math::search::{Local, Part, Protection};
use crate::math::trace::Silent;
use crate::math::trees::{Ear, Path, Picker, grow};

pub(super) struct Block {
    /// Its nodes have the numbers that they have in the block.
    pub network: Network,
    /// By link, in ascending order.
    pub lengths: Vec<f64>,
    /// By link: the same link in the block's own network.
    pub origins: Vec<LinkId>,
    /// By node: its half-edges, the shortest first.
    pub half_edges: AdjacencyLists<HalfEdge>,
}

impl Block {
    pub fn new(block: &Part, lengths: &[f64]) -> Self {
        let mut links: Vec<(Local, HalfEdge<Local>)> = block.links().collect();
        links.sort_by(|a, b| lengths[a.1.link.index()].total_cmp(&lengths[b.1.link.index()]));
        let network = network_of(block.node_count(), links.iter().map(|(from, to)| [NodeId(from.0), NodeId(to.to.0)]));
        let half_edges = AdjacencyLists::new(network.node_count(), || {
            network.links().flat_map(|link| {
                let [a, b] = network.ends(link);
                [(a.index(), HalfEdge { to: b, link }), (b.index(), HalfEdge { to: a, link })]
            })
        });
        let origins: Vec<LinkId> = links.iter().map(|(_, half_edge)| half_edge.link).collect();
        Self { lengths: origins.iter().map(|link| lengths[link.index()]).collect(), network, origins, half_edges }
    }

    pub fn length(&self, links: &[LinkId]) -> f64 {
        links.iter().map(|link| self.lengths[link.index()]).sum()
    }

    /// Whether the shortest links are simply the fewest.
    pub fn has_equal_lengths(&self) -> bool {
        self.lengths.first() == self.lengths.last()
    }

    /// The links that have these origins.
    pub fn links_for(&self, mut origins: Vec<LinkId>) -> Vec<LinkId> {
        origins.sort_unstable();
        self.network.links().filter(|link| origins.binary_search(&self.origins[link.index()]).is_ok()).collect()
    }

    /// Ears made of some links, which must be redundant. Long ears leave out the most links that are not needed.
    pub fn ears_among(&self, links: &[LinkId], protection: Protection) -> Vec<Path> {
        let network = network_of(self.network.node_count(), links.iter().map(|&link| self.network.ends(link)));
        let pick: Picker<Silent> = match protection {
            Protection::Links => reduced_cost_e::pick,
            Protection::Nodes => reduced_cost_v::pick,
        };
        let path = |ear: Ear| Path {
            nodes: ear.nodes.iter().map(|node| Local(node.0)).collect(),
            links: ear.links.iter().map(|link| links[link.index()]).collect(),
        };
        grow(&network, NodeId(0), protection, pick, &mut Silent).ears().map(path).collect()
    }
}

/// The links of some ears, the shortest first.
pub(super) fn links_of(ears: &[Path]) -> Vec<LinkId> {
    let mut links: Vec<LinkId> = ears.iter().flat_map(|ear| &ear.links).copied().collect();
    links.sort_unstable();
    links
}

fn network_of(node_count: usize, links: impl Iterator<Item = [NodeId; 2]>) -> Network {
    let mut draft = Draft::numbered(node_count);
    links.for_each(|[a, b]| _ = draft.add_link(a, b, None));
    draft.into()
}
