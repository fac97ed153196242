//! Shortest paths and loop-free alternates, against their definitions.

use super::super::{Coverage, Gadag, LoopFree, Table};
use super::{measured_multigraphs, networks_in, with_lengths};
use crate::math::network::{HalfEdge, LinkId, Network, NodeId, generate};
use crate::testing::{network, reachable};

/// A test length as a whole number. Zero is a little more than nothing.
fn metric(network: &Network, link: LinkId) -> u64 {
    ((network.length(link) * 1000.0).round() as u64).max(1)
}

/// Floyd and Warshall's distances between all pairs.
fn distances(network: &Network) -> Vec<Vec<u64>> {
    let count = network.node_count();
    let direct = |a, b| network.links_between(a, b).map(|link| metric(network, link)).min().unwrap_or(u64::MAX / 4);
    let row = |a| network.nodes().map(|b| if a == b { 0 } else { direct(a, b) }).collect();
    let mut distances: Vec<Vec<u64>> = network.nodes().map(row).collect();
    for via in 0..count {
        for pair in 0..count * count {
            let (a, b) = (pair / count, pair % count);
            distances[a][b] = distances[a][b].min(distances[a][via] + distances[via][b]);
        }
    }
    distances
}

#[test]
fn primary_and_loop_free_links_and_their_totals_are_as_defined() {
    for (network, root) in measured_multigraphs(900) {
        let (gadag, distances) = (Gadag::new(&network, root), distances(&network));
        let distance = |a: NodeId, b: NodeId| distances[a.index()][b.index()];
        let (mut pairs, mut with_loop_free, mut with_second_route) = (0, 0, 0);
        for &router in gadag.order() {
            let table = Table::new(&gadag, router);
            let loop_free = LoopFree::new(&gadag, &table);
            assert_eq!(table.routes().count(), gadag.order().len() - 1);
            for route in table.routes() {
                let (to, mut links) = (route.destination, network.half_edges(router).to_vec());
                links.sort_by_key(|hop| hop.link);
                let is_primary =
                    |hop: &HalfEdge| metric(&network, hop.link) + distance(hop.to, to) == distance(router, to);
                assert_eq!(route.primary(), links.iter().copied().filter(is_primary).collect::<Vec<_>>());

                links.retain(|hop| distance(hop.to, to) < distance(hop.to, router) + distance(router, to));
                for failed in route.primary() {
                    let exists = links.iter().any(|hop| hop != failed);
                    let found = loop_free.alternate(to, failed.link);
                    assert_eq!((loop_free.protects(to), found.is_some()), (exists, exists));
                    assert!(found.is_none_or(|hop| hop != *failed && links.contains(&hop)));
                }
                let is_spared =
                    |failed: &HalfEdge| reachable(&network, router, |_, link| link != failed.link)[to.index()];
                pairs += 1;
                with_loop_free += u64::from(links.len() > 1);
                with_second_route += u64::from(route.primary().iter().all(is_spared));
            }
        }
        let Coverage { tried, total, loop_free, ears, unprotected } = Coverage::of(&network, root, 0, &mut |_| ());
        assert_eq!([tried, total, loop_free, ears], [pairs, pairs, with_loop_free, with_second_route]);
        assert_eq!(unprotected.iter().map(|&(_, count)| u64::from(count)).sum::<u64>(), pairs - with_loop_free);
    }
}

#[test]
fn sums_of_decimals_tie_at_any_scale() {
    for scale in [1e-200, 1e-9, 1.0, 1e7, 1e100] {
        let triangle = with_lengths(&network("a-b b-c a-c"), |link| [0.1, 0.2, 0.3][link] * scale);
        let table = Table::new(&Gadag::new(&triangle, NodeId::new(0)), NodeId::new(0));
        assert_eq!(table.route(NodeId::new(2)).unwrap().primary().len(), 2, "{scale}");
    }
}

#[test]
fn with_all_lengths_zero_the_fewest_links_win() {
    let triangle = with_lengths(&network("a-b b-c a-c"), |_| 0.0);
    let table = Table::new(&Gadag::new(&triangle, NodeId::new(0)), NodeId::new(0));
    assert_eq!(table.route(NodeId::new(2)).unwrap().primary(), [HalfEdge { to: NodeId::new(2), link: LinkId::new(2) }]);
}

#[test]
fn a_sample_tries_every_pair_of_a_few_routers() {
    let network = Network::from(generate::biconnected(30, 40, 1));
    let coverage = Coverage::of_at_most(4, &network, NodeId::new(0), 1, &mut |_| ());
    assert_eq!([coverage.tried, coverage.ears, coverage.total], [4 * 29, 4 * 29, 30 * 29]);
}

#[test]
#[ignore = "needs EARMARK_CORPUS"]
fn on_real_blocks_with_equal_metrics_loop_free_alternates_cover_64_percent_and_ears_all() {
    let networks = networks_in("lengths", "csv");
    let share = |(name, network): &(String, Network)| {
        let coverage = Coverage::of(&with_lengths(network, |_| 1.0), NodeId::new(0), 0, &mut |_| ());
        assert_eq!(coverage.ears, coverage.total, "{name}");
        coverage.loop_free as f64 / coverage.total as f64
    };
    let mean = networks.iter().map(share).sum::<f64>() / networks.len() as f64;
    // The RFC's inequality, applied to NetworkX's distances on the same 53 networks, gives this.
    assert_eq!(format!("{:.4}%", 100.0 * mean), "64.1997%");
}
