//! A changing set of links, with undo, and a test of its redundancy that costs nothing for the links left out.

use crate::math::network::{HalfEdge, LinkId, Network, NodeId};
use crate::math::search::Protection;

pub(super) struct Subgraph<'a> {
    network: &'a Network,
    chosen: Vec<bool>,
    size: usize,
    half_edges: Vec<Vec<HalfEdge>>,
    /// The links toggled since the last commit.
    changes: Vec<LinkId>,
    /// By link: whether it was chosen at the last `remember`.
    memory: Vec<bool>,
    unremembered: Vec<LinkId>,
    marks: Vec<Visit>,
    tests: u64,
    near: Vec<NodeId>,
    path: Vec<PathEntry>,
    /// The nodes that the last test reached, in search order.
    reached: Vec<NodeId>,
    /// How many nodes and half-edges it has looked at.
    pub work: u64,
}

/// What a test knows of a node.
#[derive(Clone, Copy, Default)]
struct Visit {
    /// Older marks are void.
    test: u64,
    /// In search order, from 1.
    number: u32,
    has_lost_link: bool,
}

/// Why a test failed: some nodes hang by one link or by one node, or by nothing.
#[derive(Clone, Copy)]
pub(super) struct Flaw {
    /// Those nodes are the ones that the test reached from this number on.
    first: u32,
    /// The node that they hang by, if a further link to it would not help.
    cut_node: Option<NodeId>,
}

/// A node on the search path.
#[derive(Clone, Copy)]
struct PathEntry {
    entered: HalfEdge,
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
            half_edges: vec![Vec::new(); network.node_count()],
            changes: Vec::new(),
            memory: vec![false; network.link_count()],
            unremembered: links.to_vec(),
            marks: vec![Visit::default(); network.node_count()],
            tests: 0,
            near: Vec::new(),
            path: Vec::new(),
            reached: Vec::new(),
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

    pub fn half_edges(&self, node: NodeId) -> &[HalfEdge] {
        &self.half_edges[node.index()]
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
        let is_redundant = self.flaw(protection, horizon).is_none();
        if is_redundant {
            self.commit();
        }
        self.undo();
        is_redundant
    }

    /// Keeps the changes, which must have left no [`flaw`](Self::flaw).
    pub fn commit(&mut self) {
        self.unremembered.append(&mut self.changes);
    }

    /// The nodes on one side of the latest flaw.
    pub fn behind(&self, flaw: Flaw) -> &[NodeId] {
        &self.reached[flaw.first as usize - 1..]
    }

    /// Whether a link from [`behind`](Self::behind) the latest flaw to `node` would lead round the flaw.
    pub fn is_beyond(&self, flaw: Flaw, node: NodeId) -> bool {
        let Visit { test, number, .. } = self.marks[node.index()];
        (test != self.tests || number < flaw.first) && Some(node) != flaw.cut_node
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
            let half_edges = &mut self.half_edges[from.index()];
            self.work += 4 + half_edges.len() as u64;
            if self.chosen[link.index()] {
                half_edges.push(HalfEdge { to, link })
            } else {
                half_edges.retain(|half_edge| half_edge.link != link)
            }
        }
    }

    /// Marks the nodes that have lost a link, and returns how many. With a horizon, marks the nodes near them too.
    fn mark(&mut self, horizon: Option<usize>) -> usize {
        self.tests += 1;
        self.near.clear();
        let mut add = |near: &mut Vec<NodeId>, node: NodeId, has_lost_link: bool| {
            if self.marks[node.index()].test != self.tests {
                self.marks[node.index()] = Visit { test: self.tests, number: 0, has_lost_link };
                near.push(node);
            }
        };
        let dropped = self.changes.iter().filter(|link| !self.chosen[link.index()]);
        dropped.flat_map(|&link| self.network.ends(link)).for_each(|node| add(&mut self.near, node, true));
        let (losers, mut next) = (self.near.len(), 0);
        while next < self.near.len() && self.near.len() < horizon.unwrap_or(0) {
            let half_edges = &self.half_edges[self.near[next].index()];
            half_edges.iter().for_each(|half_edge| add(&mut self.near, half_edge.to, false));
            self.work += 1 + half_edges.len() as u64;
            next += 1;
        }
        losers
    }

    /// Algorithm 1, stopping at the first flaw. The links were redundant before, so any new bridge or cut node
    /// lies between two nodes that have lost a link.
    pub fn flaw(&mut self, protection: Protection, horizon: Option<usize>) -> Option<Flaw> {
        let losers = self.mark(horizon);
        let root = *self.near.first()?;
        self.reached.clear();
        self.reached.push(root);
        self.marks[root.index()].number = 1;
        let (mut count, mut found) = (1, 1);
        let entered = HalfEdge { to: root, link: LinkId(u32::MAX) };
        let mut frame = PathEntry { entered, tried: 0, lowpoint: 1, losers_before: 0 };
        self.path.clear();
        loop {
            let PathEntry { entered, tried, lowpoint, losers_before } = frame;
            self.work += 1;
            if let Some(&half_edge) = self.half_edges[entered.to.index()].get(tried as usize) {
                frame.tried += 1;
                let mark = &mut self.marks[half_edge.to.index()];
                if mark.test != self.tests {
                    if horizon.is_some() {
                        continue;
                    }
                    *mark = Visit { test: self.tests, ..Visit::default() };
                }
                if mark.number == 0 {
                    count += 1;
                    mark.number = count;
                    self.reached.push(half_edge.to);
                    self.path.push(frame);
                    frame = PathEntry { entered: half_edge, tried: 0, lowpoint: count, losers_before: found };
                    found += usize::from(mark.has_lost_link);
                } else if half_edge.link != entered.link {
                    frame.lowpoint = lowpoint.min(mark.number);
                }
                continue;
            }
            let Some(parent) = self.path.pop() else {
                return (found < losers).then_some(Flaw { first: 1, cut_node: None });
            };
            let above = self.marks[parent.entered.to.index()].number;
            let is_cut = if self.path.is_empty() { found < losers } else { lowpoint == above };
            if found > losers_before && (lowpoint > above || (is_cut && protection == Protection::Nodes)) {
                let cut_node = (is_cut && protection == Protection::Nodes).then_some(parent.entered.to);
                return Some(Flaw { first: self.marks[entered.to.index()].number, cut_node });
            }
            frame = PathEntry { lowpoint: parent.lowpoint.min(lowpoint), ..parent };
        }
    }
}
