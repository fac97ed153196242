//! Tells the format from the content.

use super::collect::Collector;
use super::error::Cause;
use super::text::{after, lines};
use super::wording::quoted;
use super::{brite, dot, gexf, gml, graph6, graphml, json, matrix_market, pajek, sndlib, table, xml};

/// Hands the text to the reader whose format it starts like. What starts like none is a table.
pub(super) fn read(text: &str, file_name: &str, out: &mut Collector) -> Result<(), Cause> {
    let name = file_name.to_ascii_lowercase();
    let extension = name.trim_end_matches(".gz").rsplit_once('.').map_or("", |(_, extension)| extension);
    let start = text.trim_start();
    let first_line = lines(text, "#%").next().unwrap_or("");
    if let Some(format) = unsupported(start, extension) {
        return Err(Cause::Unsupported(format.to_owned()));
    }
    let read = match start.as_bytes().first() {
        _ if graph6::is_graph6(start, extension) => graph6::read,
        Some(b'<') => read_xml,
        _ if json::is_json(start) && !table::is_bracketed(start) => json::read,
        _ if matrix_market::is_matrix_market(start, extension) => matrix_market::read,
        _ if sndlib::is_native(first_line) => sndlib::read_native,
        _ if brite::is_brite(first_line) => brite::read,
        _ if pajek::is_pajek(text) => pajek::read,
        _ if dot::is_dot(text, extension) => dot::read,
        _ if gml::is_gml(text, extension) => gml::read,
        _ => table::read,
    };
    read(text, out)
}

/// The name of a format that we do not read, and that would pass for an edge list with nodes of the wrong names.
fn unsupported(start: &str, extension: &str) -> Option<&'static str> {
    let is_comment = |line: &&str| *line == "c" || line.starts_with("c ");
    let first = lines(start, "#%").find(|line| !is_comment(line))?;
    let words: Vec<&str> = first.split_whitespace().take(5).collect();
    Some(match words[..] {
        ["p", "edge" | "col" | "sp" | "max" | "min" | "tw", _, _] => "a DIMACS file",
        ["graph" | "flowchart", "TD" | "TB" | "BT" | "LR" | "RL" | "TD;" | "LR;"] => "a Mermaid diagram",
        ["LEDA.GRAPH"] => "a LEDA file",
        ["dl" | "DL", size, ..] if after(size, "n=").is_some() => "a UCINET DL file",
        ["var" | "let" | "const", _, "=", ..] => "JavaScript",
        _ if after(first, "nodedef>").is_some() => "a GDF file",
        _ if extension == "tgf" && lines(start, "").any(|line| line == "#") => "a Trivial Graph Format file",
        _ => return None,
    })
}

fn read_xml(text: &str, out: &mut Collector) -> Result<(), Cause> {
    match xml::root_name(text) {
        // With no root to be found, any XML reader will say what is wrong.
        Some("graphml") | None => graphml::read(text, out),
        Some("gexf") => gexf::read(text, out),
        Some("network") => sndlib::read_xml(text, out),
        Some("graph") => Err(Cause::Unsupported("XGMML".to_owned())),
        Some(name) if name.eq_ignore_ascii_case("html") => {
            Err(Cause::Foreign("a web page (save the raw file instead)".to_owned()))
        }
        Some(name) => Err(Cause::Foreign(format!("XML with the root element {}", quoted(name)))),
    }
}
