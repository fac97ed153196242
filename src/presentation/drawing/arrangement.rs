//! Where a view puts the nodes and how it bends the links, before any pan or zoom.

use std::sync::Arc;

use super::curve::Curve;
use super::{Camera, Scene, View};
use crate::math::network::{LinkId, Network, NodeId, Point, Rect};
use crate::math::search::Search;
use crate::presentation::layout::{self, Map, Projection, SPACING};
use crate::presentation::playback::{Run, State};
use crate::presentation::text::{LEAST_TYPE, name_beside, text_width};

/// Up to this many links, back edges are steered round nodes.
const FEW_LINKS: usize = 150;
/// Up to this many nodes, a drawing has wide margins, for its large nodes and their numbers.
const FEW_NODES: usize = 20;
/// Up to this many nodes, a drawing is expected to show every name.
const NAMED_NODES: usize = 150;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Arrangement {
    pub points: Arc<Vec<Point>>,
    /// By node: how far below it its red voltage is. Empty but in the view by voltage.
    pub drops: Vec<f64>,
    /// By link: how far its middle is from the straight line.
    pub bows: Vec<f64>,
    /// By node, or empty: how many radii it is moved on the screen, to show beside others that share its place.
    pub nudges: Vec<Point>,
    /// In the view on the map.
    pub projection: Option<Projection>,
    radius: f64,
    bounds: Rect,
}

impl Arrangement {
    pub fn of(scene: &Scene) -> Self {
        let network = &scene.spec.network;
        let mut bows = parallel_bows(network);
        let (mut drops, mut radius) = (Vec::new(), 0.22 * SPACING);
        let (mut nudges, mut projection) = (Vec::new(), None);
        let points = match (scene.view(), scene.moment()) {
            (View::Map, _) if let Some(map) = Map::of(network) => {
                (nudges, projection) = (map.nudges, Some(map.projection));
                radius = 3.0 * SPACING / (network.node_count() as f64).sqrt();
                Arc::new(map.points)
            }
            (View::SearchTree, Some((run, state))) => {
                let parents = search_parents(run, state);
                let above = network.nodes().map(|node| Some(network.other_end(parents[node.index()]?, node)));
                let points = layout::search_tree(network, run.trees.root(), &above.collect::<Vec<_>>());
                bow_back_edges(network, &parents, &points, &mut bows);
                radius = 0.19 * SPACING;
                Arc::new(points)
            }
            (View::Voltage, Some((run, _))) => {
                let points = layout::by_voltage(network, &run.trees, &scene.spec.positions);
                let feet = layout::voltage_feet(network, &run.trees);
                let drop = |node: NodeId| {
                    if run.trees.contains(node) { feet[node.index()] - points[node.index()].y } else { 0.0 }
                };
                drops = network.nodes().map(drop).collect();
                radius = 0.19 * SPACING;
                Arc::new(points)
            }
            _ => scene.spec.positions.clone(),
        };
        let feet = points.iter().zip(&drops).map(|(&point, &drop)| point + Point::new(0.0, drop));
        let middles = network.links().filter(|link| bows[link.index()] != 0.0).map(|link| {
            let [from, to] = network.ends(link).map(|node| points[node.index()]);
            Curve::bowed(from, to, bows[link.index()]).at(0.5)
        });
        let bounds = Rect::around(points.iter().copied().chain(feet).chain(middles));
        Self { points, drops, bows, nudges, projection, radius, bounds }
    }

    /// Whether two pictures would be arranged alike, found without arranging them.
    pub fn is_shared(a: &Scene, b: &Scene) -> bool {
        let (x, y) = (&a.spec, &b.spec);
        let is_same_network = x.network == y.network && x.positions == y.positions && a.view() == b.view();
        is_same_network
            && match (a.view(), a.moment().zip(b.moment())) {
                (View::SearchTree, Some(((run, one), (_, other)))) if x.run == y.run && run.is_about_bandwidth() => {
                    search_parents(run, one) == search_parents(run, other)
                }
                (view, _) => matches!(view, View::Network | View::Map) || x.run == y.run,
            }
    }

    pub(super) fn height(&self) -> f64 {
        self.bounds.size().y
    }

    /// The radius of a node on a screen of this size.
    pub(super) fn radius_on(&self, camera: Camera, size: Point) -> f64 {
        let (least, most) = match self.projection {
            Some(_) => (if self.points.len() <= NAMED_NODES { 4.0 } else { 2.0 }, 7.0),
            None => (2.0, (size.y / 34.0).clamp(18.0, 28.0)),
        };
        (self.radius * camera.scale).clamp(least, most)
    }

    /// The camera that shows everything in a window of this size, with room for labels at the edges.
    pub fn fit(&self, network: &Network, size: Point) -> Camera {
        let has_long_names = network.nodes().take(200).any(|node| network.name(node).chars().count() > 3);
        let fitting = |[left, right]: [f64; 2], end: f64| {
            Camera::fitting(self.bounds, Rect { min: Point::new(left, end), max: size - Point::new(right, end) })
        };
        if network.node_count() <= FEW_NODES {
            let side = (size.x * if has_long_names { 0.08 } else { 0.07 }).clamp(30.0, 80.0);
            return fitting([side; 2], (size.y * 0.08).clamp(26.0, 46.0));
        }
        // Each side's margin is what the names there need, which depends a little on the scale that the margins leave.
        let (mut sides, end) = ([28.0; 2], 29.0);
        for _ in 0..if network.node_count() <= NAMED_NODES { 2 } else { 0 } {
            let scale = fitting(sides, end).scale;
            for (node, at) in network.nodes().zip(self.points.iter()) {
                let reach = (text_width(&name_beside(network.name(node)), LEAST_TYPE) * 0.5 + 6.0).min(size.x * 0.1);
                sides[0] = sides[0].max(reach - (at.x - self.bounds.min.x) * scale);
                sides[1] = sides[1].max(reach - (self.bounds.max.x - at.x) * scale);
            }
        }
        fitting(sides, end)
    }
}

/// By node: the link to its parent. Nodes that the search has yet to reach are put where it will put them.
fn search_parents(run: &Run, state: &State) -> Vec<Option<LinkId>> {
    let mut parents: Vec<_> = state.nodes.iter().map(|node| node.parent).collect();
    if !state.searched {
        for visit in &Search::of(&run.network, run.trees.root()).visits[1..] {
            parents[visit.node.index()] = Some(visit.parent.link);
        }
    }
    parents
}

/// Fans out each set of parallel links.
fn parallel_bows(network: &Network) -> Vec<f64> {
    let mut bows = vec![0.0; network.link_count()];
    for node in network.nodes() {
        let sets = network.half_edges(node).chunk_by(|a, b| a.to == b.to);
        for set in sets.filter(|set| set.len() > 1 && node < set[0].to) {
            let gap = (0.24 * SPACING).min(0.8 * SPACING / set.len() as f64);
            for (place, half_edge) in set.iter().enumerate() {
                let side = if network.ends(half_edge.link)[0] == node { 1.0 } else { -1.0 };
                bows[half_edge.link.index()] = side * gap * (place as f64 - (set.len() - 1) as f64 / 2.0);
            }
        }
    }
    bows
}

/// Makes each back edge an arc, on the side of its lower end, or on alternate sides if that is straight below.
fn bow_back_edges(network: &Network, parents: &[Option<LinkId>], points: &[Point], bows: &mut [f64]) {
    let mut alternate = 1.0;
    for link in network.links() {
        let ends = network.ends(link);
        let [from, to] = ends.map(|node| points[node.index()]);
        if ends.iter().any(|node| parents[node.index()] == Some(link)) {
            bows[link.index()] = 0.0;
            continue;
        }
        let outward = (to.x - from.x) * (to.y - from.y).signum();
        alternate = -alternate;
        let rightward = if outward.abs() > 1.0 { outward.signum() } else { alternate };
        let size =
            0.16 * SPACING + 0.24 * from.distance(to) + bows[link.index()].abs() * 0.7 + bows[link.index()] * 0.3;
        let wanted = size * rightward * (to - from).quarter_turn().x.signum();
        // An arc that passes behind a node seems to end there.
        let clearance = |&bow: &f64| {
            let (arc, others) = (Curve::bowed(from, to, bow), points.iter().filter(|&&at| at != from && at != to));
            others.map(|&at| arc.distance(at)).fold(0.4 * SPACING, f64::min)
        };
        let tries = [-1.4, 1.4, -1.0, 1.0].map(|factor| factor * wanted).into_iter();
        let clearest =
            tries.filter(|_| network.link_count() <= FEW_LINKS).max_by(|a, b| clearance(a).total_cmp(&clearance(b)));
        bows[link.index()] = clearest.unwrap_or(wanted);
    }
}
