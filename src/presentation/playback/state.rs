//! The state after a step, found by replaying the events up to it.

use std::collections::VecDeque;

use super::Run;
use crate::math::network::{LinkId, Network, NodeId};
use crate::math::trace::Event;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct NodeState {
    /// The paper's D and L, from 1. Both are 0 until the search arrives.
    number: u32,
    lowpoint: u32,
    /// Which search gave the numbers: a bisection searches each part again.
    search: u32,
    /// The back edge, or the link to the child, that gave the lowpoint.
    lowpoint_via: Option<LinkId>,
    pub parent: Option<LinkId>,
    pub marked: bool,
    pub joined: bool,
}

impl NodeState {
    pub fn is_visited(self) -> bool {
        self.number > 0
    }
}

/// What the search has made of a link.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum LinkRole {
    #[default]
    Unseen,
    TreeEdge,
    BackEdge,
    /// Narrower than the threshold being tried, or the one settled on.
    TooNarrow,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct State {
    pub step: usize,
    /// What the step is about.
    pub event: Event,
    pub nodes: Vec<NodeState>,
    pub links: Vec<LinkRole>,
    pub queue: VecDeque<NodeId>,
    pub stack: Vec<NodeId>,
    /// The node last taken from the queue or stack.
    pub taken: Option<NodeId>,
    /// The links of an ear that is still being walked.
    pub descent: Vec<LinkId>,
    /// How many ears have brought a node.
    pub ears: usize,
    /// How many ears of the run's decomposition there are so far, with those of one link.
    pub all_ears: usize,
    pub joined: usize,
    /// Whether the first search is over.
    pub searched: bool,
    pub knows_bridges: bool,
    pub knows_cut_nodes: bool,
    /// Where the trees enter the part being worked on.
    pub entry: NodeId,
    parts: usize,
    search: u32,
}

impl State {
    /// Takes time linear in the network and the events. A step past the end is the end.
    pub fn at(run: &Run, step: usize) -> Self {
        let mut state = Self {
            step: step.min(run.last()),
            event: run.trace.event(step),
            nodes: vec![NodeState::default(); run.network.node_count()],
            links: vec![LinkRole::Unseen; run.network.link_count()],
            queue: VecDeque::new(),
            stack: Vec::new(),
            taken: None,
            descent: Vec::new(),
            ears: 0,
            joined: 0,
            all_ears: 0,
            searched: false,
            knows_bridges: false,
            knows_cut_nodes: false,
            entry: run.trees.root(),
            parts: 0,
            search: 0,
        };
        for &event in run.trace.until(step) {
            state.apply(run, event);
        }
        if let Event::Guess { threshold, .. } = state.event {
            state.fade(run, threshold, None);
        }
        state
    }

    fn apply(&mut self, run: &Run, event: Event) {
        match event {
            Event::Start => self.join(run.trees.root()),
            Event::Visit { node, via, number } => {
                let old = self.nodes[node.index()];
                let parent = via.or(old.parent);
                self.nodes[node.index()] =
                    NodeState { number, lowpoint: number, search: self.search, lowpoint_via: None, parent, ..old };
                if let Some(link) = via {
                    self.links[link.index()] = LinkRole::TreeEdge;
                }
            }
            Event::BackEdge { node, link, lowered } => {
                self.links[link.index()] = LinkRole::BackEdge;
                if lowered {
                    self.lower(node, self.nodes[run.network.other_end(link, node).index()].number, Some(link));
                }
            }
            Event::Inherit { node, child } => {
                let child = self.nodes[child.index()];
                self.lower(node, child.lowpoint, child.parent);
            }
            Event::Searched => {
                self.searched = true;
                (self.knows_bridges, self.knows_cut_nodes) = (!run.is_chains(), !run.is_chains());
            }
            Event::Turn { node } => {
                self.taken = Some(node);
                self.join(node);
            }
            Event::Chain | Event::LinkEar { .. } => self.add_ear(run),
            Event::BridgesRead => (self.knows_bridges, self.taken) = (true, None),
            Event::CutNodesRead => self.knows_cut_nodes = true,
            Event::Bridge { node, .. } => self.join(node),
            Event::Part { entry, .. } => {
                (self.entry, self.taken) = (entry, None);
                self.parts += 1;
                self.queue.clear();
                self.stack.clear();
            }
            Event::Narrow { threshold } => {
                self.search += 1;
                self.fade(run, threshold, Some(LinkRole::Unseen));
            }
            Event::Dequeue { node } => {
                self.queue.pop_front();
                self.taken = Some(node);
            }
            Event::Enqueue { node } => {
                self.stack.pop_if(|top| *top == node);
                self.queue.push_back(node);
            }
            Event::Mark { node, .. } => {
                self.nodes[node.index()].marked = true;
                self.stack.push(node);
            }
            Event::Descend { node, link } => {
                self.nodes[node.index()].marked = true;
                self.queue.push_back(node);
                self.descent.push(link);
            }
            Event::Push { node } => self.stack.push(node),
            Event::Pop { node } => {
                self.stack.pop();
                self.taken = Some(node);
            }
            Event::Found { .. } => self.descent.clear(),
            Event::Join { .. } => self.add_ear(run),
            Event::Done => {
                self.all_ears = run.decomposition.ears().len();
                self.taken = None;
                self.queue.clear();
                self.stack.clear();
            }
            Event::Guess { .. } | Event::NotMaximal { .. } | Event::Follow { .. } => {}
        }
    }

    fn add_ear(&mut self, run: &Run) {
        let new = run.decomposition.ear(self.all_ears).inner();
        new.iter().for_each(|&node| self.join(node));
        self.ears += usize::from(!new.is_empty());
        self.all_ears += 1;
    }

    fn join(&mut self, node: NodeId) {
        self.joined += usize::from(!std::mem::replace(&mut self.nodes[node.index()].joined, true));
    }

    fn lower(&mut self, node: NodeId, lowpoint: u32, via: Option<LinkId>) {
        let node = &mut self.nodes[node.index()];
        (node.lowpoint, node.lowpoint_via) = (lowpoint, via);
    }

    /// Fades the current part's narrow links, and gives the others the role `rest` if there is one.
    fn fade(&mut self, run: &Run, threshold: f64, rest: Option<LinkRole>) {
        for &link in &run.part_links[self.parts - 1] {
            let role = &mut self.links[link.index()];
            *role = if run.network.width(link) < threshold { LinkRole::TooNarrow } else { rest.unwrap_or(*role) };
        }
    }

    pub fn has(&self, node: NodeId) -> bool {
        self.nodes[node.index()].joined
    }

    /// A node's D and L, if the latest search has given it any.
    pub fn numbers(&self, node: NodeId) -> Option<(u32, u32)> {
        let node = self.nodes[node.index()];
        (node.is_visited() && node.search == self.search).then_some((node.number, node.lowpoint))
    }

    /// The way down the search tree and over one back edge that gives a node its lowpoint so far:
    /// each link with the node that it leads to. It is empty while the lowpoint is the node's own number.
    pub fn lowpoint_path(&self, network: &Network, mut node: NodeId) -> Vec<(LinkId, NodeId)> {
        let mut path = Vec::new();
        while let Some(link) = self.numbers(node).and(self.nodes[node.index()].lowpoint_via) {
            node = network.other_end(link, node);
            path.push((link, node));
            if self.nodes[node.index()].parent != Some(link) {
                break;
            }
        }
        path
    }

    /// The number of links on the trees so far.
    pub fn cost(&self) -> usize {
        self.joined - 1 + self.ears
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::Algorithm;
    use crate::testing::{FIG_1, multigraphs, names, run};

    #[test]
    fn replays_the_papers_lowpoints_and_queue() {
        let run = run(FIG_1, "qop");
        let searched = State::at(&run, run.search_end);
        let lowpoints: Vec<u32> = run.network.nodes().map(|node| searched.numbers(node).unwrap().1).collect();
        assert_eq!(lowpoints, [1, 1, 1, 1, 1, 3, 3, 3, 8, 8, 8, 5, 7, 7]);
        let queues: Vec<String> =
            (0..run.last()).map(|step| names(&run.network, State::at(&run, step).queue.make_contiguous())).collect();
        assert!(queues.contains(&"2 3 4 5".to_owned()) && queues.contains(&"4 5 6 7 8".to_owned()));
    }

    #[test]
    fn every_run_replays_to_its_trees() {
        for (network, root) in multigraphs(60) {
            let network = Arc::new(network);
            for run in Algorithm::all().filter_map(|algorithm| Run::of(&network, root, algorithm).ok()) {
                let end = State::at(&run, usize::MAX);
                assert_eq!(end.all_ears, run.ears_in_all());
                assert_eq!((end.ears, end.cost()), (run.trees.qop(), run.trees.cost()));
                assert!(network.nodes().all(|node| end.has(node) == run.trees.contains(node)));
                let used = run.trees.used_links(&network);
                assert!(
                    network.links().all(|link| !used[link.index()] || end.links[link.index()] != LinkRole::TooNarrow)
                );
            }
        }
    }

    #[test]
    fn a_lowpoint_path_ends_at_the_lowpoint() {
        for (network, root) in multigraphs(200) {
            let run = Run::of(&Arc::new(network), root, Algorithm::standard()).unwrap();
            let state = State::at(&run, run.search_end);
            for (node, (_, lowpoint)) in run.network.nodes().filter_map(|node| Some((node, state.numbers(node)?))) {
                let end = state.lowpoint_path(&run.network, node).last().map_or(node, |&(_, end)| end);
                assert_eq!(state.numbers(end).unwrap().0, lowpoint);
            }
        }
    }
}
