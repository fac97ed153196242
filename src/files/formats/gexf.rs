//! GEXF 1.1 to 1.3, Gephi's format. A dynamic graph is read with all that it ever holds.

use hashbrown::HashMap;

use super::collect::{Collector, Direction, YAxis};
use super::error::Cause;
use super::xml::{self, Element, Handler};
use crate::math::network::NodeId;

pub(super) fn read(text: &str, out: &mut Collector) -> Result<(), Cause> {
    out.format = "GEXF";
    // Gephi leaves out a weight of 1.
    out.measures.default = Some(("weight", 1.0));
    xml::walk(text, &mut Reader::default(), out)
}

#[derive(Default)]
struct Reader {
    is_directed: bool,
    /// For nodes and for edges: each attribute's title by its id.
    titles: [HashMap<String, String>; 2],
    /// Whether the open `<attributes>` are those of edges.
    declares_edges: bool,
    latest_title: String,
    /// The edges' defaults that could be the bandwidth or the length.
    defaults: Vec<(String, String)>,
    /// Nodes can hold nodes.
    open_nodes: Vec<NodeId>,
    is_in_edge: bool,
}

impl Handler for Reader {
    fn open(&mut self, element: &Element, out: &mut Collector) -> Result<(), Cause> {
        match (element.name, self.open_nodes.last().copied()) {
            ("graph", _) => self.is_directed = element.get("defaultedgetype") == Some("directed"),
            ("attributes", _) => self.declares_edges = element.get("class") == Some("edge"),
            ("attribute", _) => {
                let id = element.require("id")?;
                self.latest_title = element.get("title").unwrap_or(id).to_owned();
                self.titles[usize::from(self.declares_edges)].insert(id.to_owned(), self.latest_title.clone());
            }
            ("node", parent) => {
                if parent.is_some() {
                    out.notice("Nested nodes were flattened; each group is a node beside its members.");
                }
                let node = out.declare(element.require("id")?)?;
                out.details.label(node, element.get("label").unwrap_or(""));
                self.open_nodes.push(node);
            }
            ("edge", _) => {
                let (source, target) = (out.refer(element.require("source")?)?, out.refer(element.require("target")?)?);
                out.link(
                    source,
                    target,
                    Direction::of(element.get("type").map_or(self.is_directed, |kind| kind == "directed")),
                )?;
                self.defaults.iter().for_each(|(name, value)| out.link_attribute(name, value));
                element.attributes().for_each(|(name, value)| out.link_attribute(name, value));
                self.is_in_edge = true;
            }
            ("attvalue", node) => {
                // GEXF 1.0 says `id` where later versions say `for`.
                let id = element.get("for").or(element.get("id")).unwrap_or("");
                let title = self.titles[usize::from(self.is_in_edge)].get(id).map_or(id, String::as_str);
                let value = element.get("value").unwrap_or("");
                match node {
                    _ if self.is_in_edge => out.link_attribute(title, value),
                    Some(node) => out.details.attribute(node, title, value, YAxis::Up),
                    None => {}
                }
            }
            ("position", Some(node)) if !self.is_in_edge => {
                out.details.place(node, element.get("x").unwrap_or(""), element.get("y").unwrap_or(""), YAxis::Up);
            }
            _ => {}
        }
        Ok(())
    }

    fn close(&mut self, name: &str, text: &str, out: &mut Collector) -> Result<(), Cause> {
        match name {
            "node" => drop(self.open_nodes.pop()),
            "edge" => self.is_in_edge = false,
            "default" if self.declares_edges && out.measures.would_take(&self.latest_title) => {
                self.defaults.truncate(20);
                self.defaults.push((self.latest_title.clone(), text.trim().chars().take(400).collect()));
            }
            "title" => out.offer_title(text),
            _ => {}
        }
        Ok(())
    }
}
