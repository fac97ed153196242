//! Checks a pair of trees against the definitions, in O(m + n log n) time.
//!
//! It uses no voltages, ears, lowpoints or depth-first search of the network. The nodes whose two paths
//! both pass something are those below it in both trees; there must be exactly as many as its loss cuts off.

use petgraph::unionfind::UnionFind;

use super::Colour;
use crate::math::network::{AdjacencyLists, LinkId, Network, NodeId};
use crate::math::search::Protection;

/// A way in which two trees fail to be maximally redundant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Violation {
    /// The node should be on this tree and is not, or the other way round, or its link is not its own.
    #[error("the {} tree does not hold node #{} as it should", .0.name(), .1.index())]
    NotSpanning(Colour, NodeId),
    /// Some node's two paths both use this link, though it is no bridge.
    #[error("link #{} is on both paths to some node, and is no bridge", .0.index())]
    SharedLink(LinkId),
    /// Some node's two paths both pass this node, though a path could avoid it.
    #[error("node #{} is on both paths to some node that could avoid it", .0.index())]
    SharedNode(NodeId),
}

/// One tree, numbered so that the nodes at and below `v` are `first[v]..first[v] + size[v]`.
struct Numbered {
    order: Vec<usize>,
    parent: Vec<usize>,
    first: Vec<usize>,
    size: Vec<usize>,
}

impl Numbered {
    fn new(
        network: &Network,
        root: NodeId,
        colour: Colour,
        link_into: impl Fn(NodeId) -> Option<LinkId>,
    ) -> Result<Self, Violation> {
        let count = network.node_count();
        let mut parent: Vec<usize> = (0..count).collect();
        for node in network.nodes() {
            let Some(link) = link_into(node) else { continue };
            if node == root || link.index() >= network.link_count() || !network.ends(link).contains(&node) {
                return Err(Violation::NotSpanning(colour, node));
            }
            parent[node.index()] = network.other_end(link, node).index();
        }
        let children = AdjacencyLists::new(count, || (0..count).filter(|&v| parent[v] != v).map(|v| (parent[v], v)));
        let (mut order, mut first, mut size) = (Vec::new(), vec![0; count], vec![0; count]);
        let mut pending = vec![root.index()];
        while let Some(node) = pending.pop() {
            first[node] = order.len();
            size[node] = 1;
            order.push(node);
            pending.extend(&children[node]);
        }
        for &node in order[1..].iter().rev() {
            size[parent[node]] += size[node];
        }
        let left_out = |node: &NodeId| {
            let is_due = link_into(*node).is_some()
                || network.half_edges(*node).iter().any(|half_edge| size[half_edge.to.index()] > 0);
            size[node.index()] == 0 && is_due
        };
        match network.nodes().find(left_out) {
            Some(node) => Err(Violation::NotSpanning(colour, node)),
            None => Ok(Self { order, parent, first, size }),
        }
    }

    fn holds(&self, top: usize, number: usize) -> bool {
        (self.first[top]..self.first[top] + self.size[top]).contains(&number)
    }
}

pub(super) fn verify(
    network: &Network,
    root: NodeId,
    protection: Protection,
    link_into: impl Fn(Colour, NodeId) -> Option<LinkId>,
) -> Result<(), Violation> {
    let numbered = |colour| Numbered::new(network, root, colour, |node| link_into(colour, node));
    let (blue, red) = (numbered(Colour::Blue)?, numbered(Colour::Red)?);
    let losses = Losses::new(network, &blue, |node| link_into(Colour::Blue, node));

    let mut claims = Vec::new();
    for node in blue.order[1..].iter().map(|&node| NodeId::new(node)) {
        let Some(link) = link_into(Colour::Blue, node) else { continue };
        for end in network.ends(link).into_iter().filter(|&end| link_into(Colour::Red, end) == Some(link)) {
            claims.push(((node.index(), end.index()), losses.of_link_into[node.index()], Violation::SharedLink(link)));
        }
        if protection == Protection::Nodes {
            claims.push(((node.index(), node.index()), losses.of_node[node.index()], Violation::SharedNode(node)));
        }
    }
    let shared = count_below_both(&blue, &red, claims.iter().map(|claim| claim.0).collect());
    claims.iter().zip(shared).find(|(claim, shared)| claim.1 != *shared).map_or(Ok(()), |(claim, _)| Err(claim.2))
}

/// By node: how many nodes the network itself loses with it (itself included), or with the tree link into it.
struct Losses {
    of_node: Vec<usize>,
    of_link_into: Vec<usize>,
}

impl Losses {
    /// Tarjan and Vishkin's method (1985), which finds blocks from any spanning tree.
    fn new(network: &Network, tree: &Numbered, link_into: impl Fn(NodeId) -> Option<LinkId>) -> Self {
        let count = network.node_count();
        // Each node stands for the tree link into it.
        let mut blocks = UnionFind::<usize>::new(count);
        // The least and greatest numbers that links outside the tree reach from at or below a node.
        let mut reach: Vec<[usize; 2]> = tree.first.iter().map(|&first| [first; 2]).collect();
        for link in network.links() {
            let [a, b] = network.ends(link);
            if tree.size[a.index()] == 0 || link_into(a) == Some(link) || link_into(b) == Some(link) {
                continue;
            }
            let (a, b) = (a.index(), b.index());
            for (from, to) in [(a, tree.first[b]), (b, tree.first[a])] {
                reach[from] = [reach[from][0].min(to), reach[from][1].max(to)];
            }
            if !tree.holds(a, tree.first[b]) && !tree.holds(b, tree.first[a]) {
                blocks.union(a, b);
            }
        }
        let mut of_link_into = vec![0; count];
        for &node in tree.order[1..].iter().rev() {
            let (parent, [least, greatest]) = (tree.parent[node], reach[node]);
            if tree.holds(node, least) && tree.holds(node, greatest) {
                of_link_into[node] = tree.size[node];
            }
            if !tree.holds(parent, least) || !tree.holds(parent, greatest) {
                blocks.union(node, parent);
            }
            reach[parent] = [reach[parent][0].min(least), reach[parent][1].max(greatest)];
        }
        let mut of_node = vec![1; count];
        for &node in tree.order[1..].iter().filter(|&&node| !blocks.equiv(node, tree.parent[node])) {
            of_node[tree.parent[node]] += tree.size[node];
        }
        Self { of_node, of_link_into }
    }
}

/// For each pair `(b, r)`: how many nodes are at or below `b` in the blue tree and `r` in the red one.
/// It sweeps the blue numbers, with a Fenwick tree over the red ones.
fn count_below_both(blue: &Numbered, red: &Numbered, pairs: Vec<(usize, usize)>) -> Vec<usize> {
    let count = blue.order.len();
    let edges = AdjacencyLists::new(count + 1, || {
        pairs
            .iter()
            .enumerate()
            .flat_map(|(pair, &(top, _))| [(blue.first[top], pair), (blue.first[top] + blue.size[top], pair)])
    });
    let mut sums = vec![0; count + 1];
    let mut found = vec![0; pairs.len()];
    for swept in 0..=count {
        let before = |end: usize| -> usize {
            std::iter::successors(Some(end), |&at| (at > 0).then(|| at & (at - 1))).map(|at| sums[at]).sum()
        };
        for &pair in &edges[swept] {
            let top = pairs[pair].1;
            // The first visit stores the count so far; the second takes the difference.
            found[pair] = before(red.first[top] + red.size[top]) - before(red.first[top]) - found[pair];
        }
        let mut at = blue.order.get(swept).map_or(count + 1, |&node| red.first[node] + 1);
        while at <= count {
            sums[at] += 1;
            at += at & at.wrapping_neg();
        }
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::algorithms::Algorithm;
    use crate::math::network::Random;
    use crate::testing::{is_maximally_redundant, multigraphs};

    #[test]
    fn agrees_with_brute_force_on_trees_that_were_tampered_with() {
        let mut random = Random::new(7);
        let mut verdicts = [0; 2];
        for (network, root) in multigraphs(1500) {
            for id in ["qop", "cost-v"] {
                let trees = Algorithm::by_id(id).unwrap().run(&network, root).unwrap();
                let node = NodeId::new(random.below(network.node_count()));
                let colour = Colour::BOTH[random.below(2)];
                let other = random.pick(network.half_edges(node)).map(|half_edge| half_edge.link);
                let link_into = |c, n| if (c, n) == (colour, node) { other } else { trees.link_into(c, n) };
                for protection in [Protection::Links, Protection::Nodes] {
                    let sound = is_maximally_redundant(&network, root, protection, link_into);
                    assert_eq!(verify(&network, root, protection, link_into).is_ok(), sound, "{network:?}");
                    verdicts[usize::from(sound)] += 1;
                }
            }
        }
        assert!(verdicts.iter().all(|&count| count > 1000), "{verdicts:?}");
    }
}
