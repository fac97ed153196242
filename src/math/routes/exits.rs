//! Each router's links, with whole numbers as metrics, in the order in which the router tries them.

use crate::math::network::{AdjacencyLists, HalfEdge, LinkId, Network, NodeId};

/// A link as one of its ends sees it: the RFC's interface.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Exit {
    pub to: NodeId,
    pub link: LinkId,
    /// At least 1.
    pub metric: u64,
    /// Whether the link is directed away from this end. A bridge is directed both ways.
    pub is_outgoing: bool,
    pub is_incoming: bool,
}

impl Exit {
    pub fn half_edge(&self) -> HalfEdge {
        HalfEdge { to: self.to, link: self.link }
    }
}

/// By node: its links, not yet directed, sorted by metric, then the neighbour's name, then file order.
pub(super) fn of(network: &Network) -> AdjacencyLists<Exit> {
    let metrics = metrics(network);
    let mut exits = AdjacencyLists::with_capacity(network.node_count(), 2 * network.link_count());
    for node in network.nodes() {
        let exit = |&HalfEdge { to, link }| Exit { to, link, metric: metrics[link.index()], ..Exit::default() };
        exits.push(network.half_edges(node).iter().map(exit));
        // The sort is stable, and the half-edges come sorted by name and file order.
        exits.list_mut(node.index()).sort_by_key(|exit| exit.metric);
    }
    exits
}

/// The links' lengths, all multiplied by one power of ten and rounded.
///
/// Routers must agree on which paths tie, and sums of floats do not: 0.1 + 0.2 is not 0.3. A length of zero
/// becomes 1, far less than any other, or two routers could each send a packet to the other at no cost.
fn metrics(network: &Network) -> Vec<u64> {
    let lengths: Vec<f64> = network.links().map(|link| network.length(link)).collect();
    let longest = lengths.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
    // A float holds 15 digits exactly, and no path may add up to more than 18.
    let digits = (18.0 - libm::log10(network.node_count() as f64).ceil()).min(15.0);
    let scale = libm::pow(10.0, (digits - 1.0 - libm::log10(longest).floor()).min(300.0));
    lengths.iter().map(|length| ((length * scale).round() as u64).max(1)).collect()
}
