//! Sentences about lengths, for the page and the command line.

use crate::files::formats::counted;
use crate::math::network::Network;
use crate::math::network::length::Lengths;

/// Where a network's lengths come from, to follow "Lengths:". For example `from the map, in km`.
pub(crate) fn origin(network: &Network) -> String {
    let lengths = Lengths::of(network);
    let Lengths { stated, from_map, unknown, unit } = lengths;
    if lengths.are_all_one() {
        return "1 for each link".to_owned();
    }
    let attribute = network.draft().length_attribute.as_deref();
    let source = attribute.map_or("as entered".to_owned(), |name| format!("from the attribute “{name}”"));
    let source = match (stated, from_map) {
        (0, _) => "from the map".to_owned(),
        (_, 0) => source,
        _ => format!("{source} for {}, and from the map for {from_map}", counted(stated, "link")),
    };
    let unit = unit.map_or(String::new(), |unit| format!(", in {unit}"));
    let lack = match (stated, unknown) {
        (_, 0) => return source + &unit,
        (0, 1) => "has an end with no place on it, and counts",
        (0, _) => "have an end with no place on it, and count",
        (_, 1) => "has no length, and counts",
        _ => "have no length, and count",
    };
    format!("{source}{unit}; {} {lack} as {}", counted(unknown, "link"), lengths.show(1.0))
}
