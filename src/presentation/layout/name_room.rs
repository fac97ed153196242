//! Makes room in a drawing for names that are too long to go inside their nodes.
//!
//! It works in the pixels of a laptop's canvas. Each node with its name above or below it is a box, and nodes are moved
//! until no two boxes overlap. Then every name has at least one place where its own node is the nearest.

use super::clearance::spread;
use super::geometry::{Graph, bounds, cross, shortfall};
use super::map::Map;
use super::{LEAST_GAP, SPACING};
use crate::math::network::{Network, Point, Rect};
use crate::presentation::text::{LEAST_TYPE, LINE_HEIGHT, name_beside, text_width};

/// The canvas in a window of 1366 × 768.
const CANVAS: Point = Point::new(950.0, 490.0);
/// With more nodes than this, there could not be room.
const MOST_NODES: usize = 150;
/// Up to this many nodes, only a map is crowded enough to need it, and the canvas has wider margins.
const FEW_NODES: usize = 20;
const FEWEST_ON_A_MAP: usize = 10;
/// The boxes may cover this share of the canvas. For more, it is taken to be larger, as it is when zoomed in.
const FULLEST: f64 = 0.55;
/// How much a drawing may be stretched in the direction in which it leaves the canvas empty.
const MOST_STRETCH: f64 = 1.5;
const NAME_HEIGHT: f64 = LEAST_TYPE * LINE_HEIGHT + 2.0;
/// The gap between two boxes.
const GAP: Point = Point::new(9.0, 7.0);
/// The boxes reach their full size over this many rounds of pushing, so that nodes keep their places among each other.
const SWELLING_ROUNDS: u32 = 80;
const MOST_ROUNDS: u32 = 500;
const SWEEPS: u32 = 6;

struct Boxes {
    points: Vec<Point>,
    widths: Vec<f64>,
    /// By node: -1 if its name is above it, and 1 if below.
    sides: Vec<f64>,
    radius: f64,
    canvas: Point,
}

/// A drawing with room for its names. One that has few nodes, very many, or only short names is left as it is.
pub(super) fn widen(network: &Network, points: Vec<Point>) -> Vec<Point> {
    let is_few = points.len() <= FEW_NODES;
    let may_be_crowded =
        points.len() <= MOST_NODES && (!is_few || points.len() >= FEWEST_ON_A_MAP && Map::exists_for(network));
    if !may_be_crowded || network.nodes().all(|node| network.name(node).chars().count() <= 3) {
        return points;
    }
    let (graph, radius) = (Graph::whole(network), (54.0 / (points.len() as f64).sqrt()).max(7.0));
    let width = |node| text_width(&name_beside(network.name(node)), LEAST_TYPE).max(2.0 * radius + 12.0);
    let widths: Vec<f64> = network.nodes().map(width).collect();
    let covered = widths.iter().map(|width| (width + GAP.x) * (2.0 * radius + NAME_HEIGHT + GAP.y)).sum::<f64>();
    let canvas = if is_few { CANVAS - Point::new(80.0, 10.0) } else { CANVAS };
    let canvas = canvas * (covered / (FULLEST * canvas.x * canvas.y)).sqrt().max(1.0);
    let points = filling(&points, canvas - Point::new(70.0, 58.0), canvas * 0.5);
    // A name goes on the side where fewer links leave.
    let side = |node: usize| {
        let downward: f64 = graph.neighbours(node).map(|other| (points[other] - points[node]).unit().y).sum();
        if downward >= 0.0 { -1.0 } else { 1.0 }
    };
    let mut boxes = Boxes { sides: (0..points.len()).map(side).collect(), points, widths, radius, canvas };
    for round in 1..=MOST_ROUNDS {
        if !boxes.push_apart((f64::from(round) / f64::from(SWELLING_ROUNDS)).min(1.0)) && round >= SWELLING_ROUNDS {
            break;
        }
    }
    // Among very many links no spot is clear.
    if graph.links.len() <= 4 * graph.len() {
        boxes.clear_links(&graph);
    }
    let mut points: Vec<Point> = boxes.points.iter().map(|&point| point * (0.22 * SPACING / radius)).collect();
    if (0..points.len()).any(|node| points[..node].iter().any(|other| other.distance(points[node]) < LEAST_GAP)) {
        spread(&mut points);
    }
    points
}

/// Scales points to fill a box of this size and centre, as far as [`MOST_STRETCH`] allows.
fn filling(points: &[Point], size: Point, centre: Point) -> Vec<Point> {
    let bounds = bounds(points);
    let (across, down) = (size.x / bounds.size().x, size.y / bounds.size().y);
    let (across, down) = (across.min(down * MOST_STRETCH), down.min(across * MOST_STRETCH));
    let scaled = |offset: Point| centre + Point::new(offset.x * across, offset.y * down);
    points.iter().map(|&point| scaled(point - bounds.centre())).collect()
}

impl Boxes {
    /// A node's box, with half the gap round it, if the node were at `at` with its name on `side`.
    fn area(&self, node: usize, at: Point, side: f64) -> Rect {
        let size = Point::new(self.widths[node], 2.0 * self.radius + NAME_HEIGHT) + GAP;
        Rect::centred(at + Point::new(0.0, side * NAME_HEIGHT * 0.5), size)
    }

    fn present_area(&self, node: usize) -> Rect {
        self.area(node, self.points[node], self.sides[node])
    }

    /// The nearest point at which a node and its name are on the canvas.
    fn on_canvas(&self, node: usize, at: Point) -> Point {
        let (side, end) = ((self.widths[node] * 0.5).max(22.0), 29.0);
        Point::new(at.x.min(self.canvas.x - side).max(side), at.y.clamp(end, self.canvas.y - end))
    }

    /// Pushes apart the boxes that overlap at `swelling` times their size. Says whether any did by much.
    fn push_apart(&mut self, swelling: f64) -> bool {
        let mut has_moved = false;
        for a in 0..self.points.len() {
            for b in 0..a {
                let (first, second) = (self.present_area(a), self.present_area(b));
                let (apart, needed) =
                    (first.centre() - second.centre(), (first.size() + second.size()) * (0.5 * swelling));
                let share = (apart.x.abs() / needed.x).max(apart.y.abs() / needed.y);
                if share < 1.0 {
                    // Along the line between them, which keeps east east and north north. A slight slant frees boxes
                    // that are in one row.
                    let way = (apart + Point::new(0.0, apart.y.signum() * 0.1 * needed.y)).unit();
                    let push = way * (0.3 * (1.0 - share) * needed.y + 0.1);
                    (self.points[a], self.points[b]) = (self.points[a] + push, self.points[b] - push);
                    has_moved |= share < 0.98;
                }
            }
        }
        self.points = (0..self.points.len()).map(|node| self.on_canvas(node, self.points[node])).collect();
        has_moved
    }

    /// Moves one node at a time a short way, or its name to the other side, to get both off other nodes' links.
    fn clear_links(&mut self, graph: &Graph) {
        let homes = self.points.clone();
        for sweep in 0..SWEEPS {
            let ways = (0..8).map(|turn| Point::at_angle(0.785 * (f64::from(turn) + 0.382 * f64::from(sweep))));
            let moves: Vec<Point> = ways.flat_map(|way| [4.0, 10.0, 22.0].map(|length| way * length)).collect();
            for (node, &home) in homes.iter().enumerate() {
                let (start, side) = (self.points[node], self.sides[node]);
                let cost = |at: Point, side| self.clutter(graph, node, at, side) + at.distance(home) / 40.0;
                let mut best = (cost(start, side) - 0.01, start, side);
                let moved = moves.iter().map(|&by| (self.on_canvas(node, start + by), side));
                for (at, side) in moved.chain([(start, -side)]).take(if best.0 > 0.0 { usize::MAX } else { 0 }) {
                    let tried = (cost(at, side), at, side);
                    best = if tried.0 < best.0 { tried } else { best };
                }
                (self.points[node], self.sides[node]) = (best.1, best.2);
            }
        }
    }

    /// How badly a node at `at`, with its name on `side`, would get in the way of other boxes and of links.
    fn clutter(&self, graph: &Graph, node: usize, at: Point, side: f64) -> f64 {
        let (area, clearance) = (self.area(node, at, side), self.radius + 7.0);
        let mut clutter = 0.0;
        for (other, &there) in self.points.iter().enumerate().filter(|&(other, _)| other != node) {
            let theirs = self.present_area(other);
            let across = area.max.x.min(theirs.max.x) - area.min.x.max(theirs.min.x);
            let down = area.max.y.min(theirs.max.y) - area.min.y.max(theirs.min.y);
            clutter += 5.0 * across.min(down).max(0.0);
            for end in graph.neighbours(node).filter(|&end| end != other) {
                clutter += 3.0 * shortfall(there.distance_to_segment(at, self.points[end]), clearance);
            }
        }
        let middle = at + Point::new(0.0, side * (self.radius + NAME_HEIGHT * 0.5));
        let name = [-0.5, 0.5].map(|half| middle + Point::new(half * self.widths[node], 0.0));
        for ends in &graph.links {
            let [from, to] = ends.map(|end| if end == node { at } else { self.points[end] });
            if !ends.contains(&node) {
                clutter += 3.0 * shortfall(at.distance_to_segment(from, to), clearance);
            }
            clutter += if cross(name, [from, to]) { 0.3 } else { 0.0 };
        }
        clutter
    }
}
