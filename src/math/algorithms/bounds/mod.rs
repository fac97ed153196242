//! What no pair of trees can beat.

mod cover;
mod cuts;
mod lengths;
mod pairs;
mod tour;
mod waste;

use serde::{Deserialize, Serialize};

use super::kernel::{Kernel, Parallels};
use crate::math::network::{Network, NodeId};
use crate::math::search::{ENTRY, Part, Piece, Protection, Search, Split};

pub(crate) use lengths::LengthBounds;
pub(super) use pairs::Pairs;
pub(crate) use pairs::shortest_pairs;

/// How many nodes and half-edges each search for a tighter limit may look at, over all blocks.
const PROOF_WORK: u64 = 2_000_000;

/// Limits on all maximally redundant trees from one root. Trees that meet one are optimal; trees that do not
/// may be optimal too.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Bounds {
    /// No [`Trees::qop`](crate::Trees::qop) is greater.
    pub most_ears: usize,
    /// No [`Trees::cost`](crate::Trees::cost) is less.
    pub least_cost: usize,
}

/// Takes O(m√n) time at worst, and about linear time in practice.
pub(crate) fn bounds(network: &Network, root: NodeId, protection: Protection) -> Bounds {
    let search = Search::of(network, root);
    let mut bounds = Bounds { most_ears: 0, least_cost: search.visits.len() - 1 };
    for piece in Split::new(&search, Protection::Nodes).pieces() {
        let Piece::Part(block) = piece else { continue };
        let [fewest, most] = ear_range(&block, protection, network.link_count());
        bounds.least_cost += fewest;
        bounds.most_ears += most;
    }
    bounds
}

fn ear_range(block: &Part, protection: Protection, all_links: usize) -> [usize; 2] {
    if block.link_count() == block.node_count() {
        return [1, 1];
    }
    let has_parallels = |node| block.half_edges(node).windows(2).any(|pair| pair[0].to == pair[1].to);
    let simple = Kernel::of(block, Parallels::One);
    let doubled = || most_ears(&Kernel::of(block, Parallels::Two), all_links);
    let most = match protection {
        Protection::Links if block.nodes().any(has_parallels) => doubled(),
        // Two parallel links are a closed ear, which can hang only from the entry.
        Protection::Nodes if has_parallels(ENTRY) => {
            let bundles = block.half_edges(ENTRY).chunk_by(|a, b| a.to == b.to);
            doubled().min(simple.cycle_rank() + bundles.filter(|bundle| bundle.len() > 1).count())
        }
        _ => most_ears(&simple, all_links),
    };
    [fewest_ears(&simple, all_links), most]
}

/// Each ear uses a link more than it brings nodes, and brings at least one. `all_links` is the whole network's.
pub(super) fn most_ears(kernel: &Kernel, all_links: usize) -> usize {
    kernel.cycle_rank().min(kernel.part.node_count() - 1 - waste::least(&kernel.part, share(kernel, all_links)))
}

/// The trees use two links at each node, and a single ear is a cycle through all nodes.
pub(super) fn fewest_ears(kernel: &Kernel, all_links: usize) -> usize {
    let network = &kernel.network;
    match cover::least_links(network) + 1 - network.node_count() {
        1 if tour::is_ruled_out(network, share(kernel, all_links)) => 2,
        ears => ears,
    }
}

fn share(kernel: &Kernel, all_links: usize) -> u64 {
    PROOF_WORK * kernel.network.link_count() as u64 / all_links as u64
}
