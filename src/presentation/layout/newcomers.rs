//! Finds room for new nodes in a drawing.

use std::f64::consts::TAU;

use super::clearance::Grid;
use super::geometry::{Graph, UNREACHED, mean, turned};
use super::polish::{Hold, polish};
use super::{GAP, SPACING, islands};
use crate::math::network::{Network, Point, Random, Rect};

/// Further out than this, a position is too coarse to measure from.
const FAR: f64 = 1e12;

/// Keeps the positions that are `known`, by node, and puts the other nodes among their neighbours, clear of
/// other nodes. New components go below the rest. A position that is not finite counts as unknown.
pub(crate) fn place_new(network: &Network, known: &[Option<Point>]) -> Vec<Point> {
    let given = |node: usize| known.get(node).copied().flatten().filter(|at| at.x.is_finite() && at.y.is_finite());
    let mut placed: Vec<Option<Point>> =
        (0..network.node_count()).map(|node| given(node).filter(|at| at.length() < FAR)).collect();
    let graph = Graph::whole(network);
    let (order, distances) = graph.breadth_first((0..graph.len()).filter(|&node| placed[node].is_some()));
    let (old, new) = order.split_at(order.partition_point(|&node| distances[node] == 0));

    // Growing a drawing node by node tangles it, so where most of it is new, its shape comes from stress.
    let guide = (new.len() > 2 * old.len().max(2)).then(|| fitted(islands::automatic(network), &placed));
    let mut grid = Grid::default();
    placed.iter().flatten().for_each(|&point| grid.insert(point));
    let centre = mean(placed.iter().flatten().copied()).unwrap_or_default();
    let mut random = Random::new(0);
    for &node in new {
        let neighbours = || graph.neighbours(node).filter_map(|other| Some((other, placed[other]?)));
        let among = mean(neighbours().map(|(_, at)| at)).unwrap_or(centre);
        let wanted = match &guide {
            Some(guide) => mean(neighbours().map(|(other, at)| at + guide[node] - guide[other])).unwrap_or(among),
            None if neighbours().count() > 1 => among,
            None => among + ((among - centre).unit() * 1.2 + Point::at_angle(TAU * random.fraction())).unit() * SPACING,
        };
        placed[node] = Some(grid.claim(wanted, GAP, &mut random));
    }

    let mut points: Vec<Point> = placed.iter().map(|point| point.unwrap_or_default()).collect();
    let taken = (!order.is_empty()).then(|| Rect::around(placed.iter().flatten().copied()));
    let apart = network.by_name().iter().copied().filter(|node| distances[node.index()] == UNREACHED);
    islands::lay_out(network, apart, taken, &mut points);
    let hold = |node| match distances[node] {
        0 | UNREACHED => Hold::Fixed,
        _ if guide.is_some() => Hold::Near,
        _ => Hold::Loose,
    };
    polish(&graph, &mut points, hold, 1.0);
    points.iter().enumerate().map(|(node, &point)| given(node).unwrap_or(point)).collect()
}

/// Turns, and if need be mirrors, a drawing to agree best with the known positions.
fn fitted(drawing: Vec<Point>, known: &[Option<Point>]) -> Vec<Point> {
    let centre = mean(known.iter().flatten().copied()).unwrap_or_default();
    let fit = |drawing: Vec<Point>| {
        let pairs = drawing.iter().zip(known).filter_map(|(&from, &to)| Some((from, to? - centre)));
        let turn = mean(pairs.map(|(from, to)| Point::new(from.dot(to), from.quarter_turn().dot(to))));
        (turn.unwrap_or_default(), drawing)
    };
    let mirrored = fit(drawing.iter().map(|point| Point::new(point.x, -point.y)).collect());
    let plain = fit(drawing);
    let (turn, drawing) = if mirrored.0.length() > plain.0.length() { mirrored } else { plain };
    drawing.into_iter().map(|point| turned(point, turn.unit())).collect()
}
