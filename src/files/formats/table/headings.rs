//! The headings by which tables name a link's two ends.

use super::rows::{Form, Row};

/// Best first. Both may go on alike, as in `FromNodeId` and `ToNodeId`.
const ENDS: [(&str, &str); 23] = [
    ("source", "target"),
    ("source", "destination"),
    ("source", "dest"),
    ("source", "cible"),
    ("src", "dst"),
    ("src", "dest"),
    ("src", "tgt"),
    ("from", "to"),
    ("origin", "destination"),
    ("origin", "dest"),
    ("origine", "destination"),
    ("origen", "destino"),
    ("origem", "destino"),
    ("aend", "zend"),
    ("aend", "bend"),
    ("local", "remote"),
    ("parent", "child"),
    ("tail", "head"),
    ("von", "nach"),
    ("van", "naar"),
    ("quelle", "ziel"),
    ("start", "end"),
    ("u", "v"),
];
/// Words for a node. A mark before or after one tells the ends apart, as in `Node A` and `Node B`.
const STEMS: [&str; 13] = [
    "node", "vertex", "end", "endpoint", "site", "city", "router", "switch", "device", "host", "station", "id", "name",
];
const MARKS: [(&str, &str); 5] = [("1", "2"), ("a", "b"), ("a", "z"), ("from", "to"), ("u", "v")];
/// Headings for the far end, which follow a word for a node.
const FAR_ENDS: [&str; 4] = ["neighbor", "neighbour", "peer", "connectedto"];
/// What a column can say about an end other than which node it is, as in `Source Port`.
const DETAILS: [&str; 7] = ["port", "interface", "intf", "ip", "lat", "lon", "type"];

/// The columns whose headings name a link's two ends.
pub(super) fn named_ends(row: &Row) -> Option<[usize; 2]> {
    let simple =
        |cell: &str| cell.chars().filter(|c| c.is_alphanumeric()).take(40).collect::<String>().to_ascii_lowercase();
    let headings: Vec<String> = row.cells.iter().take(200).map(|cell| simple(cell)).collect();
    let column = |start: &str, end: &str| headings.iter().position(|heading| heading.strip_prefix(start) == Some(end));
    let exact = ENDS.iter().find_map(|(from, to)| Some([column(from, "")?, column(to, "")?]));
    let continued = |of_details: bool| {
        ENDS.iter().filter(|(from, _)| from.len() > 1).find_map(|(from, to)| {
            let tails = headings.iter().filter_map(|heading| heading.strip_prefix(from));
            let mut tails = tails.filter(|tail| DETAILS.iter().any(|detail| tail.starts_with(detail)) == of_details);
            tails.find_map(|tail| Some([column(from, tail)?, column(to, tail)?]))
        })
    };
    let marked = |stem: &&str| {
        let after = |(from, to): &(&str, &str)| Some([column(stem, from)?, column(stem, to)?]);
        let before = |(from, to): &(&str, &str)| Some([column(from, stem)?, column(to, stem)?]);
        let far = || Some([column(stem, "")?, FAR_ENDS.iter().find_map(|far| column(far, ""))?]);
        MARKS.iter().find_map(after).or_else(|| MARKS.iter().find_map(before)).or_else(far)
    };
    let cytoscape = || column("interaction", "").and(column("name", "").or(column("shared", "name"))).map(|at| [at; 2]);
    let is_sentence =
        row.form != Form::Columns || row.line.contains(" from ") && !row.line.contains([',', ';', '\t', '|']);
    exact
        .or_else(|| continued(false))
        .or_else(|| STEMS.iter().find_map(marked))
        .or_else(|| continued(true))
        .or_else(cytoscape)
        .filter(|_| !is_sentence)
}
