//! `best-cost-e` and `best-cost-v`: as few links as a local search finds. Any ears of those links will do.

use super::context::OptimiserContext;
use super::exchange;
use crate::math::algorithms::kernel::{Kernel, Parallels};
use crate::math::algorithms::{Algorithm, EventKind, Family, Goal, Line, Method, mfbg, reduced_cost_v};
use crate::math::network::{LinkId, NodeId};
use crate::math::search::{Part, Protection};
use crate::math::trace::{Observer, Silent};
use crate::math::trees::{Growth, grow};

pub(in crate::math::algorithms) static LINKS: Algorithm = Algorithm {
    id: "best-cost-e",
    name: "Fewest links found",
    source: "Earmark's link exchange",
    family: Family::Optimiser,
    goal: Goal::FewLinks,
    protection: Protection::Links,
    rule: "It first trades links for fewer while no bridge appears, and then takes ears from those that are left.",
    pseudocode: &[PSEUDOCODE],
    method: Method::ByPart(pick, pick),
};

pub(in crate::math::algorithms) static NODES: Algorithm = Algorithm {
    id: "best-cost-v",
    name: "Fewest links found, node-safe",
    protection: Protection::Nodes,
    rule: "It first trades links for fewer while no cut node appears, and then takes ears from those that are left.",
    ..LINKS
};

const PSEUDOCODE: &[Line] = &[
    (&[], "plan: start from Algorithm 4's links;"),
    (&[], "  swap k of them for k − 1 others"),
    (&[], "  whenever all stays redundant"),
    (&[EventKind::Found], "take an ear from the links left"),
    (&[EventKind::Join], "  colour it and give it voltages"),
];

fn pick<O: Observer>(part: &Part, trees: &mut Growth<O>) {
    if part.link_count() == part.node_count() {
        return mfbg::pick(part, trees);
    }
    let context = OptimiserContext::new(part, trees.network);
    let mut is_optimal = true;
    let mut choices: Vec<Vec<LinkId>> = Vec::new();
    for block in &context.blocks {
        let (links, meets_bound) = fewest_links(&context, block, part.protection);
        is_optimal &= meets_bound;
        choices.push(links);
    }
    if !is_optimal {
        context.try_rivals(part.protection, |block, ears| {
            if ears.iter().map(|ear| ear.links.len()).sum::<usize>() < choices[block].len() {
                choices[block] = ears.iter().flat_map(|ear| ear.links).copied().collect();
            }
        });
    }

    let mut chosen: Vec<LinkId> = choices.iter().flatten().map(|link| context.origins[link.index()]).collect();
    chosen.sort_unstable();
    mfbg::pick(&part.restricted(|link| chosen.binary_search(&link).is_ok(), &mut Silent), trees);
}

/// The fewest links found for one block, and whether that is proven to be the least.
pub(super) fn fewest_links(context: &OptimiserContext, block: &Part, protection: Protection) -> (Vec<LinkId>, bool) {
    let kernel = Kernel::of(block, Parallels::One);
    let network = &kernel.network;
    let bound = context.least_cost(&kernel);
    let used = grow(network, NodeId(0), Protection::Nodes, reduced_cost_v::pick, &mut Silent).used_links(network);
    let mut links: Vec<LinkId> = network.links().filter(|link| used[link.index()]).collect();
    // Going on from the node-safe result keeps `best-cost-e` from ever costing more than `best-cost-v`.
    links = exchange::fewest_links(network, links, Protection::Nodes, bound, context.budget(&kernel));
    if protection == Protection::Links {
        links = exchange::fewest_links(network, links, Protection::Links, bound, context.budget(&kernel) / 2);
    }
    (links.iter().flat_map(|&link| kernel.route(link)).copied().collect(), links.len() == bound)
}
