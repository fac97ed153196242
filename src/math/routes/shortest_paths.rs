//! Dijkstra's search, over all links or by the arrows (section 5.7).

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::exits::Exit;
use super::gadag::Gadag;
use crate::math::network::NodeId;
use crate::math::trees::Colour;

const UNREACHED: u64 = u64::MAX;

/// Which links a search may take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Way {
    Any,
    /// Along the arrows, within the source's blocks, and never on from its local root.
    Along,
    /// Likewise, but against the arrows.
    Against,
}

impl Way {
    pub fn of(colour: Colour) -> Self {
        if colour == Colour::Blue { Self::Along } else { Self::Against }
    }

    pub fn reversed(self) -> Self {
        match self {
            Self::Any => Self::Any,
            Self::Along => Self::Against,
            Self::Against => Self::Along,
        }
    }

    fn allows(self, exit: &Exit) -> bool {
        match self {
            Self::Any => true,
            Self::Along => exit.is_outgoing,
            Self::Against => exit.is_incoming,
        }
    }
}

/// The result of the last search. Searching again costs only as much as the two searches reach.
pub(super) struct ShortestPaths<'a> {
    gadag: &'a Gadag,
    way: Way,
    /// The node that paths may end at but not pass.
    dead_end: Option<NodeId>,
    distances: Vec<u64>,
    /// Nearest first, so the source is the first.
    reached: Vec<NodeId>,
}

impl<'a> ShortestPaths<'a> {
    pub fn new(gadag: &'a Gadag) -> Self {
        let distances = vec![UNREACHED; gadag.node_count()];
        Self { gadag, way: Way::Any, dead_end: None, distances, reached: Vec::new() }
    }

    pub fn search(&mut self, source: NodeId, way: Way) {
        let gadag = self.gadag;
        self.reached.drain(..).for_each(|node| self.distances[node.index()] = UNREACHED);
        self.way = way;
        self.dead_end = Some(gadag.local_root(source)).filter(|&node| way != Way::Any && node != source);
        self.distances[source.index()] = 0;
        let mut queue = BinaryHeap::from([Reverse((0, source))]);
        while let Some(Reverse((distance, node))) = queue.pop() {
            if distance > self.distances[node.index()] {
                continue;
            }
            self.reached.push(node);
            if Some(node) == self.dead_end {
                continue;
            }
            for exit in gadag.exits(node).iter().filter(|exit| way.allows(exit)) {
                let (further, known) = (distance + exit.metric, &mut self.distances[exit.to.index()]);
                if further < *known && (way == Way::Any || gadag.share_block(source, exit.to)) {
                    *known = further;
                    queue.push(Reverse((further, exit.to)));
                }
            }
        }
    }

    pub fn reached(&self) -> &[NodeId] {
        &self.reached
    }

    pub fn reaches(&self, node: NodeId) -> bool {
        self.distances[node.index()] != UNREACHED
    }

    /// By node.
    pub fn into_distances(self) -> Vec<u64> {
        self.distances
    }

    /// The last links of all shortest paths to a node that was reached, as that node sees them and in its order.
    pub fn ways_back(&self, node: NodeId) -> impl Iterator<Item = &Exit> {
        let (way, distance) = (self.way.reversed(), self.distances[node.index()]);
        self.gadag.exits(node).iter().filter(move |exit| {
            self.distances[exit.to.index()].saturating_add(exit.metric) == distance
                && way.allows(exit)
                && Some(exit.to) != self.dead_end
        })
    }
}
