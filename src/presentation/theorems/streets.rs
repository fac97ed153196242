//! One-way streets: the learner directs the links, and gets one-way ears or a set that cannot be left.

use super::shown::{Button, Milestone, Shown};
use crate::math::ears::{EarDecomposition, closed_set, one_way_ears};
use crate::math::network::{LinkId, Network, NodeId};
use crate::presentation::drawing::{Role, Target};
use crate::presentation::words::{self, agree, count, out_of};

const CLAIM: &str = "Robbins (1939): the links can be made one-way, with every node still reaching every other, exactly when there is no bridge. Such directions are a strong orientation.";
const ARGUMENT: [&str; 3] = [
    "Take any ear decomposition, and make each ear one-way from end to end. An ear of one link may point either way.",
    "You can get round the first cycle. Each later ear can be entered from the earlier ones, and leads back to them.",
    "Directions fail exactly when some set of nodes has no link that leaves it. A bridge always makes one.",
];

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Streets {
    chains: EarDecomposition,
    /// The links of the root's component.
    streets: Vec<LinkId>,
    /// By link: the node that it leaves, or `None` while it is two-way.
    tails: Vec<Option<NodeId>>,
}

impl Streets {
    pub fn new(network: &Network, root: NodeId) -> Self {
        let chains = EarDecomposition::chains(network, root);
        let is_street = |&link: &LinkId| chains.unreachable().binary_search(&network.ends(link)[0]).is_err();
        Self { streets: network.links().filter(is_street).collect(), chains, tails: vec![None; network.link_count()] }
    }

    /// A link goes from two-way to one direction, then to the other, and back.
    pub fn tap(&mut self, network: &Network, target: Target) {
        let Some(link) = target.link().filter(|link| self.streets.contains(link)) else { return };
        let ([a, b], tail) = (network.ends(link), &mut self.tails[link.index()]);
        *tail = tail.map_or(Some(a), |tail| (tail == a).then_some(b));
    }

    pub fn press(&mut self, network: &Network, button: Button) {
        match button {
            Button::Restart => self.tails.fill(None),
            Button::DirectAll => {
                self.tails = self.chains.tails(network);
                self.chains.bridges().iter().for_each(|&link| self.tails[link.index()] = Some(network.ends(link)[0]));
            }
            _ => {}
        }
    }

    pub fn show(&self, network: &Network, shown: &mut Shown) {
        let (root, total) = (self.chains.root(), self.streets.len());
        let directed = || self.streets.iter().filter_map(|&link| Some((link, self.tails[link.index()]?)));
        let done = directed().count();
        shown.claim = CLAIM;
        shown.buttons.extend([Button::DirectAll].into_iter().chain((done > 0).then_some(Button::Restart)));
        let outcome = match done == total {
            true => one_way_ears(network, root, &self.tails).map(Some),
            false => closed_set(network, root, &self.tails).map_or(Ok(None), Err),
        };
        if let Ok(Some(ears)) = &outcome {
            shown.annotations.one_way = true;
            shown.add_ears(ears.ears());
            shown.buttons.retain(|&button| button != Button::DirectAll);
            shown.milestone = Some(Milestone::Built);
            shown.argue(&ARGUMENT, Some(1));
            return shown.say(
                format!(
                    "Strongly connected, with {} one-way.",
                    if total == 1 { "its link".to_owned() } else { format!("all {}", count(total, "link")) }
                ),
                format!(
                    "Here is the proof: they form {}. Each leaves the earlier ones and leads back to them.",
                    count(ears.ears().len(), "one-way ear")
                ),
            );
        }
        for (link, tail) in directed() {
            shown.annotations.arrow(Role::Strong, link, tail).explain_links(Role::Strong, "one-way");
        }
        shown.argue(&ARGUMENT, Some(if outcome.is_err() { 2 } else { 0 }));
        let Err(closed) = outcome else {
            return shown.say(
                format!("{} links {} one-way.", out_of(done, total), agree(done, "is", "are")),
                "Click a link to direct it, again to turn it round, and a third time to make it two-way. Every node must still reach every other.",
            );
        };
        let is_inside = |node: NodeId| closed.binary_search(&node).is_ok();
        let crosses = |link: &LinkId| is_inside(network.ends(*link)[0]) != is_inside(network.ends(*link)[1]);
        let entering: Vec<LinkId> = self.streets.iter().copied().filter(crosses).collect();
        let are_bridges = entering.iter().all(|link| self.chains.bridges().contains(link));
        let advice = match entering[..] {
            [first, ..] if are_bridges => format!(
                "The link {} is a bridge. Whichever way it points, one side is trapped.",
                network.link_name(first)
            ),
            _ => format!(
                "All {} that join {} to the rest point inward. Turn one of them round.",
                count(entering.len(), "link"),
                agree(closed.len(), "it", "them")
            ),
        };
        shown.say(format!("There is no way out of {}.", words::nodes(network, &closed)), advice);
        shown
            .annotations
            .links(Role::Wrong, entering)
            .nodes(Role::Wrong, closed)
            .explain_nodes(Role::Wrong, "cannot be left");
        shown.milestone = Some(Milestone::Obstacle);
    }
}
