//! Networks made to order. All are simple, with nodes named from 1.
//!
//! Seeds are in people's links, so a size and a seed must give the same network in every release.

use std::collections::HashSet;
use std::f64::consts::{FRAC_PI_2, SQRT_2, TAU};

use super::{Draft, NodeId, Point, Random};

/// The distance between neighbours in the regular shapes.
const SPACING: f64 = 100.0;

/// One cycle through all nodes. Two nodes get one link.
pub(crate) fn ring(nodes: usize) -> Draft {
    let mut draft = Draft::numbered(nodes);
    place_on_circle(&mut draft, 0);
    join_in_cycle(&mut draft, 0);
    draft
}

/// A ring, and node 1 as a hub with a link to every other.
pub(crate) fn wheel(nodes: usize) -> Draft {
    let mut draft = Draft::numbered(nodes);
    if let Some(hub) = draft.nodes.first_mut() {
        hub.place = Some(Point::default());
        place_on_circle(&mut draft, 1);
        (1..nodes).for_each(|rim| join(&mut draft, 0, rim));
        join_in_cycle(&mut draft, 1);
    }
    draft
}

/// Nodes in rows, numbered as one reads, each linked to those beside, above and below it.
pub(crate) fn grid(rows: usize, columns: usize) -> Draft {
    let mut draft = Draft::numbered(rows * columns);
    for node in 0..rows * columns {
        let (row, column) = (node / columns, node % columns);
        draft.nodes[node].place = Some(Point::new(column as f64, row as f64) * SPACING);
        if column + 1 < columns {
            join(&mut draft, node, node + 1);
        }
        if row + 1 < rows {
            join(&mut draft, node, node + columns);
        }
    }
    draft
}

/// A link between every two nodes.
pub(crate) fn complete(nodes: usize) -> Draft {
    let mut draft = Draft::numbered(nodes);
    place_on_circle(&mut draft, 0);
    pairs(nodes).for_each(|(a, b)| join(&mut draft, a, b));
    draft
}

/// A random network with no cut node, and as near to `links` links as that allows.
///
/// Random ears make it 2-connected, and the other links join pairs drawn evenly. The ears bring four nodes
/// on average, so they give away neither the cheapest trees nor those with the most ears.
pub(crate) fn biconnected(nodes: usize, links: usize, seed: u64) -> Draft {
    if nodes < 3 {
        return complete(nodes);
    }
    let links = links.clamp(nodes, pair_count(nodes));
    let mut random = Random::new(seed);
    let mut order: Vec<usize> = (0..nodes).collect();
    random.shuffle(&mut order);
    let mut ear_ends: Vec<usize> = (3..nodes).collect();
    random.shuffle(&mut ear_ends);
    ear_ends.truncate((links - nodes).min(nodes / 4));
    ear_ends.push(nodes);
    ear_ends.sort_unstable();

    let sorted = |a: usize, b: usize| (a.min(b), a.max(b));
    let mut chosen = Vec::with_capacity(links);
    let mut joined = 1;
    for end in ear_ends {
        let [from, to] = if joined == 1 { [0, 0] } else { two_below(joined, &mut random) };
        let ear = || [from].into_iter().chain(joined..end).chain([to]).map(|at| order[at]);
        chosen.extend(ear().zip(ear().skip(1)).map(|(a, b)| sorted(a, b)));
        joined = end;
    }

    let mut taken: HashSet<(usize, usize)> = chosen.iter().copied().collect();
    // In a dense network most draws would hit a pair that is taken.
    if links > pair_count(nodes) / 2 {
        let mut free: Vec<_> = pairs(nodes).filter(|pair| !taken.contains(pair)).collect();
        random.shuffle(&mut free);
        chosen.extend(&free[..links - chosen.len()]);
    }
    while chosen.len() < links {
        let [a, b] = two_below(nodes, &mut random);
        if taken.insert(sorted(a, b)) {
            chosen.push(sorted(a, b));
        }
    }
    chosen.sort_unstable();
    let mut draft = Draft::numbered(nodes);
    chosen.into_iter().for_each(|(a, b)| join(&mut draft, a, b));
    draft
}

/// Waxman's model as BRITE grows it: nodes fall on a square one by one, and each links to some earlier ones,
/// near ones rather than far. Bandwidths are whole numbers from 10 to 1,024.
///
/// It is connected, with as near to `links` links as that allows. From 2n − 3 links up it has no cut node.
pub(crate) fn waxman(nodes: usize, links: usize, seed: u64) -> Draft {
    const SIDE: f64 = 1000.0;
    /// Waxman's β times the greatest distance. His α drops out once the number of links is given.
    const REACH: f64 = 0.2 * SIDE * SQRT_2;

    let mut random = Random::new(seed);
    let mut coordinate = || random.below(10 * SIDE as usize) as f64 / 10.0;
    let places: Vec<Point> = (0..nodes).map(|_| Point::new(coordinate(), coordinate())).collect();
    let mut draft = Draft::numbered(nodes);
    draft.nodes.iter_mut().zip(&places).for_each(|(node, &place)| node.place = Some(place));

    let links = links.clamp(nodes.saturating_sub(1), pair_count(nodes));
    let mut last_chosen_by = vec![0; nodes];
    for node in 1..nodes {
        let (links_left, nodes_left) = (links - draft.links.len(), nodes - node);
        let share = links_left / nodes_left + usize::from(random.below(nodes_left) < links_left % nodes_left);
        let share = share.min(node);
        let appeal = |other: usize| libm::exp(-places[node].distance(places[other]) / REACH);
        let mut chosen = Vec::with_capacity(share);
        // A race of exponential clocks has the same odds as drawing one by one, and never hits a node twice.
        if share > node / 4 {
            let mut race: Vec<_> =
                (0..node).map(|other| (-libm::log(1.0 - random.fraction()) / appeal(other), other)).collect();
            race.sort_by(|a, b| a.0.total_cmp(&b.0));
            chosen.extend(race[..share].iter().map(|&(_, other)| other));
        }
        while chosen.len() < share {
            let other = random.below(node);
            if last_chosen_by[other] != node && random.fraction() < appeal(other) {
                last_chosen_by[other] = node;
                chosen.push(other);
            }
        }
        for other in chosen {
            draft.add_link(NodeId::new(other), NodeId::new(node), Some((10 + random.below(1015)) as f64));
        }
    }
    draft
}

fn join(draft: &mut Draft, a: usize, b: usize) {
    draft.add_link(NodeId::new(a), NodeId::new(b), None);
}

/// Joins the nodes from `first` on.
fn join_in_cycle(draft: &mut Draft, first: usize) {
    let end = draft.nodes.len();
    (first + 1..end).for_each(|node| join(draft, node - 1, node));
    if end >= first + 3 {
        join(draft, end - 1, first);
    }
}

/// Places the nodes from `first` on clockwise from the top.
fn place_on_circle(draft: &mut Draft, first: usize) {
    let count = (draft.nodes.len() - first) as f64;
    let radius = SPACING * (count / TAU).max(1.0);
    for (step, node) in draft.nodes[first..].iter_mut().enumerate() {
        node.place = Some(Point::at_angle(TAU * step as f64 / count - FRAC_PI_2) * radius);
    }
}

fn pairs(nodes: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..nodes).flat_map(move |a| (a + 1..nodes).map(move |b| (a, b)))
}

fn pair_count(nodes: usize) -> usize {
    nodes.saturating_mul(nodes.saturating_sub(1)) / 2
}

/// Two different numbers.
fn two_below(bound: usize, random: &mut Random) -> [usize; 2] {
    let first = random.below(bound);
    [first, (first + 1 + random.below(bound - 1)) % bound]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::network::Network;
    use crate::math::search::Search;

    /// Checks that the network is simple and connected, and returns its links and whether it has a cut node.
    fn shape(draft: Draft) -> (usize, bool) {
        let network = Network::from(draft);
        let is_simple = |node| network.half_edges(node).windows(2).all(|pair| pair[0].to != pair[1].to);
        assert!(network.nodes().all(is_simple));
        let search = network.default_root().map(|root| Search::of(&network, root));
        assert!(search.iter().all(|search| search.unreachable().is_empty()));
        (network.link_count(), search.is_some_and(|search| !search.cut_nodes().is_empty()))
    }

    #[test]
    fn regular_shapes_have_their_links_at_every_size() {
        let links = |make: fn(usize) -> Draft| [0, 1, 2, 3, 4, 9].map(|nodes| shape(make(nodes)).0);
        assert_eq!(links(ring), [0, 0, 1, 3, 4, 9]);
        assert_eq!(links(wheel), [0, 0, 1, 3, 6, 16]);
        assert_eq!(links(complete), [0, 0, 1, 3, 6, 36]);
        assert_eq!(links(|columns| grid(3, columns)), [0, 2, 7, 12, 17, 42]);
        assert_eq!(links(|rows| grid(rows, 1)), [0, 0, 1, 2, 3, 8]);
    }

    #[test]
    fn random_networks_have_the_links_asked_for_or_the_nearest_possible() {
        let small = (0..14).flat_map(|nodes| (0..95).map(move |links| (nodes, links)));
        for (seed, (nodes, links)) in (0..).zip(small.chain([(9, usize::MAX), (632, 199_000), (20_000, 200_000)])) {
            let most = pair_count(nodes);
            assert_eq!(shape(biconnected(nodes, links, seed)), (links.max(nodes).min(most), false));
            let (made, has_cut_node) = shape(waxman(nodes, links, seed));
            assert_eq!(made, links.max(nodes.saturating_sub(1)).min(most));
            assert!(!has_cut_node || made + 3 < 2 * nodes);
        }
    }

    #[test]
    fn waxman_links_are_shorter_than_chance() {
        let network = Network::from(waxman(500, 2000, 1));
        let length = |link| {
            let [a, b] = network.ends(link).map(|end| network.place(end).unwrap());
            a.distance(b)
        };
        // Two points drawn evenly are 521 apart on average, and about 340 under Waxman's rule.
        let mean = network.links().map(length).sum::<f64>() / 2000.0;
        assert!((310.0..370.0).contains(&mean), "{mean}");
    }

    #[test]
    fn seeds_are_forever() {
        let digest = |draft: Draft| {
            let places = draft.nodes.iter().filter_map(|node| node.place).flat_map(|place| [place.x, place.y]);
            let links = draft.links.iter().flat_map(|link| {
                [f64::from(link.ends[0].0), f64::from(link.ends[1].0), link.bandwidth.unwrap_or_default()]
            });
            places.chain(links).fold(0, |digest, value| Random::new(digest ^ value.to_bits()).bits()) as u32
        };
        let drafts = [biconnected(50, 150, 1), biconnected(12, 50, 2), waxman(100, 250, 1), waxman(12, 50, 2)];
        assert_eq!(drafts.map(digest), [1_003_929_676, 1_110_807_908, 3_690_533_326, 2_538_129_206]);
    }
}
