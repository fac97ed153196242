//! The ears of RFC 7811's MRT Lowpoint algorithm (section 5.5), in O(n + m) time.
//!
//! The RFC goes on to direct the other links and to compute each router's next half-edges. This does neither:
//! the ears are coloured by voltages, like every other algorithm's.

use super::{Algorithm, EventKind, Family, Goal, Line, Method};
use crate::math::network::HalfEdge;
use crate::math::search::{ENTRY, Local, Part, Protection};
use crate::math::trace::{Event, Observer, Reason};
use crate::math::trees::{Growth, Path};

pub(super) static ALGORITHM: Algorithm = Algorithm {
    id: "mrt-lowpoint",
    name: "Routers' ears",
    source: "RFC 7811, MRT Lowpoint",
    family: Family::Standard,
    goal: Goal::AnyTrees,
    protection: Protection::Nodes,
    rule: "It builds RFC 7811's ear decomposition, first to each child and then to each other neighbour, \
           and does not compute routers' next hops.",
    pseudocode: &[PSEUDOCODE],
    method: Method::ByPart(pick, pick),
};

const PSEUDOCODE: &[Line] = &[
    (&[EventKind::Take], "take each node x off the stack:"),
    (&[], "  from each child of x that is off the trees:"),
    (&[EventKind::Found], "    follow lowpoint parents: an ear"),
    (&[], "  from each other neighbour off the trees:"),
    (&[EventKind::FoundByNeighbour], "    follow search parents: an ear"),
    (&[EventKind::Join], "  colour each ear; give it voltages"),
    (&[EventKind::Put], "  stack its nodes, the first on top"),
];

fn pick<O: Observer>(part: &Part, trees: &mut Growth<O>) {
    let mut stack = vec![ENTRY];
    trees.report(|| Event::Push { node: part.global(ENTRY) });
    let mut ear = Path::default();

    while let Some(node) = stack.pop() {
        let from = part.global(node);
        trees.report(|| Event::Pop { node: from });
        let to_children = part.half_edges(node).iter().filter(|&&half_edge| part.is_to_child(node, half_edge));
        for &half_edge in to_children.chain(part.half_edges(node)) {
            if trees.has(half_edge.to) {
                continue;
            }
            ear.restart(node);
            ear.push(half_edge);
            if part.is_to_child(node, half_edge) {
                while !trees.has(ear.tip()) {
                    ear.push(lowpoint_parent(part, ear.tip()));
                }
                trees.add_ear(part, &ear, Reason::ChildOf { from });
            } else {
                trees.climb(part, &mut ear);
                trees.add_ear(part, &ear, Reason::NeighbourOf { from });
            }
            for &joined in ear.inner().iter().rev() {
                stack.push(joined);
                trees.report(|| Event::Push { node: part.global(joined) });
            }
        }
    }
}

/// The first half-edge that gave a node its lowpoint. The RFC never counts a second link to the search parent;
/// here it serves where nothing else does, in a part of two nodes.
fn lowpoint_parent(part: &Part, node: Local) -> HalfEdge<Local> {
    let lowpoint = part.lowpoint(node);
    let gives_lowpoint = |&half_edge: &HalfEdge<Local>| {
        if part.is_to_child(node, half_edge) {
            part.lowpoint(half_edge.to) == lowpoint
        } else {
            half_edge.to == lowpoint && part.is_back_edge_up(node, half_edge)
        }
    };
    let givers = part.half_edges(node).iter().copied().filter(gives_lowpoint);
    givers.min_by_key(|half_edge| half_edge.to == part.parent(node).to).expect("some hop gave the lowpoint")
}
