//! An exact order with room between any two items.
//!
//! Voltages as floats would tie after some fifty halvings. This is Dietz and Sleator's two-level list
//! (1987), with short arrays for its lower level: comparing takes O(1) time, and inserting O(1) amortised.

use crate::math::network::NodeId;

const NO_RUN: u32 = u32::MAX;
/// A bucket splits at this length. With its length it fills two cache lines.
const RUN_LIMIT: usize = 31;

/// Neighbouring items that share a label on the upper level. Buckets form a ring, from bucket 0.
#[derive(Clone, Copy, Debug)]
struct Bucket {
    label: u64,
    next: u32,
}

/// The items of one bucket, in order.
#[derive(Clone, Copy, Debug)]
struct Items {
    nodes: [NodeId; RUN_LIMIT],
    length: u32,
}

impl Items {
    fn of(some: &[NodeId]) -> Self {
        let mut nodes = [NodeId(0); RUN_LIMIT];
        nodes[..some.len()].copy_from_slice(some);
        Self { nodes, length: some.len() as u32 }
    }

    /// How many come before a node that is among them.
    fn position(&self, node: NodeId) -> usize {
        self.nodes.iter().take_while(|&&other| other != node).count()
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Order {
    /// By node.
    run_of: Vec<u32>,
    buckets: Vec<Bucket>,
    /// By bucket.
    items: Vec<Items>,
}

impl Order {
    /// An order that holds `first` alone, with room for the nodes below `capacity`.
    pub fn new(capacity: usize, first: NodeId) -> Self {
        let mut run_of = vec![NO_RUN; capacity];
        run_of[first.index()] = 0;
        Self { run_of, buckets: vec![Bucket { label: 0, next: 0 }], items: vec![Items::of(&[first])] }
    }

    pub fn contains(&self, node: NodeId) -> bool {
        self.run_of[node.index()] != NO_RUN
    }

    pub fn precedes(&self, a: NodeId, b: NodeId) -> bool {
        let [run_a, run_b] = [a, b].map(|node| self.run_of[node.index()] as usize);
        if run_a == run_b {
            return self.items[run_a].position(a) < self.items[run_a].position(b);
        }
        let label = |bucket: usize| self.buckets[bucket].label.wrapping_sub(self.buckets[0].label);
        label(run_a) < label(run_b)
    }

    pub fn insert_after(&mut self, earlier: NodeId, node: NodeId) {
        let bucket = self.run_of[earlier.index()];
        self.run_of[node.index()] = bucket;
        let items = &mut self.items[bucket as usize];
        let at = items.position(earlier) + 1;
        items.nodes.copy_within(at..items.length as usize, at + 1);
        items.nodes[at] = node;
        items.length += 1;
        if items.length as usize == RUN_LIMIT {
            self.split(bucket);
        }
    }

    /// Takes a node out, so that it can be inserted elsewhere.
    pub fn remove(&mut self, node: NodeId) {
        let items = &mut self.items[std::mem::replace(&mut self.run_of[node.index()], NO_RUN) as usize];
        let at = items.position(node);
        items.nodes.copy_within(at + 1..items.length as usize, at);
        items.length -= 1;
    }

    pub fn iter(&self) -> impl Iterator<Item = NodeId> {
        let buckets = std::iter::successors(Some(0), |&bucket| {
            Some(self.buckets[bucket].next as usize).filter(|&next| next != 0)
        });
        buckets.flat_map(|bucket| self.items[bucket].nodes[..self.items[bucket].length as usize].iter().copied())
    }

    fn split(&mut self, bucket: u32) {
        const HALF: usize = RUN_LIMIT / 2;
        let label = self.make_room_after(bucket);
        let added = self.buckets.len() as u32;
        let next = std::mem::replace(&mut self.buckets[bucket as usize].next, added);
        self.buckets.push(Bucket { label, next });
        self.items[bucket as usize].length = HALF as u32;
        let moved = &self.items[bucket as usize].nodes[HALF..];
        moved.iter().for_each(|node| self.run_of[node.index()] = added);
        self.items.push(Items::of(moved));
    }

    /// Spreads out the fewest following buckets whose span exceeds the square of their count, and returns
    /// a free label just after `bucket`.
    fn make_room_after(&mut self, bucket: u32) -> u64 {
        let Bucket { label: base, next: following } = self.buckets[bucket as usize];
        let span_to =
            |other: u32| if other == bucket { u64::MAX } else { self.buckets[other as usize].label.wrapping_sub(base) };
        let (mut count, mut last) = (1, following);
        while span_to(last) <= count * count {
            last = self.buckets[last as usize].next;
            count += 1;
        }
        let gap = span_to(last) / count;
        let mut moved = following;
        for position in 1..count {
            self.buckets[moved as usize].label = base.wrapping_add(gap * position);
            moved = self.buckets[moved as usize].next;
        }
        base.wrapping_add(gap / 2)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::network::Random;

    #[test]
    fn agrees_with_a_plain_list_wherever_items_go() {
        const COUNT: usize = 20_000;
        let mut random = Random::new(1);
        let mut anywhere = |length| random.below(length);
        let spots: [&mut dyn FnMut(usize) -> usize; 4] =
            [&mut |_| 0, &mut |length| length - 1, &mut |length| length / 2, &mut anywhere];
        for spot in spots {
            let mut list = vec![NodeId(0)];
            let mut order = Order::new(COUNT, NodeId(0));
            for node in (1..COUNT).map(NodeId::new) {
                let at = spot(list.len());
                order.insert_after(list[at], node);
                list.insert(at + 1, node);
            }
            assert!(order.iter().eq(list.iter().copied()));
            assert!(list.windows(2).all(|pair| order.precedes(pair[0], pair[1])));
        }
    }
}
