//! The way that a packet of one colour takes.
//!
//! Making the table of each router on the way would cost three searches a hop. Searching back from where the
//! packet leaves each block gives the same next hops, for four searches a block.

use hashbrown::HashMap;
use serde::{Deserialize, Serialize};

use super::gadag::Gadag;
use super::shortest_paths::{ShortestPaths, Way};
use crate::math::network::{HalfEdge, LinkId, NodeId};
use crate::math::trees::Colour;

/// One step of a packet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Hop {
    pub from: NodeId,
    pub link: LinkId,
    pub to: NodeId,
    /// `None` while the packet follows shortest paths.
    pub colour: Option<Colour>,
}

impl Hop {
    pub(super) fn new(from: NodeId, HalfEdge { to, link }: HalfEdge, colour: Option<Colour>) -> Self {
        Self { from, link, to, colour }
    }
}

impl Gadag {
    /// The blue or red route between two routers, when nothing has failed.
    pub fn coloured_route(&self, colour: Colour, from: NodeId, to: NodeId) -> Vec<Hop> {
        let mut hops = Vec::new();
        self.walk(colour, from, to, &|_| true, &mut hops);
        hops
    }

    /// Adds a packet's hops to `hops`. Each router takes the first of its next hops that is up. If none is, the
    /// packet goes no further, and that router's first next hop is returned.
    pub(super) fn walk(
        &self,
        colour: Colour,
        from: NodeId,
        to: NodeId,
        is_up: &dyn Fn(HalfEdge) -> bool,
        hops: &mut Vec<Hop>,
    ) -> Option<Hop> {
        let (way, mut at) = (Way::of(colour), from);
        let mut searches = [(); 4].map(|()| ShortestPaths::new(self));
        for target in self.waypoints(from, to) {
            let local_root = if self.local_root(target) == at { at } else { self.local_root(at) };
            let [straight, opposite, round, back] = &mut searches;
            straight.search(target, way.reversed());
            if !straight.reaches(at) {
                opposite.search(target, way);
                round.search(local_root, way.reversed());
                back.search(local_root, way);
            }
            while at != target {
                // The colour's own way leads to the target, or round through the local root if the target lies
                // the other way. From a router that is on neither side of the target, the packet backs off first.
                let paths: &ShortestPaths = match (straight.reaches(at), opposite.reaches(at)) {
                    (true, _) => straight,
                    (false, true) => round,
                    (false, false) => back,
                };
                let next_hops = || paths.ways_back(at).map(|exit| exit.half_edge());
                let hop = |next| Hop::new(at, next, Some(colour));
                let Some(next) = next_hops().find(|&next| is_up(next)) else { return next_hops().next().map(hop) };
                hops.push(hop(next));
                at = next.to;
            }
        }
        None
    }

    /// The cut nodes that every route between two routers passes, in order, and then the destination.
    fn waypoints(&self, from: NodeId, to: NodeId) -> Vec<NodeId> {
        let chain = |node| {
            std::iter::successors(Some(node), |&node| Some(self.local_root(node)).filter(|&above| above != node))
        };
        let descent: Vec<NodeId> = chain(to).collect();
        let places: HashMap<u32, usize> = descent.iter().map(|&node| self.block(node)).zip(0..).collect();
        let mut waypoints = Vec::new();
        // Both chains end in the root's block.
        for node in chain(from) {
            waypoints.push(node);
            if let Some(&place) = places.get(&self.block(node)) {
                waypoints.extend(descent[..=place].iter().rev());
                break;
            }
        }
        waypoints.dedup();
        waypoints.split_off(1)
    }
}
