//! Links' lengths: as stated, else measured on the map, else 1.

use super::digits::{grouped, rounded};
use super::{Coordinates, LinkId, Network, Point};

/// The Earth's mean radius.
const EARTH_RADIUS_KM: f64 = 6371.0;

/// The greatest length that a file or a user may state. Below it, no sum of lengths overflows.
pub(crate) const LONGEST: f64 = 1e100;

/// What a unit measures, and its size.
#[derive(Clone, Copy)]
enum Size {
    Km(f64),
    Seconds(f64),
}

/// Each unit's symbol, the words for it, and its size.
const UNITS: [(&str, &[&str], Size); 11] = [
    ("km", &["km", "kms", "kilometres", "kilometers"], Size::Km(1.0)),
    ("m", &["m", "metres", "meters"], Size::Km(0.001)),
    ("cm", &["cm", "centimetres", "centimeters"], Size::Km(0.000_01)),
    ("mi", &["mi", "mile", "miles"], Size::Km(1.609_344)),
    ("ft", &["ft", "feet"], Size::Km(0.000_304_8)),
    ("in", &["in", "inches"], Size::Km(0.000_025_4)),
    ("s", &["s", "sec", "secs", "seconds"], Size::Seconds(1.0)),
    ("ms", &["ms", "msec", "millis", "milliseconds"], Size::Seconds(1e-3)),
    ("µs", &["us", "µs", "μs", "usec", "microseconds"], Size::Seconds(1e-6)),
    ("ns", &["ns", "nsec", "nanoseconds"], Size::Seconds(1e-9)),
    ("min", &["minutes"], Size::Seconds(60.0)),
];

/// Attributes that hold a distance, even where they name no unit.
const DISTANCES: [&str; 3] = ["length", "distance", "dist"];

impl Network {
    /// A link's length: what its file states, else the great-circle distance between its ends if both have a
    /// longitude and a latitude, else 1. It is never negative.
    ///
    /// Distances on the map are in km, or in the unit of the stated lengths. They are not mixed with stated delays
    /// or costs.
    ///
    /// ```
    /// let network = earmark::read(b"a b\nb c\n")?;
    /// assert_eq!(network.links().map(|link| network.length(link)).sum::<f64>(), 2.0);
    /// # Ok::<(), earmark::ReadError>(())
    /// ```
    pub fn length(&self, link: LinkId) -> f64 {
        self.known_length(link).unwrap_or(1.0)
    }

    /// A link's stated length, or else its length on the map.
    pub(crate) fn known_length(&self, link: LinkId) -> Option<f64> {
        self.stated_length(link).or_else(|| self.map_length(link))
    }

    /// The length that a file or the user gave a link.
    pub(crate) fn stated_length(&self, link: LinkId) -> Option<f64> {
        self.draft().links[link.index()].length
    }

    fn map_length(&self, link: LinkId) -> Option<f64> {
        if self.draft().coordinates != Coordinates::Geographic {
            return None;
        }
        let [a, b] = self.ends(link).map(|end| self.place(end));
        let km_per_unit = self.draft().length_attribute.as_deref().map_or(Some(1.0), km_per_unit)?;
        Some(great_circle_km(a?, b?) / km_per_unit).filter(|length| length.is_finite())
    }
}

/// Where one network's lengths come from, and their unit. Finding it takes one pass over the links.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Lengths {
    /// How many links have a stated length.
    pub stated: usize,
    /// How many of the others are measured on the map.
    pub from_map: usize,
    /// How many are left, and count as 1.
    pub unknown: usize,
    /// A symbol such as `km` or `ms`, if the unit is known.
    pub unit: Option<&'static str>,
}

impl Lengths {
    /// Counts the links of each kind.
    pub fn of(network: &Network) -> Self {
        let stated = network.links().filter_map(|link| network.stated_length(link)).count();
        let known = network.links().filter_map(|link| network.known_length(link)).count();
        let named = network.draft().length_attribute.as_deref().and_then(unit_in);
        let unit = named.filter(|_| known > 0).or((known > stated).then_some("km"));
        Self { stated, from_map: known - stated, unknown: network.link_count() - known, unit }
    }

    /// Whether every link counts as 1, so that a length is a number of links.
    pub fn are_all_one(self) -> bool {
        self.stated + self.from_map == 0
    }

    /// A length with its unit: `1,204 km`, `2.5 ms`, `30`, or `3 links` where every link counts as 1.
    pub fn show(self, length: f64) -> String {
        match (self.unit, self.are_all_one()) {
            (Some(unit), _) => format!("{} {unit}", self.number(length)),
            (None, true) => format!("{} {}", self.number(length), if length == 1.0 { "link" } else { "links" }),
            (None, false) => self.number(length),
        }
    }

    /// A length without its unit, for a table or a tag.
    pub fn number(self, length: f64) -> String {
        // A map's places are towns, so a fraction of a kilometre would claim too much.
        let is_rough = self.stated == 0 && self.from_map > 0 && length >= 10.0;
        grouped(rounded(if is_rough { length.round() } else { length }))
    }
}

/// The haversine formula, for points whose x is longitude and y latitude.
pub(crate) fn great_circle_km(a: Point, b: Point) -> f64 {
    let haversine = |degrees: f64| {
        let sine = libm::sin(degrees.to_radians() / 2.0);
        sine * sine
    };
    let narrowing = libm::cos(a.y.to_radians()) * libm::cos(b.y.to_radians());
    let angle = haversine(a.y - b.y) + narrowing * haversine(a.x - b.x);
    2.0 * EARTH_RADIUS_KM * libm::asin(angle.clamp(0.0, 1.0).sqrt())
}

/// The words of `Delay (ms)`, `length_km` or `distanceKm`, in lower case.
fn words(attribute: &str) -> Vec<String> {
    let (mut spaced, mut follows_lower) = (String::new(), false);
    for character in attribute.chars() {
        if character.is_uppercase() && follows_lower {
            spaced.push(' ');
        }
        follows_lower = character.is_lowercase();
        spaced.push(if character.is_alphabetic() { character.to_ascii_lowercase() } else { ' ' });
    }
    spaced.split_whitespace().map(str::to_owned).collect()
}

/// The symbol of the unit that a word names, in any letter case: `km` for `Kilometres`.
pub(crate) fn unit_named(word: &str) -> Option<&'static str> {
    UNITS.iter().find(|(_, names, _)| names.iter().any(|name| name.eq_ignore_ascii_case(word))).map(|unit| unit.0)
}

/// The symbol of the unit that an attribute's name ends in. `cost per km` has none.
pub(crate) fn unit_in(attribute: &str) -> Option<&'static str> {
    let words = words(attribute);
    unit_named(words.last().filter(|_| !words.iter().any(|word| word == "per"))?)
}

/// A length in another unit, each given by its symbol. `None` if one is a distance and the other a time.
pub(crate) fn convert(length: f64, from: &str, to: &str) -> Option<f64> {
    let size = |symbol| UNITS.iter().find(|unit| unit.0 == symbol).map(|unit| unit.2);
    match (size(from)?, size(to)?) {
        _ if from == to => Some(length),
        (Size::Km(from), Size::Km(to)) | (Size::Seconds(from), Size::Seconds(to)) => Some(length * (from / to)),
        _ => None,
    }
}

/// `None` if the attribute holds no distances. A distance with no unit is taken to be in km.
fn km_per_unit(attribute: &str) -> Option<f64> {
    match unit_in(attribute) {
        Some(unit) => convert(1.0, unit, "km"),
        None => words(attribute).iter().any(|word| DISTANCES.contains(&word.as_str())).then_some(1.0),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::math::network::{Draft, NodeId};

    /// Three links: one that may have a stated length, a quarter of the equator, and one to a node with no place.
    fn on_a_map(attribute: Option<&str>, stated: Option<f64>) -> Network {
        let mut draft = Draft::numbered(4);
        (draft.coordinates, draft.length_attribute) = (Coordinates::Geographic, attribute.map(str::to_owned));
        for (node, (x, y)) in [(135.0, 90.0), (135.0, 0.0), (-135.0, 0.0)].into_iter().enumerate() {
            draft.nodes[node].place = Some(Point::new(x, y));
            draft.add_link(NodeId::new(node), NodeId::new(node + 1), None);
        }
        draft.links[0].length = stated;
        draft.into()
    }

    fn shown(network: &Network) -> String {
        network.links().map(|link| Lengths::of(network).show(network.length(link))).collect::<Vec<_>>().join(", ")
    }

    #[test]
    fn a_length_is_stated_or_measured_in_the_same_unit_or_one() {
        assert_eq!(shown(&on_a_map(None, None)), "10,008 km, 10,008 km, 1 km");
        assert_eq!(shown(&on_a_map(None, Some(0.0))), "0 km, 10,008 km, 1 km");
        assert_eq!(shown(&on_a_map(Some("Dist"), Some(2.5))), "2.5 km, 10,008 km, 1 km");
        assert_eq!(shown(&on_a_map(Some("lengthMiles"), Some(2.5))), "2.5 mi, 6,218 mi, 1 mi");
        assert_eq!(shown(&on_a_map(Some("delay (ms)"), Some(2.5))), "2.5 ms, 1 ms, 1 ms");
        assert_eq!(shown(&on_a_map(Some("cost per km"), Some(2.5))), "2.5, 1, 1");
        assert_eq!(shown(&crate::testing::network("a-b")), "1 link");
    }

    #[test]
    fn each_link_is_counted_under_one_source() {
        let expected = Lengths { stated: 1, from_map: 1, unknown: 1, unit: Some("km") };
        assert_eq!(Lengths::of(&on_a_map(Some("km"), Some(7.0))), expected);
    }
}
