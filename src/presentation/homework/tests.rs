use super::Check;
use crate::math::network::Random;
use crate::presentation::drawing::Annotations;
use crate::testing::{connected_graphs, multigraphs, names, network};
use crate::{EarDecomposition, Network, NodeId};

const K4: &str = "1-2 1-3 1-4 2-3 2-4 3-4";
const BOWTIE: &str = "a-b b-c c-a c-d d-e e-c";

#[track_caller]
fn check(links: &str, answer: &str, expected: &str) {
    let network = network(links);
    let verdict = Check::new(&network, NodeId(0), answer).verdict(&network);
    let told = format!("{} {}", verdict.lead, verdict.rest);
    assert!(told.contains(expected), "{answer:?}: {told}");
}

#[test]
fn an_answer_is_read_however_it_is_written() {
    for answer in [
        "P0 = 1 2 3 1; P1 = 1 4 3; P2 = 2 4",
        "P0 = 1 2 3 1, P1 = 1-4-3, P2 = 2→4.",
        "1 2 3 1\r\n1 4 3\r\n\r\n2 4\r\n",
        "# K4\nEars:\n1. 1 - 2 - 3 - 1\n2) 1 -> 4 -> 3\n(3) 2 – 4",
        "E1: (1, 2, 3, 1)\nE2: (1, 4, 3)\nE3: (2, 4)",
        "(1,2,3,1), (1,4,3), (2,4)",
        "D = [[1, 2, 3, 1],\n [1, 4, 3],\n [2, 4]]",
        "[[(1, 2), (2, 3), (3, 1)], [(1, 4), (4, 3)], [(2, 4)]]",
        "12, 23, 31; 14, 34; 24",
        "P_0 = {1-2, 3-1, 2-3}; P_{1} = {{4,3},{1,4}}; P₂ := {24}",
        "1231, 143, 24",
        "1 2 3 1 / 1 4 3 | 2 4 (trivial)",
        "cycle 1 2 3; path 1 4 3; edge 2 4",
        "C = (1, 2, 3); P1 1 4 3; Ear 3: '2', '4'",
        "First ear (a cycle): 1 2 3 1\nSecond ear: 1 4 3 (open)\nThird: 4 2",
    ] {
        check(
            K4,
            answer,
            "Right: this is an ear decomposition. It has 3 ears, and every link is in exactly one. It is open",
        );
    }
    check(BOWTIE, "ab, bc, ca; de ec cd", "It is not open: ear 2 starts and ends at c.");
    check(BOWTIE, "ABCA; d e c d", "Right");
    check("a-b a-b", "a b a", "Right");
    let cities = Network::from_pairs([("New York", "St. Louis"), ("St. Louis", "sw-1:e0"), ("sw-1:e0", "New York")]);
    assert!(Check::new(&cities, NodeId(0), "P0: sw-1:e0 - new york - St. Louis - sw-1:e0").is_right());
}

#[test]
fn books_may_start_from_a_node_or_a_link() {
    check(K4, "1; 1 2 3 1; 1 4 3; 2 4", "starts from one node, and adds 3 ears. It is open");
    check(K4, "1 2; 1 3 2; 1 4 3; 2 4", "starts from one link, and adds 3 ears. It is open");
    check(K4, "1 2; 1 3 4 1; 2 3; 2 4", "It is not open");
}

#[test]
fn the_first_wrong_ear_is_named_with_the_reason() {
    check(K4, "P0 = 1 2 3 1; P1 = 1 4 3", "there must be more. The link 2 – 4 is in no ear.");
    check(K4, "P0 = 1 2 3 1; P1 = 2 4; P2 = 1 4 3", "P1 is wrong. It ends at 4, which is in no earlier ear.");
    check(K4, "1 2 3; 1 4 3; 2 4", "Ear 1 is wrong. The first ear must be a cycle");
    check(K4, "1 2 3 1; 1 4 3 2", "Ear 2 is wrong. The link 2 – 3 is in ear 1 already.");
    check(K4, "1 2 3 1; 1 4 1", "The link 1 – 4 comes twice in it.");
    check(K4, "1 2 3 4 1; 1 3; 2", "Ear 3 is wrong. It is a single node");
    check(K4, "1 2 3 1; 1 5 3", "no node called “5”");
    check(K4, "1 2 13 1", "no node called “13”");
    check(K4, "1 2 3 4 1; 13, 24", "do not make one path");
    check("1-2 2-3 3-1 1-4 4-2 2-5 5-3", "1 2 3 1; 1 4 2 5 3", "It runs through 2, which is built already.");
    check(BOWTIE, "a b c d e c a", "It passes c twice");
    check(BOWTIE, "a b d a", "No link joins b and d.");
    check(K4, " ; ", "The answer names no ear.");
    check(
        "a-b b-c c-a c-d d-e e-f f-d",
        "abca; defd",
        "hold every link that can be in one. The link c – d is a bridge.",
    );
}

#[test]
fn chains_are_right_just_if_there_is_no_bridge_and_no_ear_can_be_dropped() {
    let graphs = connected_graphs().iter().map(|network| (network.clone(), NodeId(0)));
    for (network, root) in graphs.chain(multigraphs(300)) {
        let chains = EarDecomposition::chains(&network, root);
        let lines: Vec<String> = chains.ears().map(|ear| names(&network, ear.nodes)).collect();
        let checked = Check::new(&network, root, &lines.join("\n"));
        assert_eq!((checked.is_right(), checked.wrong_ear()), (chains.bridges().is_empty(), None));
        assert!(!checked.is_right() || checked.is_open() == chains.is_open());
        if let Some((_, rest)) = lines.split_last() {
            assert!(!Check::new(&network, root, &rest.join("\n")).is_right());
        }
    }
}

#[test]
fn no_text_makes_the_check_panic() {
    let pieces =
        ["1", "2", "34", "é", "(", ")", "[", "-", "→", " ", ",", ";", "=", ":", "P0", "cycle", "ear ", "1.", "#"];
    let (k4, mut random) = (network(K4), Random::new(1));
    for _ in 0..5000 {
        let answer: String = (0..random.below(16)).filter_map(|_| random.pick(&pieces)).collect();
        assert!(!Check::new(&k4, NodeId(0), &answer).verdict(&k4).rest.is_empty());
    }
}

#[test]
fn many_links_left_out_are_counted_and_not_marked() {
    let network = network("1-2 2-3 3-1 3-4 4-5 5-6 6-7 7-8 8-9 9-1");
    let check = Check::new(&network, NodeId(0), "1 2 3 1");
    assert!(check.verdict(&network).rest.starts_with("7 links, such as 3 – 4, are in no ear."));
    let whole = Check::new(&network, NodeId(0), "1 2 3 1; 3 4 5 6 7 8 9 1");
    let mut first_ear = Annotations::default();
    first_ear.ear(&whole.ears[0].nodes, &whole.ears[0].links);
    assert_eq!(check.annotations(), first_ear);
}
