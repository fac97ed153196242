//! Stress for graphs too large to have a term for each pair of nodes.

use super::{Term, descend};
use crate::math::network::{Point, Random};
use crate::presentation::layout::geometry::{Graph, UNREACHED, mean};

/// The fewest pivots used. These are also the ones that give the overall shape.
pub(super) const PIVOTS: usize = 40;

/// The sparse model of Ortmann, Klimenta and Brandes: a few scattered pivots stand for the nodes around them.
pub(super) fn by_pivots(graph: &Graph, pivot_count: usize, random: &mut Random) -> Vec<Point> {
    let count = graph.len();
    let mut pivots: Vec<(usize, Vec<u32>)> = Vec::new();
    // By node: the distance to its nearest pivot, and which that is.
    let mut nearest = vec![(UNREACHED, 0); count];
    for index in 0..pivot_count {
        // The farthest nodes are all on the fringe, so most pivots are just the farthest of a few drawn at random.
        let drawn = (0..if index < PIVOTS / 2 { 0 } else { 4 }).map(|_| random.below(count));
        let pivot = drawn.filter(|&node| nearest[node].0 > 0).max_by_key(|&node| nearest[node].0);
        let pivot = pivot.or_else(|| (0..count).max_by_key(|&node| nearest[node].0)).unwrap_or(0);
        let distances = graph.breadth_first([pivot]).1;
        nearest.iter_mut().zip(&distances).for_each(|(nearest, &distance)| *nearest = (distance, index).min(*nearest));
        pivots.push((pivot, distances));
    }
    let mut terms: Vec<Term> = graph.links.iter().map(|&[a, b]| Term::new(a, b, 1.0, [1.0; 2])).collect();
    for (index, (pivot, distances)) in pivots.iter().enumerate() {
        let mut region: Vec<u32> = nearest.iter().filter(|near| near.1 == index).map(|near| near.0).collect();
        region.sort_unstable();
        for (node, &distance) in distances.iter().enumerate().filter(|&(_, &distance)| distance > 1) {
            let stands_for = region.partition_point(|&within| 2 * within <= distance);
            terms.push(Term::new(node, *pivot, distance as f32, [stands_for as f32, 0.0]));
        }
    }
    let mut points = classical_scaling(&pivots[..PIVOTS], random);
    descend(&mut points, &mut terms, 4.0, random);
    points
}

/// Pivot MDS (Brandes and Pich): a start that has the overall shape right, with no folds.
fn classical_scaling(pivots: &[(usize, Vec<u32>)], random: &mut Random) -> Vec<Point> {
    let count = pivots[0].1.len();
    let centred = |distances: &[u32]| {
        let squares = distances.iter().map(|&distance| f64::from(distance) * f64::from(distance));
        let mean = squares.clone().sum::<f64>() / count as f64;
        squares.map(|square| square - mean).collect()
    };
    let mut columns: Vec<Vec<f64>> = pivots.iter().map(|(_, distances)| centred(distances)).collect();
    for node in 0..count {
        let mean = columns.iter().map(|column| column[node]).sum::<f64>() / PIVOTS as f64;
        columns.iter_mut().for_each(|column| column[node] -= mean);
    }
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    let products: Vec<Vec<f64>> = columns.iter().map(|a| columns.iter().map(|b| dot(a, b)).collect()).collect();
    let mut axes: Vec<Vec<f64>> = Vec::new();
    for _ in 0..2 {
        let mut axis: Vec<f64> = (0..PIVOTS).map(|_| random.fraction() - 0.5).collect();
        for _ in 0..100 {
            axis = products.iter().map(|row| dot(row, &axis)).collect();
            for earlier in &axes {
                let along = dot(earlier, &axis);
                axis.iter_mut().zip(earlier).for_each(|(value, earlier)| *value -= along * earlier);
            }
            let length = dot(&axis, &axis).sqrt().max(f64::MIN_POSITIVE);
            axis.iter_mut().for_each(|value| *value /= length);
        }
        axes.push(axis);
    }
    let along = |axis: &[f64], node: usize| columns.iter().zip(axis).map(|(column, by)| column[node] * by).sum();
    let points: Vec<Point> = (0..count).map(|node| Point::new(along(&axes[0], node), along(&axes[1], node))).collect();

    let (first, distances) = &pivots[0];
    let totals = points.iter().zip(distances).map(|(at, &links)| Point::new(at.distance(points[*first]), links.into()));
    let scale = mean(totals).filter(|mean| mean.x > 0.0).map_or(0.0, |mean| mean.y / mean.x);
    // Nodes that the pivots cannot tell apart need some direction in which to part.
    points.iter().map(|&point| point * scale + Point::new(random.fraction(), random.fraction()) * 0.2).collect()
}
