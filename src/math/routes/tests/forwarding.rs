//! Packets forwarded hop by hop, by nothing but each router's own table.

use super::super::{Alternate, Fate, Gadag, Repair, Table, Trip};
use super::{measured_multigraphs, networks_in, tables, with_lengths};
use crate::math::network::{HalfEdge, Network, NodeId, generate};
use crate::testing::reachable;
use crate::{Colour, Failures};

#[derive(Clone, Copy, PartialEq)]
enum State {
    OnTheWay,
    Delivered,
    Dropped,
}

/// The packets for one destination, under one set of failures. Wherever a router has a choice, all are tried.
struct Simulation<'a> {
    tables: &'a [Option<Table>],
    is_up: &'a dyn Fn(HalfEdge) -> bool,
    destination: NodeId,
    /// By node and colour: the destination that it was last visited for, and what became of the packet.
    states: Vec<[Option<(NodeId, State)>; 3]>,
}

impl Simulation<'_> {
    /// Whether the packet arrives whatever the routers choose. Panics if it can come round to where it has been.
    fn delivers(&mut self, at: NodeId, colour: Option<Colour>) -> bool {
        let Some(route) = self.tables[at.index()].as_ref().unwrap().route(self.destination) else { return true };
        let slot = colour.map_or(2, |colour| colour as usize);
        if let Some((_, state)) = self.states[at.index()][slot].filter(|seen| seen.0 == self.destination) {
            assert!(state != State::OnTheWay, "a loop");
            return state == State::Delivered;
        }
        self.states[at.index()][slot] = Some((self.destination, State::OnTheWay));
        let mut arrives = true;
        for hop in colour.map_or(route.primary(), |colour| route.coloured(colour)) {
            let (hops, colour) = match (colour, (self.is_up)(*hop)) {
                (None, false) => match route.alternate(*hop) {
                    Alternate { repair: Repair::Colour(colour), hops, .. } => (hops, Some(colour)),
                    alternate => (alternate.hops, None),
                },
                _ => (std::slice::from_ref(hop), colour),
            };
            arrives &= !hops.is_empty();
            for &next in hops {
                arrives &= (self.is_up)(next) && self.delivers(next.to, colour);
            }
        }
        let state = if arrives { State::Delivered } else { State::Dropped };
        self.states[at.index()][slot] = Some((self.destination, state));
        arrives
    }
}

/// Nothing, each link, and each node.
fn single_failures(network: &Network) -> impl Iterator<Item = Failures> {
    let nodes = network.nodes().map(|node| Failures { nodes: [node].into(), ..Failures::default() });
    [Failures::default()].into_iter().chain(network.links().map(|link| Failures::of_links([link]))).chain(nodes)
}

/// Sends packets between all pairs, under every single failure.
///
/// Until a packet meets the failure, it goes as it would with nothing failed. So on large networks,
/// `from_everywhere` may be false: under a failure, packets then start only at the routers that meet it.
fn simulate(network: &Network, root: NodeId, from_everywhere: bool, label: &str) {
    let gadag = Gadag::new(network, root);
    let tables = tables(network, &gadag);
    for failures in single_failures(network) {
        let (link, node) = (failures.links.first().copied(), failures.nodes.first().copied());
        let is_up = |hop: HalfEdge| Some(hop.link) != link && Some(hop.to) != node;
        let is_everywhere = from_everywhere || failures.is_empty();
        let states = vec![[None; 3]; network.node_count()];
        let mut simulation = Simulation { tables: &tables, is_up: &is_up, destination: root, states };
        let is_source = |&source: &NodeId| {
            Some(source) != node && (is_everywhere || !network.half_edges(source).iter().all(|&hop| is_up(hop)))
        };
        for source in gadag.order().iter().copied().filter(is_source) {
            let is_connected = reachable(network, source, |to, link| is_up(HalfEdge { to, link }));
            for route in tables[source.index()].as_ref().unwrap().routes() {
                if is_everywhere || !route.primary().iter().all(|&hop| is_up(hop)) {
                    simulation.destination = route.destination;
                    let expected = is_connected[route.destination.index()];
                    assert_eq!(simulation.delivers(source, None), expected, "{label}: {failures:?}, from {source:?}");
                }
            }
        }
    }
}

#[test]
fn on_multigraphs_no_packet_loops_and_all_that_can_arrive_do() {
    for (seed, (network, root)) in measured_multigraphs(900).enumerate() {
        simulate(&network, root, true, &format!("seed {seed}"));
    }
    for seed in 0..12 {
        let network = Network::from(generate::biconnected(30, 36 + seed as usize, seed));
        simulate(&network, NodeId::new(0), true, &format!("2-connected, seed {seed}"));
    }
}

#[test]
#[ignore = "needs EARMARK_CORPUS"]
fn on_the_zoo_by_length_no_packet_loops_and_all_that_can_arrive_do() {
    for (name, network) in networks_in("zoo", "gml") {
        simulate(&network, network.default_root().unwrap(), false, &name);
    }
}

#[test]
#[ignore = "needs EARMARK_CORPUS"]
fn on_the_zoo_with_equal_metrics_no_packet_loops_and_all_that_can_arrive_do() {
    for (name, network) in networks_in("zoo", "gml") {
        simulate(&with_lengths(&network, |_| 1.0), network.default_root().unwrap(), false, &name);
    }
}

#[test]
fn a_trip_takes_only_the_hops_in_the_routers_tables() {
    for (network, root) in measured_multigraphs(150) {
        let gadag = Gadag::new(&network, root);
        let tables = tables(&network, &gadag);
        let pairs = || gadag.order().iter().flat_map(|&from| gadag.order().iter().map(move |&to| [from, to]));
        for failures in single_failures(&network) {
            for ends @ [from, to] in pairs().filter(|[from, to]| from != to) {
                let trip = Trip::new(&gadag, ends, &failures);
                let is_up = |node, link| !failures.links.contains(&link) && !failures.nodes.contains(&node);
                let mut at = from;
                for hop in &trip.taken {
                    let route = tables[at.index()].as_ref().unwrap().route(to).unwrap();
                    let allowed = match (hop.colour, trip.turns.iter().find(|turn| turn.blocked.from == at)) {
                        (Some(colour), _) => route.coloured(colour),
                        (None, Some(turn)) => {
                            route.alternate(HalfEdge { to: turn.blocked.to, link: turn.blocked.link }).hops
                        }
                        (None, None) => route.primary(),
                    };
                    assert!(hop.from == at && allowed.contains(&HalfEdge { to: hop.to, link: hop.link }));
                    assert!(is_up(hop.to, hop.link));
                    at = hop.to;
                }
                match trip.fate {
                    Fate::Delivered => assert_eq!(at, to),
                    Fate::NotSent => assert!(failures.nodes.contains(&from)),
                    Fate::Dropped { blocked, is_connected } => {
                        assert!(blocked.from == at && !is_up(blocked.to, blocked.link));
                        assert!(!is_connected && !reachable(&network, from, is_up)[to.index()]);
                    }
                }
            }
        }
    }
}

#[test]
fn coloured_routes_follow_the_tables_also_where_routers_are_unordered() {
    for seed in 0..12 {
        let network = Network::from(generate::biconnected(24, 30 + seed as usize, seed));
        let gadag = Gadag::new(&network, NodeId::new(0));
        let tables = tables(&network, &gadag);
        for (from, to) in network.nodes().flat_map(|from| network.nodes().map(move |to| (from, to))) {
            for colour in Colour::BOTH {
                let end = gadag.coloured_route(colour, from, to).iter().fold(from, |at, hop| {
                    let route = tables[at.index()].as_ref().unwrap().route(to).unwrap();
                    assert!(route.coloured(colour).iter().any(|next| next.link == hop.link));
                    hop.to
                });
                assert_eq!(end, to);
            }
        }
    }
}
