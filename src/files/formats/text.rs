//! Small helpers for text that all readers share.

/// The trimmed lines that are not blank and do not start with one of the comment marks.
pub(super) fn lines<'a>(text: &'a str, comment_marks: &str) -> impl Iterator<Item = &'a str> {
    text.lines().map(str::trim).filter(|line| line.chars().next().is_some_and(|first| !comment_marks.contains(first)))
}

/// What follows `prefix`, letter case aside.
pub(super) fn after<'a>(text: &'a str, prefix: &str) -> Option<&'a str> {
    text.split_at_checked(prefix.len()).filter(|(start, _)| start.eq_ignore_ascii_case(prefix)).map(|(_, rest)| rest)
}

/// Whether a spreadsheet would run this cell as a formula, once any apostrophes before it are gone.
pub(crate) fn is_formula(cell: &str) -> bool {
    cell.trim_start_matches(['\'', ' ']).starts_with(['=', '+', '-', '@', '\t', '\r'])
}
