//! Networks for tests, and the definitions spelled out by brute force.

use crate::math::network::{Draft, Random};
use crate::{Algorithm, Colour, LinkId, Network, NodeId, Protection, Trees};

pub const FIG_1: &str =
    "1-2 2-3 3-1 1-4 4-3 1-5 5-4 5-6 6-3 6-7 7-8 8-3 8-9 9-10 10-8 8-11 11-10 5-12 12-7 12-13 13-14 14-7";
pub const FIG_2: &str = "1-2 2-3 3-4 4-5 5-1 5-6 6-7 7-8 8-9 9-2 9-10 10-11 11-8 7-12 12-5 12-13 13-14 14-7";

/// A network from words such as `a-b`, `a-b:10` (with a bandwidth) and `a` (a node alone).
pub fn network(text: &str) -> Network {
    let mut draft = Draft::default();
    for word in text.split_whitespace() {
        let (ends, bandwidth) = word.split_once(':').map_or((word, None), |(ends, value)| (ends, value.parse().ok()));
        let mut node = |name: &str| match draft.nodes.iter().position(|node| node.name == name) {
            Some(index) => NodeId::new(index),
            None => draft.add_node(name.to_owned(), None),
        };
        if let [a, b] = ends.split('-').map(&mut node).collect::<Vec<_>>()[..] {
            draft.add_link(a, b, bandwidth);
        }
    }
    draft.into()
}

/// The first link for each word such as `a-b`.
pub fn links(network: &Network, text: &str) -> Vec<LinkId> {
    let link = |word: &str| {
        let (a, b) = word.split_once('-')?;
        network.links_between(network.node_named(a)?, network.node_named(b)?).next()
    };
    text.split_whitespace().map(|word| link(word).unwrap()).collect()
}

pub fn names(network: &Network, nodes: &[NodeId]) -> String {
    nodes.iter().map(|&node| network.name(node)).collect::<Vec<_>>().join(" ")
}

/// The trees from the default root.
pub fn trees(network: &Network, algorithm: &str) -> Trees {
    Algorithm::by_id(algorithm).unwrap().run(network, network.default_root().unwrap()).unwrap()
}

/// Seeded networks of up to 12 nodes, each with a root. They have bridges, cut nodes, parallel links,
/// islands, and tied, fractional and missing bandwidths.
pub fn multigraphs(count: u64) -> impl Iterator<Item = (Network, NodeId)> {
    (0..count).map(|seed| {
        let mut random = Random::new(seed);
        let size = 1 + random.below(12);
        let mut draft = Draft::numbered(size);
        random.shuffle(&mut draft.nodes);
        for _ in 0..random.below(3 * size) {
            let (a, b) = (random.below(size), random.below(size));
            let bandwidth = (draft.links.is_empty() || random.below(8) > 0).then(|| random.below(7) as f64 / 2.0);
            if a != b {
                draft.add_link(NodeId::new(a), NodeId::new(b), bandwidth);
            }
        }
        (draft.into(), NodeId::new(random.below(size)))
    })
}

/// By node: whether `root` reaches it, entering nodes only over the links that `may_enter` allows.
pub fn reachable(network: &Network, root: NodeId, may_enter: impl Fn(NodeId, LinkId) -> bool) -> Vec<bool> {
    let mut reached = vec![false; network.node_count()];
    let mut pending = vec![root];
    while let Some(node) = pending.pop() {
        if !std::mem::replace(&mut reached[node.index()], true) {
            pending.extend(
                network
                    .half_edges(node)
                    .iter()
                    .filter(|half_edge| may_enter(half_edge.to, half_edge.link))
                    .map(|half_edge| half_edge.to),
            );
        }
    }
    reached
}

/// Whether, with nothing or any one thing failed, one tree or the other reaches all that the network does.
pub fn is_maximally_redundant(
    network: &Network,
    root: NodeId,
    protection: Protection,
    link_into: impl Fn(Colour, NodeId) -> Option<LinkId>,
) -> bool {
    let reach = |colour: Option<Colour>, is_up: &dyn Fn(NodeId, LinkId) -> bool| {
        reachable(network, root, |node, link| {
            is_up(node, link) && colour.is_none_or(|colour| link_into(colour, node) == Some(link))
        })
    };
    let component = reach(None, &|_, _| true);
    let spans = |colour| {
        reach(Some(colour), &|_, _| true) == component
            && network
                .nodes()
                .all(|node| link_into(colour, node).is_some() == (node != root && component[node.index()]))
    };
    let survives = |is_up: &dyn Fn(NodeId, LinkId) -> bool| {
        let [any, blue, red] = [None, Some(Colour::Blue), Some(Colour::Red)].map(|colour| reach(colour, is_up));
        (0..any.len()).all(|node| any[node] == (blue[node] || red[node]))
    };
    Colour::BOTH.into_iter().all(spans)
        && network.links().all(|failed| survives(&|_, link| link != failed))
        && (protection == Protection::Links || network.nodes().all(|failed| survives(&|node, _| node != failed)))
}

/// A recorded run on a network in words, from the default root.
pub fn run(text: &str, algorithm: &str) -> std::sync::Arc<crate::presentation::playback::Run> {
    let network = std::sync::Arc::new(network(text));
    crate::presentation::playback::Run::of(
        &network,
        network.default_root().unwrap(),
        Algorithm::by_id(algorithm).unwrap(),
    )
    .unwrap()
}

/// The pieces into which `nodes` fall when `removed` are taken out.
pub fn pieces(network: &Network, nodes: &[NodeId], removed: &[NodeId]) -> Vec<Vec<NodeId>> {
    let mut pieces: Vec<Vec<NodeId>> = Vec::new();
    for &node in nodes.iter().filter(|node| !removed.contains(node)) {
        if !pieces.iter().any(|piece| piece.contains(&node)) {
            let reached = reachable(network, node, |to, _| !removed.contains(&to));
            pieces.push(nodes.iter().copied().filter(|other| reached[other.index()]).collect());
        }
    }
    pieces
}

/// Every connected simple graph of up to 7 nodes, once each.
pub fn connected_graphs() -> &'static [Network] {
    use petgraph::graph::{NodeIndex, UnGraph};
    static GRAPHS: std::sync::LazyLock<Vec<Network>> = std::sync::LazyLock::new(|| {
        let mut one = UnGraph::<(), ()>::default();
        one.add_node(());
        // A connected graph has a node that it can lose and stay connected, so each comes from a smaller one.
        let larger = |graphs: &Vec<UnGraph<(), ()>>| {
            let mut alike = std::collections::BTreeMap::<_, Vec<UnGraph<(), ()>>>::new();
            for (graph, set) in graphs.iter().flat_map(|it| (1..1 << it.node_count()).map(move |set| (it, set))) {
                let mut graph = graph.clone();
                let new = graph.add_node(());
                for old in (0..new.index()).filter(|old| set >> old & 1 == 1) {
                    graph.add_edge(NodeIndex::new(old), new, ());
                }
                let weight =
                    |node| graph.neighbors(node).map(|next| 7usize.pow(graph.edges(next).count() as u32)).sum();
                let mut degrees: Vec<usize> = graph.node_indices().map(weight).collect();
                degrees.sort_unstable();
                let known = alike.entry(degrees).or_default();
                if !known.iter().any(|other| petgraph::algo::is_isomorphic(other, &graph)) {
                    known.push(graph);
                }
            }
            Some(alike.into_values().flatten().collect())
        };
        let next = |graphs: &Vec<UnGraph<(), ()>>| (graphs[0].node_count() < 7).then(|| larger(graphs))?;
        std::iter::successors(Some(vec![one]), next).flatten().map(|graph| Network::from_graph(&graph)).collect()
    });
    &GRAPHS
}

/// Holds a decomposition to the definition, and its orientation too.
pub fn check_decomposition(network: &Network, decomposition: &crate::EarDecomposition) {
    let (root, bridges) = (decomposition.root(), decomposition.bridges());
    let component = reachable(network, root, |_, _| true);
    let is_bridge = |&bridge: &LinkId| reachable(network, root, |_, link| link != bridge) != component;
    assert_eq!(bridges, network.links().filter(is_bridge).collect::<Vec<_>>());
    let mut is_used: Vec<bool> = network.links().map(|link| bridges.contains(&link)).collect();
    for ear in decomposition.ears() {
        let is_built = reachable(network, root, |_, link| is_used[link.index()]);
        assert!(is_built[ear.blue_end().index()] && is_built[ear.red_end().index()]);
        for (place, node) in ear.inner().iter().enumerate() {
            assert!(!is_built[node.index()] && !ear.inner()[..place].contains(node));
        }
        for (&link, ends) in ear.links.iter().zip(ear.nodes.windows(2)) {
            assert!(network.links_between(ends[0], ends[1]).any(|between| between == link));
            assert!(!std::mem::replace(&mut is_used[link.index()], true));
        }
    }
    assert!(network.links().all(|link| is_used[link.index()] == component[network.ends(link)[0].index()]));
    let tails = decomposition.tails(network);
    assert_eq!(reachable(network, root, |node, link| tails[link.index()] != Some(node)), component);
    assert_eq!(reachable(network, root, |node, link| tails[link.index()].is_none_or(|tail| tail == node)), component);
}
