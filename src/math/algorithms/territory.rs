//! The nodes that ears have taken so far, and the short ears that could come next, under link protection.

use std::collections::VecDeque;

use crate::math::network::{Hop, LinkId};
use crate::math::search::{ENTRY, Local, Part};
use crate::math::trees::Path;

pub(super) struct Territory<'a> {
    part: &'a Part,
    inside: Vec<bool>,
    /// By node: how many links it has to nodes inside.
    ties: Vec<u32>,
    /// The nodes inside, in the order taken.
    taken: Vec<Local>,
    /// Each node that got a tie while it was outside, with that first tie.
    touched: Vec<(Local, Hop<Local>)>,
    /// The nodes that got a second tie. Each is an ear by itself.
    ready: VecDeque<Local>,
    routes: Vec<Route>,
    searches: u32,
    /// How many nodes and hops it has looked at.
    pub work: u64,
}

/// A shortest way from a node to the territory.
#[derive(Clone, Copy, Default)]
struct Route {
    /// The search that found it. Older routes are void.
    search: u32,
    length: u32,
    first: Hop<Local>,
    last: LinkId,
}

/// An ear: a hop between two nodes whose routes end in different links.
#[derive(Clone, Copy)]
pub(super) struct Crossing {
    /// How many nodes the ear brings.
    pub size: usize,
    from: Local,
    hop: Hop<Local>,
}

/// A moment to go back to.
#[derive(Clone, Copy)]
pub(super) struct Moment {
    pub taken: usize,
    pub touched: usize,
}

impl<'a> Territory<'a> {
    /// The entry alone.
    pub fn new(part: &'a Part) -> Self {
        let count = part.node_count();
        let mut territory = Self {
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
        territory.take(&[ENTRY]);
        territory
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
            self.work += 1 + self.part.hops(node).len() as u64;
            for &Hop { to, link } in self.part.hops(node) {
                self.ties[to.index()] += 1;
                match self.ties[to.index()] {
                    1 if !self.inside[to.index()] => self.touched.push((to, Hop { to: node, link })),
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

    pub fn now(&self) -> Moment {
        Moment { taken: self.taken.len(), touched: self.touched.len() }
    }

    /// Gives up what was taken since a moment at which it was [filled](Self::fill).
    pub fn go_back(&mut self, moment: Moment) {
        self.touched.truncate(moment.touched);
        for node in self.taken.drain(moment.taken..) {
            self.inside[node.index()] = false;
            self.part.hops(node).iter().for_each(|hop| self.ties[hop.to.index()] -= 1);
        }
    }

    /// Sets `ear` to an ear of one node, if there is one, and takes it.
    pub fn take_single(&mut self, ear: &mut Path) -> bool {
        let Some(node) = self.next_ready() else { return false };
        ear.restart(node);
        for &tie in self.part.hops(node).iter().filter(|hop| self.inside[hop.to.index()]).take(2) {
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
        let Some(&crossing) = self.crossings(0, 1).first() else { return false };
        self.trace(crossing, ear);
        self.take(ear.inner());
        true
    }

    /// Up to `most` ears, the shortest first, none with over `slack` nodes more than that one.
    /// It searches breadth-first from a territory that is [filled](Self::fill).
    pub fn crossings(&mut self, slack: usize, most: usize) -> Vec<Crossing> {
        self.searches += 1;
        let search = self.searches;
        let mut queue = Vec::new();
        self.work += self.touched.len() as u64;
        for &(node, first) in self.touched.iter().filter(|(node, _)| !self.inside[node.index()]) {
            self.routes[node.index()] = Route { search, length: 1, first, last: first.link };
            queue.push(node);
        }
        // By parity: a node's hops give ears of just two sizes, so each list comes out sorted.
        let mut found = [Vec::new(), Vec::new()];
        let (mut longest, mut next) = (usize::MAX, 0);
        while let Some(&from) = queue.get(next) {
            next += 1;
            let Route { length, last, .. } = self.routes[from.index()];
            if 2 * length as usize > longest || found[0].len() >= most {
                break;
            }
            self.work += 1 + self.part.hops(from).len() as u64;
            for &hop in self.part.hops(from).iter().filter(|hop| !self.inside[hop.to.index()]) {
                let other = &mut self.routes[hop.to.index()];
                if other.search != search {
                    *other = Route { search, length: length + 1, first: Hop { to: from, link: hop.link }, last };
                    queue.push(hop.to);
                } else if other.last != last && (length, from) < (other.length, hop.to) {
                    let size = (length + other.length) as usize;
                    longest = longest.min(size.saturating_add(slack));
                    found[size % 2].push(Crossing { size, from, hop });
                }
            }
        }
        let mut found = found.concat();
        found.retain(|crossing| crossing.size <= longest);
        found.sort_by_key(|crossing| crossing.size);
        found.truncate(most);
        found
    }

    /// Sets `ear` to one of the latest [`crossings`](Self::crossings).
    pub fn trace(&self, crossing: Crossing, ear: &mut Path) {
        let go_home = |ear: &mut Path| {
            while !self.inside[ear.tip().index()] {
                ear.push(self.routes[ear.tip().index()].first);
            }
        };
        ear.restart(crossing.from);
        go_home(ear);
        ear.reverse();
        ear.push(crossing.hop);
        go_home(ear);
    }

    fn next_ready(&mut self) -> Option<Local> {
        std::iter::from_fn(|| self.ready.pop_front()).find(|node| !self.inside[node.index()])
    }
}
