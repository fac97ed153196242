//! Short links that leave no cut node, in near-linear time. The search starts from these.

use petgraph::unionfind::UnionFind;

use super::block::{Block, links_of};
use crate::math::network::{AdjacencyLists, LinkId};
use crate::math::search::Protection;

/// How often the links that nodes need least are dropped, and the gaps filled again.
const ROUNDS: usize = 4;

/// The best of a few greedy choices.
pub(super) fn shortest(block: &Block) -> Vec<LinkId> {
    let network = &block.network;
    if network.node_count() == 2 {
        return network.links().take(2).collect();
    } else if network.link_count() == network.node_count() {
        return network.links().collect();
    }
    let needed = |links: Vec<LinkId>| links_of(&block.ears_among(&links, Protection::Nodes));
    let mut best = needed(until_redundant(block, network.links()));
    let mut latest = best.clone();
    for _ in 0..ROUNDS {
        let favoured = two_at_each_node(block, &latest);
        let others = network.links().filter(|link| favoured.binary_search(link).is_err());
        latest = needed(until_redundant(block, favoured.iter().copied().chain(others)));
        if block.length(&latest) < block.length(&best) {
            best.clone_from(&latest);
        }
    }
    best
}

/// Drops links, the longest first, wherever both ends keep two. `links` and the result are in ascending order.
fn two_at_each_node(block: &Block, links: &[LinkId]) -> Vec<LinkId> {
    let mut degrees = vec![0; block.network.node_count()];
    links.iter().flat_map(|&link| block.network.ends(link)).for_each(|end| degrees[end.index()] += 1);
    let mut kept = Vec::new();
    for &link in links.iter().rev() {
        let ends = block.network.ends(link);
        if ends.iter().all(|end| degrees[end.index()] > 2) {
            ends.iter().for_each(|end| degrees[end.index()] -= 1);
        } else {
            kept.push(link);
        }
    }
    kept.reverse();
    kept
}

/// Kruskal's spanning tree for an order of the links, and then each link in turn that joins two blocks into one.
fn until_redundant(block: &Block, order: impl Iterator<Item = LinkId>) -> Vec<LinkId> {
    let count = block.network.node_count();
    let ends = |link: LinkId| block.network.ends(link).map(|end| end.index());
    let mut components = UnionFind::new(count);
    let (mut chosen, others): (Vec<_>, Vec<_>) =
        order.partition(|&link| components.union(ends(link)[0], ends(link)[1]));

    let neighbours =
        AdjacencyLists::new(count, || chosen.iter().map(|&link| ends(link)).flat_map(|[a, b]| [(a, b), (b, a)]));
    // A node stands for the tree link above it. A block has the depth of its highest link, and the node above that.
    let (mut tops, mut pending) = (vec![(0, 0); count], vec![0]);
    while let Some(node) = pending.pop() {
        let (depth, parent) = tops[node];
        for &child in neighbours[node].iter().filter(|&&other| other != parent) {
            tops[child] = (depth + 1, node);
            pending.push(child);
        }
    }
    let (mut blocks, mut on_the_way) = (UnionFind::new(count), Vec::new());
    for link in others {
        let [mut a, mut b] = ends(link);
        on_the_way.clear();
        while a != b {
            let (block_a, block_b) = (blocks.find_mut(a), blocks.find_mut(b));
            let (deeper, end) = if tops[block_a] >= tops[block_b] { (block_a, &mut a) } else { (block_b, &mut b) };
            on_the_way.push(deeper);
            if block_a == block_b {
                break;
            }
            *end = tops[deeper].1;
        }
        if let [first, .., last] = on_the_way[..] {
            on_the_way.iter().for_each(|&other| _ = blocks.union(first, other));
            tops[blocks.find_mut(first)] = tops[last];
            chosen.push(link);
        }
    }
    chosen
}
