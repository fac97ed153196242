//! Nodes that carry their own neighbours: `{"id": "a", "neighbors": ["b"]}`, an interface with a `peer`, or what NAPALM
//! and Ansible gather from LLDP, `{"a": {"Ethernet1": [{"hostname": "b", "port": "Ethernet2"}]}}`.

use std::borrow::Cow;

use hashbrown::HashMap;

use super::super::headings::{Subject, is_of_neighbour, subject_of};
use super::super::number::is_number;
use super::super::ports::is_port;
use super::super::text::is_among;
use super::item::id_text;
use super::raw::Raw;

/// Keys of a node's list of neighbours, besides those with a word such as `neighbors`.
const LISTS: &str = "adj adjacency connections peers links edges";
/// Keys that name the neighbour in such a list, besides those with a word such as `host`.
const NAMES: [&str; 5] = ["id", "node", "to", "target", "name"];
const DEEPEST: usize = 4;
const MOST_KEYS: usize = 1000;

/// What a node says of one neighbour.
pub(super) struct Report<'a> {
    pub neighbour: Cow<'a, str>,
    pub is_string: bool,
    /// The node's port and the neighbour's. Either may be empty.
    pub ports: [Cow<'a, str>; 2],
    /// The link's attributes, or its weight.
    pub details: Raw<'a>,
}

impl<'a> Report<'a> {
    fn of(neighbour: Raw<'a>, details: Raw<'a>) -> Self {
        Self { neighbour: id_text(neighbour), is_string: neighbour.is_string(), ports: Default::default(), details }
    }
}

/// Remembers what each key names, and whether it is about a neighbour.
#[derive(Default)]
pub(super) struct ReportFinder(HashMap<String, (Subject, bool)>);

impl ReportFinder {
    /// The reports anywhere within a node.
    pub fn within<'a>(&mut self, node: Raw<'a>) -> Vec<Report<'a>> {
        let mut found = Vec::new();
        self.search(node, "", false, 0, &mut found);
        found
    }

    /// The reports in what is known to be a list of neighbours.
    pub fn in_list<'a>(&mut self, list: Raw<'a>) -> Vec<Report<'a>> {
        let mut found = Vec::new();
        self.search(list, "", true, 1, &mut found);
        found
    }

    fn meaning(&mut self, key: &str) -> (Subject, bool) {
        match self.0.get(key) {
            Some(&meaning) => meaning,
            None if self.0.len() == MOST_KEYS => (Subject::Unknown, false),
            None => *self.0.entry_ref(key).or_insert((subject_of(key), is_of_neighbour(key))),
        }
    }

    /// `port` is the key above, if that is one. `is_list` says that the value is under a key such as `neighbors`.
    fn search<'a>(&mut self, value: Raw<'a>, port: &str, is_list: bool, depth: usize, found: &mut Vec<Report<'a>>) {
        for (key, item) in value.entries().take_while(|_| depth < DEEPEST) {
            let port = if is_port(&key) { &key } else { port };
            let is_neighbour_key = is_list && value.is_object() && port.is_empty();
            let is_inner_list = !is_list && (self.meaning(&key).1 || is_among(&key, LISTS));
            if let Some(report) = self.report(item, port, is_list || is_inner_list && !port.is_empty()) {
                found.push(report);
            } else if is_list && value.is_array() && !item.is_object() {
                found.push(match item.items(3)[..] {
                    [name, weight] if name.is_string() && is_number(weight.0) => Report::of(name, weight),
                    _ => Report::of(item, Raw("")),
                });
            } else if is_neighbour_key && (item.is_object() || is_number(item.0)) {
                found.push(Report {
                    neighbour: key.clone(),
                    is_string: true,
                    ports: Default::default(),
                    details: item,
                });
            } else {
                self.search(item, port, is_list || is_inner_list, depth + 1, found);
            }
        }
    }

    /// The report that an object is, if it names a neighbour.
    fn report<'a>(&mut self, object: Raw<'a>, port: &str, is_in_list: bool) -> Option<Report<'a>> {
        let scalars = object.entries().filter(|(_, value)| !value.is_container() && !value.text().is_empty());
        let scalars = scalars.take(if object.is_object() { MOST_KEYS } else { 0 });
        let fields: Vec<_> = scalars.map(|(key, value)| (self.meaning(&key), value)).collect();
        let field =
            |subject, is_far| fields.iter().find(|(meaning, _)| *meaning == (subject, is_far)).map(|&(_, value)| value);
        let far = [Subject::Device, Subject::Plain, Subject::Name].into_iter().find_map(|subject| field(subject, true));
        let far = far.filter(|name| !matches!(name.0, "true" | "false"));
        let (name, [own_port, far_port]) = match far {
            Some(name) => {
                let named = || object.field("name").filter(|name| is_port(&name.text()));
                (name, [field(Subject::Port, false).or_else(named), field(Subject::Port, true)])
            }
            // With no word for a neighbour, the whole object is about it.
            None => {
                let far_port = field(Subject::Port, false);
                let device =
                    field(Subject::Device, false).filter(|_| is_in_list || !port.is_empty() && far_port.is_some());
                let named = || NAMES.into_iter().find_map(|key| object.field(key)).filter(|name| !name.is_object());
                (is_in_list.then(named).flatten().or(device)?, [None, far_port])
            }
        };
        let ports = [own_port.map_or(port.to_owned().into(), Raw::text), far_port.map_or("".into(), Raw::text)];
        Some(Report { ports, ..Report::of(name, object) })
    }
}
