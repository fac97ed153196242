//! Graphviz's DOT, by the grammar at graphviz.org/doc/info/lang.html.

mod attributes;
mod label;
mod tokens;

use std::borrow::Cow;
use std::ops::Range;
use std::rc::Rc;

use hashbrown::{HashMap, HashSet};

use super::collect::{Collector, Direction};
use super::error::Cause;
use super::wording::SEVERAL_GRAPHS;
use crate::math::network::NodeId;
use attributes::{Attributes, Value};
use tokens::{Token, Tokens};

/// `graph x` could also be a link, so it takes the brace or the file's name to be sure.
pub(super) fn is_dot(text: &str, extension: &str) -> bool {
    let mut tokens = Tokens::new(text);
    let start: Vec<Token> = std::iter::from_fn(|| tokens.next().ok()).take(4).collect();
    let is_sure = matches!(extension, "dot" | "gv") || start.contains(&Token::Mark("{"));
    start.first().is_some_and(|first| first.is_keyword("digraph") || is_sure && starts_graph(first))
}

fn starts_graph(token: &Token) -> bool {
    ["strict", "graph", "digraph"].iter().any(|keyword| token.is_keyword(keyword))
}

pub(super) fn read(text: &str, out: &mut Collector) -> Result<(), Cause> {
    out.format = "DOT";
    let (mentions, subgraphs, own_defaults, keyed, ends) = Default::default();
    Parser {
        tokens: Tokens::new(text),
        token: Token::End,
        out,
        mentions,
        subgraphs,
        own_defaults,
        keyed,
        ends,
        recalled: 0,
    }
    .graph()
}

/// The defaults in force, which a subgraph inherits.
#[derive(Clone, Default)]
struct Scope<'a> {
    nodes: Rc<Attributes<'a>>,
    edges: Rc<Attributes<'a>>,
    depth: usize,
    /// The defaults for nodes and for edges that this subgraph has set itself.
    own: [Rc<Attributes<'a>>; 2],
}

impl<'a> Scope<'a> {
    /// `kind` is 0 for nodes and 1 for edges.
    fn set_defaults(&mut self, kind: usize, attributes: Attributes<'a>, out: &Collector) {
        Rc::make_mut(&mut self.own[kind]).extend(attributes.clone(), out);
        Rc::make_mut(if kind == 0 { &mut self.nodes } else { &mut self.edges }).extend(attributes, out);
    }
}

struct Parser<'a, 'o, 'c> {
    tokens: Tokens<'a>,
    token: Token<'a>,
    out: &'o mut Collector<'c>,
    /// Every mention of a node within a subgraph, so that a subgraph's members are a range of it.
    mentions: Vec<NodeId>,
    /// A named subgraph can be opened again, and keeps its members.
    subgraphs: HashMap<Cow<'a, str>, Vec<Range<usize>>>,
    /// It keeps the defaults that it has set, too.
    own_defaults: HashMap<Cow<'a, str>, [Rc<Attributes<'a>>; 2]>,
    /// The links that have a `key`. Naming the same one again changes its attributes.
    keyed: HashMap<([NodeId; 2], Cow<'a, str>), usize>,
    /// The nodes of the statements being read, outermost first.
    ends: Vec<NodeId>,
    /// How many mentions have been gone through again to make links.
    recalled: usize,
}

impl<'a> Parser<'a, '_, '_> {
    fn advance(&mut self) -> Result<Token<'a>, Cause> {
        let next = self.tokens.next();
        self.out.seek(self.tokens.here);
        Ok(std::mem::replace(&mut self.token, next?))
    }

    fn eat(&mut self, mark: &str) -> Result<bool, Cause> {
        if self.token == Token::Mark(mark) { self.advance().map(|_| true) } else { Ok(false) }
    }

    fn unexpected(&self, wanted: &str) -> Cause {
        if self.token == Token::End { Cause::cut_short(wanted) } else { Cause::expected(wanted, self.tokens.here) }
    }

    fn id(&mut self, wanted: &str) -> Result<Value<'a>, Cause> {
        let value = match &mut self.token {
            Token::Word(text) => Value { text: Cow::Borrowed(*text), is_html: false },
            Token::Html(text) => Value { text: Cow::Borrowed(*text), is_html: true },
            Token::Quoted(text) => Value { text: std::mem::take(text), is_html: false },
            Token::Mark(_) | Token::End => return Err(self.unexpected(wanted)),
        };
        self.advance().map(|_| value)
    }

    fn graph(&mut self) -> Result<(), Cause> {
        self.advance()?;
        self.out.is_strict = self.token.is_keyword("strict");
        if self.out.is_strict {
            self.advance()?;
        }
        if !starts_graph(&self.token) {
            return Err(self.unexpected("\"graph\" or \"digraph\""));
        }
        self.advance()?;
        let name = if self.token == Token::Mark("{") { "".into() } else { self.id("\"{\"")?.text };
        self.block(Scope::default())?;
        // Nearly every graph is called G.
        if name.len() > 1 {
            self.out.offer_title(&name);
        }
        self.eat(";")?;
        if starts_graph(&self.token) {
            self.out.notice(SEVERAL_GRAPHS);
        } else if self.token != Token::End {
            return Err(self.unexpected("the end of the file"));
        }
        Ok(())
    }

    /// Gives the scope as it is at the closing brace.
    fn block(&mut self, mut scope: Scope<'a>) -> Result<Scope<'a>, Cause> {
        scope.depth += 1;
        if scope.depth > self.out.limits.nesting {
            return Err(Cause::TooDeep(self.out.limits.nesting));
        }
        if !self.eat("{")? {
            return Err(self.unexpected("\"{\""));
        }
        while !self.eat("}")? {
            if self.token == Token::End {
                return Err(self.unexpected("the closing \"}\""));
            }
            if !self.eat(";")? && !self.eat(",")? && !self.defaults(&mut scope)? {
                self.statement(&scope)?;
            }
        }
        Ok(scope)
    }

    /// Reads `node [...]`, `edge [...]` or `graph [...]`, if that is next.
    fn defaults(&mut self, scope: &mut Scope<'a>) -> Result<bool, Cause> {
        let Some(kind) = ["node", "edge", "graph"].into_iter().find(|kind| self.token.is_keyword(kind)) else {
            return Ok(false);
        };
        self.advance()?;
        if self.token != Token::Mark("[") {
            return Err(self.unexpected(&format!("\"[\" after the keyword \"{kind}\"")));
        }
        let attributes = self.attributes()?.shared();
        match (kind, attributes.get("label")) {
            ("node", _) => scope.set_defaults(0, attributes, self.out),
            ("edge", _) => scope.set_defaults(1, attributes, self.out),
            (_, Some(label)) if scope.depth == 1 => self.out.offer_title(&label.plain("", false)),
            _ => {}
        }
        Ok(true)
    }

    fn attributes(&mut self) -> Result<Attributes<'a>, Cause> {
        let mut attributes = Attributes::default();
        while self.eat("[")? {
            while !self.eat("]")? {
                let name = self.id("an attribute or \"]\"")?.text;
                if self.eat("=")? {
                    attributes.set(name, self.id("a value")?, self.out);
                }
                let _ = self.eat(",")? || self.eat(";")?;
            }
        }
        Ok(attributes)
    }

    /// Reads nodes, a subgraph, a chain of links between those, or `name = value`.
    fn statement(&mut self, scope: &Scope<'a>) -> Result<(), Cause> {
        let (at, first) = (self.out.at, self.ends.len());
        self.operand(scope, false)?;
        let mut tails = first..self.ends.len();
        let mut steps = Vec::new();
        while let Some(direction) = self.edge_operator() {
            self.advance()?;
            self.operand(scope, true)?;
            let heads = tails.end..self.ends.len();
            steps.push((std::mem::replace(&mut tails, heads.clone()), heads, direction));
        }
        let attributes = self.attributes()?;
        let attributes = if self.ends.len() > first + 1 { attributes.shared() } else { attributes };
        if steps.is_empty() {
            self.ends[first..].iter().for_each(|&node| attributes.apply_to_node(node, &scope.nodes, self.out));
        }
        let next = std::mem::replace(&mut self.out.at, at);
        for (tails, heads, direction) in steps {
            // Pairs of a node with itself make no link.
            let (fewer, more) = (tails.len().min(heads.len()) as u64, tails.len().max(heads.len()) as u64);
            self.out.expect_links(fewer * more.saturating_sub(1), direction)?;
            for &tail in &self.ends[tails] {
                for &head in &self.ends[heads.clone()] {
                    if let Some(key) = attributes.get("key").filter(|_| tail != head) {
                        let ends = if direction == Direction::Directed {
                            [tail, head]
                        } else {
                            [tail.min(head), tail.max(head)]
                        };
                        let link = *self.keyed.entry((ends, key.text.clone())).or_insert(self.out.link_count());
                        if link < self.out.link_count() {
                            self.out.repeat_link(link)?;
                            attributes.apply_to_link(self.out);
                            continue;
                        }
                    }
                    self.out.link(tail, head, direction)?;
                    scope.edges.apply_to_link(self.out);
                    attributes.apply_to_link(self.out);
                }
            }
        }
        self.out.at = next;
        self.ends.truncate(first);
        Ok(())
    }

    fn edge_operator(&self) -> Option<Direction> {
        let Token::Mark(mark @ ("--" | "->")) = self.token else { return None };
        Some(Direction::of(mark == "->"))
    }

    /// Adds to `ends` a subgraph's members, or a list of nodes such as `a:port, b`.
    fn operand(&mut self, scope: &Scope<'a>, is_head: bool) -> Result<(), Cause> {
        if self.token.is_keyword("subgraph") || self.token == Token::Mark("{") {
            return self.subgraph(scope, is_head);
        }
        loop {
            let id = self.id("a node")?.text;
            if !is_head && self.eat("=")? {
                let value = self.id("a value")?;
                if id == "label" && scope.depth == 1 {
                    self.out.offer_title(&value.plain("", false));
                }
                return Ok(());
            }
            let known = self.out.node_count();
            let node = self.out.node(&id)?;
            if node.index() == known {
                scope.nodes.apply_to_node(node, &scope.nodes, self.out);
            }
            self.ends.push(node);
            if scope.depth > 1 {
                self.mentions.push(node);
            }
            while self.eat(":")? {
                self.id("a port")?;
            }
            if !self.eat(",")? || matches!(self.token, Token::Mark(_)) {
                return Ok(());
            }
        }
    }

    fn subgraph(&mut self, scope: &Scope<'a>, is_head: bool) -> Result<(), Cause> {
        let mut name = None;
        if self.token.is_keyword("subgraph") {
            self.advance()?;
            if self.token != Token::Mark("{") {
                name = Some(self.id("\"{\"")?.text);
            }
        }
        let start = self.mentions.len();
        if self.token == Token::Mark("{") {
            let mut inner = Scope { own: Default::default(), ..scope.clone() };
            for (kind, own) in name.iter().filter_map(|name| self.own_defaults.get(name)).flatten().enumerate() {
                inner.set_defaults(kind, Attributes::clone(own), self.out);
            }
            let own = self.block(inner)?.own;
            self.own_defaults.extend(name.clone().map(|name| (name, own)));
        }
        let is_linked = is_head || self.edge_operator().is_some();
        let mut unnamed = Vec::new();
        let ranges = name.map_or(&mut unnamed, |name| self.subgraphs.entry(name).or_default());
        ranges.extend(Some(start..self.mentions.len()).filter(|range| !range.is_empty()));
        if is_linked {
            self.recalled += ranges.iter().map(Range::len).sum::<usize>();
            if self.recalled > 8 * self.out.limits.links {
                return Err(Cause::TooManyLinks(self.out.limits.links));
            }
            let mut seen = HashSet::new();
            let members = ranges.iter().flat_map(|range| &self.mentions[range.clone()]);
            self.ends.extend(members.filter(|&&node| seen.insert(node)));
        }
        Ok(())
    }
}
