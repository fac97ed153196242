//! A finished run, and the state after any of its steps.

mod own;
mod state;

use std::sync::{Arc, OnceLock};

use crate::math::algorithms::{Algorithm, Goal, RunError, shortest_pairs};
use crate::math::ears::EarDecomposition;
use crate::math::network::bandwidth::Unit;
use crate::math::network::length::Lengths;
use crate::math::network::{AdjacencyLists, LinkId, Network, NodeId};
use crate::math::search::{Search, Split};
use crate::math::trace::{Event, Trace};
use crate::math::trees::Trees;

pub(crate) use own::{Fault, Ground, OwnEar, OwnEars};
pub(crate) use state::{LinkRole, State};

/// With more links than this, finding the shortest pairs would hold the page up.
const MOST_PAIRED_LINKS: usize = 30_000;

/// A pair of trees together with the steps that built it.
#[derive(Debug)]
pub(crate) struct Run {
    pub network: Arc<Network>,
    /// `None` if a person chose the ears.
    pub algorithm: Option<&'static Algorithm>,
    pub trees: Trees,
    /// All the ears, with those of one link. A person may not have used every link yet.
    pub decomposition: EarDecomposition,
    pub trace: Trace,
    /// By ear of the decomposition: the step that adds it. The links that an algorithm leaves over have no steps.
    pub ear_steps: Vec<usize>,
    pub search_end: usize,
    pub unit: Unit,
    lengths: OnceLock<Lengths>,
    shortest_pairs: OnceLock<Vec<f64>>,
    /// The links of each protected part. Only a bisection needs them, to know which links it fades.
    part_links: AdjacencyLists<LinkId>,
}

impl Run {
    pub fn of(network: &Arc<Network>, root: NodeId, algorithm: &'static Algorithm) -> Result<Arc<Self>, RunError> {
        let (trees, trace) = algorithm.record(network, root)?;
        Ok(Self::new(network, Some(algorithm), trees, trace))
    }

    pub fn new(network: &Arc<Network>, algorithm: Option<&'static Algorithm>, trees: Trees, trace: Trace) -> Arc<Self> {
        let mut part_links = AdjacencyLists::default();
        if algorithm.is_some_and(|algorithm| algorithm.goal == Goal::Bandwidth) {
            let search = Search::of(network, trees.root());
            for part in Split::new(&search, trees.protection()).parts() {
                part_links.push(part.links().map(|(_, half_edge)| half_edge.link));
            }
        }
        let decomposition = match algorithm {
            Some(algorithm) if algorithm.is_chains() => EarDecomposition::chains(network, trees.root()),
            Some(_) => EarDecomposition::from_trees(network, &trees),
            None => own::decomposition(network, &trees, &trace),
        };
        Arc::new(Self {
            network: network.clone(),
            decomposition,
            algorithm,
            ear_steps: trace.ear_steps().collect(),
            search_end: trace.search_end(),
            unit: Unit::of(network),
            lengths: OnceLock::new(),
            shortest_pairs: OnceLock::new(),
            trees,
            trace,
            part_links,
        })
    }

    pub fn last(&self) -> usize {
        self.trace.last()
    }

    /// Whether the run is Schmidt's: it knows no lowpoints, and finds the bridges and cut nodes last.
    pub fn is_chains(&self) -> bool {
        self.algorithm.is_some_and(Algorithm::is_chains)
    }

    /// How many ears any whole decomposition has: m − n + 1, counted in the root's component.
    pub fn ears_in_all(&self) -> usize {
        let (nodes, links) = self.component_size();
        links + 1 - nodes
    }

    /// The numbers of nodes and links in the root's component.
    pub fn component_size(&self) -> (usize, usize) {
        let (network, outside) = (&self.network, self.trees.unreachable());
        let links_outside = outside.iter().map(|&node| network.half_edges(node).len()).sum::<usize>() / 2;
        (network.node_count() - outside.len(), network.link_count() - links_outside)
    }

    pub fn is_about_bandwidth(&self) -> bool {
        self.algorithm.is_some_and(|algorithm| algorithm.goal == Goal::Bandwidth)
    }

    /// Whether the algorithm goes by the links' lengths.
    pub fn is_about_length(&self) -> bool {
        self.algorithm.is_some_and(|algorithm| matches!(algorithm.goal, Goal::ShortRoutes | Goal::LeastLength))
    }

    /// How the network's lengths are shown.
    pub fn lengths(&self) -> Lengths {
        *self.lengths.get_or_init(|| Lengths::of(&self.network))
    }

    /// Whether lengths say more here than a count of links does.
    pub fn shows_lengths(&self) -> bool {
        self.is_about_length() || !self.lengths().are_all_one()
    }

    /// The least that a node's two routes can add up to. `None` in a very large network.
    pub fn shortest_pair(&self, node: NodeId) -> Option<f64> {
        let all = || shortest_pairs(&self.network, self.trees.root(), self.trees.protection());
        (self.network.link_count() <= MOST_PAIRED_LINKS).then(|| self.shortest_pairs.get_or_init(all)[node.index()])
    }

    /// The run as if it had ended with its first `count` ears, each coloured as it is here.
    pub fn cut_short(&self, count: usize) -> Arc<Self> {
        if !self.trees.has_planned_voltages() {
            return self.ears_as_own(count).run(&self.network, self.trees.root(), None);
        }
        let step = self.step_with_ears(count);
        let (state, events) = (State::at(self, step), self.trace.until(step).iter().copied().chain([Event::Done]));
        let trees = self.trees.so_far(count, |node| state.has(node));
        Self::new(&self.network, None, trees, events.collect::<Vec<_>>().into())
    }

    /// The first step after `step` at which an ear joins; the end if there is none.
    pub fn next_ear_step(&self, step: usize) -> usize {
        self.ear_steps.get(self.ear_steps.partition_point(|&ear| ear <= step)).copied().unwrap_or(self.last())
    }

    /// The step at which exactly `count` ears have been added; the end if there are fewer.
    pub fn step_with_ears(&self, count: usize) -> usize {
        match count.checked_sub(1) {
            None => self.search_end,
            Some(ear) => self.ear_steps.get(ear).copied().unwrap_or(self.last()),
        }
    }

    /// Whether every node that the root can reach is on the trees. A person may stop short of that.
    pub fn is_complete(&self) -> bool {
        self.trees.ladder().len() + self.trees.unreachable().len() == self.network.node_count()
    }
}

/// Runs are large and never change, so two are the same only if they are one.
impl PartialEq for Run {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}
