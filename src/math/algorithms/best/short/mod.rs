//! `short-e` and `short-v`: the least sum of all nodes' blue and red route lengths that a search finds.
//!
//! No node can do better than its shortest pair of disjoint routes. So the nodes are taken in order of those
//! pairs, and each that is still off the trees gets the ear through it that gives it the shortest routes. A search
//! then varies that recipe.
//!
//! The voltage rule would fix every ear's direction, and often the longer way. Here an ear may run either way for
//! as long as earlier ears have not put its ends in order, and several ears may close at the root.

mod construction;
mod ear_search;
mod partial_order;
mod recipe;

use super::context::OptimiserContext;
use crate::math::algorithms::bounds::Pairs;
use crate::math::algorithms::{Algorithm, EventKind, Family, Goal, Line, Method};
use crate::math::search::{Local, Part, Protection};
use crate::math::trace::Observer;
use crate::math::trees::Growth;
use construction::Block;

/// The budget for a whole network, in nodes and half-edges looked at: this much for each node, within these limits.
const WORK_PER_NODE: u64 = 45_000;
const LEAST_WORK: u64 = 9_000_000;
const MOST_WORK: u64 = 45_000_000;
/// A search for one ear settles for the best so far after this much work, divided by the network's nodes.
const HORIZON_WORK: u64 = 20_000_000;
const LEAST_HORIZON: u64 = 200;

pub(in crate::math::algorithms) static LINKS: Algorithm = Algorithm {
    id: "short-e",
    name: "Shortest routes found",
    source: "Earmark's search from shortest pairs",
    family: Family::Optimiser,
    goal: Goal::ShortRoutes,
    protection: Protection::Links,
    rule: "It takes near nodes first, and gives each the ear that makes its two routes shortest.",
    pseudocode: &[PSEUDOCODE],
    method: Method::ByPart(pick, pick),
};

pub(in crate::math::algorithms) static NODES: Algorithm =
    Algorithm { id: "short-v", name: "Shortest routes found, node-safe", protection: Protection::Nodes, ..LINKS };

const PSEUDOCODE: &[Line] = &[
    (&[], "plan: sort nodes by shortest pair;"),
    (&[], "  give each its cheapest ear;"),
    (&[], "  vary this, and keep the best"),
    (&[EventKind::Found], "take the best plan's next ear"),
    (&[EventKind::Join], "  colour it the way that was planned"),
];

fn pick<O: Observer>(part: &Part, trees: &mut Growth<O>) {
    let context = OptimiserContext::new(part, trees.network);
    let lengths = context.lengths(trees.network);
    let horizon = (HORIZON_WORK / trees.network.node_count() as u64).max(LEAST_HORIZON);
    let work = (WORK_PER_NODE * trees.network.node_count() as u64).clamp(LEAST_WORK, MOST_WORK);
    for block in &context.blocks {
        let in_part = |node: Local| Local(block.global(node).0);
        // A node's routes are the start of the routes to all that lies behind it.
        let sizes: Vec<u32> = block.nodes().map(|node| trees.subtree_size(part.global(in_part(node)))).collect();
        let mut weights: Vec<f64> = sizes.iter().copied().map(f64::from).collect();
        for node in block.nodes().skip(1) {
            weights[block.parent(node).to.index()] -= f64::from(sizes[node.index()]);
        }
        let under = |protection| {
            let Pairs { distances, pairs } = Pairs::of(block, &lengths, protection);
            Block { part: block, protection, lengths: &lengths, weights: &weights, distances, pairs, horizon }
        };
        let budget = context.share(work, block);
        let (mut plan, recipe) = recipe::search(&under(Protection::Nodes), None, budget);
        // Starting from the node-safe plan keeps `short-e` from ever being worse than `short-v`.
        if part.protection == Protection::Links {
            let (other, _) = recipe::search(&under(Protection::Links), Some(recipe), budget);
            plan = if other.total < plan.total { other } else { plan };
        }
        let ears: Vec<_> = plan.ears.iter().map(|ear| context.ear_in_part(block, &ear.path)).collect();
        let rungs: Vec<Local> = plan.rungs.into_iter().map(in_part).collect();
        trees.add_planned_ears(part, &ears, &rungs);
    }
}
