//! A local search for few links.
//!
//! Every node needs two links, so the links to spare are at the forks: the nodes with more. A shortcut is a
//! path from fork to fork that drops a link, adds one, drops one and so on. It saves one link, and every node
//! on the way keeps as many as it had. Where no shortcut leaves the links redundant, the search adds some link
//! and takes a shortcut from there, which moves the forks as Pósa's rotations move the end of a path.

use super::subgraph::Subgraph;
use crate::math::network::{LinkId, Network, NodeId, Random};
use crate::math::search::Protection;

/// How far above the best so far the search may wander.
const LEEWAY: usize = 2;
/// One in this many added links stays though no shortcut followed.
const CLIMB_ODDS: usize = 16;
/// A search for a shortcut ignores one in this many half-edges, so that it does not find the same one every time.
const SKIP_ODDS: usize = 4;
/// From this many nodes on, it pays to test a change among the nodes near it: this many, or
/// twice as many half as often, and so on.
const LARGE: usize = 300;
const NEAR: usize = 16;

/// The fewest redundant links found, starting from `links`. It stops early at `bound` links.
pub(super) fn fewest_links(
    network: &Network,
    links: Vec<LinkId>,
    protection: Protection,
    bound: usize,
    budget: u64,
) -> Vec<LinkId> {
    let mut search = Exchange {
        network,
        protection,
        chosen: Subgraph::new(network, &links),
        random: Random::new(0),
        forks: Vec::new(),
        steps: vec![Step::default(); network.node_count()],
        queue: Vec::new(),
        searches: 0,
    };
    let mut best = links.len();
    // Testing is what takes time, so while shortcuts mostly hold, several are tested at once.
    let mut batch = 1;
    // In a long, thin network few shortcuts hold, but those that do show it nearby. Such tests get half the work.
    let mut work_nearby = 0;
    while best > bound && search.chosen.work < budget {
        let (before, most) = (search.chosen.work, best + LEEWAY);
        if network.node_count() > LARGE && 2 * work_nearby < before {
            let horizon = Some(NEAR << search.random.bits().trailing_zeros().min(6));
            if !search.try_shortcuts(1, horizon) {
                search.wander(0, horizon);
            }
            work_nearby += search.chosen.work - before;
        } else if search.try_shortcuts(batch, None) {
            batch += 1 + batch / 4;
        } else if batch > 1 {
            batch /= 2;
        } else {
            search.wander(most, None);
        }
        if search.chosen.size() < best {
            best = search.chosen.size();
            search.chosen.remember();
        }
    }
    search.chosen.remembered()
}

struct Exchange<'a> {
    network: &'a Network,
    protection: Protection,
    chosen: Subgraph<'a>,
    random: Random,
    /// The forks not yet tried in this sweep. Some may be forks no longer.
    forks: Vec<NodeId>,
    steps: Vec<Step>,
    queue: Vec<NodeId>,
    searches: u64,
}

/// How a search for a shortcut got to a node.
#[derive(Clone, Copy, Default)]
struct Step {
    /// The search that took it. Older steps are void.
    search: u64,
    from: NodeId,
    dropped: LinkId,
    added: LinkId,
}

impl Exchange<'_> {
    fn try_shortcuts(&mut self, count: usize, horizon: Option<usize>) -> bool {
        let mut found = false;
        for _ in 0..count {
            found |= self.next_fork().is_some_and(|fork| self.take_shortcut(fork, None, horizon));
        }
        found && self.chosen.commit_if_redundant(self.protection, horizon)
    }

    /// Adds a link, and tries to make up for it. Failing that, it may keep the link if there are no more than `most`.
    fn wander(&mut self, most: usize, horizon: Option<usize>) {
        let link = LinkId::new(self.random.below(self.network.link_count()));
        if self.chosen.has(link) {
            return;
        }
        self.chosen.toggle(link);
        let start = self.network.ends(link)[self.random.below(2)];
        if self.take_shortcut(start, Some(link), horizon)
            || (self.chosen.size() <= most && self.random.below(CLIMB_ODDS) == 0)
        {
            self.chosen.commit_if_redundant(self.protection, horizon);
        }
        self.chosen.undo();
    }

    fn next_fork(&mut self) -> Option<NodeId> {
        let is_fork = |node: &NodeId| self.chosen.half_edges(*node).len() > 2;
        if self.forks.is_empty() {
            self.forks.extend(self.network.nodes().filter(is_fork));
            self.random.shuffle(&mut self.forks);
        }
        let fork = std::iter::from_fn(|| self.forks.pop()).find(is_fork);
        self.chosen.work += 1 + if self.forks.is_empty() { self.network.node_count() as u64 } else { 0 };
        fork
    }

    /// Searches breadth-first for a shortcut from a fork that does not drop `spared`, and takes it untested.
    fn take_shortcut(&mut self, fork: NodeId, spared: Option<LinkId>, horizon: Option<usize>) -> bool {
        let Some((mut node, last)) = self.find_shortcut(fork, spared, horizon) else { return false };
        let mut path = vec![last];
        while node != fork {
            let step = self.steps[node.index()];
            path.extend([step.added, step.dropped]);
            node = step.from;
        }
        // Round an odd cycle, a path can come to a link twice.
        path.sort_unstable();
        let is_simple = path.windows(2).all(|pair| pair[0] != pair[1]);
        if is_simple {
            path.into_iter().for_each(|link| self.chosen.toggle(link));
        }
        is_simple
    }

    /// The last link to drop, and the node before it.
    fn find_shortcut(
        &mut self,
        fork: NodeId,
        spared: Option<LinkId>,
        horizon: Option<usize>,
    ) -> Option<(NodeId, LinkId)> {
        self.searches += 1;
        let search = self.searches;
        self.steps[fork.index()].search = search;
        self.queue.clear();
        self.queue.push(fork);
        let (mut next, mut work, mut found) = (0, 0, None);
        'search: while let Some(&from) = self.queue.get(next).filter(|_| horizon != Some(next)) {
            next += 1;
            for drop in self.chosen.half_edges(from) {
                work += 2;
                if Some(drop.link) == spared || self.random.below(SKIP_ODDS) == 0 {
                    continue;
                }
                if self.chosen.half_edges(drop.to).len() > 2 + usize::from(drop.to == fork) {
                    found = Some((from, drop.link));
                    break 'search;
                }
                work += self.network.half_edges(drop.to).len() as u64;
                for add in self.network.half_edges(drop.to).iter().filter(|half_edge| !self.chosen.has(half_edge.link))
                {
                    let step = &mut self.steps[add.to.index()];
                    if step.search != search {
                        *step = Step { search, from, dropped: drop.link, added: add.link };
                        self.queue.push(add.to);
                    }
                }
            }
        }
        self.chosen.work += work;
        found
    }
}
