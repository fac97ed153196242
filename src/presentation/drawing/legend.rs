//! The legend: a key for each kind of thing that a picture shows, and no other.

use super::curve::Curve;
use super::link::Shape;
use super::looks::{ArcLook, Base};
use super::node::{body, note_text};
use super::{LinkLook, Mark, NodeLook, Note, Picture, Status};
use crate::math::failure::Service;
use crate::math::network::Point;
use crate::math::trees::Colour;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Sample {
    Link(LinkLook),
    Node(NodeLook),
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
    pub fn marks(self, corner: Point) -> Vec<Mark> {
        let centre = corner + Point::new(self.width(), Self::HEIGHT) * 0.5;
        let mut marks = Vec::new();
        match self.sample {
            Sample::Link(look) => {
                let curve = Curve::straight(centre - Point::new(13.0, 0.0), centre + Point::new(13.0, 0.0));
                marks = Shape { tracks: [curve; 2], handle: centre, radius: 0.0, weight: 0.7 }.marks(look, false);
            }
            Sample::Node(look) => _ = body(centre, 6.5, 0.65, look, &mut marks),
            Sample::Note(note) => marks.extend(note_text(centre, 12.0, note).map(Mark::from)),
        }
        marks
    }
}

impl Picture {
    /// `has_notes` says whether there is room on the screen for the numbers beside nodes.
    pub fn legend(&self, has_notes: bool) -> Vec<Key> {
        let mut keys = Vec::new();
        // Most links of a large network look like the one before.
        let links: Vec<LinkLook> = self.links.chunk_by(|a, b| a == b).map(|alike| alike[0]).collect();
        let mut link = |label, sample: LinkLook, is_like: &dyn Fn(&LinkLook) -> bool| {
            keys.extend(links.iter().any(is_like).then_some(Key { label, sample: Sample::Link(sample) }));
        };
        let plain = LinkLook::default();
        let arc = |colour: Colour, is_dead| {
            let mut arcs = [None; 2];
            arcs[colour as usize] = Some(ArcLook { forward: true, is_dead, turn: None });
            LinkLook { arcs, base: Base::None, ..plain }
        };
        link("blue tree", arc(Colour::Blue, false), &|look| look.arcs[0].is_some());
        link("red tree", arc(Colour::Red, false), &|look| look.arcs[1].is_some());
        link("carries nothing", arc(Colour::Blue, true), &|look| look.arcs.iter().flatten().any(|arc| arc.is_dead));
        let ear = LinkLook { base: Base::InEar { ear: 0, forward: None, is_labelled: true }, ..plain };
        link("ear", ear, &|look| matches!(look.base, Base::InEar { .. }));
        let bases = [
            ("tree edge", Base::TreeEdge),
            ("back edge", Base::BackEdge),
            ("not used", Base::Unused),
            ("too narrow", Base::TooNarrow),
        ];
        for (label, base) in bases {
            link(label, LinkLook { base, ..plain }, &|look| look.base == base);
        }
        link("bridge", LinkLook { is_bridge: true, ..plain }, &|look| look.is_bridge);
        link("harm", LinkLook { harm: 7, ..plain }, &|look| look.harm > 0);
        link("failed link", LinkLook { is_failed: true, ..plain }, &|look| look.is_failed);

        let mut node = |label, sample: NodeLook, is_like: &dyn Fn(&NodeLook) -> bool| {
            keys.extend(self.nodes.iter().any(is_like).then_some(Key { label, sample: Sample::Node(sample) }));
        };
        let plain = NodeLook::default();
        node("root", NodeLook { is_root: true, ..plain }, &|look| look.is_root);
        node("cut node", NodeLook { is_cut: true, ..plain }, &|look| look.is_cut);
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
            node(label, NodeLook { status, ..plain }, &|look| look.status == status);
        }

        for (label, note) in [
            ("search number", Note::Number(4)),
            ("search number, lowpoint", Note::Search { number: 4, lowpoint: 1 }),
            ("voltages", Note::Voltages { blue: 5, red: 2 }),
            ("voltage", Note::Voltage(3)),
        ] {
            let is_shown =
                self.nodes.iter().any(|look| std::mem::discriminant(&look.note) == std::mem::discriminant(&note));
            keys.extend((has_notes && is_shown).then_some(Key { label, sample: Sample::Note(note) }));
        }
        keys
    }
}
