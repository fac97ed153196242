//! The marks of a node.

use super::labels::side_of;
use super::shape::{Anchor, Dash, Pen, Text};
use super::{ColourRole, NodeStyle, Note, Role, Scene, ScreenLayout, Shape, Status};
use crate::math::failure::Service;
use crate::math::network::{NodeId, Point, Rect};
use crate::math::trees::Colour;

impl ScreenLayout {
    /// Whether there is room for any text beside a node.
    pub fn has_label(&self, node: NodeId) -> bool {
        self.labels.name(node).is_some() || self.labels.note(node).is_some_and(|place| place.is_standing)
    }

    /// A node's body and badge, and its name if that goes inside.
    pub fn node_shapes(&self, scene: &Scene, node: NodeId) -> Vec<Shape> {
        let (spine, style) = (self.spine(node), scene.nodes[node.index()]);
        let mut shapes = Vec::new();
        if spine.to.y - spine.from.y > 1.0 && style.on_trees {
            shapes.push(Shape::Lines(vec![spine], Pen::new(ColourRole::Grid, self.radius)));
            shapes.push(Shape::Circle {
                at: spine.to,
                radius: self.radius * 0.5,
                fill: Some(ColourRole::RedTint),
                pen: Some(Pen::new(ColourRole::Red, 1.5)),
            });
        }
        let name_colour = body(spine.from, self.radius, self.weight(), style, &mut shapes);
        if let Some(size) = self.inside_size {
            shapes.push(Text::new(spine.from, size, name_colour, self.network.name(node)).bold().into());
        }
        if let Some((badge, area)) = scene.badge(node).zip(self.labels.badge(node)) {
            let at = self.points[node.index()] + area.centre();
            shapes.extend(Shape::plate(at, self.small_font(), ColourRole::Violet, badge.to_owned()));
        }
        shapes
    }

    /// The text beside a node.
    pub fn label_shapes(&self, node: NodeId, style: NodeStyle) -> Vec<Shape> {
        let (at, mut shapes) = (self.points[node.index()], Vec::new());
        if let Some(name) = self.labels.name(node) {
            if name.has_leader {
                let Rect { min, max } = name.area;
                let end = Point::new(0.0_f64.clamp(min.x, max.x), 0.0_f64.clamp(min.y, max.y));
                shapes.push(Shape::line(at + end.unit() * self.radius, at + end, Pen::new(ColourRole::Text, 0.8)));
            }
            let text = Text::new(at, self.font(), ColourRole::Text, self.name_beside(node));
            shapes.push(within(name.area, text));
        }
        shapes.extend(self.note_shape(node, style.note, true));
        shapes
    }

    /// A node's numbers, if they have a place of the kind asked for: a standing one, or one for passing moments.
    pub(super) fn note_shape(&self, node: NodeId, note: Note, is_standing: bool) -> Option<Shape> {
        let place = self.labels.note(node).filter(|place| place.is_standing == is_standing)?;
        Some(within(place.area, note_text(self.points[node.index()], self.small_font(), note)?))
    }
}

/// Moves a text from its node into an area that is measured from the node. A text narrower than the area keeps to the
/// side that is next to the node.
fn within(area: Rect, text: Text) -> Shape {
    let (anchor, x) = match side_of(area) {
        1.0 => (Anchor::Start, area.min.x),
        -1.0 => (Anchor::End, area.max.x),
        _ => (Anchor::Middle, area.centre().x),
    };
    Text { at: text.at + Point::new(x, area.centre().y), anchor, ..text }.outlined().into()
}

pub(super) fn note_text(at: Point, size: f64, note: Note) -> Option<Text> {
    let spans = match note {
        Note::None => return None,
        Note::Number(number) => vec![(ColourRole::Muted, format!("D{number}"))],
        Note::Search { number, lowpoint } => {
            vec![(ColourRole::Muted, format!("D{number} ")), (ColourRole::Violet, format!("L{lowpoint}"))]
        }
        Note::Voltages { blue, red } => {
            vec![
                (ColourRole::Blue, blue.to_string()),
                (ColourRole::Muted, " / ".to_owned()),
                (ColourRole::Red, red.to_string()),
            ]
        }
        Note::Voltage(rank) => vec![(ColourRole::Violet, rank.to_string())],
    };
    Some(Text { spans, ..Text::new(at, size, ColourRole::Text, "").bold() })
}

/// Draws a node without its name, and says which ink the name needs. Each status differs in more than colour.
pub(super) fn body(at: Point, radius: f64, weight: f64, style: NodeStyle, shapes: &mut Vec<Shape>) -> ColourRole {
    let pen = |colour_role, width: f64| Pen::weighted(colour_role, width, weight);
    let of_role = style.marks.body.and_then(|role| match role {
        Role::Wrong => Some((ColourRole::Weak, pen(ColourRole::Weak, 2.0), ColourRole::Card)),
        Role::Strong => Some((ColourRole::Card, pen(ColourRole::Text, 4.0), ColourRole::Text)),
        Role::Matched => Some((ColourRole::Grid, pen(ColourRole::Text, 3.0), ColourRole::Text)),
        Role::Blue => Some((ColourRole::BlueTint, pen(ColourRole::Blue, 3.2), ColourRole::Text)),
        Role::Red => Some((ColourRole::RedTint, pen(ColourRole::Red, 2.2).dash(Dash::Dashed), ColourRole::Text)),
        Role::Group(group) => Some((ColourRole::Series(group), pen(ColourRole::Series(group), 2.0), ColourRole::Card)),
        _ => None,
    });
    let (fill, outline, name_colour) = match style.status {
        Status::Served(Service::Failed) => (ColourRole::Shade, pen(ColourRole::Line, 1.5), ColourRole::Muted),
        _ if let Some(look) = of_role => look,
        _ if style.marks.is_dimmed => (ColourRole::Paper, pen(ColourRole::Line, 1.0).opacity(0.6), ColourRole::Muted),
        _ if style.is_root => (ColourRole::Text, pen(ColourRole::Text, 1.0), ColourRole::Card),
        Status::Plain | Status::Served(Service::Both) => {
            (ColourRole::Card, pen(ColourRole::Text, 2.0), ColourRole::Text)
        }
        Status::Unvisited => (ColourRole::Paper, pen(ColourRole::Line, 1.0), ColourRole::Muted),
        Status::Visited => (ColourRole::Grid, pen(ColourRole::Line, 1.8), ColourRole::Text),
        Status::Marked => (ColourRole::VioletTint, pen(ColourRole::Violet, 3.2), ColourRole::Text),
        Status::InEar(ear) => (ColourRole::Card, pen(ColourRole::Series(ear), 3.0), ColourRole::Text),
        Status::Served(Service::Only(Colour::Blue)) => {
            (ColourRole::BlueTint, pen(ColourRole::Blue, 3.2), ColourRole::Text)
        }
        Status::Served(Service::Only(Colour::Red)) => {
            (ColourRole::RedTint, pen(ColourRole::Red, 2.2).dash(Dash::Dashed), ColourRole::Text)
        }
        Status::Served(Service::Switched) => (ColourRole::VioletTint, pen(ColourRole::Violet, 2.0), ColourRole::Text),
        Status::Served(Service::Lost) => (ColourRole::Grid, pen(ColourRole::Weak, 2.0), ColourRole::Text),
        Status::Unreachable | Status::Served(Service::CutOff) => {
            (ColourRole::Grid, pen(ColourRole::Muted, 1.6).dash(Dash::Dotted), ColourRole::Muted)
        }
    };
    if style.is_root {
        shapes.push(Shape::ring(at, radius + 2.0 + 1.5 * weight, Pen::new(ColourRole::Text, 1.0)));
    }
    shapes.push(Shape::Circle { at, radius, fill: Some(fill), pen: Some(outline) });

    let (corner, size) = (at + Point::new(radius, -radius) * 0.8, (radius * 0.48).max(4.5));
    if style.is_cut {
        let corner = at - Point::new(radius, radius) * 0.78;
        shapes.push(Shape::diamond(
            corner,
            size.min(radius) * 1.05,
            Some(ColourRole::Weak),
            Some(Pen::new(ColourRole::Card, 1.0)),
        ));
    }
    let stroke = Pen::new(ColourRole::Card, size * 0.24);
    let (across, down) = (Point::new(size * 0.55, 0.0), Point::new(0.0, size * 0.55));
    match style.status {
        Status::Served(Service::Failed) => shapes.extend(failure_badge(corner, size * 1.15)),
        _ if radius < 5.0 => {}
        Status::Served(Service::Lost) => {
            shapes.extend([
                Shape::disc(corner, size, ColourRole::Weak),
                Text::new(corner, size * 1.6, ColourRole::Card, "!").bold().into(),
            ]);
        }
        Status::Served(Service::CutOff) => {
            shapes.extend([
                Shape::disc(corner, size, ColourRole::Muted),
                Shape::line(corner - across, corner + across, stroke),
            ]);
        }
        Status::Served(Service::Switched) => {
            let zigzag = [
                corner - across + down * 0.5,
                corner - (across + down) * 0.4,
                corner + (across + down) * 0.4,
                corner + across - down * 0.5,
            ];
            shapes.push(Shape::disc(corner, size, ColourRole::Violet));
            shapes.extend(zigzag.windows(2).map(|ends| Shape::line(ends[0], ends[1], stroke)));
        }
        _ => {}
    }
    name_colour
}

pub(super) fn failure_badge(at: Point, radius: f64) -> [Shape; 2] {
    [
        Shape::disc(at, radius, ColourRole::Text),
        Shape::cross(at, radius * 0.4, Pen::new(ColourRole::Card, radius * 0.22)),
    ]
}
