//! How many links it takes to give every node two.
//!
//! That is 2n less the most links that give no node over two. Letting half links count turns the latter into
//! a flow: every node sends two units to its neighbours and takes in two, at most one over each half-edge.

use crate::math::network::{LinkId, Network, NodeId};

const UNREACHED: u32 = u32::MAX;

/// A lower bound, for a network in which every node has two links or more.
pub(super) fn least_links(network: &Network) -> usize {
    let count = network.node_count();
    let mut flow = Flow { network, carried: vec![[false; 2]; network.link_count()], room: vec![2; 2 * count] };
    while flow.augment() {}
    let unsent: usize = flow.room[..count].iter().map(|&room| usize::from(room)).sum();
    count + unsent.div_ceil(2)
}

/// Node `v` is the sender `v` and the receiver `n + v`.
struct Flow<'a> {
    network: &'a Network,
    /// By link: whether it carries a unit to a later node, and to an earlier one.
    carried: Vec<[bool; 2]>,
    room: Vec<u8>,
}

/// A way to send a unit, or to take one back.
#[derive(Clone, Copy)]
struct Arc {
    to: usize,
    link: LinkId,
    direction: usize,
}

impl Flow<'_> {
    /// The open arcs out of a sender or receiver, from its half-edge `skip` on, each with its half-edge's place.
    fn arcs(&self, from: usize, skip: usize) -> impl Iterator<Item = (usize, Arc)> {
        let count = self.network.node_count();
        let (node, is_receiver) = (NodeId::new(from % count), from >= count);
        (skip..).zip(&self.network.half_edges(node)[skip..]).filter_map(move |(place, half_edge)| {
            let direction = usize::from((half_edge.to < node) != is_receiver);
            let to = half_edge.to.index() + if is_receiver { 0 } else { count };
            (self.carried[half_edge.link.index()][direction] == is_receiver)
                .then_some((place, Arc { to, link: half_edge.link, direction }))
        })
    }

    /// One phase of Dinic's algorithm. Returns whether it sent anything.
    fn augment(&mut self) -> bool {
        let count = self.network.node_count();
        let mut queue: Vec<usize> = (0..count).filter(|&sender| self.room[sender] > 0).collect();
        let senders = queue.len();
        let mut levels = vec![UNREACHED; 2 * count];
        queue.iter().for_each(|&sender| levels[sender] = 0);
        let mut next = 0;
        while let Some(&from) = queue.get(next) {
            next += 1;
            for (_, Arc { to, .. }) in self.arcs(from, 0) {
                if levels[to] == UNREACHED {
                    levels[to] = levels[from] + 1;
                    queue.push(to);
                }
            }
        }

        let mut tried = vec![0; 2 * count];
        let (mut path, mut has_sent) = (Vec::<Arc>::new(), false);
        for &sender in &queue[..senders] {
            while self.room[sender] > 0 {
                let tip = path.last().map_or(sender, |arc| arc.to);
                if tip >= count && self.room[tip] > 0 {
                    path.drain(..).for_each(|arc| self.carried[arc.link.index()][arc.direction] ^= true);
                    self.room[sender] -= 1;
                    self.room[tip] -= 1;
                    has_sent = true;
                } else if let Some((place, arc)) =
                    self.arcs(tip, tried[tip]).find(|(_, arc)| levels[arc.to] == levels[tip] + 1)
                {
                    tried[tip] = place + 1;
                    path.push(arc);
                } else {
                    levels[tip] = UNREACHED - 1;
                    if path.pop().is_none() {
                        break;
                    }
                }
            }
        }
        has_sent
    }
}
