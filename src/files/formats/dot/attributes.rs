//! The attributes of a DOT statement, and the defaults of a subgraph.

use std::borrow::Cow;

use super::super::collect::{Collector, YAxis};
use super::super::entities::from_html;
use super::super::number::{is_number, number};
use super::label;
use crate::math::network::NodeId;

/// One list can apply to any number of nodes or links, so what it may cost each of them is bounded.
const MOST_KEPT: usize = 24;
const LONGEST_SHARED: usize = 200;

#[derive(Clone)]
pub(super) struct Value<'a> {
    pub text: Cow<'a, str>,
    pub is_html: bool,
}

/// The attributes that can matter here, each once.
#[derive(Clone, Default)]
pub(super) struct Attributes<'a>(Vec<(Cow<'a, str>, Value<'a>)>);

impl<'a> Attributes<'a> {
    pub fn set(&mut self, name: Cow<'a, str>, value: Value<'a>, out: &Collector) {
        if name.len() > LONGEST_SHARED {
            return;
        }
        let is_vital = matches!(&*name, "label" | "pos" | "shape" | "name" | "key") || out.measures.would_take(&name);
        self.0.retain(|(earlier, _)| !earlier.eq_ignore_ascii_case(&name));
        let room = if is_vital { 2 * MOST_KEPT } else { MOST_KEPT };
        if self.0.len() < room && (is_vital || is_number(&value.text)) {
            self.0.push((name, value));
        }
    }

    /// The same, cut down for use on many nodes or links.
    pub fn shared(mut self) -> Self {
        for (_, value) in self.0.iter_mut().filter(|(_, value)| value.text.len() > LONGEST_SHARED) {
            let plain = match number(&value.text) {
                Some(number) => format!("{number:e}").into(),
                None if value.is_html => from_html(&value.text).into(),
                None => std::mem::take(&mut value.text),
            };
            *value = Value { text: plain.chars().take(LONGEST_SHARED).collect(), is_html: false };
        }
        self
    }

    pub fn extend(&mut self, later: Self, out: &Collector) {
        later.0.into_iter().for_each(|(name, value)| self.set(name, value, out));
    }

    pub fn get(&self, name: &str) -> Option<&Value<'a>> {
        self.0.iter().find(|(known, _)| known == name).map(|(_, value)| value)
    }

    pub fn apply_to_node(&self, node: NodeId, defaults: &Self, out: &mut Collector) {
        let shape = self.get("shape").or(defaults.get("shape"));
        let is_record = shape.is_some_and(|shape| matches!(&*shape.text, "record" | "Mrecord"));
        for (name, value) in &self.0 {
            if name == "label" {
                let text = value.plain(out.id(node), is_record);
                out.details.relabel(node, &text);
            } else {
                out.details.attribute(node, name, &value.text, YAxis::Up);
            }
        }
    }

    pub fn apply_to_link(&self, out: &mut Collector) {
        self.0.iter().for_each(|(name, value)| out.link_attribute(name, &value.text));
    }
}

impl Value<'_> {
    pub fn plain(&self, id: &str, is_record: bool) -> String {
        if self.is_html { from_html(&self.text) } else { label::from_escapes(&self.text, id, is_record) }
    }
}
