use std::sync::Arc;

use super::{Button, Demonstration, Milestone};
use crate::math::network::{LinkId, Random};
use crate::presentation::document::{Named, Theorem};
use crate::presentation::drawing::Target;
use crate::testing::{connected_graphs, links, multigraphs, network};
use crate::{EarDecomposition, NodeId};

const BOWTIE: &str = "a-b b-c c-a c-d d-e e-c";
const HOUSE: &str = "a-b b-c c-a c-d d-e e-b";

/// Clicks nodes (`a`) and links (`a-b`), presses Next ear (`>`) or the second tab (`⇄`), and types orders (`=abc`).
#[track_caller]
fn check(theorem: Theorem, text: &str, actions: &str, expected: &str) {
    let network = Arc::new(network(text));
    let mut page = Demonstration::new(theorem, &network, NodeId(0), [None, None]);
    for action in actions.split_whitespace() {
        match network.node_named(action) {
            Some(node) => page.tap(Target::Node(node)),
            None if action == ">" => page.press(Button::NextEar),
            None if action == "⇄" => page.press(Button::Tab(1)),
            None if let Some(order) = action.strip_prefix('=') => page.type_order(order),
            None => page.tap(Target::Link(links(&network, action)[0])),
        }
    }
    let sentence = page.shown().sentence;
    let told = format!("{} {}", sentence.lead, sentence.rest);
    assert!(told.contains(expected), "{told}");
}

#[test]
fn the_pages_speak_of_the_learners_own_network() {
    check(Theorem::Facts, BOWTIE, "", "Node c is a cut node, so there is no open ear decomposition.");
    check(
        Theorem::Facts,
        "a-b b-c c-a c-d",
        "",
        "The link c – d is a bridge, so there is no ear decomposition. It is the only way to node d.",
    );
    check(
        Theorem::Whitney,
        HOUSE,
        "a-b c-d",
        "Ear 2 is c – d – e – b. Without c, node d still reaches the built part, by d – e – b.",
    );
    check(Theorem::Whitney, HOUSE, "a-b d-e", "That link does not touch the built part.");
    check(Theorem::Whitney, BOWTIE, "a-b c-d", "Node c is a cut node");
    check(Theorem::Robbins, BOWTIE, "a-b c-d", "this is an ear decomposition, with 2 ears.");
    check(
        Theorem::Whitney,
        HOUSE,
        "a-b c-d ⇄ c >",
        "Nodes d and e still hang on to b. That was the last ear, so node c is no cut node.",
    );
    check(Theorem::Robbins, HOUSE, "a-b c-d ⇄ d-e >", "Node d still hangs on to c, and node e still hangs on to b.");
    check(Theorem::OneWay, "a-b b-c c-a d-a e-b", "d-a e-b", "The link d – a is a bridge.");
    check(Theorem::OneWay, HOUSE, "c-d d-e d-e", "There is no way out of node d.");
    check(Theorem::OneWay, HOUSE, "a-b b-c c-a c-d d-e e-b", "Strongly connected, with all 6 links one-way.");
    check(Theorem::StNumbering, BOWTIE, "a b", "Node c is a cut node");
    check(
        Theorem::StNumbering,
        BOWTIE,
        "a e b",
        "Red, a – b, passes only lower numbers. Blue, e – d – c – b, passes only higher",
    );
    check(Theorem::StNumbering, BOWTIE, "a e e", "Nothing is higher than t, so blue starts there.");
    check(Theorem::StNumbering, HOUSE, "a b b", "Nothing is higher than t, so blue comes straight from s.");
    check(Theorem::StNumbering, HOUSE, "=abedc", "Right: your list is an st-numbering.");
    check(Theorem::StNumbering, HOUSE, "=abdec", "Node d has no neighbour before it");
    check(Theorem::StNumbering, HOUSE, "a b =abedc", "the list must start at a and end at b.");
    check(Theorem::StNumbering, HOUSE, "=c=5,a=1,b:2;d=4,e=3", "Right");
    check(Theorem::StNumbering, HOUSE, "=abc", "Nodes d and e are not listed.");
    check(Theorem::OddEars, HOUSE, "d", "Without node d, the rest is paired off. The pairs are e – b and c – a.");
    check(Theorem::OddEars, "a-b b-c", "", "Node b is a barrier");
}

#[test]
fn each_proof_ends_as_its_theorem_says() {
    for network in connected_graphs().iter().filter(|network| network.node_count() > 2) {
        let (network, root) = (Arc::new(network.clone()), NodeId(0));
        let chains = EarDecomposition::chains(&network, root);
        for (theorem, button, holds) in [
            (Theorem::Whitney, Button::Finish, chains.cut_nodes().is_empty()),
            (Theorem::Robbins, Button::Finish, chains.bridges().is_empty()),
            (Theorem::OneWay, Button::DirectAll, chains.bridges().is_empty()),
        ] {
            let mut page = Demonstration::new(theorem, &network, root, [None, None]);
            page.press(button);
            assert_eq!(page.shown().milestone, Some(if holds { Milestone::Built } else { Milestone::Obstacle }));
            assert!(!holds || page.shown().ears.len() == chains.ears().len());
        }
    }
}

#[test]
fn whatever_is_clicked_there_is_a_sentence() {
    let mut random = Random::new(1);
    for (network, root) in multigraphs(120) {
        let network = Arc::new(network);
        for &(theorem, ..) in Theorem::ALL {
            let mut page = Demonstration::new(theorem, &network, root, [None, None]);
            for _ in 0..25 {
                let shown = page.shown();
                assert!(shown.sentence.lead.ends_with('.') && shown.sentence.rest.ends_with('.'), "{shown:?}");
                match random.below(7) {
                    0 | 1 => page.tap(Target::Node(NodeId::new(random.below(network.node_count())))),
                    2 | 3 if network.link_count() > 0 => {
                        page.tap(Target::Link(LinkId::new(random.below(network.link_count()))))
                    }
                    4 => page.press(Button::Tab(random.below(3))),
                    _ => random.pick(&shown.buttons).into_iter().for_each(|button| page.press(button)),
                }
            }
        }
    }
}
