use super::*;
use crate::math::network::Draft;
use crate::testing::{multigraphs, names, network, reachable};

const BOTH: [Protection; 2] = [Protection::Links, Protection::Nodes];

fn with(network: &Network, links: &[[NodeId; 2]]) -> Network {
    let mut draft = network.draft().clone();
    for &[a, b] in links {
        draft.add_link(a, b, None);
    }
    draft.into()
}

/// By the definition: no one failure splits the root's component.
fn is_redundant(network: &Network, root: NodeId, protection: Protection) -> bool {
    let component = reachable(network, root, |_, _| true);
    let members = || network.nodes().filter(|node| component[node.index()]);
    let survives_node = |failed: NodeId| {
        let start = members().find(|&node| node != failed).unwrap_or(failed);
        let reached = reachable(network, start, |node, _| node != failed);
        members().all(|node| node == failed || reached[node.index()])
    };
    network.links().all(|failed| reachable(network, root, |_, link| link != failed) == component)
        && (protection == Protection::Links || members().all(survives_node))
}

fn can_mend(network: &Network, root: NodeId, protection: Protection, pairs: &[[NodeId; 2]], count: usize) -> bool {
    if count == 0 {
        return is_redundant(network, root, protection);
    }
    (0..pairs.len()).any(|at| can_mend(&with(network, &[pairs[at]]), root, protection, &pairs[at..], count - 1))
}

fn scattered(count: usize, random: &mut Random) -> Vec<Point> {
    (0..count).map(|_| Point::new(random.fraction(), random.fraction())).collect()
}

/// A random tree in which a node joins one of the first `hubs` nodes with the chance given.
fn tree(size: usize, hubs: usize, chance: f64, random: &mut Random) -> Network {
    let mut draft = Draft::numbered(size);
    for node in 1..size {
        let among = if random.fraction() < chance { node.min(hubs) } else { node };
        draft.add_link(NodeId::new(random.below(among)), NodeId::new(node), None);
    }
    draft.into()
}

#[test]
fn the_links_suffice_and_no_fewer_would() {
    let mut random = Random::new(1);
    for (network, root) in multigraphs(700) {
        let positions = scattered(network.node_count(), &mut random);
        let component = reachable(&network, root, |_, _| true);
        let members = || network.nodes().filter(|node| component[node.index()]);
        let pairs: Vec<_> = members().flat_map(|a| members().filter(move |&b| a < b).map(move |b| [a, b])).collect();
        for protection in BOTH {
            for positions in [None, Some(&positions[..])] {
                let Proposal { links, lower_bound } = propose(&network, root, protection, positions);
                assert!(is_redundant(&with(&network, &links), root, protection));
                assert!(links.iter().all(|ends| pairs.contains(ends)));
                assert_eq!(links.len(), lower_bound);
                let is_parallel = |&[a, b]: &[NodeId; 2]| network.links_between(a, b).next().is_some();
                assert!(members().count() == 2 || !links.iter().any(is_parallel));
            }
            let count = propose(&network, root, protection, None).lower_bound;
            if (1..=3).contains(&count) {
                assert!(!can_mend(&network, root, protection, &pairs, count - 1));
            }
        }
    }
}

#[test]
fn the_bound_is_met_on_trees_of_every_shape() {
    let mut random = Random::new(2);
    let sizes = (0..600).map(|round| 3 + round % 25).chain([3000; 8]).chain([30_000]);
    for size in sizes {
        let network = tree(size, 1 + random.below(3), random.fraction(), &mut random);
        let positions = scattered(size, &mut random);
        let degrees = || network.nodes().map(|node| network.half_edges(node).len());
        let half_the_leaves = degrees().filter(|&degree| degree == 1).count().div_ceil(2);
        let bounds = [half_the_leaves, half_the_leaves.max(degrees().max().unwrap() - 1)];
        for (protection, bound) in BOTH.into_iter().zip(bounds) {
            let root = NodeId::new(random.below(size));
            let proposal = propose(&network, root, protection, (size != 3000).then_some(&positions));
            assert_eq!((proposal.links.len(), proposal.lower_bound), (bound, bound));
            let search = Search::of(&with(&network, &proposal.links), root);
            assert!(search.bridges().is_empty() && (protection == Protection::Links || search.cut_nodes().is_empty()));
        }
    }
}

/// The nodes stand on a line at `xs`, in order of first mention.
fn check(text: &str, xs: &[f64], expected: &[&str]) {
    let network = network(text);
    let positions: Vec<Point> = xs.iter().map(|&x| Point::new(x, 0.0)).collect();
    let proposal = propose(&network, NodeId(0), Protection::Links, Some(&positions));
    assert_eq!(proposal.links.iter().map(|ends| names(&network, ends)).collect::<Vec<_>>(), expected);
}

#[test]
fn short_links_are_preferred() {
    check("hub-a hub-b hub-c hub-d", &[0.0, -9.0, 8.0, -8.0, 9.0], &["a c", "b d"]);
    // Taking b-c first, as the shortest, would force a-d.
    check("hub-a hub-b hub-c hub-d", &[20.0, 0.0, 3.0, 4.0, 7.0], &["a b", "c d"]);
}

#[test]
fn a_bridge_is_doubled_only_if_nothing_else_will_do() {
    check("a-b b-c c-a c-d", &[0.0, 1.0, 2.0, 3.0], &["b d"]);
    check("a-b", &[0.0, 1.0], &["a b"]);
}

#[test]
fn useless_positions_do_no_harm() {
    let network = tree(700, 1, 0.9, &mut Random::new(3));
    for x in [0.0, f64::NAN, f64::INFINITY] {
        let proposal = propose(&network, NodeId(0), Protection::Nodes, Some(&vec![Point::new(x, x); 700]));
        assert_eq!(Search::of(&with(&network, &proposal.links), NodeId(0)).cut_nodes(), []);
    }
}
