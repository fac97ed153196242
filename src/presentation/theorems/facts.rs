//! What kind of graph a network is, with the evidence either way.

use super::shown::{Button, Milestone, Shown};
use crate::math::ears::{Barrier, EarDecomposition};
use crate::math::network::{Network, NodeId};
use crate::presentation::drawing::{Role, Target};
use crate::presentation::words::{self, count};

pub(super) const ROBBINS: &str = "Robbins (1939): a connected graph has an ear decomposition exactly when it has no bridge. Such a graph is called 2-edge-connected.";
pub(super) const WHITNEY: &str = "Whitney (1932): a connected graph of three nodes or more has an open ear decomposition exactly when it has no cut node. Such a graph is called 2-connected.";
const CLAIMS: [&str; 3] = [ROBBINS, WHITNEY, super::odd_ears::CLAIM];

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Facts {
    chains: EarDecomposition,
    odd: Result<EarDecomposition, Barrier>,
    /// An index into [`CLAIMS`].
    tab: usize,
    /// The bridge or cut node that the learner has asked about.
    picked: Option<Target>,
}

impl Facts {
    /// Opens on the first thing that the network fails to be, if it has a bridge or a cut node.
    pub fn new(network: &Network, root: NodeId) -> Self {
        let chains = EarDecomposition::chains(network, root);
        let tab = usize::from(chains.bridges().is_empty() && !chains.cut_nodes().is_empty());
        Self { chains, odd: EarDecomposition::odd(network, root), tab, picked: None }
    }

    pub fn tap(&mut self, target: Target) {
        self.picked = Some(target);
    }

    pub fn press(&mut self, button: Button) {
        if let Button::Tab(tab) = button {
            self.tab = tab.min(CLAIMS.len() - 1);
        }
    }

    pub fn show(&self, network: &Network, shown: &mut Shown) {
        let (root, bridges, cuts) = (self.chains.root(), self.chains.bridges(), self.chains.cut_nodes());
        let verdicts = [
            words::capital(&count(bridges.len(), "bridge")).replace("No bridges", "No bridge"),
            words::capital(&count(cuts.len(), "cut node")).replace("No cut nodes", "No cut node"),
            if self.odd.is_ok() { "Factor-critical" } else { "Not factor-critical" }.to_owned(),
        ];
        shown.tabs = verdicts.into_iter().enumerate().map(|(tab, verdict)| (verdict, tab == self.tab)).collect();
        shown.claim = CLAIMS[self.tab];
        let bridge = self.picked.and_then(Target::link).filter(|link| bridges.contains(link));
        let cut = self.picked.and_then(Target::node).filter(|node| cuts.contains(node));
        let total = self.chains.ears().len();
        let (ears, lead, rest) = match (self.tab, &self.odd) {
            (1, _) if let Some(cut) = cut.or(cuts.first().copied()) => {
                shown.show_cut_node(network, root, cut, "open ear decomposition");
                shown.annotations.nodes(Role::Weak, cuts.iter().copied());
                shown.sentence.rest += if cuts.len() > 1 { " Click another cut node to see its pieces." } else { "" };
                return;
            }
            (0 | 1, _) if let Some(bridge) = bridge.or(bridges.first().copied()) => {
                shown.show_bridge(network, root, bridge);
                shown.annotations.links(Role::Weak, bridges.iter().copied());
                shown.sentence.rest +=
                    if bridges.len() > 1 { " Click another bridge to see its two sides." } else { "" };
                return;
            }
            (2, Err(barrier)) => return shown.show_barrier(network, root, &barrier.nodes),
            _ if total == 0 => return shown.say("The root has no links.", "A single node needs no ears."),
            (2, Ok(odd)) => (
                odd,
                "It is factor-critical: here are odd ears.",
                "Each has an odd number of links. So without any one node, the rest can be paired off.",
            ),
            (0, _) => (
                &self.chains,
                "It has no bridge: here is an ear decomposition.",
                "Every link is in an ear, so every link lies on a cycle.",
            ),
            _ => (
                &self.chains,
                "It has no cut node: here is an open ear decomposition.",
                "After the first cycle, every ear has two different ends.",
            ),
        };
        shown.add_ears(ears.ears());
        shown.milestone = Some(Milestone::Built);
        let nodes = network.node_count() - ears.unreachable().len();
        let sum = format!("links − nodes + 1 = {} − {nodes} + 1 = {total}", total + nodes - 1);
        shown.say(lead, format!("{rest} The number of ears is always {sum}."));
    }
}
