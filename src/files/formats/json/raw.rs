//! JSON values as slices of the text: no tree is built, and any value can be blamed by its line.

use std::borrow::Cow;

use serde::de::IgnoredAny;

use super::super::collect::Collector;
use super::super::error::Cause;
use super::super::text::quoted_length;

/// One well-formed value.
#[derive(Clone, Copy)]
pub(super) struct Raw<'a>(pub &'a str);

/// Checks the nesting and the syntax. Python's `NaN` and `Infinity` become strings of the same length.
pub(super) fn checked<'a>(text: &'a str, out: &mut Collector) -> Result<Cow<'a, str>, Cause> {
    let mut mended = Cow::Borrowed(text);
    let (mut depth, mut next) = (0_usize, 0);
    while let Some(&byte) = text.as_bytes().get(next) {
        let at = next;
        next += 1;
        match byte {
            b'"' => next = quoted_length(&text.as_bytes()[at..]).map_or(text.len(), |length| at + length),
            b'[' | b'{' if depth == out.limits.nesting => {
                out.at = at;
                return Err(Cause::TooDeep(out.limits.nesting));
            }
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth = depth.saturating_sub(1),
            b'N' | b'I' | b'-' => {
                if let Some(word) = ["NaN", "Infinity", "-Infinity"].iter().find(|&word| text[at..].starts_with(word)) {
                    next = at + word.len();
                    mended.to_mut().replace_range(
                        at..next,
                        if *word == "Infinity" { "\"inf\"   " } else { &"\"\"       "[..word.len()] },
                    );
                }
            }
            _ => {}
        }
    }
    let Err(error) = serde_json::from_str::<IgnoredAny>(&mended) else { return Ok(mended) };
    out.at = text.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
    if error.is_eof() {
        return Err(Cause::cut_short("the JSON is complete"));
    }
    let message = error.to_string();
    let cause = message.split(" at line ").next().unwrap_or(&message);
    Err(Cause::Malformed(format!("the JSON is not valid at column {}: {cause}", error.column())))
}

impl<'a> Raw<'a> {
    pub fn is_object(self) -> bool {
        self.0.starts_with('{')
    }

    pub fn is_array(self) -> bool {
        self.0.starts_with('[')
    }

    pub fn is_string(self) -> bool {
        self.0.starts_with('"')
    }

    pub fn is_container(self) -> bool {
        self.is_object() || self.is_array()
    }

    /// An object's keys and values, or an array's items with empty keys. Anything else has none.
    pub fn entries(self) -> impl Iterator<Item = (Cow<'a, str>, Self)> {
        let mut rest = if self.is_container() { &self.0[1..] } else { "" };
        std::iter::from_fn(move || {
            let key = if self.is_object() { take_value(&mut rest)?.text() } else { "".into() };
            Some((key, take_value(&mut rest)?))
        })
    }

    /// An array's items, or an object's values.
    pub fn values(self) -> impl Iterator<Item = Self> {
        self.entries().map(|(_, value)| value)
    }

    /// The first `most` items or values.
    pub fn items(self, most: usize) -> Vec<Self> {
        self.values().take(most).collect()
    }

    pub fn first(self) -> Option<Self> {
        self.values().next()
    }

    /// A string's content, nothing for null, and anything else as it is written.
    pub fn text(self) -> Cow<'a, str> {
        match self.0.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
            Some(inner) if inner.contains('\\') => {
                serde_json::from_str::<String>(self.0).map_or(inner.into(), Cow::Owned)
            }
            Some(inner) => inner.into(),
            None if self.0 == "null" => "".into(),
            None => self.0.into(),
        }
    }

    /// The value of this key, letter case aside.
    pub fn field(self, wanted: &str) -> Option<Self> {
        self.entries().find(|(key, _)| key.eq_ignore_ascii_case(wanted)).map(|(_, value)| value)
    }
}

/// Takes the next key or value off what is left of a container. The syntax is known to be right, so it is enough to
/// match quotes and brackets.
fn take_value<'a>(rest: &mut &'a str) -> Option<Raw<'a>> {
    let bytes = rest.as_bytes();
    let is_between = |byte: &u8| matches!(byte, b',' | b':' | b' ' | b'\t' | b'\r' | b'\n');
    let start = bytes.iter().position(|byte| !is_between(byte))?;
    let (mut end, mut depth) = (start, 0_usize);
    loop {
        match bytes.get(end)? {
            b'"' => end += quoted_length(&bytes[end..])? - 1,
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth = depth.checked_sub(1)?,
            _ if depth == 0 => {
                end += bytes[end + 1..].iter().position(|byte| is_between(byte) || b"]}".contains(byte))?
            }
            _ => {}
        }
        end += 1;
        if depth == 0 {
            let value = rest.get(start..end)?;
            *rest = rest.get(end..)?;
            return Some(Raw(value));
        }
    }
}
