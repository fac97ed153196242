//! Numbers as people and spreadsheets write them: one parser for files and for what is typed in the page.

use super::wording::quoted;
use crate::math::network::bandwidth;
use crate::math::network::length::{self, LONGEST};

/// A bandwidth as it was typed, read as it would be alone in a file: `1,000` is a thousand, and `2,5` is 2.5.
/// The error is a whole sentence.
pub(crate) fn typed_bandwidth(text: &str) -> Result<f64, String> {
    number_with_clue(text)
        .and_then(alone)
        .ok_or_else(|| format!("{} is not a bandwidth. Write a number, such as 2.5, 100M or 10 Gb/s.", quoted(text)))
}

/// A length as it was typed, in the network's `unit` if it has one: with `km`, `500 m` is 0.5.
/// The error is a whole sentence.
pub(crate) fn typed_length(text: &str, unit: Option<&str>) -> Result<f64, String> {
    let (digits, own_unit) = split_unit(text);
    let shown = quoted(text);
    let value = number_with_clue(digits)
        .and_then(alone)
        .ok_or_else(|| format!("{shown} is not a length. Write a number, such as 12 or 2.5."))?;
    let value = match own_unit.zip(unit) {
        Some((from, to)) => length::convert(value, from, to)
            .ok_or_else(|| format!("{shown} does not go with this network's lengths, which are in {to}."))?,
        None => value,
    };
    match value {
        _ if value < 0.0 => Err(format!("{shown} is negative. A length is zero or more.")),
        _ if value > LONGEST => Err(format!("{shown} is too great for a length.")),
        _ => Ok(value.abs()),
    }
}

/// The value of a number that has no others beside it to tell its decimal mark.
fn alone((value, clue): (f64, Clue)) -> Option<f64> {
    let value = if clue == Clue::Doubtful(DecimalMark::Comma) { thousandfold(value) } else { value };
    value.is_finite().then_some(value)
}

/// What `1.5` stands for if it was written `1,500` and the mark sets off thousands.
pub(super) fn thousandfold(value: f64) -> f64 {
    (value * 1000.0).round()
}

/// The number in `12 km` or `5ms`, and the symbol of its unit of length.
pub(super) fn split_unit(text: &str) -> (&str, Option<&'static str>) {
    let text = text.trim();
    let digits = text.trim_end_matches(char::is_alphabetic);
    let unit = (digits.len() < text.len()).then(|| length::unit_named(&text[digits.len()..])).flatten();
    (if unit.is_some() { digits } else { text }, unit)
}

/// Whether a text is a word for infinity.
pub(super) fn is_infinite(text: &str) -> bool {
    let text = text.trim().trim_start_matches(['+', '.']);
    ["inf", "infinity", "infinite", "unlimited", "∞"].iter().any(|word| word.eq_ignore_ascii_case(text))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum DecimalMark {
    Point,
    Comma,
}

/// What one number tells about its file's decimal mark.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Clue {
    None,
    Decimal(DecimalMark),
    /// As in `1,500`. The mark was read as a decimal one, but may set off thousands.
    Doubtful(DecimalMark),
}

/// Reads `2.5`, `2,5`, `1,234.5`, `1.234,5`, `1 000`, `1'000`, `1e9` or `10 Gb/s`.
pub(super) fn number(text: &str) -> Option<f64> {
    number_with_clue(text).map(|(value, _)| value)
}

pub(super) fn is_number(text: &str) -> bool {
    number(text).is_some()
}

pub(super) fn number_with_clue(text: &str) -> Option<(f64, Clue)> {
    let text = text.trim();
    if let Ok(whole) = text.parse::<u32>() {
        return Some((whole.into(), Clue::None));
    }
    let (sign, text) = match text.strip_prefix(['-', '−']) {
        Some(rest) => (-1.0, rest),
        None => (1.0, text.strip_prefix('+').unwrap_or(text)),
    };
    let is_gap = |character: char| matches!(character, ' ' | '\u{a0}' | '\u{202f}' | '\u{2009}' | '\'' | '’');
    let end = text.find(|c: char| !c.is_ascii_digit() && c != '.' && c != ',' && !is_gap(c)).unwrap_or(text.len());
    let (digits, unit) = text.split_at(end);
    let digits = digits.trim_end();
    if digits.is_empty() {
        return None;
    }
    let mark = |at: usize| if digits.as_bytes()[at] == b'.' { DecimalMark::Point } else { DecimalMark::Comma };
    let (whole, fraction, clue) = match digits.rfind(['.', ',']) {
        None => (digits, "", Clue::None),
        Some(at) if digits[..at].contains(&digits[at..=at]) => (
            digits,
            "",
            Clue::Decimal(if mark(at) == DecimalMark::Point { DecimalMark::Comma } else { DecimalMark::Point }),
        ),
        Some(at) => {
            let (whole, fraction) = (&digits[..at], &digits[at + 1..]);
            let may_group = fraction.len() == 3
                && (1..=3).contains(&at)
                && !whole.starts_with('0')
                && !unit.starts_with(['e', 'E']);
            (whole, fraction, if may_group { Clue::Doubtful(mark(at)) } else { Clue::Decimal(mark(at)) })
        }
    };
    if let Ok(value) = text.parse::<f64>() {
        return value.is_finite().then_some((sign * value, clue));
    }
    let groups = || whole.split(|character: char| !character.is_ascii_digit());
    let is_grouped =
        groups().skip(1).all(|group| group.len() == 3) && groups().take(1).all(|first| (1..=3).contains(&first.len()));
    if groups().count() > 1 && !is_grouped {
        return None;
    }
    let plain = format!("{}.{fraction}{unit}", groups().collect::<String>());
    Some((sign * bandwidth::parse(&plain)?, clue))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_any_usual_spelling() {
        for text in
            ["1234.5", "1234,5", "1,234.5", "1.234,5", "1 234,5", "1'234.5", "+1.2345E3", "1,2345e3", " 1234.50 "]
        {
            assert_eq!(number(text), Some(1234.5), "{text}");
        }
        assert_eq!(["1,000,000", "1.000.000", "1\u{a0}000\u{a0}000", "1 Mb/s", "1M"].map(number), [Some(1e6); 5]);
        assert_eq!(["-2", "−2", "-2,0"].map(number), [Some(-2.0); 3]);
    }

    #[test]
    fn a_typed_number_means_what_it_would_in_a_file() {
        for text in ["1,000", "1.000", "2,5", "1,234.5", "1 000", "10GE", "40 GbE", "1,500 Mb/s", "0,125"] {
            let network = crate::read(format!("from,to,bw\na,b,\"{text}\"").as_bytes()).unwrap();
            assert_eq!(typed_bandwidth(text).ok(), network.bandwidth(network.links().next().unwrap()), "{text}");
        }
        assert_eq!(["1,000", "10GE"].map(typed_bandwidth), [Ok(1000.0), Ok(1e10)]);
        assert!(typed_bandwidth("fast").unwrap_err().starts_with("\"fast\" is not a bandwidth"));
    }

    #[test]
    fn a_typed_length_comes_in_the_networks_unit() {
        assert_eq!(["1,000", "500 m", "0"].map(|text| typed_length(text, Some("km"))), [Ok(1000.0), Ok(0.5), Ok(0.0)]);
        for (text, why) in [("-1", "negative"), ("far", "not a length"), ("5 ms", "in km"), ("1e200", "too great")] {
            assert!(typed_length(text, Some("km")).unwrap_err().contains(why), "{text}");
        }
    }

    #[test]
    fn refuses_what_only_starts_like_a_number() {
        for text in ["10.0.0.1", "1 2", "1,2,3", "2024-01-02", "3rd", "1e999", "NaN", "-", ".", ""] {
            assert_eq!(number(text), None, "{text}");
        }
    }
}
