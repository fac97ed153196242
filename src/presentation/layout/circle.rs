//! All nodes on one circle.

use std::f64::consts::{PI, TAU};

use super::SPACING;
use super::geometry::Graph;
use crate::math::network::{Network, Point};

/// How many pairs of links may be compared.
const WORK: f64 = 60e6;

pub(super) fn circle(network: &Network) -> Vec<Point> {
    let graph = Graph::whole(network);
    let named: Vec<usize> = network.by_name().iter().map(|node| node.index()).collect();
    let mut orders = [walk(&graph, &named), named];
    // Moving every node once round the circle compares each end of a link with each other.
    let ends = graph.len() as f64 + 2.0 * graph.links.len() as f64;
    let one_round = ends * ends;
    let rounds = (WORK / 2.0 / one_round).min(8.0) as usize;
    orders.iter_mut().for_each(|order| sift(&graph, order, rounds));
    let faults = |points: &Vec<Point>| match rounds {
        0 => graph.links.iter().map(|&[a, b]| points[a].distance(points[b])).sum(),
        _ => graph.crossings(points) as f64,
    };
    let [walked, named] = orders.map(|order| on_circle(&order));
    if faults(&walked) < faults(&named) { walked } else { named }
}

pub(super) fn on_circle(order: &[usize]) -> Vec<Point> {
    let count = order.len() as f64;
    let radius = (0.9 * SPACING * count / TAU).max(0.6 * SPACING * count.sqrt());
    let mut points = vec![Point::default(); order.len()];
    for (seat, &node) in order.iter().enumerate() {
        points[node] = Point::at_angle(PI + TAU * seat as f64 / count) * radius;
    }
    points
}

/// Depth first, to the neighbour with the fewest ways on: that follows rings and leaves few nodes stranded.
fn walk(graph: &Graph, starts: &[usize]) -> Vec<usize> {
    let mut ways_on: Vec<usize> = (0..graph.len()).map(|node| graph.neighbours(node).len()).collect();
    let mut is_seated = vec![false; graph.len()];
    let mut order = Vec::with_capacity(graph.len());
    let mut pending: Vec<usize> = starts.iter().rev().copied().collect();
    while let Some(node) = pending.pop() {
        if !std::mem::replace(&mut is_seated[node], true) {
            order.push(node);
            graph.neighbours(node).for_each(|other| ways_on[other] -= 1);
            let first_new = pending.len();
            pending.extend(graph.neighbours(node).filter(|&other| !is_seated[other]));
            pending[first_new..].sort_unstable_by_key(|&other| std::cmp::Reverse((ways_on[other], other)));
        }
    }
    order
}

/// Circular sifting (Baur and Brandes): each node in turn moves to the seat with the fewest crossings.
fn sift(graph: &Graph, order: &mut [usize], rounds: usize) {
    let count = order.len();
    let mut seats = vec![0; count];
    for _ in 0..rounds {
        let mut has_moved = false;
        for node in 0..count {
            let start = order.iter().position(|&other| other == node).unwrap_or(0);
            order.rotate_left(start);
            order.iter().enumerate().for_each(|(seat, &other)| seats[other] = seat);
            let (mut change, mut best) = (0, (0, 0));
            for (seat, &passed) in order.iter().enumerate().skip(1) {
                // Passing a node makes each pair of their links cross that did not, and the reverse.
                let ahead = |other: usize| if seats[other] > seat { seats[other] } else { seats[other] + count };
                for ours in graph.neighbours(node).filter(|&other| other != passed).map(ahead) {
                    for theirs in graph.neighbours(passed).filter(|&other| other != node).map(ahead) {
                        change += ours.cmp(&theirs) as i64;
                    }
                }
                best = best.min((change, seat));
            }
            order[..=best.1].rotate_left(1);
            // Turning back keeps the first name near the left.
            order.rotate_right(start);
            has_moved |= best.1 > 0;
        }
        if !has_moved {
            break;
        }
    }
}
