//! The editor's text pane: one link a line, and no guessing.
//!
//! It stands apart from the other readers, which the page's first download does without.

use std::borrow::Cow;
use std::collections::BTreeMap;

use super::error::{Cause, ReadError};
use super::letter_pairs;
use super::limits::Limits;
use super::number::typed_bandwidth;
use super::text;
use super::words::{push_word, words};
use crate::math::network::{Draft, Network, NodeId, bandwidth};

/// The links in order as `a b`, `a b 10` or `a b 100G`, then each node that has no link.
pub(crate) fn write(network: &Network) -> String {
    let mut text = String::new();
    for link in network.links() {
        let [a, b] = network.ends(link);
        push_word(&mut text, network.name(a));
        text.push(' ');
        push_word(&mut text, network.name(b));
        if let Some(value) = network.bandwidth(link) {
            text.extend([" ", &bandwidth::exact(value)]);
        }
        text.push('\n');
    }
    for node in network.nodes().filter(|&node| network.half_edges(node).is_empty()) {
        push_word(&mut text, network.name(node));
        text.push('\n');
    }
    text
}

/// Reads what [`write`] writes, and links as a textbook has them: `ab bc ca`. Nodes come in order of first mention, without places.
pub(crate) fn read(text: &str, limits: Limits) -> Result<Draft, ReadError> {
    limits.check_size(text.len() as u64)?;
    let mut reader = Reader { draft: Draft::default(), known: BTreeMap::new(), limits };
    // Two such words could be the ends of one link. Three cannot.
    let has_pairs = text.lines().any(|line| letter_pairs::count(line) > Some(2));
    for (number, line) in (1..).zip(text.lines()) {
        let is_pairs = has_pairs && letter_pairs::count(line).is_some();
        if is_pairs { reader.pairs(line) } else { reader.line(line) }
            .map_err(|cause| ReadError::on_line(number, cause))?;
    }
    Ok(reader.draft)
}

struct Reader<'a> {
    draft: Draft,
    known: BTreeMap<Cow<'a, str>, NodeId>,
    limits: Limits,
}

impl<'a> Reader<'a> {
    fn line(&mut self, line: &'a str) -> Result<(), Cause> {
        let mut words = words(line).map(|word| word.map(|word| word.text));
        let Some(a) = words.next() else { return Ok(()) };
        let a = self.node(a?)?;
        let Some(b) = words.next() else { return Ok(()) };
        let b = self.node(b?)?;
        let mut rest = String::new();
        for word in words {
            rest.extend([&word?, " "]);
        }
        let bandwidth = typed_bandwidth(&rest).ok();
        if bandwidth.is_none() && !rest.is_empty() {
            return Err(Cause::expected("a bandwidth after the two names (a name with spaces needs quotes)", &rest));
        }
        self.link(a, b, bandwidth)
    }

    fn pairs(&mut self, line: &'a str) -> Result<(), Cause> {
        for [a, b] in letter_pairs::words(line).filter_map(letter_pairs::split) {
            let (a, b) = (self.node(a.into())?, self.node(b.into())?);
            self.link(a, b, None)?;
        }
        Ok(())
    }

    fn link(&mut self, a: NodeId, b: NodeId, bandwidth: Option<f64>) -> Result<(), Cause> {
        if a == b {
            return Err(Cause::malformed("a link needs two different nodes"));
        }
        if self.draft.links.len() == self.limits.links {
            return Err(Cause::TooManyLinks(self.limits.links));
        }
        self.draft.add_link(a, b, bandwidth);
        Ok(())
    }

    fn node(&mut self, name: Cow<'a, str>) -> Result<NodeId, Cause> {
        if let Some(&node) = self.known.get(&name) {
            return Ok(node);
        }
        if name.is_empty() {
            return Err(Cause::expected("a name between the quotes", ""));
        }
        if self.draft.nodes.len() == self.limits.nodes {
            return Err(Cause::TooManyNodes(self.limits.nodes));
        }
        let node = self.draft.add_node(name.to_string(), None);
        self.known.insert(name, node);
        Ok(node)
    }
}

/// Whether a text is in some other format, though it might pass for a list of oddly named nodes.
pub(crate) fn is_foreign(text: &str) -> bool {
    let lines = || text::lines(text, "#");
    let (count, first) = (lines().count(), lines().next().unwrap_or(""));
    let is_table = count > 1
        && lines().all(|line| line.contains([',', ';', '\t']) && !line.starts_with('"') || line.contains("\",\""));
    let is_matrix =
        count > 2 && first.starts_with("0 ") && lines().all(|line| line.split_whitespace().count() == count);
    let is_packed = count == 1
        && text.trim().len() > 2
        && text.trim().bytes().all(|byte| (63..=126).contains(&byte))
        && text.contains(['?', '@', '~', '^', '`', '{', '}']);
    let is_listed =
        count > 1 && lines().all(|line| line.split_whitespace().next().is_some_and(|name| name.ends_with(':')));
    is_table
        || is_listed
        || is_matrix
        || is_packed
        || first.starts_with(['<', '{', '[', '%', '*', '?', '>'])
        || first.contains(['{', '['])
        || lines().nth(1).is_some_and(|line| line.starts_with(['{', '[']))
}
