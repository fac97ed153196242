//! Mermaid's flowcharts: `graph TD`, and then statements such as `A[Oslo] ---|10G| B & C`.

use super::collect::{Collector, Direction, one_line};
use super::entities::from_html;
use super::error::Cause;
use super::text::lines;
use crate::math::network::NodeId;

/// Statements that say nothing of nodes or links.
const STYLING: [&str; 10] =
    ["subgraph", "end", "direction", "classDef", "class", "style", "linkStyle", "click", "accTitle:", "accDescr:"];

/// The front matter, and what follows it.
fn split_front_matter(text: &str) -> (&str, &str) {
    text.trim_start().strip_prefix("---").and_then(|rest| rest.split_once("\n---")).unwrap_or(("", text))
}

/// What follows `graph TD` on its line, and whether more than the word `graph` was there.
fn after_heading(line: &str) -> Option<(&str, bool)> {
    let (kind, rest) = ["flowchart", "graph"].into_iter().find_map(|kind| Some((kind, line.strip_prefix(kind)?)))?;
    let way = ["TD", "TB", "BT", "LR", "RL"].iter().find_map(|way| rest.trim_start().strip_prefix(way));
    let rest = way.unwrap_or(rest);
    let is_over = rest.trim().is_empty()
        || rest.starts_with(';')
        || way.is_some() && rest.starts_with(' ') && rest.contains("--") && !rest.trim_start().starts_with('{');
    is_over.then_some((rest, way.is_some() || kind == "flowchart"))
}

pub(super) fn is_mermaid(text: &str, extension: &str) -> bool {
    let mut lines = lines(split_front_matter(text).1, "%");
    lines.next().and_then(after_heading).is_some_and(|(_, is_sure)| {
        let next = lines.next().unwrap_or("");
        !next.starts_with(['{', '[']) && (is_sure || matches!(extension, "mmd" | "mermaid") || next.contains("--"))
    })
}

pub(super) fn read(text: &str, out: &mut Collector) -> Result<(), Cause> {
    out.format = "Mermaid";
    // A link's label is often its speed.
    out.measures.last_resort = Some("label".to_owned());
    let (front, body) = split_front_matter(text);
    lines(front, "")
        .find_map(|line| line.strip_prefix("title:"))
        .inspect(|title| out.offer_title(title.trim().trim_matches('"')));
    let mut lines = lines(body, "%");
    let first = lines.next().unwrap_or("");
    let (rest, _) = after_heading(first).ok_or_else(|| Cause::expected("\"graph\" or \"flowchart\"", first))?;
    for line in [rest].into_iter().chain(lines) {
        out.seek(line);
        let mut scanner = Scanner(line.split_once("%%").map_or(line, |(before, _)| before));
        while scanner.statement(out)? {}
    }
    Ok(())
}

/// What is left of one line.
struct Scanner<'a>(&'a str);

impl<'a> Scanner<'a> {
    fn eat(&mut self, mark: &str) -> bool {
        self.0.trim_start().strip_prefix(mark).inspect(|rest| self.0 = rest).is_some()
    }

    fn take(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.0) = self.0.split_at(length);
        taken
    }

    fn take_while(&mut self, fits: impl Fn(char) -> bool) -> &'a str {
        self.take(self.0.find(|character| !fits(character)).unwrap_or(self.0.len()))
    }

    /// Reads a statement, if there is one.
    fn statement(&mut self, out: &mut Collector) -> Result<bool, Cause> {
        self.take_while(|character| character.is_whitespace() || character == ';');
        let Some(word) = self.0.split([' ', '\t', ';']).next().filter(|word| !word.is_empty()) else {
            return Ok(false);
        };
        if STYLING.contains(&word) {
            self.take_while(|character| character != ';');
            return Ok(true);
        }
        let mut tails = self.nodes(out)?;
        while !self.0.trim_start().is_empty() && !self.eat(";") {
            let (direction, label) = self.connector()?;
            let heads = self.nodes(out)?;
            if let Some(direction) = direction {
                out.expect_links(tails.len() as u64 * (heads.len() as u64 - 1), direction)?;
                for (&tail, &head) in tails.iter().flat_map(|tail| heads.iter().map(move |head| (tail, head))) {
                    out.link(tail, head, direction)?;
                    out.link_attribute("label", label.trim().trim_matches('"'));
                }
            }
            tails = heads;
        }
        Ok(true)
    }

    /// One node, or several with `&` between.
    fn nodes(&mut self, out: &mut Collector) -> Result<Vec<NodeId>, Cause> {
        let mut nodes = vec![self.node(out)?];
        while self.eat("&") {
            nodes.push(self.node(out)?);
        }
        Ok(nodes)
    }

    fn node(&mut self, out: &mut Collector) -> Result<NodeId, Cause> {
        self.0 = self.0.trim_start();
        let is_in_id = |character: char| character.is_alphanumeric() || matches!(character, '_' | '.');
        let is_hyphen =
            |at: usize| self.0[at..].strip_prefix('-').is_some_and(|rest| rest.starts_with(char::is_alphanumeric));
        let end = self.0.char_indices().find(|&(at, character)| !is_in_id(character) && !is_hyphen(at));
        let id = self.take(end.map_or(self.0.len(), |(at, _)| at));
        if id.is_empty() {
            return Err(Cause::expected("a node", self.0));
        }
        let node = out.node(id)?;
        if self.eat("@") {
            let settings = self.bracketed()?;
            let label = settings.split_once("label:").and_then(|(_, rest)| rest.split('"').nth(1));
            label.inspect(|label| out.details.relabel(node, label));
        } else if self.0.starts_with(['[', '(', '{', '>']) {
            let shape = self.bracketed()?;
            let label = shape.split('"').nth(1).unwrap_or_else(|| {
                shape.trim_start_matches(['>', '[', '(', '{', '/', '\\']).trim_end_matches([']', ')', '}', '/', '\\'])
            });
            out.details.relabel(node, &one_line(&from_html(label.trim_matches('`'))));
        }
        if self.eat(":::") {
            self.take_while(is_in_id);
        }
        Ok(node)
    }

    /// A shape with its brackets. A flag opens with `>`.
    fn bracketed(&mut self) -> Result<&'a str, Cause> {
        let (mut depth, mut is_quoted) = (usize::from(self.0.starts_with('>')), false);
        let closes = |byte: u8| {
            is_quoted ^= byte == b'"';
            depth += usize::from(!is_quoted && b"[({".contains(&byte));
            let is_closer = !is_quoted && b"])}".contains(&byte);
            depth = depth.saturating_sub(usize::from(is_closer));
            is_closer && depth == 0
        };
        let end = self.0.bytes().position(closes).ok_or_else(|| Cause::unclosed("a node's shape"))?;
        Ok(self.take(end + 1))
    }

    /// A connector's direction and label. An invisible one, which only places nodes, has no direction.
    fn connector(&mut self) -> Result<(Option<Direction>, &'a str), Cause> {
        let start = self.0;
        let is_stroke = |character| matches!(character, '-' | '=' | '.' | '~');
        let has_tail = self.eat("<") || self.eat("o") || self.eat("x");
        self.0 = self.0.trim_start();
        let stroke = self.take_while(is_stroke);
        let is_head =
            |text: &str| text.starts_with('>') || text.starts_with(['o', 'x']) && text[1..].starts_with([' ', '|']);
        let mut label = "";
        if stroke.len() < 2 {
            return Err(Cause::expected("a link such as \"---\" or \"-->\"", start));
        } else if matches!(stroke, "--" | "==" | "-.") && !is_head(self.0) {
            let end = self
                .0
                .find(if stroke == "-." { ".-" } else { stroke })
                .ok_or_else(|| Cause::expected("a link such as \"---\" or \"-- text -->\"", start))?;
            label = self.take(end);
            self.take_while(is_stroke);
        }
        let has_head = is_head(self.0);
        self.take(usize::from(has_head));
        if self.eat("|") {
            label = self.take_while(|character| character != '|');
            self.eat("|").then_some(()).ok_or_else(|| Cause::unclosed("a link's label"))?;
        }
        let direction = if has_head && !has_tail { Direction::Directed } else { Direction::Unstated };
        Ok(((!stroke.starts_with('~')).then_some(direction), label))
    }
}
