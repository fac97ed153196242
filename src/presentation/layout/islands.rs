//! The automatic layout: each component by stress, and the components side by side.

use super::circle::on_circle;
use super::clearance::{enlarge, spread};
use super::geometry::{Graph, bounds, turned};
use super::polish::{Hold, polish};
use super::stress::stress;
use super::{ASPECT, SPACING};
use crate::math::network::{Network, NodeId, Point, Rect};

const MARGIN: f64 = 1.2 * SPACING;

pub(super) fn automatic(network: &Network) -> Vec<Point> {
    let mut points = vec![Point::default(); network.node_count()];
    lay_out(network, network.by_name().iter().copied(), None, &mut points);
    points
}

/// Lays out the components of `seeds`, and packs them in rows: below the rectangle `taken`, if there is one.
pub(super) fn lay_out(
    network: &Network,
    seeds: impl Iterator<Item = NodeId>,
    taken: Option<Rect>,
    points: &mut [Point],
) {
    let mut numbers = vec![None; network.node_count()];
    let mut islands = Vec::new();
    for seed in seeds {
        if numbers[seed.index()].is_some() {
            continue;
        }
        numbers[seed.index()] = Some(0);
        let mut nodes = vec![seed];
        let mut next = 0;
        while let Some(&node) = nodes.get(next) {
            for half_edge in network.half_edges(node) {
                numbers[half_edge.to.index()].get_or_insert_with(|| {
                    nodes.push(half_edge.to);
                    nodes.len() as u32 - 1
                });
            }
            next += 1;
        }
        let graph = Graph::among(network, nodes.iter().copied(), |node| numbers[node.index()]);
        let drawn = island(&graph, nodes.len() as f64 / network.node_count() as f64);
        islands.push((bounds(&drawn), nodes, drawn));
    }

    islands.sort_by(|(a, ..), (b, ..)| b.size().y.total_cmp(&a.size().y));
    let sizes: Vec<Point> = islands.iter().map(|island| island.0.size() + Point::new(MARGIN, MARGIN)).collect();
    let origin = taken.map_or(Point::default(), |taken| Point::new(taken.min.x, taken.max.y + MARGIN));
    let above = taken.map_or(Point::default(), |taken| taken.size() + Point::new(MARGIN, MARGIN));
    for (corner, (bounds, nodes, drawn)) in pack(&sizes, above).into_iter().zip(islands) {
        nodes.iter().zip(drawn).for_each(|(node, point)| points[node.index()] = point - bounds.min + corner + origin);
    }
}

fn island(graph: &Graph, share: f64) -> Vec<Point> {
    if graph.len() <= 2 {
        return (0..graph.len()).map(|node| Point::new(1.2 * SPACING * node as f64, 0.0)).collect();
    }
    // Stress would put some nodes of a complete graph inside, though all are alike.
    if (0..graph.len()).all(|node| graph.neighbours(node).len() + 1 == graph.len()) {
        return on_circle(&(0..graph.len()).collect::<Vec<_>>());
    }
    let mut points = stress(graph, share);
    level(&mut points);
    enlarge(graph, &mut points);
    spread(&mut points);
    polish(graph, &mut points, |_| Hold::Near, share);
    points
}

/// Turns a drawing to take the least room, lying down, with its first node towards the top left.
fn level(points: &mut [Point]) {
    let mut best = (f64::INFINITY, Point::new(1.0, 0.0));
    for degrees in 0..90 {
        let turn = Point::at_angle(f64::from(degrees).to_radians());
        let size = Rect::around(points.iter().map(|&point| turned(point, turn))).size();
        // The screen's height runs out first, so it counts for more.
        let room = (size.x.max(size.y) + 1.0).sqrt() * (size.x.min(size.y) + 1.0);
        if room < best.0 {
            best = (room, if size.x >= size.y { turn } else { turn.quarter_turn() });
        }
    }
    points.iter_mut().for_each(|point| *point = turned(*point, best.1));
    let first = points[0] - bounds(points).centre();
    points.iter_mut().for_each(|point| *point = Point::new(-first.x.signum() * point.x, -first.y.signum() * point.y));
}

/// The top left corners for boxes, tallest first, in the rows that best fit a screen below a box of size `above`.
fn pack(sizes: &[Point], above: Point) -> Vec<Point> {
    let in_rows = |width: f64| {
        let (mut next, mut extent) = (Point::default(), Point::default());
        // Small boxes stack up in a column beside a tall one.
        let mut column = Rect::default();
        let mut corners = Vec::with_capacity(sizes.len());
        for &size in sizes {
            let corner = if size.x <= column.size().x && column.max.y + size.y <= extent.y {
                Point::new(column.min.x, column.max.y)
            } else {
                if next.x > 0.0 && next.x + size.x > width {
                    next = Point::new(0.0, extent.y);
                }
                column = Rect { min: next, max: next + size };
                next.x += size.x;
                column.min
            };
            column.max.y = corner.y + size.y;
            extent = Point::new(extent.x.max(corner.x + size.x), extent.y.max(corner.y + size.y));
            corners.push(corner);
        }
        ((extent.x.max(above.x) / ASPECT).max(extent.y + above.y), corners)
    };
    let least = sizes.iter().map(|size| size.x * size.y).sum::<f64>().sqrt().max(above.x);
    let tries = (0..12).map(|step| in_rows(least * (1.0 + 0.15 * f64::from(step))));
    tries.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, corners)| corners).unwrap_or_default()
}
