use super::*;
use crate::math::failure::Failures;
use crate::math::network::{Draft, NodeId, Random};
use crate::math::search::Search;
use crate::math::trees::Builder;
use crate::testing::{FIG_1, multigraphs, network, trees};
use crate::{Algorithm, Protection};

fn surveyed(network: &Network, trees: &Trees) -> Survey {
    survey(network, trees, 0, &mut |_| ())
}

/// Compares the counts with trying every failure.
fn check(network: &Network, trees: &Trees) {
    assert!(follows_voltage_rule(network, trees));
    let (mut counted, mut tried) = (surveyed(network, trees), trial::survey(network, trees, 0, u64::MAX, &mut |_| ()));
    assert_eq!(double_links(network, trees, 0), tried.double_links);
    for (meaning, (counted, tried)) in counted.fatal_pairs.iter_mut().zip(&mut tried.fatal_pairs).enumerate() {
        assert_eq!(counted.len(), tried.len());
        // A full list may end on any of several pairs that lose equally many.
        if let Some(last) = tried.get(MOST_PAIRS - 1).copied() {
            assert!(counted.windows(2).all(|pairs| pairs[0] != pairs[1]));
            for pair in counted.extract_if(.., |pair| pair.lost == last.lost) {
                let failures = Failures::of_links(pair.links);
                let (lost, cut_off) = trial::attempt(network, trees, &failures, &mut Tally::default());
                assert_eq!((lost[meaning], cut_off), (pair.lost, pair.cut_off));
            }
            tried.retain(|pair| pair.lost != last.lost);
        }
    }
    assert_eq!(counted, tried);
}

fn from_pairs(size: usize, pairs: impl IntoIterator<Item = (usize, usize)>) -> Network {
    let mut draft = Draft::numbered(size);
    for (a, b) in pairs.into_iter().filter(|(a, b)| a != b) {
        draft.add_link(NodeId::new(a), NodeId::new(b), None);
    }
    draft.into()
}

#[test]
fn figure_1() {
    let network = network(FIG_1);
    for (algorithm, survived) in [("qop", [170, 214]), ("cost-e", [152, 203])] {
        let survey = surveyed(&network, &trees(&network, algorithm));
        assert_eq!(survey.double_links, Tally { tried: 231, total: 231, survived, network_survives: 224 });
        assert_eq!(survey.single_links, Tally { tried: 22, total: 22, survived: [22; 2], network_survives: 22 });
    }
}

#[test]
fn counting_equals_trying_on_multigraphs() {
    for (network, root) in multigraphs(400) {
        for id in ["qop", "cost-e", "cost-v", "band-v", "short-e", "short-v"] {
            check(&network, &Algorithm::by_id(id).unwrap().run(&network, root).unwrap());
        }
    }
}

/// Links between near numbers make ears that hang from each other many levels deep.
#[test]
fn counting_equals_trying_on_deep_networks() {
    for seed in 0..16 {
        let mut random = Random::new(seed);
        let (size, span) = (40 + random.below(30), 2 + random.below(12));
        let mut pairs: Vec<_> = (1..size).map(|node| (node - 1 - random.below(node.min(2)), node)).collect();
        for _ in 0..size * 2 / 3 {
            let node = random.below(size);
            pairs.push((node, node.saturating_sub(1 + random.below(span))));
        }
        let network = from_pairs(size, pairs);
        ["qop", "cost-v", "short-e", "short-v"].iter().for_each(|id| check(&network, &trees(&network, id)));
    }
    let strip = from_pairs(50, (1..50_usize).flat_map(|node| [(node - 1, node), (node.saturating_sub(2), node)]));
    check(&strip, &trees(&strip, "qop"));
}

#[test]
fn a_ring_of_100_000_is_exact() {
    let size = 100_000;
    let ring = from_pairs(size, (0..size).map(|node| (node, (node + 1) % size)));
    let survey = surveyed(&ring, &trees(&ring, "qop"));
    let total = 4_999_950_000;
    assert_eq!(survey.double_links, Tally { tried: total, total, survived: [0; 2], network_survives: 0 });
    let worst = FatalPair { links: [0, size - 1].map(LinkId::new), lost: size - 1, cut_off: size - 1 };
    assert_eq!(survey.fatal_pairs.map(|pairs| (pairs[0], pairs.len())), [(worst, MOST_PAIRS); 2]);
}

#[test]
fn an_ear_coloured_the_wrong_way_is_found_out() {
    let network = network("1-2 2-3 3-1 3-4 4-2");
    let mut builder =
        Builder::new(&network, NodeId(0), Protection::Links, Search::of(&network, NodeId(0)).weak_spots());
    builder.add_ear_from_blue_end(&[0, 1, 2, 0].map(NodeId), &[0, 1, 2].map(LinkId));
    builder.add_ear_from_blue_end(&[2, 3, 1].map(NodeId), &[3, 4].map(LinkId));
    let survey = surveyed(&network, &builder.finish());
    // Both paths to node 4 now use link 2-3.
    assert_eq!(survey.single_links, Tally { tried: 5, total: 5, survived: [4, 5], network_survives: 5 });
    assert_eq!(survey.harm[0][1], 1.0);
}

#[test]
fn a_sample_says_so_and_follows_its_seed() {
    let network = network(FIG_1);
    let trees = trees(&network, "qop");
    let sampled = |seed| trial::survey(&network, &trees, seed, 100 * (14 + 22), &mut |_| ());
    let tally = sampled(1).double_links;
    assert_eq!((tally.tried, tally.total), (100, 231));
    assert!(tally.survived[0].abs_diff(100 * 170 / 231) < 12);
    assert_eq!(sampled(1), sampled(1));
    assert_ne!(sampled(1), sampled(2));
}
