//! Highlights that lie under the network: what is happening now, and what the user points at or picks.

use super::curve::Curve;
use super::labels::{inside_size, name_beside};
use super::mark::{Dash, Pen, Text};
use super::node::note_text;
use super::{Frame, Ink, Mark, Note, Notes, Paint, Picture, Target, View};
use crate::math::network::{LinkId, NodeId, Point, Rect};
use crate::math::trace::{Event, Flaw};
use crate::math::trees::Colour;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Halo {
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

impl Halo {
    pub fn flaw(flaw: Flaw) -> Self {
        Self::Weak(match flaw {
            Flaw::Bridge(link) => Target::Link(link),
            Flaw::CutNode(node) | Flaw::Unreachable(node) => Target::Node(node),
        })
    }
}

impl Picture {
    /// What the step is about.
    pub fn now(&self) -> Vec<Halo> {
        let Some((run, state)) = self.moment() else { return Vec::new() };
        let (node, link) = (|node| Halo::Now(Target::Node(node)), |link| Halo::Now(Target::Link(link)));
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
            | Event::Mark { node: at, link: over }
            | Event::NotMaximal { node: at, link: over, .. } => vec![link(over), node(at)],
            Event::Descend { node: at, .. } => state.descent.iter().copied().map(link).chain([node(at)]).collect(),
            Event::Part { entry: at, .. } | Event::Dequeue { node: at } | Event::Pop { node: at } => vec![node(at)],
            Event::Enqueue { .. } | Event::Push { .. } => {
                let moved = run.trace.events_of(state.step).iter().filter_map(|event| match *event {
                    Event::Enqueue { node } | Event::Push { node } => Some(node),
                    _ => None,
                });
                moved.map(node).collect()
            }
            Event::Guess { flaw, .. } => flaw.map(Halo::flaw).into_iter().collect(),
            Event::Found { ear, .. } | Event::Join { ear } => {
                let ear = run.trees.ear(ear as usize);
                ear.links.iter().copied().map(link).chain(ear.inner().iter().copied().map(node)).collect()
            }
        }
    }

    /// What pointing at something lights: a node's routes, or the path that gives its lowpoint.
    pub fn lit_by(&self, target: Target) -> Vec<Halo> {
        if !self.exhibit.holds(target) {
            return Vec::new();
        }
        let mut halos = vec![Halo::Pointed(target)];
        let pointed = |link| Halo::Pointed(Target::Link(link));
        match (target, self.moment().filter(|_| self.exhibit.paint != Paint::Bare)) {
            (Target::Ear(ear), Some((run, _))) => halos.extend(run.trees.ear(ear).links.iter().copied().map(pointed)),
            (Target::Node(node), Some((run, state))) if self.view() == View::SearchTree || !state.has(node) => {
                let path =
                    state.lowpoint_path(&run.network, node).into_iter().filter(|_| self.exhibit.notes == Notes::All);
                halos.extend(path.map(|(link, _)| pointed(link)));
            }
            (Target::Node(node), Some(_)) => {
                halos.extend(self.routes(node).into_iter().map(|(colour, _, link)| Halo::Route(colour, link)))
            }
            _ => {}
        }
        halos
    }
}

impl Frame {
    /// The marks that go under the network, and those that go over it.
    pub fn halo_marks(&self, picture: &Picture, halos: &[Halo]) -> (Vec<Mark>, Vec<Mark>) {
        let (mut under, mut over) = (Vec::new(), Vec::new());
        // Nothing shows from under a crowd of specks, so there the marks are narrow and strong, and go on top.
        let is_crowded = self.radius < 5.0;
        let band = if is_crowded { 3.0 } else { (self.radius * 1.3).max(7.0) };
        for halo in halos {
            let (target, ink, opacity) = match *halo {
                Halo::Now(target @ Target::Link(_)) if !is_crowded => (target, Ink::NowTint, 1.0),
                Halo::Now(target) => (target, Ink::Now, 1.0),
                Halo::Picked(target @ Target::Link(_)) => (target, Ink::Picked, 0.35),
                Halo::Picked(target) => (target, Ink::Picked, 0.8),
                Halo::Pointed(target) => (target, Ink::Picked, 0.22),
                Halo::Weak(target) => (target, Ink::Weak, 0.35),
                Halo::Route(colour, link) => {
                    // Blue is the wider, so both show on a bridge.
                    let width = if colour == Colour::Blue { band } else { band * 0.75 };
                    let ink = if is_crowded { Ink::of(colour) } else { Ink::tint_of(colour) };
                    add_line(&mut under, self.track(colour, link), Pen::new(ink, width));
                    continue;
                }
                _ => {
                    over.extend(self.sketch(halo));
                    continue;
                }
            };
            let opacity = if is_crowded { 1.0 } else { opacity };
            match target {
                Target::Link(link) if link.index() < self.network.link_count() => {
                    add_line(&mut under, self.curve(link), Pen::new(ink, band).opacity(opacity));
                }
                Target::Node(node) if node.index() < self.points.len() => {
                    let pen = Pen::new(ink, if is_crowded { band } else { 9.0 }).opacity(opacity);
                    under.push(Mark::ring(self.points[node.index()], self.radius + 1.5, pen));
                    over.extend(
                        self.whole_label(node, picture.nodes[node.index()].note)
                            .filter(|_| matches!(halo, Halo::Pointed(_))),
                    );
                }
                _ => {}
            }
        }
        if is_crowded {
            over.splice(..0, under.drain(..));
        }
        (under, over)
    }

    fn sketch(&self, halo: &Halo) -> Option<Mark> {
        let pen = Pen::new(Ink::Picked, 3.0);
        let place = |node| self.place_of(Target::Node(node));
        let line = |from, to, end| {
            Mark::Lines(vec![Curve::straight(from, to).trimmed(self.radius, end)], pen.dash(Dash::Dotted))
        };
        match *halo {
            Halo::Proposed([a, b]) => {
                // Bowed, so that it shows beside any link that joins the same two.
                let curve = Curve::bowed(place(a)?, place(b)?, self.radius);
                Some(Mark::Lines(
                    vec![curve.trimmed(self.radius, self.radius)],
                    Pen { width: 4.0, ..pen }.dash(Dash::Dotted),
                ))
            }
            Halo::Band(from, to) => Some(line(place(from)?, self.camera.to_screen(to), 0.0)),
            Halo::Marquee(area) => Some(Mark::rectangle(
                self.camera.to_screen(area.min),
                self.camera.to_screen(area.max),
                Ink::Picked,
                0.15,
            )),
            _ => None,
        }
    }

    /// Whatever of a node's name and numbers its label has had to leave out.
    fn whole_label(&self, node: NodeId, note: Note) -> Option<Mark> {
        let (name, label) = (self.network.name(node), self.labels.of(node));
        let is_named = inside_size(self, node).is_some() || label.is_some() && name_beside(self, node) == name;
        let above = self.points[node.index()] - Point::new(0.0, self.radius + 14.0);
        let note = note_text(above, 14.0, note).filter(|_| !label.is_some_and(|label| label.has_note));
        let name = (!is_named).then(|| (Ink::Text, format!("{name} ")));
        let spans: Vec<_> = name.into_iter().chain(note.into_iter().flat_map(|note| note.spans)).collect();
        (!spans.is_empty()).then(|| Text { spans, ..Text::new(above, 14.0, Ink::Text, "").bold().outlined() }.into())
    }
}

/// Joins a line to the last mark if it has the same pen, so that a long route is one path.
fn add_line(marks: &mut Vec<Mark>, curve: Curve, pen: Pen) {
    match marks.last_mut() {
        Some(Mark::Lines(curves, last)) if *last == pen => curves.push(curve),
        _ => marks.push(Mark::Lines(vec![curve], pen)),
    }
}
