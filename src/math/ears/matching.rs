//! Edmonds's search for alternating routes ("Paths, trees, and flowers", 1965).
//!
//! petgraph's `maximum_matching` gives the pairs but not the routes, so it would have to be called once for each ear.
//! Here one search gives the routes from all nodes, or else a barrier. The tests compare the two.

use std::collections::VecDeque;

use crate::math::network::{HalfEdge, Network, NodeId};

#[derive(Clone, Copy, PartialEq)]
enum Label {
    Unreached,
    /// An alternating route of even length leads here from the start.
    Even,
    /// Only routes of odd length are known.
    Odd,
}

/// A pairing of some nodes along links, and the latest search for a way to enlarge it.
pub(super) struct Matching<'a> {
    network: &'a Network,
    /// By node: the way to its partner.
    mates: Vec<Option<HalfEdge>>,
    labels: Vec<Label>,
    /// By node: the unpaired link over which a route goes on towards the start.
    onward: Vec<HalfEdge>,
    /// Union–find. An odd cycle, or blossom, counts as one node: its base.
    bases: Vec<NodeId>,
    /// The nodes that the latest search labelled.
    reached: Vec<NodeId>,
    /// By node: the latest walk of `common_base` that passed it.
    passed_in: Vec<usize>,
    walks: usize,
}

impl<'a> Matching<'a> {
    /// Starts with the pairs that can be taken greedily.
    pub fn new(network: &'a Network) -> Self {
        let count = network.node_count();
        let mut matching = Self {
            network,
            mates: vec![None; count],
            labels: vec![Label::Unreached; count],
            onward: vec![HalfEdge::default(); count],
            bases: network.nodes().collect(),
            reached: Vec::new(),
            passed_in: vec![0; count],
            walks: 0,
        };
        for link in network.links() {
            let [a, b] = network.ends(link);
            if !matching.is_paired(a) && !matching.is_paired(b) {
                matching.pair(a, HalfEdge { to: b, link });
            }
        }
        matching
    }

    pub fn is_paired(&self, node: NodeId) -> bool {
        self.mates[node.index()].is_some()
    }

    fn pair(&mut self, node: NodeId, way: HalfEdge) {
        self.mates[node.index()] = Some(way);
        self.mates[way.to.index()] = Some(HalfEdge { to: node, link: way.link });
    }

    /// Searches from an unpaired node. If an alternating route leads to another one, both get partners: true.
    pub fn enlarge_from(&mut self, start: NodeId) -> bool {
        for node in self.reached.drain(..) {
            (self.labels[node.index()], self.bases[node.index()]) = (Label::Unreached, node);
        }
        let mut queue = VecDeque::from([start]);
        self.label(start, Label::Even);
        while let Some(node) = queue.pop_front() {
            for &way in self.network.half_edges(node) {
                let back = HalfEdge { to: node, link: way.link };
                match (self.labels[way.to.index()], self.mates[way.to.index()]) {
                    (Label::Unreached, None) => {
                        self.free(node);
                        self.pair(node, way);
                        return true;
                    }
                    (Label::Unreached, Some(mate)) => {
                        self.onward[way.to.index()] = back;
                        self.label(way.to, Label::Odd);
                        self.label(mate.to, Label::Even);
                        queue.push_back(mate.to);
                    }
                    (Label::Even, _) if self.base(node) != self.base(way.to) => {
                        let base = self.common_base([node, way.to]);
                        let mut members = self.side_of_blossom(node, way, base);
                        members.extend(self.side_of_blossom(way.to, back, base));
                        for member in members {
                            let old_base = self.base(member);
                            self.bases[old_base.index()] = base;
                            if std::mem::replace(&mut self.labels[member.index()], Label::Even) == Label::Odd {
                                queue.push_back(member);
                            }
                        }
                    }
                    _ => {}
                }
            }
        }
        false
    }

    fn label(&mut self, node: NodeId, label: Label) {
        self.labels[node.index()] = label;
        self.reached.push(node);
    }

    fn base(&mut self, mut node: NodeId) -> NodeId {
        while self.bases[node.index()] != node {
            let above = self.bases[self.bases[node.index()].index()];
            self.bases[node.index()] = above;
            node = above;
        }
        node
    }

    /// Where the routes from two even nodes meet.
    fn common_base(&mut self, ends: [NodeId; 2]) -> NodeId {
        self.walks += 1;
        let mut tips = VecDeque::from(ends);
        while let Some(tip) = tips.pop_front() {
            let base = self.base(tip);
            if std::mem::replace(&mut self.passed_in[base.index()], self.walks) == self.walks {
                return base;
            }
            tips.extend(self.mates[base.index()].map(|mate| self.onward[mate.to.index()].to));
        }
        unreachable!("both routes end at the start of the search")
    }

    /// The nodes from `node` up to a blossom's base. Each learns the way round the blossom's other side.
    fn side_of_blossom(&mut self, mut node: NodeId, mut across: HalfEdge, base: NodeId) -> Vec<NodeId> {
        let mut members = Vec::new();
        while self.base(node) != base
            && let Some(mate) = self.mates[node.index()]
        {
            self.onward[node.index()] = across;
            members.extend([node, mate.to]);
            let next = self.onward[mate.to.index()];
            (node, across) = (next.to, HalfEdge { to: mate.to, link: next.link });
        }
        members
    }

    /// The alternating route from an even node to the start of the latest search. It begins with a paired link.
    pub fn route(&self, node: NodeId) -> impl Iterator<Item = HalfEdge> {
        let two_steps = |node: NodeId| self.mates[node.index()].map(|mate| [mate, self.onward[mate.to.index()]]);
        std::iter::successors(two_steps(node), move |[_, next]| two_steps(next.to)).flatten()
    }

    /// Swaps paired and unpaired links along an even node's route, which leaves that node unpaired.
    pub fn free(&mut self, node: NodeId) {
        let route: Vec<HalfEdge> = self.route(node).collect();
        self.mates[node.index()] = None;
        route.chunks_exact(2).for_each(|steps| self.pair(steps[0].to, steps[1]));
    }

    /// After a search that enlarged nothing: k nodes whose removal leaves more than k pieces of odd size.
    pub fn odd_nodes(&self) -> Vec<NodeId> {
        self.network.nodes().filter(|node| self.labels[node.index()] == Label::Odd).collect()
    }
}
