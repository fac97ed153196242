//! Lists of nodes and lists of links, once they have been found.

use std::borrow::Cow;

use hashbrown::HashMap;

use super::super::collect::{Collector, Direction, YAxis};
use super::super::error::Cause;
use super::super::headings::Subject;
use super::super::letter_pairs;
use super::super::ports::{is_port, split_port};
use super::super::reporters::Reporters;
use super::super::text::is_among;
use super::super::wording::quoted;
use super::ends::{EndFinder, Ends};
use super::item::{Item, id_text, tuple};
use super::raw::Raw;
use super::reports::{Report, ReportFinder};
use crate::math::network::NodeId;

/// What containerlab attaches a link to when that is no node of the lab.
const OUTSIDE: &str = "host mgmt-net macvlan";
pub(super) const NO_LINKS: &str = "The file lists nodes, but no \"links\" or \"edges\".";
const NAMES: [&str; 3] = ["name", "label", "hostname"];

pub(super) struct Reader<'a, 'o, 'c> {
    pub out: &'o mut Collector<'c>,
    pub direction: Direction,
    /// Whether a link may name a node that is not listed.
    pub allows_unlisted: bool,
    item: Item<'a>,
    finder: EndFinder<'c>,
    reports: ReportFinder,
    reporters: Reporters,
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
            reports: ReportFinder::default(),
            reporters: Reporters::default(),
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
        self.note_reporters(items);
        items
            .values()
            .try_for_each(|raw| if !raw.is_object() || self.is_link(raw) { self.link(raw, false) } else { Ok(()) })?;
        if self.out.link_count() == 0 && !self.listed.is_empty() {
            self.out.notice(NO_LINKS);
        }
        Ok(())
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
        self.note_reporters(links);
        links.entries().try_for_each(|(key, link)| {
            if links.is_object() && (tuple(&key).is_some() || !link.is_container()) {
                self.keyed_link(&key, link)
            } else {
                self.link(link, by_position)
            }
        })
    }

    /// If the links are devices' reports of their neighbours, takes in how those devices name themselves.
    fn note_reporters(&mut self, links: Raw<'a>) {
        for link in links.values().take(2 * self.out.limits.links) {
            match self.item.load(link).and_then(|()| self.finder.ends(&self.item)) {
                Ok(ends) if ends.is_report => self.reporters.add(&ends.nodes[0].text()),
                _ => return,
            }
        }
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

    /// The node at one end, and its port if it is given as `ash:eth1`. `None` if it is outside the network.
    fn end<'i>(&mut self, id: &'i str, is_string: bool, by_position: bool) -> Result<Option<(NodeId, &'i str)>, Cause> {
        // P4's labs write `s1-p1`.
        let numbered = || id.rsplit_once("-p").filter(|(_, port)| port.parse::<u32>().is_ok());
        let plug = || split_port(id).or_else(numbered).filter(|_| is_string);
        let whole = |node| (node, "");
        let found = match () {
            () if self.listed.is_empty() => {
                let plain = id.contains(':').then(plug).flatten().filter(|(_, port)| is_port(port));
                let (device, port) = plain.unwrap_or((id, ""));
                Some((self.out.node(device)?, port))
            }
            () if by_position => {
                id.parse().ok().and_then(|position: usize| self.listed.get(position).copied()).map(whole)
            }
            () => self
                .listed(id, is_string)
                .map(whole)
                .or_else(|| plug().and_then(|(device, port)| Some((self.listed(device, true)?, port)))),
        };
        match found {
            Some(found) => Ok(Some(found)),
            None if plug().is_some_and(|(device, _)| is_among(device, OUTSIDE)) => Ok(None),
            None if self.allows_unlisted => self.out.declare(id).map(whole).map(Some),
            None => Err(Cause::UnknownNode(quoted(id))),
        }
    }

    fn link(&mut self, raw: Raw<'a>, by_position: bool) -> Result<(), Cause> {
        self.out.seek(raw.0);
        self.item.load(if raw.is_container() { raw } else { Raw("") })?;
        let text = raw.text();
        let found = self.finder.ends(&self.item);
        let direction = match &found {
            Ok(ends) if ends.is_cable => Direction::Undirected,
            Ok(ends) if ends.is_report && self.out.guesses.both_ways != Some(false) => Direction::Reported,
            _ => self.direction,
        };
        let (ends, ports) = match found {
            _ if !raw.is_container() => (self.split(&text)?.map(|name| (name.into(), true)), Default::default()),
            Ok(ends) if ends.nodes.iter().any(|end| end.is_array() && end.first().is_none()) => {
                self.out.notice("Left out the cables that have a loose end.");
                return Ok(());
            }
            Ok(Ends { nodes, .. }) if let Some(end) = nodes.into_iter().find(|end| end.is_object()) => {
                return Err(Cause::expected("the name or the id of a node", end.0));
            }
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
        let [(a, a_is_string), (mut b, b_is_string)] = ends;
        if direction == Direction::Reported {
            b = self.reporters.own_name(&b, self.out).to_owned().into();
        }
        let (Some(a), Some(b)) = (self.end(&a, a_is_string, by_position)?, self.end(&b, b_is_string, by_position)?)
        else {
            return self.leave_out();
        };
        self.add_link(a.0, b.0, direction)?;
        self.out.ports(
            [(&ports[0], a.1), (&ports[1], b.1)]
                .map(|(beside, joined)| if beside.is_empty() { joined } else { beside }),
        );
        Ok(())
    }

    /// `"a-b": 5`, `("a", "b"): {"bw": 5}`, or `("a", "eth1"): ("b", "eth2")`.
    fn keyed_link(&mut self, key: &str, value: Raw<'a>) -> Result<(), Cause> {
        self.out.seek(value.0);
        let [a, b] = tuple(key).map_or_else(|| self.split(key), Ok)?;
        let (far, ports, details) = match value.items(3)[..] {
            [far, port] if value.is_array() && (is_port(b) || far.is_string()) => {
                (far.text(), [b.to_owned().into(), port.text()], Raw(""))
            }
            _ => (b.to_owned().into(), Default::default(), value),
        };
        let near = if self.listed.is_empty() {
            self.out.node(a)?
        } else {
            self.listed(a, true).ok_or_else(|| Cause::UnknownNode(quoted(a)))?
        };
        self.add_report(near, Report { neighbour: far, is_string: true, ports, details }, self.direction)
    }

    fn leave_out(&mut self) -> Result<(), Cause> {
        self.out.notice("Left out the links that lead out of the topology, such as those to the host.");
        Ok(())
    }

    /// The ends of a link that is one word: `a-b`, `a <-> b`, or `ab`.
    fn split<'t>(&self, text: &'t str) -> Result<[&'t str; 2], Cause> {
        if let [a, connector, b] = text.split(' ').take(4).collect::<Vec<_>>()[..]
            && !connector.contains(char::is_alphanumeric)
        {
            return Ok([a, b]);
        }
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

    /// A list of neighbours for each node in turn, as NetworkX's adjacency data has.
    pub fn adjacency(&mut self, lists: Raw<'a>) -> Result<(), Cause> {
        if lists.values().count() > self.listed.len() {
            return Err(Cause::malformed("there are more adjacency lists than nodes"));
        }
        for (node, list) in self.listed.clone().into_iter().zip(lists.values()) {
            let reports = self.reports.in_list(list);
            self.add_reports(node, reports)?;
        }
        Ok(())
    }

    /// Whether these are lists of nodes, and one of the first reports a neighbour that is among them.
    pub fn are_reporting(&mut self, lists: &[Raw<'a>]) -> bool {
        const LOOKED_AT: usize = 100;
        let nodes = || lists.iter().flat_map(|list| list.entries());
        let reports = nodes()
            .take(LOOKED_AT)
            .take_while(|(_, node)| !node.is_array())
            .flat_map(|(_, node)| self.reports.within(node));
        let neighbours: Vec<_> = reports.take(LOOKED_AT).map(|report| report.neighbour).collect();
        let mut names = Reporters::default();
        for (key, node) in nodes().take(if neighbours.is_empty() { 0 } else { self.out.limits.nodes }) {
            names.add(&key);
            ["id", "key"]
                .into_iter()
                .chain(NAMES)
                .filter_map(|name| node.field(name))
                .for_each(|name| names.add(&id_text(name)));
        }
        // Nodes with no names go by their positions.
        let is_position = |name: &str| lists[0].is_array() && name.parse::<u32>().is_ok();
        neighbours.iter().any(|name| names.find(name).is_some() || is_position(name))
    }

    /// Nodes that carry their own neighbours.
    pub fn reporting_nodes(&mut self, lists: &[Raw<'a>]) -> Result<(), Cause> {
        lists.iter().try_for_each(|&nodes| self.nodes(nodes))?;
        self.listed.iter().for_each(|&node| self.reporters.add(self.out.id(node)));
        let mut names: Vec<_> = self.by_name.keys().collect();
        names.sort_unstable();
        names.into_iter().for_each(|name| self.reporters.add(name));
        for (node, raw) in self.listed.clone().into_iter().zip(lists.iter().flat_map(|nodes| nodes.values())) {
            self.out.seek(raw.0);
            let reports = self.reports.within(raw);
            // A device also sees neighbours that were not asked.
            self.allows_unlisted = reports.iter().any(|report| report.ports.iter().any(|port| !port.is_empty()));
            self.add_reports(node, reports)?;
        }
        Ok(())
    }

    fn add_reports(&mut self, node: NodeId, reports: Vec<Report<'a>>) -> Result<(), Cause> {
        let direction = if self.direction == Direction::Directed { Direction::Directed } else { Direction::Entry };
        reports.into_iter().try_for_each(|report| {
            let has_ports = report.ports.iter().any(|port| !port.is_empty());
            self.add_report(node, report, if has_ports { Direction::Reported } else { direction })
        })
    }

    fn add_report(&mut self, node: NodeId, report: Report<'a>, direction: Direction) -> Result<(), Cause> {
        let Report { neighbour, is_string, ports, details } = report;
        self.item.load(if details.is_object() { details } else { Raw("") })?;
        self.item.fields.extend((!details.is_object() && !details.0.is_empty()).then(|| ("weight".into(), details)));
        let name = self.reporters.own_name(&neighbour, self.out).to_owned();
        let Some((neighbour, port)) = self.end(&name, is_string, false)? else { return self.leave_out() };
        self.add_link(node, neighbour, direction)?;
        self.out.ports([&ports[0], if port.is_empty() { &ports[1] } else { port }]);
        Ok(())
    }
}
