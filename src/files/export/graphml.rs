//! GraphML, as Gephi, NetworkX and igraph read it.

use super::{Column, Facts, LENGTH_COLUMNS, LINK_COLUMNS, NODE_COLUMNS, stated};
use crate::math::network::Coordinates;

const PLACE_COLUMNS: [Column; 4] = [("x", "double"), ("y", "double"), ("longitude", "double"), ("latitude", "double")];

pub(super) fn write(facts: &Facts) -> String {
    let network = facts.network;
    let is_geographic = network.draft().coordinates == Coordinates::Geographic;
    let mut text = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    text += "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n";
    let mut declare = |owner: &str, columns: &[Column]| {
        for (name, kind) in columns {
            text += &format!(
                "  <key id=\"{}\" for=\"{owner}\" attr.name=\"{name}\" attr.type=\"{kind}\"/>\n",
                key(owner, name)
            );
        }
    };
    declare("node", &[("label", "string")]);
    declare("node", &PLACE_COLUMNS[..if is_geographic { 4 } else { 2 }]);
    declare("edge", &[("bandwidth", "double")]);
    if !facts.lengths.are_all_one() {
        declare("edge", &LENGTH_COLUMNS);
    }
    if facts.trees.is_some() {
        declare("node", &NODE_COLUMNS);
        declare("edge", &LINK_COLUMNS);
    }

    text += "  <graph edgedefault=\"undirected\">\n";
    for node in network.nodes() {
        let (drawn, real) = (facts.position(node), network.place(node).filter(|_| is_geographic));
        let place = [drawn.map(|at| at.x), drawn.map(|at| at.y), real.map(|at| at.x), real.map(|at| at.y)];
        let place = stated(PLACE_COLUMNS, place.map(|value| value.map(|value| value.to_string())));
        let label = [("label", xml_text(network.name(node)))].into_iter();
        let all = label.chain(place).chain(stated(NODE_COLUMNS, facts.of_node(node)));
        text += &format!("    <node id=\"n{}\">{}</node>\n", node.index(), data("node", all));
    }
    for link in network.links() {
        let [source, target] = network.ends(link).map(|end| end.index());
        let bandwidth = network.bandwidth(link).map(|value| ("bandwidth", value.to_string()));
        let length = stated(LENGTH_COLUMNS, facts.length(link));
        let data = data("edge", bandwidth.into_iter().chain(length).chain(stated(LINK_COLUMNS, facts.of_link(link))));
        text +=
            &format!("    <edge id=\"e{}\" source=\"n{source}\" target=\"n{target}\">{data}</edge>\n", link.index());
    }
    text + "  </graph>\n</graphml>\n"
}

/// Nodes and edges both have an `ear`, and keys need distinct ids.
fn key(owner: &str, name: &str) -> String {
    if name == "ear" { format!("{owner}_ear") } else { name.to_owned() }
}

fn data(owner: &str, attributes: impl Iterator<Item = (&'static str, String)>) -> String {
    attributes.map(|(name, value)| format!("<data key=\"{}\">{value}</data>", key(owner, name))).collect()
}

/// Text that is safe in XML's attributes and content. Characters that XML forbids are dropped.
pub(crate) fn xml_text(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '&' => safe += "&amp;",
            '<' => safe += "&lt;",
            '>' => safe += "&gt;",
            '"' => safe += "&quot;",
            '\'' | '\t' | '\n' | '\r' => safe += &format!("&#{};", character as u32),
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => {}
            _ => safe.push(character),
        }
    }
    safe
}
