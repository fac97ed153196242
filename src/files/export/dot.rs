//! Graphviz's DOT. `neato -n` draws it with the nodes where they were.

use super::{Facts, LENGTH_COLUMNS, LINK_COLUMNS, NODE_COLUMNS, stated};

pub(super) fn write(facts: &Facts) -> String {
    let network = facts.network;
    let mut text = String::from("graph {\n");
    for node in network.nodes() {
        let label = [("label", label(network.name(node)))].into_iter();
        let position = facts.position(node).map(|at| ("pos", format!("{},{}", at.x, at.y)));
        let all = label.chain(position).chain(stated(NODE_COLUMNS, facts.of_node(node)));
        text += &format!("  n{}{};\n", node.index(), list(all));
    }
    for link in network.links() {
        let [source, target] = network.ends(link).map(|end| end.index());
        let values = facts.of_link(link);
        let colour = match &values {
            [_, Some(_), Some(_), _] => Some("blue:red"),
            [_, Some(_), None, _] => Some("blue"),
            [_, None, Some(_), _] => Some("red"),
            _ => facts.trees.map(|_| "gray"),
        };
        let bandwidth = network.bandwidth(link).map(|value| ("bandwidth", value.to_string()));
        let colour = colour.map(|colour| ("color", colour.to_owned()));
        let length = stated(LENGTH_COLUMNS, facts.length(link));
        let all = bandwidth.into_iter().chain(length).chain(stated(LINK_COLUMNS, values)).chain(colour);
        text += &format!("  n{source} -- n{target}{};\n", list(all));
    }
    text + "}\n"
}

fn list(attributes: impl Iterator<Item = (&'static str, String)>) -> String {
    let pairs: Vec<String> = attributes.map(|(name, value)| format!("{name}=\"{value}\"")).collect();
    if pairs.is_empty() { String::new() } else { format!(" [{}]", pairs.join(", ")) }
}

/// In a label Graphviz obeys backslashes, as in `\N`, and character references.
fn label(name: &str) -> String {
    let mut safe = String::with_capacity(name.len());
    for character in name.chars() {
        match character {
            '"' | '\\' => safe.extend(['\\', character]),
            '&' => safe += "&amp;",
            '\n' | '\r' => safe += "\\n",
            '\t' => safe.push(character),
            '\0'..' ' => {}
            _ => safe.push(character),
        }
    }
    safe
}
