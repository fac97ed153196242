//! Tables in the brackets of JSON, Python, MATLAB or a textbook: `[[0, 1], [1, 0]]`, `E = {{1, 2}, {2, 3}}`.

use std::borrow::Cow;

use super::super::collect::Collector;
use super::super::error::Cause;
use super::super::words::push_word;

const OPENERS: [char; 3] = ['[', '(', '{'];
const CLOSERS: [char; 3] = [']', ')', '}'];

/// Whether the text starts with brackets in brackets, with `(1, 2), (2, 3)`, or with `[0 1; 1 0]`.
pub(in crate::files::formats) fn is_bracketed(text: &str) -> bool {
    let body = without_lead(text);
    let Some(inner) = body.strip_prefix(OPENERS) else { return false };
    let (first, after) = inner.split_once(CLOSERS).unwrap_or((inner, ""));
    let is_series = after.strip_prefix(',').is_some_and(|next| next.trim_start_matches(' ').starts_with(OPENERS));
    let holds_objects = first.trim_start().strip_prefix('{').is_some_and(|keys| keys.is_empty() || keys.contains(':'));
    inner.trim_start().starts_with(OPENERS) && !holds_objects
        || is_series && !first.contains(':')
        || body.starts_with('[') && first.contains(';') && matches!(after.trim(), "" | ";")
}

/// The text after any `edges =` and NumPy's `array`.
fn without_lead(text: &str) -> &str {
    let text = text.trim_start();
    let after_name = text.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_');
    let text = after_name.trim_start_matches(' ').strip_prefix('=').map_or(text, str::trim_start);
    text.strip_prefix("np.array").or(text.strip_prefix("array")).unwrap_or(text)
}

/// NetworkX names the nodes of a grid by tuples, as in `(0, 0) (0, 1) {}`. This turns their brackets into quotes.
fn quote_tuples(text: &str) -> Option<String> {
    let (names, _) = text.lines().next()?.split_once(") {")?;
    let quote = |line: &str| {
        let (names, rest) = line.split_at(line.find('{').unwrap_or(line.len()));
        names.replace(['(', ')'], "\"") + rest
    };
    (names.starts_with('(') && names.contains(") (")).then(|| text.split_inclusive('\n').map(quote).collect())
}

/// Makes a line of each innermost bracket, if the text [is bracketed](is_bracketed). Offsets stay as they are.
pub(super) fn as_lines<'a>(text: &'a str, out: &mut Collector) -> Result<Cow<'a, str>, Cause> {
    if let Some(quoted) = quote_tuples(text) {
        return Ok(quoted.into());
    }
    if !is_bracketed(text) {
        return Ok(text.into());
    }
    let mut rest = without_lead(text);
    let mut lines = String::with_capacity(text.len());
    let mut depth = 0_usize;
    while let Some(first) = rest.chars().next() {
        out.at = text.len() - rest.len();
        lines.extend((lines.len()..out.at).map(|_| ' '));
        let mut length = first.len_utf8();
        match first {
            '"' | '\'' => {
                length = quoted_length(rest).ok_or_else(|| Cause::unclosed("a quote"))?;
                let name = serde_json::from_str(&rest[..length]).unwrap_or_else(|_| rest[1..length - 1].to_owned());
                push_word(&mut lines, &name);
            }
            '{' if let Some(dictionary) = dictionary(rest) => {
                length = dictionary.len();
                lines += &dictionary.replace(['\n', '\r'], " ");
            }
            _ if OPENERS.contains(&first) && depth == out.limits.nesting => return Err(Cause::TooDeep(depth)),
            _ if OPENERS.contains(&first) => depth += 1,
            _ if CLOSERS.contains(&first) => {
                depth = depth.saturating_sub(1);
                lines.push('\n');
            }
            ';' => lines.push('\n'),
            ',' | '\n' | '\r' => lines.push(' '),
            _ => lines.push(first),
        }
        rest = &rest[length..];
    }
    if depth > 0 { Err(Cause::cut_short("its brackets are closed")) } else { Ok(lines.into()) }
}

/// The length of the string that the text starts with, both quotes included.
fn quoted_length(text: &str) -> Option<usize> {
    let (bytes, mut at) = (text.as_bytes(), 1);
    while *bytes.get(at)? != bytes[0] {
        at += if bytes[at] == b'\\' { 2 } else { 1 };
    }
    Some(at + 1)
}

/// The `{'weight': 3}` that the text starts with, as opposed to a set such as `{1, 2}`.
fn dictionary(text: &str) -> Option<&str> {
    let braced = &text[..=1 + text[1..].bytes().position(|byte| matches!(byte, b'{' | b'}'))?];
    (braced == "{}" || braced.ends_with('}') && braced.contains(':')).then_some(braced)
}
