//! All that is worked out to show one packet and one router's table.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::math::failure::Failures;
use crate::math::network::{LinkId, Network, NodeId};
use crate::math::routes::{Gadag, Hop, LoopFree, Table, Trip};
use crate::math::trees::Colour;

/// What the user has asked about. It can be sent to a worker.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Question {
    pub network: Arc<Network>,
    pub root: NodeId,
    /// The packet's source and destination, as far as they have been picked.
    pub ends: [Option<NodeId>; 2],
    /// Whose table to show. By default, that of the router that turns the packet, or else the source's.
    pub router: Option<NodeId>,
    failed_links: Vec<LinkId>,
    failed_nodes: Vec<NodeId>,
}

/// The answer to a [`Question`]. It takes a few runs of Dijkstra's search.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Findings {
    /// The routers in the order of the arrows, and each arrow as the node that it leaves and its link.
    pub order: Vec<NodeId>,
    pub arrows: Vec<(NodeId, LinkId)>,
    /// `None` until the ends are two different routers.
    pub trip: Option<Trip>,
    /// By colour: the route between the ends when nothing has failed.
    pub coloured: [Vec<Hop>; 2],
    pub table: Option<(Table, LoopFree)>,
}

impl Question {
    /// About no router in particular.
    pub fn new(network: &Arc<Network>, root: NodeId, ends: [Option<NodeId>; 2], failures: &Failures) -> Self {
        let (failed_links, failed_nodes) =
            (failures.links.iter().copied().collect(), failures.nodes.iter().copied().collect());
        Self { network: network.clone(), root, ends, router: None, failed_links, failed_nodes }
    }

    pub fn failures(&self) -> Failures {
        Failures {
            nodes: self.failed_nodes.iter().copied().collect(),
            ..Failures::of_links(self.failed_links.iter().copied())
        }
    }

    pub fn answer(&self) -> Findings {
        let gadag = Gadag::new(&self.network, self.root);
        let is_router = |node: &NodeId| node.index() < self.network.node_count() && gadag.contains(*node);
        let [from, to] = self.ends.map(|end| end.filter(is_router));
        let ends = from.zip(to).filter(|(from, to)| from != to);
        let trip = ends.map(|ends| Trip::new(&gadag, ends.into(), &self.failures()));
        let turning = trip.as_ref().and_then(|trip| trip.turns.last()).map(|turn| turn.blocked.from);
        let table = self.router.filter(is_router).or(turning).or(from).map(|router| Table::new(&gadag, router));
        Findings {
            order: gadag.order().to_vec(),
            arrows: gadag.arrows().collect(),
            coloured: Colour::BOTH
                .map(|colour| ends.map_or(Vec::new(), |(from, to)| gadag.coloured_route(colour, from, to))),
            table: table
                .map(|table| (LoopFree::new(&gadag, &table), table))
                .map(|(loop_free, table)| (table, loop_free)),
            trip,
        }
    }
}

impl Findings {
    /// Whether the packet passes a node between its ends, or would if nothing had failed.
    pub fn passes(&self, node: NodeId) -> bool {
        let passes = |trip: &Trip| {
            !trip.ends.contains(&node) && trip.shortest.iter().chain(&trip.taken).any(|hop| hop.to == node)
        };
        self.trip.as_ref().is_some_and(passes)
    }

    /// The destinations for which the router on show has no loop-free alternate.
    pub fn unprotected(&self) -> Vec<NodeId> {
        let Some((table, loop_free)) = &self.table else { return Vec::new() };
        table.routes().map(|route| route.destination).filter(|&node| !loop_free.protects(node)).collect()
    }
}
