//! The voltage rule.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::order::Order;
use super::{Hold, Trees};
use crate::math::network::{AdjacencyLists, HalfEdge, LinkId, Network, NodeId};
use crate::math::search::{Protection, WeakSpots};

/// Grows a pair of trees from ears and bridges, whoever chose them.
///
/// Blue runs through an ear from the end with the higher voltage, red from the other, and the new
/// nodes go just below the higher end's blue voltage. So blue always falls and red always rises.
#[derive(Clone, Debug)]
pub(crate) struct Builder {
    order: Order,
    trees: Trees,
}

impl Builder {
    pub fn new(network: &Network, root: NodeId, protection: Protection, weak_spots: WeakSpots) -> Self {
        let WeakSpots { bridges, cut_nodes, unreachable } = weak_spots;
        let trees = Trees {
            root,
            protection,
            holds: vec![None; network.node_count()],
            ladder: Vec::new(),
            ear_nodes: AdjacencyLists::default(),
            ear_links: AdjacencyLists::default(),
            bridges,
            cut_nodes,
            unreachable,
        };
        Self { order: Order::new(network.node_count(), root), trees }
    }

    pub fn contains(&self, node: NodeId) -> bool {
        self.order.contains(node)
    }

    /// Adds an ear given from either end, and returns its index. A closed one keeps its direction.
    pub fn add_ear(&mut self, nodes: &mut [NodeId], links: &mut [LinkId]) -> u32 {
        if self.order.precedes(nodes[links.len()], nodes[0]) {
            nodes.reverse();
            links.reverse();
        }
        self.add_ear_from_blue_end(nodes, links)
    }

    /// Adds an ear with blue running from `nodes[0]`, whatever the voltages say.
    pub fn add_ear_from_blue_end(&mut self, nodes: &[NodeId], links: &[LinkId]) -> u32 {
        for inner in 1..links.len() {
            self.order.insert_after(nodes[inner - 1], nodes[inner]);
            self.trees.holds[nodes[inner].index()] =
                Some(Hold { links: [links[inner - 1], links[inner]], under: nodes[0] });
        }
        self.trees.ear_nodes.push(nodes.iter().copied());
        self.trees.ear_links.push(links.iter().copied());
        self.trees.qop() as u32 - 1
    }

    /// Puts a bridge on both trees.
    pub fn add_bridge(&mut self, from: NodeId, node: NodeId, link: LinkId) {
        self.order.insert_after(from, node);
        self.trees.holds[node.index()] = Some(Hold { links: [link; 2], under: from });
    }

    /// Adds every bridge that leads on from these nodes, or from beyond such a bridge, and reports each.
    pub fn cross_bridges(&mut self, network: &Network, from: &[NodeId], mut report: impl FnMut(NodeId, LinkId)) {
        if self.trees.bridges.is_empty() {
            return;
        }
        let mut pending: BinaryHeap<_> = from.iter().copied().map(Reverse).collect();
        while let Some(Reverse(from)) = pending.pop() {
            for &HalfEdge { to: node, link } in network.half_edges(from) {
                if !self.contains(node) && self.trees.bridges.binary_search(&link).is_ok() {
                    self.add_bridge(from, node, link);
                    report(node, link);
                    pending.push(Reverse(node));
                }
            }
        }
    }

    pub fn finish(mut self) -> Trees {
        self.trees.ladder = self.order.iter().collect();
        self.trees
    }
}
