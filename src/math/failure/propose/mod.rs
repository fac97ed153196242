//! Which links to add.

mod blocks;
mod candidates;
mod shorten;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

use crate::math::network::{Network, NodeId, Point, Random};
use crate::math::search::{Protection, Search};
use blocks::BlockTree;
use candidates::Port;

/// New links that make the root's component redundant.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Proposal {
    pub links: Vec<[NodeId; 2]>,
    /// No fewer links could do it.
    pub lower_bound: usize,
}

/// Proposes the fewest links that leave the root's component with no bridge and, under node protection, no
/// cut node. `positions`, by node, make it prefer short links; the least total length is not promised.
///
/// Eswaran and Tarjan's lower bound can always be met, so there is always a link that lowers it by one. This
/// takes such links, shortest first.
pub(crate) fn propose(
    network: &Network,
    root: NodeId,
    protection: Protection,
    positions: Option<&[Point]>,
) -> Proposal {
    let search = Search::of(network, root);
    // Two nodes have no cut node between them, but their link can still be a bridge.
    let protection = if search.visits.len() == 2 { Protection::Links } else { protection };
    let node = |number: u32| search.visits[number as usize].node;
    let position = |number| positions.map_or(Point::new(f64::from(number), 0.0), |all| all[node(number).index()]);
    // Nodes of different leaves can be neighbours only across a bridge, which is an edge of the search tree.
    let is_parallel = |[a, b]: [u32; 2]| search.visits[a.max(b) as usize].parent.to == a.min(b);

    let mut tree = BlockTree::new(&search, protection);
    let lower_bound = tree.bound();
    let mut random = Random::new(0);
    let mut links = Vec::new();
    while tree.bound() > 0 {
        let port = |node| Some(Port { node, leaf: tree.leaf_of(node)?, at: position(node) });
        let ports = (0..search.visits.len() as u32).filter_map(port).collect();
        let mut candidates = candidates::shortest_first(ports, &mut random);
        // A second link beside a bridge would likely share its duct, so it is the last resort.
        candidates.sort_by_key(|&ends| is_parallel(ends));
        // Once many leaves are served, the rest have new nearest neighbours.
        let enough = tree.bound() * 2 / 3;
        for ends in candidates {
            if tree.bound() > enough && tree.try_link(ends) {
                links.push(ends.map(node));
            }
        }
    }
    if let Some(positions) = positions {
        shorten::shorten(network, root, protection, positions, &mut links);
    }
    links.iter_mut().for_each(|ends| ends.sort_unstable());
    links.sort_unstable();
    Proposal { links, lower_bound }
}
