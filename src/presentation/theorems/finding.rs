//! One direction of Whitney's and Robbins's proofs: with no cut node, or no bridge, there is always a next ear.

use std::collections::VecDeque;

use super::shown::{Button, Milestone, Shown};
use crate::math::ears::{Avoid, EarDecomposition, ear_from};
use crate::math::network::{HalfEdge, LinkId, Network, NodeId};
use crate::math::trees::Ear;
use crate::presentation::drawing::{Role, Target};
use crate::presentation::words::{self, count};

const WHITNEY: [&str; 5] = [
    "Suppose that there is no cut node. Then any link lies on a cycle, or else one of its ends would be a cut node. Start with such a cycle.",
    "While a link is unused, some unused link u – v touches the built part, at u, because the graph is connected.",
    "If v is built too, the link alone is an open ear.",
    "If not: u is no cut node, so some route leads from v to the built part and avoids u. Stop at its first built node. With u – v, that is an open ear.",
    "Each ear uses up a link, so in the end every link is in an ear.",
];
const ROBBINS: [&str; 5] = [
    "Suppose that there is no bridge. Then any link lies on a cycle, since its ends stay connected without it. Start with such a cycle.",
    "While a link is unused, some unused link u – v touches the built part, at u, because the graph is connected.",
    "If v is built too, the link alone is an ear.",
    "If not: u – v is no bridge, so some route leads from v to the built part without that link. Stop at its first built node, which may be u. With u – v, that is an ear.",
    "Each ear uses up a link, so in the end every link is in an ear.",
];

/// What the learner's last click came to, if not an ear.
#[derive(Clone, Debug, PartialEq)]
enum Setback {
    Refused(&'static str),
    Bridge(LinkId),
    CutNode(NodeId),
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Finding {
    pub avoid: Avoid,
    start: NodeId,
    ears: Vec<(Vec<NodeId>, Vec<LinkId>)>,
    is_built: Vec<bool>,
    is_used: Vec<bool>,
    setback: Option<Setback>,
}

impl Finding {
    pub fn new(network: &Network, root: NodeId, avoid: Avoid) -> Self {
        // The root may lie on no cycle.
        let start = EarDecomposition::chains(network, root).ears().next().map_or(root, |ear| ear.nodes[0]);
        let (is_built, is_used) = (vec![false; network.node_count()], vec![false; network.link_count()]);
        Self { avoid, start, ears: Vec::new(), is_built, is_used, setback: None }
    }

    pub fn ears(&self) -> impl ExactSizeIterator<Item = Ear<'_>> {
        self.ears.iter().map(|(nodes, links)| Ear { nodes, links })
    }

    /// Adds the ear that leaves `from` over `first`, or notes why there is none. Says whether there was one.
    fn add(&mut self, network: &Network, from: NodeId, first: HalfEdge) -> bool {
        let avoid = if self.ears.is_empty() { Avoid::Link } else { self.avoid };
        let found = ear_from(network, |node| node == from || self.is_built[node.index()], from, first, avoid);
        self.setback = match avoid {
            _ if found.is_ok() => None,
            Avoid::Link => Some(Setback::Bridge(first.link)),
            Avoid::Start => Some(Setback::CutNode(from)),
        };
        let Ok((nodes, links)) = found else { return false };
        nodes.iter().for_each(|node| self.is_built[node.index()] = true);
        links.iter().for_each(|link| self.is_used[link.index()] = true);
        self.ears.push((nodes, links));
        true
    }

    /// Adds up to `most` ears. Where a link leads to none, it tries the others first.
    pub fn add_some(&mut self, network: &Network, most: usize) {
        let goal = self.ears.len().saturating_add(most);
        let mut queue: VecDeque<NodeId> = network.nodes().filter(|node| self.is_built[node.index()]).collect();
        queue.extend(queue.is_empty().then_some(self.start));
        let mut setback = None;
        while let Some(from) = queue.pop_front() {
            for &first in network.half_edges(from) {
                if self.ears.len() == goal {
                    return;
                } else if self.is_used[first.link.index()] {
                    continue;
                } else if self.add(network, from, first) {
                    queue.extend(self.ears().last().into_iter().flat_map(Ear::inner));
                }
                setback = setback.or(self.setback.take());
            }
        }
        self.setback = setback.filter(|_| self.ears.len() < goal);
    }

    pub fn tap(&mut self, network: &Network, target: Target) {
        let Some(link) = target.link() else {
            self.setback = Some(Setback::Refused("Click a link here, not a node."));
            return;
        };
        let ends = network.ends(link);
        match ends.into_iter().find(|end| self.ears.is_empty() || self.is_built[end.index()]) {
            _ if self.is_used[link.index()] => self.setback = Some(Setback::Refused("That link is in an ear already.")),
            None => self.setback = Some(Setback::Refused("That link does not touch the built part.")),
            Some(from) => _ = self.add(network, from, HalfEdge { to: network.other_end(link, from), link }),
        }
    }

    pub fn press(&mut self, network: &Network, button: Button) {
        match button {
            Button::PickForMe => self.add_some(network, 1),
            Button::Finish => self.add_some(network, usize::MAX),
            Button::Back if self.is_stuck() => self.setback = None,
            Button::Back if let Some((nodes, links)) = self.ears.pop() => {
                let new = if self.ears.is_empty() { &nodes[..] } else { &nodes[1..links.len()] };
                new.iter().for_each(|node| self.is_built[node.index()] = false);
                links.iter().for_each(|link| self.is_used[link.index()] = false);
                self.setback = None;
            }
            Button::Restart => *self = Self::new(network, self.start, self.avoid),
            _ => {}
        }
    }

    fn is_stuck(&self) -> bool {
        matches!(self.setback, Some(Setback::Bridge(_) | Setback::CutNode(_)))
    }

    /// Whether no unused link touches the built part.
    pub fn is_complete(&self, network: &Network) -> bool {
        let is_out = |link: LinkId| network.ends(link).iter().all(|end| !self.is_built[end.index()]);
        !self.ears.is_empty() && network.links().all(|link| self.is_used[link.index()] || is_out(link))
    }

    pub fn show(&self, network: &Network, shown: &mut Shown) {
        let is_whitney = self.avoid == Avoid::Start;
        let (is_complete, argument) = (self.is_complete(network), if is_whitney { &WHITNEY } else { &ROBBINS });
        shown
            .buttons
            .extend([Button::PickForMe, Button::Finish].into_iter().filter(|_| !is_complete && !self.is_stuck()));
        shown
            .buttons
            .extend([Button::Back, Button::Restart].into_iter().filter(|_| !self.ears.is_empty() || self.is_stuck()));
        let next =
            if self.ears.is_empty() { "Click any link." } else { "Click an unused link that touches the built part." };
        let line = match (&self.setback, self.ears().last()) {
            (Some(Setback::Bridge(link)), _) => {
                shown.show_bridge(network, network.ends(*link)[0], *link);
                if self.ears.is_empty() { 0 } else { 3 }
            }
            (Some(Setback::CutNode(node)), _) => {
                shown.show_cut_node(network, *node, *node, "open ear decomposition");
                3
            }
            (Some(Setback::Refused(why)), _) => {
                shown.add_ears(self.ears());
                shown.say(*why, if is_complete { "Every link is in an ear." } else { next });
                usize::from(!self.ears.is_empty())
            }
            (None, None) => {
                shown.say("Nothing is built yet.", "Click any link, and the page finds a cycle through it.");
                0
            }
            (None, Some(ear)) => {
                shown.add_ears(self.ears());
                shown.light_last_ear();
                let line = self.tell(network, ear, shown);
                let kind = if is_whitney { "an open ear decomposition" } else { "an ear decomposition" };
                shown.sentence.rest += &match is_complete {
                    true => format!(" No link is left: this is {kind}, with {}.", count(self.ears.len(), "ear")),
                    false => format!(" {next}"),
                };
                if is_complete { 4 } else { line }
            }
        };
        shown.milestone = shown.milestone.or(is_complete.then_some(Milestone::Built));
        shown.argue(argument, Some(line));
    }

    /// Explains the latest ear, and says which line of the argument gave it.
    fn tell(&self, network: &Network, ear: Ear, shown: &mut Shown) -> usize {
        let ([u, v], link) =
            ([ear.nodes[0], ear.nodes[1]].map(|node| network.name(node)), network.link_name(ear.links[0]));
        let (way_back, end) = (words::path(network, &ear.nodes[1..]), network.name(ear.nodes[ear.links.len()]));
        let (line, why) = match (self.ears.len(), ear.links.len(), self.avoid) {
            (1, ..) => {
                (0, format!("Without the link {link}, there is still a way back from {v} to {u}. That closes a cycle."))
            }
            (_, 1, _) => (2, "Both ends of the link are built, so it is an ear by itself.".to_owned()),
            (.., Avoid::Start) => (
                3,
                format!(
                    "Without {u}, node {v} still reaches the built part, by {way_back}. That ends at {end}, not {u}, so the ear is open."
                ),
            ),
            _ => (3, format!("Without the link {link}, node {v} still reaches the built part, by {way_back}.")),
        };
        if line > 0 {
            shown.annotations.badge(ear.nodes[0], "u").badge(ear.nodes[1], "v");
        }
        shown.annotations.links(Role::Picked, [ear.links[0]]).explain_links(Role::Picked, "the link picked");
        shown.say(format!("Ear {} is {}.", self.ears.len(), words::path(network, ear.nodes)), why);
        line
    }
}
