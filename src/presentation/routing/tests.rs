use std::sync::Arc;

use super::{Question, picture, story};
use crate::math::network::Point;
use crate::math::routes::Coverage;
use crate::presentation::document::{Named, Traffic};
use crate::presentation::drawing::Figure;
use crate::testing::{links, multigraphs, network};
use crate::{Failures, NodeId};

/// A packet between two nodes, with some links and nodes down.
fn question(text: &str, ends: [&str; 2], failed: &str) -> Question {
    let network = Arc::new(network(text));
    let (failed_links, failed_nodes): (Vec<&str>, Vec<&str>) =
        failed.split_whitespace().partition(|word| word.contains('-'));
    let mut failures = Failures::of_links(links(&network, &failed_links.join(" ")));
    failures.nodes.extend(failed_nodes.iter().filter_map(|name| network.node_named(name)));
    Question::new(&network, NodeId(0), ends.map(|name| network.node_named(name)), &failures)
}

fn told(text: &str, ends: [&str; 2], failed: &str) -> String {
    let question = question(text, ends, failed);
    let sentence = story::tell(&question, Traffic::Between, &question.answer(), None);
    format!("{} {}", sentence.lead, sentence.rest)
}

#[test]
fn a_trip_is_told_with_its_colour_its_reason_and_its_length() {
    let told = |ends, failed| told("a-b b-c c-d d-e e-a c-f g", ends, failed);
    assert!(told(["b", "d"], "").starts_with("The packet takes the shortest path: 2 links. It runs b – c – d."));
    assert_eq!(
        told(["b", "d"], "c"),
        "b finds the way to c down, and turns the packet onto red. The red route runs against the ears' order, and \
         gets to d before it could meet c. The trip is 50% longer: 3 against 2 links."
    );
    assert!(
        told(["b", "f"], "b-c").contains("Every route passes c, but the red one gets there without the failed link.")
    );
    assert!(told(["b", "f"], "c-f").ends_with("drops the packet. No route at all is left from b to f."));
    assert!(told(["b", "d"], "d").ends_with("Its destination, d, has failed."));
    assert!(told(["b", "g"], "").starts_with("No route joins g and the root, a."));
}

#[test]
fn the_way_of_a_turned_packet_is_spelled_out() {
    let detour = |failed| {
        let question = question("a-b b-c c-d d-e e-a", ["b", "d"], failed);
        story::detour(&question, &question.answer().trip.unwrap())
    };
    assert!(detour("c").unwrap().starts_with("It runs b – a – e – d."));
    assert_eq!(detour(""), None);
}

#[test]
fn the_loop_free_alternate_is_told_with_the_length_of_the_whole_trip() {
    let told = |text, failed| {
        let question = question(text, ["a", "d"], failed);
        story::loop_free_alternate(&question, &question.answer().trip.unwrap()).unwrap()
    };
    let triangle_on_the_way = "a-b b-c c-d b-e e-c e-f f-g g-d";
    assert!(told(triangle_on_the_way, "b-c").ends_with("to e, its loop-free alternate. The trip would be 4 links."));
    assert!(told(triangle_on_the_way, "c").ends_with("But the shortest path from there meets a failure too."));
    assert!(told("a-b b-c c-d d-a", "a-d").contains("a has no loop-free alternate"));
}

#[test]
fn every_view_has_a_sentence_and_a_picture_whatever_is_picked_or_failed() {
    for (network, root) in multigraphs(80) {
        let (network, coverage) = (Arc::new(network.clone()), Coverage::of(&network, root, 0, &mut |_| ()));
        let positions = Arc::new(network.nodes().map(|node| Point::at_angle(node.index() as f64) * 300.0).collect());
        let failures = Failures::of_links(network.links().step_by(4));
        for to in network.nodes().map(Some).chain([None]) {
            let question = Question::new(&network, root, [network.nodes().last(), to], &failures);
            let findings = question.answer();
            for &(traffic, ..) in &Traffic::ALL[1..] {
                let sentence = story::tell(&question, traffic, &findings, Some(&coverage));
                assert!(sentence.lead.ends_with('.') && sentence.rest.ends_with('.'), "{sentence:?}");
                let spec = picture(&question, &positions, traffic, Some(&findings), Some(&coverage));
                assert_eq!(spec.positions.len(), network.node_count());
                assert!(to.is_some() || !Figure::of(&spec.into(), "").shapes.is_empty());
            }
        }
    }
}
