//! Voltages that are ordered only as far as the ears so far demand.

use crate::math::network::NodeId;
use crate::math::search::{ENTRY, Local, Protection};
use crate::math::trees::{Order, Path};

/// A search through the order gives up after this many voltages, and takes the answer to be no.
const MOST_SEEN: usize = 400;
const NO_ARC: u32 = u32::MAX;

/// One node's blue or red voltage. It has the type of a node only so that an [`Order`] can hold it.
type Rung = NodeId;

/// Along each ear, every voltage must be above the next. Those demands are the arcs of a graph with no cycle,
/// which is kept in topological order by the method of Marchetti-Spaccamela, Nanni and Rohnert (1996).
pub(super) struct PartialOrder {
    protection: Protection,
    node_count: u32,
    /// From the highest voltage to the lowest.
    order: Order,
    /// By rung: its latest arc. An arc is the rung that it leads to, and the arc before it.
    latest: Vec<u32>,
    arcs: Vec<(Rung, u32)>,
    is_seen: Vec<bool>,
    seen: Vec<Rung>,
    /// How many rungs it has looked at.
    pub work: u64,
}

impl PartialOrder {
    /// The entry alone. Its blue voltage is the highest of all, and its red one the lowest.
    pub fn new(node_count: usize, protection: Protection) -> Self {
        let mut order = Order::new(2 * node_count, NodeId(ENTRY.0));
        order.insert_after(NodeId(ENTRY.0), NodeId::new(node_count));
        Self {
            protection,
            node_count: node_count as u32,
            order,
            latest: vec![NO_ARC; 2 * node_count],
            arcs: Vec::new(),
            is_seen: vec![false; 2 * node_count],
            seen: Vec::new(),
            work: 0,
        }
    }

    fn blue(&self, node: Local) -> Rung {
        NodeId(node.0)
    }

    fn red(&self, node: Local) -> Rung {
        NodeId(node.0 + if self.may_close_at(node) { self.node_count } else { 0 })
    }

    /// Whether a node has two voltages, so that an ear can start and end at it.
    pub fn may_close_at(&self, node: Local) -> bool {
        self.protection == Protection::Links || node == ENTRY
    }

    /// Whether an ear may have these ends. Of two different nodes, at least one way round is allowed.
    pub fn allows(&mut self, blue_end: Local, red_end: Local) -> bool {
        let (high, low) = (self.blue(blue_end), self.red(red_end));
        self.seen.drain(..).for_each(|rung| self.is_seen[rung.index()] = false);
        self.work += 2;
        if high == low || self.order.precedes(high, low) {
            return high != low;
        }
        // All that must be below `low`, and is now above `high`, would have to move down.
        self.seen.push(low);
        let mut done = 0;
        while let Some(&rung) = self.seen.get(done) {
            done += 1;
            let mut arc = self.latest[rung.index()];
            while let Some(&(below, earlier)) = self.arcs.get(arc as usize) {
                self.work += 2;
                if below == high || self.seen.len() > MOST_SEEN {
                    return false;
                }
                if !self.is_seen[below.index()] && self.order.precedes(below, high) {
                    self.is_seen[below.index()] = true;
                    self.seen.push(below);
                }
                arc = earlier;
            }
        }
        true
    }

    /// Adds an ear from its blue end, which must be [allowed](Self::allows).
    pub fn add(&mut self, ear: &Path) {
        let is_allowed = self.allows(ear.nodes[0], ear.tip());
        debug_assert!(is_allowed);
        let mut above = self.blue(ear.nodes[0]);
        self.seen.sort_by(|&a, &b| self.order.precedes(b, a).cmp(&self.order.precedes(a, b)));
        for &rung in self.seen.iter().rev() {
            self.order.remove(rung);
            self.order.insert_after(above, rung);
        }
        self.work += 8 * (self.seen.len() + ear.nodes.len()) as u64;
        for rung in ear.inner().iter().flat_map(|&node| [self.blue(node), self.red(node)]).collect::<Vec<_>>() {
            if rung != above {
                self.order.insert_after(above, rung);
                self.demand(above, rung);
                above = rung;
            }
        }
        self.demand(above, self.red(ear.tip()));
    }

    fn demand(&mut self, above: Rung, below: Rung) {
        let earlier = std::mem::replace(&mut self.latest[above.index()], self.arcs.len() as u32);
        self.arcs.push((below, earlier));
    }

    /// Each node but the entry twice, for its blue and its red voltage, from the highest voltage to the lowest.
    pub fn rungs(&self) -> Vec<Local> {
        let copies = if self.protection == Protection::Links { 1 } else { 2 };
        let nodes = self.order.iter().map(|rung| Local(rung.0 % self.node_count)).filter(|&node| node != ENTRY);
        nodes.flat_map(|node| std::iter::repeat_n(node, copies)).collect()
    }
}
