//! How many nodes must share an ear with another.
//!
//! An ear of k nodes wastes k − 1. Taking the ears of one node first never hurts, and neither does splitting an
//! ear at a middle node that has a link to the trees. This tries all other ears, for a waste of 1, then 2, and
//! so on, until the trees are complete or the budget is spent.

use std::collections::BTreeSet;

use crate::math::algorithms::covered_set::CoveredSet;
use crate::math::search::{Local, Part};

/// A lower bound on the waste under link protection. It is exact if the budget is enough.
pub(super) fn least(part: &Part, budget: u64) -> usize {
    let mut covered = CoveredSet::new(part);
    covered.fill();
    let start = covered.now();
    let Some(shortest) = covered.candidates(0, 1).pop() else { return 0 };
    // Each set of nodes that can be had, less those at the start, with the least waste that it takes.
    let mut reached: Vec<(Vec<Local>, usize)> = vec![(Vec::new(), 0)];
    let mut seen = BTreeSet::new();

    let mut waste = shortest.size - 1;
    loop {
        for index in 0..reached.len() {
            covered.go_back(start);
            covered.take(&reached[index].0);
            covered.fill();
            let before = covered.now();
            let size = waste - reached[index].1 + 1;
            let is_settled = any_ear(part, &mut covered, size, budget, |covered, ear| {
                covered.take(ear);
                covered.fill();
                let is_complete = covered.is_complete();
                let mut nodes = covered.taken()[start.taken..].to_vec();
                covered.work += 4 * nodes.len() as u64;
                covered.go_back(before);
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

/// Whether some ear of `size` nodes, none tied to the covered set but its first and last, passes a test.
/// Also true if the budget runs out first.
fn any_ear(
    part: &Part,
    covered: &mut CoveredSet,
    size: usize,
    budget: u64,
    mut test: impl FnMut(&mut CoveredSet, &[Local]) -> bool,
) -> bool {
    covered.work += part.node_count() as u64;
    for first in part.nodes() {
        if covered.has(first) || !covered.is_tied(first) {
            continue;
        }
        let (mut ear, mut untried) = (vec![first], vec![part.half_edges(first).iter()]);
        while let Some(half_edges) = untried.last_mut() {
            covered.work += ear.len() as u64;
            if covered.work > budget {
                return true;
            }
            let Some(node) = half_edges.next().map(|half_edge| half_edge.to) else {
                untried.pop();
                ear.pop();
                continue;
            };
            let is_last = ear.len() + 1 == size;
            if covered.has(node) || covered.is_tied(node) != is_last || ear.contains(&node) {
                continue;
            }
            ear.push(node);
            if !is_last {
                untried.push(part.half_edges(node).iter());
            } else if first < node && test(covered, &ear) {
                return true;
            } else {
                ear.pop();
            }
        }
    }
    false
}
