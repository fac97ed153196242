//! Opposite arcs and parallel links.

use super::super::wording::{counted, grouped};
use crate::math::network::{AdjacencyLists, Link, Network};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::files::formats) enum Direction {
    Undirected,
    /// An arc. With an opposite one it makes a single link.
    Directed,
    /// A line of an edge list. These are arcs if [nearly all have their reverse](Mirroring).
    Unstated,
    /// An entry of a matrix: an arc, though not worth a notice if the matrix is symmetric.
    Entry,
    /// One node's report of a neighbour. With the neighbour's own report it makes a single link.
    Reported,
}

impl Direction {
    pub fn of(is_directed: bool) -> Self {
        if is_directed { Self::Directed } else { Self::Undirected }
    }

    /// The least that it adds to the count of links, doubled.
    pub(super) fn halves(self) -> usize {
        if self == Self::Undirected { 2 } else { 1 }
    }
}

/// The chosen links, in bundles that join the same two nodes, each in file order.
struct Bundles(AdjacencyLists<(u32, u32)>);

impl Bundles {
    fn new(links: &[Link], node_count: usize, is_chosen: impl Fn(usize) -> bool) -> Self {
        let keyed = |index: usize| {
            let [a, b] = links[index].ends;
            (a.min(b).index(), a.max(b).index(), index as u32)
        };
        let by_high = AdjacencyLists::new(node_count, || {
            (0..links.len())
                .filter(|&index| is_chosen(index))
                .map(keyed)
                .map(|(low, high, index)| (high, (low as u32, index)))
        });
        Self(AdjacencyLists::new(node_count, || {
            let lists = by_high.iter().enumerate();
            lists.flat_map(|(high, list)| list.iter().map(move |&(low, index)| (low as usize, (high as u32, index))))
        }))
    }

    fn iter(&self) -> impl Iterator<Item = impl Iterator<Item = usize> + Clone> {
        let bundles = self.0.iter().flat_map(|list| list.chunk_by(|a, b| a.0 == b.0));
        bundles.map(|bundle| bundle.iter().map(|&(_, index)| index as usize))
    }
}

/// Makes one link of each pair of opposite arcs, and of each repeat if the file is strict.
pub(super) fn drop_directions(
    links: &mut Vec<Link>,
    directions: Vec<Direction>,
    node_count: usize,
    is_strict: bool,
    mirroring: Mirroring,
    notices: &mut Vec<String>,
) {
    let is_mirrored = mirroring.is_taken;
    let is_arc = |index: usize| {
        matches!(directions[index], Direction::Directed | Direction::Entry | Direction::Reported)
            || is_mirrored && directions[index] == Direction::Unstated
    };
    let has_arcs = (0..links.len()).any(is_arc);
    if mirroring.is_doubtful && !is_mirrored {
        let (paired, lines) = (grouped(mirroring.paired), counted(mirroring.lines, "line"));
        notices.push(format!("Took each line for a link of its own, though {paired} of {lines} have their reverse (--both-ways pairs them)."));
    }
    if !has_arcs && !is_strict {
        return;
    }
    let rises: Vec<bool> = links.iter().map(|link| link.ends[0] < link.ends[1]).collect();
    let mut dropped = vec![false; links.len()];
    let (mut pairs, mut unequal, mut repeats) = (0, 0, 0);
    for bundle in Bundles::new(links, node_count, |index| is_strict || is_arc(index)).iter() {
        let going = |way: bool| {
            let (rises, is_arc) = (&rises, &is_arc);
            bundle.clone().filter(move |&index| (rises[index] || !is_arc(index)) == way)
        };
        if is_strict {
            for mut same_way in [going(true), going(false)] {
                let Some(first) = same_way.next() else { continue };
                for repeat in same_way {
                    restate(links, first, repeat);
                    dropped[repeat] = true;
                    repeats += 1;
                }
            }
        }
        for (up, down) in going(true).zip(going(false)).take(if is_strict { 1 } else { usize::MAX }) {
            unequal += usize::from(join(links, up.min(down), up.max(down)));
            dropped[up.max(down)] = true;
            pairs += 1;
        }
    }
    let is_symmetric = 2 * pairs == links.len() && directions.iter().all(|&direction| direction == Direction::Entry);
    retain(links, &dropped);

    if repeats > 0 {
        notices.push(format!(
            "Dropped {}, as the file says that it has no parallel links.",
            counted(repeats, "repeated link")
        ));
    }
    let joined = format!("{} of opposite arcs became one link each", counted(pairs, "pair"));
    let joined = if pairs == 1 { joined.trim_end_matches(" each") } else { &joined };
    if is_mirrored && pairs > 0 {
        let which = if mirroring.paired == mirroring.lines { "Every line has its" } else { "Many lines have their" };
        notices.push(format!("{which} reverse, so directions were dropped: {joined} (--no-both-ways keeps both)."));
    } else if is_mirrored || directions.contains(&Direction::Reported) {
        let links = counted(pairs, "link");
        notices.extend((pairs > 0).then(|| format!("Counted each link once: both ends reported {links}.")));
    } else if pairs > 0 && !is_symmetric {
        notices.push(format!("Directions were dropped: {joined}."));
    } else if has_arcs && !is_symmetric {
        notices.push("Directions were dropped: each arc became a link.".to_owned());
    }
    if unequal > 0 {
        notices.push(format!("Took the smaller bandwidth for {} whose two arcs differ.", counted(unequal, "link")));
    }
}

/// Drops each later mention of a link, and gives the link the values that it states.
pub(super) fn drop_repeats(links: &mut Vec<Link>, directions: &mut Vec<Direction>, repeats: &[[usize; 2]]) {
    if repeats.is_empty() {
        return;
    }
    let mut dropped = vec![false; links.len()];
    for &[first, repeat] in repeats {
        restate(links, first, repeat);
        dropped[repeat] = true;
    }
    retain(links, &dropped);
    retain(directions, &dropped);
}

fn restate(links: &mut [Link], first: usize, repeat: usize) {
    links[first].bandwidth = links[repeat].bandwidth.or(links[first].bandwidth);
    links[first].length = links[repeat].length.or(links[first].length);
}

/// Gives the link `kept` the smaller bandwidth and length of the two. Returns whether their bandwidths differed.
pub(super) fn join(links: &mut [Link], kept: usize, other: usize) -> bool {
    let least = |both: [Option<f64>; 2]| both.into_iter().flatten().reduce(f64::min);
    let bandwidths = [links[kept].bandwidth, links[other].bandwidth];
    links[kept].bandwidth = least(bandwidths);
    links[kept].length = least([links[kept].length, links[other].length]);
    matches!(bandwidths, [Some(a), Some(b)] if a != b)
}

/// How many lines of unstated direction have their reverse, as they do if each link is listed from both ends.
#[derive(Clone, Copy, Default)]
pub(super) struct Mirroring {
    lines: usize,
    paired: usize,
    /// Whether a line and its reverse are taken for one link.
    is_taken: bool,
    /// Whether some lines have their reverse and some do not, too many of each to be sure.
    pub is_doubtful: bool,
}

impl Mirroring {
    /// `asked` is the user's answer, if there is one.
    pub fn of(links: &[Link], directions: &[Direction], node_count: usize, asked: Option<bool>) -> Self {
        /// Fewer pairs than this are more likely to be parallel links than a habit of the file.
        const FEWEST_PAIRS: usize = 3;
        let is_unstated = |index: usize| directions[index] == Direction::Unstated;
        // A few lines settle it for most large files, without any sorting.
        let first = (0..links.len()).filter(|&index| is_unstated(index)).take(4);
        let reverses: Vec<_> = first.map(|index| [links[index].ends[1], links[index].ends[0]]).collect();
        let has_reverse = || !reverses.is_empty() && links.iter().any(|link| reverses.contains(&link.ends));
        if links.len() > 100_000 && asked.is_none() && !has_reverse() {
            return Self::default();
        }
        let (mut lines, mut paired) = (0, 0);
        for bundle in Bundles::new(links, node_count, is_unstated).iter() {
            let (count, rising) =
                (bundle.clone().count(), bundle.filter(|&index| links[index].ends.is_sorted()).count());
            lines += count;
            paired += if (1..count).contains(&rising) { count } else { 0 };
        }
        let is_habit = (1..lines).contains(&paired) && paired >= 2 * FEWEST_PAIRS && 2 * paired >= lines;
        let guess = paired > 0 && paired == lines || is_habit && 4 * paired >= 3 * lines;
        Self { lines, paired, is_taken: asked.unwrap_or(guess), is_doubtful: is_habit && asked.is_none() }
    }

    /// What was chosen, if there was anything to choose.
    pub fn choice(self) -> Option<bool> {
        (self.paired > 0).then_some(self.is_taken)
    }
}

pub(super) fn retain<T>(links: &mut Vec<T>, dropped: &[bool]) {
    let mut dropped = dropped.iter();
    links.retain(|_| dropped.next() == Some(&false));
}

/// Keeps or merges the parallel links, and tells whether there were any.
pub(super) fn settle_parallel(network: &mut Network, merge: bool, notices: &mut Vec<String>) -> bool {
    let count = count_parallel(network);
    let parallel = counted(count, "parallel link");
    if count > 0 && merge {
        *network = merge_parallel(network);
        let sums = if network.has_bandwidths() { ", adding up the bandwidths" } else { "" };
        notices.push(format!("Merged {parallel} into the first between the same nodes{sums}."));
    } else if count > 0 {
        notices.push(format!(
            "Kept {parallel}: each can stand in for another between the same nodes (--merge-parallel makes them one)."
        ));
    }
    count > 0
}

/// How many links run beside an earlier one.
fn count_parallel(network: &Network) -> usize {
    let repeats = |node| network.half_edges(node).windows(2).filter(|pair| pair[0].to == pair[1].to).count();
    network.nodes().map(repeats).sum::<usize>() / 2
}

fn merge_parallel(network: &Network) -> Network {
    let mut draft = network.draft().clone();
    let mut dropped = vec![false; network.link_count()];
    for bundle in network.nodes().flat_map(|node| network.half_edges(node).chunk_by(|a, b| a.to == b.to)) {
        let sum = bundle.iter().filter_map(|half_edge| network.bandwidth(half_edge.link)).reduce(|a, b| a + b);
        draft.links[bundle[0].link.index()].bandwidth = sum.map(|sum| sum.clamp(f64::MIN, f64::MAX));
        draft.links[bundle[0].link.index()].length =
            bundle.iter().filter_map(|half_edge| network.stated_length(half_edge.link)).reduce(f64::min);
        bundle[1..].iter().for_each(|half_edge| dropped[half_edge.link.index()] = true);
    }
    retain(&mut draft.links, &dropped);
    draft.into()
}
