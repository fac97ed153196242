//! Adjacency lists in JSON: `{"a": ["b"]}`, `{"a": {"b": 5}}`, `{"a": [["b", 5]]}`, and `[[1, 2], [0], [0]]`.

use std::borrow::Cow;

use hashbrown::HashSet;

use super::super::collect::{Collector, Direction};
use super::super::error::Cause;
use super::super::number::is_number;
use super::super::symmetry::is_symmetric;
use super::super::text::is_among;
use super::item::{Item, id_text};
use super::raw::Raw;

/// A neighbour, and its link's weight or attributes.
type Entry<'a> = (Cow<'a, str>, Option<Raw<'a>>);

/// Each node's name, its list as it is written, and the neighbours in that.
pub(super) struct Lists<'a>(Vec<(Cow<'a, str>, Raw<'a>, Vec<Entry<'a>>)>);

/// The neighbours in one list. `is_node` tells a node that is a tuple from a neighbour with a weight.
fn entries<'a>(list: Raw<'a>, most: usize, is_node: impl Fn(&str) -> bool) -> Option<Vec<Entry<'a>>> {
    let entry = |(key, value): (Cow<'a, str>, Raw<'a>)| match value.items(3)[..] {
        _ if list.is_object() => {
            (value.is_object() || value.0 == "null" || is_number(&value.text())).then_some((key, Some(value)))
        }
        _ if !value.is_container() || is_node(&id_text(value)) => Some((id_text(value), None)),
        [name, weight] if value.is_array() && (weight.is_object() || !weight.is_string() && is_number(weight.0)) => {
            Some((id_text(name), Some(weight)))
        }
        [weight, name] if value.is_array() && name.is_string() && is_number(weight.0) => {
            Some((name.text(), Some(weight)))
        }
        _ => {
            let keys = ["id", "node", "to", "target", "neighbor", "neighbour", "name"];
            let name = keys.into_iter().find_map(|key| value.field(key))?;
            Some((id_text(name), Some(value)))
        }
    };
    (list.is_container() || list.0 == "null").then(|| list.entries().take(most).map(entry).collect())?
}

impl<'a> Lists<'a> {
    /// `None` unless the object's keys are nodes, as they are if they come again as neighbours.
    pub fn of_object(object: Raw<'a>, out: &Collector) -> Option<Self> {
        let fields: Vec<_> = object.entries().take(out.limits.nodes + 1).collect();
        let keys: HashSet<Cow<str>> = fields.iter().map(|(key, _)| key.clone()).collect();
        if keys.len() == 2 && keys.iter().all(|key| is_among(key, "V E")) {
            return None;
        }
        let most = 2 * out.limits.links + 1;
        let lists =
            fields.into_iter().map(|(key, list)| Some((key, list, entries(list, most, |name| keys.contains(name))?)));
        let lists = Self(lists.collect::<Option<_>>()?);
        let named: HashSet<&str> = lists.arcs().map(|(_, name, _)| name).collect();
        let shared = keys.iter().filter(|key| named.contains(&***key)).count();
        let has_short_keys = keys.iter().all(|key| key.len() == 1 || is_number(key))
            && lists.0.iter().all(|(_, list, _)| list.is_array());
        let are_alike = named.iter().any(|name| keys.iter().take(1).any(|key| is_number(key) == is_number(name)));
        let is_joined = shared > 0 && (2 * shared >= named.len() || 2 * shared + 1 >= keys.len());
        let fits = is_joined || has_short_keys && keys.len() > 1 && are_alike;
        drop(named);
        fits.then_some(lists)
    }

    /// `None` unless row i plainly holds the neighbours of node i, and not a link or a row of a matrix.
    pub fn of_array(array: Raw<'a>, is_asked: bool, out: &Collector) -> Option<Self> {
        let rows = array.items(out.limits.nodes + 1);
        let lists: Vec<Vec<Entry>> =
            rows.iter().map(|&row| entries(row, 2 * out.limits.links + 1, |_| false)).collect::<Option<_>>()?;
        let numbered = |first: usize| {
            Self(
                rows.iter()
                    .zip(&lists)
                    .zip(first..)
                    .map(|((&row, list), number)| (number.to_string().into(), row, list.clone()))
                    .collect(),
            )
        };
        let is_in_range = |first: usize| {
            let range = first..first + rows.len();
            lists.iter().flatten().all(|(name, _)| name.parse().is_ok_and(|number| range.contains(&number)))
        };
        let has_odd_row = lists.iter().any(|list| !(2..=3).contains(&list.len()))
            && lists.iter().any(|list| list.len() != lists[0].len());
        // As pairs, three rows of two are the same triangle.
        let are_pairs = rows.len() <= 3 && lists.iter().all(|list| list.len() == 2 && list[0].1.is_none());
        let mut readings = [0, 1].into_iter().filter(|&first| is_in_range(first)).map(numbered);
        let symmetric = readings.clone().find(|lists| is_symmetric(lists.arcs()) && !are_pairs);
        symmetric.or_else(|| {
            readings.find(|lists| is_asked || has_odd_row && lists.arcs().all(|(node, name, _)| node != name))
        })
    }

    fn arcs(&self) -> impl Iterator<Item = (&str, &str, &str)> {
        self.0.iter().flat_map(|(node, _, list)| {
            list.iter().map(move |(name, weight)| {
                (&**node, &**name, weight.filter(|weight| !weight.is_object()).map_or("", |weight| weight.0))
            })
        })
    }

    pub fn read(self, out: &mut Collector) -> Result<(), Cause> {
        out.format = "adjacency list";
        self.0.iter().try_for_each(|(name, ..)| out.node(name).map(drop))?;
        let mut item = Item::default();
        for (name, list, entries) in &self.0 {
            out.seek(list.0);
            let node = out.node(name)?;
            // A dictionary of dictionaries can be a whole matrix of costs, with a zero for no link.
            let is_full = list.is_object() && entries.len() == self.0.len();
            for (name, weight) in
                entries.iter().filter(|(_, weight)| !is_full || weight.is_none_or(|weight| weight.0 != "0"))
            {
                let neighbour = out.node(name)?;
                out.link(node, neighbour, Direction::Entry)?;
                match *weight {
                    Some(attributes) if attributes.is_object() => {
                        item.load(attributes)?;
                        item.fields.iter().for_each(|(name, value)| out.link_attribute(name, &value.text()));
                    }
                    Some(weight) => out.link_attribute("weight", &weight.text()),
                    None => {}
                }
            }
        }
        Ok(())
    }
}
