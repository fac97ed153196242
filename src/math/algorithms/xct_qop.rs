//! Xue, Chen and Thulasiraman's heuristic for many ears (2003), reconstructed as "a shortest ear".
//!
//! An ear of one node is found by counting. A longer one takes a breadth-first search, so O(nm) time at worst.

use super::covered_set::CoveredSet;
use super::{Algorithm, EventKind, Family, Goal, Line, Method};
use crate::math::search::{Part, Protection};
use crate::math::trace::{Observer, Reason};
use crate::math::trees::{Growth, Path};

pub(super) static ALGORITHM: Algorithm = Algorithm {
    id: "xct-qop",
    name: "Shortest ear",
    source: "XCT-QoP, a reconstruction",
    family: Family::Reconstruction,
    goal: Goal::ManyEars,
    protection: Protection::Links,
    rule: "It takes an ear with as few new nodes as any.",
    pseudocode: &[PSEUDOCODE],
    method: Method::ByPart(pick, pick),
};

const PSEUDOCODE: &[Line] = &[
    (&[], "while a node is off the trees:"),
    (&[], "  search outward from the trees"),
    (&[EventKind::Found], "  where two routes first meet: an ear"),
    (&[EventKind::Join], "  colour it and give it voltages"),
];

fn pick<O: Observer>(part: &Part, trees: &mut Growth<O>) {
    let (mut covered, mut ear) = (CoveredSet::new(part), Path::default());
    while !trees.is_complete() && covered.take_shortest(&mut ear) {
        trees.add_ear(part, &ear, Reason::Rule);
    }
}
