//! Sentences about lengths, for the page and the command line.

use crate::files::formats::counted;
use crate::math::algorithms::LengthBounds;
use crate::math::failure::Lengthening;
use crate::math::network::Network;
use crate::math::network::length::Lengths;
use crate::math::trees::Trees;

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

/// Whether a length is no more than a lower bound on it, but for rounding errors.
pub(crate) fn meets(length: f64, bound: f64) -> bool {
    length <= bound * (1.0 + 1e-7)
}

/// By how much one length exceeds another: `0.4%` or `23%`. `None` if the other is zero.
fn excess(length: f64, other: f64) -> Option<String> {
    let percent = 100.0 * (length / other - 1.0);
    Some(match percent {
        _ if !percent.is_finite() => return None,
        ..0.1 => "under 0.1%".to_owned(),
        ..9.95 => format!("{percent:.1}%"),
        _ => format!("{percent:.0}%"),
    })
}

/// How one length stands to another: `23% longer`, or `no longer`.
pub(crate) fn longer(length: f64, other: f64) -> String {
    match excess(length, other) {
        _ if meets(length, other) => "no longer".to_owned(),
        Some(share) => format!("{share} longer"),
        None => "longer".to_owned(),
    }
}

/// A length beside its lower bound, which is called `name`: `42 km, 5% above the shortest pairs (40 km)`.
fn beside_bound(lengths: Lengths, length: f64, bound: f64, name: &str) -> String {
    let share = excess(length, bound).map_or(String::new(), |share| share + " ");
    match meets(length, bound) {
        true => format!("{}, which is optimal", lengths.show(length)),
        false => format!("{}, {share}above {name} ({})", lengths.show(length), lengths.show(bound)),
    }
}

/// The trees' route length and their total length, each beside its lower bound.
pub(crate) fn against_bounds(network: &Network, trees: &Trees, bounds: LengthBounds) -> [String; 2] {
    let lengths = Lengths::of(network);
    [
        beside_bound(lengths, trees.route_length(network), bounds.routes, "the shortest pairs"),
        beside_bound(lengths, trees.total_length(network), bounds.total, "a lower bound"),
    ]
}

/// What a node's two routes come to, beside the shortest pair of disjoint routes if that is known.
pub(crate) fn pair(lengths: Lengths, sum: f64, shortest: Option<f64>) -> String {
    match shortest {
        Some(shortest) if meets(sum, shortest) => format!("Together {}: no pair is shorter.", lengths.show(sum)),
        Some(shortest) => format!("Together {}; the shortest pair is {}.", lengths.show(sum), lengths.show(shortest)),
        None => format!("Together {}.", lengths.show(sum)),
    }
}

/// How much longer some failures have made the served routes.
pub(crate) fn lengthening(network: &Network, Lengthening { nodes, sums, worst }: Lengthening) -> String {
    let (lengths, (node, [before, after])) = (Lengths::of(network), worst);
    let (name, before, after) = (network.name(node), lengths.number(before), lengths.show(after));
    let which = if nodes == 1 {
        "only one has grown, the one".to_owned()
    } else {
        format!("{nodes} have grown, most of all the one")
    };
    format!("The served routes are {} in all: {which} to {name}, from {before} to {after}.", longer(sums[1], sums[0]))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_share_is_never_rounded_to_nothing_or_divided_by_zero() {
        let told = [(100.0, 100.0), (100.01, 100.0), (104.26, 100.0), (250.0, 100.0), (1.0, 0.0), (0.0, 0.0)];
        let expected = ["no longer", "under 0.1% longer", "4.3% longer", "150% longer", "longer", "no longer"];
        assert_eq!(told.map(|(length, other)| longer(length, other)), expected);
    }
}
