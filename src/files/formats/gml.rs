//! GML: nested lists of keys and values (Himsolt, "GML: A portable Graph File Format").

use std::borrow::Cow;

use super::collect::{Collector, Direction, YAxis};
use super::entities::unescape;
use super::error::Cause;
use super::limits::MOST_ATTRIBUTES;
use super::wording::{SEVERAL_GRAPHS, quoted};

/// Whether `graph [` comes first, or after a few pairs such as `Creator "yFiles"`.
pub(super) fn is_gml(text: &str, extension: &str) -> bool {
    let mut tokens = Tokens(text);
    let start: Vec<&str> = std::iter::from_fn(|| tokens.next()).take(40).collect();
    start.chunks(2).any(|pair| pair[0].eq_ignore_ascii_case("graph") && pair.get(1) == Some(&"["))
        || extension == "gml" && matches!(start.first(), Some(&("graph" | "Creator" | "Version")))
}

/// Brackets, words, and strings with their quotes.
struct Tokens<'a>(&'a str);

impl<'a> Tokens<'a> {
    fn next(&mut self) -> Option<&'a str> {
        let mut text = self.0.trim_start();
        while text.starts_with('#') {
            text = text.split_once('\n')?.1.trim_start();
        }
        let bytes = text.as_bytes();
        let ends_word = |byte: &u8| byte.is_ascii_whitespace() || matches!(byte, b'[' | b']');
        let length = match bytes.first()? {
            b'[' | b']' => 1,
            // GML has no escape for a quote, and some writers leave one within a string.
            b'"' => (1..bytes.len())
                .find(|&at| {
                    bytes[at] == b'"' && (bytes.get(at + 1).is_none_or(ends_word) || starts_pair(&bytes[at + 1..]))
                })
                .map_or(bytes.len(), |at| at + 1),
            _ => bytes.iter().position(|byte| ends_word(byte) || *byte == b'"').unwrap_or(bytes.len()),
        };
        let (token, rest) = text.split_at(length);
        self.0 = rest;
        Some(token)
    }
}

/// Whether a key and a value come next, as after the string in `label "a"value 1`. After the inner quote of
/// `"the "Old" town"` they do not.
fn starts_pair(bytes: &[u8]) -> bool {
    let key = bytes.iter().take_while(|byte| byte.is_ascii_alphanumeric() || **byte == b'_').count();
    let value = bytes[key..].trim_ascii_start();
    let is_number = || {
        let length = value.iter().take_while(|byte| b"0123456789+-.eE".contains(byte)).count();
        value.first().is_some_and(|first| !first.is_ascii_alphabetic())
            && length > 0
            && value.get(length) != Some(&b'"')
    };
    let is_string_or_list = matches!(value, [b'[', ..] | [b'"', b'!'..=b'Z' | b'a'.., ..]);
    bytes.first().is_some_and(u8::is_ascii_alphabetic)
        && value.len() < bytes.len() - key
        && (is_number() || is_string_or_list)
}

/// Ids are integers, so `01` and `+1` are both 1.
fn id(text: &str) -> Cow<'_, str> {
    let is_plain = !text.starts_with(['0', '+', '-']) || text == "0";
    text.parse::<i64>().ok().filter(|_| !is_plain).map_or(text.into(), |number| number.to_string().into())
}

/// What an open list is.
#[derive(Clone, Copy, PartialEq)]
enum List {
    Graph,
    Node,
    Edge,
    /// A node's `graphics`, where y grows downward.
    Graphics,
    /// yEd's `LabelGraphics` of a node.
    Caption,
    Other,
}

/// A key and value of the node or edge being read, with the list that held them.
type Pair<'a> = (List, &'a str, Cow<'a, str>);

pub(super) fn read(text: &str, out: &mut Collector) -> Result<(), Cause> {
    out.format = "GML";
    let mut tokens = Tokens(text);
    let mut open: Vec<(List, &str)> = Vec::new();
    let mut pairs: Vec<Pair> = Vec::new();
    let (mut has_graph, mut is_directed) = (false, false);
    while let Some(key) = tokens.next() {
        out.seek(key);
        if key == "]" {
            let (list, key) = open.pop().ok_or_else(|| Cause::malformed("this \"]\" closes no list"))?;
            out.seek(key);
            match list {
                List::Node => add_node(&pairs, out)?,
                List::Edge => add_edge(&pairs, is_directed, out)?,
                _ => continue,
            }
            pairs.clear();
            continue;
        }
        if key.starts_with(['[', '"']) {
            return Err(Cause::expected("a key", key));
        }
        let is = |name: &str| key.eq_ignore_ascii_case(name);
        let within = open.last().map(|&(list, _)| list);
        let value = tokens.next().ok_or_else(|| Cause::CutShort(format!("the value of {}", quoted(key))))?;
        if value == "[" {
            if open.len() == out.limits.nesting {
                return Err(Cause::TooDeep(out.limits.nesting));
            }
            let list = match within {
                None if is("graph") && !std::mem::replace(&mut has_graph, true) => List::Graph,
                None if is("graph") => {
                    out.notice(SEVERAL_GRAPHS);
                    List::Other
                }
                Some(List::Graph) if is("node") => List::Node,
                Some(List::Graph) if is("edge") => List::Edge,
                Some(List::Node | List::Edge) if is("node") || is("edge") => {
                    return Err(Cause::expected("the \"]\" that closes the list before", key));
                }
                Some(List::Node) if is("graphics") => List::Graphics,
                Some(List::Graphics) if is("center") => List::Graphics,
                Some(List::Node) if is("LabelGraphics") => List::Caption,
                _ => List::Other,
            };
            open.push((list, key));
            continue;
        }
        let value = match value.strip_prefix('"') {
            Some(string) => unescape(string.strip_suffix('"').ok_or_else(|| Cause::unclosed("a quote"))?),
            None if value == "]" => return Err(Cause::Malformed(format!("{} has no value", quoted(key)))),
            None if is("id") || is("source") || is("target") => id(value),
            None => value.into(),
        };
        match within {
            Some(List::Graph) if is("directed") && !is_directed && matches!(&*value, "1" | "true") => {
                is_directed = true;
                out.direct_earlier_links();
            }
            Some(List::Graph) if is("label") || is("name") => out.offer_title(&value),
            None | Some(List::Graph | List::Other) => {}
            Some(_) if pairs.len() == MOST_ATTRIBUTES => return Err(Cause::TooManyAttributes(MOST_ATTRIBUTES)),
            Some(list) => pairs.push((list, key, value)),
        }
    }
    out.at = text.len();
    match open.last() {
        Some((_, key)) => Err(Cause::CutShort(format!("the list {} is closed", quoted(key)))),
        None if !has_graph => Err(Cause::cut_short("its \"graph [\"")),
        None => Ok(()),
    }
}

fn values<'a>(pairs: &'a [Pair], name: &str) -> impl Iterator<Item = &'a str> {
    let is_own = |list: &List| matches!(list, List::Node | List::Edge);
    pairs
        .iter()
        .filter(move |(list, key, _)| is_own(list) && key.eq_ignore_ascii_case(name))
        .map(|(.., value)| &**value)
}

fn add_node(pairs: &[Pair], out: &mut Collector) -> Result<(), Cause> {
    let id = values(pairs, "id").chain(values(pairs, "label")).next();
    let node = out.declare(id.ok_or_else(|| Cause::malformed("this node has no id"))?)?;
    for (list, key, value) in pairs {
        match (list, *key) {
            (List::Node, _) => out.details.attribute(node, key, value, YAxis::Up),
            (List::Graphics, "x" | "y") => out.details.attribute(node, key, value, YAxis::Down),
            (List::Caption, "text") => out.details.attribute(node, "name", value, YAxis::Down),
            _ => {}
        }
    }
    // NetworkX writes a tuple as one key several times.
    let mut position = values(pairs, "pos");
    if let (Some(x), Some(y)) = (position.next(), position.next()) {
        out.details.place(node, x, y, YAxis::Up);
    }
    Ok(())
}

fn add_edge(pairs: &[Pair], is_directed: bool, out: &mut Collector) -> Result<(), Cause> {
    let mut end = |name| {
        out.refer(values(pairs, name).next().ok_or_else(|| Cause::Malformed(format!("this edge has no {name}")))?)
    };
    let (source, target) = (end("source")?, end("target")?);
    // Gephi gives each edge of a mixed graph its own direction.
    let is_directed = values(pairs, "directed").next().map_or(is_directed, |flag| matches!(flag, "1" | "true"));
    out.link(source, target, Direction::of(is_directed))?;
    pairs.iter().for_each(|(_, key, value)| out.link_attribute(key, value));
    Ok(())
}
