//! Numbers as people and spreadsheets write them.

use crate::math::network::bandwidth;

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
    fn refuses_what_only_starts_like_a_number() {
        for text in ["10.0.0.1", "1 2", "1,2,3", "2024-01-02", "3rd", "1e999", "NaN", "-", ".", ""] {
            assert_eq!(number(text), None, "{text}");
        }
    }
}
