//! JSON: node-link (NetworkX, d3, vis.js, graphology, JSON Graph Format), Cytoscape's, and other tools' own.
//!
//! There is no reader for each tool. This file looks for the links under whatever wraps them, and `ends` finds each
//! link's two ends.

mod columns;
mod ends;
mod item;
mod neighbours;
mod node_link;
mod raw;
mod reports;

use std::borrow::Cow;

use super::collect::{Collector, Direction};
use super::error::Cause;
use super::format::Format;
use super::limits::MOST_ATTRIBUTES;
use super::number::is_number;
use super::table;
use super::text::{heading_words, is_among};
use super::wording::{SEVERAL_GRAPHS, quoted};
use crate::math::network::NodeId;
use columns::Columns;
use item::tuple;
use neighbours::Lists;
use node_link::{NO_LINKS, Reader};
use raw::Raw;

/// Keys, best first.
const LINKS: &str = "links edges link edge connections cables arcs E";
const NODES: &str = "nodes vertices node V nodeDataArray";
/// Lists that each hold some of the nodes.
const DEVICES: &str = "devices hosts switches routers sites";
const WRAPPERS: &str = "elements graph data graphs";
/// How far down the links are looked for.
const DEEPEST: usize = 6;

/// Whether a program wrote this as JSON, so that any fault in it is damage. Other brackets are read as a literal.
pub(super) fn is_node_link(start: &str) -> bool {
    let mut lines = start.lines().map(str::trim);
    let is_a_link_a_line =
        lines.next().is_some_and(|line| line.ends_with('}')) && lines.next().is_some_and(|line| line.starts_with('{'));
    let is_objects =
        start.starts_with('{') || start.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with('{'));
    is_objects
        && !is_a_link_a_line
        && ["\"nodes\"", "\"links\"", "\"edges\"", "\"elements\"", "\"source\""].iter().any(|key| start.contains(key))
}

pub(super) fn read(text: &str, out: &mut Collector) -> Result<(), Cause> {
    out.format = "node-link JSON";
    let text = raw::checked(text, out)?;
    out.read_copy(&text);
    network(Raw(text.trim()), 0, &mut Reader::new(out))
}

/// An object's fields, with any prefix such as `ietf-network:` taken off their keys.
struct Fields<'a>(Vec<(Cow<'a, str>, Raw<'a>)>);

impl<'a> Fields<'a> {
    fn of(object: Raw<'a>) -> Self {
        let bare = |key: Cow<'a, str>| key.rsplit_once(':').map(|(_, bare)| bare.to_owned().into()).unwrap_or(key);
        Self(object.entries().take(MOST_ATTRIBUTES).map(|(key, value)| (bare(key), value)).collect())
    }

    /// The values of these keys, in the order of the keys.
    fn all(&self, keys: &'static str) -> impl Iterator<Item = Raw<'a>> {
        keys.split(' ').flat_map(|wanted| {
            self.0.iter().filter(move |(key, _)| key.eq_ignore_ascii_case(wanted)).map(|&(_, value)| value)
        })
    }

    fn list(&self, keys: &'static str) -> Option<Raw<'a>> {
        self.all(keys).find(|value| value.is_container())
    }

    /// The list of links under a usual key. A web service's `"links"` holds addresses.
    fn usual_links(&self) -> Option<Raw<'a>> {
        let is_link = |value: Raw| value.is_container() || is_number(value.0);
        self.all(LINKS).find(|links| links.is_array() || links.is_object() && links.first().is_none_or(is_link))
    }

    /// All the lists under keys such as `core_links`, or else the first list of links under any key.
    fn other_links(&self, reader: &mut Reader<'a, '_, '_>) -> Vec<Raw<'a>> {
        let others =
            self.0.iter().filter(|(key, value)| value.is_array() && !is_among(key, NODES) && !is_among(key, WRAPPERS));
        let (mut taken, others): (Vec<_>, Vec<_>) = others
            .filter(|(_, list)| list.first().is_some_and(|first| reader.is_link(first)))
            .partition(|(key, _)| heading_words(key).last().is_some_and(|word| is_among(word, LINKS)));
        if taken.is_empty() {
            taken.extend(others.first());
        }
        if !taken.is_empty() {
            let keys: Vec<String> = taken.iter().take(10).map(|(key, _)| quoted(key)).collect();
            reader.out.notice(&format!("Took {} for the list of links.", keys.join(" and ")));
        }
        taken.into_iter().map(|&(_, links)| links).collect()
    }

    /// The lists of nodes, if those carry their own neighbours. They may be the values of the object itself.
    fn reporting_nodes(&self, object: Raw<'a>, reader: &mut Reader<'a, '_, '_>) -> Option<Vec<Raw<'a>>> {
        let devices = self.all(DEVICES).filter(|list| list.is_container()).collect();
        [self.list(NODES).map_or(devices, |nodes| vec![nodes]), vec![object]]
            .into_iter()
            .find(|lists| reader.are_reporting(lists))
    }

    /// The objects and arrays that might wrap a network, the usual ones first.
    fn children(&self) -> impl Iterator<Item = Raw<'a>> {
        let others =
            self.0.iter().filter(|(key, _)| !is_among(key, WRAPPERS) && !is_among(key, NODES)).map(|&(_, value)| value);
        self.all(WRAPPERS).chain(others).filter(|value| value.is_container())
    }
}

/// Whether an array's items are arrays.
fn has_rows(array: Raw) -> bool {
    array.is_array() && array.first().is_some_and(Raw::is_array)
}

/// Whether [`network`] would find something here. Rows of numbers deep in a file could be anything.
fn holds_network<'a>(raw: Raw<'a>, depth: usize, reader: &mut Reader<'a, '_, '_>) -> bool {
    if depth > DEEPEST {
        return false;
    } else if raw.is_array() {
        let is_item = |first: Raw| first.field("data").is_some_and(|data| data.field("id").is_some());
        let holds = |first| reader.is_link(first) || is_item(first) || holds_network(first, depth + 1, reader);
        return has_rows(raw) && depth == 1 || raw.first().filter(|first| first.is_object()).is_some_and(holds);
    }
    let fields = Fields::of(raw);
    fields
        .all("links edges link nodes vertices")
        .any(|list| list.is_array() || list.first().is_some_and(Raw::is_container))
        || Lists::of_object(raw, reader.out).is_some()
        || Columns::of_fields(&fields.0).is_some()
        || fields.children().any(|child| holds_network(child, depth + 1, reader))
        || fields.reporting_nodes(raw, reader).is_some()
}

/// Reads the network that `top` is, or the first that it wraps.
fn network<'a>(top: Raw<'a>, depth: usize, reader: &mut Reader<'a, '_, '_>) -> Result<(), Cause> {
    reader.out.seek(top.0);
    if top.is_array() {
        return array(top, depth, reader);
    }
    let fields = Fields::of(top);
    if fields.list("nodes vertices links edges elements").is_none() {
        if let Some(columns) = Columns::of_fields(&fields.0) {
            return columns.read(reader.out);
        } else if let Some(lists) = Lists::of_object(top, reader.out) {
            return lists.read(reader.out);
        } else if top.entries().next().is_some_and(|(key, value)| tuple(&key).is_some() && is_number(value.0)) {
            return reader.links(top);
        }
    }
    settings(&fields, reader)?;
    let (nodes, links) = (fields.list(NODES), fields.usual_links());
    if links.is_none()
        && fields.list("elements").is_none()
        && let Some(lists) = fields.reporting_nodes(top, reader)
    {
        return reader.reporting_nodes(&lists);
    }
    if let Some(columns) =
        links.filter(|links| links.is_object()).and_then(|links| Columns::of_fields(&Fields::of(links).0))
    {
        nodes.map_or(Ok(()), |nodes| reader.nodes(nodes))?;
        return columns.read(reader.out);
    }
    let links = links.map_or_else(|| fields.other_links(reader), |links| vec![links]);
    if !links.is_empty() {
        reader.allows_unlisted = nodes.is_none();
        match nodes {
            Some(nodes) => reader.nodes(nodes)?,
            None => fields.all(DEVICES).try_for_each(|nodes| reader.nodes(nodes))?,
        }
        links.into_iter().try_for_each(|links| reader.links(links))?;
        return add_counted_nodes(&fields, reader.out);
    }
    let is_numeric = |rows: Raw| {
        rows.items(3).iter().all(|row| row.first().is_none_or(|first| !first.is_string() && !first.is_object()))
    };
    let adjacency = fields.list("adjacency").filter(|&lists| lists.is_array() && !is_numeric(lists));
    if let (Some(nodes), Some(lists)) = (nodes, adjacency) {
        reader.nodes(nodes)?;
        return reader.adjacency(lists);
    }
    let inner: Vec<Raw> = fields.children().filter(|&child| holds_network(child, depth + 1, reader)).take(2).collect();
    match (inner.first(), nodes) {
        (Some(&first), _) => {
            if inner.len() > 1 {
                reader.out.notice(SEVERAL_GRAPHS);
            }
            if fields.list("elements").is_some() {
                reader.out.format = "Cytoscape JSON";
            } else if fields.list("graph graphs").is_some()
                && reader.direction == Direction::Unstated
                && first.0.contains("\"edges\"")
            {
                // JSON Graph Format is directed unless it says otherwise.
                reader.direction = Direction::Directed;
            }
            network(first, depth + 1, reader)?;
            nodes.or(fields.list("labels names")).map_or(Ok(()), |names| name_nodes(names, reader.out))?;
            add_counted_nodes(&fields, reader.out)
        }
        (None, Some(nodes)) => {
            reader.nodes(nodes)?;
            reader.out.notice(NO_LINKS);
            Ok(())
        }
        (None, None) => {
            reader.out.seek(top.0);
            Err(Cause::NoNetworkInJson)
        }
    }
}

/// Takes in what an object says of its network as a whole, and refuses the formats that only look like one.
fn settings(fields: &Fields, reader: &mut Reader) -> Result<(), Cause> {
    if fields.list("elements").is_some() && fields.list("connections").is_some() {
        return Err(Cause::Unsupported("a GNPy network".to_owned()));
    } else if fields.all("type").any(|kind| matches!(&*kind.text(), "FeatureCollection" | "Feature" | "LineString")) {
        return Err(Cause::Unsupported("GeoJSON".to_owned()));
    }
    let kind = fields.all("options").find_map(|options| options.field("type"));
    match fields.all("directed").next().or(kind).map(|flag| flag.text()).as_deref() {
        // In graphology's mixed graphs, a link is an arc unless it says that it is undirected.
        Some("true" | "1" | "directed" | "mixed") => reader.direction = Direction::Directed,
        Some("false" | "0" | "undirected") => reader.direction = Direction::Undirected,
        // RFC 8345's links run one way.
        _ if fields.all("network-id").next().is_some() => reader.direction = Direction::Directed,
        _ => {}
    }
    reader.out.is_strict |= fields.all("multigraph").any(|flag| flag.0 == "false");
    let names = fields.all("graph data").filter_map(|about| about.field("name"));
    for title in fields.all("name label").chain(names).filter(|title| title.is_string()) {
        reader.out.offer_title(&title.text());
    }
    Ok(())
}

/// An array of links, of networks, or of rows.
fn array<'a>(array: Raw<'a>, depth: usize, reader: &mut Reader<'a, '_, '_>) -> Result<(), Cause> {
    let items = array.items(3);
    let is_flat = |row: Raw| row.is_array() && !row.values().any(Raw::is_container);
    let asked =
        reader.out.guesses.format.filter(|format| !matches!(format, Format::Json | Format::Literal | Format::Yaml));
    let wants_lists = matches!(asked, Some(Format::AdjacencyList | Format::WeightedAdjacencyList | Format::Metis));
    let may_be_lists = has_rows(array) && reader.out.guesses.shape.is_none() && (asked.is_none() || wants_lists);
    if let Some(lists) = may_be_lists.then(|| Lists::of_array(array, wants_lists, reader.out)).flatten() {
        reader.out.notice(
            "Took each list for the neighbours of one node, in turn (--format edge-list takes each for a link).",
        );
        return lists.read(reader.out);
    }
    let is_answered = asked.is_some() || reader.out.guesses.shape.is_some();
    match items[..] {
        _ if let Some(columns) = Columns::of_rows(array).filter(|_| !is_answered) => columns.read(reader.out),
        [first, ..] if first.is_object() && reader.are_reporting(&[array]) => reader.reporting_nodes(&[array]),
        [first, ..] if first.is_object() && !reader.is_link(first) && holds_network(first, depth + 1, reader) => {
            if items.len() > 1 {
                reader.out.notice(SEVERAL_GRAPHS);
            }
            network(first, depth + 1, reader)
        }
        // Sage and Mathematica take the nodes and then the links.
        [nodes, links] if is_flat(nodes) && links.first().is_some_and(Raw::is_container) => {
            reader.nodes(nodes)?;
            reader.links(links)
        }
        _ if has_rows(array) && array.values().all(is_flat) => table::read_array(array.0, reader.out),
        _ => reader.mixed(array),
    }
}

/// Gives the names in a list beside a matrix to its rows, or adds them to the nodes of a list of links.
fn name_nodes(names: Raw, out: &mut Collector) -> Result<(), Cause> {
    let names = names.items(out.limits.nodes + 1);
    if names.iter().any(|name| name.is_container()) {
        return Ok(());
    } else if names.len() == out.node_count() && names.iter().all(|name| out.find(&name.text()).is_none())
        || out.format == "adjacency matrix"
    {
        names
            .iter()
            .take(out.node_count())
            .zip(0..)
            .for_each(|(name, index)| out.details.label(NodeId::new(index), &name.text()));
        return Ok(());
    }
    names.iter().try_for_each(|name| out.node(&name.text()).map(drop))
}

/// `n = 6` beside numbered links says that there are six nodes, even if some have no link.
fn add_counted_nodes(fields: &Fields, out: &mut Collector) -> Result<(), Cause> {
    let Some(count) =
        fields.all("n V num_nodes numNodes nodes vertices").find_map(|count| count.0.parse::<usize>().ok())
    else {
        return Ok(());
    };
    let first = usize::from(out.find("0").is_none());
    let is_in_range =
        |index| out.id(NodeId::new(index)).parse::<usize>().is_ok_and(|number| number.wrapping_sub(first) < count);
    if (0..out.node_count()).all(is_in_range) { out.numbered_nodes(first, count as u64) } else { Ok(()) }
}
