//! Algorithms 5 and 6, MaxBandE and MaxBandV: the widest bottleneck, in O(m log n) time.
//!
//! They bisect for the highest threshold at which the links that wide still form a redundant network,
//! and hand those links to a linear algorithm. The bisection is over the distinct bandwidths, since ties
//! are the usual case.

use super::{Algorithm, EventKind, Family, Goal, Line, Method, enhanced_qop, reduced_cost_e, reduced_cost_v};
use crate::math::search::{Part, Protection};
use crate::math::trace::{Event, Observer};
use crate::math::trees::Growth;

pub(super) static LINKS_FEW_EARS: Algorithm = Algorithm {
    id: "band-e",
    name: "Widest, few links",
    source: "Algorithm 5, MaxBandE, then Algorithm 3",
    family: Family::Paper,
    goal: Goal::Bandwidth,
    protection: Protection::Links,
    rule: "It drops as many narrow links as it can without making a bridge, then takes long ears.",
    pseudocode: &[BISECTION, reduced_cost_e::PSEUDOCODE],
    method: Method::ByPart(then_few_ears, then_few_ears),
};

pub(super) static LINKS_MANY_EARS: Algorithm = Algorithm {
    id: "band-e-qop",
    name: "Widest, many ears",
    source: "Algorithm 5, MaxBandE, then Algorithm 2",
    family: Family::Paper,
    goal: Goal::Bandwidth,
    protection: Protection::Links,
    rule: "It drops as many narrow links as it can without making a bridge, then takes short ears.",
    pseudocode: &[BISECTION, enhanced_qop::PSEUDOCODE],
    method: Method::ByPart(then_many_ears, then_many_ears),
};

pub(super) static NODES: Algorithm = Algorithm {
    id: "band-v",
    name: "Widest, node-safe",
    source: "Algorithm 6, MaxBandV",
    family: Family::Paper,
    goal: Goal::Bandwidth,
    protection: Protection::Nodes,
    rule: "It drops as many narrow links as it can without making a cut node, then takes long open ears.",
    pseudocode: &[BISECTION, reduced_cost_v::PSEUDOCODE],
    method: Method::ByPart(then_open_ears, then_open_ears),
};

const BISECTION: &[Line] = &[
    (&[], "try the middle bandwidth left:"),
    (&[EventKind::GuessHolds], "  still redundant? aim higher"),
    (&[EventKind::GuessFails], "  otherwise aim lower"),
    (&[EventKind::Narrow], "drop narrower links; search again"),
];

fn then_few_ears<O: Observer>(part: &Part, trees: &mut Growth<O>) {
    reduced_cost_e::pick(&widest(part, trees), trees);
}

fn then_many_ears<O: Observer>(part: &Part, trees: &mut Growth<O>) {
    enhanced_qop::pick(&widest(part, trees), trees);
}

fn then_open_ears<O: Observer>(part: &Part, trees: &mut Growth<O>) {
    reduced_cost_v::pick(&widest(part, trees), trees);
}

/// The part without the links that are narrower than its best bottleneck.
fn widest<O: Observer>(part: &Part, trees: &mut Growth<O>) -> Part {
    let network = trees.network;
    let mut widths: Vec<f64> = part.links().map(|(_, half_edge)| network.width(half_edge.link)).collect();
    widths.sort_unstable_by(f64::total_cmp);
    widths.dedup();

    // The first of the choices always holds, and nothing above the last does.
    let mut choices = &widths[..];
    while let &[low, .., high] = choices {
        let (lower, upper) = choices.split_at(choices.len() / 2);
        let threshold = upper[0];
        let flaw = part.flaw(|link| network.width(link) >= threshold);
        trees.report(|| Event::Guess { threshold, low, high, choices: choices.len() as u32, flaw });
        choices = if flaw.is_none() { upper } else { lower };
    }
    let threshold = choices[0];
    trees.report(|| Event::Narrow { threshold });
    part.restricted(|link| network.width(link) >= threshold, trees.observer)
}
