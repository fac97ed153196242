//! An ear being clicked out, node by node or link by link.

use crate::math::network::{Network, NodeId};
use crate::presentation::drawing::{Highlight, Target};
use crate::presentation::playback::{Fault, Ground, OwnEar};
use crate::presentation::words;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Trail(OwnEar);

impl Trail {
    pub fn is_empty(&self) -> bool {
        self.0.nodes.is_empty()
    }

    /// Takes the trail on to what was clicked. It gives the ear once it is whole, or the reason for refusing.
    /// Clicking the tip again takes it back. After a refusal, the next click starts afresh.
    pub fn tap(&mut self, ground: &Ground, target: Target) -> Result<Option<OwnEar>, String> {
        let had_begun = !self.is_empty();
        self.extend(ground, target).map_err(|why| {
            *self = Self::default();
            if had_begun { why + " Start the ear again." } else { why }
        })
    }

    fn extend(&mut self, ground: &Ground, target: Target) -> Result<Option<OwnEar>, String> {
        let (network, tip) = (ground.network, self.0.nodes.last().copied());
        let mut walk = self.0.clone();
        let extended = match (target, tip) {
            (Target::Node(node), Some(tip)) if node == tip => {
                self.back();
                return Ok(None);
            }
            (Target::Node(node), _) => ground.extend(&mut walk, node, None),
            (Target::Link(link), Some(tip)) if network.ends(link).contains(&tip) => {
                ground.extend(&mut walk, network.other_end(link, tip), Some(link))
            }
            (Target::Link(link), Some(tip)) => {
                return Err(format!(
                    "The link {} does not touch {}, where the ear has got to.",
                    network.link_name(link),
                    network.name(tip)
                ));
            }
            (Target::Link(link), None) => {
                let [a, b] = network.ends(link);
                let (from, to) = if (ground.has)(b) { (b, a) } else { (a, b) };
                ground.extend(&mut walk, from, None).and_then(|_| ground.extend(&mut walk, to, Some(link)))
            }
            (Target::Ear(_), _) => return Ok(None),
        };
        let is_whole = extended.map_err(|fault| explain(network, fault))?;
        self.0 = walk;
        Ok(is_whole.then(|| std::mem::take(&mut self.0)))
    }

    pub fn back(&mut self) {
        self.0.nodes.pop();
        self.0.links.pop();
    }

    pub fn highlights(&self) -> Vec<Highlight> {
        let links = self.0.links.iter().copied().map(Target::Link);
        links.chain(self.0.nodes.iter().copied().map(Target::Node)).map(Highlight::Now).collect()
    }

    /// What to do next.
    pub fn prompt(&self, network: &Network) -> String {
        match self.0.nodes[..] {
            [] => "Click a node that is built already, to start an ear there.".to_owned(),
            [start] => format!("From {}, click a neighbour, over a link that is in no ear yet.", network.name(start)),
            _ => format!(
                "So far: {}. Go on through new nodes, or end on one that is built.",
                words::path(network, &self.0.nodes)
            ),
        }
    }
}

fn explain(network: &Network, fault: Fault) -> String {
    let name = |node: NodeId| network.name(node);
    match fault {
        Fault::StartsOffTrees(node) => {
            format!("An ear starts on a node that is built already, and {} is not.", name(node))
        }
        Fault::NoLink(from, to) => format!("No link joins {} and {}.", name(from), name(to)),
        Fault::SameLink(link) => {
            format!("That goes back over {}, and an ear may use a link only once.", network.link_name(link))
        }
        Fault::Repeats(node) => format!("The ear has been through {} already, and may not cross itself.", name(node)),
        Fault::Used(link) => {
            format!("The link {} is in an earlier ear, and a link is in only one.", network.link_name(link))
        }
        Fault::Bridge(link) => {
            format!("{} is a bridge: there is no other way back, so it is in no ear.", network.link_name(link))
        }
        Fault::Closed(node) => format!(
            "That closes the ear at {0}, so all its nodes would hang on {0} alone. An open ear ends somewhere else.",
            name(node)
        ),
    }
}
