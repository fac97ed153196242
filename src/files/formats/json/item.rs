//! One node or link of a JSON file, however its writer wraps it.

use std::borrow::Cow;

use super::super::error::Cause;
use super::super::limits::MOST_ATTRIBUTES;
use super::raw::Raw;

/// The keys under which Cytoscape, graphology, JSON Graph Format and others keep an item's attributes.
const WRAPPERS: [&str; 5] = ["data", "attributes", "metadata", "properties", "position"];

#[derive(Default)]
pub(super) struct Item<'a> {
    pub fields: Vec<(Cow<'a, str>, Raw<'a>)>,
}

impl<'a> Item<'a> {
    /// Takes an object's fields, or an array's as `[source, target, weight]` or `[source, target, {…}]`.
    /// The `ends` that Earmark's own JSON gives become a source and a target.
    pub fn load(&mut self, raw: Raw<'a>) -> Result<(), Cause> {
        self.fields.clear();
        let mut places = ["source", "target", "weight"].into_iter();
        raw.each(&mut |key, value| {
            let key = if raw.is_array() { places.next().unwrap_or("").into() } else { key };
            if value.is_object() && (WRAPPERS.contains(&&*key) || raw.is_array() && key == "weight") {
                value.each(&mut |key, value| self.push(key, value))
            } else if value.is_array() && key == "ends" {
                let mut ends = ["source", "target"].into_iter();
                value.each(&mut |_, end| self.push(ends.next().unwrap_or("").into(), end))
            } else {
                self.push(key, value)
            }
        })
    }

    fn push(&mut self, key: Cow<'a, str>, value: Raw<'a>) -> Result<(), Cause> {
        self.fields.push((key, value));
        if self.fields.len() > MOST_ATTRIBUTES { Err(Cause::TooManyAttributes(MOST_ATTRIBUTES)) } else { Ok(()) }
    }

    /// The value of the first of these keys that is there.
    pub fn get(&self, keys: &[&str]) -> Option<Raw<'a>> {
        let value_of = |wanted: &&str| {
            self.fields.iter().find(|(key, value)| key.eq_ignore_ascii_case(wanted) && value.0 != "null")
        };
        keys.iter().find_map(value_of).map(|&(_, value)| value)
    }

    /// A link's two ends. After a d3 simulation each is a whole node.
    pub fn ends(&self) -> Result<[Raw<'a>; 2], Cause> {
        let end = |keys: [&str; 3]| {
            let end = self.get(&keys).ok_or_else(|| Cause::Malformed(format!("this link has no \"{}\"", keys[0])))?;
            if !end.is_object() {
                return Ok(end);
            }
            Ok(end.fields(["id", "index", "name"]).into_iter().flatten().next().unwrap_or(end))
        };
        Ok([end(["source", "from", "src"])?, end(["target", "to", "dst"])?])
    }
}

/// An id in one spelling: `1.0` is `1`, and a Python tuple's array is `(0, 1)` however it is indented.
pub(super) fn id_text(id: Raw<'_>) -> Cow<'_, str> {
    if id.is_array() {
        let parts: Vec<&str> = id.0[1..id.0.len() - 1].split(',').map(|part| part.trim().trim_matches('"')).collect();
        return format!("({})", parts.join(", ")).into();
    }
    id.0.strip_suffix(".0").map_or_else(|| id.text(), Cow::Borrowed)
}
