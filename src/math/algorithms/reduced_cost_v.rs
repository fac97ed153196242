//! Algorithm 4, ReducedCostV: few links under node protection, in O(n + m) time.
//!
//! An ear goes down the search tree for as long as it can still get back above its start, so only the
//! first is closed. Here `start` is the paper's u and `tip` its w; a node's first child is its tagged one.

use std::collections::VecDeque;

use super::{Algorithm, EventKind, Family, Goal, Line, Method};
use crate::math::network::{AdjacencyLists, HalfEdge};
use crate::math::search::{ENTRY, Local, Part, Protection};
use crate::math::trace::{Event, Observer, Reason};
use crate::math::trees::{Growth, Path};

pub(super) static ALGORITHM: Algorithm = Algorithm {
    id: "cost-v",
    name: "Few links, node-safe",
    source: "Algorithm 4, ReducedCostV",
    family: Family::Paper,
    goal: Goal::FewLinks,
    protection: Protection::Nodes,
    rule: "It runs each ear down the search tree for as long as it can still get back above its start.",
    pseudocode: &[PSEUDOCODE],
    method: Method::ByPart(pick, pick),
};

pub(super) const PSEUDOCODE: &[Line] = &[
    (&[EventKind::Take, EventKind::Put], "take each node u off the queue:"),
    (&[], "  from each child of u that is off the trees:"),
    (&[EventKind::Descend], "    go down to the child of least lowpoint, while that reaches above u"),
    (&[EventKind::Found], "    end with a back edge: an ear"),
    (&[EventKind::Join], "    colour it and give it voltages"),
];

pub(super) fn pick<O: Observer>(part: &Part, trees: &mut Growth<O>) {
    let children = children_by_lowpoint(part);
    let mut queue = VecDeque::from([ENTRY]);
    trees.report(|| Event::Enqueue { node: part.global(ENTRY) });
    let mut ear = Path::default();

    while let Some(start) = queue.pop_front() {
        trees.report(|| Event::Dequeue { node: part.global(start) });
        let gets_back = |node: &Local| part.lowpoint(*node) < start || part.lowpoint(*node) == ENTRY;
        for &child in &children[start.index()] {
            if trees.has(child) {
                continue;
            }
            ear.restart(start);
            let tagged_child = |node: &Local| children[node.index()].first().copied().filter(gets_back);
            for node in std::iter::successors(Some(child), tagged_child) {
                let link = part.parent(node).link;
                ear.push(HalfEdge { to: node, link });
                queue.push_back(node);
                trees.report(|| Event::Descend { node: part.global(node), link });
            }
            let tip = ear.tip();
            let &back_edge = part
                .half_edges(tip)
                .iter()
                .find(|&&half_edge| half_edge.to == part.lowpoint(tip) && part.is_back_edge_up(tip, half_edge))
                .expect("a lowpoint that no child gives comes from the node's own back edge");
            ear.push(back_edge);
            trees.add_ear(part, &ear, Reason::LowestReach { node: part.global(tip), link: back_edge.link });
        }
    }
}

/// Each node's children by lowpoint, then by number: two bucket sorts.
fn children_by_lowpoint(part: &Part) -> AdjacencyLists<Local> {
    let count = part.node_count();
    let sorted = AdjacencyLists::new(count, || part.nodes().skip(1).map(|node| (part.lowpoint(node).index(), node)));
    AdjacencyLists::new(count, || sorted.items().iter().map(|&node| (part.parent(node).to.index(), node)))
}
