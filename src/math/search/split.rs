//! Splits the root's component into bridges and protected parts.

use super::part::{ENTRY, Local, Member, Part};
use super::{Protection, Search};
use crate::math::network::{AdjacencyLists, HalfEdge, LinkId, NodeId};

const NO_PART: u32 = u32::MAX;

pub(crate) enum Piece {
    /// `link` is the only way from `from` on to `node`.
    Bridge {
        from: NodeId,
        node: NodeId,
        link: LinkId,
    },
    Part(Part),
}

/// A node's part and its number there. The entry of a block is seated in the block above, if any.
#[derive(Clone, Copy)]
struct Seat {
    part: u32,
    local: Local,
}

/// The parts are the 2-edge-connected components under link protection, and the blocks under node
/// protection. The search tree, cut down to a part, is that part's own search tree from its entry,
/// so one search serves them all.
pub(crate) struct Split<'a> {
    search: &'a Search,
    protection: Protection,
    /// By search number. Empty, as are the rest, if the whole component is one part.
    seats: Vec<Seat>,
    /// By part: the search number of its entry.
    entries: Vec<u32>,
    /// By part: the search numbers of its nodes, but for the entry.
    members: AdjacencyLists<u32>,
    /// By part. A hub can be the entry of very many blocks, so its half-edges are dealt out just once.
    entry_half_edges: AdjacencyLists<HalfEdge<Local>>,
}

impl<'a> Split<'a> {
    pub fn new(search: &'a Search, protection: Protection) -> Self {
        let count = search.visits.len();
        let starts_part = |number| protection == Protection::Nodes && search.starts_block(number);
        if (1..count).all(|number| !search.hangs_by_bridge(number) && (number == 1 || !starts_part(number))) {
            let (seats, entries, members, entry_half_edges) = Default::default();
            return Self { search, protection, seats, entries, members, entry_half_edges };
        }
        let mut seats = vec![Seat { part: NO_PART, local: ENTRY }; count];
        let (mut entries, mut sizes) = (Vec::new(), Vec::new());
        let mut is_entry = vec![false; count];
        for (number, visit) in search.visits.iter().enumerate().skip(1) {
            if search.hangs_by_bridge(number) {
                continue;
            }
            let parent = visit.parent.to as usize;
            let mut part = seats[parent].part;
            if part == NO_PART || starts_part(number) {
                part = entries.len() as u32;
                entries.push(visit.parent.to);
                is_entry[parent] = true;
                sizes.push(1);
                // Under link protection an entry has just this part, which its other children carry on.
                if protection == Protection::Links {
                    seats[parent].part = part;
                }
            }
            seats[number] = Seat { part, local: Local(sizes[part as usize]) };
            sizes[part as usize] += 1;
        }
        let members = AdjacencyLists::new(entries.len(), || {
            seats
                .iter()
                .zip(0..)
                .filter(|(seat, _)| seat.local != ENTRY)
                .map(|(seat, number)| (seat.part as usize, number))
        });
        let entry_half_edges = AdjacencyLists::new(entries.len(), || {
            let (seats, entries) = (&seats, &entries);
            (0..count as u32).filter(|&number| is_entry[number as usize]).flat_map(move |entry| {
                search.half_edges[entry as usize].iter().filter_map(move |half_edge| {
                    let Seat { part, local } = seats[half_edge.to.index()];
                    (entries.get(part as usize) == Some(&entry))
                        .then_some((part as usize, HalfEdge { to: local, link: half_edge.link }))
                })
            })
        });
        Self { search, protection, seats, entries, members, entry_half_edges }
    }

    /// The bridges and parts in search order, so each begins at a node of an earlier one, or at the root.
    pub fn pieces(&self) -> impl Iterator<Item = Piece> {
        let others =
            self.search.visits.iter().zip(&self.seats).enumerate().skip(1).filter_map(|(number, (visit, seat))| {
                if self.search.hangs_by_bridge(number) {
                    let from = self.search.visits[visit.parent.to as usize].node;
                    return Some(Piece::Bridge { from, node: visit.node, link: visit.parent.link });
                }
                (seat.local == Local(1)).then(|| Piece::Part(self.part(seat.part)))
            });
        self.whole().map(Piece::Part).into_iter().chain(others)
    }

    /// The parts alone.
    pub fn parts(&self) -> impl Iterator<Item = Part> {
        self.whole().into_iter().chain((0..self.entries.len() as u32).map(|part| self.part(part)))
    }

    fn whole(&self) -> Option<Part> {
        let is_one_part = self.seats.is_empty() && self.search.visits.len() > 1;
        is_one_part.then(|| Part::whole(self.search, self.protection, |node| node))
    }

    fn part(&self, part: u32) -> Part {
        let entry = self.entries[part as usize];
        let local = |number: u32| {
            let seat = self.seats[number as usize];
            if seat.part == part { Some(seat.local) } else { (number == entry).then_some(ENTRY) }
        };
        let numbers = &self.members[part as usize];
        let entry_half_edges = &self.entry_half_edges[part as usize];
        let most_hops = entry_half_edges.len()
            + numbers.iter().map(|&number| self.search.half_edges[number as usize].len()).sum::<usize>();
        let mut half_edges = AdjacencyLists::with_capacity(numbers.len() + 1, most_hops);
        let mut members = Vec::with_capacity(numbers.len() + 1);
        half_edges.push(entry_half_edges.iter().copied());
        members.push(Member::entry(self.search.visits[entry as usize].node));
        for &number in numbers {
            let (visit, all) = (self.search.visits[number as usize], self.search.half_edges[number as usize].iter());
            half_edges
                .push(all.filter_map(|half_edge| Some(HalfEdge { to: local(half_edge.to.0)?, link: half_edge.link })));
            members.push(Member {
                node: visit.node,
                parent: HalfEdge { to: local(visit.parent.to).unwrap_or(ENTRY), link: visit.parent.link },
                lowpoint: local(visit.lowpoint).unwrap_or(ENTRY),
            });
        }
        Part { protection: self.protection, members, half_edges: half_edges.into() }
    }
}
