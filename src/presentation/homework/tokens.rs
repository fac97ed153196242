//! Splits a line of an answer into node names, labels and punctuation.
//!
//! The network's names come first, so that `New York` or `sw1:eth0` is one node, whatever it holds.

use std::collections::{HashMap, HashSet};

use crate::math::network::{Network, NodeId};

/// Words that students put around an ear, and that mean nothing unless they name a node.
const FILLERS: [&str; 21] = [
    "and",
    "chain",
    "closed",
    "ear",
    "edge",
    "link",
    "node",
    "open",
    "path",
    "single",
    "start",
    "the",
    "then",
    "to",
    "vertex",
    "with",
    "first",
    "last",
    "next",
    "trivial",
    "nontrivial",
];
/// A longer word is not tried as names run together.
const LONGEST_RUN: usize = 400;

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Token {
    Node(NodeId),
    /// Names run together, as in `abca`, with the word itself.
    Run(Vec<NodeId>, String),
    /// Such as `P0` in `P0 = 1 2 3 1`.
    Label(String),
    /// The word "cycle", after which the first node need not be repeated.
    Cycle,
    /// A dash or an arrow.
    Dash,
    Open,
    Close,
    Unknown(String),
}

pub(super) struct Names<'a> {
    network: &'a Network,
    /// By name in small letters. `None` where two names differ only in case.
    folded: HashMap<String, Option<NodeId>>,
    /// In bytes.
    longest: usize,
}

impl<'a> Names<'a> {
    pub fn of(network: &'a Network) -> Self {
        let mut folded = HashMap::new();
        for node in network.nodes() {
            folded.entry(network.name(node).to_lowercase()).and_modify(|twin| *twin = None).or_insert(Some(node));
        }
        Self { network, folded, longest: network.nodes().map(|node| network.name(node).len()).max().unwrap_or(0) }
    }

    /// The names that `text` starts with, longest first, each with its length.
    fn starting(&self, text: &str) -> impl Iterator<Item = (NodeId, usize)> {
        (1..=self.longest.min(text.len())).rev().filter_map(move |end| {
            let name = text.get(..end)?;
            Some((self.network.node_named(name).or_else(|| *self.folded.get(&name.to_lowercase())?)?, end))
        })
    }

    /// A word as several names. Where it can be split in more than one way, a way that follows links is taken.
    fn run_together(&self, word: &str) -> Option<Vec<NodeId>> {
        [true, false].into_iter().filter(|_| word.len() <= LONGEST_RUN).find_map(|must_be_linked| {
            let (mut splits, mut tried) = (vec![(0, Vec::new())], HashSet::new());
            while let Some((done, nodes)) = splits.pop() {
                if done == word.len() {
                    return Some(nodes);
                }
                for (node, length) in self.starting(&word[done..]) {
                    let follows = nodes.last().is_none_or(|&last| self.network.links_between(last, node).count() > 0);
                    if (follows || !must_be_linked) && tried.insert((done + length, node)) {
                        splits.push((done + length, [&nodes[..], &[node]].concat()));
                    }
                }
            }
            None
        })
    }

    pub fn tokens(&self, line: &str) -> Vec<Token> {
        let (mut tokens, mut rest) = (Vec::new(), line.trim());
        let line_length = rest.len();
        while let Some(first) = rest.chars().next() {
            let ends_a_word = |&(_, end): &(NodeId, usize)| word_length(&rest[end..]) == 0;
            let name = self.starting(rest).find(ends_a_word);
            let is_first = rest.len() == line_length;
            let label = label(rest, is_first, name.is_some()).filter(|&(_, end)| name.is_none_or(|name| name.1 < end));
            let word = &rest[..word_length(rest)];
            let (token, length) = match (label, name, first) {
                (Some((label, length)), ..) => (Some(Token::Label(label.to_owned())), length),
                (_, Some((node, length)), _) => (Some(Token::Node(node)), length),
                (.., '#') => break,
                (.., '/' | '|') => (Some(Token::Label(String::new())), 1),
                (.., '(' | '[' | '{' | '⟨') => (Some(Token::Open), first.len_utf8()),
                (.., ')' | ']' | '}' | '⟩') => (Some(Token::Close), first.len_utf8()),
                (.., '-' | '–' | '—' | '−' | '>' | '→' | '↔' | '~') => (Some(Token::Dash), first.len_utf8()),
                _ if word.is_empty() => (None, first.len_utf8()),
                _ => (self.word(word, is_first && word.len() < rest.len()), word.len()),
            };
            tokens.extend(token);
            rest = &rest[length..];
        }
        tokens
    }

    /// A word that is no node's name.
    fn word(&self, word: &str, may_be_label: bool) -> Option<Token> {
        let is_numbered = word.starts_with(['P', 'E', 'C', 'G']) && word.ends_with(char::is_numeric);
        Some(match self.run_together(word) {
            _ if word.eq_ignore_ascii_case("cycle") => Token::Cycle,
            Some(nodes) => Token::Run(nodes, word.to_owned()),
            None if FILLERS.contains(&word.to_lowercase().as_str()) => return None,
            None if may_be_label && is_numbered => Token::Label(word.to_owned()),
            None => Token::Unknown(word.to_owned()),
        })
    }
}

fn word_length(text: &str) -> usize {
    text.find(|character: char| !character.is_alphanumeric() && character != '_').unwrap_or(text.len())
}

/// The label that `text` starts with, and its length with the sign after it.
fn label(text: &str, is_first: bool, starts_with_name: bool) -> Option<(&str, usize)> {
    // The number of an item in a list: `1.`, `2)` or `(3)`.
    let (number, after) = text.split_once(char::is_whitespace).unwrap_or_default();
    let digits = number.strip_suffix(['.', ')']).map(|digits| digits.trim_start_matches('('));
    if is_first && digits.is_some_and(|digits| digits.parse::<u32>().is_ok()) && !after.is_empty() {
        return Some(("", number.len()));
    }
    let sign = text.char_indices().take(40).find(|&(_, character)| matches!(character, '=' | ':'))?.0;
    let label = text[..sign].trim_end();
    let numbered = ["ear ", "chain ", "path ", "cycle "].iter().find_map(|word| {
        label.get(..word.len()).filter(|start| start.eq_ignore_ascii_case(word)).map(|_| &label[word.len()..])
    });
    let is_word = numbered.unwrap_or(label).chars().all(|it| it.is_alphanumeric() || "_{}^'".contains(it));
    let starts_well = label.starts_with(char::is_alphanumeric);
    (starts_well && (is_word || is_first && !starts_with_name)).then_some((label, sign + 1))
}
