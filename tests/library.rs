//! The library as a petgraph user meets it, and beside rustworkx-core.

use std::collections::BTreeSet;

use earmark::{EarDecomposition, Network};
use petgraph::graph::{NodeIndex, UnGraph};
use petgraph::graphmap::DiGraphMap;
use petgraph::stable_graph::StableUnGraph;
use proptest::prelude::*;
use rustworkx_core::connectivity::{articulation_points, bridges, chain_decomposition};

#[test]
fn a_stable_graph_with_holes_and_self_loops_leads_back_to_its_own_ids() {
    let mut graph = StableUnGraph::<(), ()>::from_edges([(0, 1), (1, 1), (1, 2), (2, 3), (3, 1), (3, 4), (0, 4)]);
    graph.remove_node(NodeIndex::new(0));
    let (network, ids) = Network::from_graph_with_ids(&graph);
    assert_eq!((network.node_count(), network.link_count(), ids.node_id(&NodeIndex::new(0))), (4, 4, None));
    for link in network.links() {
        assert_eq!(graph.edge_endpoints(ids.edge(link)), Some(network.ends(link).map(|end| ids.node(end)).into()));
    }
    let chains = EarDecomposition::chains(&network, network.default_root().unwrap());
    assert_eq!((ids.edge(chains.bridges()[0]).index(), ids.node(chains.cut_nodes()[0]).index()), (5, 3));
}

#[test]
fn opposite_edges_are_parallel_links_and_no_bridge() {
    let graph = DiGraphMap::<&str, ()>::from_edges([("x", "y"), ("y", "x"), ("y", "z")]);
    let (network, ids) = Network::from_graph_with_ids(&graph);
    let chains = EarDecomposition::chains(&network, ids.node_id(&"x").unwrap());
    assert_eq!(chains.bridges().iter().map(|&link| ids.edge(link)).collect::<Vec<_>>(), [("y", "z")]);
    let pairs = Network::from_pairs([(0, 1), (1, 0)]);
    assert_eq!(EarDecomposition::chains(&pairs, pairs.default_root().unwrap()).bridges(), []);
}

/// For each node's turn: how many chains start there, and the steps that they take between them. Schmidt leaves open in
/// which order one node's back edges are followed, and these do not depend on it.
fn by_start(chains: Vec<Vec<(u32, u32)>>) -> Vec<(usize, BTreeSet<(u32, u32)>)> {
    chains.chunk_by(|a, b| a[0].0 == b[0].0).map(|turn| (turn.len(), turn.concat().into_iter().collect())).collect()
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: proptest::test_runner::RngSeed::Fixed(1), ..ProptestConfig::default() })]

    /// rustworkx-core takes no parallel links, so these graphs are simple. Each node has a link to an earlier one.
    #[test]
    fn chains_bridges_and_cut_nodes_are_rustworkx_cores(
        parents in prop::collection::vec(any::<u32>(), 1..30),
        others in prop::collection::vec(any::<(u32, u32)>(), 0..30),
    ) {
        let size = parents.len() as u32 + 1;
        let tree = (1..).zip(&parents).map(|(node, parent)| (parent % node, node));
        let others = others.iter().map(|(a, b)| (a % size, b % size)).filter(|(a, b)| a < b);
        let graph = UnGraph::<(), ()>::from_edges(tree.chain(others).collect::<BTreeSet<_>>());
        // Earmark tries neighbours in order of name. With sorted lists, rustworkx-core's search goes the same way.
        let mut sorted = petgraph::csr::Csr::<(), (), petgraph::Undirected>::with_nodes(size as usize);
        graph.raw_edges().iter().for_each(|edge| _ = sorted.add_edge(edge.source().index() as u32, edge.target().index() as u32, ()));

        let network = Network::from_graph(&graph);
        let ours = EarDecomposition::chains(&network, network.default_root().unwrap());
        let steps = |ear: earmark::Ear| ear.nodes.windows(2).map(|ends| (ends[0].index() as u32, ends[1].index() as u32)).collect::<Vec<_>>();
        prop_assert_eq!(by_start(ours.ears().map(steps).collect()), by_start(chain_decomposition(&sorted, Some(0))));

        let our_bridges: BTreeSet<_> = ours.bridges().iter().map(|&link| network.ends(link).map(|end| end.index())).collect();
        let their_bridges = bridges(&graph).into_iter().map(|(a, b)| [a.min(b).index(), a.max(b).index()]).collect();
        prop_assert_eq!(our_bridges, their_bridges);
        let their_cuts: BTreeSet<usize> = articulation_points(&graph, None).into_iter().map(NodeIndex::index).collect();
        prop_assert_eq!(ours.cut_nodes().iter().map(|node| node.index()).collect::<BTreeSet<_>>(), their_cuts);
    }
}
