//! Which attributes' names speak of a bandwidth or a length, and how plainly.

use super::super::text::{heading_words, is_among};
use crate::math::network::length::unit_named;

/// Best first. Each can have a word such as `link` beside it.
const BANDWIDTHS: [&str; 9] =
    ["bandwidth", "bw", "capacity", "speed", "cap", "throughput", "bitrate", "datarate", "rate"];
/// What a file calls any number on a link. These are taken only if nothing is named as a bandwidth.
const WEIGHTS: [&str; 2] = ["weight", "value"];
/// Best first.
const LENGTHS: [&str; 8] = ["length", "distance", "dist", "km", "metric", "cost", "delay", "latency"];

/// Words that leave the meaning of `speed` or `length` as it is.
const QUALIFIERS: &str = "link edge line circuit cable fiber fibre port interface if max maximum total nominal \
    installed data bit igp ospf isis te routing propagation prop";
const SPEED_UNITS: &str = "bps kbps mbps gbps tbps kbit mbit gbit tbit bits kb mb gb tb k m g";
const CURRENCIES: &str = "usd eur gbp dollars euros";

/// The rank of an edge list's third column, which is below that of any name.
pub(super) const LAST_RESORT: usize = 100;

/// How good a name is for the bandwidth; lower is better.
pub(in crate::files::formats) fn bandwidth_rank(name: &str) -> Option<usize> {
    // The Topology Zoo's speed in bit/s. Its `LinkSpeed` has another unit from link to link.
    if name.eq_ignore_ascii_case("LinkSpeedRaw") {
        return Some(6);
    }
    let all = words(name);
    let is_unit = |word: &str| is_among(word, SPEED_UNITS) || is_among(word, "in s bit per sec");
    let words = without_units(&all, is_unit);
    let named = place_among(words, &BANDWIDTHS)
        .map(|(place, is_bare)| 2 * place + usize::from(!is_bare) + usize::from(place > 2));
    // A bare `rate` can be of anything.
    let named = named.filter(|_| all != ["rate"] && name != "LinkSpeed");
    let unit_alone = matches!(words, [unit] if unit.len() > 2 && is_among(unit, SPEED_UNITS)).then_some(40);
    let weight = || WEIGHTS.iter().position(|weight| words == [*weight]).map(|place| 50 + place);
    named.or(unit_alone).or_else(weight)
}

/// How good a name is for the length; lower is better.
pub(in crate::files::formats) fn length_rank(name: &str) -> Option<usize> {
    let all = words(name);
    let words = without_units(&all, |word| unit_named(word).is_some() || is_among(word, CURRENCIES));
    let named = place_among(words, &LENGTHS).map(|(place, is_bare)| place + if is_bare { 0 } else { LENGTHS.len() });
    named.or(matches!(words, [unit] if unit.len() > 4 && unit_named(unit).is_some()).then_some(40))
}

/// For `length_unit` or `unit`: the start of the names whose unit it gives.
pub(super) fn gives_unit_of(name: &str) -> Option<String> {
    let mut words = words(name);
    words.pop().filter(|last| is_among(last, "unit units"))?;
    Some(words.into_iter().next().unwrap_or_default())
}

/// A name's words, without the unit or type in `Capacity (Gb/s)` or `weight:float`.
fn words(name: &str) -> Vec<String> {
    let end = name.find(['(', '[', ':']).filter(|&at| at > 0).unwrap_or(name.len());
    heading_words(&name[..end].replace("BandWidth", "Bandwidth").replace("bandWidth", "bandwidth"))
}

fn without_units(mut words: &[String], is_unit: impl Fn(&str) -> bool) -> &[String] {
    while let [rest @ .., last] = words
        && !rest.is_empty()
        && is_unit(last)
    {
        words = rest;
    }
    words
}

/// The place in `names` of the one word that is no qualifier, and whether it stands alone.
fn place_among(words: &[String], names: &[&str]) -> Option<(usize, bool)> {
    let mut telling = words.iter().filter(|word| !is_among(word, QUALIFIERS));
    let word = telling.next().filter(|_| telling.next().is_none())?;
    Some((names.iter().position(|name| name == word)?, words.len() == 1))
}
