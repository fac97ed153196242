//! The marks of a link.

use super::curve::Curve;
use super::node::failure_badge;
use super::roles::{Arrow, Line, LinkMarks};
use super::shape::{Dash, Pen, Text};
use super::styles::Base;
use super::{ColourRole, LinkStyle, Scene, ScreenLayout, Shape};
use crate::math::network::{LinkId, Point};
use crate::math::trees::Colour;

/// The opacity of what is beside the point.
const DIMMED: f64 = 0.25;
/// For the failed links of one bundle.
const MOST_BADGES: usize = 4;
/// Among more links than this, dashes cannot be made out, and would double the time to paint.
const MOST_DASHED: usize = 20_000;

impl ScreenLayout {
    /// Whether a link in sight is drawn. In a crowd, most that carry nothing are not.
    pub(super) fn draws(&self, link: LinkId, style: LinkStyle) -> bool {
        let matters = matches!(style.base, Base::None | Base::TreeEdge | Base::InEar { .. })
            || style.is_failed
            || style.is_bridge
            || style.marks != LinkMarks { is_dimmed: style.marks.is_dimmed, ..LinkMarks::default() };
        matters || link.index().is_multiple_of(self.thinning())
    }

    /// With `animate`, new arcs are drawn in.
    pub fn link_shapes(&self, link: LinkId, style: LinkStyle, animate: bool) -> Vec<Shape> {
        let tracks = Colour::BOTH.map(|colour| self.in_sight(self.track(colour, link)));
        let geometry = LinkGeometry { tracks, handle: self.handle(link), radius: self.radius, weight: self.weight() };
        geometry.shapes(style, animate && self.radius >= 7.0)
    }

    /// A link's ear number and bandwidth, if shown. They go with the labels, so that no other link is drawn across them.
    pub fn tag_shapes(&self, scene: &Scene, link: LinkId) -> Vec<Shape> {
        let style = scene.links[link.index()];
        let mut shapes = Vec::new();
        if let Some(ear) = self.numbered_ear(style) {
            let number = ear + u32::from(!scene.spec.annotations.counts_from_zero);
            let fill = if style.marks.is_dimmed { ColourRole::Line } else { ColourRole::Series(ear) };
            shapes.extend(Shape::plate(self.handle(link), self.lettering.least(), fill, self.ear_text(number)));
        }
        if let Some((offset, text)) = self.labels.tag(link) {
            let colour_role = if style.base == Base::TooNarrow { ColourRole::Line } else { ColourRole::Text };
            shapes.push(Text::new(self.handle(link) + *offset, self.small_font(), colour_role, text).outlined().into());
        }
        shapes
    }

    pub fn has_tag(&self, link: LinkId, style: LinkStyle) -> bool {
        self.labels.tag(link).is_some() || self.numbered_ear(style).is_some()
    }

    /// The ear whose number is on this link.
    fn numbered_ear(&self, style: LinkStyle) -> Option<u32> {
        match style.base {
            Base::InEar { ear, is_labelled: true, .. } if self.has_notes() && !style.is_failed => Some(ear),
            _ => None,
        }
    }

    /// Where there is room, the word tells an ear's number from a node's.
    pub(super) fn ear_text(&self, number: u32) -> String {
        if self.radius >= 16.0 { format!("ear {number}") } else { number.to_string() }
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
            if let Some(pen) = line_pen(style, 1.0) {
                let width = if pen.width > 2.0 { 0.9 } else { 0.3 };
                add(Pen::new(pen.colour_role, width).opacity(pen.opacity * 0.6), self.curve(link));
            }
            for colour in Colour::BOTH {
                if let Some((_, pen)) = arc(style, colour, 1.0) {
                    let pen = Pen { width: 0.7, ..pen };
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
        if let Some(pen) = line_pen(style, weight) {
            let arrow = match (style.marks.arrow, style.base) {
                (Arrow::Without, Base::InEar { forward: Some(forward), .. }) => Arrow::pointing(forward),
                (arrow, _) => arrow,
            };
            if style.marks.line == Some(Line::Matched) {
                let rails = [-2.8, 2.8].map(|side| curve.shifted(curve.side() * (side * weight.max(0.6))));
                shapes.push(Shape::Lines(rails.to_vec(), pen));
            } else {
                shapes.extend(self.arrow(curve, arrow, radius, pen));
            }
        }
        let arcs = Colour::BOTH.map(|colour| arc(style, colour, weight));
        let is_shared = arcs.iter().all(Option::is_some) && self.tracks[0] == self.tracks[1];
        for ((colour, arc), side) in Colour::BOTH.into_iter().zip(arcs).zip([1.0, -1.0]) {
            let Some((arrow, pen)) = arc else { continue };
            let track = self.tracks[colour as usize];
            let clearance = if track == curve { radius } else { radius * 0.5 };
            let track = track.shifted(track.side() * if is_shared { side * 3.8 * weight } else { 0.0 });
            let drawn = self.arrow(track, arrow, clearance, pen);
            match style.arcs[colour as usize].and_then(|arc| arc.turn).filter(|_| animate) {
                Some(turn) => {
                    let from = if arrow == Arrow::Backward { track.to } else { track.from };
                    shapes.push(Shape::Growing { from, turn, shapes: drawn });
                }
                None => shapes.extend(drawn),
            }
        }
        if style.is_bridge {
            let (across, along) =
                (curve.side() * (3.0 + 8.0 * weight), curve.side().quarter_turn() * (1.0 + 2.2 * weight));
            let bars = [handle - along, handle + along].map(|on| Curve::straight(on - across, on + across));
            shapes.push(Shape::Lines(bars.to_vec(), Pen::new(ColourRole::Weak, 2.4 * weight)));
        }
        if style.is_failed {
            shapes.extend(failure_badge(handle, (11.0 * weight).max(6.5)));
        }
        shapes
    }

    /// A line with a head, between two nodes. Between specks there is no room for the head.
    fn arrow(&self, track: Curve, arrow: Arrow, clearance: f64, pen: Pen) -> Vec<Shape> {
        if arrow == Arrow::Without || self.radius > 0.0 && self.radius < 4.0 {
            return vec![Shape::Lines(vec![track], pen)];
        }
        let track = if arrow == Arrow::Backward { track.reversed() } else { track };
        let whole = track.trimmed(clearance, clearance + 2.5 * self.weight);
        let length = (3.0 + 8.0 * self.weight).max(4.0 + 2.8 * pen.width).min(whole.from.distance(whole.to) * 0.7);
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

/// The pen for the line under a link's arcs, if it has one.
fn line_pen(style: LinkStyle, weight: f64) -> Option<Pen> {
    let pen = match style.marks.line {
        _ if style.marks.arcs.iter().any(Option::is_some) => return None,
        Some(Line::Strong) => Pen::new(ColourRole::Text, 2.8 * weight),
        Some(Line::Matched) => Pen::new(ColourRole::Text, 3.0 * weight.max(0.6)),
        Some(Line::Group(group)) => Pen::new(ColourRole::Series(group.into()), 3.0 * weight),
        // A name may cover the cross, so the whole line shows the failure.
        None if style.is_failed && style.base != Base::None => {
            Pen::new(ColourRole::Text, (2.4 * weight).max(2.0)).dash(Dash::Dotted)
        }
        None => base_pen(style.base, weight)?,
    };
    Some(if style.marks.is_dimmed { pen.opacity(pen.opacity.min(DIMMED)) } else { pen })
}

fn base_pen(base: Base, weight: f64) -> Option<Pen> {
    let grey = |width: f64| Pen::new(ColourRole::Line, (width * weight).max(0.7));
    Some(match base {
        Base::None => return None,
        Base::Plain => grey(2.0),
        Base::Unseen => Pen::new(ColourRole::Line, weight.max(0.95)),
        Base::Unused => grey(1.0),
        Base::TreeEdge => Pen::weighted(ColourRole::Line, 3.2, weight),
        // Among specks there are thousands, and they must not drown the tree edges.
        Base::BackEdge if weight < 0.45 => grey(1.6).dash(Dash::Dotted).opacity(0.4),
        Base::BackEdge => Pen::new(ColourRole::Muted, (2.4 * weight).max(1.8)).dash(Dash::Dotted),
        Base::TooNarrow => grey(1.0).opacity(0.22),
        Base::InEar { ear, .. } => Pen::weighted(ColourRole::Series(ear), 3.6, weight),
    })
}

/// A link's blue or red line, if it has one: from the annotations, or else from the trees.
fn arc(style: LinkStyle, colour: Colour, weight: f64) -> Option<(Arrow, Pen)> {
    let of_tree = style.arcs[colour as usize].map(|arc| (Arrow::pointing(arc.forward), arc.is_dead));
    let (arrow, is_dead) = style.marks.arcs[colour as usize].map(|arrow| (arrow, false)).or(of_tree)?;
    let dash = if colour == Colour::Red { Dash::Dashed } else { Dash::Solid };
    let opacity = if is_dead || style.marks.is_dimmed { 0.2 } else { 1.0 };
    Some((arrow, Pen::new(ColourRole::of(colour), 2.6 * weight).dash(dash).opacity(opacity)))
}
