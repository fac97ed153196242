//! An arrangement on a screen: what is in sight, how large it is, and what is under a point.

use std::sync::Arc;

use super::curve::Curve;
use super::labels::Labels;
use super::{Arrangement, Camera, Scene, Target};
use crate::math::network::{LinkId, Network, NodeId, Point, Rect};
use crate::math::trees::Colour;
use crate::presentation::layout::Projection;
use crate::presentation::text::{LEAST_TYPE, name_beside, text_width};

/// With more nodes and links than this, what is far out of sight is left out.
const CULL_FROM: usize = 2_000;
/// With more links than this in sight, they are drawn in bundles of hairlines.
const BUNDLE_FROM: usize = 4_000;
/// Of the links that are on neither tree, about this many are drawn at most.
const MOST_IDLE_LINKS: usize = BUNDLE_FROM;

/// Up to this many nodes in sight, even small nodes have numbers beside them.
const FEW_NODES: usize = 150;

/// How small the type may get.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Lettering {
    Usual,
    /// For a projector. Fewer labels find room.
    Large,
    /// For a file, which shows all the numbers that have room, since nobody can point at a node there.
    Print,
}

impl Lettering {
    pub(super) fn least(self) -> f64 {
        match self {
            Self::Usual | Self::Print => LEAST_TYPE,
            Self::Large => 17.0,
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct ScreenLayout {
    pub network: Arc<Network>,
    pub camera: Camera,
    pub size: Point,
    pub lettering: Lettering,
    /// By node, on the screen.
    pub points: Vec<Point>,
    drops: Vec<f64>,
    bows: Vec<f64>,
    pub radius: f64,
    /// The size of the names inside the nodes. `None` if some name would not fit, and so all go outside.
    pub(super) inside_size: Option<f64>,
    /// In the view on the map: how longitudes and latitudes become the layout's units.
    pub(super) projection: Option<Projection>,
    /// What is in sight.
    pub nodes: Vec<NodeId>,
    pub links: Vec<LinkId>,
    pub(super) labels: Labels,
}

impl ScreenLayout {
    pub fn new(scene: &Scene, arrangement: &Arrangement, camera: Camera, size: Point, lettering: Lettering) -> Self {
        let (network, radius) = (&scene.spec.network, arrangement.radius_on(camera, size));
        let mut points: Vec<Point> = arrangement.points.iter().map(|&point| camera.to_screen(point)).collect();
        points.iter_mut().zip(&arrangement.nudges).for_each(|(point, &nudge)| *point = *point + nudge * radius);
        // On the map, nodes keep their size however far one zooms in, and so does the gap between parallel links.
        let bow_scale = if arrangement.projection.is_some() { radius / 14.0 } else { camera.scale };
        let mut screen_layout = Self {
            network: network.clone(),
            camera,
            size,
            lettering,
            points,
            drops: arrangement.drops.iter().map(|drop| drop * camera.scale).collect(),
            bows: arrangement.bows.iter().map(|bow| bow * bow_scale).collect(),
            radius,
            inside_size: inside_size(network, radius, lettering),
            projection: arrangement.projection,
            nodes: Vec::new(),
            links: Vec::new(),
            labels: Labels::default(),
        };
        let (is_small, (centre, sight)) = (screen_layout.is_small(), screen_layout.sight());
        screen_layout.nodes = screen_layout
            .network
            .nodes()
            .filter(|&node| is_small || screen_layout.spine(node).distance(centre) < sight)
            .collect();
        screen_layout.links = screen_layout
            .network
            .links()
            .filter(|&link| is_small || screen_layout.curve(link).distance(centre) < sight)
            .collect();
        if screen_layout.is_bundled() {
            // Thousands of links that only pass through would hide those that can be followed to a node.
            let near = screen_layout.window().grown(40.0);
            screen_layout.links.retain(|&link| {
                screen_layout.network.ends(link).iter().any(|end| near.contains(screen_layout.points[end.index()]))
            });
        }
        screen_layout.labels = Labels::place(&screen_layout, scene);
        screen_layout
    }

    /// The frame `share` of the way from `earlier`, a frame of the same network, to this one.
    pub fn coming_from(&self, earlier: &Self, share: f64) -> Self {
        let blend = |from: f64, to: f64| from + (to - from) * share;
        let drop = |screen_layout: &Self, index: usize| screen_layout.drops.get(index).copied().unwrap_or(0.0);
        Self {
            points: earlier.points.iter().zip(&self.points).map(|(from, &to)| from.towards(to, share)).collect(),
            drops: (0..self.points.len()).map(|index| blend(drop(earlier, index), drop(self, index))).collect(),
            bows: earlier.bows.iter().zip(&self.bows).map(|(&from, &to)| blend(from, to)).collect(),
            radius: blend(earlier.radius, self.radius),
            ..self.clone()
        }
    }

    pub(super) fn is_small(&self) -> bool {
        self.network.node_count() + self.network.link_count() <= CULL_FROM
    }

    /// The centre and radius of a circle around the window, with room to pan in.
    fn sight(&self) -> (Point, f64) {
        (self.size * 0.5, self.size.length() * 0.65)
    }

    /// A line without its far ends, whose dashes a browser would work out though it shows none.
    pub(super) fn in_sight(&self, curve: Curve) -> Curve {
        if self.is_small() || curve.control.is_some() {
            return curve;
        }
        let ((centre, sight), heading) = (self.sight(), curve.heading());
        let nearest = (centre - curve.from).dot(heading);
        let (start, end) = (nearest - sight, nearest + sight);
        let from = if start > 0.0 { curve.from + heading * start } else { curve.from };
        let to = if end < curve.from.distance(curve.to) { curve.from + heading * end } else { curve.to };
        Curve::straight(from, to)
    }

    pub fn is_bundled(&self) -> bool {
        self.links.len() > BUNDLE_FROM
    }

    /// Whether the nodes are too many and too small to be named.
    pub fn is_specks(&self) -> bool {
        self.radius < 4.0 && self.nodes.len() > 2 * FEW_NODES
    }

    /// Whether nodes are large enough to have numbers beside them.
    pub fn has_notes(&self) -> bool {
        self.radius >= if self.nodes.len() <= FEW_NODES { 5.5 } else { 7.0 }
    }

    /// Whether the numbers beside nodes show only on pointing, and for what the step is about.
    pub fn hides_notes(&self) -> bool {
        self.labels.are_crowded
    }

    /// One in this many of the links that are on neither tree is drawn.
    pub fn thinning(&self) -> usize {
        self.links.len().div_ceil(MOST_IDLE_LINKS).max(1)
    }

    /// Lines and heads shrink with the nodes, down to a floor. This is 1 at a comfortable size.
    pub(super) fn weight(&self) -> f64 {
        // A few small nodes are small to make room for their names, and their links must still show on a projector.
        let least = if self.nodes.len() <= FEW_NODES { (self.radius / 12.0).clamp(0.38, 0.62) } else { 0.38 };
        (self.radius / 17.0).clamp(least, 1.5)
    }

    pub(super) fn font(&self) -> f64 {
        (self.radius * 0.7).clamp(self.lettering.least(), 20.0)
    }

    /// The size of the numbers beside nodes and links.
    pub(super) fn small_font(&self) -> f64 {
        (self.font() * 0.92).max(self.lettering.least())
    }

    /// A name as it is written beside its node. On the map, a question mark follows that of a node with no place.
    pub(super) fn name_beside(&self, node: NodeId) -> String {
        let is_guessed = self.projection.is_some() && self.network.place(node).is_none();
        name_beside(self.network.name(node)) + if is_guessed { " (?)" } else { "" }
    }

    /// Where one tree's arcs meet a node. The two differ only in the view by voltage.
    pub(super) fn port(&self, colour: Colour, node: NodeId) -> Point {
        let drop = self.drops.get(node.index()).filter(|_| colour == Colour::Red);
        self.points[node.index()] + Point::new(0.0, drop.copied().unwrap_or(0.0))
    }

    /// A node from its head to its foot.
    pub(super) fn spine(&self, node: NodeId) -> Curve {
        Curve::straight(self.port(Colour::Blue, node), self.port(Colour::Red, node))
    }

    /// A link from its first end to its second.
    pub(super) fn curve(&self, link: LinkId) -> Curve {
        self.track(Colour::Blue, link)
    }

    pub(super) fn track(&self, colour: Colour, link: LinkId) -> Curve {
        let [from, to] = self.network.ends(link).map(|node| self.port(colour, node));
        Curve::bowed(from, to, self.bows[link.index()])
    }

    /// Where a link is clicked and marked: its middle, or near it if that is taken.
    pub fn handle(&self, link: LinkId) -> Point {
        self.curve(link).at(self.labels.handle_share(link))
    }

    pub fn place_of(&self, target: Target) -> Option<Point> {
        match target {
            Target::Node(node) => self.points.get(node.index()).copied(),
            Target::Link(link) => (link.index() < self.bows.len()).then(|| self.handle(link)),
            Target::Ear(_) => None,
        }
    }

    pub fn window(&self) -> Rect {
        Rect { min: Point::default(), max: self.size }
    }

    /// The node, or else the link, at a point. `slack` is how far off a finger or pointer may be.
    pub fn hit(&self, scene: &Scene, at: Point, slack: f64) -> Option<Target> {
        let nearest =
            |candidates: &mut dyn Iterator<Item = (f64, Target)>| candidates.min_by(|a, b| a.0.total_cmp(&b.0));
        let node = nearest(
            &mut self.nodes.iter().map(|&node| (self.spine(node).distance(at) - self.radius, Target::Node(node))),
        );
        if let Some((_, node)) = node.filter(|&(gap, _)| gap <= 2.0) {
            return Some(node);
        }
        let drawn = self.links.iter().filter(|&&link| self.draws(link, scene.links[link.index()]));
        let link = nearest(&mut drawn.map(|&link| {
            let blue = self.curve(link).distance(at);
            // Where links cross, the one whose handle is there is meant.
            let blue = if blue < 4.0 && self.handle(link).distance(at) < 4.0 { blue - 4.0 } else { blue };
            (
                if self.drops.is_empty() { blue } else { blue.min(self.track(Colour::Red, link).distance(at)) },
                Target::Link(link),
            )
        }));
        nearest(&mut node.into_iter().chain(link)).filter(|&(gap, _)| gap <= slack).map(|(_, target)| target)
    }
}

/// The size of type at which all of a network's names fit inside their nodes, if that is large enough to read.
fn inside_size(network: &Network, radius: f64, lettering: Lettering) -> Option<f64> {
    let least = lettering.least();
    let smaller = |size: f64, node| {
        Some(size.min(1.75 * radius / text_width(network.name(node), 1.0))).filter(|&size| size >= least)
    };
    network.nodes().try_fold((radius * 0.85).max(least), smaller).filter(|_| radius >= least * 0.6)
}
