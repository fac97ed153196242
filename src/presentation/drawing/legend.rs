//! The legend: a key for each kind of thing that a picture shows, and no other.

use super::curve::Curve;
use super::link::LinkGeometry;
use super::node::{body, note_text};
use super::styles::{ArcStyle, Base};
use super::{LinkStyle, NodeStyle, Note, Scene, Shape, Status};
use crate::math::failure::Service;
use crate::math::network::Point;
use crate::math::trees::Colour;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Sample {
    Link(LinkStyle),
    Node(NodeStyle),
    Note(Note),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Key {
    pub label: &'static str,
    sample: Sample,
}

impl Key {
    pub const HEIGHT: f64 = 22.0;

    pub fn width(self) -> f64 {
        match self.sample {
            Sample::Link(_) => 28.0,
            Sample::Node(_) | Sample::Note(Note::Voltage(_) | Note::Number(_)) => 22.0,
            Sample::Note(_) => 40.0,
        }
    }

    /// The sample, in a box with this top left corner.
    pub fn shapes(self, corner: Point) -> Vec<Shape> {
        let centre = corner + Point::new(self.width(), Self::HEIGHT) * 0.5;
        let mut shapes = Vec::new();
        match self.sample {
            Sample::Link(style) => {
                let curve = Curve::straight(centre - Point::new(13.0, 0.0), centre + Point::new(13.0, 0.0));
                shapes =
                    LinkGeometry { tracks: [curve; 2], handle: centre, radius: 0.0, weight: 0.7 }.shapes(style, false);
            }
            Sample::Node(style) => _ = body(centre, 6.5, 0.65, style, &mut shapes),
            Sample::Note(note) => shapes.extend(note_text(centre, 12.0, note).map(Shape::from)),
        }
        shapes
    }
}

impl Scene {
    /// `has_notes` says whether there is room on the screen for the numbers beside nodes.
    pub fn legend(&self, has_notes: bool) -> Vec<Key> {
        let mut keys = Vec::new();
        // Most links of a large network look like the one before.
        let links: Vec<LinkStyle> = self.links.chunk_by(|a, b| a == b).map(|alike| alike[0]).collect();
        let mut link = |label, sample: LinkStyle, is_like: &dyn Fn(&LinkStyle) -> bool| {
            keys.extend(links.iter().any(is_like).then_some(Key { label, sample: Sample::Link(sample) }));
        };
        let plain = LinkStyle::default();
        let arc = |colour: Colour, is_dead| {
            let mut arcs = [None; 2];
            arcs[colour as usize] = Some(ArcStyle { forward: true, is_dead, turn: None });
            LinkStyle { arcs, base: Base::None, ..plain }
        };
        link("blue tree", arc(Colour::Blue, false), &|style| style.arcs[0].is_some());
        link("red tree", arc(Colour::Red, false), &|style| style.arcs[1].is_some());
        link("carries nothing", arc(Colour::Blue, true), &|style| style.arcs.iter().flatten().any(|arc| arc.is_dead));
        let ear = LinkStyle { base: Base::InEar { ear: 0, forward: None, is_labelled: true }, ..plain };
        link("ear", ear, &|style| matches!(style.base, Base::InEar { .. }));
        let bases = [
            ("tree edge", Base::TreeEdge),
            ("back edge", Base::BackEdge),
            ("not used", Base::Unused),
            ("too narrow", Base::TooNarrow),
        ];
        for (label, base) in bases {
            link(label, LinkStyle { base, ..plain }, &|style| style.base == base);
        }
        link("bridge", LinkStyle { is_bridge: true, ..plain }, &|style| style.is_bridge);
        link("harm", LinkStyle { harm: 7, ..plain }, &|style| style.harm > 0);
        link("failed link", LinkStyle { is_failed: true, ..plain }, &|style| style.is_failed);

        let mut node = |label, sample: NodeStyle, is_like: &dyn Fn(&NodeStyle) -> bool| {
            keys.extend(self.nodes.iter().any(is_like).then_some(Key { label, sample: Sample::Node(sample) }));
        };
        let plain = NodeStyle::default();
        node("root", NodeStyle { is_root: true, ..plain }, &|style| style.is_root);
        node("cut node", NodeStyle { is_cut: true, ..plain }, &|style| style.is_cut);
        let is_by_hand = self.moment().is_some_and(|(run, _)| run.algorithm.is_none());
        for (label, status) in [
            (if is_by_hand { "not on the trees yet" } else { "visited" }, Status::Visited),
            ("marked", Status::Marked),
            ("out of reach", Status::Unreachable),
            ("blue only", Status::Served(Service::Only(Colour::Blue))),
            ("red only", Status::Served(Service::Only(Colour::Red))),
            ("switched", Status::Served(Service::Switched)),
            ("lost", Status::Served(Service::Lost)),
            ("cut off", Status::Served(Service::CutOff)),
            ("failed node", Status::Served(Service::Failed)),
        ] {
            node(label, NodeStyle { status, ..plain }, &|style| style.status == status);
        }

        for (label, note) in [
            ("search number", Note::Number(4)),
            ("search number, lowpoint", Note::Search { number: 4, lowpoint: 1 }),
            ("voltages", Note::Voltages { blue: 5, red: 2 }),
            ("voltage", Note::Voltage(3)),
        ] {
            let is_shown =
                self.nodes.iter().any(|style| std::mem::discriminant(&style.note) == std::mem::discriminant(&note));
            keys.extend((has_notes && is_shown).then_some(Key { label, sample: Sample::Note(note) }));
        }
        keys
    }
}
