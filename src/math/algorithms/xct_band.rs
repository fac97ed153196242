//! Xue, Chen and Thulasiraman's algorithms for the widest bottleneck (2003), reconstructed as "an ear whose
//! narrowest link is widest", in O(m log n) time.
//!
//! One maximum spanning tree serves for all ears. Each spare link, one outside that tree, is the narrowest on
//! the cycle that it closes. The best ear is what is new of the widest such cycle that touches the trees: at a
//! node for link protection, along a link for node protection.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use petgraph::unionfind::UnionFind;

use super::{Algorithm, EventKind, Family, Goal, Line, Method};
use crate::math::network::{AdjacencyLists, HalfEdge, Network};
use crate::math::search::{ENTRY, Local, Part, Protection};
use crate::math::trace::{Observer, Reason};
use crate::math::trees::{Growth, Path};

pub(super) static LINKS: Algorithm = Algorithm {
    id: "xct-band-e",
    name: "Widest ear",
    source: "XCT for bandwidth, links, a reconstruction",
    family: Family::Reconstruction,
    goal: Goal::Bandwidth,
    protection: Protection::Links,
    rule: "It takes an ear whose narrowest link is as wide as any ear's.",
    pseudocode: &[PSEUDOCODE],
    method: Method::ByPart(pick, pick),
};

pub(super) static NODES: Algorithm = Algorithm {
    id: "xct-band-v",
    name: "Widest ear, node-safe",
    source: "XCT for bandwidth, nodes, a reconstruction",
    protection: Protection::Nodes,
    rule: "It takes an ear whose narrowest link is as wide as any ear's, and only the very first may be closed.",
    ..LINKS
};

const PSEUDOCODE: &[Line] = &[
    (&[], "find a widest spanning tree"),
    (&[], "while a node is off the trees:"),
    (&[EventKind::Found], "  widest other link that makes an ear"),
    (&[EventKind::Join], "  colour it and give it voltages"),
];

/// A link, as one end and the half-edge to the other.
type Span = (Local, HalfEdge<Local>);

fn pick<O: Observer>(part: &Part, trees: &mut Growth<O>) {
    let (skeleton, spares) = Skeleton::widest(part, trees.network);
    let summits = skeleton.summits(&spares);
    // By node: the spare links that may make an ear once it is on the trees.
    let unlocked = AdjacencyLists::new(part.node_count(), || {
        summits.iter().enumerate().flat_map(|(spare, &(summit, below))| {
            let keys = if part.protection == Protection::Links { [Some(summit), None] } else { below };
            keys.into_iter().flatten().map(move |key| (key.index(), Reverse(spare)))
        })
    });
    let mut offers: BinaryHeap<Reverse<usize>> = unlocked[ENTRY.index()].iter().copied().collect();
    // Under node protection, only this first ear may be closed.
    offers.extend(summits.iter().position(|&(summit, _)| summit == ENTRY).map(Reverse));

    let mut ear = Path::default();
    while let Some(Reverse(spare)) = offers.pop().filter(|_| !trees.is_complete()) {
        let (from, half_edge) = spares[spare];
        if trees.has(from) && trees.has(half_edge.to) {
            continue;
        }
        let climb = |ear: &mut Path| {
            while !trees.has(ear.tip()) {
                ear.push(skeleton.parents[ear.tip().index()]);
            }
        };
        ear.restart(from);
        climb(&mut ear);
        ear.reverse();
        ear.push(half_edge);
        climb(&mut ear);
        trees.add_ear(part, &ear, Reason::Rule);
        offers.extend(ear.inner().iter().flat_map(|node| &unlocked[node.index()]));
    }
}

/// A spanning tree of a part, hung from the entry.
struct Skeleton {
    parents: Vec<HalfEdge<Local>>,
    preorder: Vec<Local>,
}

impl Skeleton {
    /// Kruskal's algorithm. Also gives the spare links, from the widest down and in file order among equals.
    fn widest(part: &Part, network: &Network) -> (Self, Vec<Span>) {
        let mut links: Vec<(f64, Span)> = part.links().map(|span| (network.width(span.1.link), span)).collect();
        links.sort_unstable_by(|(a, first), (b, second)| b.total_cmp(a).then(first.1.link.cmp(&second.1.link)));
        let mut components = UnionFind::new(part.node_count());
        let (bones, spares): (Vec<Span>, Vec<Span>) = links
            .into_iter()
            .map(|(_, span)| span)
            .partition(|(from, half_edge)| components.union(from.0, half_edge.to.0));
        let half_edges = AdjacencyLists::new(part.node_count(), || {
            let both_ways = |&(from, half_edge): &Span| {
                [(from.index(), half_edge), (half_edge.to.index(), HalfEdge { to: from, ..half_edge })]
            };
            bones.iter().flat_map(both_ways)
        });

        let mut parents = vec![part.parent(ENTRY); part.node_count()];
        let (mut preorder, mut pending) = (Vec::new(), vec![ENTRY]);
        while let Some(node) = pending.pop() {
            preorder.push(node);
            let up = parents[node.index()].link;
            for half_edge in half_edges[node.index()].iter().filter(|half_edge| half_edge.link != up) {
                parents[half_edge.to.index()] = HalfEdge { to: node, link: half_edge.link };
                pending.push(half_edge.to);
            }
        }
        (Self { parents, preorder }, spares)
    }

    /// For each spare link: the highest node on its cycle, and that node's children on the cycle.
    fn summits(&self, spares: &[Span]) -> Vec<(Local, [Option<Local>; 2])> {
        let count = self.preorder.len();
        let mut numbers = vec![0; count];
        self.preorder.iter().enumerate().for_each(|(number, node)| numbers[node.index()] = number);
        let parent = |node: Local| self.parents[node.index()].to;
        let children =
            AdjacencyLists::new(count, || self.preorder[1..].iter().map(|&node| (parent(node).index(), node)));
        let by_later_end = AdjacencyLists::new(count, || {
            let ends = spares.iter().map(|(from, half_edge)| [numbers[from.index()], numbers[half_edge.to.index()]]);
            ends.enumerate().map(|(spare, [a, b])| (a.max(b), (spare, a.min(b))))
        });
        let last_up_to = |nodes: &[Local], number: usize| {
            nodes[..nodes.partition_point(|node| numbers[node.index()] <= number)].last().copied()
        };

        let mut summits = vec![(ENTRY, [None; 2]); spares.len()];
        let mut ancestors: Vec<Local> = Vec::new();
        for (later, &node) in self.preorder.iter().enumerate() {
            while ancestors.pop_if(|last| *last != parent(node)).is_some() {}
            ancestors.push(node);
            for &(spare, earlier) in &by_later_end[later] {
                let summit = last_up_to(&ancestors, earlier).unwrap_or(ENTRY);
                summits[spare] = (summit, [earlier, later].map(|end| last_up_to(&children[summit.index()], end)));
            }
        }
        summits
    }
}
