//! How long the trees and their routes are.

use super::{Colour, Trees};
use crate::math::network::{LinkId, Network, NodeId};

impl Trees {
    /// The sum of the [lengths](Network::length) of the links that the trees use. A link on both counts once.
    pub fn total_length(&self, network: &Network) -> f64 {
        let used = self.used_links(network);
        network.links().filter(|link| used[link.index()]).fold(0.0, |sum, link| sum + network.length(link))
    }

    /// The sum, over all nodes, of the lengths of their blue and red routes.
    ///
    /// ```
    /// let triangle = earmark::read(b"a b\nb c\nc a\n")?;
    /// let trees = earmark::Algorithm::by_id("short-v").unwrap().run(&triangle, triangle.default_root().unwrap())?;
    /// assert_eq!((trees.route_length(&triangle), trees.total_length(&triangle)), (6.0, 3.0));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn route_length(&self, network: &Network) -> f64 {
        Colour::BOTH.into_iter().flat_map(|colour| self.route_lengths(network, colour)).sum()
    }

    /// By node: the length of its route on one tree. It is 0 off the trees.
    pub(crate) fn route_lengths(&self, network: &Network, colour: Colour) -> Vec<f64> {
        lengths_along(network, |node| self.link_into(colour, node))
    }

    /// The length of one node's route on one tree.
    pub(crate) fn length_to(&self, network: &Network, colour: Colour, node: NodeId) -> f64 {
        self.path_back(network, colour, node).fold(0.0, |sum, (_, link)| sum + network.length(link))
    }
}

/// By node: the length of its route from the root of a tree, which is given by the link into each node.
pub(crate) fn lengths_along(network: &Network, link_into: impl Fn(NodeId) -> Option<LinkId>) -> Vec<f64> {
    let mut lengths: Vec<Option<f64>> = vec![None; network.node_count()];
    let mut way = Vec::new();
    for mut node in network.nodes() {
        while let Some(link) = link_into(node).filter(|_| lengths[node.index()].is_none()) {
            way.push((node, link));
            node = network.other_end(link, node);
        }
        let mut length = lengths[node.index()].unwrap_or(0.0);
        for (node, link) in way.drain(..).rev() {
            length += network.length(link);
            lengths[node.index()] = Some(length);
        }
    }
    lengths.into_iter().map(|length| length.unwrap_or(0.0)).collect()
}
