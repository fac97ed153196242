//! Brackets as rows and cells. Offsets stay as they are, so that errors name the right line.

use std::borrow::Cow;

use super::super::text::quoted_length;

/// NetworkX names the nodes of a grid by tuples, as in `(0, 0) (0, 1) {}`. This turns their brackets into quotes.
pub(super) fn quote_tuples(text: &str) -> Cow<'_, str> {
    let quote = |line: &str| {
        let (names, rest) = line.split_at(line.find('{').unwrap_or(line.len()));
        names.replace(['(', ')'], "\"") + rest
    };
    match text.lines().next().and_then(|line| line.split_once(") {")) {
        Some((names, _)) if names.starts_with('(') && names.contains(") (") => {
            text.split_inclusive('\n').map(quote).collect()
        }
        _ => text.into(),
    }
}

/// Makes a line of each row of a well-formed JSON array of arrays of strings and numbers.
pub(super) fn as_lines(array: &str) -> String {
    let (mut rest, mut lines) = (array, String::with_capacity(array.len()));
    while let Some(first) = rest.chars().next() {
        lines.extend((lines.len()..array.len() - rest.len()).map(|_| ' '));
        let mut length = first.len_utf8();
        match first {
            '"' => {
                length = quoted_length(rest.as_bytes()).unwrap_or(rest.len());
                let name: String = serde_json::from_str(&rest[..length]).unwrap_or_default();
                super::super::words::push_word(&mut lines, &name);
            }
            ']' => lines.push('\n'),
            '[' | ',' | '\n' | '\r' | '\t' => lines.push(' '),
            _ => lines.push(first),
        }
        rest = &rest[length..];
    }
    lines
}
