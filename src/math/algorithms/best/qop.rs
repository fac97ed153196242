//! `best-qop`: as many ears as a beam search finds.

use super::beam;
use super::context::OptimiserContext;
use crate::math::algorithms::kernel::{Kernel, Parallels, Walk};
use crate::math::algorithms::{Algorithm, EventKind, Family, Goal, Line, Method, mfbg};
use crate::math::network::HalfEdge;
use crate::math::search::{Local, Part, Protection};
use crate::math::trace::{Observer, Reason};
use crate::math::trees::{Growth, Path};

pub(in crate::math::algorithms) static ALGORITHM: Algorithm = Algorithm {
    id: "best-qop",
    name: "Most ears found",
    source: "Earmark's beam search",
    family: Family::Optimiser,
    goal: Goal::ManyEars,
    protection: Protection::Links,
    rule: "It plans ahead, spending a longer ear where that opens the way to the most ears of one node.",
    pseudocode: &[PSEUDOCODE],
    method: Method::ByPart(pick, pick),
};

const PSEUDOCODE: &[Line] = &[
    (&[], "plan: take every ear of one node;"),
    (&[], "  when stuck, try many longer ears"),
    (&[], "  and follow those that get furthest"),
    (&[EventKind::Found], "take the best plan's next ear"),
    (&[EventKind::Join], "  colour it and give it voltages"),
];

fn pick<O: Observer>(part: &Part, trees: &mut Growth<O>) {
    if part.link_count() == part.node_count() {
        return mfbg::pick(part, trees);
    }
    let context = OptimiserContext::new(part, trees.network);
    let mut is_optimal = true;
    let mut plans: Vec<Vec<Walk>> = Vec::new();
    for block in &context.blocks {
        let kernel = Kernel::of(block, Parallels::Two);
        let bound = context.most_ears(&kernel);
        let ears = beam::most_ears(&kernel.part, bound, context.budget(&kernel));
        is_optimal &= ears.len() == bound;
        plans.push(ears.iter().map(|ear| kernel.walk(ear)).collect());
    }
    if !is_optimal {
        context.try_rivals(Protection::Links, |block, ears| {
            if ears.len() > plans[block].len() {
                plans[block] = ears.iter().map(|ear| (ear.nodes[0], ear.links.to_vec())).collect();
            }
        });
    }

    let mut ear = Path::default();
    for (mut node, links) in plans.into_iter().flatten() {
        ear.restart(Local(node.0));
        for link in links {
            node = context.network.other_end(link, node);
            ear.push(HalfEdge { to: Local(node.0), link: context.origins[link.index()] });
        }
        trees.add_ear(part, &ear, Reason::Rule);
    }
}
