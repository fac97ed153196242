//! The terms that lessons and panels use, each in a line.

use std::sync::LazyLock;

static TERMS: LazyLock<Vec<(String, String)>> = LazyLock::new(|| {
    serde_json::from_str(include_str!("../../../assets/lessons/glossary.json")).expect("a test reads the glossary")
});

/// A term's entry and its meaning. The term may be a plural, or have a capital.
pub(crate) fn look_up(term: &str) -> Option<(&'static str, &'static str)> {
    let find = |term: &str| TERMS.iter().find(|entry| entry.0.eq_ignore_ascii_case(term));
    let (term, meaning) = find(term).or_else(|| find(term.strip_suffix('s')?))?;
    Some((term, meaning))
}

/// The terms that stand between asterisks in a text.
pub(crate) fn terms(text: &str) -> impl Iterator<Item = &str> {
    text.split('*').skip(1).step_by(2)
}
