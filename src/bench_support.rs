//! What the benchmarks need beyond the public API. It may change in any release.

use petgraph::graph::UnGraph;

use crate::files::formats::specimens::SPECIMENS;
use crate::math::network::{Draft, NodeId, Random, generate};
use crate::math::routes::{Gadag, Route, Table};
use crate::{Algorithm, Network};

/// The kinds of network that [`shaped`] makes.
pub const SHAPES: [&str; 5] = ["random", "strip", "wheel", "path", "small blocks"];

/// A random 2-connected network.
pub fn random(nodes: usize, links: usize) -> Network {
    generate::biconnected(nodes, links, 1).into()
}

/// A network of one of the [`SHAPES`], with nodes named from 1.
pub fn shaped(shape: &str, nodes: usize) -> Network {
    // Each is a path with one more link from some of its nodes.
    let extra: fn(usize) -> Option<usize> = match shape {
        "random" => return random(nodes, 3 * nodes),
        "wheel" => return generate::wheel(nodes).into(),
        "strip" => |node| node.checked_sub(2),
        "small blocks" => |node| (node % 2 == 0).then(|| node - 2),
        _ => |_| None,
    };
    let mut draft = Draft::numbered(nodes);
    for node in 1..nodes {
        for earlier in [node - 1].into_iter().chain(extra(node)) {
            draft.add_link(NodeId::new(earlier), NodeId::new(node), None);
        }
    }
    draft.into()
}

/// The names of the formats that [`written`] writes.
pub fn formats() -> impl Iterator<Item = &'static str> {
    SPECIMENS.iter().map(|(name, _)| *name)
}

/// A network from this module as a file, with a bandwidth on each link.
pub fn written(network: &Network, format: &str) -> Option<String> {
    let (mut draft, mut random) = (network.draft().clone(), Random::new(1));
    draft.links.iter_mut().for_each(|link| link.bandwidth = Some(2.0 + random.below(98) as f64));
    SPECIMENS.iter().find(|(name, _)| *name == format).map(|(_, write)| write(&draft.into()))
}

/// The same network for petgraph.
pub fn graph(network: &Network) -> UnGraph<(), ()> {
    let mut graph = UnGraph::with_capacity(network.node_count(), network.link_count());
    network.nodes().for_each(|_| _ = graph.add_node(()));
    graph.extend_with_edges(network.links().map(|link| network.ends(link)).map(|[a, b]| (a.0, b.0)));
    graph
}

/// Directs the network, and makes every router's table with all its alternates. Gives the number of their links.
pub fn route_all(network: &Network) -> usize {
    let gadag = Gadag::new(network, network.default_root().unwrap_or_default());
    let links = |table: Table| table.routes().flat_map(Route::alternates).map(|each| each.hops.len()).sum::<usize>();
    gadag.order().iter().map(|&router| links(Table::new(&gadag, router))).sum()
}

/// Runs an algorithm with the recorder, and gives the number of steps.
pub fn record(algorithm: &Algorithm, network: &Network, root: NodeId) -> Option<usize> {
    algorithm.record(network, root).ok().map(|(_, trace)| trace.last() + 1)
}
