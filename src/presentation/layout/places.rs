//! Layouts from the places that a file gives.

use super::clearance::{CROWDED, enlarge, spread};
use super::geometry::{Graph, bounds};
use super::map::{is_in_degrees, project_together};
use super::polish::{Hold, polish};
use crate::math::network::{Coordinates, Network, NodeId, Point};

/// The nodes that have a usable place, and those places, projected into a square of side at most 2.
/// There are none if all are the same, since that says nothing.
fn projected(network: &Network) -> (Vec<NodeId>, Vec<Point>) {
    let places = network.nodes().filter_map(|node| Some((node, network.place(node)?)));
    let (nodes, mut points): (Vec<_>, Vec<_>) = places.filter(|(_, at)| at.x.is_finite() && at.y.is_finite()).unzip();
    let are_degrees = points.iter().copied().all(is_in_degrees);
    match network.draft().coordinates {
        Coordinates::Geographic if are_degrees => project_together(&mut points, std::iter::empty()),
        Coordinates::Geographic => points.iter_mut().for_each(|point| point.y = -point.y),
        Coordinates::Plane => {}
    }
    // Halving first keeps the differences finite.
    points.iter_mut().for_each(|point| *point = *point * 0.5);
    let bounds = bounds(&points);
    let side = bounds.size().x.max(bounds.size().y);
    if side == 0.0 {
        return Default::default();
    }
    let scaled = |point: &Point| Point::new((point.x - bounds.min.x) / side, (point.y - bounds.min.y) / side);
    (nodes, points.iter().map(scaled).collect())
}

/// By node: where to draw it, if it has a place.
pub(super) fn drawn(network: &Network) -> Vec<Option<Point>> {
    let (nodes, map) = projected(network);
    if is_mostly_one_heap(&map) {
        return vec![None; network.node_count()];
    }
    let mut numbers = vec![None; network.node_count()];
    (0..).zip(&nodes).for_each(|(number, node)| numbers[node.index()] = Some(number));
    let graph = Graph::among(network, nodes.iter().copied(), |node| numbers[node.index()]);

    let mut points = Vec::new();
    for evenness in [0.0, 0.15, 0.3, 0.45, 0.6] {
        points = evened(&map, evenness);
        if enlarge(&graph, &mut points) <= CROWDED {
            break;
        }
    }
    spread(&mut points);
    // Among very many links no spot is clear, and seeking one would only wreck the drawing.
    if graph.links.len() <= 4 * graph.len() {
        polish(&graph, &mut points, |_| Hold::Chosen, 1.0);
    }
    numbers.iter().map(|&number| Some(points[number? as usize])).collect()
}

/// Some programs write one default place for every node that nobody has moved.
fn is_mostly_one_heap(points: &[Point]) -> bool {
    let mut samples = points.iter().step_by(points.len() / 5 + 1);
    points.len() >= 20 && samples.any(|at| 10 * points.iter().filter(|&other| other == at).count() >= 9 * points.len())
}

/// Stretches each axis where nodes are many and shrinks it over the oceans. What lay west or north of a node
/// still does. At an evenness of 1 the coordinates are evenly spaced.
fn evened(points: &[Point], evenness: f64) -> Vec<Point> {
    let even = |coordinate: fn(&Point) -> f64| {
        let mut values: Vec<f64> = points.iter().map(coordinate).collect();
        values.sort_unstable_by(f64::total_cmp);
        values.dedup();
        // A far outlier flattens all else, so the shorter axis is given some room too.
        let step = values.last().map_or(0.0, |last| last.max(0.4)) / values.len() as f64;
        move |point: &Point| step * values.partition_point(|&value| value < coordinate(point)) as f64
    };
    let (x, y) = (even(|point| point.x), even(|point| point.y));
    points.iter().map(|point| point.towards(Point::new(x(point), y(point)), evenness)).collect()
}

/// Positions for comparing lengths, with nothing moved for the sake of the eye; `None` without places.
/// A node that has no place counts as being among its neighbours.
#[cfg(any(feature = "cli", test))]
pub(crate) fn to_scale(network: &Network) -> Option<Vec<Point>> {
    let (nodes, points) = projected(network);
    super::map::with_the_unplaced(network, &nodes.iter().map(|node| node.index()).collect::<Vec<_>>(), &points)
}
