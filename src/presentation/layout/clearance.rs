//! Keeps nodes off each other, in near-linear time however they are heaped.

use std::collections::HashMap;
use std::f64::consts::TAU;

use super::geometry::{Graph, bounds, quantile, turned};
use super::{ASPECT, GAP, LEAST_GAP, SPACING};
use crate::math::network::{Point, Random};

/// How many times in all a node may be pushed by its neighbours.
const PUSHES: usize = 400_000;

/// With a greater share of its nodes crowded, a drawing is worth distorting.
pub(super) const CROWDED: f64 = 0.2;

/// Points filed by square, to find those within [`GAP`] of a spot.
#[derive(Default)]
pub(super) struct Grid(HashMap<[i64; 2], Vec<Point>>);

impl Grid {
    fn square(point: Point) -> [i64; 2] {
        [point.x, point.y].map(|value| (value / GAP).floor() as i64)
    }

    pub fn insert(&mut self, point: Point) {
        self.0.entry(Self::square(point)).or_default().push(point);
    }

    fn around(&self, point: Point) -> impl Iterator<Item = Point> {
        let [x, y] = Self::square(point);
        let squares = [0, -1, 1].into_iter().flat_map(move |dx| [0, -1, 1].map(|dy| [x + dx, y + dy]));
        squares.filter_map(|square| self.0.get(&square)).flatten().copied()
    }

    /// Takes a spot near `wanted` that is at least `gap` from all others.
    pub fn claim(&mut self, wanted: Point, gap: f64, random: &mut Random) -> Point {
        let is_free = |spot: &Point| self.around(*spot).all(|other| other.distance(*spot) >= gap);
        let mut found = Some(wanted).filter(is_free);
        let mut radius = gap / 4.0;
        loop {
            if let Some(spot) = found {
                self.insert(spot);
                return spot;
            }
            // The rings grow geometrically, so that getting out of a heap of n takes O(log n) of them.
            let (first, step) = (Point::at_angle(TAU * random.fraction()) * radius, Point::at_angle(TAU / 7.0));
            let ring = std::iter::successors(Some(first), |&offset| Some(turned(offset, step)));
            found = ring.take(7).map(|offset| wanted + offset).find(is_free);
            radius = radius * 1.1 + gap / 4.0;
        }
    }
}

/// The distance to the nearest other point, for some hundreds of the points.
fn nearest_distances(points: &[Point]) -> Vec<f64> {
    let nearest = |index: usize| {
        let others = points[..index].iter().chain(&points[index + 1..]);
        others.map(|&other| (other - points[index]).dot(other - points[index])).fold(f64::INFINITY, f64::min).sqrt()
    };
    (0..points.len()).step_by(points.len() / 200 + 1).map(nearest).collect()
}

/// The scale at which most nodes have room, short of one that would leave the drawing mostly empty: it will
/// be fitted to the screen, so past that point it is better to push the crowded nodes apart.
fn roomy_scale(graph: &Graph, points: &[Point]) -> f64 {
    let size = bounds(points).size();
    let height = size.y.max(size.x / ASPECT);
    if height == 0.0 {
        return 1.0;
    }
    let filling = 1.45 * SPACING * (points.len() as f64).sqrt() / height;
    let lengths = graph.links.iter().map(|&[a, b]| points[a].distance(points[b])).filter(|&length| length > 0.0);
    // A ring or a chain is mostly empty by nature.
    let by_links = SPACING * lengths.clone().count() as f64 / lengths.sum::<f64>().max(f64::MIN_POSITIVE);
    let by_nodes = 1.2 * SPACING / quantile(nearest_distances(points), 0.2).unwrap_or(0.0);
    by_nodes.min(filling.max(by_links.min(filling * (points.len() as f64).sqrt())))
}

/// Scales a drawing to give its nodes room. One that stays crowded and would leave the sides of a screen empty
/// is also widened a little. Returns the share of nodes that are still crowded.
pub(super) fn enlarge(graph: &Graph, points: &mut [Point]) -> f64 {
    let rescale = |points: &mut [Point]| {
        let scale = roomy_scale(graph, points);
        points.iter_mut().for_each(|point| *point = *point * scale);
        let nearest = nearest_distances(points);
        // No scale parts nodes that are at one place.
        let crowded = nearest.iter().filter(|&&distance| distance > 0.0 && distance < 0.75 * GAP);
        crowded.count() as f64 / nearest.len().max(1) as f64
    };
    let crowded = rescale(points);
    let size = bounds(points).size();
    if crowded <= CROWDED || size.x >= ASPECT * size.y {
        return crowded;
    }
    let widening = (ASPECT * size.y / size.x).min(1.3);
    points.iter_mut().for_each(|point| point.x *= widening);
    rescale(points)
}

/// Moves crowded points towards [`GAP`] apart, and leaves none closer than [`LEAST_GAP`].
pub(super) fn spread(points: &mut [Point]) {
    let mut random = Random::new(0);
    let mut settle = |points: &mut [Point], gap| {
        let mut grid = Grid::default();
        points.iter_mut().for_each(|point| *point = grid.claim(*point, gap, &mut random));
    };
    let rounds = (PUSHES / points.len().max(1)).clamp(1, 120);
    // This bounds the points in a square, and with that the cost of a round.
    settle(points, if points.len() < 500 { 0.01 * GAP } else { 0.3 * GAP });
    for round in 1..=rounds {
        // Nodes that swell slowly keep their places among each other.
        let gap = GAP * (0.2 + 1.5 * round as f64 / rounds as f64).min(1.0);
        if !push_apart(points, gap) && gap == GAP {
            break;
        }
    }
    settle(points, LEAST_GAP);
}

/// Returns whether anything moved by much.
fn push_apart(points: &mut [Point], gap: f64) -> bool {
    let mut grid = Grid::default();
    points.iter().for_each(|&point| grid.insert(point));
    let mut has_moved = false;
    for point in points {
        let mut push = Point::default();
        for other in grid.around(*point).filter(|other| other != point) {
            push = push + (*point - other).unit() * (0.4 * (gap - point.distance(other)).max(0.0));
        }
        has_moved |= push.length() > 0.002 * gap;
        *point = *point + push;
    }
    has_moved
}
