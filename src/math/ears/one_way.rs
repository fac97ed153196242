//! A one-way network is strongly connected exactly when it can be built from one-way ears.
//!
//! `tails` gives, by link, the node that it leaves. A link with `None` is two-way.

use super::decomposition::EarDecomposition;
use super::growing::grow;
use crate::math::network::{HalfEdge, LinkId, Network, NodeId};
use crate::math::search::{Protection, Search};

/// Some of the nodes of the root's component, but not all, that no link leaves. `None` if all can reach all.
pub(crate) fn closed_set(network: &Network, root: NodeId, tails: &[Option<NodeId>]) -> Option<Vec<NodeId>> {
    let reached = |may_pass: &dyn Fn(NodeId, Option<NodeId>) -> bool| {
        let ways = search(network, root, |node, link| may_pass(node, tails[link.index()]));
        network.nodes().map(|node| node == root || ways[node.index()].is_some()).collect::<Vec<bool>>()
    };
    let component = reached(&|_, _| true);
    let from_root = reached(&|node, tail| tail.is_none_or(|tail| tail == node));
    let to_root = reached(&|node, tail| tail != Some(node));
    let those = |test: &dyn Fn(usize) -> bool| network.nodes().filter(|node| test(node.index())).collect();
    if from_root != component {
        Some(those(&|node| from_root[node]))
    } else {
        (to_root != component).then(|| those(&|node| component[node] && !to_root[node]))
    }
}

/// Ears that follow the directions, or else a [`closed_set`]. Every link of the root's component must have a tail.
pub(crate) fn one_way_ears(
    network: &Network,
    root: NodeId,
    tails: &[Option<NodeId>],
) -> Result<EarDecomposition, Vec<NodeId>> {
    if let Some(closed) = closed_set(network, root, tails) {
        return Err(closed);
    }
    let leaves = |node: NodeId, link: LinkId| tails[link.index()] == Some(node);
    let onward = search(network, root, |node, link| !leaves(node, link));
    let mut ears = EarDecomposition::begin(root, Protection::Links, Search::of(network, root).weak_spots());
    grow(network, &mut ears, leaves, |node| std::iter::successors(onward[node.index()], |way| onward[way.to.index()]));
    Ok(ears)
}

/// A breadth-first search. By node that it reaches, but for the root: the first step of the way back.
fn search(network: &Network, root: NodeId, may_pass: impl Fn(NodeId, LinkId) -> bool) -> Vec<Option<HalfEdge>> {
    let mut ways_back = vec![None; network.node_count()];
    let mut queue = std::collections::VecDeque::from([root]);
    while let Some(node) = queue.pop_front() {
        for &HalfEdge { to, link } in network.half_edges(node) {
            if to != root && ways_back[to.index()].is_none() && may_pass(node, link) {
                ways_back[to.index()] = Some(HalfEdge { to: node, link });
                queue.push_back(to);
            }
        }
    }
    ways_back
}
