//! Topologies in YAML, such as containerlab's and netlab's. They are rewritten as JSON, and read as that is.

use hashbrown::HashMap;
use yaml_rust2::parser::{Event, Parser};
use yaml_rust2::scanner::TScalarStyle;

use super::error::{Cause, ReadError};
use super::limits::Limits;
use super::text::is_among;

/// Whether the text starts with a key and has YAML's nesting. `a: [b, c]` on every line is an adjacency list.
pub(super) fn is_yaml(text: &str, extension: &str) -> bool {
    let is_content =
        |line: &&str| !line.trim().is_empty() && !line.trim_start().starts_with(['#', '%']) && line.trim() != "---";
    let lines: Vec<&str> = text.lines().take(1000).filter(is_content).take(200).collect();
    let key = |line: &str| {
        let (key, value) = line.trim_start_matches("- ").split_once(':')?;
        (!key.contains([',', '\t']) && (value.is_empty() || value.starts_with(char::is_whitespace)))
            .then(|| key.to_owned())
    };
    let indent = |line: &str| line.len() - line.trim_start().len();
    let is_item = |line: &str| line.trim_start().starts_with("- ");
    let opens = |pair: &[&str]| {
        let is_heading = pair[0].trim_end().ends_with(':') && !pair[0].trim().contains(' ');
        is_heading
            && (is_item(pair[1])
                || indent(pair[1]) > indent(pair[0])
                    && key(pair[1]).is_some()
                    && lines.iter().any(|line| indent(line) == 0))
    };
    let names_links =
        lines.iter().any(|line| line.contains('[') && key(line).is_some_and(|key| is_among(&key, "links edges")));
    lines.first().is_some_and(|first| key(first).is_some() || is_item(first) && matches!(extension, "yml" | "yaml"))
        && (lines.windows(2).any(opens) || names_links || is_item(lines[0]) || matches!(extension, "yml" | "yaml"))
}

/// An open list or mapping.
struct Open {
    is_mapping: bool,
    /// How many keys and values it has so far.
    items: usize,
    anchor: usize,
    start: usize,
}

/// The first document as JSON, with each value on the line that it had.
pub(super) fn to_json(text: &str, limits: Limits) -> Result<String, ReadError> {
    let mut parser = Parser::new_from_str(text);
    let (mut json, mut line) = (String::new(), 1);
    let mut open: Vec<Open> = Vec::new();
    let mut anchors: HashMap<usize, std::ops::Range<usize>> = HashMap::new();
    let last_line = text.lines().count().max(1);
    loop {
        let (event, marker) = parser.next_token().map_err(|error| {
            ReadError::on_line(
                error.marker().line().clamp(1, last_line),
                Cause::Malformed(format!("the YAML is not valid: {}", error.info())),
            )
        })?;
        let at = marker.line().clamp(1, last_line);
        let fault = |cause| Err(ReadError::on_line(at, cause));
        match event {
            Event::DocumentEnd | Event::StreamEnd => return Ok(json),
            Event::Nothing | Event::StreamStart | Event::DocumentStart => continue,
            Event::SequenceEnd | Event::MappingEnd => {
                let Some(closed) = open.pop() else { continue };
                json.push(if closed.is_mapping { '}' } else { ']' });
                if closed.anchor > 0 {
                    anchors.insert(closed.anchor, closed.start..json.len());
                }
                continue;
            }
            _ => {}
        }
        let is_key = open.last().is_some_and(|parent| parent.is_mapping && parent.items % 2 == 0);
        if let Some(parent) = open.last_mut() {
            json += if parent.items == 0 {
                ""
            } else if parent.is_mapping && !is_key {
                ":"
            } else {
                ","
            };
            parent.items += 1;
        }
        json.extend((line..at).map(|_| '\n'));
        line = line.max(at);
        let start = json.len();
        match event {
            Event::Scalar(value, style, anchor, _) => {
                match value.as_str() {
                    _ if is_key || style != TScalarStyle::Plain => json += &serde_json::Value::from(value).to_string(),
                    "" | "~" | "null" => json += "null",
                    plain if is_among(plain, "true false") => json += &plain.to_lowercase(),
                    plain if plain.parse::<serde_json::Number>().is_ok() => json += plain,
                    _ => json += &serde_json::Value::from(value).to_string(),
                }
                if anchor > 0 {
                    anchors.insert(anchor, start..json.len());
                }
            }
            _ if is_key => {
                return fault(Cause::Unsupported("a template, or YAML whose keys are no plain text".to_owned()));
            }
            Event::Alias(anchor) => {
                let copy = anchors.get(&anchor).map_or("null".to_owned(), |span| json[span.clone()].replace('\n', " "));
                json += &copy;
            }
            Event::SequenceStart(anchor, _) | Event::MappingStart(anchor, _) => {
                if open.len() == limits.nesting {
                    return fault(Cause::TooDeep(limits.nesting));
                }
                let is_mapping = matches!(event, Event::MappingStart(..));
                open.push(Open { is_mapping, items: 0, anchor, start });
                json.push(if is_mapping { '{' } else { '[' });
            }
            _ => {}
        }
        // Aliases of aliases can multiply a small file without end.
        if json.len() > limits.bytes.min(text.len().saturating_mul(1000)) {
            return fault(Cause::UnpacksTooLarge(limits.bytes.min(text.len().saturating_mul(1000))));
        }
    }
}
