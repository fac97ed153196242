//! Algorithm 2, EnhancedQoP: many ears, in O(n + m) time.
//!
//! It takes an ear at the first back edge that offers one, so ears are short and many.
//! Here `node` is the paper's u, `half_edge.to` its w, and `queue` and `stack` its markedQ and markedS.

use std::collections::VecDeque;

use super::{Algorithm, EventKind, Family, Goal, Line, Method};
use crate::math::search::{ENTRY, Part, Protection};
use crate::math::trace::{Event, Observer, Reason};
use crate::math::trees::{Growth, Path};

pub(super) static ALGORITHM: Algorithm = Algorithm {
    id: "qop",
    name: "Many ears",
    source: "Algorithm 2, EnhancedQoP",
    family: Family::Paper,
    goal: Goal::ManyEars,
    protection: Protection::Links,
    rule: "It takes an ear at the first back edge that leads to the trees.",
    pseudocode: &[PSEUDOCODE],
    method: Method::ByPart(pick, pick),
};

pub(super) const PSEUDOCODE: &[Line] = &[
    (&[EventKind::Take], "take each node u off the queue:"),
    (&[], "  for each back edge down from u:"),
    (&[EventKind::Mark], "    climb from its lower end, and mark and stack the unmarked nodes"),
    (&[EventKind::Put], "    move the stack to the queue"),
    (&[], "  if u is off the trees, and a back edge goes up from u to the trees:"),
    (&[EventKind::Found], "    ear: that edge, and the climb from u"),
    (&[EventKind::Join], "    colour it and give it voltages"),
];

pub(super) fn pick<O: Observer>(part: &Part, trees: &mut Growth<O>) {
    let mut marked = vec![false; part.node_count()];
    marked[ENTRY.index()] = true;
    let mut queue = VecDeque::from([ENTRY]);
    trees.report(|| Event::Enqueue { node: part.global(ENTRY) });
    let (mut stack, mut ear) = (Vec::new(), Path::default());

    while let Some(node) = queue.pop_front() {
        trees.report(|| Event::Dequeue { node: part.global(node) });
        for &half_edge in part.half_edges(node) {
            if !marked[half_edge.to.index()] && part.is_back_edge_down(node, half_edge) {
                let mut below = half_edge.to;
                while !marked[below.index()] {
                    marked[below.index()] = true;
                    stack.push(below);
                    trees.report(|| Event::Mark { node: part.global(below), link: half_edge.link });
                    below = part.parent(below).to;
                }
                while let Some(highest) = stack.pop() {
                    queue.push_back(highest);
                    trees.report(|| Event::Enqueue { node: part.global(highest) });
                }
            } else if !trees.has(node) && trees.has(half_edge.to) && part.is_back_edge_up(node, half_edge) {
                trees.ear_through(part, node, half_edge, &mut ear);
                trees.add_ear(part, &ear, Reason::Acceptable { node: part.global(node), link: half_edge.link });
            }
        }
    }
}
