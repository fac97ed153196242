//! The survey by trying one failure after another. It assumes nothing about the trees.

use std::collections::BTreeSet;

use super::{FatalPair, Survey, Tally, harm, pairs_among, worst_first};
use crate::math::failure::{Failures, Outcome, Service, Survival};
use crate::math::network::{LinkId, Network, NodeId, Random};
use crate::math::trees::Trees;

/// The nodes and links to be visited for each kind of failure: a second or so.
pub(super) const WORK: u64 = 20_000_000;

pub(super) fn survey(network: &Network, trees: &Trees, seed: u64, work: u64, progress: &mut dyn FnMut(f64)) -> Survey {
    let most = (work / (network.node_count() + network.link_count()) as u64).max(1);
    let mut random = Random::new(seed);
    let links: Vec<LinkId> = network.links().filter(|&link| trees.contains(network.ends(link)[0])).collect();
    let nodes: Vec<NodeId> = network.nodes().filter(|&node| node != trees.root() && trees.contains(node)).collect();
    let [mut single_links, mut single_nodes, mut double_links] =
        [links.len() as u64, nodes.len() as u64, pairs_among(links.len() as u64)]
            .map(|total| Tally { total, ..Tally::default() });

    let mut is_fatal_alone = [(); 2].map(|()| vec![false; network.link_count()]);
    for index in sample(single_links.total, most, &mut random) {
        let link = links[index as usize];
        let (lost, _) = attempt(network, trees, &Failures::of_links([link]), &mut single_links);
        (0..2).for_each(|meaning| is_fatal_alone[meaning][link.index()] = lost[meaning] > 0);
    }
    for index in sample(single_nodes.total, most, &mut random) {
        let failures = Failures { nodes: [nodes[index as usize]].into(), ..Failures::default() };
        attempt(network, trees, &failures, &mut single_nodes);
    }

    let mut losses = [(); 2].map(|()| vec![0.0; network.link_count()]);
    let mut fatal_pairs = [Vec::new(), Vec::new()];
    let mut second = 1;
    for index in sample(double_links.total, most, &mut random) {
        while pairs_among(second + 1) <= index {
            second += 1;
            progress(index as f64 / double_links.total as f64);
        }
        let links = [index - pairs_among(second), second].map(|at| links[at as usize]);
        let (lost, cut_off) = attempt(network, trees, &Failures::of_links(links), &mut double_links);
        for (meaning, lost) in lost.into_iter().enumerate() {
            if lost > 0 && !links.iter().any(|link| is_fatal_alone[meaning][link.index()]) {
                links.iter().for_each(|link| losses[meaning][link.index()] += lost as f64);
                fatal_pairs[meaning].push(FatalPair { links, lost, cut_off });
            }
        }
    }
    progress(1.0);
    let harm = [0, 1].map(|meaning| harm(&losses[meaning], &is_fatal_alone[meaning]));
    Survey { single_links, single_nodes, double_links, harm, fatal_pairs: fatal_pairs.map(worst_first) }
}

/// Adds one failure to a tally. Returns how many nodes it loses under each meaning, and how many it cuts off.
pub(super) fn attempt(network: &Network, trees: &Trees, failures: &Failures, tally: &mut Tally) -> ([usize; 2], usize) {
    let outcome = Outcome::new(network, trees, failures);
    let lost = [Survival::EndToEnd, Survival::WithSwitching].map(|meaning| outcome.casualties(trees, meaning));
    let cut_off = lost[0].iter().filter(|&&node| outcome.service(node, Survival::EndToEnd) == Service::CutOff).count();
    tally.tried += 1;
    (0..2).for_each(|meaning| tally.survived[meaning] += u64::from(lost[meaning].is_empty()));
    tally.network_survives += u64::from(cut_off == 0);
    (lost.map(|nodes| nodes.len()), cut_off)
}

/// At most `most` distinct numbers below `total`, by Floyd's algorithm.
fn sample(total: u64, most: u64, random: &mut Random) -> BTreeSet<u64> {
    let mut chosen = BTreeSet::new();
    for last in total.saturating_sub(most)..total {
        if !chosen.insert(random.bits() % (last + 1)) {
            chosen.insert(last);
        }
    }
    chosen
}
