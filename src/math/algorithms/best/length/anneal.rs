//! Simulated annealing over the sets of links that are redundant.
//!
//! A move drops and adds links by turns along a random walk, so that most nodes keep their number of links. Only a
//! move that is short enough to be accepted is tested for redundancy. Where it fails, the shortest link across the
//! flaw is added, and it is tested again.

use petgraph::unionfind::UnionFind;

use super::block::Block;
use crate::math::algorithms::best::subgraph::Subgraph;
use crate::math::network::{HalfEdge, LinkId, NodeId, Random};
use crate::math::search::Protection;

const LONGEST_WALK: usize = 8;
const MOST_REPAIRS: usize = 2;
/// A run needs about this much work, times the square of the number of nodes. What the budget has left over goes
/// into further runs, up to `MOST_RUNS`.
const RUN_WORK: u64 = 400;
const MOST_RUNS: u64 = 12;
/// In a block with more nodes than this, a test looks only at `HORIZON` nodes near the move.
const MOST_TESTED: usize = 2_000;
const HORIZON: usize = 100;

/// The shortest redundant set of links that is found within the budget, starting from `best`.
pub(super) fn shortest_links(block: &Block, mut best: Vec<LinkId>, protection: Protection, budget: u64) -> Vec<LinkId> {
    let nodes = block.network.node_count();
    let horizon = (nodes > MOST_TESTED).then_some(HORIZON);
    let enough = RUN_WORK * (nodes as u64).pow(2);
    let runs = (budget / enough).clamp(1, MOST_RUNS);
    // A run that is too short to recover from much heat gets less.
    let most_heat = (budget as f64 / enough as f64).sqrt().clamp(0.15, 1.0);
    let mut random = Random::new(1);
    for run in 0..runs {
        let heat = most_heat * [0.3, 0.15, 0.6][run as usize % 3] * block.length(&best) / best.len() as f64;
        let links = Subgraph::new(&block.network, &best);
        let mut annealer = Annealer { block, protection, horizon, links, random: &mut random, walk: Vec::new() };
        let mut other = annealer.run(heat, budget / runs);
        if block.length(&other) < block.length(&best) {
            std::mem::swap(&mut best, &mut other);
        }
        if runs > 1 {
            best = with_the_better_parts_of(block, &best, &other, protection);
        }
    }
    best
}

/// Two sets differ in separate places. Takes the other's links in each place where they are shorter and will do.
fn with_the_better_parts_of(block: &Block, best: &[LinkId], other: &[LinkId], protection: Protection) -> Vec<LinkId> {
    let (network, mut links) = (&block.network, Subgraph::new(&block.network, best));
    let differs = |link: &LinkId| links.has(*link) != other.binary_search(link).is_ok();
    let mut differences: Vec<LinkId> = network.links().filter(differs).collect();
    let mut places = UnionFind::new(network.node_count());
    differences.iter().map(|&link| network.ends(link)).for_each(|[a, b]| _ = places.union(a.index(), b.index()));
    let place = |link: LinkId| places.find(network.ends(link)[0].index());
    differences.sort_by_key(|&link| place(link));
    for toggled in differences.chunk_by(|&a, &b| place(a) == place(b)) {
        let (dropped, added): (Vec<LinkId>, Vec<LinkId>) = toggled.iter().partition(|&&link| links.has(link));
        if block.length(&added) < block.length(&dropped) {
            toggled.iter().for_each(|&link| links.toggle(link));
            links.commit_if_redundant(protection, None);
        }
    }
    links.remember();
    links.remembered()
}

struct Annealer<'a> {
    block: &'a Block,
    protection: Protection,
    horizon: Option<usize>,
    links: Subgraph<'a>,
    random: &'a mut Random,
    /// The links that the present move has dropped or added.
    walk: Vec<LinkId>,
}

impl Annealer<'_> {
    /// Cools from `heat` to nothing, and returns the shortest set of the run's second half.
    fn run(&mut self, heat: f64, budget: u64) -> Vec<LinkId> {
        let (mut length, mut least, start) = (0.0, f64::INFINITY, self.links.work);
        while self.links.work - start < budget {
            let left = 1.0 - (self.links.work - start) as f64 / budget as f64;
            let allowance = -heat * left * left * libm::log(1.0 - self.random.fraction());
            self.links.work += 8;
            self.walk.clear();
            length += self.propose(allowance).and_then(|change| self.settle(change, allowance)).unwrap_or(0.0);
            self.links.undo();
            if left < 0.5 && length < least {
                least = length;
                self.links.remember();
            }
        }
        self.links.remembered()
    }

    /// Toggles a link, and returns by how much that changes the total length.
    fn toggle(&mut self, link: LinkId) -> f64 {
        self.walk.push(link);
        self.links.toggle(link);
        self.block.lengths[link.index()] * if self.links.has(link) { 1.0 } else { -1.0 }
    }

    fn is_unused(&self, link: LinkId) -> bool {
        !self.links.has(link) && !self.walk.contains(&link)
    }

    /// Walks until every node has two links, and the length has grown by at most `allowance`. Returns by how much.
    fn propose(&mut self, allowance: f64) -> Option<f64> {
        let start = NodeId::new(self.random.below(self.block.network.node_count()));
        let (mut at, mut change, mut drops) = (start, 0.0, self.random.below(3) > 0);
        for _ in 0..LONGEST_WALK {
            let HalfEdge { to, link } = if drops { self.link_to_drop(at) } else { self.link_to_add(at) }?;
            change += self.toggle(link);
            (at, drops) = (to, !drops);
            let is_short_of_links = |node| self.links.half_edges(node).len() < 2;
            if !is_short_of_links(start) && !is_short_of_links(at) {
                if change <= allowance && self.random.below(4) > 0 {
                    return Some(change);
                }
            } else if !drops && let Some(link) = self.closing_link(at, start, allowance - change) {
                return Some(change + self.toggle(link));
            }
        }
        None
    }

    fn link_to_drop(&mut self, node: NodeId) -> Option<HalfEdge> {
        let (half_edges, all) = (self.links.half_edges(node), &self.block.half_edges);
        let (before, after) = half_edges.split_at(self.random.below(half_edges.len()));
        let is_free = |half_edge: &&HalfEdge| {
            all[node.index()].len() > 2 && all[half_edge.to.index()].len() > 2 && !self.walk.contains(&half_edge.link)
        };
        after.iter().chain(before).find(is_free).copied()
    }

    /// Each link is less likely than the one before it, which is shorter.
    fn link_to_add(&mut self, node: NodeId) -> Option<HalfEdge> {
        let mut chosen = None;
        for &half_edge in &self.block.half_edges[node.index()] {
            self.links.work += 1;
            if self.is_unused(half_edge.link) {
                chosen = Some(half_edge);
                if self.random.below(5) < 2 {
                    break;
                }
            }
        }
        chosen
    }

    /// A link no longer than `most` that would make the walk a cycle.
    fn closing_link(&mut self, from: NodeId, to: NodeId, most: f64) -> Option<LinkId> {
        let block = self.block;
        let short = block.half_edges[from.index()].iter().take_while(|it| block.lengths[it.link.index()] <= most);
        let mut looked = 0;
        let found = short.inspect(|_| looked += 1).find(|it| it.to == to && self.is_unused(it.link));
        self.links.work += looked;
        found.map(|half_edge| half_edge.link)
    }

    /// Keeps the move if it is redundant, or can be repaired within the allowance. Returns its change in length.
    fn settle(&mut self, mut change: f64, allowance: f64) -> Option<f64> {
        for repairs in 0.. {
            let Some(flaw) = self.links.flaw(self.protection, self.horizon) else { break };
            if repairs == MOST_REPAIRS || self.horizon.is_some() {
                return None;
            }
            let (mut repair, mut most, mut looked) = (None, allowance - change, 0);
            for &node in self.links.behind(flaw) {
                for &HalfEdge { to, link } in &self.block.half_edges[node.index()] {
                    looked += 1;
                    if self.block.lengths[link.index()] > most {
                        break;
                    } else if self.is_unused(link) && self.links.is_beyond(flaw, to) {
                        (repair, most) = (Some(link), self.block.lengths[link.index()]);
                    }
                }
            }
            self.links.work += looked;
            change += self.toggle(repair?);
        }
        self.links.commit();
        Some(change)
    }
}
