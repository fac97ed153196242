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
    /// Each node with a planned red voltage, after the node whose blue voltage is next above that.
    red_rungs: Vec<(NodeId, NodeId)>,
}

impl Builder {
    pub fn new(network: &Network, root: NodeId, protection: Protection, weak_spots: WeakSpots) -> Self {
        let WeakSpots { bridges, cut_nodes, unreachable } = weak_spots;
        let trees = Trees {
            root,
            protection,
            holds: vec![None; network.node_count()],
            ladder: Vec::new(),
            red_rungs: None,
            ear_nodes: AdjacencyLists::default(),
            ear_links: AdjacencyLists::default(),
            bridges,
            cut_nodes,
            unreachable,
        };
        Self { order: Order::new(network.node_count(), root), trees, red_rungs: Vec::new() }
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
        (1..links.len()).for_each(|inner| self.order.insert_after(nodes[inner - 1], nodes[inner]));
        self.add_planned_ear(nodes, links, nodes[0])
    }

    /// Gives voltages to the nodes of a block, just below its entry's, in place of those from the voltage rule.
    /// `rungs` has each node twice, for its blue and then its red voltage, from the highest voltage to the lowest.
    pub fn plan_voltages(&mut self, entry: NodeId, rungs: impl Iterator<Item = NodeId>) {
        let mut above = entry;
        for node in rungs {
            if self.order.contains(node) {
                self.red_rungs.push((above, node));
            } else {
                self.order.insert_after(std::mem::replace(&mut above, node), node);
            }
        }
    }

    /// Adds an ear whose nodes have voltages already, with blue running from `nodes[0]`.
    pub fn add_planned_ear(&mut self, nodes: &[NodeId], links: &[LinkId], under: NodeId) -> u32 {
        for inner in 1..links.len() {
            self.trees.holds[nodes[inner].index()] = Some(Hold { links: [links[inner - 1], links[inner]], under });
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
        if !self.red_rungs.is_empty() {
            let mut is_planned = vec![false; self.trees.holds.len()];
            self.red_rungs.iter().for_each(|(_, node)| is_planned[node.index()] = true);
            let others = self.trees.ladder.iter().filter(|node| !is_planned[node.index()]);
            self.red_rungs.extend(others.map(|&node| (node, node)));
            let pairs = || self.red_rungs.iter().map(|&(above, node)| (above.index(), node));
            self.trees.red_rungs = Some(AdjacencyLists::new(is_planned.len(), pairs));
        }
        self.trees
    }
}
