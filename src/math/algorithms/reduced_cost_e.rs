//! Algorithm 3, ReducedCostE: few links under link protection, in O(n + m) time.
//!
//! It takes an ear only at a maximal back edge: one with no other way to the trees below it.
//! Here `node` is the paper's u, `below` its w, and `passed` its "visited".

use std::collections::VecDeque;

use super::{Algorithm, EventKind, Family, Goal, Line, Method};
use crate::math::network::HalfEdge;
use crate::math::search::{ENTRY, Part, Protection};
use crate::math::trace::{Event, Observer, Reason};
use crate::math::trees::{Growth, Path};

pub(super) static ALGORITHM: Algorithm = Algorithm {
    id: "cost-e",
    name: "Few links",
    source: "Algorithm 3, ReducedCostE",
    family: Family::Paper,
    goal: Goal::FewLinks,
    protection: Protection::Links,
    rule: "It takes an ear only at a back edge with no other way to the trees below it.",
    pseudocode: &[PSEUDOCODE],
    method: Method::ByPart(pick, pick),
};

pub(super) const PSEUDOCODE: &[Line] = &[
    (&[EventKind::Take], "take each node u off the queue:"),
    (&[], "  for each back edge down from u to a node w that is off the trees:"),
    (&[EventKind::NotMaximal], "    skip it unless it is maximal"),
    (&[EventKind::Found], "    ear: that edge, and the climb from w"),
    (&[EventKind::Join], "    colour it and give it voltages"),
    (&[EventKind::Put], "    queue its nodes"),
];

pub(super) fn pick<O: Observer>(part: &Part, trees: &mut Growth<O>) {
    // A node's children are looked at only once, which keeps the time linear.
    let mut passed = vec![false; part.node_count()];
    let mut queue = VecDeque::from([ENTRY]);
    trees.report(|| Event::Enqueue { node: part.global(ENTRY) });
    let mut ear = Path::default();

    while let Some(node) = queue.pop_front() {
        trees.report(|| Event::Dequeue { node: part.global(node) });
        for &half_edge in part.half_edges(node) {
            let HalfEdge { to: below, link } = half_edge;
            if trees.has(below) || passed[below.index()] || !part.is_back_edge_down(node, half_edge) {
                continue;
            }
            let mut children = part.half_edges(below).iter().filter(|&&half_edge| part.is_to_child(below, half_edge));
            if let Some(child) = children.find(|child| trees.has(part.lowpoint(child.to))) {
                passed[below.index()] = true;
                trees.report(|| Event::NotMaximal { node: part.global(below), link, child: part.global(child.to) });
                continue;
            }
            trees.ear_through(part, below, HalfEdge { to: node, link }, &mut ear);
            trees.add_ear(part, &ear, Reason::Maximal { node: part.global(below), link });
            for &joined in ear.inner() {
                queue.push_back(joined);
                trees.report(|| Event::Enqueue { node: part.global(joined) });
            }
        }
    }
}
