//! Makes a proposal shorter without making it larger.
//!
//! Taking the shortest link first leaves the last leaves far apart. Exchanging ends mends much of that.

use crate::math::network::{Draft, Network, NodeId, Point};
use crate::math::search::{Protection, Search};

/// How many lengths may be compared. Visiting a node or link in a check counts for several.
const WORK: usize = 30_000_000;
const WORK_TO_VISIT: usize = 8;

pub(super) fn shorten(
    network: &Network,
    root: NodeId,
    protection: Protection,
    positions: &[Point],
    links: &mut [[NodeId; 2]],
) {
    let check = WORK_TO_VISIT * (network.node_count() + network.link_count() + links.len());
    let length = |[a, b]: [NodeId; 2]| positions[a.index()].distance(positions[b.index()]);
    let is_new = |mut ends: [NodeId; 2]| {
        // Looking from a hub would take as long as it has links.
        ends.sort_unstable_by_key(|&end| network.half_edges(end).len());
        ends[0] != ends[1] && network.links_between(ends[0], ends[1]).next().is_none()
    };
    let mut work = 0;
    let mut is_settled = false;
    while !std::mem::replace(&mut is_settled, true) {
        links.sort_by(|&a, &b| length(b).total_cmp(&length(a)));
        for index in 0..links.len() {
            work += 2 * (links.len() + network.node_count());
            if work + check > WORK {
                return;
            }
            // A change is what it saves, and the new ends of this link and of one other (or this one again).
            let [a, b] = links[index];
            let exchanges =
                links.iter().enumerate().filter(|&(other, _)| other != index).flat_map(|(other, &[c, d])| {
                    let before = length([a, b]) + length([c, d]);
                    [([a, c], [b, d]), ([a, d], [b, c])]
                        .map(|(ours, theirs)| (before - length(ours) - length(theirs), ours, other, theirs))
                });
            let moves = network.nodes().flat_map(|node| [[a, node], [node, b]]);
            let moves = moves.map(|ends| (length([a, b]) - length(ends), ends, index, ends));
            let mut changes: Vec<_> =
                exchanges.chain(moves).filter(|change| change.0 > 1e-9 * length([a, b])).collect();
            changes.sort_by(|a, b| b.0.total_cmp(&a.0));
            for (_, ours, other, theirs) in changes {
                if work + check > WORK || !is_new(ours) || !is_new(theirs) {
                    continue;
                }
                work += check;
                let before = (links[index], links[other]);
                (links[index], links[other]) = (ours, theirs);
                if is_redundant_with(network, root, protection, links) {
                    is_settled = false;
                    break;
                }
                (links[index], links[other]) = before;
            }
        }
    }
}

fn is_redundant_with(network: &Network, root: NodeId, protection: Protection, links: &[[NodeId; 2]]) -> bool {
    let mut draft: Draft = network.draft().clone();
    for &[a, b] in links {
        draft.add_link(a, b, None);
    }
    let search = Search::of(&draft.into(), root);
    search.bridges().is_empty() && (protection == Protection::Links || search.cut_nodes().is_empty())
}
