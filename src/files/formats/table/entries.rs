//! One line of an adjacency list, in its many spellings: `a: b c`, `a -> b, c`, `1 2,10 3,40`, `A: B(5), C(3)`.

use super::super::number::is_number;
use super::super::text::is_among;

/// Longer ones first, so that each is found whole.
const ARROWS: [&str; 9] = ["<->", "-->", "->", "=>", "→", " -- ", " - ", " | ", "="];

/// A neighbour's name and the weight of the link to it, which may be empty.
pub(super) type Entry<'t> = (&'t str, &'t str);

/// What stands between a node and its list.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Mark {
    Colon,
    Arrow,
}

/// A node, the mark after it, and its list.
pub(super) fn split_at_mark(line: &str) -> Option<(&str, Mark, &str)> {
    // `1) 2 3` and `1 [2, 3]`.
    if let Some((head, list)) = line.split_once(' ').filter(|(head, _)| !head.contains([':', '(', ',', '=']))
        && (head.ends_with(')') || list.starts_with('[') && list.ends_with(']'))
    {
        return Some((unquoted(head.trim_end_matches(')')), Mark::Colon, list)).filter(|(head, ..)| !head.is_empty());
    }
    let found = ARROWS.iter().chain(&[":"]).filter_map(|mark| Some((line.find(mark)?, *mark)));
    let (at, mark) = found.min_by_key(|&(at, _)| at)?;
    let (head, rest) = (unquoted(&line[..at]), &line[at + mark.len()..]);
    if head.is_empty() || head.contains([',', ';', '\t', '{']) {
        return None;
    }
    if mark != ":" {
        return Some((head, Mark::Arrow, rest));
    }
    // `a-b: 10` is a link with a bandwidth, and `fe80:: x` starts with an address.
    let is_titled = head.split(' ').any(|word| is_among(word, "node vertex"));
    let is_link = head.contains(['-', '–', '—', ' ']) && is_number(rest) && !is_titled;
    let is_set_off = rest.is_empty() || rest.starts_with([' ', '\t', '[', '(', '{']) || !rest.contains(':');
    (is_set_off && !is_link).then_some((head, Mark::Colon, rest))
}

/// The name in `Vertex 3`, `adj[3]` or `N(3)`.
pub(super) fn bare_name(head: &str) -> &str {
    head.rsplit([' ', '[', ']', '(', ')']).find(|word| !word.is_empty()).unwrap_or(head)
}

fn unquoted(name: &str) -> &str {
    name.trim().trim_matches(['"', '\''])
}

/// The names in a list. Where commas or arrows part them, they can have spaces.
pub(super) fn names(list: &str) -> impl Iterator<Item = &str> {
    let list = list.trim().trim_end_matches([',', ';']).trim_matches(['[', ']', '{', '}']);
    let list = list.strip_prefix('(').and_then(|inner| inner.strip_suffix(')')).unwrap_or(list);
    let list =
        if is_among(list.trim(), "- – none empty") || list.trim().starts_with("no neighbo") { "" } else { list };
    let has_marks = list.contains([',', ';', '→']) || list.contains("->");
    let pieces = list.split("->").map(|piece| piece.strip_suffix('-').unwrap_or(piece));
    let names = pieces.flat_map(move |piece| {
        piece.split(move |c: char| if has_marks { ",;→".contains(c) } else { c.is_whitespace() })
    });
    names.map(unquoted).filter(|name| !name.is_empty() && *name != "∅")
}

/// The words of a line, whatever parts them.
pub(super) fn tokens(list: &str) -> impl Iterator<Item = &str> {
    let words = list
        .split("->")
        .flat_map(|piece| piece.split(" w="))
        .flat_map(|piece| piece.split(|c: char| c.is_whitespace() || ",;:=/|()[]{}→".contains(c)));
    words.map(unquoted).filter(|word| !word.is_empty() && !is_among(word, "- weight cost null nil none"))
}

/// The names in a list that has a number after each.
pub(super) fn weighted<'t>(mut tokens: impl Iterator<Item = &'t str>) -> Option<Vec<Entry<'t>>> {
    let mut entries = Vec::new();
    while let Some(name) = tokens.next() {
        entries.push((name, tokens.next().filter(|weight| is_number(weight))?));
    }
    Some(entries)
}

/// Whether marks bind each name to its weight, as in `2,10 3,40`, `b:5` and `(b, 5) (c, 3)`.
pub(super) fn binds_weights(list: &str) -> bool {
    let words = || list.split_whitespace();
    let is_pair = |word: &str| word.trim_end_matches([',', ';']).contains([',', ':', '=', '/']);
    let has_inner_brackets = list.trim().get(1..).is_some_and(|inner| inner.contains(['(', '[']));
    has_inner_brackets || list.contains([':', '=']) || words().count() > 1 && words().all(is_pair)
}
