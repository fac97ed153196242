//! The step that the proofs share: an unused link that touches what is built starts an ear.

use std::collections::VecDeque;

use super::decomposition::EarDecomposition;
use crate::math::network::{HalfEdge, LinkId, Network, NodeId};

/// What the way back to the built part must keep clear of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Avoid {
    /// The ear's first link, as in Robbins's proof.
    Link,
    /// The ear's first node too, as in Whitney's. The ear is then open.
    Start,
}

/// The shortest ear that leaves `start` over `first`, as its nodes and links.
///
/// If there is none, the error has the nodes that can be reached that way: `first` is then a bridge, or `start` is a
/// cut node.
pub(crate) fn ear_from(
    network: &Network,
    is_built: impl Fn(NodeId) -> bool,
    start: NodeId,
    first: HalfEdge,
    avoid: Avoid,
) -> Result<(Vec<NodeId>, Vec<LinkId>), Vec<NodeId>> {
    if is_built(first.to) {
        return Ok((vec![start, first.to], vec![first.link]));
    }
    let mut came_by = vec![None; network.node_count()];
    came_by[first.to.index()] = Some(first.link);
    let (mut queue, mut reached) = (VecDeque::from([first.to]), Vec::new());
    while let Some(node) = queue.pop_front() {
        if is_built(node) {
            let (mut nodes, mut links) = (vec![node], Vec::new());
            while links.last() != Some(&first.link) {
                let tip = nodes[links.len()];
                let link = came_by[tip.index()].unwrap_or(first.link);
                nodes.push(network.other_end(link, tip));
                links.push(link);
            }
            nodes.reverse();
            links.reverse();
            return Ok((nodes, links));
        }
        reached.push(node);
        for &HalfEdge { to, link } in network.half_edges(node) {
            let is_barred = link == first.link || avoid == Avoid::Start && to == start;
            if !is_barred && came_by[to.index()].is_none() {
                came_by[to.index()] = Some(link);
                queue.push_back(to);
            }
        }
    }
    Err(reached)
}

/// Starts an ear with each unused link that `may_leave` a built node. From the link's far end, the ear follows
/// `way_to_root` until it meets a built node.
pub(super) fn grow<Way: Iterator<Item = HalfEdge>>(
    network: &Network,
    decomposition: &mut EarDecomposition,
    may_leave: impl Fn(NodeId, LinkId) -> bool,
    way_to_root: impl Fn(NodeId) -> Way,
) {
    let mut is_built = vec![false; network.node_count()];
    let mut is_used = vec![false; network.link_count()];
    is_built[decomposition.root().index()] = true;
    let mut queue = VecDeque::from([decomposition.root()]);
    while let Some(start) = queue.pop_front() {
        for &first in network.half_edges(start) {
            if is_used[first.link.index()] || !may_leave(start, first.link) {
                continue;
            }
            let (mut nodes, mut links) = (vec![start], Vec::new());
            for HalfEdge { to, link } in std::iter::once(first).chain(way_to_root(first.to)) {
                nodes.push(to);
                links.push(link);
                is_used[link.index()] = true;
                if std::mem::replace(&mut is_built[to.index()], true) {
                    break;
                }
                queue.push_back(to);
            }
            decomposition.push(&nodes, &links);
        }
    }
}
