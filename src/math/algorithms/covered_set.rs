//! The nodes that ears have taken so far, and the short ears that could come next, under link protection.

use std::collections::VecDeque;

use crate::math::network::{HalfEdge, LinkId};
use crate::math::search::{ENTRY, Local, Part};
use crate::math::trees::Path;

pub(super) struct CoveredSet<'a> {
    part: &'a Part,
    inside: Vec<bool>,
    /// By node: how many links it has to nodes inside.
    ties: Vec<u32>,
    /// The nodes inside, in the order taken.
    taken: Vec<Local>,
    /// Each node that got a tie while it was outside, with that first tie.
    touched: Vec<(Local, HalfEdge<Local>)>,
    /// The nodes that got a second tie. Each is an ear by itself.
    ready: VecDeque<Local>,
    routes: Vec<Route>,
    searches: u32,
    /// How many nodes and half-edges it has looked at.
    pub work: u64,
}

/// A shortest way from a node to the covered set.
#[derive(Clone, Copy, Default)]
struct Route {
    /// The search that found it. Older routes are void.
    search: u32,
    length: u32,
    first: HalfEdge<Local>,
    last: LinkId,
}

/// An ear: a half-edge between two nodes whose routes end in different links.
#[derive(Clone, Copy)]
pub(super) struct CandidateEar {
    /// How many nodes the ear brings.
    pub size: usize,
    from: Local,
    half_edge: HalfEdge<Local>,
}

/// A moment to go back to.
#[derive(Clone, Copy)]
pub(super) struct Checkpoint {
    pub taken: usize,
    pub touched: usize,
}

impl<'a> CoveredSet<'a> {
    /// The entry alone.
    pub fn new(part: &'a Part) -> Self {
        let count = part.node_count();
        let mut covered = Self {
            part,
            inside: vec![false; count],
            ties: vec![0; count],
            taken: Vec::new(),
            touched: Vec::new(),
            ready: VecDeque::new(),
            routes: vec![Route::default(); count],
            searches: 0,
            work: 0,
        };
        covered.take(&[ENTRY]);
        covered
    }

    pub fn taken(&self) -> &[Local] {
        &self.taken
    }

    pub fn has(&self, node: Local) -> bool {
        self.inside[node.index()]
    }

    /// Whether a node has a link to one inside.
    pub fn is_tied(&self, node: Local) -> bool {
        self.ties[node.index()] > 0
    }

    pub fn is_complete(&self) -> bool {
        self.taken.len() == self.part.node_count()
    }

    pub fn take(&mut self, nodes: &[Local]) {
        for &node in nodes {
            self.inside[node.index()] = true;
            self.taken.push(node);
            self.work += 1 + self.part.half_edges(node).len() as u64;
            for &HalfEdge { to, link } in self.part.half_edges(node) {
                self.ties[to.index()] += 1;
                match self.ties[to.index()] {
                    1 if !self.inside[to.index()] => self.touched.push((to, HalfEdge { to: node, link })),
                    2 => self.ready.push_back(to),
                    _ => {}
                }
            }
        }
    }

    /// Takes ears of one node until there are none.
    pub fn fill(&mut self) {
        while let Some(node) = self.next_ready() {
            self.take(&[node]);
        }
    }

    pub fn now(&self) -> Checkpoint {
        Checkpoint { taken: self.taken.len(), touched: self.touched.len() }
    }

    /// Gives up what was taken since a moment at which it was [filled](Self::fill).
    pub fn go_back(&mut self, checkpoint: Checkpoint) {
        self.touched.truncate(checkpoint.touched);
        for node in self.taken.drain(checkpoint.taken..) {
            self.inside[node.index()] = false;
            self.part.half_edges(node).iter().for_each(|half_edge| self.ties[half_edge.to.index()] -= 1);
        }
    }

    /// Sets `ear` to an ear of one node, if there is one, and takes it.
    pub fn take_single(&mut self, ear: &mut Path) -> bool {
        let Some(node) = self.next_ready() else { return false };
        ear.restart(node);
        for &tie in self.part.half_edges(node).iter().filter(|half_edge| self.inside[half_edge.to.index()]).take(2) {
            ear.reverse();
            ear.push(tie);
        }
        ear.reverse();
        self.take(&[node]);
        true
    }

    /// Sets `ear` to a shortest ear, if any node is left, and takes it.
    pub fn take_shortest(&mut self, ear: &mut Path) -> bool {
        if self.take_single(ear) {
            return true;
        }
        let Some(&candidate) = self.candidates(0, 1).first() else { return false };
        self.trace(candidate, ear);
        self.take(ear.inner());
        true
    }

    /// Up to `most` ears, the shortest first, none with over `slack` nodes more than that one.
    /// It searches breadth-first from a covered set that is [filled](Self::fill).
    pub fn candidates(&mut self, slack: usize, most: usize) -> Vec<CandidateEar> {
        self.searches += 1;
        let search = self.searches;
        let mut queue = Vec::new();
        self.work += self.touched.len() as u64;
        for &(node, first) in self.touched.iter().filter(|(node, _)| !self.inside[node.index()]) {
            self.routes[node.index()] = Route { search, length: 1, first, last: first.link };
            queue.push(node);
        }
        // By parity: a node's half-edges give ears of just two sizes, so each list comes out sorted.
        let mut found = [Vec::new(), Vec::new()];
        let (mut longest, mut next) = (usize::MAX, 0);
        while let Some(&from) = queue.get(next) {
            next += 1;
            let Route { length, last, .. } = self.routes[from.index()];
            if 2 * length as usize > longest || found[0].len() >= most {
                break;
            }
            self.work += 1 + self.part.half_edges(from).len() as u64;
            for &half_edge in self.part.half_edges(from).iter().filter(|half_edge| !self.inside[half_edge.to.index()]) {
                let other = &mut self.routes[half_edge.to.index()];
                if other.search != search {
                    *other =
                        Route { search, length: length + 1, first: HalfEdge { to: from, link: half_edge.link }, last };
                    queue.push(half_edge.to);
                } else if other.last != last && (length, from) < (other.length, half_edge.to) {
                    let size = (length + other.length) as usize;
                    longest = longest.min(size.saturating_add(slack));
                    found[size % 2].push(CandidateEar { size, from, half_edge });
                }
            }
        }
        let mut found = found.concat();
        found.retain(|candidate| candidate.size <= longest);
        found.sort_by_key(|candidate| candidate.size);
        found.truncate(most);
        found
    }

    /// Sets `ear` to one of the latest [`candidates`](Self::crossings).
    pub fn trace(&self, candidate: CandidateEar, ear: &mut Path) {
        let go_home = |ear: &mut Path| {
            while !self.inside[ear.tip().index()] {
                ear.push(self.routes[ear.tip().index()].first);
            }
        };
        ear.restart(candidate.from);
        go_home(ear);
        ear.reverse();
        ear.push(candidate.half_edge);
        go_home(ear);
    }

    fn next_ready(&mut self) -> Option<Local> {
        std::iter::from_fn(|| self.ready.pop_front()).find(|node| !self.inside[node.index()])
    }
}
