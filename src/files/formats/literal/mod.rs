//! Graphs as programs and textbooks write them: a literal, perhaps inside assignments and calls.
//!
//! The text is rewritten as JSON, with a key for each variable, and the JSON reader finds the links in that.

mod value;

use std::borrow::Cow;

use super::error::{Cause, ReadError};
use super::limits::Limits;
use super::number::is_number;
use super::text::{is_among, lines};
use value::{Arguments, Parser, computed, string};

const OPENERS: [char; 3] = ['[', '(', '{'];
const PROMPTS: [&str; 4] = [">>> ", "... ", "sage: ", "....: "];
/// The calls that add nodes, and those that add links, without their underscores. Prolog states a link as a fact.
const ADDERS: [&str; 2] = [
    "addnode addvertex addnodesfrom addvertices",
    "addedge addlink addedgesfrom addweightededgesfrom addedges edge link connected",
];

/// Whether the text starts with brackets, an assignment of them, a call with them, or an import.
pub(super) fn is_literal(text: &str) -> bool {
    let text = without_prompts(text);
    let mut parser = Parser::new(&text, Limits::PAGE);
    parser.skip();
    let start = parser.rest;
    let line = start.lines().next().unwrap_or("").trim_end();
    let is_call = |text: &str| {
        let inner = text.trim_start_matches(|c: char| c.is_alphanumeric() || matches!(c, '_' | '.'));
        let name = &text[..text.len() - inner.len()];
        let wraps_list = |inner: &str| {
            inner.trim_start().starts_with(OPENERS)
                || name == "defaultdict"
                || name.contains("add_")
                || adds(name).is_some()
                    && inner
                        .lines()
                        .next()
                        .is_some_and(|rest| rest.trim_end().trim_end_matches(['.', ';']).ends_with(')'))
                || name.ends_with("Graph") && inner.trim_start_matches(|c: char| c.is_ascii_digit()).starts_with(')')
                || name.ends_with("Graph") && inner.lines().next().is_some_and(|rest| rest.contains("edges"))
                || name == "float"
        };
        !name.is_empty() && inner.strip_prefix(['(', '[']).is_some_and(wraps_list)
    };
    match (start.as_bytes().first(), target(start)) {
        (Some(b'{'), _) => true,
        // R heads a printed matrix so, and an INI file a section.
        (Some(b'['), _) if line.starts_with("[,1]") || line[1..].strip_suffix(']').is_some_and(is_section_name) => {
            false
        }
        (Some(b'['), _) => line.contains([',', ';']) || line.ends_with(['[', ']', '{']) || line.starts_with("[["),
        (Some(b'('), _) => {
            (line.starts_with("((") || line.contains("),(") || line.contains(")(") || line.contains("), ("))
                && !line.ends_with('}')
        }
        (_, Some((_, length))) => {
            let value = start[length..].trim_start();
            let is_count = (value.starts_with(|first: char| first.is_ascii_digit())
                || value.starts_with("math.inf")
                || value.starts_with("np.inf"))
                && ["= [", "=[", "= {", "={"].iter().any(|mark| value.contains(mark));
            value.starts_with(OPENERS)
                || is_call(value)
                || is_count
                || value.starts_with("vec![")
                || value.starts_with("new ") && value.contains("[]")
        }
        _ if section(start).is_some()
            && lines(start, "#%").take(50).filter_map(section).any(|(name, _)| name == "edges") =>
        {
            true
        }
        _ => is_call(start) || is_import(line) && (line.contains(" import ") || text.contains(['[', '('])),
    }
}

fn is_section_name(word: &str) -> bool {
    word.len() > 2 && word.chars().all(|character| character.is_alphabetic() || "_:".contains(character))
}

/// A session at Python's or Sage's prompt, with nothing printed, as a program. Offsets stay as they are.
fn without_prompts(text: &str) -> Cow<'_, str> {
    let prompt = |line: &str| PROMPTS.into_iter().find(|prompt| line.starts_with(prompt)).map(str::len);
    if !text.lines().all(|line| prompt(line).is_some() || line.trim().is_empty()) {
        return text.into();
    }
    text.split_inclusive('\n')
        .flat_map(|line| prompt(line).map_or(["", line], |length| [&"      "[..length], &line[length..]]))
        .collect()
}

/// Whether a call adds nodes (0) or links (1).
fn adds(call: &str) -> Option<usize> {
    let method = call.rsplit('.').next().unwrap_or(call).replace('_', "");
    ADDERS.iter().position(|names| is_among(&method, names))
}

/// A line such as `Edges: a-b, b-c`: the key for what it lists, and the length up to the list. A number is only a count.
fn section(text: &str) -> Option<(&'static str, usize)> {
    let at = text.bytes().take(10).position(|byte| byte == b':')?;
    let name = [("nodes", "nodes vertices"), ("edges", "edges links")]
        .into_iter()
        .find(|(_, words)| is_among(&text[..at], words))?
        .0;
    let list = text[at + 1..].lines().next()?.trim();
    (!list.is_empty() && !list.starts_with(['[', '#']) && !is_number(list)).then_some((name, at + 1))
}

fn is_import(line: &str) -> bool {
    line.starts_with("import ") || line.starts_with("from ") && line.contains(" import ")
}

/// The variable that an assignment starts with, and the length up to its value: `edges` in `const edges =`,
/// `E` in `E(G) =`, and `a` in `adj[a] =`.
fn target(text: &str) -> Option<(&str, usize)> {
    let at = text.bytes().take(100).take_while(|byte| !b"\n{".contains(byte)).position(|byte| byte == b'=')?;
    let left = text[..at].trim_start_matches("Input:").trim_end_matches(':');
    let left = left.split(':').next().unwrap_or(left).trim();
    let outside = left.split(['(', '[', '<']).next().unwrap_or(left);
    let is_balanced = left.matches(['(', '[']).count() == left.matches([')', ']']).count();
    let mut names = left.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|name| !name.is_empty());
    let name = if is_among(outside, "V E") { outside } else { names.next_back()? };
    (is_balanced && !outside.contains([',', ';', '\t', '"', '\'']) && !text[at + 1..].starts_with(['=', '>']))
        .then_some((name, at + 1))
}

/// The text as JSON with the same lines, and notices of what that leaves out.
pub(super) fn to_json(text: &str, limits: Limits) -> Result<(String, Vec<String>), ReadError> {
    let text = &*without_prompts(text);
    let mut program = Program {
        parser: Parser::new(text, limits),
        variables: Vec::new(),
        bare: Vec::new(),
        added: Default::default(),
    };
    program.read().map_err(|cause| ReadError::at(text, text.len() - program.parser.rest.len(), cause))?;
    let dropped = program.parser.has_dropped_weights.then(|| "Left out the weights in the graph's options.".to_owned());
    Ok((program.into_json(), Vec::from_iter(dropped)))
}

/// Every value here is JSON.
struct Program<'a> {
    parser: Parser<'a>,
    variables: Vec<(&'a str, String)>,
    /// Values that are given no name.
    bare: Vec<String>,
    /// The nodes and the links that calls such as `add_edge` add.
    added: [Vec<String>; 2],
}

impl Program<'_> {
    fn read(&mut self) -> Result<(), Cause> {
        loop {
            while [";", ",", "."].iter().any(|mark| self.parser.eat(mark)) {}
            let rest = self.parser.rest;
            // A puzzle's example goes on to its answer.
            if rest.is_empty() || rest.starts_with("Output:") {
                return Ok(());
            } else if is_import(rest.get(..rest.floor_char_boundary(100)).unwrap_or(rest)) {
                self.parser.take(rest.find('\n').unwrap_or(rest.len()));
            } else if rest.starts_with(OPENERS) {
                self.bare.push(self.parser.value()?);
            } else if let Some((name, length)) = section(rest) {
                self.parser.take(length);
                let list = self.unbracketed()?;
                self.variables.push((name, list));
            } else if let Some((name, length)) = target(rest) {
                self.parser.take(length);
                if rest[length..].split_once('(').is_some_and(|(call, _)| call.len() < 40 && call.ends_with("_layout"))
                {
                    self.parser.take(self.parser.rest.find('\n').unwrap_or(self.parser.rest.len()));
                    continue;
                }
                let value = self.parser.value()?;
                // `V = 4` counts the nodes, and is no name in `G = (V, E)`.
                let number = value.trim();
                if number.len() < 30 && (is_number(number) || number == "\"inf\"") && !is_among(name, "V E") {
                    self.parser.constants.insert(name, number.to_owned());
                }
                if !self.adds_nothing(rest[length..].trim_start(), value.trim()) {
                    self.variables.push((name, value));
                }
            } else {
                self.call()?;
            }
        }
    }

    /// Whether a value only gathers others, as `Graph()`, `(V, E)` and `graph(s, t)` do. `source` is how it is written.
    fn adds_nothing(&self, source: &str, value: &str) -> bool {
        let is_variable = |name: &String| self.variables.iter().rev().take(20).any(|(own, _)| own == name);
        let gathers = || serde_json::from_str::<Vec<String>>(value).is_ok_and(|names| names.iter().all(is_variable));
        matches!(value, "[]" | "[\"V\",\"E\"]") && !source.starts_with('[')
            || ["graph(", "digraph("].iter().any(|call| source.starts_with(call)) && gathers()
    }

    /// The values up to the next section.
    fn unbracketed(&mut self) -> Result<String, Cause> {
        let mut items = Vec::new();
        loop {
            while [";", ",", "."].iter().any(|mark| self.parser.eat(mark)) {}
            if self.parser.rest.is_empty() || section(self.parser.rest).is_some() {
                break;
            }
            items.push(self.parser.value()?);
        }
        // The list may be in braces after all.
        Ok(match &items[..] {
            [only] if only.trim_start().starts_with('[') => only.clone(),
            _ => format!("[{}]", items.join(",")),
        })
    }

    fn call(&mut self) -> Result<(), Cause> {
        let start = self.parser.rest;
        let name = self.parser.word();
        if !self.parser.rest.starts_with(['(', '[']) {
            self.parser.rest = start;
            let is_code = is_among(name, "for while def class if function return");
            return Err(if is_code { computed() } else { Cause::expected("a list, an assignment or a call", start) });
        }
        let method = name.rsplit('.').next().unwrap_or(name).replace('_', "").to_lowercase();
        if method.starts_with("draw") || is_among(&method, "print show plot figure savefig") {
            self.parser.take(self.parser.rest.find('\n').unwrap_or(self.parser.rest.len()));
            return Ok(());
        }
        let kind = match adds(name) {
            Some(kind) => kind,
            _ if ["add", "remove", "delete", "append"].iter().any(|verb| method.starts_with(verb)) => {
                return Err(computed());
            }
            _ => {
                self.bare.push(self.parser.call(name)?);
                return Ok(());
            }
        };
        let Arguments { mut plain, named } = self.parser.arguments()?;
        // `addEdge(adj, 0, 1)` is given the graph first.
        if !name.contains('.')
            && plain.len() > 2
            && is_among(plain[0].trim().trim_matches('"'), "adj adjList graph mat")
        {
            plain.remove(0);
        }
        let first = plain.first().ok_or_else(computed)?.clone();
        if method.ends_with("from") || method.ends_with('s') {
            let variable = self.variables.iter().rposition(|(name, _)| string(name) == first.trim());
            let list = variable.map_or(first, |place| self.variables.remove(place).1);
            let (before, items) = list.strip_suffix(']').and_then(|list| list.split_once('[')).ok_or_else(computed)?;
            self.added[kind].extend((!items.is_empty()).then(|| format!("{before}{items}")));
        } else if kind == 0 || plain.len() == 1 {
            self.added[kind].push(first);
        } else {
            let named: Vec<String> = named.iter().map(|(name, value)| format!("{}:{value}", string(name))).collect();
            plain.extend((!named.is_empty()).then(|| format!("{{{}}}", named.join(","))));
            self.added[kind].push(format!("[{}]", plain.join(",")));
        }
        Ok(())
    }

    fn into_json(mut self) -> String {
        let bare = if self.bare.len() > 1 { Some(format!("[{}]", self.bare.join(","))) } else { self.bare.pop() };
        self.variables.extend(bare.map(|value| ("graph", value)));
        if !self.added[1].is_empty() {
            // Adding a link adds its ends, so the nodes that are added by name need not be all.
            let keys = ["sites", "links"].into_iter().zip(&self.added);
            self.variables.extend(keys.map(|(key, items)| (key, format!("[{}]", items.join(",")))));
        }
        if let [(name, value)] = &mut self.variables[..]
            && !is_among(name, "edges links E connections")
        {
            return std::mem::take(value);
        }
        let fields: Vec<String> =
            self.variables.iter().map(|(name, value)| format!("{}:{value}", string(name))).collect();
        format!("{{{}}}", fields.join(","))
    }
}
