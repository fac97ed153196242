//! The ear through one node that gives it the shortest routes.
//!
//! As in Suurballe's method, one search finds a path from the node to the trees. A second finds another, and may
//! undo parts of the first, so that the two are disjoint and short together. Both are A* searches: a link counts
//! only for as much as it is a detour from the shortest way to the entry.

use super::construction::Construction;
use crate::math::algorithms::nearest_first::NearestFirst;
use crate::math::network::{HalfEdge, LinkId};
use crate::math::search::Local;
use crate::math::trees::{Colour, Path};

/// What one search knows of a node.
#[derive(Clone, Copy, Default)]
struct Label {
    /// The search that wrote it. Older labels are void.
    search: u32,
    distance: f64,
    /// The way back towards the search's start.
    back: HalfEdge<Local>,
    /// In the second search: the node that `back` starts from. That is this node, or else the next on the first path.
    /// It is `None` if the search came here by undoing a link.
    entered: Option<Local>,
}

/// The second path's last link, and what the whole ear is worth.
#[derive(Clone, Copy)]
struct Ending {
    detour: f64,
    from: Local,
    last: HalfEdge<Local>,
    is_red: bool,
}

/// Room for the searches, kept from one to the next.
pub(super) struct EarSearch {
    searches: u32,
    first: Vec<Label>,
    second: Vec<Label>,
    /// By node: the second search during which it was on the first path, and its way back to the start.
    on_path: Vec<(u32, HalfEdge<Local>)>,
    queue: NearestFirst,
    /// The node that the ear goes through, the search that started from it first, and a link to avoid.
    start: Local,
    first_search: u32,
    shunned: Option<LinkId>,
    /// How many nodes and half-edges it has looked at.
    pub work: u64,
}

impl EarSearch {
    pub fn new(node_count: usize) -> Self {
        Self {
            searches: 0,
            first: vec![Label::default(); node_count],
            second: vec![Label::default(); node_count],
            on_path: vec![Default::default(); node_count],
            queue: NearestFirst::default(),
            start: Local::default(),
            first_search: 0,
            shunned: None,
            work: 0,
        }
    }

    /// An ear through `start`, from its blue end. It uses the `shunned` link only if it has to.
    pub fn ear_through(&mut self, trees: &mut Construction, start: Local, shunned: Option<LinkId>) -> Path {
        (self.start, self.shunned) = (start, shunned);
        let [blue, red] = self.nearest_ends(trees);
        let (mut ear, mut least) = (Path::default(), f64::INFINITY);
        for end in [blue].into_iter().chain((red != blue).then_some(red)) {
            if let Some(ending) = self.second_path(trees, end, least) {
                (ear, least) = (self.trace(end, ending), ending.detour);
            }
        }
        ear
    }

    /// A link's length, less the progress that it makes towards the entry.
    fn detour(&self, trees: &Construction, from: Local, HalfEdge { to, link }: HalfEdge<Local>) -> f64 {
        let block = trees.block;
        let penalty = if self.shunned == Some(link) { block.pairs[self.start.index()] } else { 0.0 };
        (block.lengths[link.index()] + block.distances[to.index()] - block.distances[from.index()]).max(0.0) + penalty
    }

    fn begin(&mut self) -> Label {
        self.searches += 1;
        self.queue.clear();
        self.queue.push(0.0, self.start);
        Label { search: self.searches, ..Label::default() }
    }

    /// By colour: the node on the trees through which the start's route of that colour would be shortest.
    fn nearest_ends(&mut self, trees: &Construction) -> [Local; 2] {
        self.first[self.start.index()] = self.begin();
        self.first_search = self.searches;
        let (mut best, limit) = ([(f64::INFINITY, self.start); 2], self.work + trees.block.horizon);
        while let Some((distance, node)) = self.queue.pop() {
            if distance >= best[0].0.max(best[1].0) || (self.work > limit && best[0].1 != self.start) {
                break;
            } else if distance > self.first[node.index()].distance {
                continue;
            } else if trees.has(node) {
                for (colour, best) in Colour::BOTH.into_iter().zip(&mut best) {
                    let detour = distance + trees.detour(colour, node);
                    *best = if detour < best.0 { (detour, node) } else { *best };
                }
                continue;
            }
            let half_edges = trees.block.part.half_edges(node);
            self.work += 4 + half_edges.len() as u64;
            for &half_edge in half_edges {
                let distance = distance + self.detour(trees, node, half_edge);
                let label = &mut self.first[half_edge.to.index()];
                if label.search != self.searches || distance < label.distance {
                    let back = HalfEdge { to: node, link: half_edge.link };
                    *label = Label { search: self.searches, distance, back, entered: None };
                    self.queue.push(distance, half_edge.to);
                    self.work += 1;
                }
            }
        }
        best.map(|(_, end)| end)
    }

    /// The best second path, given that the first leads to `end`. `None` if no ear's detour is below `to_beat`.
    fn second_path(&mut self, trees: &mut Construction, end: Local, to_beat: f64) -> Option<Ending> {
        self.second[self.start.index()] = self.begin();
        let mut node = end;
        while node != self.start {
            self.on_path[node.index()] = (self.searches, self.first[node.index()].back);
            node = self.first[node.index()].back.to;
        }
        let first_length = self.first[end.index()].distance;
        let floor = first_length + trees.detour(Colour::Blue, end).min(trees.detour(Colour::Red, end));
        let (mut best, mut least, limit) = (None, to_beat, self.work + trees.block.horizon);
        while let Some((distance, node)) = self.queue.pop() {
            if distance + floor >= least || (self.work > limit && least.is_finite()) {
                break;
            } else if distance > self.second[node.index()].distance {
                continue;
            }
            let half_edges = trees.block.part.half_edges(node);
            self.work += 4 + half_edges.len() as u64;
            if let Some(back) = self.back_along_path(node) {
                self.reach(back.to, distance, HalfEdge { to: node, link: back.link }, None);
            }
            // Measuring from the first search's distances makes undoing a link of the first path cost nothing.
            let so_far = distance + self.potential(node, first_length);
            for &half_edge in half_edges {
                let (to, on_path) = (half_edge.to, self.back_along_path(half_edge.to));
                if to == self.start || on_path.is_some_and(|back| back.link == half_edge.link) {
                    continue;
                }
                let length = so_far + self.detour(trees, node, half_edge);
                if trees.has(to) {
                    for (is_red, [blue, red]) in [(true, [end, to]), (false, [to, end])] {
                        let ends = trees.detour(Colour::Blue, blue) + trees.detour(Colour::Red, red);
                        let detour = first_length + length + ends;
                        if detour < least && trees.order.allows(blue, red) {
                            (best, least) = (Some(Ending { detour, from: node, last: half_edge, is_red }), detour);
                        }
                    }
                }
                // A node of the first path is taken over, and that path must find another way from the node before.
                if let Some(next) = on_path.map(|back| back.to).or((!trees.has(to)).then_some(to)) {
                    let distance = (length - self.potential(to, first_length)).max(distance);
                    self.reach(next, distance, HalfEdge { to: node, link: half_edge.link }, Some(to));
                }
            }
        }
        best
    }

    fn back_along_path(&self, node: Local) -> Option<HalfEdge<Local>> {
        let (search, back) = self.on_path[node.index()];
        (search == self.searches).then_some(back)
    }

    fn potential(&self, node: Local, first_length: f64) -> f64 {
        let label = self.first[node.index()];
        if label.search == self.first_search { label.distance.min(first_length) } else { first_length }
    }

    fn reach(&mut self, node: Local, distance: f64, back: HalfEdge<Local>, entered: Option<Local>) {
        let label = &mut self.second[node.index()];
        if label.search != self.searches || distance < label.distance {
            *label = Label { search: self.searches, distance, back, entered };
            self.queue.push(distance, node);
            self.work += 1;
        }
    }

    /// Lays the second path over the first, and follows both back from their ends.
    fn trace(&mut self, end: Local, Ending { from, last, is_red, .. }: Ending) -> Path {
        let mut node = from;
        while node != self.start {
            let Label { back, entered, .. } = self.second[node.index()];
            if let Some(entered) = entered {
                self.on_path[entered.index()].1 = back;
            }
            node = back.to;
        }
        let [mut ear, mut other] = [(); 2].map(|()| Path::default());
        ear.restart(end);
        other.restart(last.to);
        other.push(HalfEdge { to: from, link: last.link });
        for path in [&mut ear, &mut other] {
            while path.tip() != self.start {
                path.push(self.on_path[path.tip().index()].1);
            }
        }
        ear.nodes.extend(other.nodes.iter().rev().skip(1));
        ear.links.extend(other.links.iter().rev());
        if !is_red {
            ear.reverse();
        }
        ear
    }
}
