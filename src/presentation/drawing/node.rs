//! The marks of a node.

use super::labels::{inside_size, name_beside};
use super::mark::{Anchor, Dash, Pen, Text};
use super::{Frame, Ink, Mark, NodeLook, Note, Status};
use crate::math::failure::Service;
use crate::math::network::{NodeId, Point};
use crate::math::trees::Colour;

impl Frame {
    /// Whether there is room for any text beside a node.
    pub fn has_label(&self, node: NodeId) -> bool {
        self.labels.of(node).is_some()
    }

    /// A node's body, and its name if that fits inside.
    pub fn node_marks(&self, node: NodeId, look: NodeLook) -> Vec<Mark> {
        let spine = self.spine(node);
        let mut marks = Vec::new();
        if spine.to.y - spine.from.y > 1.0 && look.on_trees {
            marks.push(Mark::Lines(vec![spine], Pen::new(Ink::Grid, self.radius)));
            marks.push(Mark::Circle {
                at: spine.to,
                radius: self.radius * 0.5,
                fill: Some(Ink::RedTint),
                pen: Some(Pen::new(Ink::Red, 1.5)),
            });
        }
        let name_ink = body(spine.from, self.radius, self.weight(), look, &mut marks);
        if let Some(size) = inside_size(self, node) {
            marks.push(Text::new(spine.from, size, name_ink, self.network.name(node)).bold().into());
        }
        marks
    }

    /// The text beside a node.
    pub fn label_marks(&self, node: NodeId, look: NodeLook) -> Vec<Mark> {
        let Some(label) = self.labels.of(node) else { return Vec::new() };
        let (centre, font) = (self.points[node.index()] + label.offset, self.font());
        let note = note_text(centre, font * 0.92, look.note).filter(|_| label.has_note);
        // With no note to show, the name takes the line that is nearer to the node.
        let line = Point::new(0.0, if label.has_name && label.has_note { font * 0.55 } else { 0.0 });
        let lone = if label.offset.y.abs() < font * 0.6 { centre } else { centre - line * label.offset.y.signum() };
        let name_at = if note.is_some() { centre - line } else { lone };
        let name = label.has_name.then(|| Text::new(name_at, font, Ink::Text, name_beside(self, node)));
        let note = note.map(|text| Text { at: centre + line, ..text });
        // A text narrower than its place keeps to the side that is next to the node.
        let (anchor, side) = match label.offset.x / label.width {
            0.4.. => (Anchor::Start, -0.5),
            ..-0.4 => (Anchor::End, 0.5),
            _ => (Anchor::Middle, 0.0),
        };
        let aligned = |text: Text| Text { at: text.at + Point::new(side * label.width, 0.0), anchor, ..text };
        name.into_iter().chain(note).map(|text| aligned(text).outlined().into()).collect()
    }
}

pub(super) fn note_text(at: Point, size: f64, note: Note) -> Option<Text> {
    let spans = match note {
        Note::None => return None,
        Note::Number(number) => vec![(Ink::Muted, format!("D{number}"))],
        Note::Search { number, lowpoint } => {
            vec![(Ink::Muted, format!("D{number} ")), (Ink::Violet, format!("L{lowpoint}"))]
        }
        Note::Voltages { blue, red } => {
            vec![(Ink::Blue, blue.to_string()), (Ink::Muted, " / ".to_owned()), (Ink::Red, red.to_string())]
        }
        Note::Voltage(rank) => vec![(Ink::Violet, rank.to_string())],
    };
    Some(Text { spans, ..Text::new(at, size, Ink::Text, "").bold() })
}

/// Draws a node without its name, and says which ink the name needs. Each status differs in more than colour.
pub(super) fn body(at: Point, radius: f64, weight: f64, look: NodeLook, marks: &mut Vec<Mark>) -> Ink {
    let pen = |ink, width: f64| Pen::new(ink, width * weight);
    let (fill, outline, name_ink) = match look.status {
        Status::Served(Service::Failed) => (Ink::Shade, pen(Ink::Line, 1.5), Ink::Muted),
        _ if look.is_root => (Ink::Text, pen(Ink::Text, 1.0), Ink::Card),
        Status::Plain | Status::Served(Service::Both) => (Ink::Card, pen(Ink::Text, 2.0), Ink::Text),
        Status::Unvisited => (Ink::Paper, pen(Ink::Line, 1.0), Ink::Muted),
        Status::Visited => (Ink::Grid, pen(Ink::Line, 1.8), Ink::Text),
        Status::Marked => (Ink::VioletTint, pen(Ink::Violet, 3.2), Ink::Text),
        Status::InEar(ear) => (Ink::Card, pen(Ink::Series(ear), 3.0), Ink::Text),
        Status::Served(Service::Only(Colour::Blue)) => (Ink::BlueTint, pen(Ink::Blue, 3.2), Ink::Text),
        Status::Served(Service::Only(Colour::Red)) => (Ink::RedTint, pen(Ink::Red, 2.2).dash(Dash::Dashed), Ink::Text),
        Status::Served(Service::Switched) => (Ink::VioletTint, pen(Ink::Violet, 2.0), Ink::Text),
        Status::Served(Service::Lost) => (Ink::Grid, pen(Ink::Weak, 2.0), Ink::Text),
        Status::Unreachable | Status::Served(Service::CutOff) => {
            (Ink::Grid, pen(Ink::Muted, 1.6).dash(Dash::Dotted), Ink::Muted)
        }
    };
    if look.is_root {
        marks.push(Mark::ring(at, radius + 2.0 + 1.5 * weight, Pen::new(Ink::Text, 1.0)));
    }
    marks.push(Mark::Circle { at, radius, fill: Some(fill), pen: Some(outline) });

    let (corner, size) = (at + Point::new(radius, -radius) * 0.8, (radius * 0.48).max(4.5));
    if look.is_cut {
        let corner = at - Point::new(radius, radius) * 0.78;
        marks.push(Mark::diamond(corner, size.min(radius) * 1.05, Some(Ink::Weak), Some(Pen::new(Ink::Card, 1.0))));
    }
    let stroke = Pen::new(Ink::Card, size * 0.24);
    let (across, down) = (Point::new(size * 0.55, 0.0), Point::new(0.0, size * 0.55));
    match look.status {
        Status::Served(Service::Failed) => marks.extend(failure_badge(corner, size * 1.15)),
        _ if radius < 5.0 => {}
        Status::Served(Service::Lost) => {
            marks.extend([
                Mark::disc(corner, size, Ink::Weak),
                Text::new(corner, size * 1.6, Ink::Card, "!").bold().into(),
            ]);
        }
        Status::Served(Service::CutOff) => {
            marks.extend([Mark::disc(corner, size, Ink::Muted), Mark::line(corner - across, corner + across, stroke)]);
        }
        Status::Served(Service::Switched) => {
            let zigzag = [
                corner - across + down * 0.5,
                corner - (across + down) * 0.4,
                corner + (across + down) * 0.4,
                corner + across - down * 0.5,
            ];
            marks.push(Mark::disc(corner, size, Ink::Violet));
            marks.extend(zigzag.windows(2).map(|ends| Mark::line(ends[0], ends[1], stroke)));
        }
        _ => {}
    }
    name_ink
}

pub(super) fn failure_badge(at: Point, radius: f64) -> [Mark; 2] {
    [Mark::disc(at, radius, Ink::Text), Mark::cross(at, radius * 0.4, Pen::new(Ink::Card, radius * 0.22))]
}
