//! JSON values as slices of the text: no tree is built, and any value can be blamed by its line.

use std::borrow::Cow;
use std::fmt;

use serde::de::{Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use super::super::collect::Collector;
use super::super::error::Cause;

/// One well-formed value.
#[derive(Clone, Copy)]
pub(super) struct Raw<'a>(pub &'a str);

/// Checks the nesting and the syntax. Python's `NaN` and `Infinity` become strings of the same length.
pub(super) fn checked<'a>(text: &'a str, out: &mut Collector) -> Result<Cow<'a, str>, Cause> {
    let mut mended = Cow::Borrowed(text);
    let (mut depth, mut is_in_string, mut next) = (0_usize, false, 0);
    while let Some(&byte) = text.as_bytes().get(next) {
        let at = next;
        next += 1;
        match (byte, is_in_string) {
            (b'"', _) => is_in_string = !is_in_string,
            (b'\\', true) => next += 1,
            (b'[' | b'{', false) if depth == out.limits.nesting => {
                out.at = at;
                return Err(Cause::TooDeep(out.limits.nesting));
            }
            (b'[' | b'{', false) => depth += 1,
            (b']' | b'}', false) => depth = depth.saturating_sub(1),
            (b'N' | b'I' | b'-', false) => {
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

    /// The first `most` keys and values, or items with empty keys.
    pub fn entries(self, most: usize) -> Vec<(Cow<'a, str>, Self)> {
        let mut entries = Vec::new();
        let _ = self.each(&mut |key, value| {
            entries.push((key, value));
            // Any error stops the visit.
            if entries.len() < most { Ok(()) } else { Err(Cause::NoNetworkInJson) }
        });
        entries
    }

    /// The first `most` items or values.
    pub fn items(self, most: usize) -> Vec<Self> {
        self.entries(most).into_iter().map(|(_, value)| value).collect()
    }

    pub fn first(self) -> Option<Self> {
        self.items(1).pop()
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

    /// Visits an object's keys and values, or an array's items with empty keys.
    pub fn each(self, visit: &mut dyn FnMut(Cow<'a, str>, Self) -> Result<(), Cause>) -> Result<(), Cause> {
        let mut result = Ok(());
        // The syntax is known to be right. What fails here is a scalar, which has no items, or an early stop.
        let _ = serde_json::Deserializer::from_str(self.0).deserialize_any(Each { visit, result: &mut result });
        result
    }

    /// The values of these keys, letter case aside.
    pub fn fields<const N: usize>(self, keys: [&str; N]) -> [Option<Self>; N] {
        let mut found = [None; N];
        let _ = self.each(&mut |key, value| {
            if let Some(index) = keys.iter().position(|wanted| wanted.eq_ignore_ascii_case(&key)) {
                found[index].get_or_insert(value);
            }
            Ok(())
        });
        found
    }
}

struct Each<'v, 'a> {
    visit: &'v mut dyn FnMut(Cow<'a, str>, Raw<'a>) -> Result<(), Cause>,
    result: &'v mut Result<(), Cause>,
}

impl<'a> Visitor<'a> for Each<'_, 'a> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an object or an array")
    }

    fn visit_map<A: MapAccess<'a>>(self, mut map: A) -> Result<(), A::Error> {
        while self.result.is_ok()
            && let Some((key, value)) = map.next_entry::<&RawValue, &RawValue>()?
        {
            *self.result = (self.visit)(Raw(key.get()).text(), Raw(value.get()));
        }
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut items: A) -> Result<(), A::Error> {
        while self.result.is_ok()
            && let Some(item) = items.next_element::<&RawValue>()?
        {
            *self.result = (self.visit)("".into(), Raw(item.get()));
        }
        Ok(())
    }
}
