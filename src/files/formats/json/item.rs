//! One node or link of a JSON file, however its writer wraps it.

use std::borrow::Cow;

use super::super::error::Cause;
use super::super::limits::MOST_ATTRIBUTES;
use super::super::number::is_number;
use super::super::ports::is_port;
use super::raw::Raw;

/// The keys under which Cytoscape, graphology, JSON Graph Format and others keep an item's attributes.
const WRAPPERS: [&str; 9] =
    ["data", "attributes", "metadata", "properties", "position", "opts", "params", "vars", "<<"];

#[derive(Default)]
pub(super) struct Item<'a> {
    pub fields: Vec<(Cow<'a, str>, Raw<'a>)>,
}

impl<'a> Item<'a> {
    /// Takes an object's fields, or an array's, which are mostly `[source, target, weight]` or `[source, target, {…}]`.
    pub fn load(&mut self, raw: Raw<'a>) -> Result<(), Cause> {
        self.fields.clear();
        let mut places = if raw.is_array() { places(raw) } else { &[] }.iter().copied();
        raw.entries().try_for_each(|(key, value)| {
            let key = if raw.is_array() { places.next().unwrap_or("").into() } else { key };
            if value.is_object() && raw.is_array() && key.is_empty() {
                // A multigraph's link has its key before its attributes.
                self.fields.truncate(2);
            }
            if value.is_object() && (WRAPPERS.contains(&&*key) || raw.is_array() && self.fields.len() == 2) {
                value.entries().try_for_each(|(key, value)| self.push(key, value))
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
}

/// What the items of a link's array stand for.
fn places(array: Raw) -> &'static [&'static str] {
    let is_word = |item: Raw| item.is_string() && !is_number(&item.text());
    let mut items = array.values();
    match [(); 4].map(|()| items.next()) {
        [Some(weight), Some(a), Some(b), None] if is_number(weight.0) && is_word(a) && is_word(b) => {
            &["weight", "source", "target"]
        }
        [Some(a), Some(a_port), Some(b), Some(b_port)]
            if is_word(b)
                && !is_port(&a.text())
                && [a_port, b_port].iter().all(|port| is_port(&port.text()) || port.0.parse::<u16>().is_ok()) =>
        {
            &["source", "source port", "target", "target port", "weight"]
        }
        _ => &["source", "target", "weight"],
    }
}

/// The two names in a key that was a Python tuple.
pub(super) fn tuple(key: &str) -> Option<[&str; 2]> {
    let (a, b) = key.strip_prefix('(')?.strip_suffix(')')?.split_once(',')?;
    Some([a, b].map(|name| name.trim().trim_matches('\''))).filter(|_| !b.contains(','))
}

/// An id in one spelling: `1.0` is `1`, and a Python tuple's array is `(0, 1)` however it is indented.
pub(super) fn id_text(id: Raw<'_>) -> Cow<'_, str> {
    if let Some(inner) = id.0.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
        let parts: Vec<&str> = inner.split(',').map(|part| part.trim().trim_matches('"')).collect();
        return format!("({})", parts.join(", ")).into();
    }
    id.0.strip_suffix(".0").map_or_else(|| id.text(), Cow::Borrowed)
}
