//! The legend: a key for each kind of thing that a picture shows, and no other.

use super::annotations::Explained;
use super::curve::Curve;
use super::link::LinkGeometry;
use super::node::{body, note_text};
use super::roles::Arrow;
use super::shape::Pen;
use super::styles::{ArcStyle, Base};
use super::{ColourRole, LinkStyle, NodeStyle, Note, Role, Scene, ScreenLayout, Shape, Status};
use crate::math::failure::Service;
use crate::math::network::Point;
use crate::math::trees::Colour;

const FIRST_EAR: Base = Base::InEar { ear: 0, is_labelled: false, forward: None };

/// Which small texts a screen has room for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Detail {
    /// The numbers beside nodes.
    pub notes: bool,
    pub ear_numbers: bool,
    pub badges: bool,
}

impl Detail {
    pub const FULL: Self = Self { notes: true, ear_numbers: true, badges: true };

    pub fn of(screen: &ScreenLayout) -> Self {
        Self { notes: screen.has_notes(), ear_numbers: screen.has_notes(), badges: screen.labels.has_badges() }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Sample {
    Link(LinkStyle),
    Node(NodeStyle),
    Note(Note),
    Ear,
    Badge,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Key {
    pub label: &'static str,
    sample: Sample,
    /// The band or ring under the sample.
    glow: Option<(ColourRole, f64)>,
}

impl Key {
    pub const HEIGHT: f64 = 22.0;

    fn new(label: &'static str, sample: Sample) -> Self {
        Self { label, sample, glow: None }
    }

    pub fn width(self) -> f64 {
        match self.sample {
            Sample::Link(_) => 28.0,
            Sample::Ear => 34.0,
            Sample::Node(_) | Sample::Badge | Sample::Note(Note::Voltage(_) | Note::Number(_)) => 22.0,
            Sample::Note(_) => 40.0,
        }
    }

    /// Whether this key of the annotations says what a standard key says.
    fn replaces(&self, standard: &Self) -> bool {
        let is_removal = |sample| matches!(sample, Sample::Link(LinkStyle { is_failed: true, .. }));
        self.label == standard.label
            || self.glow.is_none() && self.sample == standard.sample
            || is_removal(self.sample) && is_removal(standard.sample)
    }

    /// The sample, in a box with this top left corner.
    pub fn shapes(self, corner: Point) -> Vec<Shape> {
        let centre = corner + Point::new(self.width(), Self::HEIGHT) * 0.5;
        let reach = Point::new(self.width() / 2.0 - 1.0, 0.0);
        let curve = Curve::straight(centre - reach, centre + reach);
        let glow = |width| self.glow.map(|(colour_role, opacity)| Pen::new(colour_role, width).opacity(opacity));
        let mut shapes = Vec::new();
        match self.sample {
            Sample::Link(style) => {
                shapes.extend(glow(11.0).map(|pen| Shape::Lines(vec![curve.trimmed(5.0, 5.0)], pen)));
                let geometry = LinkGeometry { tracks: [curve; 2], handle: centre, radius: 0.0, weight: 0.7 };
                shapes.extend(geometry.shapes(style, false));
            }
            Sample::Node(style) => {
                shapes.extend(glow(5.0).map(|pen| Shape::ring(centre, 8.0, pen)));
                body(centre, 6.5, 0.65, style, &mut shapes);
            }
            Sample::Ear => {
                shapes.push(Shape::Lines(vec![curve], Pen::new(ColourRole::Series(0), 2.6)));
                shapes.extend(Shape::plate(centre, 12.0, ColourRole::Series(0), "1".to_owned()));
            }
            Sample::Badge => shapes.extend(Shape::plate(centre, 12.0, ColourRole::Violet, "1".to_owned())),
            Sample::Note(note) => shapes.extend(note_text(centre, 12.0, note).map(Shape::from)),
        }
        shapes
    }
}

impl Scene {
    /// The keys for what a screen with this much `detail` shows.
    pub fn legend(&self, detail: Detail) -> Vec<Key> {
        let mut keys = Vec::new();
        // Most links of a large network look like the one before.
        let links: Vec<LinkStyle> = self.links.chunk_by(|a, b| a == b).map(|alike| alike[0]).collect();
        let mut link = |label, sample: LinkStyle, is_like: &dyn Fn(&LinkStyle) -> bool| {
            keys.extend(links.iter().any(is_like).then_some(Key::new(label, Sample::Link(sample))));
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
            keys.extend(self.nodes.iter().any(is_like).then_some(Key::new(label, Sample::Node(sample))));
        };
        let plain = NodeStyle::default();
        node("root", NodeStyle { is_root: true, ..plain }, &|style| style.is_root);
        node("cut node", NodeStyle { is_cut: true, ..plain }, &|style| style.is_cut);
        let is_by_hand = self.moment().is_some_and(|(run, _)| run.algorithm.is_none());
        for (label, status) in [
            (if is_by_hand { "not built yet" } else { "visited" }, Status::Visited),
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
            keys.extend((detail.notes && is_shown).then_some(Key::new(label, Sample::Note(note))));
        }
        if links.iter().any(|style| matches!(style.base, Base::InEar { .. })) {
            let (label, sample) = match detail.ear_numbers {
                true => ("ear, with its number", Sample::Ear),
                false => ("a colour for each ear", Sample::Link(LinkStyle { base: FIRST_EAR, ..LinkStyle::default() })),
            };
            keys.insert(0, Key::new(label, sample));
        }
        let annotated = self.annotated_keys();
        keys.retain(|key| annotated.iter().all(|other| !other.replaces(key)));
        keys.extend(annotated.into_iter().filter(|key| detail.badges || key.sample != Sample::Badge));
        keys
    }

    fn annotated_keys(&self) -> Vec<Key> {
        let annotations = &self.spec.annotations;
        let glow = |role| match role {
            Role::Now => Some((ColourRole::Now, 0.45)),
            Role::Picked => Some((ColourRole::Picked, 0.45)),
            Role::Wrong => Some((ColourRole::Weak, 0.35)),
            _ => None,
        };
        let key = |&(explained, label): &(Explained, &'static str)| match explained {
            Explained::Links(role) => {
                let has_arrow = annotations.links.iter().any(|marked| marked.role == role && marked.tail.is_some());
                let mut style = LinkStyle::default();
                role.apply_to_link(&mut style, if has_arrow { Arrow::Forward } else { Arrow::Without });
                Key { label, sample: Sample::Link(style), glow: glow(role) }
            }
            Explained::Nodes(role) => {
                let mut style = NodeStyle::default();
                role.apply_to_node(&mut style);
                Key { label, sample: Sample::Node(style), glow: glow(role) }
            }
            Explained::Badges => Key::new(label, Sample::Badge),
        };
        annotations.legend.iter().filter(|line| !annotations.explained_by(line.0).is_empty()).map(key).collect()
    }
}
