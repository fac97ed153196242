//! The pairs of links that are fatal with switching.
//!
//! All arcs into a node belong to its own ear. So, bridges aside, a pair is fatal just if it lies in one ear.
//! It loses the nodes between its two links, and then each later ear whose ends are both lost.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::{Damage, MOST_PAIRS, pairs_among};
use crate::math::network::{AdjacencyLists, LinkId, Network, NodeId};
use crate::math::trees::{Colour, Trees};

pub(super) fn fatal_count(trees: &Trees) -> u64 {
    trees.ears().map(|ear| pairs_among(ear.links.len() as u64)).sum()
}

/// The end nearer the root, then the other.
pub(super) fn bridge_ends(network: &Network, trees: &Trees, bridge: LinkId) -> [NodeId; 2] {
    let [a, b] = network.ends(bridge);
    if trees.link_into(Colour::Blue, b) == Some(bridge) { [a, b] } else { [b, a] }
}

/// Some nodes that depend on a stretch of one ear, and are lost just if all of that stretch is.
#[derive(Clone, Copy, Default)]
struct Load {
    /// The ear's index plus one; 0 stands for the root, which is never lost.
    carrier: u32,
    /// The stretch, as indices into the ear's nodes.
    first: u32,
    last: u32,
    nodes: u32,
}

/// The ears as a tree: each hangs from the last ear through which all routes to it pass.
struct Carriers {
    /// By carrier: it and all that it carries, as a load on its parent.
    loads: Vec<Load>,
    depths: Vec<u32>,
    /// Skew-binary jump pointers, which reach any ancestor in O(log n) steps.
    jumps: Vec<u32>,
}

impl Carriers {
    /// Adds an ear between two nodes, each given as a load.
    fn push(&mut self, [mut a, mut b]: [Load; 2]) {
        while a.carrier != b.carrier {
            if self.depths[a.carrier as usize] < self.depths[b.carrier as usize] {
                (a, b) = (b, a);
            }
            let (deep, other) = (a.carrier as usize, b.carrier as usize);
            let (jump, other_jump) = (self.jumps[deep], self.jumps[other]);
            // A jump must stay below the common carrier, since only a single step yields the stretch on it.
            if self.depths[jump as usize] > self.depths[other] {
                a.carrier = jump;
            } else if self.depths[deep] == self.depths[other] && jump != other_jump {
                (a.carrier, b.carrier) = (jump, other_jump);
            } else if self.depths[deep] == self.depths[other] {
                (a, b) = (self.loads[deep], self.loads[other]);
            } else {
                a = self.loads[deep];
            }
        }
        let parent = a.carrier as usize;
        let (once, twice) = (self.jumps[parent] as usize, self.jumps[self.jumps[parent] as usize]);
        let is_even = self.depths[parent] - self.depths[once] == self.depths[once] - self.depths[twice as usize];
        self.jumps.push(if is_even { twice } else { a.carrier });
        self.depths.push(self.depths[parent] + 1);
        self.loads.push(Load { first: a.first.min(b.first), last: a.last.max(b.last), nodes: 0, ..a });
    }
}

/// By ear: all that it carries.
fn loads(network: &Network, trees: &Trees) -> AdjacencyLists<Load> {
    let mut by_node = vec![Load::default(); network.node_count()];
    for (carrier, ear) in (1..).zip(trees.ears()) {
        for (at, node) in (1..).zip(ear.inner()) {
            by_node[node.index()] = Load { carrier, first: at, last: at, nodes: 1 };
        }
    }
    // A node beyond a bridge shares the fate of the node before it, which is higher on the ladder.
    for &node in trees.ladder() {
        if let Some(link) = trees.link_into(Colour::Blue, node)
            && trees.link_into(Colour::Red, node) == Some(link)
        {
            by_node[node.index()] = by_node[network.other_end(link, node).index()];
        }
    }
    let mut carriers = Carriers { loads: vec![Load::default()], depths: vec![0], jumps: vec![0] };
    for ear in trees.ears() {
        carriers.push([ear.blue_end(), ear.red_end()].map(|end| by_node[end.index()]));
    }
    let mut by_ear = carriers.loads;
    by_node.iter().for_each(|load| by_ear[load.carrier as usize].nodes += load.nodes);
    for carrier in (1..by_ear.len()).rev() {
        let load = by_ear[carrier];
        by_ear[load.carrier as usize].nodes += load.nodes;
    }
    AdjacencyLists::new(trees.qop(), || {
        by_node.iter().chain(&by_ear).filter_map(|&load| Some((load.carrier.checked_sub(1)? as usize, load)))
    })
}

pub(super) fn damage(network: &Network, trees: &Trees) -> Damage {
    let loads = loads(network, trees);
    let mut losses = vec![0.0; network.link_count()];
    let mut changes: Vec<i64> = Vec::new();
    for (ear, loads) in trees.ears().zip(loads.iter()) {
        changes.clear();
        changes.resize(ear.links.len(), 0);
        // A load is lost with any one link before its stretch and any one after.
        for load in loads {
            let (before, after) = (i64::from(load.first), ear.links.len() as i64 - i64::from(load.last));
            changes[0] += i64::from(load.nodes) * after;
            changes[load.first as usize] -= i64::from(load.nodes) * after;
            changes[load.last as usize] += i64::from(load.nodes) * before;
        }
        let mut loss = 0;
        for (link, change) in ear.links.iter().zip(&changes) {
            loss += change;
            losses[link.index()] = loss as f64;
        }
    }

    // Moving either link inward never loses more, so the search goes best first from each ear's end links.
    let pair = |ear: usize, from: u32, to: u32| {
        let between = loads[ear].iter().filter(|load| from < load.first && load.last <= to);
        (between.map(|load| load.nodes).sum::<u32>(), Reverse((ear, from, to)))
    };
    let last_link = |ear| trees.ear(ear).links.len() as u32 - 1;
    let mut open: BinaryHeap<_> = (0..trees.qop()).map(|ear| pair(ear, 0, last_link(ear))).collect();
    let mut worst = Vec::new();
    while worst.len() < MOST_PAIRS
        && let Some((lost, Reverse((ear, from, to)))) = open.pop()
    {
        worst.push(([from, to].map(|at| trees.ear(ear).links[at as usize]), lost as usize));
        if from + 1 < to {
            open.push(pair(ear, from, to - 1));
            open.extend((to == last_link(ear)).then(|| pair(ear, from + 1, to)));
        }
    }
    Damage { losses, worst }
}
