//! How many nodes must share an ear with another.
//!
//! An ear of k nodes wastes k − 1. Taking the ears of one node first never hurts, and neither does splitting an
//! ear at a middle node that has a link to the trees. This tries all other ears, for a waste of 1, then 2, and
//! so on, until the trees are complete or the budget is spent.

use std::collections::BTreeSet;

use crate::math::algorithms::territory::Territory;
use crate::math::search::{Local, Part};

/// A lower bound on the waste under link protection. It is exact if the budget is enough.
pub(super) fn least(part: &Part, budget: u64) -> usize {
    let mut territory = Territory::new(part);
    territory.fill();
    let start = territory.now();
    let Some(shortest) = territory.crossings(0, 1).pop() else { return 0 };
    // Each set of nodes that can be had, less those at the start, with the least waste that it takes.
    let mut reached: Vec<(Vec<Local>, usize)> = vec![(Vec::new(), 0)];
    let mut seen = BTreeSet::new();

    let mut waste = shortest.size - 1;
    loop {
        for index in 0..reached.len() {
            territory.go_back(start);
            territory.take(&reached[index].0);
            territory.fill();
            let before = territory.now();
            let size = waste - reached[index].1 + 1;
            let is_settled = any_ear(part, &mut territory, size, budget, |territory, ear| {
                territory.take(ear);
                territory.fill();
                let is_complete = territory.is_complete();
                let mut nodes = territory.taken()[start.taken..].to_vec();
                territory.work += 4 * nodes.len() as u64;
                territory.go_back(before);
                nodes.sort_unstable();
                if seen.insert(nodes.clone()) {
                    reached.push((nodes, waste));
                }
                is_complete
            });
            if is_settled {
                return waste;
            }
        }
        waste += 1;
    }
}

/// Whether some ear of `size` nodes, none tied to the territory but its first and last, passes a test.
/// Also true if the budget runs out first.
fn any_ear(
    part: &Part,
    territory: &mut Territory,
    size: usize,
    budget: u64,
    mut test: impl FnMut(&mut Territory, &[Local]) -> bool,
) -> bool {
    territory.work += part.node_count() as u64;
    for first in part.nodes() {
        if territory.has(first) || !territory.is_tied(first) {
            continue;
        }
        let (mut ear, mut untried) = (vec![first], vec![part.hops(first).iter()]);
        while let Some(hops) = untried.last_mut() {
            territory.work += ear.len() as u64;
            if territory.work > budget {
                return true;
            }
            let Some(node) = hops.next().map(|hop| hop.to) else {
                untried.pop();
                ear.pop();
                continue;
            };
            let is_last = ear.len() + 1 == size;
            if territory.has(node) || territory.is_tied(node) != is_last || ear.contains(&node) {
                continue;
            }
            ear.push(node);
            if !is_last {
                untried.push(part.hops(node).iter());
            } else if first < node && test(territory, &ear) {
                return true;
            } else {
                ear.pop();
            }
        }
    }
    false
}
