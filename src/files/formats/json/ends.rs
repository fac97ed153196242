//! The one rule for a link's ends in JSON: two keys that pair up as a table's headings would, or one key with two
//! items. An end that is an object is followed down to the key that names a node.

use hashbrown::HashMap;

use super::super::error::Cause;
use super::super::headings::{Headings, Subject, subject_of};
use super::super::ports::is_port;
use super::super::text::is_among;
use super::item::Item;
use super::raw::Raw;

/// Keys under which both ends are in one array.
const PAIRS: [&str; 6] = ["ends", "endpoints", "nodes", "interfaces", "vertices", "between"];
const USUAL: [[&str; 4]; 2] = [["source", "from", "src", "n1"], ["target", "to", "dst", "n2"]];
const MOST_KEYS: usize = 200;
const MOST_REMEMBERED: usize = 1000;

pub(super) struct Ends<'a> {
    pub nodes: [Raw<'a>; 2],
    /// Either may be empty.
    pub ports: [String; 2],
    /// Whether they came as a pair in which neither is the source, as a cable's do.
    pub is_cable: bool,
    /// Whether the first is a device that reports the second as its neighbour.
    pub is_report: bool,
}

/// Which of an item's fields are its ends, and which their ports.
#[derive(Clone, Copy, Default)]
struct Places {
    ends: Option<[usize; 2]>,
    /// Keys such as `termination_a` hold ends only if they hold objects, with a device inside.
    need_objects: bool,
    are_neighbours: bool,
    ports: [Option<usize>; 2],
}

/// Remembers what keys mean, since a file's links have the same ones.
#[derive(Default)]
pub(super) struct EndFinder<'g> {
    /// The keys that the user named.
    pub asked: Option<&'g [String; 2]>,
    places: HashMap<String, Places>,
    /// The latest item's keys, each followed by a NUL.
    signature: String,
    subjects: HashMap<String, Subject>,
}

impl EndFinder<'_> {
    pub fn ends<'a>(&mut self, item: &Item<'a>) -> Result<Ends<'a>, Cause> {
        let places = self.places(item);
        let [source, target] = match self.asked {
            Some(keys) => [0, 1].map(|side| item.get(&[&keys[side]])),
            None => USUAL.map(|keys| item.get(&keys)),
        };
        let is_free = self.asked.is_none();
        let mut by_place = || {
            places.ends.map(|ends| ends.map(|place| item.fields[place].1)).filter(|ends| {
                ends.iter().all(|end| end.0 != "null" && (!places.need_objects || self.has_device(*end)))
            })
        };
        if let Some(ends) = source.zip(target).map(<[Raw; 2]>::from).or_else(|| is_free.then(&mut by_place).flatten()) {
            let [(a, a_port), (b, b_port)] = ends.map(|end| self.node_and_port(end));
            let beside = places.ports.map(|place| place.map(|place| item.fields[place].1.text().into_owned()));
            let [a_beside, b_beside] = beside;
            return Ok(Ends {
                nodes: [a, b],
                ports: [a_beside.unwrap_or(a_port), b_beside.unwrap_or(b_port)],
                is_cable: false,
                is_report: places.are_neighbours,
            });
        }
        let pair = item.get(&PAIRS).filter(|pair| pair.is_array() && self.asked.is_none()).map(|pair| pair.items(3));
        match pair.as_deref() {
            Some(&[a, b]) => Ok(Ends {
                nodes: [a, b].map(|end| self.node_and_port(end).0),
                ports: Default::default(),
                is_cable: item.get(&["ends"]).is_none(),
                is_report: false,
            }),
            Some(_) => Err(Cause::malformed("this link does not have just two ends")),
            None => {
                let side = usize::from(source.is_some());
                let key = self.asked.map_or(USUAL[side][0], |keys| &keys[side]);
                Err(Cause::Malformed(format!("this link has no \"{key}\" (--ends names the keys of its ends)")))
            }
        }
    }

    fn places(&mut self, item: &Item) -> Places {
        let keys = || item.fields.iter().take(MOST_KEYS).map(|(key, _)| &**key);
        self.signature.clear();
        self.signature.extend(keys().flat_map(|key| [key, "\0"]));
        if self.places.len() == MOST_REMEMBERED && !self.places.contains_key(&self.signature) {
            return Places::default();
        }
        let places = *self.places.entry_ref(&self.signature).or_insert_with(|| {
            let headings = Headings::new(keys());
            let named = headings.ends().map(|ends| (ends.columns, ends.subject >= Subject::Port, ends.are_neighbours));
            let listed = || {
                let [a, b] = ["sources", "targets"].map(|wanted| keys().position(|key| key == wanted));
                Some(([a?, b?], false, false))
            };
            named.or_else(listed).map_or(Places::default(), |(ends, need_objects, are_neighbours)| {
                let ports = if need_objects { [None; 2] } else { headings.ports(ends) };
                Places { ends: Some(ends), need_objects, are_neighbours, ports }
            })
        });
        // A key with a NUL in it could make two signatures one.
        let is_there = places
            .ends
            .into_iter()
            .flatten()
            .chain(places.ports.into_iter().flatten())
            .all(|place| place < item.fields.len());
        if is_there { places } else { Places::default() }
    }

    /// What a key names.
    pub fn subject(&mut self, key: &str) -> Subject {
        match self.subjects.get(key) {
            Some(&subject) => subject,
            None if self.subjects.len() == MOST_REMEMBERED => Subject::Unknown,
            None => *self.subjects.entry(key.to_owned()).or_insert(subject_of(key)),
        }
    }

    fn has_device(&mut self, end: Raw) -> bool {
        end.entries().take(MOST_KEYS).any(|(key, _)| self.subject(&key) == Subject::Device)
    }

    /// After a d3 simulation an end is a whole node. Other tools give a port, with its node somewhere inside.
    fn node_and_port<'a>(&mut self, mut end: Raw<'a>) -> (Raw<'a>, String) {
        let mut port = String::new();
        while end.is_container() {
            let entries: Vec<_> = end.entries().take(MOST_KEYS).collect();
            if let [(_, device), (_, own)] = entries[..]
                && end.is_array()
                && own.is_string()
                && is_port(&own.text())
            {
                return (device, own.text().into_owned());
            }
            let keyed = |wanted: &str| {
                entries.iter().find(|(key, _)| key.eq_ignore_ascii_case(wanted)).map(|&(_, value)| value)
            };
            let mut device = None;
            for (key, value) in entries.iter().filter(|_| end.is_object()) {
                match self.subject(key) {
                    Subject::Device if value.0 != "null" => device = device.or(Some(*value)),
                    subject if subject == Subject::Port || is_among(key, "adapter adapter_number slot") => {
                        port += &value.text()
                    }
                    _ => {}
                }
            }
            // An id with no port beside it is the node's own.
            let own = keyed("id").filter(|_| port.is_empty() && !device.is_some_and(Raw::is_object));
            // A cable that fans out has several ports at one end.
            let only = || {
                let is_end = |item: &Raw| {
                    entries.len() == 1 && (end.is_object() || item.is_string()) || end.is_array() && item.is_object()
                };
                entries.first().map(|&(_, item)| item).filter(is_end)
            };
            let named = || ["id", "index", "name"].into_iter().find_map(keyed);
            match keyed("object").or(own).or(device).or_else(named).or_else(only) {
                // NetBox refers to a device by its address, its id and its name, and lists no nodes.
                Some(inner)
                    if keyed("name").is_some()
                        && keyed("url").is_some()
                        && device.is_none()
                        && !inner.is_container() =>
                {
                    end = keyed("name").unwrap_or(inner)
                }
                Some(inner) => end = inner,
                None => break,
            }
        }
        (end, port)
    }
}
