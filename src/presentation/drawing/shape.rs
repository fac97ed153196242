//! The few shapes that everything is drawn with.

use super::ColourRole;
use super::curve::Curve;
use crate::math::network::{Point, Rect};
use crate::presentation::text::text_width;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dash {
    Solid,
    Dashed,
    Dotted,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Pen {
    pub colour_role: ColourRole,
    pub width: f64,
    pub dash: Dash,
    pub opacity: f64,
}

impl Pen {
    pub const fn new(colour_role: ColourRole, width: f64) -> Self {
        Self { colour_role, width, dash: Dash::Solid, opacity: 1.0 }
    }

    pub const fn dash(self, dash: Dash) -> Self {
        Self { dash, ..self }
    }

    pub const fn opacity(self, opacity: f64) -> Self {
        Self { opacity, ..self }
    }

    /// A pen for a drawing whose lines have this `weight`. Among specks it is at most a hairline, which a browser
    /// paints several times as fast as a line a little wider.
    pub fn weighted(colour_role: ColourRole, width: f64, weight: f64) -> Self {
        Self::new(colour_role, if weight < 0.4 { (width * weight).min(1.0) } else { width * weight })
    }

    /// The lengths of a dash and of a gap.
    pub fn pattern(self) -> Option<(f64, f64)> {
        let unit = self.width.max(1.3);
        match self.dash {
            Dash::Solid => None,
            // Hairlines come in thousands, and the time to paint them goes by the dash.
            Dash::Dotted if self.width < 0.75 => None,
            Dash::Dashed if self.width < 1.0 => Some((14.0, 4.0)),
            Dash::Dashed => Some((2.6 * unit, 1.6 * unit)),
            Dash::Dotted => Some((1.1 * unit, 2.2 * unit)),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Anchor {
    Start,
    Middle,
    End,
}

/// One line of text. `at` is halfway up it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Text {
    pub at: Point,
    pub size: f64,
    pub anchor: Anchor,
    pub bold: bool,
    /// Whether it gets an outline in the paper's colour, to stay readable over lines.
    pub outlined: bool,
    pub spans: Vec<(ColourRole, String)>,
}

impl Text {
    pub fn new(at: Point, size: f64, colour_role: ColourRole, text: impl Into<String>) -> Self {
        Self { at, size, anchor: Anchor::Middle, bold: false, outlined: false, spans: vec![(colour_role, text.into())] }
    }

    pub fn anchor(self, anchor: Anchor) -> Self {
        Self { anchor, ..self }
    }

    pub fn bold(self) -> Self {
        Self { bold: true, ..self }
    }

    pub fn outlined(self) -> Self {
        Self { outlined: true, ..self }
    }
}

pub(super) fn plate_size(text: &str, size: f64) -> Point {
    Point::new(text_width(text, size) * 1.1 + size * 0.55, size * 1.3)
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Shape {
    Lines(Vec<Curve>, Pen),
    Circle {
        at: Point,
        radius: f64,
        fill: Option<ColourRole>,
        pen: Option<Pen>,
    },
    Polygon {
        corners: Vec<Point>,
        fill: Option<ColourRole>,
        opacity: f64,
        pen: Option<Pen>,
    },
    /// Regions filled as one, so that a region inside another is a hole.
    Regions(Vec<Vec<Point>>, ColourRole),
    /// Lines that each pass through many points.
    Polylines(Vec<Vec<Point>>, Pen),
    Text(Text),
    /// Marks that the page draws in from a point, when their turn comes. Exports just draw them.
    Growing {
        from: Point,
        turn: u8,
        shapes: Vec<Shape>,
    },
}

impl Shape {
    pub fn line(from: Point, to: Point, pen: Pen) -> Self {
        Self::Lines(vec![Curve::straight(from, to)], pen)
    }

    pub fn disc(at: Point, radius: f64, fill: ColourRole) -> Self {
        Self::Circle { at, radius, fill: Some(fill), pen: None }
    }

    pub fn ring(at: Point, radius: f64, pen: Pen) -> Self {
        Self::Circle { at, radius, fill: None, pen: Some(pen) }
    }

    pub fn rectangle(min: Point, max: Point, fill: ColourRole, opacity: f64) -> Self {
        let corners = vec![min, Point::new(max.x, min.y), max, Point::new(min.x, max.y)];
        Self::Polygon { corners, fill: Some(fill), opacity, pen: None }
    }

    /// A few characters on a square-cornered plate, which nobody takes for a node.
    pub fn plate(at: Point, size: f64, fill: ColourRole, text: String) -> [Self; 2] {
        let area = Rect::centred(at, plate_size(&text, size));
        let corners = vec![area.min, Point::new(area.max.x, area.min.y), area.max, Point::new(area.min.x, area.max.y)];
        [
            Self::Polygon { corners, fill: Some(fill), opacity: 1.0, pen: Some(Pen::new(ColourRole::Card, 1.0)) },
            Text::new(at, size, ColourRole::Card, text).bold().into(),
        ]
    }

    pub fn cross(at: Point, reach: f64, pen: Pen) -> Self {
        let arms = [Point::new(reach, reach), Point::new(reach, -reach)];
        Self::Lines(arms.map(|arm| Curve::straight(at - arm, at + arm)).to_vec(), pen)
    }

    pub fn diamond(at: Point, reach: f64, fill: Option<ColourRole>, pen: Option<Pen>) -> Self {
        let corners = [(0.0, -reach), (reach, 0.0), (0.0, reach), (-reach, 0.0)].map(|(x, y)| at + Point::new(x, y));
        Self::Polygon { corners: corners.to_vec(), fill, opacity: 1.0, pen }
    }
}

impl From<Text> for Shape {
    fn from(text: Text) -> Self {
        Self::Text(text)
    }
}
