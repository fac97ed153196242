//! What no pair of trees can beat in length.

use serde::{Deserialize, Serialize};

use super::{cuts, shortest_pairs};
use crate::math::network::{Network, NodeId};
use crate::math::search::{Piece, Protection, Search, Split};

/// How many links the search for a bound on total length may look at, over all blocks, and how many more for each link.
const BASE_WORK: u64 = 20_000_000;
const WORK_PER_LINK: u64 = 200;

/// Lower bounds for all maximally redundant trees from one root.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct LengthBounds {
    /// No [`Trees::route_length`](crate::Trees::route_length) is less: it is the sum of the nodes' shortest pairs.
    pub routes: f64,
    /// No [`Trees::total_length`](crate::Trees::total_length) is less.
    pub total: f64,
}

impl LengthBounds {
    /// Takes O(m log n) time, and a budget's worth of work on the total length.
    pub fn of(network: &Network, root: NodeId, protection: Protection) -> Self {
        let lengths: Vec<f64> = network.links().map(|link| network.length(link)).collect();
        let least = |piece: Piece| match piece {
            Piece::Bridge { link, .. } => lengths[link.index()],
            Piece::Part(ring) if ring.link_count() == ring.node_count() => {
                ring.links().map(|(_, half_edge)| lengths[half_edge.link.index()]).sum()
            }
            Piece::Part(block) => {
                let links = block.link_count() as u64;
                let budget = BASE_WORK * links / lengths.len() as u64 + WORK_PER_LINK * links;
                cuts::least_length(&block, &lengths, protection, budget)
            }
        };
        let search = Search::of(network, root);
        Self {
            routes: shortest_pairs(network, root, protection).iter().sum(),
            total: Split::new(&search, Protection::Nodes).pieces().map(least).fold(0.0, |sum, length| sum + length),
        }
    }
}
