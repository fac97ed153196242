//! How many pairs of a router and a destination have a way round the failure of their first link.

use serde::{Deserialize, Serialize};

use super::gadag::Gadag;
use super::loop_free::LoopFree;
use super::table::{Repair, Table};
use crate::math::network::{Network, NodeId, Random};

/// Routers are tried until their number times the network's nodes and links comes to this: a few seconds' work.
const BUDGET: usize = 12_000_000;
const FEWEST_ROUTERS: usize = 4;

/// The protection that ears give, beside that of loop-free alternates.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Coverage {
    /// The pairs tried. If they are fewer than `total`, they are all the pairs of a random sample of routers.
    pub tried: u64,
    pub total: u64,
    /// The pairs with a loop-free alternate (RFC 5286).
    pub loop_free: u64,
    /// The pairs with an alternate for every primary link (RFC 7811). The others start over a bridge.
    pub ears: u64,
    /// Each router tried that has destinations with no loop-free alternate, and how many. The worst is first.
    pub unprotected: Vec<(NodeId, u32)>,
}

impl Coverage {
    /// Of the root's component. `progress` is told the share done.
    pub fn of(network: &Network, root: NodeId, seed: u64, progress: &mut dyn FnMut(f64)) -> Self {
        let most = BUDGET / (network.node_count() + network.link_count());
        Self::of_at_most(most.max(FEWEST_ROUTERS), network, root, seed, progress)
    }

    pub(super) fn of_at_most(
        most_routers: usize,
        network: &Network,
        root: NodeId,
        seed: u64,
        progress: &mut dyn FnMut(f64),
    ) -> Self {
        let gadag = Gadag::new(network, root);
        let mut routers: Vec<NodeId> = network.by_name().iter().copied().filter(|&node| gadag.contains(node)).collect();
        let count = routers.len() as u64;
        if routers.len() > most_routers {
            Random::new(seed).shuffle(&mut routers);
            routers.truncate(most_routers);
        }
        let mut coverage = Self { total: count * (count - 1), ..Self::default() };
        for (done, &router) in routers.iter().enumerate() {
            let table = Table::new(&gadag, router);
            let (loop_free, mut unprotected) = (LoopFree::new(&gadag, &table), 0);
            for route in table.routes() {
                coverage.tried += 1;
                coverage.ears += u64::from(route.alternates().all(|alternate| alternate.repair != Repair::None));
                coverage.loop_free += u64::from(loop_free.protects(route.destination));
                unprotected += u32::from(!loop_free.protects(route.destination));
            }
            coverage.unprotected.extend((unprotected > 0).then_some((router, unprotected)));
            progress((done + 1) as f64 / routers.len() as f64);
        }
        coverage.unprotected.sort_by_key(|&(_, destinations)| std::cmp::Reverse(destinations));
        coverage
    }
}
