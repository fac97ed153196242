//! An edge table (RFC 4180), with the headings that Gephi and Cytoscape know.

use super::{Facts, LENGTH_COLUMNS, LINK_COLUMNS};

pub(super) fn write(facts: &Facts) -> String {
    let network = facts.network;
    let extra = if facts.trees.is_some() { LINK_COLUMNS.len() } else { 0 };
    let lengths = if facts.lengths.are_all_one() { 0 } else { 1 + usize::from(facts.lengths.unit.is_some()) };
    // Without the byte-order mark, Excel reads a legacy code page.
    let mut text = String::from("\u{feff}source,target,bandwidth,type");
    LINK_COLUMNS[..extra].iter().chain(&LENGTH_COLUMNS[..lengths]).for_each(|(name, _)| text.extend([",", name]));
    text += "\r\n";
    for link in network.links() {
        let [source, target] = network.ends(link).map(|end| csv_text(network.name(end)));
        let bandwidth = network.bandwidth(link).map(|value| value.to_string()).unwrap_or_default();
        text += &format!("{source},{target},{bandwidth},undirected");
        let values = facts.of_link(link).into_iter().take(extra).chain(facts.length(link).into_iter().take(lengths));
        values.for_each(|value| text.extend([",", value.as_deref().unwrap_or("")]));
        text += "\r\n";
    }
    for node in network.nodes().filter(|&node| network.half_edges(node).is_empty()) {
        text += &format!("{}{}\r\n", csv_text(network.name(node)), ",".repeat(3 + extra + lengths));
    }
    text
}

/// One finished cell, quoted if need be. What a spreadsheet would run as a formula gets an apostrophe
/// in front; so does what already looks guarded, which lets a reader take exactly one off.
pub(crate) fn csv_text(text: &str) -> String {
    let guard = if crate::files::formats::is_formula(text) { "'" } else { "" };
    let is_plain = |character: char| character.is_alphanumeric() || " _.-()".contains(character);
    if guard.is_empty() && text.trim() == text && text.chars().all(is_plain) {
        return text.to_owned();
    }
    format!("\"{guard}{}\"", text.replace('"', "\"\""))
}
