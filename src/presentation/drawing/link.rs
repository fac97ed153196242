//! The marks of a link.

use super::curve::Curve;
use super::node::failure_badge;
use super::shape::{Dash, Pen, Text};
use super::styles::Base;
use super::{ColourRole, LinkStyle, ScreenLayout, Shape};
use crate::math::network::{LinkId, Point};
use crate::math::trees::Colour;

/// For the failed links of one bundle.
const MOST_BADGES: usize = 4;
/// Among more links than this, dashes cannot be made out, and would double the time to paint.
const MOST_DASHED: usize = 20_000;

impl ScreenLayout {
    /// Whether a link in sight is drawn. In a crowd, most that carry nothing are not.
    pub(super) fn draws(&self, link: LinkId, style: LinkStyle) -> bool {
        let matters = matches!(style.base, Base::None | Base::TreeEdge | Base::InEar { .. })
            || style.is_failed
            || style.is_bridge;
        matters || link.index().is_multiple_of(self.thinning())
    }

    /// With `animate`, new arcs are drawn in.
    pub fn link_shapes(&self, link: LinkId, style: LinkStyle, animate: bool) -> Vec<Shape> {
        let tracks = Colour::BOTH.map(|colour| self.in_sight(self.track(colour, link)));
        let geometry = LinkGeometry { tracks, handle: self.handle(link), radius: self.radius, weight: self.weight() };
        geometry.shapes(style, animate && self.radius >= 7.0)
    }

    /// A link's bandwidth, if it is shown. It goes with the labels, so that no other link is drawn across it.
    pub fn tag_shape(&self, link: LinkId, style: LinkStyle) -> Option<Shape> {
        let (offset, text) = self.labels.tag(link)?;
        let colour_role = if style.base == Base::TooNarrow { ColourRole::Line } else { ColourRole::Text };
        Some(Text::new(self.handle(link) + *offset, self.font() * 0.9, colour_role, text).outlined().into())
    }

    pub fn has_tag(&self, link: LinkId) -> bool {
        self.labels.tag(link).is_some()
    }

    /// Many links as one path for each pen. Hairlines are far quicker to paint than wider strokes.
    pub fn bundle_shapes(&self, links: &[LinkId], styles: &[LinkStyle]) -> Vec<Shape> {
        let mut paths: Vec<(Pen, Vec<Curve>)> = Vec::new();
        let mut failed = Vec::new();
        let has_dashes = self.links.len() <= MOST_DASHED;
        let mut add = |pen: Pen, curve: Curve| match paths.iter_mut().find(|(other, _)| *other == pen) {
            Some((_, curves)) => curves.push(self.in_sight(curve)),
            None => paths.push((pen, vec![self.in_sight(curve)])),
        };
        for &link in links.iter().filter(|&&link| self.draws(link, styles[link.index()])) {
            let style = styles[link.index()];
            if let Some(pen) = base_pen(style.base, 1.0) {
                let width = if pen.width > 2.0 { 0.9 } else { 0.3 };
                add(Pen::new(pen.colour_role, width).opacity(pen.opacity * 0.6), self.curve(link));
            }
            for (colour, arc) in Colour::BOTH.into_iter().zip(style.arcs) {
                if let Some(arc) = arc {
                    let pen = Pen { width: 0.7, ..arc_pen(colour, arc.is_dead, 1.0) };
                    add(if has_dashes { pen } else { pen.dash(Dash::Solid) }, self.track(colour, link));
                }
            }
            if style.is_bridge || style.harm > 5 {
                add(Pen::new(ColourRole::Weak, 1.0), self.curve(link));
            }
            if style.is_failed {
                failed.push(self.handle(link));
            }
        }
        // Many badges would hide the network, so they give way to small crosses.
        let crosses = failed.split_off(if failed.len() > MOST_BADGES { 0 } else { failed.len() });
        for (at, arm) in crosses.into_iter().flat_map(|at| [(at, Point::new(2.0, 2.0)), (at, Point::new(2.0, -2.0))]) {
            add(Pen::new(ColourRole::Text, 1.0), Curve::straight(at - arm, at + arm));
        }
        let badges = failed.into_iter().flat_map(|at| failure_badge(at, 6.0));
        paths.into_iter().map(|(pen, curves)| Shape::Lines(curves, pen)).chain(badges).collect()
    }
}

/// Where a link is, apart from how it looks.
pub(super) struct LinkGeometry {
    /// By colour, from centre to centre.
    pub tracks: [Curve; 2],
    pub handle: Point,
    /// Of the nodes at its ends.
    pub radius: f64,
    pub weight: f64,
}

impl LinkGeometry {
    pub fn shapes(&self, style: LinkStyle, animate: bool) -> Vec<Shape> {
        let &Self { tracks: [curve, _], handle, radius, weight } = self;
        let mut shapes = Vec::new();
        if style.harm > 0 {
            let harm = f64::from(style.harm) / 10.0;
            shapes.push(Shape::Lines(
                vec![curve],
                Pen::new(ColourRole::Weak, (7.0 + 13.0 * harm) * weight).opacity(0.1 + 0.3 * harm),
            ));
        }
        match (base_pen(style.base, weight), style.base) {
            (Some(pen), Base::InEar { forward: Some(forward), .. }) => {
                shapes.extend(self.arrow(if forward { curve } else { curve.reversed() }, radius, pen));
            }
            (Some(pen), _) => shapes.push(Shape::Lines(vec![curve], pen)),
            (None, _) => {}
        }
        let is_shared = style.arcs.iter().all(Option::is_some) && self.tracks[0] == self.tracks[1];
        for ((colour, arc), side) in Colour::BOTH.into_iter().zip(style.arcs).zip([1.0, -1.0]) {
            let Some(arc) = arc else { continue };
            let track = self.tracks[colour as usize];
            let clearance = if track == curve { radius } else { radius * 0.5 };
            let track = track.shifted(track.side() * if is_shared { side * 3.8 * weight } else { 0.0 });
            let track = if arc.forward { track } else { track.reversed() };
            let arrow = self.arrow(track, clearance, arc_pen(colour, arc.is_dead, weight));
            match arc.turn.filter(|_| animate) {
                Some(turn) => shapes.push(Shape::Growing { from: track.from, turn, shapes: arrow }),
                None => shapes.extend(arrow),
            }
        }
        if style.is_bridge {
            let (across, along) =
                (curve.side() * (3.0 + 8.0 * weight), curve.side().quarter_turn() * (1.0 + 2.2 * weight));
            let bars = [handle - along, handle + along].map(|on| Curve::straight(on - across, on + across));
            shapes.push(Shape::Lines(bars.to_vec(), Pen::new(ColourRole::Weak, 2.4 * weight)));
        }
        if let (Base::InEar { ear, is_labelled: true, .. }, true) = (style.base, weight >= 0.5) {
            let number = (ear + 1).to_string();
            shapes.push(Shape::disc(handle, 6.5 + 2.0 * number.len() as f64, ColourRole::Series(ear)));
            shapes.push(Text::new(handle, 11.5, ColourRole::Card, number).bold().into());
        }
        if style.is_failed {
            shapes.extend(failure_badge(handle, (11.0 * weight).max(6.5)));
        }
        shapes
    }

    /// A line with a head, between two nodes. Between specks there is no room for the head.
    fn arrow(&self, track: Curve, clearance: f64, pen: Pen) -> Vec<Shape> {
        if self.radius > 0.0 && self.radius < 4.0 {
            return vec![Shape::Lines(vec![track], pen)];
        }
        let whole = track.trimmed(clearance, clearance + 2.5 * self.weight);
        let length = (3.0 + 8.0 * self.weight).min(whole.from.distance(whole.to) * 0.7);
        let shaft = whole.trimmed(0.0, length * 0.8);
        let heading = whole.heading();
        let (neck, wing) = (whole.to - heading * length, heading.quarter_turn() * (length * 0.44));
        let head = Shape::Polygon {
            corners: vec![whole.to, neck + wing, neck - wing],
            fill: Some(pen.colour_role),
            opacity: pen.opacity,
            pen: None,
        };
        vec![Shape::Lines(vec![shaft], pen), head]
    }
}

fn base_pen(base: Base, weight: f64) -> Option<Pen> {
    let grey = |width: f64| Pen::new(ColourRole::Line, (width * weight).max(0.7));
    Some(match base {
        Base::None => return None,
        Base::Plain => grey(2.0),
        Base::Unseen => Pen::new(ColourRole::Line, weight.max(0.95)),
        Base::Unused => grey(1.0),
        Base::TreeEdge => grey(3.2),
        Base::BackEdge => grey(1.6).dash(Dash::Dotted).opacity(if weight < 0.45 { 0.4 } else { 1.0 }),
        Base::TooNarrow => grey(1.0).opacity(0.22),
        Base::InEar { ear, .. } => Pen::new(ColourRole::Series(ear), 3.6 * weight),
    })
}

fn arc_pen(colour: Colour, is_dead: bool, weight: f64) -> Pen {
    let dash = if colour == Colour::Red { Dash::Dashed } else { Dash::Solid };
    Pen::new(ColourRole::of(colour), 2.6 * weight).dash(dash).opacity(if is_dead { 0.2 } else { 1.0 })
}
