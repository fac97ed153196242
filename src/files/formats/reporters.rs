//! In LLDP and CDP a device knows itself as `ash`, and its neighbours may know it as `ASH.example.net`.

use hashbrown::HashMap;

use super::collect::Collector;
use super::number::is_number;

/// The devices that report their neighbours.
#[derive(Default)]
pub(super) struct Reporters {
    /// By the whole name in lower case.
    by_name: HashMap<String, String>,
    /// Those with a domain, by the name without it. `None` if two devices share that.
    by_host: HashMap<String, Option<String>>,
}

/// The name without its domain or serial number, if it has one. An address has none.
fn host(name: &str) -> Option<&str> {
    name.split_once(['.', '(']).map(|(host, _)| host).filter(|host| !is_number(host))
}

impl Reporters {
    pub fn add(&mut self, name: &str) {
        let lower = name.to_lowercase();
        if self.by_name.contains_key(&lower) {
            return;
        }
        if let Some(host) = host(&lower) {
            self.by_host.entry_ref(host).and_modify(|only| *only = None).or_insert(Some(name.to_owned()));
        }
        self.by_name.insert(lower, name.to_owned());
    }

    /// Whether a device has this word for its name.
    pub fn has(&self, name: &str) -> bool {
        name.contains(char::is_alphabetic) && self.by_name.contains_key(&name.to_lowercase())
    }

    pub fn len(&self) -> usize {
        self.by_name.len()
    }

    /// The device that a neighbour's name stands for.
    pub fn find(&self, neighbour: &str) -> Option<&str> {
        if self.by_name.is_empty() {
            return None;
        }
        let lower = neighbour.to_lowercase();
        let without_domain = || self.by_name.get(host(&lower)?);
        let with_domain = || self.by_host.get(&lower)?.as_ref();
        self.by_name.get(&lower).or_else(without_domain).or_else(with_domain).map(String::as_str)
    }

    /// The name by which a neighbour knows itself, with a notice if that is another.
    pub fn own_name<'n>(&'n self, neighbour: &'n str, out: &mut Collector) -> &'n str {
        match self.find(neighbour) {
            Some(own) if own != neighbour && out.find(neighbour).is_none() => {
                out.notice("Took neighbours for the devices of the same name, whatever their domain or letter case.");
                own
            }
            _ => neighbour,
        }
    }
}
