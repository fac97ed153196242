//! Each baseline against its rule, spelled out by brute force.

use super::replay::{Stage, parts, sorted};
use crate::math::algorithms::{Algorithm, EventKind, Family};
use crate::math::network::{LinkId, Network, NodeId, generate};
use crate::math::search::{ENTRY, Local};
use crate::math::trace::{Event, Reason};
use crate::math::trees::Path;
use crate::testing::multigraphs;

/// Checks that each ear is among those that `allowed` gives for the nodes on the trees, in their order of joining.
fn check(id: &str, allowed: impl Fn(&Network, Stage, &[Local]) -> Vec<Path>) {
    let algorithm = Algorithm::by_id(id).unwrap();
    let sparse = (0..60).map(|seed| (generate::waxman(14, 18 + seed as usize % 8, seed).into(), NodeId(3)));
    for (network, root) in multigraphs(400).chain(sparse) {
        let trees = algorithm.run(&network, root).unwrap();
        let mut ears = trees.ears();
        for part in parts(&network, root, algorithm.protection) {
            let mut joined = vec![ENTRY];
            while joined.len() < part.node_count() {
                let links = sorted(ears.next().unwrap().links);
                let allowed = allowed(&network, Stage::first(&part).with(joined.iter().copied()), &joined);
                let ear = allowed.iter().find(|ear| sorted(&ear.links) == links);
                joined.extend(ear.unwrap_or_else(|| panic!("{id} from {root:?} on {:?}", network.draft())).inner());
            }
        }
    }
}

fn best_by(mut ears: Vec<Path>, merit: impl Fn(&Path) -> f64) -> Vec<Path> {
    let best = ears.iter().map(&merit).reduce(f64::max);
    ears.retain(|ear| Some(merit(ear)) == best);
    ears
}

#[test]
fn mfbg_takes_the_first_ear_of_a_plain_search() {
    for id in ["mfbg-e", "mfbg-v"] {
        check(id, |_, stage, joined| joined.iter().flat_map(|&node| stage.ears_searched_from(node)).take(1).collect());
    }
}

#[test]
fn xct_qop_takes_a_shortest_ear() {
    check("xct-qop", |_, stage, _| best_by(stage.ears(), |ear| -(ear.links.len() as f64)));
}

#[test]
fn xct_cost_takes_the_longest_ear_of_a_search_from_each_tree_node() {
    for id in ["xct-cost-e", "xct-cost-v"] {
        check(id, |_, stage, joined| {
            let found = joined.iter().flat_map(|&node| stage.ears_searched_from(node));
            best_by(found.collect(), |ear| ear.links.len() as f64)
        });
    }
}

#[test]
fn xct_band_takes_an_ear_whose_narrowest_link_is_widest() {
    for id in ["xct-band-e", "xct-band-v"] {
        check(id, |network, stage, _| {
            best_by(stage.ears(), |ear| ear.links.iter().map(|&link| network.width(link)).fold(f64::MAX, f64::min))
        });
    }
}

/// A node as RFC 7811's search leaves it.
#[derive(Clone, Copy, Default)]
struct Router {
    number: usize,
    lowpoint: usize,
    parent: Option<(NodeId, LinkId)>,
    lowpoint_parent: Option<(NodeId, LinkId)>,
    is_joined: bool,
}

fn visit(network: &Network, routers: &mut [Router], node: NodeId, parent: Option<(NodeId, LinkId)>) {
    let number = 1 + routers.iter().filter(|router| router.number > 0).count();
    routers[node.index()] = Router { number, lowpoint: number, parent, ..Router::default() };
    for half_edge in
        network.half_edges(node).iter().filter(|half_edge| parent.is_none_or(|parent| parent.0 != half_edge.to))
    {
        let mut reach = routers[half_edge.to.index()].number;
        if reach == 0 {
            visit(network, routers, half_edge.to, Some((node, half_edge.link)));
            reach = routers[half_edge.to.index()].lowpoint;
        }
        let router = &mut routers[node.index()];
        if reach < router.lowpoint {
            (router.lowpoint, router.lowpoint_parent) = (reach, Some((half_edge.to, half_edge.link)));
        }
    }
}

#[test]
fn mrt_lowpoint_takes_the_rfcs_ears_in_its_order() {
    for seed in 0..300 {
        let size = 3 + seed as usize % 20;
        let mut draft = generate::biconnected(size, size + seed as usize % 23, seed);
        draft.links.extend_from_within(..seed as usize % 4);
        let network = Network::from(draft);
        let mut routers = vec![Router::default(); size];
        visit(&network, &mut routers, NodeId(0), None);
        routers[0].is_joined = true;

        let (mut stack, mut expected) = (vec![NodeId(0)], Vec::new());
        while let Some(from) = stack.pop() {
            for (to_child, half_edge) in [true, false]
                .into_iter()
                .flat_map(|to| network.half_edges(from).iter().map(move |half_edge| (to, half_edge)))
            {
                let Router { parent, is_joined, .. } = routers[half_edge.to.index()];
                if is_joined || parent.is_some_and(|parent| parent.0 == from) != to_child {
                    continue;
                }
                let (mut node, mut links, height) = (half_edge.to, vec![half_edge.link], stack.len());
                while !std::mem::replace(&mut routers[node.index()].is_joined, true) {
                    stack.insert(height, node);
                    let router = routers[node.index()];
                    let (next, link) = if to_child { router.lowpoint_parent } else { router.parent }.unwrap();
                    links.push(link);
                    node = next;
                }
                expected.push((
                    sorted(&links),
                    if to_child { Reason::ChildOf { from } } else { Reason::NeighbourOf { from } },
                ));
            }
        }

        let (trees, trace) = Algorithm::by_id("mrt-lowpoint").unwrap().record(&network, NodeId(0)).unwrap();
        let found = trace.until(trace.last()).iter().filter_map(|event| match *event {
            Event::Found { ear, reason } => Some((sorted(trees.ear(ear as usize).links), reason)),
            _ => None,
        });
        assert_eq!(found.collect::<Vec<_>>(), expected, "seed {seed}");
    }
}

#[test]
fn every_step_of_an_algorithms_own_has_a_line_of_pseudocode() {
    for algorithm in Algorithm::all() {
        let lit: Vec<EventKind> = algorithm.pseudocode.concat().iter().flat_map(|line| line.0).copied().collect();
        for (network, root) in multigraphs(100) {
            let trace = algorithm.record(&network, root).unwrap().1;
            for event in trace.until(trace.last()) {
                // The search is shown alike for all algorithms.
                use EventKind::{BackEdge, Bridge, Inherit, Part, Searched, Visit};
                let is_own = |kind: &EventKind| !matches!(kind, Visit | BackEdge | Inherit | Searched | Bridge | Part);
                let Some(kind) = EventKind::of(*event).filter(is_own) else { continue };
                assert!(lit.contains(&kind), "{} has no line for {event:?}", algorithm.id);
            }
        }
        assert_eq!(algorithm.source.contains("reconstruction"), algorithm.family == Family::Reconstruction);
    }
}
