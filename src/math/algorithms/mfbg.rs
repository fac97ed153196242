//! Médard, Finn, Barry and Gallager's scheme (1999), which allows any ear.
//!
//! This reconstruction takes the first that a plain depth-first search finds. That is O(nm) time at worst,
//! but the search seldom turns back, so it is usually linear.

use super::{Algorithm, EventKind, Family, Goal, Line, Method};
use crate::math::network::HalfEdge;
use crate::math::search::{Local, Part, Protection};
use crate::math::trace::{Observer, Reason};
use crate::math::trees::{Growth, Path};

pub(super) static LINKS: Algorithm = Algorithm {
    id: "mfbg-e",
    name: "Any ear",
    source: "MFBG-E, a reconstruction",
    family: Family::Reconstruction,
    goal: Goal::AnyTrees,
    protection: Protection::Links,
    rule: "It takes the first ear that a plain search from the trees finds.",
    pseudocode: &[PSEUDOCODE],
    method: Method::ByPart(pick, pick),
};

pub(super) static NODES: Algorithm = Algorithm {
    id: "mfbg-v",
    name: "Any ear, node-safe",
    source: "MFBG-V, a reconstruction",
    protection: Protection::Nodes,
    rule: "It takes the first ear that a plain search from the trees finds, and only the very first may be closed.",
    ..LINKS
};

const PSEUDOCODE: &[Line] = &[
    (&[], "for each link out of the trees:"),
    (&[], "  search on through new nodes"),
    (&[EventKind::Found], "  the first way back makes an ear"),
    (&[EventKind::Join], "  colour it and give it voltages"),
];

/// Can also finish a part that another algorithm began.
pub(super) fn pick<O: Observer>(part: &Part, trees: &mut Growth<O>) {
    let mut joined: Vec<Local> = part.nodes().filter(|&node| trees.has(node)).collect();
    // By node: how many nodes were on the trees during the last search that saw it.
    let mut seen = vec![0; part.node_count()];
    let (mut ear, mut untried) = (Path::default(), Vec::new());

    for turn in 0..part.node_count() {
        let start = joined[turn];
        for &first in part.half_edges(start) {
            if trees.has(first.to) {
                continue;
            }
            let may_close = part.protection == Protection::Links || joined.len() == 1;
            let is_way_back =
                |half_edge: HalfEdge<Local>| half_edge.link != first.link && (may_close || half_edge.to != start);
            ear.restart(start);
            untried.clear();
            let mut next = Some(first);
            loop {
                match next {
                    Some(half_edge) if trees.has(half_edge.to) && is_way_back(half_edge) => break ear.push(half_edge),
                    Some(half_edge) if trees.has(half_edge.to) || seen[half_edge.to.index()] == joined.len() => {}
                    Some(half_edge) => {
                        seen[half_edge.to.index()] = joined.len();
                        ear.push(half_edge);
                        untried.push(part.half_edges(half_edge.to).iter().copied());
                    }
                    None => {
                        untried.pop();
                        ear.nodes.pop();
                        ear.links.pop();
                    }
                }
                next = untried.last_mut().expect("a redundant part has a second way to the trees").next();
            }
            trees.add_ear(part, &ear, Reason::Rule);
            joined.extend(ear.inner());
        }
    }
}
