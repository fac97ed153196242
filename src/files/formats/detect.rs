//! Tells the format from the content.

use super::error::Cause;
use super::format::Format;
use super::text::lines;
use super::wording::quoted;
use super::{
    brite, dimacs, dot, foreign, gml, graph6, json, literal, matrix_market, mermaid, pajek, repetita, sndlib, xml, yaml,
};

/// The format that the text starts like. What starts like none is a table, given as [`Format::EdgeList`].
pub(super) fn format(text: &str, extension: &str) -> Result<Format, Cause> {
    let start = text.trim_start();
    let first_line = lines(text, "#%").next().unwrap_or("");
    Ok(match () {
        () if graph6::is_graph6(start, extension) => Format::Graph6,
        () if start.starts_with('<') => return of_xml(text),
        () if json::is_node_link(start) => Format::Json,
        () if matrix_market::is_matrix_market(start, extension) => Format::MatrixMarket,
        () if sndlib::is_native(first_line) => Format::Sndlib,
        () if brite::is_brite(first_line) => Format::Brite,
        () if pajek::is_pajek(text) => Format::Pajek,
        () if dimacs::is_dimacs(text) => Format::Dimacs,
        () if repetita::is_repetita(text) => Format::Repetita,
        () if mermaid::is_mermaid(text, extension) => Format::Mermaid,
        () if literal::is_literal(text) => Format::Literal,
        () if dot::is_dot(text, extension) => Format::Dot,
        () if gml::is_gml(text, extension) => Format::Gml,
        () if let Some(language) = foreign::language(start, extension) => {
            return Err(Cause::Unsupported(language.to_owned()));
        }
        () if yaml::is_yaml(text, extension) => Format::Yaml,
        () => Format::EdgeList,
    })
}

fn of_xml(text: &str) -> Result<Format, Cause> {
    match xml::root_name(text) {
        // With no root to be found, any XML reader will say what is wrong.
        Some("graphml") | None => Ok(Format::GraphMl),
        Some("gexf") => Ok(Format::Gexf),
        Some("network") => Ok(Format::Sndlib),
        Some("mxfile" | "mxGraphModel") => Ok(Format::DrawIo),
        Some("graph") => Err(Cause::Unsupported("XGMML".to_owned())),
        Some(name) if name.eq_ignore_ascii_case("html") => {
            Err(Cause::Foreign("a web page (save the raw file instead)".to_owned()))
        }
        Some(name) => Err(Cause::Foreign(format!("XML with the root element {}", quoted(name)))),
    }
}
