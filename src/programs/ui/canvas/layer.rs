//! A run of SVG elements, of which only those that have changed are touched.
//!
//! They are kept in batches. A batch is the unit of rewriting, so a large drawing can be spread over several frames.

use web_sys::Element;

use crate::files::export::xml_text;

/// Items to a batch.
const BATCH: usize = 256;
/// An update stops after this many bytes of markup, which take a browser about 35 ms to parse and style.
const BUDGET: usize = 200_000;

pub struct Item {
    pub tag: &'static str,
    /// Those that are `None` are removed.
    pub attributes: Vec<(&'static str, Option<String>)>,
    pub markup: String,
}

impl Item {
    pub fn group(markup: String) -> Self {
        Self { tag: "g", attributes: Vec::new(), markup }
    }

    fn write(self, out: &mut String) {
        out.extend(["<", self.tag]);
        for (name, value) in self.attributes {
            value.inspect(|value| out.extend([" ", name, "=\"", &xml_text(value), "\""]));
        }
        out.extend([">", &self.markup, "</", self.tag, ">"]);
    }

    /// Makes an element into this item, and says about how many bytes that took.
    fn mend(self, element: &Element) -> usize {
        let size = self.markup.len() + 30 * self.attributes.len();
        for (name, value) in self.attributes {
            let _ = match value {
                value if value == element.get_attribute(name) => continue,
                Some(value) => element.set_attribute(name, &value),
                None => element.remove_attribute(name),
            };
        }
        if self.tag == "g" {
            element.set_inner_html(&self.markup);
        }
        size
    }
}

pub struct Layer {
    element: Element,
    count: usize,
    /// By batch: whether it has yet to be rewritten.
    stale: Vec<bool>,
}

impl Layer {
    pub fn new(element: Element) -> Self {
        Self { element, count: 0, stale: Vec::new() }
    }

    pub fn is_finished(&self) -> bool {
        !self.stale.contains(&true)
    }

    /// Makes it hold `count` items, of which only those at the places `changed` differ from before.
    /// What is left over is done by the next update.
    pub fn update(&mut self, count: usize, changed: &[usize], item: &dyn Fn(usize) -> Item) {
        let focused = leptos::prelude::document().active_element().filter(|active| self.element.contains(Some(active)));
        if count != self.count {
            // A browser repaints a whole `svg` element when anything in it changes, so where it can, a batch is one.
            let empty = if self.element.tag_name() == "DIV" { "<svg></svg>" } else { "<g></g>" };
            (self.count, self.stale) = (count, vec![true; count.div_ceil(BATCH)]);
            self.element.set_inner_html(&empty.repeat(self.stale.len()));
        }
        let (batches, mut spent) = (self.element.children(), 0);
        for places in changed.chunk_by(|a, b| a / BATCH == b / BATCH) {
            let batch = places[0] / BATCH;
            self.stale[batch] |= places.len() > BATCH / 2 || spent > BUDGET;
            if let Some(items) = batches.item(batch as u32).filter(|_| !self.stale[batch]).map(|batch| batch.children())
            {
                let mend = |&place: &usize| Some(item(place).mend(&items.item((place % BATCH) as u32)?));
                spent += places.iter().filter_map(mend).sum::<usize>();
            }
        }
        for (batch, is_stale) in self.stale.iter_mut().enumerate().filter(|(_, is_stale)| **is_stale) {
            let Some(element) = batches.item(batch as u32).filter(|_| spent <= BUDGET) else { break };
            let mut markup = String::new();
            (batch * BATCH..count.min((batch + 1) * BATCH)).for_each(|place| item(place).write(&mut markup));
            element.set_inner_html(&markup);
            (*is_stale, spent) = (false, spent + markup.len());
        }
        if let Some(code) = focused.filter(|old| !old.is_connected()).and_then(|old| old.get_attribute("data-target")) {
            crate::programs::ui::browser::focus(&format!(".surface [data-target={code}]"));
        }
    }
}
