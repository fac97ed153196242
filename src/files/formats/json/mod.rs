//! Node-link JSON (NetworkX, d3, vis.js, graphology, JSON Graph Format) and Cytoscape JSON.

mod item;
mod raw;

use std::borrow::Cow;

use hashbrown::HashMap;

use super::collect::{Collector, Direction, YAxis};
use super::error::Cause;
use super::wording::{SEVERAL_GRAPHS, quoted};
use crate::math::network::NodeId;
use item::{Item, id_text};
use raw::Raw;

/// An array of arrays is left to the table reader, which knows a matrix from a list.
pub(super) fn is_json(start: &str) -> bool {
    start.starts_with('{') || start.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with(['{', ']']))
}

pub(super) fn read(text: &str, out: &mut Collector) -> Result<(), Cause> {
    out.format = "node-link JSON";
    let text = raw::checked(text, out)?;
    out.read_copy(&text);
    let mut reader = Reader {
        out,
        item: Item::default(),
        direction: Direction::Unstated,
        listed: Vec::new(),
        by_name: HashMap::new(),
        has_own_ids: false,
    };
    reader.graph(Raw(text.trim()))
}

struct Reader<'a, 'o, 'c> {
    out: &'o mut Collector<'c>,
    item: Item<'a>,
    direction: Direction,
    /// The nodes in the order listed, for links that give positions.
    listed: Vec<NodeId>,
    /// The nodes that have a name and no id.
    by_name: HashMap<Cow<'a, str>, NodeId>,
    /// Whether some node's id is not its position.
    has_own_ids: bool,
}

impl<'a> Reader<'a, '_, '_> {
    /// It recurses into wrappers, no deeper than the nesting that has been checked.
    fn graph(&mut self, top: Raw<'a>) -> Result<(), Cause> {
        if top.is_array() {
            return self.mixed(top);
        }
        let [nodes, vertices, links, edges, adjacency, elements, graph, graphs, data, options, directed, name, label] =
            top.fields([
                "nodes",
                "vertices",
                "links",
                "edges",
                "adjacency",
                "elements",
                "graph",
                "graphs",
                "data",
                "options",
                "directed",
                "name",
                "label",
            ]);
        let is_list = |raw: &Raw| raw.is_array() || raw.is_object();
        let (nodes, links) = (nodes.or(vertices).filter(is_list), links.filter(is_list).or(edges.filter(is_list)));
        let kind = options.and_then(|options| options.fields(["type"])[0]);
        match directed.or(kind).map(|flag| flag.text()).as_deref() {
            Some("true" | "1" | "directed") => self.direction = Direction::Directed,
            Some("false" | "0" | "undirected") => self.direction = Direction::Undirected,
            _ => {}
        }
        let names = [graph, data].into_iter().flatten().filter_map(|about| about.fields(["name"])[0]);
        for title in name.into_iter().chain(label).chain(names).filter(|title| title.is_string()) {
            self.out.offer_title(&title.text());
        }

        if nodes.is_none() && links.is_none() {
            if elements.is_some() {
                self.out.format = "Cytoscape JSON";
            }
            let mut inner = [elements, graph, data].into_iter().flatten().find(is_list);
            if let Some(graphs) = graphs {
                graphs.each(&mut |_, graph| {
                    inner.inspect(|_| self.out.notice(SEVERAL_GRAPHS));
                    inner.get_or_insert(graph);
                    Ok(())
                })?;
            }
            self.out.seek(top.0);
            return self.graph(inner.ok_or_else(|| {
                Cause::malformed("this JSON has no \"nodes\", \"links\", \"edges\" or \"elements\"")
            })?);
        }
        nodes.map_or(Ok(()), |nodes| nodes.each(&mut |key, node| self.node(key, node)))?;
        match (links, adjacency) {
            (Some(links), _) => {
                let by_position = self.ends_are_positions(links);
                links.each(&mut |_, link| self.link(link, by_position))
            }
            (None, Some(adjacency)) => self.adjacency(adjacency),
            (None, None) => {
                self.out.notice("The file lists nodes, but no \"links\" or \"edges\".");
                Ok(())
            }
        }
    }

    /// One array of nodes and links, as Cytoscape allows, or of links alone.
    fn mixed(&mut self, items: Raw<'a>) -> Result<(), Cause> {
        let is_link = |reader: &mut Self, raw| reader.item.load(raw).map(|()| reader.item.ends().is_ok());
        items.each(&mut |key, raw| {
            if is_link(self, raw)? {
                return Ok(());
            }
            self.out.seek(raw.0);
            self.item
                .get(&["id", "key", "name"])
                .ok_or_else(|| Cause::expected("an \"id\", or a \"source\" and a \"target\"", raw.0))?;
            self.node(key, raw)
        })?;
        items.each(&mut |_, raw| if is_link(self, raw)? { self.link(raw, false) } else { Ok(()) })
    }

    /// `key` is the id if the nodes are an object's values.
    fn node(&mut self, key: Cow<'a, str>, raw: Raw<'a>) -> Result<(), Cause> {
        self.out.seek(raw.0);
        self.item.load(if raw.is_object() { raw } else { Raw("") })?;
        if raw.is_object()
            && self.listed.is_empty()
            && raw.fields(["data"])[0].is_some_and(|data| data.fields(["id"])[0].is_some())
        {
            self.out.format = "Cytoscape JSON";
        }
        let own = if raw.is_object() { self.item.get(&["id", "key"]) } else { Some(raw) };
        let own = if key.is_empty() { own.map(id_text) } else { Some(key) };
        let position = self.listed.len();
        let node = self.out.declare(&own.clone().unwrap_or_else(|| position.to_string().into()))?;
        match (own, self.item.get(&["name", "label"])) {
            (Some(id), _) => self.has_own_ids |= id.parse() != Ok(position),
            (None, Some(name)) => drop(self.by_name.entry(id_text(name)).or_insert(node)),
            (None, None) => {}
        }
        self.listed.push(node);
        for (name, value) in self.item.fields.iter().filter(|(_, value)| !value.is_object()) {
            self.out.details.attribute(node, name, &value.text(), YAxis::Down);
        }
        Ok(())
    }

    /// NetworkX 1 and d3 3 give positions in the list of nodes, even where nodes have ids.
    fn ends_are_positions(&mut self, links: Raw<'a>) -> bool {
        let mut all_are_ids = true;
        let mut check = |_, link| {
            self.item.load(link)?;
            for end in self.item.ends()? {
                end.0
                    .parse()
                    .ok()
                    .filter(|&position: &usize| position < self.listed.len())
                    .ok_or(Cause::UnknownNode(String::new()))?;
                all_are_ids &= self.out.find(end.0).is_some();
            }
            Ok(())
        };
        let by_position = self.has_own_ids && links.each(&mut check).is_ok() && !all_are_ids;
        if by_position {
            self.out.notice("The links do not match the nodes' ids, so their ends were taken as positions in the list of nodes, from 0.");
        }
        by_position
    }

    fn end(&mut self, end: Raw<'a>, by_position: bool) -> Result<NodeId, Cause> {
        let id = id_text(end);
        let node = match self.by_name.get(&id) {
            _ if self.listed.is_empty() => return self.out.node(&id),
            _ if by_position => id.parse().ok().and_then(|position: usize| self.listed.get(position).copied()),
            Some(&node) if end.is_string() => Some(node),
            _ => self.out.find(&id),
        };
        node.ok_or_else(|| Cause::UnknownNode(quoted(&id)))
    }

    fn link(&mut self, raw: Raw<'a>, by_position: bool) -> Result<(), Cause> {
        self.out.seek(raw.0);
        self.item.load(raw)?;
        let [source, target] = self.item.ends()?;
        let (source, target) = (self.end(source, by_position)?, self.end(target, by_position)?);
        self.add_link(source, target)
    }

    fn add_link(&mut self, source: NodeId, target: NodeId) -> Result<(), Cause> {
        self.out.link(source, target, self.direction)?;
        self.item.fields.iter().for_each(|(name, value)| self.out.link_attribute(name, &value.text()));
        Ok(())
    }

    /// NetworkX's adjacency data: a list of neighbours for each node, so every link comes twice.
    fn adjacency(&mut self, lists: Raw<'a>) -> Result<(), Cause> {
        if self.direction != Direction::Directed {
            self.direction = Direction::Entry;
        }
        let mut sources = self.listed.clone().into_iter();
        lists.each(&mut |_, neighbours| {
            self.out.seek(neighbours.0);
            let source = sources.next().ok_or_else(|| Cause::malformed("there are more adjacency lists than nodes"))?;
            neighbours.each(&mut |_, neighbour| {
                self.out.seek(neighbour.0);
                self.item.load(neighbour)?;
                let target = self.end(self.item.get(&["id"]).unwrap_or(neighbour), false)?;
                self.add_link(source, target)
            })
        })
    }
}
