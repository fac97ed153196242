//! Moves one node at a time to where it is clearest of other nodes and links.

use std::f64::consts::TAU;

use super::geometry::{Graph, cross, shortfall};
use super::{GAP, LEAST_GAP, LINK_GAP, SPACING};
use crate::math::network::{Point, Rect};

/// How many distances may be measured for a whole network.
const WORK: f64 = 30e6;
const SWEEPS: usize = 12;
const DIRECTIONS: usize = 10;
const STEPS: [f64; 4] = [0.08, 0.2, 0.45, 0.9];

/// How free a node is to move.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Hold {
    Fixed,
    /// Someone chose its place, crossings and all, so it moves only if it touches something.
    Chosen,
    /// It stays near where it began.
    Near,
    /// It seeks links of a comfortable length.
    Loose,
}

/// What one node could run into in one move.
struct Surroundings {
    neighbours: Vec<Point>,
    nodes: Vec<Point>,
    links: Vec<[Point; 2]>,
    /// A neighbour, and a node that the link to it passes near.
    passed: Vec<[Point; 2]>,
    /// A neighbour, and a link that the link to it may cross.
    crossed: Vec<(Point, [Point; 2])>,
}

impl Surroundings {
    fn new(graph: &Graph, points: &[Point], node: usize, reach: f64) -> Self {
        let at = points[node];
        let others = || (0..points.len()).filter(|&other| other != node).map(|other| points[other]);
        let links = || graph.links.iter().filter(|ends| !ends.contains(&node)).map(|ends| ends.map(|end| points[end]));
        let neighbours: Vec<Point> = graph.neighbours(node).map(|other| points[other]).collect();
        let (mut passed, mut crossed) = (Vec::new(), Vec::new());
        for &end in &neighbours {
            let swept = Rect::around([at, end]).grown(reach + LINK_GAP);
            let near = others().filter(|&other| other != end && swept.contains(other));
            passed.extend(near.filter(|it| it.distance_to_segment(at, end) < reach + LINK_GAP).map(|it| [end, it]));
            crossed.extend(links().filter(|&link| swept.overlaps(Rect::around(link))).map(|link| (end, link)));
        }
        Self {
            neighbours,
            nodes: others().filter(|other| other.distance(at) < reach + GAP).collect(),
            links: links().filter(|&[a, b]| at.distance_to_segment(a, b) < reach + LINK_GAP).collect(),
            passed,
            crossed,
        }
    }

    /// How badly a node at `at` touches others and their links, and its links touch other nodes.
    fn clutter(&self, at: Point) -> f64 {
        let on_node = |other: &Point| match other.distance(at) {
            distance if distance < LEAST_GAP => f64::INFINITY,
            distance => 6.0 * shortfall(distance, GAP),
        };
        let on_links = self.links.iter().map(|&[a, b]| at.distance_to_segment(a, b));
        let over_nodes = self.passed.iter().map(|&[end, other]| other.distance_to_segment(at, end));
        self.nodes.iter().map(on_node).sum::<f64>()
            + on_links.chain(over_nodes).map(|distance| 4.0 * shortfall(distance, LINK_GAP)).sum::<f64>()
    }

    fn crossings(&self, at: Point) -> f64 {
        self.crossed.iter().filter(|&&(end, link)| cross([at, end], link)).count() as f64
    }

    fn size(&self) -> usize {
        self.nodes.len() + self.links.len() + self.passed.len() + self.crossed.len()
    }
}

/// Improves a layout with a `share` of the work allowed. It brings no nodes closer than [`LEAST_GAP`].
pub(super) fn polish(graph: &Graph, points: &mut [Point], hold: impl Fn(usize) -> Hold, share: f64) {
    let movable: Vec<usize> = (0..graph.len()).filter(|&node| hold(node) != Hold::Fixed).collect();
    let to_survey = |node| (graph.neighbours(node).len() + 1) as f64 * (graph.len() + graph.links.len()) as f64 / 3.0;
    let mut work = WORK * share;
    // Better nothing than a sweep that stops at once.
    if movable.iter().map(|&node| to_survey(node)).sum::<f64>() > work {
        return;
    }
    let homes = points.to_vec();
    for sweep in 0..SWEEPS {
        let angle = |index| TAU * (index as f64 + 0.382 * sweep as f64) / DIRECTIONS as f64;
        let directions = (0..DIRECTIONS).map(|index| Point::at_angle(angle(index)));
        let moves: Vec<Point> =
            directions.flat_map(|direction| STEPS.map(|step| direction * (step * SPACING))).collect();
        let mut has_moved = false;
        for &node in &movable {
            if work < 0.0 {
                return;
            }
            let around = Surroundings::new(graph, points, node, STEPS[STEPS.len() - 1] * SPACING);
            let (start, is_loose) = (points[node], hold(node) == Hold::Loose);
            work -= to_survey(node);
            let is_content = match hold(node) {
                Hold::Chosen => around.clutter(start) < 0.5,
                _ => !is_loose && around.clutter(start) + around.crossings(start) < 0.05,
            };
            if is_content && start == homes[node] {
                continue;
            }
            work -= (around.size() * moves.len()) as f64;
            let squared = |length: f64| (length / SPACING) * (length / SPACING);
            let cost = |at: Point| {
                let strain = if is_loose {
                    around.neighbours.iter().map(|end| 0.4 * squared(end.distance(at) - 1.2 * SPACING)).sum()
                } else {
                    0.5 * at.distance(homes[node]) / SPACING + 0.7 * squared(at.distance(homes[node]))
                };
                strain + around.clutter(at) + 0.6 * around.crossings(at)
            };
            let stay = (cost(start) - 0.01, start);
            let best =
                moves.iter().map(|&by| (cost(start + by), start + by)).fold(stay, |a, b| if b.0 < a.0 { b } else { a });
            has_moved |= best.1 != start;
            points[node] = best.1;
        }
        if !has_moved {
            return;
        }
    }
}
