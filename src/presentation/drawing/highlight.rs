//! Highlights that lie under the network: what is happening now, and what the user points at or picks.

use super::curve::Curve;
use super::node::note_text;
use super::shape::{Dash, Pen, Text};
use super::{ColourRole, Note, Notes, Paint, Scene, ScreenLayout, Shape, Target, View};
use crate::math::network::{LinkId, NodeId, Point, Rect};
use crate::math::trace::{Event, Flaw};
use crate::math::trees::Colour;
use crate::presentation::text::name_beside;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Highlight {
    Now(Target),
    Picked(Target),
    /// Like `Picked`, but lighter, and a node shows its whole label.
    Pointed(Target),
    Weak(Target),
    Route(Colour, LinkId),
    /// A link that is not there yet.
    Proposed([NodeId; 2]),
    /// From a node to a point of the layout.
    Band(NodeId, Point),
    /// In the layout's units.
    Marquee(Rect),
}

impl Highlight {
    pub fn flaw(flaw: Flaw) -> Self {
        Self::Weak(match flaw {
            Flaw::Bridge(link) => Target::Link(link),
            Flaw::CutNode(node) | Flaw::Unreachable(node) => Target::Node(node),
        })
    }
}

impl Scene {
    /// What the step is about.
    pub fn now(&self) -> Vec<Highlight> {
        let Some((run, state)) = self.moment() else { return Vec::new() };
        let (node, link) = (|node| Highlight::Now(Target::Node(node)), |link| Highlight::Now(Target::Link(link)));
        match state.event {
            Event::Start | Event::Searched | Event::Narrow { .. } | Event::Done => Vec::new(),
            Event::Visit { node: at, via, .. } => via.map(link).into_iter().chain([node(at)]).collect(),
            Event::Inherit { node: at, .. } => state
                .lowpoint_path(&run.network, at)
                .into_iter()
                .map(|(over, _)| link(over))
                .chain([node(at)])
                .collect(),
            Event::BackEdge { node: at, link: over, .. }
            | Event::Bridge { node: at, link: over }
            | Event::Follow { node: at, link: over }
            | Event::Mark { node: at, link: over }
            | Event::NotMaximal { node: at, link: over, .. } => vec![link(over), node(at)],
            Event::Descend { node: at, .. } => state.descent.iter().copied().map(link).chain([node(at)]).collect(),
            Event::Part { entry: at, .. }
            | Event::Turn { node: at }
            | Event::Dequeue { node: at }
            | Event::Pop { node: at } => vec![node(at)],
            Event::Enqueue { .. } | Event::Push { .. } => {
                let moved = run.trace.events_of(state.step).iter().filter_map(|event| match *event {
                    Event::Enqueue { node } | Event::Push { node } => Some(node),
                    _ => None,
                });
                moved.map(node).collect()
            }
            Event::Chain | Event::LinkEar { .. } => {
                let ear = run.decomposition.ear(state.all_ears - 1);
                ear.links.iter().copied().map(link).chain(ear.inner().iter().copied().map(node)).collect()
            }
            Event::BridgesRead => run.trees.bridges().iter().copied().map(link).collect(),
            Event::CutNodesRead => run.trees.cut_nodes().iter().copied().map(node).collect(),
            Event::Guess { flaw, .. } => flaw.map(Highlight::flaw).into_iter().collect(),
            Event::Found { ear, .. } | Event::Join { ear } => {
                let ear = run.trees.ear(ear as usize);
                ear.links.iter().copied().map(link).chain(ear.inner().iter().copied().map(node)).collect()
            }
        }
    }

    /// What pointing at something lights: a node's routes, or the path that gives its lowpoint.
    pub fn lit_by(&self, target: Target) -> Vec<Highlight> {
        if !self.spec.holds(target) {
            return Vec::new();
        }
        let mut highlights = vec![Highlight::Pointed(target)];
        let pointed = |link| Highlight::Pointed(Target::Link(link));
        match (target, self.moment().filter(|_| self.spec.paint != Paint::Bare)) {
            (Target::Ear(ear), _) => {
                highlights.extend(self.spec.ear_links(ear).into_iter().flatten().copied().map(pointed))
            }
            (Target::Node(node), Some((run, state))) if self.view() == View::SearchTree || !state.has(node) => {
                let path =
                    state.lowpoint_path(&run.network, node).into_iter().filter(|_| self.spec.notes == Notes::All);
                highlights.extend(path.map(|(link, _)| pointed(link)));
            }
            (Target::Node(node), Some(_)) => {
                highlights.extend(self.routes(node).into_iter().map(|(colour, _, link)| Highlight::Route(colour, link)))
            }
            _ => {}
        }
        highlights
    }
}

impl ScreenLayout {
    /// The marks that go under the network, and those that go over it.
    pub fn highlight_shapes(&self, scene: &Scene, highlights: &[Highlight]) -> (Vec<Shape>, Vec<Shape>) {
        let (mut under, mut over) = (Vec::new(), Vec::new());
        // Nothing shows from under a crowd of specks, so there the marks are narrow and strong, and go on top.
        let is_crowded = self.radius < 5.0;
        let band = if is_crowded { 3.0 } else { (self.radius * 1.3).max(7.0) };
        for highlight in scene.annotated_highlights().iter().chain(highlights) {
            let (target, colour_role, opacity) = match *highlight {
                Highlight::Now(target @ Target::Link(_)) if !is_crowded => (target, ColourRole::NowTint, 1.0),
                Highlight::Now(target) => (target, ColourRole::Now, 1.0),
                Highlight::Picked(target @ Target::Link(_)) => (target, ColourRole::Picked, 0.35),
                Highlight::Picked(target) => (target, ColourRole::Picked, 0.8),
                Highlight::Pointed(target) => (target, ColourRole::Picked, 0.22),
                Highlight::Weak(target) => (target, ColourRole::Weak, 0.35),
                Highlight::Route(colour, link) => {
                    // Blue is the wider, so both show on a bridge.
                    let width = if colour == Colour::Blue { band } else { band * 0.75 };
                    let colour_role = if is_crowded { ColourRole::of(colour) } else { ColourRole::tint_of(colour) };
                    add_line(&mut under, self.track(colour, link), Pen::new(colour_role, width));
                    continue;
                }
                _ => {
                    over.extend(self.sketch(highlight));
                    continue;
                }
            };
            let opacity = if is_crowded { 1.0 } else { opacity };
            match target {
                Target::Link(link) if link.index() < self.network.link_count() => {
                    add_line(&mut under, self.curve(link), Pen::new(colour_role, band).opacity(opacity));
                }
                Target::Node(node) if node.index() < self.points.len() => {
                    let pen = Pen::new(colour_role, if is_crowded { band } else { 9.0 }).opacity(opacity);
                    under.push(Shape::ring(self.points[node.index()], self.radius + 1.5, pen));
                    over.extend(
                        self.whole_label(node, scene.nodes[node.index()].note)
                            .filter(|_| matches!(highlight, Highlight::Pointed(_))),
                    );
                }
                _ => {}
            }
        }
        if is_crowded {
            over.splice(..0, under.drain(..));
        }
        over.splice(..0, self.passing_notes(scene, highlights));
        (under, over)
    }

    /// The numbers that there is no room to show always, of the nodes that are pointed at or that the step is about.
    fn passing_notes(&self, scene: &Scene, highlights: &[Highlight]) -> Vec<Shape> {
        let mut nodes = Vec::new();
        for highlight in highlights {
            match *highlight {
                Highlight::Now(target) | Highlight::Pointed(target) if !scene.spec.holds(target) => {}
                Highlight::Now(Target::Node(node)) | Highlight::Pointed(Target::Node(node)) => nodes.push(node),
                Highlight::Now(Target::Link(link)) => nodes.extend(self.network.ends(link)),
                _ => {}
            }
        }
        nodes.sort_unstable();
        nodes.dedup();
        nodes.into_iter().filter_map(|node| self.note_shape(node, scene.nodes[node.index()].note, false)).collect()
    }

    fn sketch(&self, highlight: &Highlight) -> Option<Shape> {
        let pen = Pen::new(ColourRole::Picked, 3.0);
        let place = |node| self.place_of(Target::Node(node));
        let line = |from, to, end| {
            Shape::Lines(vec![Curve::straight(from, to).trimmed(self.radius, end)], pen.dash(Dash::Dotted))
        };
        match *highlight {
            Highlight::Proposed([a, b]) => {
                // Bowed, so that it shows beside any link that joins the same two.
                let curve = Curve::bowed(place(a)?, place(b)?, self.radius);
                Some(Shape::Lines(
                    vec![curve.trimmed(self.radius, self.radius)],
                    Pen { width: 4.0, ..pen }.dash(Dash::Dotted),
                ))
            }
            Highlight::Band(from, to) => Some(line(place(from)?, self.camera.to_screen(to), 0.0)),
            Highlight::Marquee(area) => Some(Shape::rectangle(
                self.camera.to_screen(area.min),
                self.camera.to_screen(area.max),
                ColourRole::Picked,
                0.15,
            )),
            _ => None,
        }
    }

    /// Whatever of a node's name and numbers its label has had to leave out.
    fn whole_label(&self, node: NodeId, note: Note) -> Option<Shape> {
        let name = self.network.name(node);
        let is_named = self.inside_size.is_some() || self.labels.name(node).is_some() && name_beside(name) == name;
        let above = self.points[node.index()] - Point::new(0.0, self.radius + 14.0);
        let note = note_text(above, 14.0, note).filter(|_| self.labels.note(node).is_none());
        let name = (!is_named).then(|| (ColourRole::Text, format!("{name} ")));
        let spans: Vec<_> = name.into_iter().chain(note.into_iter().flat_map(|note| note.spans)).collect();
        (!spans.is_empty())
            .then(|| Text { spans, ..Text::new(above, 14.0, ColourRole::Text, "").bold().outlined() }.into())
    }
}

/// Joins a line to the last mark if it has the same pen, so that a long route is one path.
fn add_line(shapes: &mut Vec<Shape>, curve: Curve, pen: Pen) {
    match shapes.last_mut() {
        Some(Shape::Lines(curves, last)) if *last == pen => curves.push(curve),
        _ => shapes.push(Shape::Lines(vec![curve], pen)),
    }
}
