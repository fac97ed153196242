//! GraphML, with the labels and geometry that yEd and yFiles put in elements of their own.

use hashbrown::HashMap;

use super::collect::{Collector, Direction, YAxis};
use super::error::Cause;
use super::wording::SEVERAL_GRAPHS;
use super::xml::{self, Element, Handler};
use crate::math::network::NodeId;

pub(super) fn read(text: &str, out: &mut Collector) -> Result<(), Cause> {
    out.format = "GraphML";
    let mut reader = Reader::default();
    xml::walk(text, &mut reader, out)?;
    if reader.has_graph { Ok(()) } else { Err(Cause::malformed("this GraphML has no <graph> element")) }
}

/// What a `<data>` element can belong to.
#[derive(Clone, Copy)]
enum Owner {
    Graph(Direction),
    Node(NodeId),
    Edge,
    /// A port, a hyperedge, a later graph, or anything inside those.
    Ignored,
}

#[derive(Default)]
struct Reader {
    /// The attribute's name for each key's id.
    keys: HashMap<String, String>,
    /// The name of the `<key>` being read, if it can apply to edges.
    edge_key: Option<String>,
    /// The edges' defaults that could be the bandwidth.
    defaults: Vec<(String, String)>,
    owners: Vec<Owner>,
    /// The key of the open `<data>`, and how many elements are open within it.
    data: Option<(String, usize)>,
    has_graph: bool,
}

impl Handler for Reader {
    fn open(&mut self, element: &Element, out: &mut Collector) -> Result<(), Cause> {
        let owner = self.owners.last().copied();
        if let Some((_, depth)) = &mut self.data {
            *depth += 1;
            if let Some(Owner::Node(node)) = owner {
                read_graphics(node, element, out);
            }
            return Ok(());
        }
        let opened = match (element.name, owner) {
            ("key", _) => {
                let id = element.require("id")?;
                let name = element.get("attr.name").unwrap_or(id);
                self.edge_key = matches!(element.get("for"), None | Some("edge" | "all")).then(|| name.to_owned());
                self.keys.insert(id.to_owned(), name.to_owned());
                return Ok(());
            }
            ("data", _) => {
                self.data = Some((element.get("key").unwrap_or_default().to_owned(), 0));
                return Ok(());
            }
            (name, _) if !is_owner(name) => return Ok(()),
            ("port", _) | (_, Some(Owner::Ignored)) => Owner::Ignored,
            ("graph", None) if self.has_graph => {
                out.notice(SEVERAL_GRAPHS);
                Owner::Ignored
            }
            ("graph", _) => {
                if owner.is_some() {
                    out.notice("Nested graphs were flattened; each group is a node beside its members.");
                }
                self.has_graph = true;
                Owner::Graph(Direction::of(element.get("edgedefault") == Some("directed")))
            }
            ("node", Some(Owner::Graph(_))) => Owner::Node(self.node(element, out)?),
            ("edge", Some(Owner::Graph(direction))) => {
                self.edge(element, direction, out)?;
                Owner::Edge
            }
            ("hyperedge", _) => {
                out.notice("Hyperedges were dropped: a link joins just two nodes.");
                Owner::Ignored
            }
            (name, _) => return Err(Cause::Malformed(format!("this <{name}> is not directly inside a <graph>"))),
        };
        self.owners.push(opened);
        Ok(())
    }

    fn close(&mut self, name: &str, text: &str, out: &mut Collector) -> Result<(), Cause> {
        let owner = self.owners.last().copied();
        match &mut self.data {
            Some((key, 0)) => {
                let attribute = self.keys.get(key).unwrap_or(key);
                match owner {
                    // Gephi, NetworkX and OSMnx, which write x and y as data, all have y upward.
                    Some(Owner::Node(node)) => out.details.attribute(node, attribute, text, YAxis::Up),
                    Some(Owner::Edge) => out.link_attribute(attribute, text),
                    Some(Owner::Graph(_)) if ["label", "name", "title"].contains(&attribute.as_str()) => {
                        out.offer_title(text)
                    }
                    _ => {}
                }
                self.data = None;
            }
            Some((_, depth)) => {
                *depth -= 1;
                match (name, owner) {
                    ("NodeLabel" | "Label.Text", Some(Owner::Node(node))) => out.details.label(node, text),
                    ("EdgeLabel" | "Label.Text", Some(Owner::Edge)) => out.link_attribute("label", text),
                    _ => {}
                }
            }
            None if name == "default" => {
                if let Some(key) = self.edge_key.take().filter(|key| out.measures.would_take(key)) {
                    self.defaults.retain(|(earlier, _)| !earlier.eq_ignore_ascii_case(&key));
                    self.defaults.truncate(20);
                    self.defaults.push((key, text.trim().chars().take(400).collect()));
                }
            }
            None if is_owner(name) => drop(self.owners.pop()),
            None => {}
        }
        Ok(())
    }
}

fn is_owner(name: &str) -> bool {
    matches!(name, "graph" | "node" | "edge" | "hyperedge" | "port")
}

impl Reader {
    fn node(&self, element: &Element, out: &mut Collector) -> Result<NodeId, Cause> {
        let node = out.declare(element.require("id")?)?;
        element.attributes().for_each(|(name, value)| out.details.attribute(node, name, value, YAxis::Up));
        Ok(node)
    }

    fn edge(&self, element: &Element, usual: Direction, out: &mut Collector) -> Result<(), Cause> {
        // Graph Online once had its own names for the ends.
        let end = |name, older| {
            element.get(older).filter(|_| element.get(name).is_none()).map_or_else(|| element.require(name), Ok)
        };
        let (source, target) = (out.refer(end("source", "vertex1")?)?, out.refer(end("target", "vertex2")?)?);
        let direction = element
            .get("directed")
            .or(element.get("isDirect"))
            .map_or(usual, |flag| Direction::of(matches!(flag, "true" | "1")));
        out.link(source, target, direction)?;
        self.defaults.iter().for_each(|(name, value)| out.link_attribute(name, value));
        // Graph Online writes a weight even where it is not in use.
        let is_used = |name: &str| name != "weight" || element.get("useWeight") != Some("false");
        element
            .attributes()
            .filter(|(name, _)| is_used(name))
            .for_each(|(name, value)| out.link_attribute(name, value));
        Ok(())
    }
}

/// yEd gives a node's top left corner and its size, with y downward.
fn read_graphics(node: NodeId, element: &Element, out: &mut Collector) {
    if let ("Label", Some(text)) = (element.name, element.get("Text")) {
        out.details.label(node, text);
    }
    if element.name == "Geometry" || (element.name, element.parent) == ("RectD", "data") {
        let value = |name| element.get(name).and_then(|text| text.parse::<f64>().ok());
        let centre = |corner, size| Some((value(corner)? + value(size).unwrap_or(0.0) / 2.0).to_string());
        if let (Some(x), Some(y)) = (centre("x", "width"), centre("y", "height")) {
            out.details.place(node, &x, &y, YAxis::Down);
        }
    }
}
