//! One value in Python, Sage, Mathematica, MATLAB or a textbook's braces, rewritten as JSON.

use hashbrown::HashMap;

use super::super::error::Cause;
use super::super::limits::Limits;
use super::super::text::{is_among, quoted_length};

/// Each connector, and whether it has a direction. Longer ones come first.
const CONNECTORS: [(&str, bool); 11] = [
    ("<-->", false),
    ("<->", false),
    ("-->", true),
    ("->", true),
    ("--", false),
    ("↔", false),
    ("→", true),
    ("\\[UndirectedEdge]", false),
    ("\\[DirectedEdge]", true),
    ("\u{f3d4}", false),
    ("\u{f3d5}", true),
];

/// A call's arguments, each as JSON.
#[derive(Default)]
pub(super) struct Arguments<'a> {
    pub plain: Vec<String>,
    /// Python's `weight=3` and Mathematica's `EdgeWeight -> {…}`.
    pub named: Vec<(&'a str, String)>,
}

pub(super) struct Parser<'a> {
    pub rest: &'a str,
    /// The line ends passed since the last value. They go before the next, which so stays on its line.
    pub line_ends: usize,
    /// Whether a call had weights among its options.
    pub has_dropped_weights: bool,
    /// The variables that hold a number, such as `INF = 9999`.
    pub constants: HashMap<&'a str, String>,
    /// How many more numbers a `range` may stand for.
    room: usize,
    depth: usize,
    deepest: usize,
}

pub(super) fn string(text: &str) -> String {
    serde_json::Value::from(text).to_string()
}

fn link(a: &str, b: &str, is_directed: bool) -> String {
    format!("{{\"source\":{a},\"target\":{b},\"directed\":{is_directed}}}")
}

impl<'a> Parser<'a> {
    pub fn new(text: &'a str, limits: Limits) -> Self {
        Self {
            rest: text,
            line_ends: 0,
            has_dropped_weights: false,
            constants: HashMap::new(),
            room: limits.nodes,
            depth: 0,
            deepest: limits.nesting,
        }
    }

    pub fn take(&mut self, length: usize) -> &'a str {
        let taken;
        (taken, self.rest) = self.rest.split_at(length);
        self.line_ends += taken.matches('\n').count();
        taken
    }

    /// Passes over spaces and comments.
    pub fn skip(&mut self) {
        loop {
            self.take(self.rest.len() - self.rest.trim_start().len());
            let end = match self.rest.as_bytes() {
                [b'#' | b'%', ..] | [b'/', b'/', ..] => "\n",
                // What Python's prompt echoes, and the type that a `defaultdict` prints.
                [b'>', b'>', b'>', ..] => "\n",
                _ if self.rest.starts_with("<class ") => ",",
                [b'"', b'"', b'"', ..] => {
                    self.take(3);
                    "\"\"\""
                }
                [b'(', b'*', ..] => "*)",
                [b'/', b'*', ..] => "*/",
                _ => return,
            };
            self.take(self.rest.find(end).map_or(self.rest.len(), |at| at + end.len()));
        }
    }

    pub fn eat(&mut self, mark: &str) -> bool {
        self.skip();
        self.rest.starts_with(mark).then(|| self.take(mark.len())).is_some()
    }

    /// A name or a number with no quotes. It may be empty.
    pub fn word(&mut self) -> &'a str {
        let is_in_word = |at: usize, character: char| match character {
            '-' => !self.rest[at + 1..].starts_with(['-', '>']),
            '\'' => at > 0,
            _ => character.is_alphanumeric() || "_.+∞".contains(character),
        };
        let end = self.rest.char_indices().find(|&(at, character)| !is_in_word(at, character));
        self.take(end.map_or(self.rest.len(), |(at, _)| at))
    }

    /// A value, or a link between two.
    pub fn value(&mut self) -> Result<String, Cause> {
        let first = self.operand()?;
        let Some(&(_, is_directed)) = CONNECTORS.iter().find(|(mark, _)| self.eat(mark)) else { return Ok(first) };
        Ok(link(&first, &self.operand()?, is_directed))
    }

    fn operand(&mut self) -> Result<String, Cause> {
        self.skip();
        let line_ends = "\n".repeat(std::mem::take(&mut self.line_ends));
        let json = match self.rest.as_bytes().first() {
            None => return Err(Cause::cut_short("its brackets are closed")),
            Some(b'"' | b'\'') => string(&self.quoted()?),
            Some(b'[' | b'(' | b'{') => self.brackets()?,
            Some(_) => match self.word() {
                "" => return Err(Cause::expected("a name, a number or a list", self.rest)),
                "for" | "lambda" => return Err(computed()),
                // Java's `new int[][]{…}` and Rust's `vec![…]`.
                "new"
                    if let Some(at) = self
                        .rest
                        .bytes()
                        .take(40)
                        .position(|byte| byte == b'{')
                        .filter(|&at| self.rest[..at].contains("[]")) =>
                {
                    self.take(at);
                    self.brackets()?
                }
                "vec" if self.rest.starts_with("![") => {
                    self.take(1);
                    self.brackets()?
                }
                name if self.rest.starts_with(['(', '[']) => self.call(name)?,
                name if let Some(value) = self.constants.get(name) => value.clone(),
                "None" | "null" | "nan" | "NaN" => "null".to_owned(),
                word @ ("True" | "true" | "False" | "false") => word.to_lowercase(),
                word if is_among(word, "math.inf np.inf") => string("inf"),
                word if word.trim_end_matches('.').parse::<serde_json::Number>().is_ok() => {
                    word.trim_end_matches('.').to_owned()
                }
                word => string(word),
            },
        };
        Ok(if line_ends.is_empty() { json } else { line_ends + &json })
    }

    fn quoted(&mut self) -> Result<String, Cause> {
        let text = self.take(quoted_length(self.rest.as_bytes()).ok_or_else(|| Cause::unclosed("a quote"))?);
        Ok(serde_json::from_str(text)
            .unwrap_or_else(|_| text[1..text.len() - 1].replace("\\'", "'").replace("\\\\", "\\")))
    }

    /// Takes an opening bracket, and gives the one that will close it.
    fn open(&mut self) -> Result<&'static str, Cause> {
        if self.depth == self.deepest {
            return Err(Cause::TooDeep(self.deepest));
        }
        self.depth += 1;
        Ok(match self.take(1) {
            "[" => "]",
            "(" => ")",
            _ => "}",
        })
    }

    fn close(&mut self, closer: &str) -> bool {
        self.eat(closer).then(|| self.depth -= 1).is_some()
    }

    /// A list, a tuple or a set becomes an array, and a dictionary an object. In MATLAB, `;` or a line ends a row.
    fn brackets(&mut self) -> Result<String, Cause> {
        let closer = self.open()?;
        let (mut json, mut is_object, mut has_rows, mut is_row_empty) = (String::new(), false, false, true);
        while !self.close(closer) {
            let item = self.value()?;
            let is_key = closer == "}" && [":", "=>", "="].iter().any(|mark| self.eat(mark));
            if !json.is_empty() && is_key != is_object || is_object && has_rows {
                return Err(Cause::expected("a key, a colon and a value for every item or for none", self.rest));
            }
            json += if json.is_empty() {
                ""
            } else if is_row_empty {
                "],["
            } else {
                ","
            };
            (is_object, is_row_empty) = (is_key, false);
            if is_key {
                let key = item.trim_start_matches('\n');
                json += &item[..item.len() - key.len()];
                // A tuple as a key is named as it is in a list.
                let text =
                    || string(&key.replace('[', "(").replace(']', ")").replace(',', ", ").replace(['"', '\n'], ""));
                json += &if key.starts_with('"') { key.to_owned() } else { text() };
                json.extend([":", &self.value()?]);
            } else {
                json += &item;
            }
            let is_cell =
                self.depth == 1 && closer == "]" && item.trim_start().starts_with(|first| !"[{".contains(first));
            if !self.eat(",") && (self.eat(";") || is_cell && self.line_ends > 0 && !self.rest.starts_with(']')) {
                (has_rows, is_row_empty) = (true, true);
            }
        }
        Ok(match () {
            () if is_object || json.is_empty() && closer == "}" => format!("{{{json}}}"),
            () if has_rows => format!("[[{json}]]"),
            () => format!("[{json}]"),
        })
    }

    /// The arguments in the brackets that come next.
    pub fn arguments(&mut self) -> Result<Arguments<'a>, Cause> {
        let closer = self.open()?;
        let mut arguments = Arguments::default();
        while !self.close(closer) {
            let before = (self.rest, self.line_ends);
            let name = self.word();
            let is_option = !name.is_empty() && self.eat("=") || name.len() > 1 && closer == "]" && self.eat("->");
            if is_option {
                arguments.named.push((name, self.value()?));
            } else {
                (self.rest, self.line_ends) = before;
                arguments.plain.push(self.value()?);
            }
            self.eat(",");
        }
        Ok(arguments)
    }

    /// A call stands for what it wraps: `Graph(…)`, `np.array(…)`, `float('inf')`.
    pub fn call(&mut self, name: &str) -> Result<String, Cause> {
        let Arguments { mut plain, named } = self.arguments()?;
        self.has_dropped_weights |=
            named.iter().any(|(name, _)| matches!(*name, "EdgeWeight" | "EdgeCapacity" | "EdgeCost"));
        let name = name.rsplit('.').next().unwrap_or(name);
        let is_list = |json: &String| json.trim_start().starts_with(['[', '{']);
        let is_wrapper = is_among(
            name,
            "Graph DiGraph MultiGraph MultiDiGraph defaultdict dict list set float int str float64 int64 Property Labeled Annotation Style",
        );
        match (name, &plain[..]) {
            ("UndirectedEdge" | "DirectedEdge", [a, b, ..]) => return Ok(link(a, b, name == "DirectedEdge")),
            ("range", bounds) => return self.range(bounds),
            // MATLAB's takes the first ends, the second ends and the weights.
            ("graph" | "digraph", [sources, targets, others @ ..]) if is_list(sources) && is_list(targets) => {
                let weights = others.first().filter(|weights| is_list(weights)).map_or("[]", |weights| weights);
                return Ok(format!("{{\"source\":{sources},\"target\":{targets},\"weight\":{weights}}}"));
            }
            (_, []) if !named.is_empty() => {
                return Ok(format!(
                    "{{{}}}",
                    named.iter().map(|(name, value)| format!("{}:{value}", string(name))).collect::<Vec<_>>().join(",")
                ));
            }
            _ if plain.iter().any(is_list) => plain.retain(is_list),
            _ if !is_wrapper => return Err(computed()),
            _ => {}
        }
        Ok(if plain.len() == 1 { plain.remove(0) } else { format!("[{}]", plain.join(",")) })
    }

    fn range(&mut self, bounds: &[String]) -> Result<String, Cause> {
        let numbers =
            match bounds.iter().map(|bound| bound.trim().parse().ok()).collect::<Option<Vec<usize>>>().as_deref() {
                Some(&[end]) => 0..end,
                Some(&[start, end]) => start..end,
                _ => return Err(computed()),
            };
        self.room = self.room.checked_sub(numbers.len()).ok_or_else(computed)?;
        Ok(format!("{:?}", Vec::from_iter(numbers)))
    }
}

/// Literals are read, and never run.
pub(super) fn computed() -> Cause {
    Cause::Unsupported("a program that computes its graph".to_owned())
}
