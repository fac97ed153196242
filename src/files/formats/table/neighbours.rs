//! Adjacency lists: each line is a node and its neighbours.

use super::super::collect::{Collector, Direction};
use super::super::error::Cause;
use super::super::number::is_number;
use super::super::text::lines;
use super::super::words::words;
use super::sample::MOST_ROWS;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Style {
    /// `a: b c` or `a: b, c`. A link can be listed from both of its ends.
    Colons,
    /// `a b c`, under the comments that NetworkX's `write_adjlist` writes.
    NetworkX,
}

impl Style {
    /// `None` if the text is no adjacency list.
    pub fn of(text: &str) -> Option<Self> {
        if text.starts_with('#') && text.lines().nth(1).is_some_and(|line| line.starts_with("# GMT ")) {
            return Some(Self::NetworkX);
        }
        let lists: Vec<_> = lines(text, "#%").take(MOST_ROWS).map(split_at_colon).collect::<Option<_>>()?;
        // Notes and settings have colons too, but their keys do not come again as values.
        let is_head = |name: &str| lists.iter().any(|&(head, _)| head == name);
        let is_joined = lists.iter().any(|&(_, rest)| neighbours(rest).take(MOST_ROWS).any(is_head));
        (is_joined || lists.len() == MOST_ROWS).then_some(Self::Colons)
    }
}

/// A node and its list. `a-b: 10` is a link with a bandwidth, and `fe80:: x` starts with an address.
fn split_at_colon(line: &str) -> Option<(&str, &str)> {
    let (head, rest) = line.split_once(':')?;
    let is_link = head.contains([',', ';', '\t', '{']) || head.contains(['-', '–', '—', '→', ' ']) && is_number(rest);
    let is_set_off = rest.is_empty() || rest.starts_with([' ', '\t']);
    (is_set_off && !is_link && !head.is_empty()).then(|| (head.trim().trim_matches(['"', '\'']), rest))
}

fn neighbours(list: &str) -> impl Iterator<Item = &str> {
    let list = list.trim().trim_matches(['[', ']', '{', '}', ',']);
    let has_commas = list.contains(',');
    let names = list.split(move |c: char| if has_commas { c == ',' } else { c.is_whitespace() });
    names.map(|name| name.trim().trim_matches(['"', '\''])).filter(|name| !name.is_empty())
}

pub(super) fn read(text: &str, style: Style, out: &mut Collector) -> Result<(), Cause> {
    out.format = "adjacency list";
    for line in lines(text, "#%") {
        out.seek(line);
        if style == Style::Colons {
            let (head, list) =
                split_at_colon(line).ok_or_else(|| Cause::expected("a node, a colon and its neighbours", line))?;
            let node = out.node(head)?;
            for name in neighbours(list) {
                let neighbour = out.node(name)?;
                out.link(node, neighbour, Direction::Entry)?;
            }
        } else if line.ends_with('}') {
            return Err(Cause::Unsupported("a multiline adjacency list".to_owned()));
        } else {
            let mut node = None;
            for word in words(line) {
                let next = out.node(&word?.text)?;
                node.map_or(Ok(()), |node| out.link(node, next, Direction::Unstated))?;
                node.get_or_insert(next);
            }
        }
    }
    Ok(())
}
