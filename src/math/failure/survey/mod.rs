//! Every single and double failure, counted without trying them one by one.
//!
//! A failure is survived if every node on the trees that has not itself failed is still served. Only the
//! root's component is surveyed, and the root never fails.

mod cuts;
mod end_to_end;
mod switching;
#[cfg(test)]
mod tests;
mod trial;

use std::cmp::Reverse;

use serde::{Deserialize, Serialize};

use crate::math::network::{LinkId, Network};
use crate::math::trees::Trees;
use cuts::Cuts;
use end_to_end::EndToEnd;

/// How many fatal pairs a survey lists.
const MOST_PAIRS: usize = 300;

/// How one kind of failure turns out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Tally {
    /// How many failures the counts below are out of. They are a sample if this is less than `total`.
    pub tried: u64,
    pub total: u64,
    /// By [`Survival`](super::Survival).
    pub survived: [u64; 2],
    /// How many leave the network connected: no trees can survive more.
    pub network_survives: u64,
}

/// Two links that are each survived alone, but not together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct FatalPair {
    /// In file order.
    pub links: [LinkId; 2],
    /// How many nodes lose service, those cut off included.
    pub lost: usize,
    /// How many nodes no route at all reaches.
    pub cut_off: usize,
}

/// The arrays are indexed by [`Survival`](super::Survival).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Survey {
    pub single_links: Tally,
    pub single_nodes: Tally,
    pub double_links: Tally,
    /// By link, from 0 to 1: the nodes lost over all of its fatal pairs, as a share of the worst link's.
    /// A link that is fatal alone has 1.
    pub harm: [Vec<f64>; 2],
    /// The [`MOST_PAIRS`] worst, worst first.
    pub fatal_pairs: [Vec<FatalPair>; 2],
}

/// What the fatal pairs do under one meaning of "survives".
struct Damage {
    /// By link: the nodes lost, summed over its fatal pairs.
    losses: Vec<f64>,
    /// The worst pairs, with the number of nodes that each loses.
    worst: Vec<([LinkId; 2], usize)>,
}

/// Surveys all failures of one link, one node and two links, exactly, in O(m + n log² n) time.
///
/// The counting rests on the voltage rule. Trees with an ear coloured against it, as a learner may build,
/// have their failures tried one by one instead; if those are too many, `seed` picks a sample.
pub(crate) fn survey(network: &Network, trees: &Trees, seed: u64, progress: &mut dyn FnMut(f64)) -> Survey {
    if !follows_voltage_rule(network, trees) {
        return trial::survey(network, trees, seed, trial::WORK, progress);
    }
    let is_bridge = bridge_flags(network, trees);
    let cuts = Cuts::new(network, trees.root());
    progress(0.2);
    let end_to_end = EndToEnd::new(network, trees, &is_bridge);
    progress(0.5);
    let double_links = count_double_links(network, trees, &end_to_end, &cuts);
    progress(0.7);
    let damages = [end_to_end.damage(network), switching::damage(network, trees)];
    let (links, safe) = link_counts(network, trees);
    let survey = Survey {
        single_links: Tally { tried: links, total: links, survived: [safe; 2], network_survives: safe },
        single_nodes: count_single_nodes(network, trees, &end_to_end),
        double_links,
        harm: damages.each_ref().map(|damage| harm(&damage.losses, &is_bridge)),
        fatal_pairs: damages.map(|damage| {
            let pair = |(links, lost)| FatalPair { links, lost, cut_off: cuts.cut_off(network, links) };
            worst_first(damage.worst.into_iter().map(pair).collect())
        }),
    };
    progress(1.0);
    survey
}

/// The survey's `double_links` alone, which is quicker.
pub(crate) fn double_links(network: &Network, trees: &Trees, seed: u64) -> Tally {
    if !follows_voltage_rule(network, trees) {
        return trial::survey(network, trees, seed, trial::WORK / 10, &mut |_| ()).double_links;
    }
    let end_to_end = EndToEnd::new(network, trees, &bridge_flags(network, trees));
    count_double_links(network, trees, &end_to_end, &Cuts::new(network, trees.root()))
}

/// Planned voltages are as good as the rule's: along them too, blue falls and red rises.
fn follows_voltage_rule(network: &Network, trees: &Trees) -> bool {
    if trees.has_planned_voltages() {
        return true;
    }
    let mut rungs = vec![0; network.node_count()];
    (0_u32..).zip(trees.ladder()).for_each(|(rung, node)| rungs[node.index()] = rung);
    trees.ears().all(|ear| rungs[ear.blue_end().index()] <= rungs[ear.red_end().index()])
}

fn bridge_flags(network: &Network, trees: &Trees) -> Vec<bool> {
    let mut is_bridge = vec![false; network.link_count()];
    trees.bridges().iter().for_each(|link| is_bridge[link.index()] = true);
    is_bridge
}

/// How many links the root's component has, and how many of them are not bridges.
fn link_counts(network: &Network, trees: &Trees) -> (u64, u64) {
    let links = network.links().filter(|&link| trees.contains(network.ends(link)[0])).count();
    (links as u64, (links - trees.bridges().len()) as u64)
}

fn pairs_among(count: u64) -> u64 {
    count * count.saturating_sub(1) / 2
}

fn count_double_links(network: &Network, trees: &Trees, end_to_end: &EndToEnd, cuts: &Cuts) -> Tally {
    let (links, safe) = link_counts(network, trees);
    let (total, without_bridge) = (pairs_among(links), pairs_among(safe));
    let fatal = [end_to_end.fatal_count(), switching::fatal_count(trees)];
    Tally {
        tried: total,
        total,
        survived: fatal.map(|fatal| without_bridge - fatal),
        network_survives: without_bridge - cuts.pair_count(),
    }
}

/// With switching, a node is fatal just if a closed ear or a bridge hangs from it: the first node to be lost
/// must lie on one. End to end, it is fatal if it is on both paths to some other node.
fn count_single_nodes(network: &Network, trees: &Trees, end_to_end: &EndToEnd) -> Tally {
    let mut is_fatal = vec![false; network.node_count()];
    for ear in trees.ears().filter(|ear| ear.is_closed()) {
        is_fatal[ear.blue_end().index()] = true;
    }
    for &bridge in trees.bridges() {
        is_fatal[switching::bridge_ends(network, trees, bridge)[0].index()] = true;
    }
    let others = || network.nodes().filter(|&node| node != trees.root() && trees.contains(node));
    let total = others().count() as u64;
    let survived = others().filter(|node| !is_fatal[node.index()]).count() as u64;
    let cut_nodes = trees.cut_nodes().iter().filter(|&&node| node != trees.root()).count() as u64;
    Tally {
        tried: total,
        total,
        survived: [total - end_to_end.fatal_node_count(), survived],
        network_survives: total - cut_nodes,
    }
}

fn harm(losses: &[f64], is_fatal_alone: &[bool]) -> Vec<f64> {
    let most = losses.iter().copied().fold(1.0, f64::max);
    losses.iter().zip(is_fatal_alone).map(|(loss, &alone)| if alone { 1.0 } else { loss / most }).collect()
}

fn worst_first(mut pairs: Vec<FatalPair>) -> Vec<FatalPair> {
    pairs.iter_mut().for_each(|pair| pair.links.sort_unstable());
    pairs.sort_unstable_by_key(|pair| (Reverse(pair.lost), pair.links));
    pairs.truncate(MOST_PAIRS);
    pairs
}
