//! `best-length-e` and `best-length-v`: the least total length of links that a search finds. Any ears of those
//! links will do.

mod anneal;
mod block;
mod greedy;

use super::context::OptimiserContext;
use super::cost;
use crate::math::algorithms::{Algorithm, EventKind, Family, Goal, Line, Method};
use crate::math::network::LinkId;
use crate::math::search::{Part, Protection};
use crate::math::trace::{Observer, Reason};
use crate::math::trees::{Growth, Path};
use block::Block;

/// The budget for a whole network, in nodes and half-edges looked at: this much, and this much more for each node.
const BASE_WORK: u64 = 36_000_000;
const WORK_PER_NODE: u64 = 6_000;
/// A small block needs less: this, times its links, times the square of the number that it has to spare.
const WORK_PER_CHOICE: u64 = 200;

pub(in crate::math::algorithms) static LINKS: Algorithm = Algorithm {
    id: "best-length-e",
    name: "Least length found",
    source: "Earmark's annealing",
    family: Family::Optimiser,
    goal: Goal::LeastLength,
    protection: Protection::Links,
    rule: "It first trades links for shorter ones while no bridge appears, and then takes ears from those that are left.",
    pseudocode: &[PSEUDOCODE],
    method: Method::ByPart(pick, pick),
};

pub(in crate::math::algorithms) static NODES: Algorithm = Algorithm {
    id: "best-length-v",
    name: "Least length found, node-safe",
    protection: Protection::Nodes,
    rule: "It first trades links for shorter ones while no cut node appears, and then takes ears from those that are left.",
    ..LINKS
};

const PSEUDOCODE: &[Line] = &[
    (&[], "plan: add short links until redundant;"),
    (&[], "  swap some of them for others,"),
    (&[], "  and keep the shortest set seen"),
    (&[EventKind::Found], "take an ear from the links left"),
    (&[EventKind::Join], "  colour it and give it voltages"),
];

fn pick<O: Observer>(part: &Part, trees: &mut Growth<O>) {
    let context = OptimiserContext::new(part, trees.network);
    let lengths = context.lengths(trees.network);
    for block in &context.blocks {
        for ear in shortest_ears(&context, block, &lengths, part.protection) {
            trees.add_ear(part, &context.ear_in_part(block, &ear), Reason::Rule);
        }
    }
}

fn shortest_ears(context: &OptimiserContext, part: &Part, lengths: &[f64], protection: Protection) -> Vec<Path> {
    let block = Block::new(part, lengths);
    let (nodes, links) = (part.node_count() as u64, part.link_count() as u64);
    let spare = links - nodes;
    let mut best = block.ears_among(&greedy::shortest(&block), Protection::Nodes);
    if spare > 0 && nodes > 2 {
        let budget = (context.share(BASE_WORK, part) + WORK_PER_NODE * nodes)
            .min((WORK_PER_CHOICE * links).saturating_mul((spare + 2) * (spare + 2)));
        // Going on from the node-safe result keeps `best-length-e` from ever being longer than `best-length-v`.
        let stages = [(Protection::Nodes, budget), (Protection::Links, budget / 2)];
        for (protection, budget) in stages.into_iter().take(if protection == Protection::Links { 2 } else { 1 }) {
            let links: Vec<LinkId> = if block.has_equal_lengths() {
                block.links_for(cost::fewest_links(context, part, protection).0)
            } else {
                anneal::shortest_links(&block, block::links_of(&best), protection, budget)
            };
            let ears = block.ears_among(&links, protection);
            if block.length(&block::links_of(&ears)) < block.length(&block::links_of(&best)) {
                best = ears;
            }
        }
    }
    best.iter_mut().flat_map(|ear| &mut ear.links).for_each(|link| *link = block.origins[link.index()]);
    best
}
