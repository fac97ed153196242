//! How much longer the trees' paths are than the shortest.

use std::collections::VecDeque;

use serde::{Deserialize, Serialize};

use super::rooted::Rooted;
use crate::math::network::{Network, NodeId};
use crate::math::trees::{Colour, Trees};

/// The lengths, in links, of one kind of path from the root to each other node on the trees.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Depths {
    pub mean: f64,
    pub most: usize,
    /// A node's stretch is the length of its path over that of its shortest.
    pub mean_stretch: f64,
    pub worst_stretch: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Stretch {
    pub blue: Depths,
    pub red: Depths,
    /// Whichever of its two paths is shorter, for each node.
    pub shorter: Depths,
    /// Over all of the network's links.
    pub shortest: Depths,
}

/// Compares each tree's depth with the shortest paths, in O(n + m) time.
pub(crate) fn stretch(network: &Network, trees: &Trees) -> Stretch {
    let mut distances = vec![u32::MAX; network.node_count()];
    distances[trees.root().index()] = 0;
    let mut queue = VecDeque::from([trees.root()]);
    while let Some(node) = queue.pop_front() {
        for half_edge in network.half_edges(node) {
            if distances[half_edge.to.index()] == u32::MAX {
                distances[half_edge.to.index()] = distances[node.index()] + 1;
                queue.push_back(half_edge.to);
            }
        }
    }
    let [blue, red] = Colour::BOTH.map(|colour| {
        let tree = Rooted::new(network, trees, colour);
        let depths = tree.depths(|_| true);
        move |node| depths[tree.number(node)]
    });
    let nodes: Vec<NodeId> = network.nodes().filter(|&node| node != trees.root() && trees.contains(node)).collect();
    let summary = |depth: &dyn Fn(NodeId) -> u32| {
        let depths = nodes.iter().map(|&node| depth(node));
        let stretches = nodes.iter().map(|&node| f64::from(depth(node)) / f64::from(distances[node.index()]));
        Depths {
            mean: depths.clone().map(u64::from).sum::<u64>() as f64 / nodes.len().max(1) as f64,
            most: depths.max().unwrap_or(0) as usize,
            mean_stretch: if nodes.is_empty() { 1.0 } else { stretches.clone().sum::<f64>() / nodes.len() as f64 },
            worst_stretch: stretches.fold(1.0, f64::max),
        }
    };
    Stretch {
        blue: summary(&blue),
        red: summary(&red),
        shorter: summary(&|node| blue(node).min(red(node))),
        shortest: summary(&|node| distances[node.index()]),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{network, trees};

    #[test]
    fn a_ring_is_walked_both_ways_and_islands_do_not_count() {
        let network = network("1-2 2-3 3-4 4-5 5-1 6-7");
        let around = Depths { mean: 2.5, most: 4, mean_stretch: (1.0 + 1.0 + 1.5 + 4.0) / 4.0, worst_stretch: 4.0 };
        let direct = Depths { mean: 1.5, most: 2, mean_stretch: 1.0, worst_stretch: 1.0 };
        let expected = Stretch { blue: around, red: around, shorter: direct, shortest: direct };
        assert_eq!(stretch(&network, &trees(&network, "qop")), expected);
    }

    #[test]
    fn a_lone_root_has_no_depth() {
        let network = network("1");
        let none = Depths { mean: 0.0, most: 0, mean_stretch: 1.0, worst_stretch: 1.0 };
        assert_eq!(stretch(&network, &trees(&network, "qop")).blue, none);
    }
}
