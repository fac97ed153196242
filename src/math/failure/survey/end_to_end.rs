//! The pairs of links that are fatal end to end.
//!
//! A pair loses the nodes that lie below one link on the blue tree and below the other on the red. Since blue
//! falls and red rises, that can happen only one way round, so it is enough to pair blue arcs with red arcs.
//! An arc goes by the number of the node that it enters. Bridges are left out throughout.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use super::{Damage, MOST_PAIRS};
use crate::math::failure::rooted::Rooted;
use crate::math::network::{AdjacencyLists, Network};
use crate::math::trees::{Colour, Trees};

struct Side {
    tree: Rooted,
    /// By number: how many arcs lead to the node.
    depths: Vec<u32>,
    /// By number: the same node's number on the other tree.
    across: Vec<u32>,
}

impl Side {
    fn parent(&self, number: usize) -> usize {
        self.tree.members[number].parent as usize
    }

    fn arcs(&self) -> impl Iterator<Item = usize> {
        (1..self.depths.len()).filter(|&number| self.is_arc(number))
    }

    fn is_arc(&self, number: usize) -> bool {
        self.depths[number] > self.depths[self.parent(number)]
    }

    /// By number: the first arc on the path to the node, or 0; and by arc, the arcs that come next.
    fn outline(&self) -> (Vec<u32>, AdjacencyLists<u32>) {
        let (mut first, mut last) = (vec![0; self.depths.len()], vec![0; self.depths.len()]);
        for number in 1..self.depths.len() {
            let parent = self.parent(number);
            last[number] = if self.is_arc(number) { number as u32 } else { last[parent] };
            first[number] = if first[parent] == 0 { last[number] } else { first[parent] };
        }
        let next =
            AdjacencyLists::new(last.len(), || self.arcs().map(|arc| (last[self.parent(arc)] as usize, arc as u32)));
        (first, next)
    }
}

pub(super) struct EndToEnd {
    blue: Side,
    red: Side,
}

impl EndToEnd {
    pub fn new(network: &Network, trees: &Trees, is_bridge: &[bool]) -> Self {
        let [blue, red] = Colour::BOTH.map(|colour| Rooted::new(network, trees, colour));
        let across = |from: &Rooted, to: &Rooted| from.members.iter().map(|at| to.number(at.node) as u32).collect();
        let (to_red, to_blue) = (across(&blue, &red), across(&red, &blue));
        let side = |tree: Rooted, across| Side { depths: tree.depths(|link| !is_bridge[link.index()]), tree, across };
        Self { blue: side(blue, to_red), red: side(red, to_blue) }
    }

    /// For each blue arc, counts the red arcs on the paths to the nodes below it.
    ///
    /// Each node, from the last blue number to the first, stamps its red path with that number. A red arc then
    /// serves a blue subtree that has just been finished if its stamp lies in the subtree's range.
    pub fn fatal_count(&self) -> u64 {
        let Self { blue, red } = self;
        let count = blue.depths.len();
        let mut run_starts = vec![0_u32; count];
        for number in 1..count {
            run_starts[number] = if red.parent(number) == number - 1 { run_starts[number - 1] } else { number as u32 };
        }
        // A path covers the top of each run that it meets, so a run's stamps form a stack, the newest
        // uppermost: each with the depth down to which it reaches.
        let mut stacks: Vec<Vec<(u32, u32)>> = vec![Vec::new(); count];
        let mut arcs_by_stamp = PrefixSums(vec![0; count + 1]);
        let mut fatal = 0;
        for stamp in (1..count).rev() {
            let mut bottom = blue.across[stamp] as usize;
            while bottom > 0 {
                let start = run_starts[bottom] as usize;
                let (stack, reach) = (&mut stacks[start], red.depths[bottom]);
                let mut depth = red.depths[red.parent(start)];
                while let Some(&(old_stamp, old_reach)) = stack.last() {
                    arcs_by_stamp.add(old_stamp as usize, depth as i32 - old_reach.min(reach) as i32);
                    if old_reach > reach {
                        break;
                    }
                    depth = old_reach;
                    stack.pop();
                }
                stack.push((stamp as u32, reach));
                bottom = red.parent(start);
            }
            arcs_by_stamp.add(stamp, red.depths[blue.across[stamp] as usize] as i32);
            if blue.is_arc(stamp) {
                fatal += arcs_by_stamp.below(blue.tree.subtree(stamp).end) as u64;
            }
        }
        fatal
    }

    /// How many nodes, the root aside, are on both paths to some other node.
    ///
    /// The nodes are entered under their red numbers, from the last blue number to the first. A node is counted if
    /// its red subtree gains any while its blue descendants are entered.
    pub fn fatal_node_count(&self) -> u64 {
        let Self { blue, red } = self;
        let count = blue.depths.len();
        let ending_at = AdjacencyLists::new(count + 1, || (1..count).map(|node| (blue.tree.subtree(node).end, node)));
        let (mut entered, mut before, mut fatal) = (PrefixSums(vec![0; count + 1]), vec![0; count], 0);
        for number in (1..count).rev() {
            let below_on_red = |node: usize| {
                let subtree = red.tree.subtree(blue.across[node] as usize);
                entered.below(subtree.end) - entered.below(subtree.start)
            };
            ending_at[number + 1].iter().for_each(|&node| before[node] = below_on_red(node));
            fatal += u64::from(below_on_red(number) > before[number]);
            entered.add(blue.across[number] as usize, 1);
        }
        fatal
    }

    pub fn damage(&self, network: &Network) -> Damage {
        let mut losses = vec![0.0; network.link_count()];
        for (side, other) in [(&self.blue, &self.red), (&self.red, &self.blue)] {
            // A node below an arc is lost once for each arc of its other path.
            let mut sums: Vec<u64> = side.across.iter().map(|&at| other.depths[at as usize].into()).collect();
            for number in (1..sums.len()).rev() {
                sums[side.parent(number)] += sums[number];
            }
            side.arcs().for_each(|arc| losses[side.tree.members[arc].link.index()] += sums[arc] as f64);
        }
        let links = |blue: usize, red: usize| [self.blue.tree.members[blue].link, self.red.tree.members[red].link];
        let worst = self.worst().into_iter().map(|(lost, [blue, red])| (links(blue as usize, red as usize), lost));
        Damage { losses, worst: worst.collect() }
    }

    /// Moving either arc down its tree never loses more, so the search goes best first from the topmost arcs.
    fn worst(&self) -> Vec<(usize, [u32; 2])> {
        let ((first_blue, next_blue), (first_red, next_red)) = (self.blue.outline(), self.red.outline());
        let mut tops: Vec<[u32; 2]> =
            first_blue.iter().zip(&self.blue.across).map(|(&blue, &at)| [blue, first_red[at as usize]]).collect();
        tops.retain(|arcs| !arcs.contains(&0));
        tops.sort_unstable();

        let offer = |open: &mut BTreeSet<_>, lost: usize, arcs: [u32; 2]| {
            if lost > 0 && open.insert((Reverse(lost), arcs)) && open.len() > MOST_PAIRS {
                open.pop_last();
            }
        };
        let mut open = BTreeSet::new();
        tops.chunk_by(|a, b| a == b).for_each(|alike| offer(&mut open, alike.len(), alike[0]));
        let mut worst = Vec::new();
        while worst.len() < MOST_PAIRS
            && let Some((Reverse(lost), [blue, red])) = open.pop_first()
        {
            worst.push((lost, [blue, red]));
            // Blue moves first and red after, so that there is just one way to each pair.
            let blues = if first_red[red as usize] == red { &next_blue[blue as usize] } else { &[] };
            let reds = next_red[red as usize].iter().map(|&red| [blue, red]);
            for arcs in blues.iter().map(|&blue| [blue, red]).chain(reds) {
                offer(&mut open, self.lost(arcs), arcs);
            }
        }
        worst
    }

    fn lost(&self, [blue, red]: [u32; 2]) -> usize {
        let (blue, red) = (self.blue.tree.subtree(blue as usize), self.red.tree.subtree(red as usize));
        let (few, many) =
            if blue.len() < red.len() { (&self.blue.across[blue], red) } else { (&self.red.across[red], blue) };
        few.iter().filter(|&&number| many.contains(&(number as usize))).count()
    }
}

/// A Fenwick tree.
struct PrefixSums(Vec<i32>);

impl PrefixSums {
    fn add(&mut self, index: usize, amount: i32) {
        let mut at = index + 1;
        while let Some(sum) = self.0.get_mut(at) {
            *sum += amount;
            at += at & at.wrapping_neg();
        }
    }

    /// The sum over `0..end`.
    fn below(&self, mut end: usize) -> i32 {
        let mut sum = 0;
        while end > 0 {
            sum += self.0[end];
            end &= end - 1;
        }
        sum
    }
}
