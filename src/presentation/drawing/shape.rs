//! The few shapes that everything is drawn with.

use super::curve::Curve;
use crate::math::network::Point;
use crate::math::trees::Colour;

/// A colour by its role. The page's style sheet gives each a light and a dark value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ColourRole {
    Text,
    Muted,
    Line,
    Grid,
    Paper,
    Card,
    Shade,
    Blue,
    BlueTint,
    Red,
    RedTint,
    /// Amber, which only ever means "now".
    Now,
    NowTint,
    Violet,
    VioletTint,
    /// What cannot be protected, or does harm.
    Weak,
    /// What the user has picked or is pointing at.
    Picked,
    /// One of a run of distinct colours, for ears and chart series.
    Series(u32),
}

const SERIES: [(&str, &str); 8] = [
    ("series-0", "0f766e"),
    ("series-1", "7c3aed"),
    ("series-2", "b45309"),
    ("series-3", "0369a1"),
    ("series-4", "be185d"),
    ("series-5", "4d7c0f"),
    ("series-6", "475569"),
    ("series-7", "a21caf"),
];

impl ColourRole {
    pub fn of(colour: Colour) -> Self {
        match colour {
            Colour::Blue => Self::Blue,
            Colour::Red => Self::Red,
        }
    }

    pub fn tint_of(colour: Colour) -> Self {
        match colour {
            Colour::Blue => Self::BlueTint,
            Colour::Red => Self::RedTint,
        }
    }

    /// Its CSS variable, and its value in the light theme, which exports use.
    pub fn name_and_hex(self) -> (&'static str, &'static str) {
        match self {
            Self::Text => ("text", "1b2230"),
            Self::Muted => ("muted", "566074"),
            Self::Line => ("line", "858ea1"),
            Self::Grid => ("grid", "dfe3ea"),
            Self::Paper => ("paper", "fafbfc"),
            Self::Card => ("card", "ffffff"),
            Self::Shade => ("shade", "eef0f4"),
            Self::Blue => ("blue", "175cd3"),
            Self::BlueTint => ("blue-tint", "cfe0fc"),
            Self::Red => ("red", "c92f17"),
            Self::RedTint => ("red-tint", "fbd9d3"),
            Self::Now => ("now", "e09f00"),
            Self::NowTint => ("now-tint", "fce6a8"),
            Self::Violet => ("violet", "6d3fc9"),
            Self::VioletTint => ("violet-tint", "e9e0fb"),
            Self::Weak => ("weak", "b3198c"),
            Self::Picked => ("picked", "0b7a5f"),
            Self::Series(index) => SERIES[index as usize % SERIES.len()],
        }
    }
}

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

/// About how wide a text is. There are no fonts here, so this errs on the wide side.
pub(crate) fn text_width(text: &str, size: f64) -> f64 {
    let em = |character: char| match character {
        ' ' | 'i' | 'l' | 'j' | '.' | ',' | '/' | '(' | ')' | 't' | 'f' | 'r' | 'I' => 0.38,
        'm' | 'w' | 'M' | 'W' => 0.92,
        'A'..='Z' => 0.7,
        '\u{2e80}'.. => 1.05,
        _ => 0.62,
    };
    text.chars().map(em).sum::<f64>() * size
}

/// At most `most` characters, with an ellipsis if some were cut.
pub(crate) fn shortened(text: &str, most: usize) -> String {
    if text.chars().nth(most).is_none() {
        text.to_owned()
    } else {
        text.chars().take(most - 1).chain(['…']).collect()
    }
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
