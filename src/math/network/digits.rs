//! Numbers as they are shown to people.

/// Four significant digits, but never fewer than the whole part has.
pub(super) fn rounded(value: f64) -> String {
    let decimals = (3.0 - libm::log10(value.abs()).floor()).clamp(0.0, 12.0) as usize;
    let text = format!("{value:.decimals$}");
    if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.').to_owned() } else { text }
}

/// `12345.6` as `12,345.6`. The number must not be negative.
pub(crate) fn grouped(number: impl ToString) -> String {
    let mut text = number.to_string();
    let whole_digits = text.find('.').unwrap_or(text.len());
    (1..whole_digits.saturating_sub(2)).rev().step_by(3).for_each(|at| text.insert(at, ','));
    text
}

#[test]
fn only_the_whole_part_is_grouped() {
    let numbers = ["0", "999", "1000", "0.12345", "123456.5", "1234567"];
    assert_eq!(numbers.map(grouped), ["0", "999", "1,000", "0.12345", "123,456.5", "1,234,567"]);
}
