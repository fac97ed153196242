//! Bandwidths as people write them.

use super::Network;
use super::digits::rounded;

const PREFIXES: [(&str, f64); 5] = [("T", 1e12), ("G", 1e9), ("M", 1e6), ("k", 1e3), ("", 1.0)];

/// How one network's bandwidths are shown. Files seldom state a unit, so the size of the numbers decides.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unit {
    /// Some link reaches a million.
    BitsPerSecond,
    /// Weights, or speeds in a unit that we do not know.
    Plain,
}

impl Unit {
    pub fn of(network: &Network) -> Self {
        if network.links().any(|link| network.width(link) >= 1e6) { Self::BitsPerSecond } else { Self::Plain }
    }

    /// Takes [`Network::width`]s too: minus infinity is "unknown".
    pub fn show(self, value: f64) -> String {
        if !value.is_finite() {
            return "unknown".to_owned();
        }
        match self {
            Self::Plain => rounded(value),
            Self::BitsPerSecond => {
                let (prefix, size) = PREFIXES.into_iter().find(|&(_, size)| value >= size).unwrap_or(PREFIXES[4]);
                format!("{} {prefix}b/s", rounded(value / size))
            }
        }
    }
}

/// Text that [`parse`] reads as exactly this value: `100G` or `155.52M` where that does, else all the digits.
pub(crate) fn exact(value: f64) -> String {
    let plain = value.to_string();
    // Below a million a number may be a weight, and is short as it is.
    let prefixed = PREFIXES.into_iter().find(|&(_, size)| size >= 1e6 && value.abs() >= size);
    let short = prefixed.map(|(prefix, size)| format!("{}{prefix}", value / size));
    short.filter(|short| short.len() < plain.len() && parse(short) == Some(value)).unwrap_or(plain)
}

/// Reads `2.5`, `2,5`, `1e9`, `10G`, `10GE`, `155 Mbps` or `10 Gb/s`. What a user writes goes through
/// `formats::number`, which also knows `1,000`.
pub(crate) fn parse(text: &str) -> Option<f64> {
    let text = text.trim();
    let finite = |value: f64| value.is_finite().then_some(value);
    if let Ok(value) = text.parse() {
        return finite(value);
    }
    let text = text.to_ascii_lowercase();
    // Ethernet's speeds go by names of their own: 10GE, 40GbE, 10GigE.
    let text = match ["ge", "gbe", "gige", "gig"].iter().find_map(|name| text.strip_suffix(name)) {
        Some(number) => format!("{number}g"),
        None => text,
    };
    let bare =
        ["bit/s", "bits/s", "b/s", "bps", "bit"].iter().find_map(|unit| text.strip_suffix(unit)).unwrap_or(&text);
    let (number, size) =
        PREFIXES.iter().find_map(|(prefix, size)| Some((bare.strip_suffix(&prefix.to_ascii_lowercase())?, size)))?;
    finite(number.trim().replace(',', ".").parse::<f64>().ok()? * size)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shows_speeds_with_a_prefix_and_weights_bare() {
        assert_eq!(Unit::BitsPerSecond.show(1e10), "10 Gb/s");
        assert_eq!(Unit::BitsPerSecond.show(155_520_000.0), "155.5 Mb/s");
        assert_eq!(Unit::Plain.show(0.002_374_249), "0.002374");
        assert_eq!(Unit::Plain.show(40_000.0), "40000");
        assert_eq!(Unit::Plain.show(0.0), "0");
    }

    #[test]
    fn writes_a_prefix_only_where_it_loses_nothing() {
        let written = [1e11, 2.5e9, 155_520_000.0, 1e12, 40_000.0, 2.5, 1_000_001.0].map(exact);
        assert_eq!(written, ["100G", "2.5G", "155.52M", "1T", "40000", "2.5", "1000001"]);
        for value in (1..20_000).map(|step| f64::from(step) * 1e4) {
            assert_eq!(parse(&exact(value)), Some(value));
        }
    }

    #[test]
    fn reads_what_people_type() {
        let read = ["2,5", "1e9", "10G", "155 Mbps", "10 Gb/s", "inf", "fast", ""].map(parse);
        assert_eq!(read, [Some(2.5), Some(1e9), Some(1e10), Some(155e6), Some(1e10), None, None, None]);
    }
}
