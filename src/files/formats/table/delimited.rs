//! Cells that one character parts, with quotes as in RFC 4180.

use std::borrow::Cow;

use super::super::error::Cause;
use super::super::text::is_formula;

/// Takes one row off `text`, and gives what is left. Unlike the csv crate, it allows spaces around
/// quotes and notices a quote that is never closed, which is how a cut file shows.
pub(super) fn split<'a>(
    mut text: &'a str,
    delimiter: u8,
    most_cells: usize,
    cells: &mut Vec<Cow<'a, str>>,
) -> Result<&'a str, Cause> {
    let cell_end = |text: &str| text.bytes().position(|byte| byte == delimiter || byte == b'\n').unwrap_or(text.len());
    loop {
        let mut end = cell_end(text);
        let is_last = |end| text.as_bytes().get(end) != Some(&delimiter);
        let mut cell = Cow::Borrowed(text[..end].trim());
        if cell.starts_with('"') {
            let inner = &text.trim_start()[1..];
            let length = quoted_length(inner).ok_or_else(|| Cause::unclosed("a quote"))?;
            let (quoted, after) = (&inner[..length], &inner[length + 1..]);
            let tail = &after[..cell_end(after)];
            end = text.len() - after.len() + tail.len();
            cell = match tail.trim() {
                "" | ";" if quoted.contains(['"', '\n']) => {
                    super::super::collect::one_line(&quoted.replace("\"\"", "\"")).into()
                }
                "" | ";" => quoted.trim().into(),
                _ if quoted.contains('\n') => return Err(Cause::unclosed("a quote")),
                _ => text[..end].trim().into(),
            };
        } else if is_last(end) && cell.ends_with(';') && !cell.contains('&') {
            cell = text[..end].trim().trim_end_matches(';').trim_end().into();
        }
        if cell.strip_prefix('\'').is_some_and(is_formula) {
            cell = cell[1..].to_owned().into();
        }
        if cells.len() == most_cells {
            return Err(Cause::TooManyColumns(most_cells));
        }
        cells.push(cell);
        let rest = &text[text.len().min(end + 1)..];
        if is_last(end) {
            return Ok(rest);
        }
        text = rest;
    }
}

/// The length up to the first quote that is not doubled.
fn quoted_length(text: &str) -> Option<usize> {
    let mut at = 0;
    loop {
        at += text[at..].find('"')?;
        if !text[at + 1..].starts_with('"') {
            return Some(at);
        }
        at += 2;
    }
}
