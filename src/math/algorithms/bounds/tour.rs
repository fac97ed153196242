//! A short proof that no cycle passes through all nodes, where there is one.

use crate::math::network::{LinkId, Network, NodeId};

/// Whether every way to choose the cycle's links fails before the budget is spent.
/// The network is a kernel with no parallel links, or with two nodes.
pub(super) fn is_ruled_out(network: &Network, mut budget: u64) -> bool {
    let start = Tour {
        fates: vec![Fate::Open; network.link_count()],
        left: network.nodes().map(|node| network.half_edges(node).len()).collect(),
        needed: vec![0; network.node_count()],
        paths: network.nodes().map(|node| (node, 1)).collect(),
    };
    let narrow = network.nodes().filter(|&node| network.half_edges(node).len() == 2);
    let mut cases = vec![(start, narrow.flat_map(|node| all_at(network, node, Fate::Needed)).collect())];
    while let Some((mut tour, verdicts)) = cases.pop() {
        if !tour.follow(network, verdicts) {
            continue;
        }
        let unsettled = network.nodes().filter(|node| tour.needed[node.index()] < 2);
        let tightest = unsettled.min_by_key(|node| (tour.needed[node.index()] == 0, tour.left[node.index()]));
        let open =
            tightest.and_then(|node| network.half_edges(node).iter().find(|half_edge| tour.is_open(half_edge.link)));
        let (Some(half_edge), Some(rest)) = (open, budget.checked_sub(4 * network.link_count() as u64)) else {
            return false;
        };
        budget = rest;
        cases.extend([
            (tour.clone(), vec![(half_edge.link, Fate::Barred)]),
            (tour, vec![(half_edge.link, Fate::Needed)]),
        ]);
    }
    true
}

#[derive(Clone, Copy, PartialEq)]
enum Fate {
    Open,
    Needed,
    Barred,
}

/// What is known of the cycle.
#[derive(Clone)]
struct Tour {
    fates: Vec<Fate>,
    /// By node: how many of its links are not barred.
    left: Vec<usize>,
    needed: Vec<u8>,
    /// For a node at the end of a path of needed links: the other end, and how many nodes the path has.
    paths: Vec<(NodeId, usize)>,
}

fn all_at(network: &Network, node: NodeId, fate: Fate) -> impl Iterator<Item = (LinkId, Fate)> {
    network.half_edges(node).iter().map(move |half_edge| (half_edge.link, fate))
}

impl Tour {
    fn is_open(&self, link: LinkId) -> bool {
        self.fates[link.index()] == Fate::Open
    }

    /// Gives links that are still open their fates, and draws the conclusions: a node with just two links left
    /// needs both, one that needs two has no use for others, and no link may close a cycle early.
    /// Returns whether a cycle is still possible.
    fn follow(&mut self, network: &Network, mut verdicts: Vec<(LinkId, Fate)>) -> bool {
        while let Some((link, fate)) = verdicts.pop() {
            if !self.is_open(link) {
                continue;
            }
            self.fates[link.index()] = fate;
            let ends = network.ends(link);
            for end in ends {
                let (needed, left) = (&mut self.needed[end.index()], &mut self.left[end.index()]);
                let rest = if fate == Fate::Needed {
                    *needed += 1;
                    (*needed == 2).then_some(Fate::Barred)
                } else {
                    *left -= 1;
                    (*left == 2).then_some(Fate::Needed)
                };
                if *needed > 2 || *left < 2 {
                    return false;
                }
                verdicts.extend(rest.into_iter().flat_map(|fate| all_at(network, end, fate)));
            }
            if fate == Fate::Needed {
                let [(first, before), (last, after)] = ends.map(|end| self.paths[end.index()]);
                if first == ends[1] {
                    return before == network.node_count();
                }
                let length = before + after;
                self.paths[first.index()] = (last, length);
                self.paths[last.index()] = (first, length);
                // A node's half-edges are sorted by name, and a kernel's names are its numbers.
                let half_edges = network.half_edges(first);
                let closing = half_edges.binary_search_by_key(&last, |half_edge| half_edge.to).ok();
                verdicts.extend(
                    closing.filter(|_| length < network.node_count()).map(|at| (half_edges[at].link, Fate::Barred)),
                );
            }
        }
        true
    }
}
