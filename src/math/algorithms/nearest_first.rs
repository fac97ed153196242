//! The queue of Dijkstra's search, for lengths that are floats.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::math::search::Local;

/// Nodes by distance, and then by number. Floats that are not negative are in the same order as their bits.
#[derive(Default)]
pub(super) struct NearestFirst(BinaryHeap<Reverse<(u64, Local)>>);

impl NearestFirst {
    /// `distance` must not be negative.
    pub fn push(&mut self, distance: f64, node: Local) {
        self.0.push(Reverse((distance.abs().to_bits(), node)));
    }

    pub fn pop(&mut self) -> Option<(f64, Local)> {
        self.0.pop().map(|Reverse((bits, node))| (f64::from_bits(bits), node))
    }

    pub fn clear(&mut self) {
        self.0.clear();
    }
}
