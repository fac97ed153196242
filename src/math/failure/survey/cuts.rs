//! The pairs of links that disconnect the network itself.

use super::pairs_among;
use crate::math::network::{LinkId, Network, NodeId, Random};
use crate::math::search::Search;

/// The back edges that pass over one tree edge, and the nodes that hang from it.
#[derive(Clone, Copy, Default)]
struct Cover {
    /// The exclusive or of their fingerprints.
    fingerprint: u128,
    back_edges: i32,
    nodes: u32,
}

/// Two links that are not bridges disconnect a network just if they lie on the same fundamental cycles of a
/// spanning tree. Sets of cycles are compared by fingerprint (Pritchard and Thurimella's cycle space
/// sampling); at 128 bits a false match is beyond any network that fits in memory.
pub(super) struct Cuts {
    search: Search,
    /// By search number, for the tree edge into that node.
    covers: Vec<Cover>,
}

impl Cuts {
    pub fn new(network: &Network, root: NodeId) -> Self {
        let search = Search::of(network, root);
        let mut covers = vec![Cover::default(); search.visits.len()];
        for link in network.links() {
            let [Some(a), Some(b)] = network.ends(link).map(|end| search.number(end)) else { continue };
            if search.visits[a.max(b) as usize].parent.link != link {
                for (number, change) in [(a.max(b), 1), (a.min(b), -1)] {
                    covers[number as usize].fingerprint ^= fingerprint(link);
                    covers[number as usize].back_edges += change;
                }
            }
        }
        for (number, visit) in search.visits.iter().enumerate().skip(1).rev() {
            covers[number].nodes += 1;
            let below = covers[number];
            let above = &mut covers[visit.parent.to as usize];
            above.fingerprint ^= below.fingerprint;
            above.back_edges += below.back_edges;
            above.nodes += below.nodes;
        }
        Self { search, covers }
    }

    /// How many pairs of links, neither a bridge, disconnect the network.
    pub fn pair_count(&self) -> u64 {
        let mut covered: Vec<Cover> = self.covers.iter().copied().filter(|cover| cover.back_edges > 0).collect();
        covered.sort_unstable_by_key(|cover| cover.fingerprint);
        let alike = covered.chunk_by(|a, b| a.fingerprint == b.fingerprint);
        // A back edge lies on one cycle, its own, so it pairs with the tree edges that nothing else passes over.
        alike.map(|edges| pairs_among(edges.len() as u64 + u64::from(edges[0].back_edges == 1))).sum()
    }

    /// How many nodes two links of the root's component, neither a bridge, cut off from the root.
    pub fn cut_off(&self, network: &Network, links: [LinkId; 2]) -> usize {
        let [a, b] = links.map(|link| {
            let lower = network.ends(link).iter().filter_map(|&end| self.search.number(end)).max().unwrap_or(0);
            if self.search.visits[lower as usize].parent.link == link {
                self.covers[lower as usize]
            } else {
                Cover { fingerprint: fingerprint(link), back_edges: 1, nodes: 0 }
            }
        });
        if a.fingerprint == b.fingerprint { a.nodes.abs_diff(b.nodes) as usize } else { 0 }
    }
}

fn fingerprint(link: LinkId) -> u128 {
    let mut random = Random::new(link.index() as u64);
    u128::from(random.bits()) << 64 | u128::from(random.bits())
}
