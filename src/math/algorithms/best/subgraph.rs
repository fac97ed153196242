//! A changing set of links, with undo, and a test of its redundancy that costs nothing for the links left out.

use crate::math::network::{Hop, LinkId, Network, NodeId};
use crate::math::search::Protection;

pub(super) struct Subgraph<'a> {
    network: &'a Network,
    chosen: Vec<bool>,
    size: usize,
    hops: Vec<Vec<Hop>>,
    /// The links toggled since the last commit.
    changes: Vec<LinkId>,
    /// By link: whether it was chosen at the last `remember`.
    memory: Vec<bool>,
    unremembered: Vec<LinkId>,
    marks: Vec<Mark>,
    tests: u64,
    near: Vec<NodeId>,
    path: Vec<Frame>,
    /// How many nodes and hops it has looked at.
    pub work: u64,
}

/// What a test knows of a node.
#[derive(Clone, Copy, Default)]
struct Mark {
    /// Older marks are void.
    test: u64,
    /// In search order, from 1.
    number: u32,
    has_lost_link: bool,
}

/// A node on the search path.
#[derive(Clone, Copy)]
struct Frame {
    entered: Hop,
    tried: u32,
    lowpoint: u32,
    /// How many nodes that have lost a link were found before it.
    losers_before: usize,
}

impl<'a> Subgraph<'a> {
    pub fn new(network: &'a Network, links: &[LinkId]) -> Self {
        let mut subgraph = Self {
            network,
            chosen: vec![false; network.link_count()],
            size: 0,
            hops: vec![Vec::new(); network.node_count()],
            changes: Vec::new(),
            memory: vec![false; network.link_count()],
            unremembered: links.to_vec(),
            marks: vec![Mark::default(); network.node_count()],
            tests: 0,
            near: Vec::new(),
            path: Vec::new(),
            work: 0,
        };
        links.iter().for_each(|&link| subgraph.flip(link));
        subgraph.remember();
        subgraph
    }

    pub fn size(&self) -> usize {
        self.size
    }

    pub fn has(&self, link: LinkId) -> bool {
        self.chosen[link.index()]
    }

    pub fn hops(&self, node: NodeId) -> &[Hop] {
        &self.hops[node.index()]
    }

    /// Notes the links as they are, in time proportional to the changes since the last time.
    pub fn remember(&mut self) {
        for link in self.unremembered.drain(..) {
            self.memory[link.index()] = self.chosen[link.index()];
        }
    }

    pub fn remembered(&self) -> Vec<LinkId> {
        self.network.links().filter(|link| self.memory[link.index()]).collect()
    }

    /// Drops a link that is there, or adds one that is not.
    pub fn toggle(&mut self, link: LinkId) {
        self.changes.push(link);
        self.flip(link);
    }

    /// Keeps the changes if the links are still redundant, and undoes them if not. Returns which.
    ///
    /// With a `horizon`, it looks at only about that many nodes near the changes, so it may undo good ones.
    pub fn commit_if_redundant(&mut self, protection: Protection, horizon: Option<usize>) -> bool {
        let is_redundant = self.is_redundant(protection, horizon);
        if is_redundant {
            self.unremembered.append(&mut self.changes);
        }
        self.undo();
        is_redundant
    }

    pub fn undo(&mut self) {
        while let Some(link) = self.changes.pop() {
            self.flip(link);
        }
    }

    fn flip(&mut self, link: LinkId) {
        let [a, b] = self.network.ends(link);
        self.chosen[link.index()] ^= true;
        self.size = if self.has(link) { self.size + 1 } else { self.size - 1 };
        for (from, to) in [(a, b), (b, a)] {
            let hops = &mut self.hops[from.index()];
            self.work += 4 + hops.len() as u64;
            if self.chosen[link.index()] { hops.push(Hop { to, link }) } else { hops.retain(|hop| hop.link != link) }
        }
    }

    /// Marks the nodes that have lost a link, and returns how many. With a horizon, marks the nodes near them too.
    fn mark(&mut self, horizon: Option<usize>) -> usize {
        self.tests += 1;
        self.near.clear();
        let mut add = |near: &mut Vec<NodeId>, node: NodeId, has_lost_link: bool| {
            if self.marks[node.index()].test != self.tests {
                self.marks[node.index()] = Mark { test: self.tests, number: 0, has_lost_link };
                near.push(node);
            }
        };
        let dropped = self.changes.iter().filter(|link| !self.chosen[link.index()]);
        dropped.flat_map(|&link| self.network.ends(link)).for_each(|node| add(&mut self.near, node, true));
        let (losers, mut next) = (self.near.len(), 0);
        while next < self.near.len() && self.near.len() < horizon.unwrap_or(0) {
            let hops = &self.hops[self.near[next].index()];
            hops.iter().for_each(|hop| add(&mut self.near, hop.to, false));
            self.work += 1 + hops.len() as u64;
            next += 1;
        }
        losers
    }

    /// Algorithm 1, stopping at the first flaw. The links were redundant before, so any new bridge or cut node
    /// lies between two nodes that have lost a link.
    fn is_redundant(&mut self, protection: Protection, horizon: Option<usize>) -> bool {
        let losers = self.mark(horizon);
        let Some(&root) = self.near.first() else { return true };
        self.marks[root.index()].number = 1;
        let (mut count, mut found) = (1, 1);
        let entered = Hop { to: root, link: LinkId(u32::MAX) };
        let mut frame = Frame { entered, tried: 0, lowpoint: 1, losers_before: 0 };
        self.path.clear();
        loop {
            let Frame { entered, tried, lowpoint, losers_before } = frame;
            self.work += 1;
            if let Some(&hop) = self.hops[entered.to.index()].get(tried as usize) {
                frame.tried += 1;
                let mark = &mut self.marks[hop.to.index()];
                if mark.test != self.tests {
                    if horizon.is_some() {
                        continue;
                    }
                    *mark = Mark { test: self.tests, ..Mark::default() };
                }
                if mark.number == 0 {
                    count += 1;
                    mark.number = count;
                    self.path.push(frame);
                    frame = Frame { entered: hop, tried: 0, lowpoint: count, losers_before: found };
                    found += usize::from(mark.has_lost_link);
                } else if hop.link != entered.link {
                    frame.lowpoint = lowpoint.min(mark.number);
                }
                continue;
            }
            let Some(parent) = self.path.pop() else { return found == losers };
            let above = self.marks[parent.entered.to.index()].number;
            let is_cut = if self.path.is_empty() { found < losers } else { lowpoint == above };
            if found > losers_before && (lowpoint > above || (is_cut && protection == Protection::Nodes)) {
                return false;
            }
            frame = Frame { lowpoint: parent.lowpoint.min(lowpoint), ..parent };
        }
    }
}
