//! One block's trees while they are being planned.

use super::partial_order::PartialOrder;
use crate::math::search::{ENTRY, Local, Part, Protection};
use crate::math::trees::{Colour, Path};

/// The problem to solve. Lists go by node, but for `lengths`, which goes by link.
pub(super) struct Block<'a> {
    pub part: &'a Part,
    pub protection: Protection,
    pub lengths: &'a [f64],
    /// How many nodes' routes leave the block at a node, or end there.
    pub weights: &'a [f64],
    /// The lengths of the shortest route from the entry, and of the shortest disjoint pair.
    pub distances: Vec<f64>,
    pub pairs: Vec<f64>,
    /// How much work a search for an ear may do before it settles for the best so far.
    pub horizon: u64,
}

/// The trees so far.
pub(super) struct Construction<'a> {
    pub block: &'a Block<'a>,
    pub order: PartialOrder,
    /// By node on the trees: the lengths of its blue and red routes.
    depths: Vec<Option<[f64; 2]>>,
    /// By how much the routes so far exceed the shortest pairs, with the nodes' weights.
    pub excess: f64,
}

impl<'a> Construction<'a> {
    /// The entry alone.
    pub fn new(block: &'a Block) -> Self {
        let mut depths = vec![None; block.part.node_count()];
        depths[ENTRY.index()] = Some([0.0; 2]);
        Self { block, order: PartialOrder::new(depths.len(), block.protection), depths, excess: 0.0 }
    }

    pub fn has(&self, node: Local) -> bool {
        self.depths[node.index()].is_some()
    }

    /// How much longer one of a node's routes is than its shortest. The node must be on the trees.
    pub fn detour(&self, colour: Colour, node: Local) -> f64 {
        (self.depth(colour, node) - self.block.distances[node.index()]).max(0.0)
    }

    /// One node's part of [`excess`](Self::excess).
    pub fn excess_of(&self, node: Local) -> f64 {
        let both = self.depth(Colour::Blue, node) + self.depth(Colour::Red, node);
        self.block.weights[node.index()] * (both - self.block.pairs[node.index()]).max(0.0)
    }

    fn depth(&self, colour: Colour, node: Local) -> f64 {
        self.depths[node.index()].map_or(0.0, |depths| depths[colour as usize])
    }

    /// Adds an ear from its blue end.
    pub fn add(&mut self, ear: &Path) {
        let lengths = || ear.links.iter().map(|link| self.block.lengths[link.index()]);
        let mut blue = self.depth(Colour::Blue, ear.nodes[0]);
        let round_trip = blue + lengths().sum::<f64>() + self.depth(Colour::Red, ear.tip());
        for (&node, length) in ear.inner().iter().zip(lengths()) {
            blue += length;
            self.depths[node.index()] = Some([blue, round_trip - blue]);
            self.excess += self.excess_of(node);
        }
        self.order.add(ear);
    }
}
