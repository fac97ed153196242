//! The other direction of Whitney's and Robbins's proofs: whatever is removed, the ears hold the rest together.

use super::finding::Finding;
use super::shown::{Button, Milestone, Shown};
use crate::math::ears::Avoid;
use crate::math::network::{Network, NodeId};
use crate::math::trees::Ear;
use crate::presentation::drawing::{Role, Target};
use crate::presentation::words::{self, agree, capital};

const WHITNEY: [&str; 4] = [
    "Suppose that there are open ears. Remove any node x, and go through the ears in order.",
    "The first is a cycle. Without x, it is still in one piece.",
    "Say that the earlier ears, without x, are in one piece. The next ear has two different ends, and x breaks it in at most one place. So each of its nodes still hangs on to an end.",
    "By induction, the whole graph without x is in one piece. So no node is a cut node.",
];
const ROBBINS: [&str; 4] = [
    "Suppose that there are ears. Remove any link e, and go through the ears in order.",
    "The first is a cycle. Without e, it is still in one piece.",
    "Say that the earlier ears, without e, are in one piece. The next ear is joined to them at both ends, and e breaks it in at most one place. So each of its nodes still hangs on to an end.",
    "By induction, the whole graph without e is in one piece. So no link is a bridge.",
];

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Holding {
    /// The learner's own ears, carried on as far as they can go.
    ears: Finding,
    removed: Option<Target>,
    /// The index of the ear that the induction has reached.
    step: usize,
}

impl Holding {
    pub fn new(network: &Network, mut ears: Finding) -> Self {
        ears.add_some(network, usize::MAX);
        Self { ears, removed: None, step: 0 }
    }

    fn removes_nodes(&self) -> bool {
        self.ears.avoid == Avoid::Start
    }

    fn last(&self) -> usize {
        self.ears.ears().len().saturating_sub(1)
    }

    pub fn tap(&mut self, target: Target) {
        let is_built = |ear: Ear| match target {
            Target::Node(node) => self.removes_nodes() && ear.nodes.contains(&node),
            Target::Link(link) => !self.removes_nodes() && ear.links.contains(&link),
            Target::Ear(_) => false,
        };
        (self.removed, self.step) = (self.ears.ears().any(is_built).then_some(target), 0);
    }

    pub fn press(&mut self, button: Button) {
        self.step = button.moved(self.step, self.last());
    }

    pub fn show(&self, network: &Network, shown: &mut Shown) {
        let (argument, thing) = if self.removes_nodes() { (&WHITNEY, "node") } else { (&ROBBINS, "link") };
        let is_whole = self.ears.is_complete(network);
        let (Some(removed), Some(ear)) = (self.removed, self.ears.ears().nth(self.step)) else {
            shown.add_ears(self.ears.ears());
            shown.argue(argument, Some(0));
            let flaw = if self.removes_nodes() { "a cut node" } else { "a bridge" };
            return match is_whole {
                _ if shown.ears.is_empty() => shown.say("There is no cycle, so there are no ears.", "Choose another network."),
                true => shown.say("Here are the ears.", format!("Click a {thing} to remove it, and see why the rest holds together.")),
                false => shown.say(
                    format!("These ears cannot go further, because of {flaw}."),
                    format!("The argument still holds for the part that they build. Click a {thing} of that part to remove it."),
                ),
            };
        };
        shown.add_ears(self.ears.ears().take(self.step + 1));
        shown.buttons = Button::for_steps(self.step, self.last());
        let later = self.ears.ears().skip(self.step + 1);
        for ear in later {
            shown
                .annotations
                .links(Role::Dimmed, ear.links.iter().copied())
                .nodes(Role::Dimmed, ear.inner().iter().copied());
        }
        let name = match removed {
            Target::Link(link) => {
                shown.annotations.links(Role::Removed, [link]).explain_links(Role::Removed, "removed");
                format!("the link {}", network.link_name(link))
            }
            _ => {
                let cut = removed.node().into_iter().flat_map(|node| network.half_edges(node)).map(|way| way.link);
                shown.annotations.links(Role::Dimmed, cut).nodes(Role::Removed, removed.node());
                shown.annotations.explain_nodes(Role::Removed, "removed");
                words::nodes(network, removed.node().as_slice())
            }
        };
        let is_up = |place: &usize| {
            let link = ear.links[*place];
            Target::Link(link) != removed && network.ends(link).iter().all(|&end| Target::Node(end) != removed)
        };
        shown.annotations.links(Role::Now, (0..ear.links.len()).filter(is_up).map(|place| ear.links[place]));
        let mut why = self.why(network, ear, removed);
        let is_done = self.step == self.last();
        if is_done {
            let flaw = if self.removes_nodes() { "cut node" } else { "bridge" };
            why += &format!(
                " That was the last ear, so {name} is no {flaw}{}.",
                if is_whole { "" } else { " of this part" }
            );
            shown.milestone = Some(Milestone::Tried);
        }
        shown.argue(argument, Some(if is_done { 3 } else { 1 + self.step.min(1) }));
        let ears = match self.step {
            0 => "ear 1 is".to_owned(),
            1 => "ears 1 and 2 are".to_owned(),
            step => format!("ears 1 to {} are", step + 1),
        };
        shown.say(format!("Without {name}, {ears} in one piece."), why);
    }

    /// Why the nodes of one ear still hang on to the earlier ears.
    fn why(&self, network: &Network, ear: Ear, removed: Target) -> String {
        let (last, number) = (ear.links.len(), self.step + 1);
        // The ear's new nodes on each side of the break.
        let sides = match removed {
            Target::Link(link) => ear.links.iter().position(|&it| it == link).map(|at| (at + 1, at + 1)),
            _ => ear.nodes.iter().position(|&it| Some(it) == removed.node()).map(|at| (at.max(1), (at + 1).min(last))),
        };
        let hang = |nodes: &[NodeId], end: NodeId| {
            let verb = agree(nodes.len(), "hangs", "hang");
            (!nodes.is_empty())
                .then(|| format!("{} still {verb} on to {}", words::nodes(network, nodes), network.name(end)))
        };
        match sides {
            None if self.step == 0 => "The cycle has lost nothing.".to_owned(),
            Some(_) if self.step == 0 => "A cycle that is broken in one place is a path.".to_owned(),
            _ if last == 1 => format!("Ear {number} is a single link. It brings no node that could come loose."),
            None => format!("Ear {number} has lost nothing, and hangs on to the earlier ears by both ends."),
            Some((before, after)) => {
                let parts = [hang(&ear.nodes[1..before], ear.nodes[0]), hang(&ear.nodes[after..last], ear.nodes[last])];
                match parts.into_iter().flatten().collect::<Vec<_>>().join(", and ") {
                    parts if parts.is_empty() => {
                        format!("Ear {number} has lost its only new node, so nothing is loose.")
                    }
                    parts => format!("Ear {number} is broken in one place. {}.", capital(&parts)),
                }
            }
        }
    }
}
