//! Colours, by what they mean.

use std::borrow::Cow;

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
    /// On the map.
    Land,
    Border,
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

/// The first colours of the series, which the style sheet has too. Later ones are worked out.
const SERIES: [&str; 12] = [
    "0f766e", "7c3aed", "b45309", "0369a1", "be185d", "4d7c0f", "475569", "a21caf", "7c2d12", "3730a3", "15803d",
    "7a6a00",
];

/// The hue of a later colour of the series, in degrees. Steps of the golden ratio keep hues apart, and amber is left out.
fn hue(index: u32) -> f64 {
    (70.0 + 310.0 * (f64::from(index) * 0.618_034).fract()) % 360.0
}

/// The colour of this hue at the light theme's `--series-tone`: a saturation of 75% and a lightness of 32%.
fn hex_of_hue(hue: f64) -> String {
    let channel = |offset: f64| {
        let turn = (offset + hue / 30.0) % 12.0;
        (255.0 * 0.32 * (1.0 - 0.75 * (turn - 3.0).min(9.0 - turn).clamp(-1.0, 1.0))).round() as u8
    };
    format!("{:02x}{:02x}{:02x}", channel(0.0), channel(8.0), channel(4.0))
}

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

    /// Its value on the page, which follows the theme.
    pub fn css(self) -> String {
        match self {
            Self::Series(index) if index as usize >= SERIES.len() => {
                format!("hsl({:.1} var(--series-tone))", hue(index))
            }
            _ => format!("var(--{})", self.name_and_hex().0),
        }
    }

    /// Its name, and its value in the light theme, which exports use.
    pub fn name_and_hex(self) -> (Cow<'static, str>, Cow<'static, str>) {
        let (name, hex) = match self {
            Self::Text => ("text", "1b2230"),
            Self::Muted => ("muted", "566074"),
            Self::Line => ("line", "858ea1"),
            Self::Grid => ("grid", "dfe3ea"),
            Self::Paper => ("paper", "fafbfc"),
            Self::Card => ("card", "ffffff"),
            Self::Shade => ("shade", "eef0f4"),
            Self::Land => ("land", "ebece6"),
            Self::Border => ("frontier", "c6c8be"),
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
            Self::Series(index) => {
                let hex = SERIES.get(index as usize).map_or_else(|| hex_of_hue(hue(index)).into(), |&hex| hex.into());
                return (format!("series-{index}").into(), hex);
            }
        };
        (name.into(), hex.into())
    }
}
