//! What a router can do without ears: the loop-free alternates of RFC 5286.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use serde::{Deserialize, Serialize};

use super::gadag::Gadag;
use super::table::Table;
use crate::math::network::{HalfEdge, NodeId};

/// One router's loop-free links.
///
/// A link from router S to neighbour N is loop-free for destination D if no shortest path from N comes back
/// through S: d(N, D) < d(N, S) + d(S, D). Every primary link is one, so a destination is protected against the
/// failure of its first link exactly if it has two.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct LoopFree {
    /// By destination: up to two of its loop-free links.
    found: Vec<[Option<HalfEdge>; 2]>,
}

impl LoopFree {
    /// One search serves all the neighbours. Each link starts at its N with a head start of d(N, S), and is
    /// loop-free wherever it arrives before d(S, D). A node passes on only the first two links to arrive.
    pub fn new(gadag: &Gadag, table: &Table) -> Self {
        let distance = |node: NodeId| table.distances[node.index()] as i64;
        let starts = gadag.exits(table.router);
        let mut found = vec![[None; 2]; gadag.node_count()];
        let has_room = |found: &[Option<HalfEdge>; 2], first| found[1].is_none() && found[0] != Some(first);
        let mut queue: BinaryHeap<_> =
            starts.iter().enumerate().map(|(start, exit)| Reverse((-distance(exit.to), exit.to, start))).collect();
        while let Some(Reverse((time, node, start))) = queue.pop() {
            let (first, here) = (starts[start].half_edge(), &mut found[node.index()]);
            if !has_room(here, first) {
                continue;
            }
            here[usize::from(here[0].is_some())] = Some(first);
            for exit in gadag.exits(node) {
                let later = time + exit.metric as i64;
                if later < distance(exit.to) && has_room(&found[exit.to.index()], first) {
                    queue.push(Reverse((later, exit.to, start)));
                }
            }
        }
        Self { found }
    }

    /// Whether a loop-free link is left, whichever primary link fails.
    pub fn protects(&self, destination: NodeId) -> bool {
        self.found[destination.index()][1].is_some()
    }

    /// A loop-free link to take in place of a failed one.
    pub fn alternate(&self, destination: NodeId, failed: crate::LinkId) -> Option<HalfEdge> {
        self.found[destination.index()].into_iter().flatten().find(|hop| hop.link != failed)
    }
}
