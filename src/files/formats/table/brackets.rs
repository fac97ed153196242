//! Brackets as rows and cells. Offsets stay as they are, so that errors name the right line.

use super::super::text::quoted_length;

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
