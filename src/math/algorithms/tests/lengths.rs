//! The algorithms and bounds for lengths, against exhaustive search and on real networks.

use std::collections::HashMap;

use super::replay::Stage;
use crate::math::algorithms::{Algorithm, LengthBounds, shortest_pairs};
use crate::math::network::{Draft, LinkId, Network, NodeId, Random, generate};
use crate::math::search::{Part, Piece, Protection, Search, Split};
use crate::math::trees::{Colour, Trees};
use crate::testing::{is_maximally_redundant, multigraphs, reachable};

/// Each protection with its algorithms for short routes and for the least length.
const ALGORITHMS: [(Protection, &str, &str); 2] =
    [(Protection::Links, "short-e", "best-length-e"), (Protection::Nodes, "short-v", "best-length-v")];

fn run(id: &str, network: &Network, root: NodeId) -> Trees {
    Algorithm::by_id(id).unwrap().run(network, root).unwrap()
}

/// With whole lengths, so that sums are exact: few and tied with zeros among them, or many, or of very mixed sizes.
fn measured(mut draft: Draft, seed: u64) -> Network {
    let mut random = Random::new(seed);
    for link in &mut draft.links {
        link.length = Some([random.below(4), 1 + random.below(100), 1 << random.below(10)][seed as usize % 3] as f64);
    }
    draft.into()
}

/// Multigraphs, and 2-connected networks, with few enough links to try everything.
fn small_networks(most_links: usize) -> impl Iterator<Item = (Network, NodeId)> {
    let blocks = (0..150).map(|seed| {
        let size = 5 + seed as usize % 4;
        (generate::biconnected(size, size + 2 + seed as usize % 5, seed).into(), NodeId(0))
    });
    let networks = multigraphs(400).chain(blocks).filter(move |(network, _)| network.link_count() <= most_links);
    networks.zip(0..).map(|((network, root), seed)| (measured(network.draft().clone(), seed), root))
}

/// Every simple path from the root, as its nodes and links, both as bits, with its length, by its last node.
fn all_paths(network: &Network, root: NodeId) -> Vec<Vec<(u32, u32, f64)>> {
    let mut paths = vec![Vec::new(); network.node_count()];
    let mut pending = vec![(root, (1 << root.0, 0, 0.0))];
    while let Some((tip, path @ (nodes, links, length))) = pending.pop() {
        paths[tip.index()].push(path);
        for next in network.half_edges(tip).iter().filter(|next| nodes >> next.to.0 & 1 == 0) {
            let length = length + network.length(next.link);
            pending.push((next.to, (nodes | 1 << next.to.0, links | 1 << next.link.0, length)));
        }
    }
    paths
}

#[test]
fn shortest_pairs_are_the_best_of_all_pairs_of_paths() {
    for (network, root) in small_networks(16) {
        let paths = all_paths(&network, root);
        for protection in [Protection::Links, Protection::Nodes] {
            let best = |paths: &Vec<(u32, u32, f64)>| {
                let (nodes, links) = paths.iter().fold((!0, !0), |common, path| (common.0 & path.0, common.1 & path.1));
                let pairs = paths.iter().flat_map(|a| paths.iter().map(move |b| (a, b)));
                let disjoint = pairs
                    .filter(|(a, b)| a.1 & b.1 == links && (protection == Protection::Links || a.0 & b.0 == nodes));
                disjoint.map(|(a, b)| a.2 + b.2).reduce(f64::min).unwrap_or(0.0)
            };
            let expected: Vec<f64> = paths.iter().map(best).collect();
            assert_eq!(shortest_pairs(&network, root, protection), expected, "from {root:?} on {:?}", network.draft());
        }
    }
}

/// A node's two routes: the nodes and links on each, as bits, and the length of each.
type Routes = [(u32, u32, f64); 2];

/// The least sum of route lengths that can finish a block, over every sequence of ears and both colourings of each.
/// It knows nothing of voltages: an ear will do if the routes to its two ends are disjoint.
fn least_routes(
    stage: Stage,
    routes: &[Routes],
    problem @ (network, weights): (&Network, &[f64]),
    known: &mut HashMap<Vec<[u32; 2]>, f64>,
) -> f64 {
    let key: Vec<[u32; 2]> = routes.iter().map(|both| both.map(|route| route.1)).collect();
    if let Some(&least) = known.get(&key).or(stage.is_last().then_some(&0.0)) {
        return least;
    }
    let mut least = f64::INFINITY;
    for ear in stage.ears() {
        let (blue, red) = (routes[ear.nodes[0].index()][0], routes[ear.tip().index()][1]);
        if blue.1 & red.1 != 0 || (stage.part.protection == Protection::Nodes && blue.0 & red.0 != 0) {
            continue;
        }
        let (mut routes, mut path) = (routes.to_vec(), ear.clone());
        for (colour, mut route) in [blue, red].into_iter().enumerate() {
            for (node, &link) in path.inner().iter().zip(&path.links) {
                route = (route.0 | 1 << node.0, route.1 | 1 << link.0, route.2 + network.length(link));
                routes[node.index()][colour] = route;
            }
            path.reverse();
        }
        let sum = |node: usize| weights[node] * (routes[node][0].2 + routes[node][1].2);
        let added: f64 = ear.inner().iter().map(|node| sum(node.index())).sum();
        least = least.min(added + least_routes(stage.with(ear.inner().iter().copied()), &routes, problem, known));
    }
    known.insert(key, least);
    least
}

/// The least sum of route lengths of any trees that are made of ears.
fn least_route_length(network: &Network, root: NodeId, protection: Protection) -> f64 {
    let count = |reached: Vec<bool>| reached.iter().filter(|&&is_reached| is_reached).count() as f64;
    let in_block = |mut block: Part| {
        block.protection = protection;
        let nodes: Vec<NodeId> = block.nodes().map(|node| block.global(node)).collect();
        let behind = |&node: &NodeId| count(reachable(network, node, |other, _| !nodes.contains(&other)));
        let weights: Vec<f64> = nodes.iter().map(behind).collect();
        let stage = Stage { may_close_at_entry: true, ..Stage::first(&block) };
        least_routes(stage, &vec![Routes::default(); nodes.len()], (network, &weights), &mut HashMap::new())
    };
    let least = |piece: Piece| match piece {
        Piece::Bridge { node, link, .. } => {
            2.0 * network.length(link) * count(reachable(network, node, |_, other| other != link))
        }
        Piece::Part(block) => in_block(block),
    };
    Split::new(&Search::of(network, root), Protection::Nodes).pieces().map(least).sum()
}

#[test]
fn short_routes_match_exhaustive_search() {
    for (network, root) in small_networks(12) {
        for (protection, id, _) in ALGORITHMS {
            let least = least_route_length(&network, root, protection);
            assert_eq!(run(id, &network, root).route_length(&network), least, "{id}, {root:?}, {:?}", network.draft());
            assert!(LengthBounds::of(&network, root, protection).routes <= least);
        }
    }
}

/// The least length of any set of links that leaves every block redundant.
fn least_total_length(network: &Network, root: NodeId, protection: Protection) -> f64 {
    let in_block = |mut block: Part| {
        block.protection = protection;
        let links: Vec<LinkId> = block.links().map(|(_, half_edge)| half_edge.link).collect();
        let mut least = f64::INFINITY;
        for set in (0..1_u32 << links.len()).filter(|set| set.count_ones() as usize >= block.node_count()) {
            let chosen = || (0..).zip(&links).filter(move |(place, _)| set >> place & 1 == 1).map(|(_, &link)| link);
            let length = chosen().map(|link| network.length(link)).sum();
            if length < least && block.flaw(|link| chosen().any(|other| other == link)).is_none() {
                least = length;
            }
        }
        least
    };
    let least = |piece: Piece| match piece {
        Piece::Bridge { link, .. } => network.length(link),
        Piece::Part(block) => in_block(block),
    };
    Split::new(&Search::of(network, root), Protection::Nodes).pieces().map(least).sum()
}

#[test]
fn least_lengths_match_exhaustive_search_and_no_trees_beat_their_bound() {
    let (mut cases, mut tight) = (0, 0);
    for (network, root) in small_networks(14) {
        for (protection, short, id) in ALGORITHMS {
            let (least, context) = (least_total_length(&network, root, protection), (id, root, network.draft()));
            assert_eq!(run(id, &network, root).total_length(&network), least, "{context:?}");
            let bound = LengthBounds::of(&network, root, protection).total;
            assert!(bound <= least.min(run(short, &network, root).total_length(&network)), "{context:?}");
            (cases, tight) = (cases + 1, tight + usize::from(bound == least));
        }
    }
    assert!(tight * 10 >= cases * 9, "{tight} of {cases}");
}

/// Networks of 15 to 40 nodes with bridges and cut nodes, on which planned voltages are far from the rule's.
fn larger_networks() -> impl Iterator<Item = Network> {
    (0..24).map(|seed| {
        let size = 15 + seed as usize;
        let mut draft = generate::biconnected(size, size * (5 + seed as usize % 4) / 4, seed);
        draft.links.truncate(draft.links.len() - seed as usize % 3);
        draft.links.rotate_left(seed as usize);
        draft.links.truncate(draft.links.len() - seed as usize % 4);
        measured(draft, seed)
    })
}

#[test]
fn planned_trees_are_sound_and_protecting_links_alone_is_never_worse() {
    for network in larger_networks() {
        let root = network.default_root().unwrap();
        let all = ["short-e", "short-v", "best-length-e", "best-length-v"].map(|id| run(id, &network, root));
        for trees in &all {
            let link_into = |colour, node| trees.link_into(colour, node);
            assert!(is_maximally_redundant(&network, root, trees.protection(), link_into));
            let voltages = trees.voltages();
            let voltage = |node: NodeId| voltages[node.index()].unwrap();
            for ear in trees.ears().filter(|_| trees.protection() == Protection::Links) {
                let inner = ear.inner().iter().flat_map(|&node| [voltage(node).blue, voltage(node).red]);
                let along = [voltage(ear.blue_end()).blue].into_iter().chain(inner).chain([voltage(ear.red_end()).red]);
                assert!(along.is_sorted_by(|above, below| above > below));
            }
            let sums =
                Colour::BOTH.map(|colour| network.nodes().map(|to| trees.length_to(&network, colour, to)).sum::<f64>());
            assert_eq!(trees.route_length(&network), sums[0] + sums[1]);
        }
        assert!(all[0].route_length(&network) <= all[1].route_length(&network));
        assert!(all[2].total_length(&network) <= all[3].total_length(&network));
    }
}

#[test]
fn lengths_of_any_size_give_sound_trees_and_bounds() {
    for (seed, sizes) in (0..).zip([[0.0, 0.0], [0.0, 1e100], [1e-300, 3e-300], [0.1, 0.3], [1e-9, 1e12]]) {
        let (mut draft, mut random) = (generate::biconnected(12, 22, seed), Random::new(seed));
        draft.links.iter_mut().for_each(|link| link.length = random.pick(&sizes));
        let (network, root) = (Network::from(draft), NodeId(0));
        for (protection, short, least) in ALGORITHMS {
            let bounds = LengthBounds::of(&network, root, protection);
            for trees in [short, least].map(|id| run(id, &network, root)) {
                assert_eq!(trees.verify(&network), Ok(()));
                assert!(bounds.routes <= trees.route_length(&network) * (1.0 + 1e-9), "{sizes:?}");
                assert!(bounds.total <= trees.total_length(&network) * (1.0 + 1e-9), "{sizes:?}");
            }
        }
    }
}

/// With `--nocapture` it prints the table in docs/algorithms.md.
#[test]
#[ignore = "needs EARMARK_CORPUS"]
fn lengths_on_real_networks_meet_their_targets() {
    let folder = std::path::PathBuf::from(std::env::var_os("EARMARK_CORPUS").unwrap()).join("lengths");
    let mut ratios = std::collections::BTreeMap::<String, Vec<f64>>::new();
    for line in std::fs::read_to_string(folder.join("EXPECTED.tsv")).unwrap().lines().skip(1) {
        let cells: Vec<&str> = line.split('\t').collect();
        let network = crate::read(&std::fs::read(folder.join(cells[0])).unwrap()).unwrap();
        let root = network.node_named("0").unwrap();
        let [pairs_links, pairs_nodes, least] = [3, 4, 5].map(|column| cells[column].parse::<f64>().unwrap());
        let [links, nodes] = ALGORITHMS.map(|(protection, ..)| LengthBounds::of(&network, root, protection));
        assert_eq!([links.routes, nodes.routes], [pairs_links, pairs_nodes], "{line}");
        assert!(nodes.total <= least, "{line}");
        let mut note = |what: String, ratio| ratios.entry(what).or_default().push(ratio);
        note("total, lower bound".to_owned(), nodes.total / least);
        for id in ["qop", "cost-e", "cost-v", "best-cost-v", "short-e", "short-v", "best-length-e", "best-length-v"] {
            let trees = run(id, &network, root);
            assert_eq!(trees.verify(&network), Ok(()), "{id}: {line}");
            let pairs = if trees.protection() == Protection::Links { pairs_links } else { pairs_nodes };
            note(format!("routes, {id}"), trees.route_length(&network) / pairs);
            note(format!("total, {id}"), trees.total_length(&network) / least);
        }
    }
    for (what, ratios) in ratios {
        let (mean, worst) =
            (ratios.iter().sum::<f64>() / ratios.len() as f64, ratios.iter().copied().fold(0.0, f64::max));
        println!("{what}: mean {mean:.4}, from {:.4} to {worst:.4}", ratios.iter().copied().fold(worst, f64::min));
        assert!(!what.starts_with("routes, short") || (mean <= 1.005 && worst <= 1.08), "{what}");
        assert!(!what.starts_with("total, best-length") || (mean <= 1.002 && worst <= 1.03), "{what}");
    }
}
