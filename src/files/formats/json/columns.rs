//! Links given as a list of first ends and a list of second ends, as pandas, MATLAB and PyTorch Geometric have them.

use std::borrow::Cow;

use hashbrown::HashSet;

use super::super::collect::{Collector, Direction};
use super::super::error::Cause;
use super::super::headings::{Headings, Subject};
use super::super::number::is_number;
use super::item::id_text;
use super::raw::Raw;

/// The columns of the ends, and then the others, each with its name.
pub(super) struct Columns<'a>(Vec<(Cow<'a, str>, Raw<'a>)>);

impl<'a> Columns<'a> {
    /// Two keys that pair up as a table's headings do, or MATLAB's `s` and `t`, over lists of one length.
    pub fn of_fields(fields: &[(Cow<'a, str>, Raw<'a>)]) -> Option<Self> {
        let is_flat = |list: &Raw| list.first().is_some_and(|first| !first.is_container());
        let mut lists: Vec<_> = fields.iter().filter(|(_, list)| is_flat(list)).take(50).cloned().collect();
        let place =
            |name: &str| lists.iter().position(|(key, list)| key == name && list.values().all(|end| is_number(end.0)));
        let named =
            Headings::new(lists.iter().map(|(key, _)| &**key)).ends().filter(|ends| ends.subject < Subject::Vague);
        let ends =
            named.map(|ends| ends.columns).or_else(|| Some([place("s")?, place("t")?]))?.map(|end| lists[end].clone());
        // In an adjacency list, nodes can be called `source` and `target` too.
        let is_node = |name: &str| ends.iter().any(|(key, _)| key == name);
        let are_nodes =
            lists.iter().any(|(_, list)| list.entries().any(|(key, end)| is_node(&key) || is_node(&end.text())));
        let length = ends[0].1.values().count();
        lists.retain(|(key, list)| !is_node(key) && list.values().count() == length);
        (!are_nodes && ends[1].1.values().count() == length).then(|| Self(ends.into_iter().chain(lists).collect()))
    }

    /// Two rows that are too long to be links.
    pub fn of_rows(array: Raw<'a>) -> Option<Self> {
        let [first, second] = array.items(3)[..] else { return None };
        let is_end = |end: Raw| end.0.parse::<u32>().is_ok();
        let length = |row: Raw| (row.is_array() && row.values().all(is_end)).then(|| row.values().count());
        let count = length(first).filter(|&count| count > 3 && length(second) == Some(count))?;
        // Rows of four may yet be links with two measures each. Four links that meet have five nodes at most.
        let nodes = || first.values().chain(second.values()).map(|end| end.0).collect::<HashSet<_>>().len();
        (count > 4 || nodes() <= 5).then(|| Self(vec![("".into(), first), ("".into(), second)]))
    }

    pub fn read(self, out: &mut Collector) -> Result<(), Cause> {
        out.notice("Took one list for the links' first ends, and another for their second.");
        out.measures.last_resort =
            self.0.iter().map(|(name, _)| name.to_string()).find(|name| matches!(&**name, "w" | "weights"));
        let mut others: Vec<_> = self.0[2..].iter().map(|(name, list)| (name, list.values())).collect();
        for (a, b) in self.0[0].1.values().zip(self.0[1].1.values()) {
            out.seek(a.0);
            let (a, b) = (out.node(&id_text(a))?, out.node(&id_text(b))?);
            out.link(a, b, Direction::Unstated)?;
            for (name, values) in &mut others {
                values.next().inspect(|value| out.link_attribute(name, &value.text()));
            }
        }
        Ok(())
    }
}
