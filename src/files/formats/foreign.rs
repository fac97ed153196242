//! Languages that Earmark does not read, and that might pass for a table with nodes of the wrong names.

use super::number::is_number;
use super::text::{after, is_among, lines};

const LINES_LOOKED_AT: usize = 40;

/// What to call the text's language, if it is one of those.
pub(super) fn language(text: &str, extension: &str) -> Option<&'static str> {
    let head = &text[..text.floor_char_boundary(1 << 14)];
    let first: Vec<&str> = lines(head, "#%").filter(|line| !line.starts_with("//")).take(LINES_LOOKED_AT).collect();
    let has_line = |wanted: &str| first.iter().any(|line| line.eq_ignore_ascii_case(wanted));
    let has_start = |start: &str| first.iter().any(|line| line.starts_with(start));
    let has = |part: &str| first.iter().any(|line| line.contains(part));
    let words: Vec<&str> = first.first().unwrap_or(&"").split_whitespace().take(6).collect();
    let is_show_command = |line: &str| {
        ["#", ">", "# ", "> "]
            .iter()
            .any(|prompt| ["show ", "sh ", "display "].iter().any(|verb| line.contains(&format!("{prompt}{verb}"))))
    };
    // A spreadsheet may have the same headings, but not parted by spaces.
    let is_neighbours_heading = |line: &str| {
        (line.contains("Local Intrfce") || line.contains("Local Intf ")) && !line.contains([',', ';', '\t', '|'])
    };
    Some(match words[..] {
        ["LEDA.GRAPH"] => "a LEDA file",
        ["dl" | "DL", size, ..] if after(size, "n=").is_some() => "a UCINET DL file",
        ["IGRAPH", _, _, ..] => "a graph as igraph prints it",
        ["33D32945", ..] | ["SECTION", "Graph" | "Comment"] => "a SteinLib STP file",
        ["@startuml", ..] => "a PlantUML diagram",
        [kind]
            if is_among(
                kind,
                "sequenceDiagram classDiagram erDiagram stateDiagram stateDiagram-v2 mindmap architecture-beta",
            ) =>
        {
            "a Mermaid diagram that is no flowchart"
        }
        [section]
            if section.starts_with('[')
                && section.ends_with(']')
                && (has("=") || has(":children]") || extension == "ini") =>
        {
            "an INI file, such as an Ansible inventory"
        }
        ["var" | "let" | "const", _, "=", ..] => "JavaScript",
        [_, place, ..] if place.starts_with('@') && has("->") && has(" =") => "a Rocketfuel router map (.cch)",
        [word, ..] if after(word, "nodedef>").is_some() => "a GDF file",
        _ if has_line("submodules:") || has_start("connections") && has("<-->") && has("{") || extension == "ned" => {
            "an OMNeT++ NED file"
        }
        _ if has_start("NODE_COORD_SECTION") || has_start("EDGE_WEIGHT_TYPE") => "a TSPLIB file",
        _ if has("[new Simulator]") || has_start("$ns ") => "an ns-2 script",
        _ if has_start("\\begin{") || has_start("\\documentclass") || has_start("\\draw") => "LaTeX",
        _ if first.iter().any(|line| line.contains('&') && line.ends_with("\\\\")) => "LaTeX",
        _ if has_start("CREATE TABLE ") || has_start("INSERT INTO ") => "SQL",
        _ if head.starts_with("#include")
            || has_start("public class ")
            || has_start("function ") && has("{")
            || has_start("def ") && has("):") =>
        {
            "a program's source code"
        }
        ["router"] if lines(text, "#").any(|line| line == "link") => "an ndnSIM topology",
        _ if has_start("Capability Codes")
            || has_start("Capability codes")
            || first.iter().any(|line| is_neighbours_heading(line))
            || has_start("Device ID: ")
            || has("OSPF Router with ID")
            || has("IS-IS Level-")
            || first.iter().take(3).any(|line| is_show_command(line)) =>
        {
            "the output of a router's show command"
        }
        _ if has_start("Building configuration")
            || has_start("set interfaces ")
            || has_start("hostname ") && (has_line("!") || has_start("interface "))
            || has_start("interface ") && (has_line("!") || has_start("ip address ")) =>
        {
            "a router's configuration"
        }
        _ if has_start("v 1")
            && has_start("e ")
            && first.iter().all(|line| ["t ", "v ", "e "].iter().any(|kind| line.starts_with(kind)))
            && first.iter().filter(|line| line.starts_with("v ")).count() > 2 =>
        {
            "a gSpan file"
        }
        _ if is_lgl(head, extension) => "an LGL file",
        _ if is_tgf(head, extension) => "a Trivial Graph Format file",
        _ => return None,
    })
}

/// LGL has `# a` above each of a's neighbours, which have a line each and perhaps a weight.
fn is_lgl(head: &str, extension: &str) -> bool {
    let all: Vec<&str> = lines(head, "").take(LINES_LOOKED_AT).collect();
    let is_node = |line: &str| line.strip_prefix("# ").is_some_and(|name| !name.contains(' '));
    let is_neighbour = |line: &str| {
        line.split_once(' ').is_none_or(|(_, weight)| is_number(weight)) && !line.contains([',', ';', '\t', '-'])
    };
    let listed: Vec<&str> = all.iter().filter_map(|line| line.split(' ').next()).collect();
    let comes_again = all.iter().skip(1).any(|line| is_node(line) && listed.contains(&&line[2..]));
    all.first().is_some_and(|first| is_node(first))
        && all.iter().all(|line| is_node(line) || is_neighbour(line))
        && (comes_again || extension == "lgl")
}

/// TGF numbers its nodes, a line each, and has `#` alone above its links.
fn is_tgf(head: &str, extension: &str) -> bool {
    let Some(count) = lines(head, "").position(|line| line == "#") else { return false };
    let is_numbered =
        lines(head, "").take(count).zip(1..).all(|(line, id)| line.split(' ').next() == Some(&id.to_string()));
    extension == "tgf" || count > 2 && is_numbered
}
