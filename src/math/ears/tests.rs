//! Each theorem against its definition, by brute force.

use super::*;
use crate::math::algorithms::Algorithm;
use crate::math::network::{LinkId, Network, NodeId, Random};
use crate::math::search::{Protection, Search};
use crate::testing::{
    check_decomposition, connected_graphs, is_maximally_redundant, multigraphs, names, network, pieces, reachable,
};

/// Every connected graph of up to 7 nodes, and seeded multigraphs with islands.
fn cases() -> impl Iterator<Item = (Network, NodeId)> {
    let rooted = |(index, network): (usize, &Network)| (network.clone(), NodeId::new(index % network.node_count()));
    connected_graphs().iter().enumerate().map(rooted).chain(multigraphs(600))
}

fn component(network: &Network, root: NodeId) -> Vec<NodeId> {
    let reached = reachable(network, root, |_, _| true);
    network.nodes().filter(|node| reached[node.index()]).collect()
}

fn cut_nodes(network: &Network, root: NodeId) -> Vec<NodeId> {
    let nodes = component(network, root);
    nodes.iter().copied().filter(|&node| pieces(network, &nodes, &[node]).len() > 1).collect()
}

fn can_be_paired(network: &Network, nodes: &[NodeId]) -> bool {
    let Some((&first, rest)) = nodes.split_first() else { return true };
    rest.iter().filter(|&&other| network.links_between(first, other).next().is_some()).any(|&partner| {
        can_be_paired(network, &rest.iter().copied().filter(|&node| node != partner).collect::<Vec<_>>())
    })
}

#[test]
fn there_are_996_connected_graphs_of_up_to_7_nodes() {
    let count = |size| connected_graphs().iter().filter(|network| network.node_count() == size).count();
    assert_eq!([1, 2, 3, 4, 5, 6, 7].map(count), [1, 1, 2, 6, 21, 112, 853]);
}

#[test]
fn k4_has_three_chains_on_six_links() {
    let k4 = network("1-2 1-3 1-4 2-3 2-4 3-4");
    let chains = EarDecomposition::chains(&k4, NodeId(0));
    assert_eq!(chains.ears().map(|ear| names(&k4, ear.nodes)).collect::<Vec<_>>(), ["1 3 2 1", "1 4 3", "2 4"]);
    assert_eq!(chains.qop(), 2);
}

#[test]
fn chains_show_the_bridges_and_cut_nodes_and_are_open_without_them() {
    for (network, root) in cases() {
        let chains = EarDecomposition::chains(&network, root);
        check_decomposition(&network, &chains);
        let cuts = cut_nodes(&network, root);
        assert_eq!(chains.cut_nodes(), cuts);
        assert_eq!(chains.is_open(), cuts.is_empty() && chains.bridges().is_empty());
        assert_eq!(chains.weak_spots, Search::of(&network, root).weak_spots());
        let trees = chains.trees(&network);
        assert!(is_maximally_redundant(&network, root, Protection::Nodes, |tree, node| trees.link_into(tree, node)));
    }
}

#[test]
fn every_algorithm_gives_its_ears_and_then_the_links_that_it_left() {
    for (network, root) in multigraphs(150) {
        for algorithm in Algorithm::all() {
            let (ears, trees) = (algorithm.ears(&network, root).unwrap(), algorithm.run(&network, root).unwrap());
            check_decomposition(&network, &ears);
            assert_eq!(ears.qop(), trees.qop());
            assert!(algorithm.is_chains() || ears.ears().take(trees.qop()).eq(trees.ears()));
            assert_eq!(ears.trees(&network).verify(&network), Ok(()), "{}", algorithm.id());
        }
    }
}

#[test]
fn any_unused_link_starts_an_ear_unless_a_bridge_or_cut_node_is_in_the_way() {
    let mut random = Random::new(1);
    for ((network, root), avoid) in cases().flat_map(|case| [(case.clone(), Avoid::Link), (case, Avoid::Start)]) {
        let weak_spots = Search::of(&network, root).weak_spots();
        let mut ears = EarDecomposition::begin(root, Protection::Links, weak_spots.clone());
        loop {
            let is_built = |node| node == root || ears.ears().any(|ear| ear.nodes.contains(&node));
            let is_used = |link: LinkId| ears.ears().any(|ear| ear.links.contains(&link));
            let ways_out = network.nodes().filter(|&node| is_built(node)).flat_map(|node| {
                network.half_edges(node).iter().filter(|way| !is_used(way.link)).map(move |&way| (node, way))
            });
            let Some((start, first)) = random.pick(&ways_out.collect::<Vec<_>>()) else {
                check_decomposition(&network, &ears);
                assert!(avoid == Avoid::Link || ears.is_open() && cut_nodes(&network, root).is_empty());
                break;
            };
            let avoid = if ears.ears().len() == 0 { Avoid::Link } else { avoid };
            match ear_from(&network, is_built, start, first, avoid) {
                Ok((nodes, links)) => ears.push(&nodes, &links),
                Err(_) if avoid == Avoid::Link => break assert!(weak_spots.bridges.contains(&first.link)),
                Err(_) => break assert!(cut_nodes(&network, root).contains(&start)),
            }
        }
    }
}

#[test]
fn one_way_links_give_one_way_ears_or_a_set_that_cannot_be_left() {
    let mut random = Random::new(1);
    let mut strong = 0;
    for (network, root) in cases().flat_map(|case| [case.clone(), case]) {
        let tails: Vec<_> = network.links().map(|link| Some(network.ends(link)[random.below(2)])).collect();
        let nodes = component(&network, root);
        match one_way_ears(&network, root, &tails) {
            Ok(ears) => {
                strong += 1;
                check_decomposition(&network, &ears);
                assert!(ears.bridges().is_empty());
                assert!(ears.tails(&network).iter().zip(&tails).all(|(own, given)| own.is_none() || own == given));
            }
            Err(closed) => {
                assert!(!closed.is_empty() && closed.len() < nodes.len() && closed.iter().all(|n| nodes.contains(n)));
                let stays = |&node: &NodeId| {
                    let mut ways = network.half_edges(node).iter();
                    ways.all(|way| tails[way.link.index()] != Some(node) || closed.contains(&way.to))
                };
                assert!(closed.iter().all(stays));
            }
        }
    }
    assert!(strong > 100);
}

fn check_st_numbering(network: &Network, s: NodeId, t: NodeId) {
    let mut draft = network.draft().clone();
    draft.add_link(s, t, None);
    let joined = Network::from(draft);
    let (nodes, cuts) = (component(&joined, s), cut_nodes(&joined, s));
    let numbering = match StNumbering::new(network, s, t) {
        Ok(numbering) => numbering,
        Err(error) => {
            assert!(cuts.iter().any(|&cut| error == StError::CutNode(cut)));
            return;
        }
    };
    assert_eq!(cuts, []);
    assert_eq!([s, t].map(|end| numbering.number(end)), [Some(1), Some(nodes.len() as u32)]);
    for &node in nodes.iter().filter(|&&node| node != s && node != t) {
        let around = || network.half_edges(node).iter().map(|way| numbering.number(way.to));
        assert!(around().min() < Some(numbering.number(node)) && around().max() > Some(numbering.number(node)));
    }
    assert!(numbering.paths().all(|path| path.nodes.is_sorted_by_key(|&node| numbering.number(node))));
    assert_eq!(numbering.paths().map(|path| path.inner().len()).sum::<usize>(), nodes.len() - 2);
}

#[test]
fn an_st_numbering_exists_just_if_the_link_from_s_to_t_leaves_no_cut_node() {
    for (network, s) in cases() {
        assert_eq!(StNumbering::new(&network, s, s), Err(StError::SameNode));
        for t in network.nodes().filter(|&t| t != s) {
            check_st_numbering(&network, s, t);
        }
    }
}

/// Checks the evidence, whichever it is. Says whether there are odd ears.
fn check_odd_ears(network: &Network, root: NodeId) -> bool {
    let nodes = component(network, root);
    let ears = match EarDecomposition::odd(network, root) {
        Ok(ears) => ears,
        Err(Barrier { nodes: barrier }) => {
            let odd = pieces(network, &nodes, &barrier).iter().filter(|piece| piece.len() % 2 == 1).count();
            assert!(!barrier.is_empty() && odd >= barrier.len(), "{:?}", network.draft());
            return false;
        }
    };
    check_decomposition(network, &ears);
    assert!(ears.bridges().is_empty() && ears.ears().all(|ear| ear.links.len() % 2 == 1));
    for &left_out in &nodes {
        let pairs = ears.pairing_without(usize::MAX, left_out);
        let mut paired: Vec<NodeId> = pairs.iter().flat_map(|&link| network.ends(link)).chain([left_out]).collect();
        paired.sort_unstable();
        assert_eq!(paired, nodes);
    }
    true
}

#[test]
fn odd_ears_exist_just_if_the_network_is_factor_critical() {
    for (network, root) in cases() {
        let nodes = component(&network, root);
        let without = |gone: NodeId| nodes.iter().copied().filter(|&node| node != gone).collect::<Vec<_>>();
        let is_critical = nodes.iter().all(|&node| can_be_paired(&network, &without(node)));
        assert_eq!(check_odd_ears(&network, root), is_critical, "{:?}", network.draft());
    }
}

#[test]
fn odd_ears_agree_with_petgraphs_matchings_on_larger_networks() {
    let mut found = 0;
    for seed in 0..150 {
        let network = Network::from(crate::math::network::generate::biconnected(31, 36 + seed % 30, seed as u64));
        let is_paired_without = |gone: NodeId| {
            let links = network.links().map(|link| network.ends(link)).filter(|ends| !ends.contains(&gone));
            let graph = petgraph::graph::UnGraph::<(), ()>::from_edges(links.map(|[a, b]| (a.0, b.0)));
            petgraph::algo::maximum_matching(&graph).len() == 15
        };
        let is_critical = check_odd_ears(&network, NodeId::new(seed % 31));
        assert_eq!(is_critical, network.nodes().all(is_paired_without));
        found += usize::from(is_critical);
    }
    assert!((10..140).contains(&found), "{found}");
}

#[test]
#[ignore = "needs EARMARK_CORPUS"]
fn the_zoo_is_decomposed_by_the_definitions() {
    let zoo = std::path::Path::new(&std::env::var_os("EARMARK_CORPUS").expect("EARMARK_CORPUS is set")).join("zoo");
    let files = zoo.read_dir().unwrap().map(|entry| entry.unwrap().path());
    let mut count = 0;
    for file in files.filter(|file| file.extension().is_some_and(|extension| extension == "graphml")) {
        let network = crate::read(&std::fs::read(&file).unwrap()).unwrap();
        let root = network.default_root().unwrap();
        for id in ["chains", "qop", "cost-v"] {
            check_decomposition(&network, &Algorithm::by_id(id).unwrap().ears(&network, root).unwrap());
        }
        let chains = EarDecomposition::chains(&network, root);
        assert_eq!(chains.cut_nodes(), cut_nodes(&network, root));
        assert_eq!(chains.trees(&network).verify(&network), Ok(()));
        check_odd_ears(&network, root);
        check_st_numbering(&network, root, network.half_edges(root)[0].to);
        count += 1;
    }
    assert_eq!(count, 276);
}
