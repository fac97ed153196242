//! The surest mark of an adjacency list: each node is listed by those that it lists.

/// Whether there are arcs, none is a self-loop, and each has its own reverse with the same weight.
pub(super) fn is_symmetric<N: Ord + Copy, W: Ord + Copy>(arcs: impl Iterator<Item = (N, N, W)>) -> bool {
    let (mut rising, mut falling) = (Vec::new(), Vec::new());
    for (from, to, weight) in arcs {
        match from.cmp(&to) {
            std::cmp::Ordering::Less => rising.push((from, to, weight)),
            std::cmp::Ordering::Greater => falling.push((to, from, weight)),
            std::cmp::Ordering::Equal => return false,
        }
    }
    if rising.is_empty() || rising.len() != falling.len() {
        return false;
    }
    rising.sort_unstable();
    falling.sort_unstable();
    rising == falling
}
