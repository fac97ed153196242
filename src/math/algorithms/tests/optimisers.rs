//! The optimisers and the bounds, against exhaustive search, the other algorithms, and their targets.

use std::collections::HashMap;

use super::replay::{Stage, parts};
use crate::math::algorithms::{Algorithm, Bounds, bounds};
use crate::math::network::{Draft, Network, NodeId, generate};
use crate::math::search::Protection;
use crate::math::trees::Trees;
use crate::testing::{FIG_1, multigraphs, network, trees};

const PETERSEN: &str = "1-2 2-3 3-4 4-5 5-1 1-6 2-7 3-8 4-9 5-10 6-8 8-10 10-7 7-9 9-6";

/// The fewest and the most ears that can finish a part.
fn ear_range(stage: Stage, known: &mut HashMap<u32, [usize; 2]>) -> [usize; 2] {
    if stage.is_last() {
        return [0, 0];
    }
    if let Some(&range) = known.get(&stage.on_trees) {
        return range;
    }
    let rests = stage.ears().into_iter().map(|ear| ear_range(stage.with(ear.inner().iter().copied()), known));
    let range = rests.fold([usize::MAX, 0], |[fewest, most], rest| [fewest.min(rest[0] + 1), most.max(rest[1] + 1)]);
    known.insert(stage.on_trees, range);
    range
}

/// The true limits, from every sequence of ears.
fn truth(network: &Network, root: NodeId, protection: Protection, may_close_at_entry: bool) -> Bounds {
    let reached = network.node_count() - Algorithm::standard().run(network, root).unwrap().unreachable().len();
    let mut truth = Bounds { most_ears: 0, least_cost: reached - 1 };
    for part in parts(network, root, protection) {
        let [fewest, most] = ear_range(Stage { may_close_at_entry, ..Stage::first(&part) }, &mut HashMap::new());
        truth.least_cost += fewest;
        truth.most_ears += most;
    }
    truth
}

/// Multigraphs, and sparse networks, on which the best is hardest to find.
fn small_networks() -> impl Iterator<Item = (Network, NodeId)> {
    let sparse = (0..250).map(|seed| {
        let size = 7 + seed as usize % 9;
        let mut draft = generate::biconnected(size, size + 1 + seed as usize % 7, seed);
        draft.links.extend_from_within(..seed as usize % 5 / 3);
        (draft.into(), NodeId(0))
    });
    multigraphs(600).filter(|(network, _)| network.link_count() <= 20).chain(sparse)
}

#[test]
fn optimisers_match_exhaustive_search_and_bounds_never_contradict_it() {
    let (mut cases, mut tight) = (0, 0);
    for (network, root) in small_networks() {
        let context = format!("from {root:?} on {:?}", network.draft());
        let run = |id| Algorithm::by_id(id).unwrap().run(&network, root).unwrap();
        for (protection, cheapest) in [(Protection::Links, "best-cost-e"), (Protection::Nodes, "best-cost-v")] {
            let (truth, bounds) = (truth(&network, root, protection, false), bounds(&network, root, protection));
            // `short-v` may close several ears at the root, and the bounds hold for its trees too.
            let widest =
                if protection == Protection::Nodes { self::truth(&network, root, protection, true) } else { truth };
            assert!(bounds.most_ears >= widest.most_ears && bounds.least_cost <= widest.least_cost, "{context}");
            assert_eq!(run(cheapest).cost(), truth.least_cost, "{cheapest} {context}");
            if protection == Protection::Links {
                assert_eq!([run("best-qop").qop(), bounds.most_ears], [truth.most_ears; 2], "{context}");
            }
            cases += 1;
            tight += usize::from(bounds == widest);
        }
    }
    assert!(tight * 10 >= cases * 9, "{tight} of {cases}");
}

#[test]
fn bounds_are_the_optimum_on_the_classics() {
    let limits = |network: Network| {
        let Bounds { most_ears, least_cost } = bounds(&network, NodeId(0), Protection::Links);
        (most_ears, least_cost)
    };
    assert_eq!(limits(network(FIG_1)), (9, 16));
    assert_eq!(limits(network(PETERSEN)), (5, 11));
    assert_eq!(limits(network("a-b a-b a-b b-c d-e")), (1, 3));
    assert_eq!(limits(network("a")), (0, 0));
    assert_eq!(limits(generate::ring(9).into()), (1, 9));
    assert_eq!(limits(generate::complete(9).into()), (7, 9));
    assert_eq!(limits(generate::grid(41, 41).into()), (1600, 41 * 41 + 1));
}

#[test]
fn optimisers_are_never_worse_than_another_algorithm() {
    let larger = (0..12).map(|seed| {
        let size = 30 + 5 * seed as usize;
        let links = size * (5 + seed as usize % 4) / 4;
        let mut draft =
            if seed % 3 == 0 { generate::waxman(size, links, seed) } else { generate::biconnected(size, links, seed) };
        draft.links.iter_mut().zip(0..).for_each(|(link, at)| link.bandwidth = Some(f64::from(at * 7 % 11)));
        (draft.into(), NodeId(0))
    });
    for (network, root) in multigraphs(300).chain(larger) {
        let run = |algorithm: &Algorithm| algorithm.run(&network, root).unwrap();
        let [most, links, nodes] =
            ["best-qop", "best-cost-e", "best-cost-v"].map(|id| run(Algorithm::by_id(id).unwrap()));
        for algorithm in Algorithm::all() {
            let (trees, bounds) = (run(algorithm), bounds(&network, root, algorithm.protection));
            let cheapest = if algorithm.protection == Protection::Nodes { &nodes } else { &links };
            let context = || format!("{} from {root:?} on {:?}", algorithm.id, network.draft());
            assert!(trees.qop() <= most.qop().min(bounds.most_ears), "{}", context());
            assert!(trees.cost() >= cheapest.cost().max(links.cost()).max(bounds.least_cost), "{}", context());
        }
    }
}

/// An algorithm's ears or links over some networks. With `--nocapture` it prints the totals in docs/algorithms.md.
fn total(networks: &[Network], id: &str, measure: fn(&Trees) -> usize) -> usize {
    let measured = |network| {
        let trees = trees(network, id);
        assert_eq!(trees.verify(network), Ok(()), "{id}");
        measure(&trees)
    };
    let total = networks.iter().map(measured).sum();
    println!("{} networks, {} nodes: {id} {total}", networks.len(), node_total(networks));
    total
}

fn node_total(networks: &[Network]) -> usize {
    networks.iter().map(Network::node_count).sum()
}

/// Checks that the optimisers beat the paper and XCT, and cost within 1% of n. Returns `best-qop`'s ears.
fn check_totals(networks: &[Network]) -> usize {
    for ids in [["cost-e", "xct-cost-e", "best-cost-e"], ["cost-v", "xct-cost-v", "best-cost-v"]] {
        let [paper, baseline, best] = ids.map(|id| total(networks, id, Trees::cost));
        assert!(best < paper.min(baseline) && 100 * best <= 101 * node_total(networks), "{}: {best}", ids[2]);
    }
    let [paper, baseline, best] = ["qop", "xct-qop", "best-qop"].map(|id| total(networks, id, Trees::qop));
    assert!(best > paper.max(baseline));
    best
}

#[test]
fn optimisers_meet_their_targets_at_the_papers_sizes() {
    let sizes = [(50, 150), (50, 282), (100, 300), (100, 664), (200, 600), (200, 1529)];
    let networks: Vec<Network> = (0..100)
        .flat_map(|seed| sizes.map(|(nodes, links)| generate::biconnected(nodes, links, seed).into()))
        .collect();
    assert!(100 * check_totals(&networks) >= 99 * (node_total(&networks) - 2 * networks.len()));
}

#[test]
fn optimisers_are_still_useful_at_thousands_of_nodes() {
    check_totals(&[generate::biconnected(4000, 12_000, 1).into()]);
    let mut strip = Draft::numbered(2000);
    for (a, b) in (1..2000).map(|node| (node - 1, node)).chain((2..2000).map(|node| (node - 2, node))) {
        strip.add_link(NodeId(a), NodeId(b), None);
    }
    let strip = [strip.into()];
    for id in ["best-cost-e", "best-cost-v"] {
        assert!(100 * total(&strip, id, Trees::cost) <= 101 * node_total(&strip), "{id}");
    }
}

#[test]
fn an_optimiser_takes_over_a_rivals_better_trees() {
    // The wide links are one cycle through all nodes, which is hard to find in so large a grid without them.
    const SIDE: u32 = 100;
    let mut draft = generate::grid(SIDE as usize, SIDE as usize);
    for link in &mut draft.links {
        let (row, column) = (link.ends[0].0 / SIDE, link.ends[0].0 % SIDE);
        let is_on_cycle = if link.ends[1].0 == link.ends[0].0 + 1 {
            column > 0 || row == 0 || row == SIDE - 1
        } else {
            column == 0 || column == if row % 2 == 0 { SIDE - 1 } else { 1 }
        };
        link.bandwidth = Some(if is_on_cycle { 2.0 } else { 1.0 });
    }
    let network = Network::from(draft);
    let trees = trees(&network, "best-cost-v");
    assert_eq!((trees.verify(&network), trees.qop()), (Ok(()), 1));
}
