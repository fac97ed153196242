//! The paper's worked examples, and the properties that every algorithm must have.

mod lengths;
mod optimisers;
mod replay;
mod rules;

use super::*;
use crate::math::network::{Draft, LinkId, generate};
use crate::math::search::{Search, Split};
use crate::math::trace::Event;
use crate::math::trees::Colour;
use crate::testing::{FIG_1, FIG_2, is_maximally_redundant, multigraphs, names, network, reachable, trees};

fn check_ears(text: &str, algorithm: &str, expected: &str) {
    let network = network(text);
    let ears: Vec<String> =
        trees(&network, algorithm).ears().map(|ear| format!("({})", names(&network, ear.nodes))).collect();
    assert_eq!(ears.join(" "), expected);
}

#[test]
fn ears_are_the_papers() {
    check_ears(FIG_1, "qop", "(1 2 3 1) (1 4 3) (1 5 4) (5 6 3) (6 7 8 3) (5 12 7) (12 13 14 7) (8 9 10 8) (8 11 10)");
    check_ears(FIG_1, "cost-e", "(1 2 3 4 5 1) (3 8 7 6 5) (7 12 13 14 7) (8 9 10 11 8)");
    check_ears(FIG_2, "cost-v", "(1 2 3 4 5 1) (2 9 8 7 6 5) (7 12 5) (9 10 11 8) (7 14 13 12)");
    for algorithm in ["qop", "cost-e", "cost-v"] {
        check_ears("a-b a-b b-c", algorithm, "(a b a)");
        check_ears("a", algorithm, "");
    }
    assert_eq!(trees(&network(FIG_1), "cost-e").cost(), 17);
}

#[test]
fn lowpoints_are_the_papers() {
    for (text, expected, cut_nodes) in [
        (FIG_1, [1, 1, 1, 1, 1, 3, 3, 3, 8, 8, 8, 5, 7, 7], "8"),
        (FIG_2, [1, 1, 1, 1, 1, 2, 2, 2, 2, 8, 8, 5, 7, 7], ""),
    ] {
        let network = network(text);
        let search = Search::of(&network, NodeId(0));
        assert!(search.visits.iter().map(|visit| visit.node).eq(network.by_name().iter().copied()));
        assert!(search.visits.iter().map(|visit| visit.lowpoint + 1).eq(expected));
        assert_eq!((search.bridges(), names(&network, &search.cut_nodes()).as_str()), (vec![], cut_nodes));
    }
}

#[test]
fn voltages_are_the_papers() {
    let fig_1 = network(FIG_1);
    let mut rungs = vec![String::new(); 28];
    for (node, voltage) in fig_1.nodes().zip(trees(&fig_1, "qop").voltages().into_iter().flatten()) {
        rungs[27 - voltage.blue as usize] = format!("{}B", fig_1.name(node));
        rungs[27 - voltage.red as usize] = format!("{}R", fig_1.name(node));
    }
    assert_eq!(
        rungs.join(" "),
        "1B 5B 12B 13B 13R 14B 14R 12R 6B 7B 7R 8B 11B 11R 9B 9R 10B 10R 8R 6R 5R 4B 4R 2B 2R 3B 3R 1R"
    );
    let fig_2 = network(FIG_2);
    assert_eq!(names(&fig_2, trees(&fig_2, "cost-v").ladder()), "1 2 9 10 11 8 7 14 13 12 6 3 4 5");
}

#[test]
fn every_algorithm_is_maximally_redundant() {
    for (network, root) in multigraphs(1000) {
        for algorithm in Algorithm::all() {
            let trees = algorithm.run(&network, root).unwrap();
            let context = || format!("{} from {root:?} on {:?}", algorithm.id, network.draft());
            let link_into = |colour, node| trees.link_into(colour, node);
            assert!(is_maximally_redundant(&network, root, algorithm.protection, link_into), "{}", context());
            assert_eq!(trees.verify(&network), Ok(()), "{}", context());
            assert_eq!(trees.used_links(&network).iter().filter(|&&used| used).count(), trees.cost());
            assert_eq!(algorithm.record(&network, root).unwrap().0, trees, "{}", context());
        }
    }
}

#[test]
fn blue_falls_and_red_rises_along_every_ear() {
    for (network, root) in multigraphs(400) {
        for algorithm in Algorithm::all() {
            let trees = algorithm.run(&network, root).unwrap();
            let voltages = trees.voltages();
            let voltage = |node: NodeId| voltages[node.index()].unwrap();
            let entries: Vec<NodeId> = trees.ears().filter(|ear| ear.is_closed()).map(|ear| ear.blue_end()).collect();
            for &node in trees.ears().flat_map(|ear| ear.inner()) {
                let [blue, red] =
                    Colour::BOTH.map(|colour| network.other_end(trees.link_into(colour, node).unwrap(), node));
                assert!(voltage(blue).blue > voltage(node).blue);
                // A block's entry has the lowest red voltage within that block, whatever its rank outside.
                let is_entry = algorithm.protection == Protection::Nodes && entries.contains(&red);
                assert!(is_entry || voltage(red).red < voltage(node).red);
            }
        }
    }
}

#[test]
fn bridges_and_cut_nodes_are_what_disconnects() {
    for (network, root) in multigraphs(1000) {
        let trees = Algorithm::standard().run(&network, root).unwrap();
        let count = |reached: Vec<bool>| reached.iter().filter(|&&reached| reached).count();
        let size = count(reachable(&network, root, |_, _| true));
        let is_bridge = |&bridge: &LinkId| count(reachable(&network, root, |_, link| link != bridge)) < size;
        let is_cut = |&cut: &NodeId| {
            let from = network.half_edges(cut).first().filter(|_| trees.contains(cut));
            from.is_some_and(|half_edge| count(reachable(&network, half_edge.to, |node, _| node != cut)) < size - 1)
        };
        assert_eq!(trees.bridges(), network.links().filter(is_bridge).collect::<Vec<_>>());
        assert_eq!(trees.cut_nodes(), network.nodes().filter(is_cut).collect::<Vec<_>>());
        assert_eq!(trees.unreachable().len(), network.node_count() - size);
    }
}

#[test]
fn each_part_gets_the_best_bottleneck_of_any_threshold() {
    for (network, root) in multigraphs(1000) {
        for algorithm in Algorithm::all().filter(|algorithm| algorithm.goal == Goal::Bandwidth) {
            let used = algorithm.run(&network, root).unwrap().used_links(&network);
            let search = Search::of(&network, root);
            for part in Split::new(&search, algorithm.protection).parts() {
                let links: Vec<LinkId> = part.links().map(|(_, half_edge)| half_edge.link).collect();
                let nodes: Vec<NodeId> = part.nodes().map(|node| part.global(node)).collect();
                let holds = |threshold: &f64| {
                    let spans = |failed_node: Option<NodeId>, failed_link: Option<LinkId>| {
                        let up: Vec<NodeId> = nodes.iter().copied().filter(|&node| Some(node) != failed_node).collect();
                        let reached = reachable(&network, up[0], |node, link| {
                            up.contains(&node) && Some(link) != failed_link && network.width(link) >= *threshold
                        });
                        up.iter().all(|node| reached[node.index()])
                    };
                    links.iter().all(|&link| spans(None, Some(link)))
                        && (algorithm.protection == Protection::Links
                            || nodes.iter().all(|&node| spans(Some(node), None)))
                };
                let best = links.iter().map(|&link| network.width(link)).filter(holds).reduce(f64::max);
                let found =
                    links.iter().filter(|link| used[link.index()]).map(|&link| network.width(link)).reduce(f64::min);
                assert_eq!(found, best, "{} on {:?}", algorithm.id, network.draft());
            }
        }
    }
}

#[test]
fn bisection_takes_logarithmically_many_guesses() {
    let mut draft = generate::biconnected(300, 2048, 1);
    draft.links.iter_mut().zip(0..).for_each(|(link, at)| link.bandwidth = Some(f64::from(at * 777 % 2048)));
    let network = Network::from(draft);
    for id in ["band-e", "band-e-qop", "band-v"] {
        let trace = Algorithm::by_id(id).unwrap().record(&network, NodeId(0)).unwrap().1;
        assert_eq!(trace.steps_where(|event| matches!(event, Event::Guess { .. })).count(), 11);
    }
}

#[test]
fn bandwidth_algorithms_ask_for_bandwidths() {
    assert_eq!(Algorithm::by_id("band-e").unwrap().run(&network(FIG_1), NodeId(0)), Err(RunError::NoBandwidths));
}

#[test]
fn long_paths_rings_strips_and_wheels_need_no_deep_stack_and_tie_no_voltages() {
    const SIZE: usize = 100_000;
    let path = || (1..SIZE).map(|node| (node - 1, node));
    let shapes: [(Vec<(usize, usize)>, usize); 4] = [
        (path().collect(), 0),
        (path().chain([(SIZE - 1, 0)]).collect(), 1),
        (path().chain((2..SIZE).map(|node| (node - 2, node))).collect(), SIZE - 2),
        (path().chain((2..SIZE).map(|node| (0, node))).chain([(SIZE - 1, 1)]).collect(), SIZE - 2),
    ];
    for (links, qop) in shapes {
        let mut draft = Draft::numbered(SIZE);
        for (a, b) in links {
            draft.add_link(NodeId::new(a), NodeId::new(b), Some(1.0));
        }
        let network = Network::from(draft);
        assert_eq!(trees(&network, "qop").qop(), qop);
        for algorithm in
            Algorithm::all().filter(|algorithm| matches!(algorithm.family, Family::Paper | Family::Standard))
        {
            assert_eq!(trees(&network, algorithm.id).verify(&network), Ok(()), "{}", algorithm.id);
        }
    }
}
