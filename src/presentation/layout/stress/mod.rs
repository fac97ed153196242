//! Stress layout of a connected graph by stochastic gradient descent (Zheng, Pawar and Goodman, 2019).
//! Lengths here are in links.

mod pivots;

use super::geometry::{Graph, shortfall};
use crate::math::network::{Point, Random};
use pivots::{PIVOTS, by_pivots};

/// How many times in all a pair of nodes may be moved, for a whole network.
const WORK: f64 = 25e6;
const ROUNDS: usize = 30;
const MOST_STARTS: usize = 24;

/// Two nodes that should be `distance` apart, and how strongly each is moved to make it so.
#[derive(Clone, Copy)]
struct Term {
    ends: [u32; 2],
    distance: f32,
    weights: [f32; 2],
}

impl Term {
    fn new(a: usize, b: usize, distance: f32, pulls: [f32; 2]) -> Self {
        Self { ends: [a as u32, b as u32], distance, weights: pulls.map(|pull| pull / (distance * distance)) }
    }
}

/// Lays a graph out with a `share` of the work allowed.
pub(super) fn stress(graph: &Graph, share: f64) -> Vec<Point> {
    let mut random = Random::new(0);
    let count = graph.len();
    let one_start = ROUNDS as f64 * count as f64 * count as f64 / 2.0;
    if count > 2 * PIVOTS && one_start > WORK * share {
        let pivots = ((WORK * share) as usize / ROUNDS / count).clamp(PIVOTS, count / 2);
        return by_pivots(graph, pivots, &mut random);
    }
    let mut terms = Vec::new();
    for a in 0..count {
        let distances = graph.breadth_first([a]).1;
        terms.extend((0..a).map(|b| Term::new(a, b, distances[b] as f32, [1.0; 2])));
    }
    let to_judge = (graph.links.len() as f64) * (graph.links.len() + count) as f64;
    let starts = ((WORK * share / 4.0 / (one_start + to_judge)) as usize).clamp(1, MOST_STARTS);
    let mut attempt = |terms: &mut [Term]| {
        let diameter = terms.iter().map(|term| f64::from(term.distance)).fold(1.0, f64::max);
        let mut points: Vec<Point> = (0..count).map(|_| Point::new(random.fraction(), random.fraction())).collect();
        descend(&mut points, terms, diameter * diameter, &mut random);
        points
    };
    if starts == 1 {
        return attempt(&mut terms);
    }
    let mut models = [terms.clone(), with_room_at_hubs(graph, f32::sqrt), with_room_at_hubs(graph, |links| links)];
    let attempts = (0..starts).map(|start| attempt(&mut models[start % 3]));
    let judged = attempts.map(|points| (faults(graph, &points, &terms), points));
    judged.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, points)| points).unwrap_or_default()
}

/// Terms in which a link's `length` grows with the links at its ends. With equal lengths the neighbours of a
/// hub have no room around it, and a wheel crumples.
fn with_room_at_hubs(graph: &Graph, length: fn(f32) -> f32) -> Vec<Term> {
    let count = graph.len();
    let length = |[a, b]: [usize; 2]| length((graph.neighbours(a).len() + graph.neighbours(b).len() - 2).max(1) as f32);
    let least = graph.links.iter().map(|&ends| length(ends)).fold(f32::INFINITY, f32::min);
    let mut distances = vec![vec![f32::INFINITY; count]; count];
    for &[a, b] in &graph.links {
        (distances[a][b], distances[b][a]) = (length([a, b]) / least, length([a, b]) / least);
    }
    for via in 0..count {
        let onward = distances[via].clone();
        for row in &mut distances {
            let first = row[via];
            row.iter_mut().zip(&onward).for_each(|(distance, onward)| *distance = distance.min(first + onward));
        }
    }
    let pairs = (0..count).flat_map(|a| (0..a).map(move |b| (a, b)));
    pairs.map(|(a, b)| Term::new(a, b, distances[a][b], [1.0; 2])).collect()
}

/// The stress at the scale that suits the drawing, and what the eye minds besides: crossings, and nodes on links.
fn faults(graph: &Graph, points: &[Point], terms: &[Term]) -> f64 {
    let ratios = terms
        .iter()
        .map(|term| points[term.ends[0] as usize].distance(points[term.ends[1] as usize]) / f64::from(term.distance));
    let scale = ratios.clone().sum::<f64>() / ratios.clone().map(|ratio| ratio * ratio).sum::<f64>();
    let stress: f64 = ratios.map(|ratio| (scale * ratio - 1.0) * (scale * ratio - 1.0)).sum();
    let grazes = |&[a, b]: &[usize; 2]| {
        let others = (0..points.len()).filter(|&node| node != a && node != b);
        others.map(|node| shortfall(scale * points[node].distance_to_segment(points[a], points[b]), 0.25)).sum::<f64>()
    };
    // Stress has a term for each pair of nodes, and would swamp the rest as they grow.
    let stress = stress * (10.0 / points.len() as f64).min(1.0);
    stress + 0.5 * graph.crossings(points) as f64 + graph.links.iter().map(grazes).sum::<f64>()
}

fn descend(points: &mut [Point], terms: &mut [Term], first_step: f64, random: &mut Random) {
    let decay = libm::pow(0.02 / first_step, 1.0 / (ROUNDS - 1) as f64);
    let mut step = first_step;
    for round in 0..ROUNDS {
        // Shuffling many terms costs more than applying them, and one shuffle serves nearly as well.
        if round == 0 || terms.len() < 50_000 {
            random.shuffle(terms);
        }
        for term in &*terms {
            let [a, b] = term.ends.map(|end| end as usize);
            let apart = points[a] - points[b];
            let length = apart.length().max(1e-9);
            let excess = apart * ((length - f64::from(term.distance)) / (2.0 * length));
            points[a] = points[a] - excess * (step * f64::from(term.weights[0])).min(1.0);
            points[b] = points[b] + excess * (step * f64::from(term.weights[1])).min(1.0);
        }
        step *= decay;
    }
}
