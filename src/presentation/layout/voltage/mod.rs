//! Nodes placed by voltage, so that every blue arc falls and every red arc rises.
//!
//! A node is a vertical bar, from its head at its blue voltage down to its foot at its red.

mod untangle;

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

use super::search_tree::with_rest_below;
use super::{ASPECT, LEAST_GAP, SPACING};
use crate::math::network::{Network, NodeId, Point, Rect};
use crate::math::search::Protection;
use crate::math::trees::Trees;

#[derive(Clone, Copy, Default)]
struct Bar {
    head: f64,
    foot: f64,
}

impl Bar {
    /// Whether two bars are too close to share a column.
    fn meets(self, other: Self) -> bool {
        self.head < other.foot + LEAST_GAP && other.head < self.foot + LEAST_GAP
    }
}

/// By node; `None` off the trees.
fn bars(trees: &Trees) -> Vec<Option<Bar>> {
    let voltages = trees.voltages();
    let top = voltages[trees.root().index()].map_or(0, |voltage| voltage.blue);
    let least_step = if trees.protection() == Protection::Links { 0.25 } else { 0.35 };
    let step = SPACING * (4.5 / f64::from(top)).clamp(least_step, 1.0);
    let height = |rank| f64::from(top - rank) * step;
    voltages.iter().map(|voltage| voltage.map(|it| Bar { head: height(it.blue), foot: height(it.red) })).collect()
}

/// The nodes' heads. No two bars overlap, and nodes keep their order from left to right in `positions` where
/// that costs little. Nodes off the trees go in rows below.
pub(crate) fn by_voltage(network: &Network, trees: &Trees, positions: &[Point]) -> Vec<Point> {
    let bars: Vec<Bar> = bars(trees).into_iter().map(Option::unwrap_or_default).collect();
    let height = bars[trees.root().index()].foot;
    let fitting = (ASPECT * height / (0.7 * SPACING)) as usize + 1;
    let count = fitting.max(most_side_by_side(trees, &bars));

    let across = gathered(network, trees, positions);
    let mut from_left = trees.ladder().to_vec();
    from_left.sort_by(|a, b| across[a.index()].total_cmp(&across[b.index()]));
    let mut columns = vec![0; network.node_count()];
    for (index, node) in from_left.iter().enumerate() {
        columns[node.index()] = ((index as f64 + 0.5) / from_left.len() as f64 * count as f64) as usize;
    }
    seat(trees, &bars, count, &mut columns);
    let width = (ASPECT * height / count as f64).clamp(0.6 * SPACING, SPACING);
    untangle::untangle(network, trees, &bars, (count, width), &mut columns);

    let head = |node: NodeId| Point::new(columns[node.index()] as f64 * width, bars[node.index()].head);
    let heads: Vec<Option<Point>> = network.nodes().map(|node| trees.contains(node).then(|| head(node))).collect();
    with_rest_below(network, &heads, room(height))
}

/// By node: its x, drawn towards its neighbours on the trees, so that arcs start out short.
fn gathered(network: &Network, trees: &Trees, positions: &[Point]) -> Vec<f64> {
    let used = trees.used_links(network);
    let mut across: Vec<f64> = positions.iter().map(|point| point.x).collect();
    across[trees.root().index()] = across.iter().copied().fold(f64::INFINITY, f64::min);
    for _ in 0..6 {
        for &node in &trees.ladder()[1..] {
            let beside = network
                .half_edges(node)
                .iter()
                .filter(|half_edge| used[half_edge.link.index()])
                .map(|half_edge| across[half_edge.to.index()]);
            across[node.index()] = (across[node.index()] + beside.clone().sum::<f64>()) / (beside.count() + 1) as f64;
        }
    }
    across
}

/// The room that the bars are given. It must not depend on their columns, which [`voltage_feet`] does not know.
fn room(height: f64) -> Rect {
    Rect { min: Point::default(), max: Point::new(ASPECT * height, height) }
}

/// By node: the y of its foot, on the scale of [`by_voltage`].
pub(crate) fn voltage_feet(network: &Network, trees: &Trees) -> Vec<f64> {
    let bars = bars(trees);
    let feet: Vec<Option<Point>> = bars.iter().map(|bar| bar.map(|bar| Point::new(0.0, bar.foot))).collect();
    let height = bars[trees.root().index()].unwrap_or_default().foot;
    with_rest_below(network, &feet, room(height)).iter().map(|foot| foot.y).collect()
}

/// Bars in order of where they end, the first uppermost, each with a value. Heights are never negative, so
/// their bits sort as they do.
#[derive(Default)]
struct Open(BinaryHeap<Reverse<(u64, usize)>>);

impl Open {
    fn push(&mut self, bar: Bar, value: usize) {
        self.0.push(Reverse(((bar.foot + LEAST_GAP).to_bits(), value)));
    }

    fn pop_clear_of(&mut self, bar: Bar) -> Option<usize> {
        self.0.peek().filter(|first| f64::from_bits(first.0.0) <= bar.head)?;
        self.0.pop().map(|first| first.0.1)
    }
}

fn most_side_by_side(trees: &Trees, bars: &[Bar]) -> usize {
    let mut open = Open::default();
    let beside = |node: &NodeId| {
        while open.pop_clear_of(bars[node.index()]).is_some() {}
        open.push(bars[node.index()], 0);
        open.0.len()
    };
    trees.ladder().iter().map(beside).max().unwrap_or(0)
}

/// Moves each node, from the top down, to the nearest of `count` columns that is free.
fn seat(trees: &Trees, bars: &[Bar], count: usize, columns: &mut [usize]) {
    let mut free = BTreeSet::new();
    free.extend(0..count);
    let mut open = Open::default();
    for node in trees.ladder() {
        let (bar, column) = (bars[node.index()], &mut columns[node.index()]);
        free.extend(std::iter::from_fn(|| open.pop_clear_of(bar)));
        // The root's bar runs the whole height, so it stands aside.
        let wanted = if *node == trees.root() { 0 } else { *column };
        let either_side = free.range(..wanted).next_back().into_iter().chain(free.range(wanted..).next());
        *column = either_side.copied().min_by_key(|column| column.abs_diff(wanted)).unwrap_or(wanted);
        free.remove(column);
        open.push(bar, *column);
    }
}
