//! Odd ears, one at a time, and the pairing that they give without any node.

use super::shown::{Button, Milestone, Shown};
use crate::math::ears::{Barrier, EarDecomposition};
use crate::math::network::{Network, NodeId};
use crate::presentation::drawing::{Role, Target};
use crate::presentation::words::{self, count};

pub(super) const CLAIM: &str = "Lovász (1972): a graph can be built from ears that each have an odd number of links exactly when it is factor-critical: without any one node, the rest can be paired off along links.";
const ARGUMENT: [&str; 4] = [
    "To find the ears, first pair off all nodes but the root.",
    "Take an unused link from the built part to a node v. If v is new, compare with a pairing that misses only v: the two differ along a route from v whose links are paired and unpaired by turns. Follow it to the built part. The ear takes whole pairs, so its length is odd.",
    "To leave out any node, go through the ears from last to first. An odd ear pairs off its new nodes. If one of them is left out, one of the ear's ends makes up the number, and the earlier ears leave that end out.",
    "If there are no odd ears, there is a barrier: k nodes whose removal leaves at least k pieces of odd size.",
];

#[derive(Clone, Debug, PartialEq)]
pub(super) struct OddEars {
    root: NodeId,
    ears: Result<EarDecomposition, Barrier>,
    /// How many ears are on show.
    step: usize,
    left_out: Option<NodeId>,
}

impl OddEars {
    pub fn new(network: &Network, root: NodeId) -> Self {
        Self { root, ears: EarDecomposition::odd(network, root), step: 0, left_out: None }
    }

    /// A node that is not built yet brings all the ears with it.
    pub fn tap(&mut self, target: Target) {
        let Ok(ears) = &self.ears else { return };
        self.left_out = target.node().filter(|node| Some(*node) != self.left_out && !ears.unreachable().contains(node));
        if self.left_out.is_some_and(|node| !ears.ears().take(self.step).any(|ear| ear.nodes.contains(&node))) {
            self.step = ears.ears().len();
        }
    }

    pub fn press(&mut self, button: Button) {
        let last = self.ears.as_ref().map_or(0, |ears| ears.ears().len());
        (self.step, self.left_out) = (button.moved(self.step, last), None);
    }

    pub fn show(&self, network: &Network, shown: &mut Shown) {
        shown.claim = CLAIM;
        let ears = match &self.ears {
            Ok(ears) => ears,
            Err(barrier) => {
                shown.argue(&ARGUMENT, Some(3));
                return shown.show_barrier(network, self.root, &barrier.nodes);
            }
        };
        let total = ears.ears().len();
        shown.buttons = Button::for_steps(self.step, total);
        let show_pairs = |shown: &mut Shown, count: usize, left_out: NodeId| {
            let pairs = ears.pairing_without(count, left_out);
            shown.annotations.links(Role::Matched, pairs.iter().copied()).explain_links(Role::Matched, "a pair");
            words::list(pairs.into_iter().map(|link| network.link_name(link)))
        };
        if let Some(node) = self.left_out {
            let pairs = show_pairs(shown, self.step, node);
            shown.annotations.nodes(Role::Removed, [node]).explain_nodes(Role::Removed, "left out");
            shown.argue(&ARGUMENT, Some(2));
            shown.milestone = Some(Milestone::Tried);
            let rest = if self.step == total { "rest" } else { "rest of the built part" };
            return shown.say(
                format!("Without node {}, the {rest} is paired off.", network.name(node)),
                format!("The pairs are {pairs}. Click another node, or this one again to see the ears."),
            );
        }
        shown.argue(&ARGUMENT, Some(self.step.min(1)));
        let Some(ear) = self.step.checked_sub(1).map(|index| ears.ear(index)) else {
            let pairs = show_pairs(shown, total, self.root);
            shown.annotations.badge(self.root, "root");
            return shown.say(
                format!("First, all nodes but {} are paired off along links.", network.name(self.root)),
                format!("The pairs are {pairs}. Each ear will take in whole pairs."),
            );
        };
        shown.add_ears(ears.ears().take(self.step));
        shown.light_last_ear();
        let later = ears.ears().skip(self.step).flat_map(|ear| ear.links.iter().copied().skip(1).step_by(2));
        shown.annotations.links(Role::Matched, later).explain_links(Role::Matched, "a pair");
        let mut why = match ear.links.len() / 2 {
            0 => "Both ends are built already, and 1 is an odd number.".to_owned(),
            pairs => {
                format!("Its links are unpaired and paired by turns, so it takes in {}.", count(pairs, "whole pair"))
            }
        };
        if self.step == total {
            why += " Every link is now in an odd ear. Click any node to pair off the others.";
            shown.milestone = Some(Milestone::Built);
        }
        shown.say(
            format!(
                "Ear {} is {}, with {}.",
                self.step,
                words::path(network, ear.nodes),
                count(ear.links.len(), "link")
            ),
            why,
        );
    }
}
