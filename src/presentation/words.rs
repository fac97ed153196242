//! Small pieces of English.

use crate::math::network::digits::grouped;
use crate::math::network::{Network, NodeId};

/// What happened, and then why.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Sentence {
    pub lead: String,
    pub rest: String,
}

impl Sentence {
    pub fn new(lead: impl Into<String>, rest: impl Into<String>) -> Self {
        Self { lead: lead.into(), rest: rest.into() }
    }
}

/// `12345` as `12,345`.
pub(crate) fn number(value: impl TryInto<u64>) -> String {
    grouped(value.try_into().unwrap_or(0))
}

/// `1 ear`, `2 ears`, `no ears`.
pub(crate) fn count(how_many: usize, noun: &str) -> String {
    match how_many {
        0 => format!("no {noun}s"),
        1 => format!("1 {noun}"),
        _ => format!("{} {noun}s", number(how_many)),
    }
}

/// The form of a word that agrees with a count.
pub(crate) fn agree(how_many: usize, one: &'static str, many: &'static str) -> &'static str {
    if how_many == 1 { one } else { many }
}

/// `a, b and c`, cut short if it is long.
pub(crate) fn list(items: impl ExactSizeIterator<Item = String>) -> String {
    let total = items.len();
    let mut shown: Vec<String> = items.take(if total > 6 { 4 } else { 6 }).collect();
    if total > shown.len() {
        shown.push(format!("{} more", number(total - shown.len())));
    }
    match shown.pop() {
        Some(last) if !shown.is_empty() => format!("{} and {last}", shown.join(", ")),
        last => last.unwrap_or_else(|| "none".to_owned()),
    }
}

pub(crate) fn names(network: &Network, nodes: &[NodeId]) -> String {
    list(nodes.iter().map(|&node| network.name(node).to_owned()))
}

/// `node a`, or `nodes a and b`.
pub(crate) fn nodes(network: &Network, nodes: &[NodeId]) -> String {
    format!("{} {}", agree(nodes.len(), "node", "nodes"), names(network, nodes))
}

/// `a – b – c`, without its middle if it is long.
pub(crate) fn path(network: &Network, nodes: &[NodeId]) -> String {
    let joined = |nodes: &[NodeId]| nodes.iter().map(|&node| network.name(node)).collect::<Vec<_>>().join(" – ");
    let is_long =
        nodes.len() > 16 || nodes.len() > 6 && nodes.iter().map(|&node| network.name(node).len()).sum::<usize>() > 60;
    if is_long { format!("{} … {}", joined(&nodes[..3]), joined(&nodes[nodes.len() - 2..])) } else { joined(nodes) }
}

pub(crate) fn capital(text: &str) -> String {
    let mut characters = text.chars();
    characters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(characters).collect()
}

/// `214 of 231`.
pub(crate) fn out_of(part: impl TryInto<u64>, whole: impl TryInto<u64>) -> String {
    format!("{} of {}", number(part), number(whole))
}

/// A share that reads 100% only if it is all.
pub(crate) fn percent(part: u64, whole: u64) -> String {
    let tenths = (part * 1000).checked_div(whole).unwrap_or(1000);
    if part == whole { "100%".to_owned() } else { format!("{}.{}%", tenths / 10, tenths % 10) }
}
