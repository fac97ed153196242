//! Graphs as programs and textbooks write them: a literal, perhaps inside assignments and calls.
//!
//! The text is rewritten as JSON, with a key for each variable, and the JSON reader finds the links in that.

mod value;

use super::error::{Cause, ReadError};
use super::limits::Limits;
use super::text::is_among;
use value::{Arguments, Parser, computed, string};

const OPENERS: [char; 3] = ['[', '(', '{'];

/// Whether the text starts with brackets, an assignment of them, a call with them, or an import.
pub(super) fn is_literal(text: &str) -> bool {
    let mut parser = Parser::new(text, 0);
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
                || name.ends_with("Graph") && inner.starts_with(')')
        };
        !name.is_empty() && inner.strip_prefix(['(', '[']).is_some_and(wraps_list)
    };
    match (start.as_bytes().first(), target(start)) {
        (Some(b'{'), _) => true,
        (Some(b'['), _) => line.contains([',', ';']) || line.ends_with(['[', ']', '{']) || line.starts_with("[["),
        (Some(b'('), _) => {
            (line.starts_with("((") || line.contains("),(") || line.contains(")(") || line.contains("), ("))
                && !line.ends_with('}')
        }
        (_, Some((_, length))) => {
            let value = start[length..].trim_start();
            let is_count = value.starts_with(|first: char| first.is_ascii_digit())
                && ["= [", "=[", "= {", "={"].iter().any(|mark| value.contains(mark));
            value.starts_with(OPENERS) || is_call(value) || is_count
        }
        _ => is_call(start) || is_import(line) && (line.contains(" import ") || text.contains(['[', '('])),
    }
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
    let mut program = Program {
        parser: Parser::new(text, limits.nesting),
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
            while self.parser.eat(";") || self.parser.eat(",") {}
            let rest = self.parser.rest;
            // A puzzle's example goes on to its answer.
            if rest.is_empty() || rest.starts_with("Output:") {
                return Ok(());
            } else if is_import(rest.get(..rest.floor_char_boundary(100)).unwrap_or(rest)) {
                self.parser.take(rest.find('\n').unwrap_or(rest.len()));
            } else if rest.starts_with(OPENERS) {
                self.bare.push(self.parser.value()?);
            } else if let Some((name, length)) = target(rest) {
                self.parser.take(length);
                let value = self.parser.value()?;
                // `G = nx.Graph()` and `G = (V, E)` add nothing.
                if !matches!(value.trim(), "[]" | "[\"V\",\"E\"]") || rest[length..].trim_start().starts_with('[') {
                    self.variables.push((name, value));
                }
            } else {
                self.call()?;
            }
        }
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
        let kind = match method.as_str() {
            "addnode" | "addvertex" | "addnodesfrom" | "addvertices" => 0,
            "addedge" | "addlink" | "addedgesfrom" | "addweightededgesfrom" | "addedges" => 1,
            _ if ["add", "remove", "delete", "append"].iter().any(|verb| method.starts_with(verb)) => {
                return Err(computed());
            }
            _ => {
                self.bare.push(self.parser.call(name)?);
                return Ok(());
            }
        };
        let Arguments { mut plain, named } = self.parser.arguments()?;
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
