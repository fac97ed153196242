//! One theorem's page on one network: it takes clicks and button presses, and says what to show.

use std::sync::Arc;

use super::facts::Facts;
use super::finding::Finding;
use super::holding::Holding;
use super::odd_ears::OddEars;
use super::shown::{Button, Shown};
use super::st_numbering::Numbering;
use super::streets::Streets;
use crate::math::ears::Avoid;
use crate::math::network::{Network, NodeId};
use crate::presentation::document::Theorem;
use crate::presentation::drawing::Target;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Demonstration {
    network: Arc<Network>,
    root: NodeId,
    page: Page,
}

#[derive(Clone, Debug, PartialEq)]
enum Page {
    Facts(Box<Facts>),
    /// A proof's first direction, and its second while that is on show.
    Proof(Finding, Option<Holding>),
    Streets(Streets),
    Numbering(Numbering),
    OddEars(OddEars),
}

impl Demonstration {
    /// `ends` are the s and t that an st-numbering starts with.
    pub fn new(theorem: Theorem, network: &Arc<Network>, root: NodeId, ends: [Option<NodeId>; 2]) -> Self {
        let page = match theorem {
            Theorem::Facts => Page::Facts(Facts::new(network, root).into()),
            Theorem::Whitney => Page::Proof(Finding::new(network, root, Avoid::Start), None),
            Theorem::Robbins => Page::Proof(Finding::new(network, root, Avoid::Link), None),
            Theorem::OneWay => Page::Streets(Streets::new(network, root)),
            Theorem::StNumbering => Page::Numbering(Numbering::new(network, ends)),
            Theorem::OddEars => Page::OddEars(OddEars::new(network, root)),
        };
        Self { network: network.clone(), root, page }
    }

    pub fn tap(&mut self, target: Target) {
        match &mut self.page {
            Page::Facts(facts) => facts.tap(target),
            Page::Proof(_, Some(holding)) => holding.tap(target),
            Page::Proof(finding, None) => finding.tap(&self.network, target),
            Page::Streets(streets) => streets.tap(&self.network, target),
            Page::Numbering(numbering) => numbering.tap(&self.network, target),
            Page::OddEars(ears) => ears.tap(target),
        }
    }

    pub fn press(&mut self, button: Button) {
        let network = &self.network;
        match (&mut self.page, button) {
            (Page::Facts(facts), _) => facts.press(button),
            (Page::Proof(finding, holding), Button::Tab(tab)) => {
                *holding = (tab == 1).then(|| Holding::new(network, finding.clone()));
            }
            (Page::Proof(_, Some(holding)), _) => holding.press(button),
            (Page::Proof(finding, None), _) => finding.press(network, button),
            (Page::Streets(streets), _) => streets.press(network, button),
            (Page::Numbering(numbering), _) => numbering.press(network, self.root, button),
            (Page::OddEars(ears), _) => ears.press(button),
        }
    }

    /// Checks an st-numbering that the learner has typed, as a list of nodes.
    pub fn type_order(&mut self, text: &str) {
        if let Page::Numbering(numbering) = &mut self.page {
            numbering.type_order(&self.network, text);
        }
    }

    /// The s and t that the learner has picked, on the page that has them.
    pub fn ends(&self) -> Option<[Option<NodeId>; 2]> {
        if let Page::Numbering(numbering) = &self.page { Some(numbering.ends) } else { None }
    }

    pub fn shown(&self) -> Shown {
        let (network, mut shown) = (&self.network, Shown::default());
        match &self.page {
            Page::Facts(facts) => facts.show(network, &mut shown),
            Page::Proof(finding, holding) => {
                let (claim, tabs) = match finding.avoid {
                    Avoid::Start => (super::facts::WHITNEY, ["No cut node ⇒ open ears", "Open ears ⇒ no cut node"]),
                    Avoid::Link => (super::facts::ROBBINS, ["No bridge ⇒ ears", "Ears ⇒ no bridge"]),
                };
                shown.claim = claim;
                shown.tabs = tabs.map(String::from).into_iter().zip([holding.is_none(), holding.is_some()]).collect();
                match holding {
                    Some(holding) => holding.show(network, &mut shown),
                    None => finding.show(network, &mut shown),
                }
            }
            Page::Streets(streets) => streets.show(network, &mut shown),
            Page::Numbering(numbering) => numbering.show(network, &mut shown),
            Page::OddEars(ears) => ears.show(network, &mut shown),
        }
        shown
    }
}
