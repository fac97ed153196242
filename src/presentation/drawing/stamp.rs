//! Pictures at the size of a stamp, without any text.

use super::curve::Curve;
use super::roles::Line;
use super::shape::{Dash, Pen};
use super::{Base, Camera, ColourRole, Figure, Role, Scene, Shape};
use crate::math::network::{Network, NodeId, Point, Rect};
use crate::math::trees::Colour;

const SIZE: Point = Point { x: 96.0, y: 64.0 };

/// Where each node goes on a stamp.
fn fitted(positions: &[Point]) -> impl Fn(NodeId) -> Point + Copy {
    let frame = Rect { min: Point::default(), max: SIZE }.grown(-5.0);
    let camera = Camera::fitting(Rect::around(positions.iter().copied()), frame);
    move |node| camera.to_screen(positions[node.index()])
}

impl Figure {
    /// A network's bare shape.
    pub fn thumbnail(network: &Network, positions: &[Point]) -> Self {
        let at = fitted(positions);
        let links = network.links().map(|link| network.ends(link).map(at)).map(|[from, to]| Curve::straight(from, to));
        let lines = Shape::Lines(links.collect(), Pen::new(ColourRole::Line, 1.0));
        let nodes = network.nodes().map(|node| Shape::disc(at(node), 2.0, ColourRole::Text));
        Self { title: String::new(), size: SIZE, shapes: [lines].into_iter().chain(nodes).collect() }
    }

    /// A scene's shape and colours.
    pub fn stamp(scene: &Scene) -> Self {
        let (network, at) = (&scene.spec.network, fitted(&scene.spec.positions));
        let mut shapes = Vec::new();
        for (link, style) in network.links().zip(&scene.links) {
            let [from, to] = network.ends(link).map(at);
            let line = match (style.marks.line, style.base) {
                _ if style.is_failed || style.is_bridge => Pen::new(ColourRole::Weak, 3.0),
                (Some(Line::Matched), _) => Pen::new(ColourRole::Text, 3.5),
                (_, Base::InEar { ear, .. }) => Pen::new(ColourRole::Series(ear), 2.2),
                (_, Base::TreeEdge) => Pen::new(ColourRole::Text, 2.0),
                (_, Base::BackEdge) => Pen::new(ColourRole::Muted, 1.4).dash(Dash::Dotted),
                _ => Pen::new(ColourRole::Line, 0.8),
            };
            let has = |colour: &Colour| {
                style.arcs[*colour as usize].is_some() || style.marks.arcs[*colour as usize].is_some()
            };
            let arc = |colour| {
                Pen::new(ColourRole::of(colour), 2.0).dash(if colour == Colour::Red {
                    Dash::Dashed
                } else {
                    Dash::Solid
                })
            };
            let pens = [line].into_iter().chain(Colour::BOTH.into_iter().filter(has).map(arc));
            shapes.extend(pens.map(|pen| Shape::Lines(vec![Curve::straight(from, to)], pen)));
        }
        for (node, style) in network.nodes().zip(&scene.nodes) {
            let is_weak = style.is_cut || style.marks.body == Some(Role::Wrong);
            shapes.push(Shape::disc(
                at(node),
                if is_weak { 4.0 } else { 2.2 },
                if is_weak { ColourRole::Weak } else { ColourRole::Text },
            ));
        }
        Self { title: String::new(), size: SIZE, shapes }
    }
}
