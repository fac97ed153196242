//! One packet, sent from one router to another while some things are down.

use serde::{Deserialize, Serialize};

use super::gadag::Gadag;
use super::loop_free::LoopFree;
use super::shortest_paths::{ShortestPaths, Way};
use super::table::{Repair, Side, Table};
use super::walk::Hop;
use crate::math::failure::Failures;
use crate::math::network::{HalfEdge, NodeId};

/// A router finds its next hop down, and takes its alternate.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Turn {
    /// The hop that the router could not make.
    pub blocked: Hop,
    pub repair: Repair,
    /// The destination's proxy at that router, and its side.
    pub proxy: NodeId,
    pub side: Side,
    /// The side of the neighbour that could not be reached.
    pub neighbour_side: Side,
    /// The way on without ears: to the router's loop-free alternate, and then by that neighbour's shortest path.
    /// It is empty if there is no such alternate.
    pub loop_free: Vec<Hop>,
}

/// How a trip ends.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Fate {
    Delivered,
    /// The source itself has failed.
    NotSent,
    /// A packet changes colour only once, so a second failure can stop it although some route is left.
    Dropped {
        blocked: Hop,
        is_connected: bool,
    },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Trip {
    /// The source and the destination.
    pub ends: [NodeId; 2],
    /// The way that the packet takes when nothing has failed. Where paths tie, a router takes its first link.
    pub shortest: Vec<Hop>,
    pub taken: Vec<Hop>,
    /// Only the last can be onto a colour. Any before it are onto parallel links.
    pub turns: Vec<Turn>,
    pub fate: Fate,
}

impl Trip {
    /// Between two routers of the root's component. Only the neighbours of a failure know of it, and they cannot
    /// tell a failed node from a failed link.
    pub fn new(gadag: &Gadag, ends @ [from, to]: [NodeId; 2], failures: &Failures) -> Self {
        let mut paths = ShortestPaths::new(gadag);
        paths.search(to, Way::Any);
        let shortest = onward(&paths, next_hop(&paths, from));
        let mut trip = Self { ends, shortest, taken: Vec::new(), turns: Vec::new(), fate: Fate::NotSent };
        if !failures.nodes.contains(&from) {
            let is_up = |hop: HalfEdge| !failures.links.contains(&hop.link) && !failures.nodes.contains(&hop.to);
            trip.fate = match trip.forward(gadag, &paths, &is_up) {
                None => Fate::Delivered,
                Some(blocked) => Fate::Dropped { blocked, is_connected: are_connected(gadag, ends, &is_up) },
            };
        }
        trip
    }

    /// Returns the hop at which the packet is dropped, if it is.
    fn forward(&mut self, gadag: &Gadag, paths: &ShortestPaths, is_up: &dyn Fn(HalfEdge) -> bool) -> Option<Hop> {
        let destination = self.ends[1];
        for &hop in &self.shortest {
            let next = HalfEdge { to: hop.to, link: hop.link };
            if is_up(next) {
                self.taken.push(hop);
                continue;
            }
            let table = Table::new(gadag, hop.from);
            let Some(route) = table.route(destination) else { return Some(hop) };
            let alternate = route.alternate(next);
            let loop_free = LoopFree::new(gadag, &table).alternate(destination, hop.link);
            self.turns.push(Turn {
                blocked: hop,
                repair: alternate.repair,
                proxy: route.proxy(),
                side: route.side(),
                neighbour_side: table.route(hop.to).map_or(Side::Neither, |route| route.side()),
                loop_free: onward(paths, loop_free.map(|way| Hop::new(hop.from, way, None))),
            });
            if let Repair::Colour(colour) = alternate.repair {
                return gadag.walk(colour, hop.from, destination, is_up, &mut self.taken);
            }
            let Some(&parallel) = alternate.hops.iter().find(|&&other| is_up(other)) else { return Some(hop) };
            self.taken.push(Hop::new(hop.from, parallel, None));
        }
        None
    }
}

/// A router's first hop towards the node that `paths` were searched from.
fn next_hop(paths: &ShortestPaths, router: NodeId) -> Option<Hop> {
    paths.ways_back(router).next().map(|exit| Hop::new(router, exit.half_edge(), None))
}

/// A first hop, and the shortest path that follows it.
fn onward(paths: &ShortestPaths, first: Option<Hop>) -> Vec<Hop> {
    std::iter::successors(first, |hop| next_hop(paths, hop.to)).collect()
}

fn are_connected(gadag: &Gadag, [from, to]: [NodeId; 2], is_up: &dyn Fn(HalfEdge) -> bool) -> bool {
    let (mut is_reached, mut pending) = (vec![false; gadag.node_count()], vec![from]);
    while let Some(node) = pending.pop() {
        if !std::mem::replace(&mut is_reached[node.index()], true) {
            pending.extend(gadag.exits(node).iter().filter(|exit| is_up(exit.half_edge())).map(|exit| exit.to));
        }
    }
    is_reached[to.index()]
}
