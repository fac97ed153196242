//! Lists of nodes and lists of links, once they have been found.

use std::borrow::Cow;

use hashbrown::HashMap;

use super::super::collect::{Collector, Direction, YAxis};
use super::super::error::Cause;
use super::super::headings::Subject;
use super::super::letter_pairs;
use super::super::ports::{is_port, split_port};
use super::super::text::is_among;
use super::super::wording::quoted;
use super::ends::EndFinder;
use super::item::{Item, id_text};
use super::raw::Raw;
use crate::math::network::NodeId;

/// What containerlab attaches a link to when that is no node of the lab.
const OUTSIDE: &str = "host mgmt-net macvlan";
const NAMES: [&str; 3] = ["name", "label", "hostname"];

pub(super) struct Reader<'a, 'o, 'c> {
    pub out: &'o mut Collector<'c>,
    pub direction: Direction,
    /// Whether a link may name a node that is not listed.
    pub allows_unlisted: bool,
    item: Item<'a>,
    finder: EndFinder<'c>,
    /// The nodes in the order listed, for links that give positions.
    listed: Vec<NodeId>,
    /// The nodes by name, and whether each has no id besides.
    by_name: HashMap<Cow<'a, str>, (NodeId, bool)>,
    /// Whether some node's id is not its position.
    has_own_ids: bool,
}

impl<'a, 'o, 'c> Reader<'a, 'o, 'c> {
    pub fn new(out: &'o mut Collector<'c>) -> Self {
        let mut finder = EndFinder::default();
        finder.asked = out.guesses.ends.as_ref();
        Self {
            out,
            direction: Direction::Unstated,
            allows_unlisted: false,
            item: Item::default(),
            finder,
            listed: Vec::new(),
            by_name: HashMap::new(),
            has_own_ids: false,
        }
    }

    /// Whether a value is an object with a link's two ends.
    pub fn is_link(&mut self, raw: Raw<'a>) -> bool {
        // A network of two nodes is no link between them.
        raw.is_object()
            && self.item.load(raw).is_ok()
            && self.item.get(&["links", "edges"]).is_none_or(|links| !links.is_array())
            && self.finder.ends(&self.item).is_ok()
    }

    /// One array of nodes and links, as Cytoscape allows, or of links alone.
    pub fn mixed(&mut self, items: Raw<'a>) -> Result<(), Cause> {
        items.entries().try_for_each(|(key, raw)| {
            if !raw.is_object() || self.is_link(raw) {
                return Ok(());
            }
            self.out.seek(raw.0);
            self.item
                .get(&["id", "key", "name"])
                .ok_or_else(|| Cause::expected("an \"id\", or a \"source\" and a \"target\"", raw.0))?;
            self.node(key, raw)
        })?;
        items
            .values()
            .try_for_each(|raw| if !raw.is_object() || self.is_link(raw) { self.link(raw, false) } else { Ok(()) })
    }

    pub fn nodes(&mut self, nodes: Raw<'a>) -> Result<(), Cause> {
        nodes.entries().try_for_each(|(key, node)| self.node(key, node))
    }

    /// `key` is the id if the nodes are an object's values.
    fn node(&mut self, key: Cow<'a, str>, raw: Raw<'a>) -> Result<(), Cause> {
        self.out.seek(raw.0);
        self.item.load(if raw.is_object() { raw } else { Raw("") })?;
        if raw.is_object() && self.listed.is_empty() && raw.field("data").is_some_and(|data| data.field("id").is_some())
        {
            self.out.format = "Cytoscape JSON";
        }
        let name = self.item.get(&NAMES);
        let own = if raw.is_object() { self.item.get(&["id", "key"]) } else { Some(raw) };
        // Such as `node_id`.
        let own = own.or_else(|| {
            let mut fields = self
                .item
                .fields
                .iter()
                .filter(|(key, value)| !value.is_container() && key.to_lowercase().ends_with("id"));
            fields
                .find(|(key, _)| self.finder.subject(key) == Subject::Device || is_among(key, "uid uuid"))
                .map(|&(_, value)| value)
        });
        let own = if key.is_empty() { own.map(id_text) } else { Some(key) };
        let position = self.listed.len();
        let node = self.out.declare(&own.clone().unwrap_or_else(|| position.to_string().into()))?;
        self.has_own_ids |= own.as_ref().is_some_and(|id| id.parse() != Ok(position));
        if let Some(name) = name {
            self.by_name.entry(id_text(name)).or_insert((node, own.is_none()));
        }
        self.listed.push(node);
        for (name, value) in self.item.fields.iter().filter(|(_, value)| !value.is_object()) {
            self.out.details.attribute(node, name, &value.text(), YAxis::Down);
        }
        if let Some(hostname) = self.item.get(&["hostname"]).filter(|_| own.is_none()) {
            self.out.details.attribute(node, "name", &hostname.text(), YAxis::Down);
        }
        Ok(())
    }

    pub fn links(&mut self, links: Raw<'a>) -> Result<(), Cause> {
        let by_position = self.ends_are_positions(links);
        links.values().try_for_each(|link| self.link(link, by_position))
    }

    /// NetworkX 1 and d3 3 give positions in the list of nodes, even where nodes have ids.
    fn ends_are_positions(&mut self, links: Raw<'a>) -> bool {
        let mut all_are_ids = true;
        let check = |link| {
            self.item.load(link)?;
            for end in self.finder.ends(&self.item)?.nodes {
                end.0
                    .parse()
                    .ok()
                    .filter(|&position: &usize| position < self.listed.len())
                    .ok_or(Cause::UnknownNode(String::new()))?;
                all_are_ids &= self.out.find(end.0).is_some();
            }
            Ok::<_, Cause>(())
        };
        let by_position = self.has_own_ids && links.values().try_for_each(check).is_ok() && !all_are_ids;
        if by_position {
            self.out.notice("The links do not match the nodes' ids, so their ends were taken as positions in the list of nodes, from 0.");
        }
        by_position
    }

    /// The listed node with this id or name.
    fn listed(&self, id: &str, is_string: bool) -> Option<NodeId> {
        match self.by_name.get(id) {
            Some(&(node, true)) if is_string => Some(node),
            named => self.out.find(id).or(named.filter(|_| is_string).map(|&(node, _)| node)),
        }
    }

    /// The node at one end, which may be given with its port, as in `ash:eth1`. `None` if it is outside the network.
    fn end(&mut self, id: &str, is_string: bool, by_position: bool) -> Result<Option<NodeId>, Cause> {
        // P4's labs write `s1-p1`.
        let numbered = || id.rsplit_once("-p").filter(|(_, port)| port.parse::<u32>().is_ok());
        let device = split_port(id).or_else(numbered).filter(|_| is_string);
        let is_port_plain = id.contains(':') && device.is_some_and(|(_, port)| is_port(port));
        let node = match () {
            () if self.listed.is_empty() => {
                Some(self.out.node(device.filter(|_| is_port_plain).map_or(id, |(device, _)| device))?)
            }
            () if by_position => id.parse().ok().and_then(|position: usize| self.listed.get(position).copied()),
            () => self.listed(id, is_string).or_else(|| self.listed(device?.0, true)),
        };
        match node {
            Some(node) => Ok(Some(node)),
            None if device.is_some_and(|(device, _)| is_among(device, OUTSIDE)) => Ok(None),
            None if self.allows_unlisted => self.out.declare(id).map(Some),
            None => Err(Cause::UnknownNode(quoted(id))),
        }
    }

    fn link(&mut self, raw: Raw<'a>, by_position: bool) -> Result<(), Cause> {
        self.out.seek(raw.0);
        self.item.load(if raw.is_container() { raw } else { Raw("") })?;
        let text = raw.text();
        let found = self.finder.ends(&self.item);
        let direction =
            if found.as_ref().is_ok_and(|ends| ends.is_cable) { Direction::Undirected } else { self.direction };
        let (ends, ports) = match found {
            _ if !raw.is_container() => (self.split(&text)?.map(|name| (name.into(), true)), Default::default()),
            Ok(ends) => (ends.nodes.map(|end| (id_text(end), end.is_string())), ends.ports),
            Err(_) if self.item.get(&["endpoint"]).is_some() => return self.leave_out(),
            // netlab has a key for each of the two nodes.
            Err(cause) => {
                match &self.item.fields.iter().filter(|(key, _)| self.listed(key, true).is_some()).collect::<Vec<_>>()[..]
                {
                    [a, b] if raw.is_object() => ([(a.0.clone(), true), (b.0.clone(), true)], Default::default()),
                    _ => return Err(cause),
                }
            }
        };
        let [a, b] = &ends;
        let (Some(source), Some(target)) = (self.end(&a.0, a.1, by_position)?, self.end(&b.0, b.1, by_position)?)
        else {
            return self.leave_out();
        };
        self.add_link(source, target, direction)?;
        self.out.ports([&ports[0], &ports[1]]);
        Ok(())
    }

    fn leave_out(&mut self) -> Result<(), Cause> {
        self.out.notice("Left out the links that lead out of the topology, such as those to the host.");
        Ok(())
    }

    /// The ends of a link that is one word: `a-b`, or `ab`.
    fn split<'t>(&self, text: &'t str) -> Result<[&'t str; 2], Cause> {
        let cuts = || {
            text.match_indices(['-', '–'])
                .take(20)
                .map(|(at, mark)| [text[..at].trim(), text[at + mark.len()..].trim()])
        };
        let fits = |names: &[&str; 2]| match self.listed.is_empty() {
            true => cuts().count() == 1 && !names.contains(&""),
            false => names.iter().all(|name| self.listed(name, true).is_some()),
        };
        cuts()
            .find(fits)
            .or_else(|| letter_pairs::split(text))
            .ok_or_else(|| Cause::expected("a link between two nodes", text))
    }

    fn add_link(&mut self, source: NodeId, target: NodeId, usual: Direction) -> Result<(), Cause> {
        let direction = match [["directed"], ["undirected"]].map(|key| self.item.get(&key).map(|flag| flag.0)) {
            [Some("true"), _] => Direction::Directed,
            [Some("false"), _] | [_, Some("true")] => Direction::Undirected,
            _ => usual,
        };
        self.out.link(source, target, direction)?;
        self.item.fields.iter().for_each(|(name, value)| self.out.link_attribute(name, &value.text()));
        Ok(())
    }

    /// A list of neighbours for each node in turn, as NetworkX's adjacency data has, so every link comes twice.
    pub fn adjacency(&mut self, lists: Vec<Option<Raw<'a>>>) -> Result<(), Cause> {
        if self.direction != Direction::Directed {
            self.direction = Direction::Entry;
        }
        if lists.len() > self.listed.len() {
            return Err(Cause::malformed("there are more adjacency lists than nodes"));
        }
        for (source, neighbours) in self.listed.clone().into_iter().zip(lists) {
            neighbours.unwrap_or(Raw("")).values().try_for_each(|neighbour| {
                self.out.seek(neighbour.0);
                self.item.load(neighbour)?;
                let end = self.item.get(&["id", "node", "to", "target", "name"]).unwrap_or(neighbour);
                self.end(&id_text(end), end.is_string(), false)?
                    .map_or(Ok(()), |target| self.add_link(source, target, self.direction))
            })?;
        }
        Ok(())
    }
}
