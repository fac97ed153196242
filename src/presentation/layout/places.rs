//! Layouts from the places that a file gives.

use std::f64::consts::FRAC_PI_4;

use super::clearance::{CROWDED, enlarge, spread};
use super::geometry::{Graph, bounds, mean};
use super::polish::{Hold, polish};
use crate::math::network::{Coordinates, Network, NodeId, Point};

/// The nodes that have a usable place, and those places, projected into a square of side at most 2.
/// There are none if all are the same, since that says nothing.
fn projected(network: &Network) -> (Vec<NodeId>, Vec<Point>) {
    let places = network.nodes().filter_map(|node| Some((node, network.place(node)?)));
    let (nodes, mut points): (Vec<_>, Vec<_>) = places.filter(|(_, at)| at.x.is_finite() && at.y.is_finite()).unzip();
    // Files put other units under these names too.
    let are_degrees = points.iter().all(|point| point.x.abs() <= 360.0 && point.y.abs() <= 90.0);
    match network.draft().coordinates {
        Coordinates::Geographic if are_degrees => mercator(&mut points),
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

/// The projection that people know from web maps. It is cut in the Pacific unless much more is empty elsewhere.
fn mercator(points: &mut [Point]) {
    let from_date_line = |point: &Point| (point.x + 540.0) % 360.0;
    let mut longitudes: Vec<f64> = points.iter().map(from_date_line).collect();
    longitudes.sort_unstable_by(f64::total_cmp);
    let (Some(&first), Some(&last)) = (longitudes.first(), longitudes.last()) else { return };
    let gaps = longitudes.windows(2).map(|pair| (pair[1] - pair[0], pair[1]));
    let (_, west) = gaps.fold((1.5 * (first + 360.0 - last), first), |a, b| if b.0 > a.0 { b } else { a });
    for point in points {
        let east = from_date_line(point);
        let north = libm::log(libm::tan(FRAC_PI_4 + point.y.clamp(-85.0, 85.0).to_radians() / 2.0));
        *point = Point::new(if east < west { east + 360.0 } else { east }, -north.to_degrees());
    }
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
pub(crate) fn to_scale(network: &Network) -> Option<Vec<Point>> {
    let (nodes, points) = projected(network);
    let centre = mean(points.iter().copied())?;
    let mut known = vec![None; network.node_count()];
    nodes.iter().zip(points).for_each(|(node, point)| known[node.index()] = Some(point));
    let graph = Graph::whole(network);
    for node in graph.breadth_first(nodes.iter().map(|node| node.index())).0 {
        known[node] = known[node].or_else(|| mean(graph.neighbours(node).filter_map(|other| known[other])));
    }
    Some(known.into_iter().map(|point| point.unwrap_or(centre)).collect())
}
