//! Xue, Chen and Thulasiraman's heuristics for few links (2003), reconstructed as "the longest ear that a
//! fresh depth-first search from each tree node finds". That is O(n²m) time at worst.
//!
//! The nodes off the trees fall into connected pockets. An ear changes only its own pocket, so the others'
//! longest ears are kept, and searches that enter a pocket at the same node are run once.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::{Algorithm, EventKind, Family, Goal, Line, Method, mfbg};
use crate::math::network::{AdjacencyLists, HalfEdge};
use crate::math::search::{Local, Part, Protection};
use crate::math::trace::{Observer, Reason};
use crate::math::trees::{Growth, Path};

pub(super) static LINKS: Algorithm = Algorithm {
    id: "xct-cost-e",
    name: "Long ear",
    source: "XCT-CostE, a reconstruction",
    family: Family::Reconstruction,
    goal: Goal::FewLinks,
    protection: Protection::Links,
    rule: "It takes the longest ear that a fresh depth-first search from each node on the trees finds.",
    pseudocode: &[PSEUDOCODE],
    method: Method::ByPart(pick, pick),
};

pub(super) static NODES: Algorithm = Algorithm {
    id: "xct-cost-v",
    name: "Long ear, node-safe",
    source: "XCT-CostV, a reconstruction",
    protection: Protection::Nodes,
    rule: "It takes the longest ear that a fresh depth-first search from each node on the trees finds, \
           and only the very first may be closed.",
    ..LINKS
};

const PSEUDOCODE: &[Line] = &[
    (&[], "while a node is off the trees:"),
    (&[], "  from each node on them:"),
    (&[], "    search new nodes depth-first"),
    (&[EventKind::Found], "  the deepest way back makes an ear"),
    (&[EventKind::Join], "  colour it and give it voltages"),
];

fn pick<O: Observer>(part: &Part, trees: &mut Growth<O>) {
    pick_within(part, trees, u64::MAX);
}

/// Follows the rule until it has looked at `allowance` half-edges, and takes any ears from then on.
pub(super) fn pick_within<O: Observer>(part: &Part, trees: &mut Growth<O>, mut allowance: u64) {
    let mut pockets = Pockets::new(part);
    // Each pocket's longest ear and its nodes. The last entry is the longest, and the oldest of those.
    let mut offers = BTreeMap::new();
    let mut loose: Vec<Local> = part.nodes().collect();
    let mut may_close = true;
    loop {
        let before = pockets.count;
        for node in loose {
            if !trees.has(node) && pockets.seats[node.index()].pocket <= before {
                let pocket = pockets.around(node, |node| trees.has(node));
                let Some(ear) = pocket.longest_ear(may_close, &mut allowance) else { return mfbg::pick(part, trees) };
                offers.insert((ear.links.len(), Reverse(pockets.count)), (ear, pocket.nodes));
            }
        }
        let Some((_, (ear, nodes))) = offers.pop_last() else { return };
        trees.add_ear(part, &ear, Reason::Rule);
        loose = nodes;
        may_close = part.protection == Protection::Links;
    }
}

struct Pockets<'a> {
    part: &'a Part,
    /// By node: its half-edges, each with the place that the reverse half-edge has in the neighbour's list.
    inbound: AdjacencyLists<(HalfEdge<Local>, u32)>,
    seats: Vec<Seat>,
    count: u32,
}

/// For a node off the trees: its latest pocket, and its number there. For one on the trees: the latest
/// pocket beside it, and the place in its list of the first half-edge into that pocket.
#[derive(Clone, Copy, Default)]
struct Seat {
    pocket: u32,
    place: u32,
}

/// A connected set of nodes off the trees. Its lists go by a node's place in `nodes`.
struct Pocket {
    nodes: Vec<Local>,
    half_edges: AdjacencyLists<HalfEdge<u32>>,
    /// The half-edges onto the trees.
    exits: AdjacencyLists<HalfEdge<Local>>,
    /// The exits by which a search from the trees comes in.
    doors: AdjacencyLists<HalfEdge<Local>>,
}

impl<'a> Pockets<'a> {
    fn new(part: &'a Part) -> Self {
        let inbound = AdjacencyLists::new(part.node_count(), || {
            part.nodes().flat_map(|to| {
                (0..).zip(part.half_edges(to)).map(move |(place, half_edge)| {
                    (half_edge.to.index(), (HalfEdge { to, link: half_edge.link }, place))
                })
            })
        });
        Self { part, inbound, seats: vec![Seat::default(); part.node_count()], count: 0 }
    }

    fn around(&mut self, node: Local, is_on_trees: impl Fn(Local) -> bool) -> Pocket {
        self.count += 1;
        let pocket = self.count;
        self.seats[node.index()] = Seat { pocket, place: 0 };
        let (mut nodes, mut next) = (vec![node], 0);
        while let Some(&node) = nodes.get(next) {
            next += 1;
            for &(HalfEdge { to, .. }, place) in &self.inbound[node.index()] {
                let seat = &mut self.seats[to.index()];
                if is_on_trees(to) {
                    *seat = Seat { pocket, place: if seat.pocket == pocket { seat.place.min(place) } else { place } };
                } else if seat.pocket != pocket {
                    *seat = Seat { pocket, place: nodes.len() as u32 };
                    nodes.push(to);
                }
            }
        }
        let (mut half_edges, mut exits, mut doors) =
            (AdjacencyLists::default(), AdjacencyLists::default(), AdjacencyLists::default());
        let place_of = |node: Local| self.seats[node.index()].place;
        for &node in &nodes {
            let all = self.part.half_edges(node).iter().copied();
            half_edges.push(
                all.clone()
                    .filter(|half_edge| !is_on_trees(half_edge.to))
                    .map(|half_edge| HalfEdge { to: place_of(half_edge.to), link: half_edge.link }),
            );
            exits.push(all.filter(|half_edge| is_on_trees(half_edge.to)));
            let inbound = self.inbound[node.index()].iter();
            doors.push(
                inbound
                    .filter(|(half_edge, place)| is_on_trees(half_edge.to) && place_of(half_edge.to) == *place)
                    .map(|door| door.0),
            );
        }
        Pocket { nodes, half_edges, exits, doors }
    }
}

impl Pocket {
    /// `None` if the allowance runs out.
    fn longest_ear(&self, may_close: bool, allowance: &mut u64) -> Option<Path> {
        let make_an_ear =
            |a: HalfEdge<Local>, b: HalfEdge<Local>| if may_close { a.link != b.link } else { a.to != b.to };
        let size = self.nodes.len();
        let search_work = (size + self.half_edges.items().len()) as u64;
        // Finding the pocket took about four times as long as a search of it and its exits.
        *allowance = allowance.checked_sub(4 * (search_work + self.exits.items().len() as u64))?;
        let mut ear = Path::default();
        // By node: its depth, from 1 once it is seen, and the half-edge up.
        let mut tree = vec![(0, HalfEdge::default()); size];
        let mut path = Vec::new();
        for start in (0..size).filter(|&start| !self.doors[start].is_empty()) {
            // The deepest exit, and the deepest that makes an ear with that one. One of them suits any door.
            let mut deepest: [Option<(usize, usize, HalfEdge<Local>)>; 2] = [None; 2];
            tree.fill((0, HalfEdge::default()));
            let mut step = Some((start, HalfEdge::default()));
            while step.is_some() || !path.is_empty() {
                if let Some((node, up)) = step {
                    path.push((node as u32, self.half_edges[node].iter()));
                    tree[node] = (path.len(), up);
                    for &exit in &self.exits[node] {
                        let is_deeper = |rival: Option<(usize, _, _)>| rival.is_none_or(|rival| path.len() > rival.0);
                        let differs = deepest[0].is_none_or(|first| make_an_ear(first.2, exit));
                        if is_deeper(deepest[0]) {
                            deepest = [Some((path.len(), node, exit)), deepest[usize::from(!differs)]];
                        } else if !is_deeper(deepest[1]) {
                            break;
                        } else if differs {
                            deepest[1] = Some((path.len(), node, exit));
                        }
                    }
                }
                step = path.last_mut().and_then(|(node, untried)| {
                    let half_edge = untried.find(|half_edge| tree[half_edge.to as usize].0 == 0)?;
                    Some((half_edge.to as usize, HalfEdge { to: *node, link: half_edge.link }))
                });
                if step.is_none() {
                    path.pop();
                }
            }
            for &door in &self.doors[start] {
                let suited = deepest.into_iter().flatten().find(|&(_, _, exit)| make_an_ear(door, exit));
                let Some((depth, mut node, exit)) = suited.filter(|found| found.0 >= ear.links.len()) else { continue };
                ear.restart(exit.to);
                ear.push(HalfEdge { to: self.nodes[node], link: exit.link });
                for _ in 1..depth {
                    let up = tree[node].1;
                    node = up.to as usize;
                    ear.push(HalfEdge { to: self.nodes[node], link: up.link });
                }
                ear.push(door);
                ear.reverse();
            }
            *allowance = allowance.checked_sub(search_work)?;
            if ear.inner().len() == size {
                break;
            }
        }
        Some(ear)
    }
}
