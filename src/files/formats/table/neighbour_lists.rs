//! Takes the lines of an adjacency list apart, each into a node and its neighbours.

use std::borrow::Cow;

use hashbrown::HashSet;

use super::super::format::Format;
use super::super::headings::{is_heading, is_numbered_neighbour};
use super::super::number::is_number;
use super::super::symmetry::is_symmetric;
use super::super::text::{is_among, lines};
use super::entries::{self, Mark};
use super::row::{Form, Row};
use super::rows::Dialect;
use super::source::Table;

/// So many lines are enough to tell a list of links, in which no node happens to start two lines, as in a path or a tree.
const ENOUGH_LINES: usize = 2000;

/// A node, and its neighbours with their weights.
pub(super) struct List<'t> {
    pub line: &'t str,
    pub node: Cow<'t, str>,
    pub entries: Vec<(Cow<'t, str>, &'t str)>,
}

impl List<'_> {
    /// Whether its first entry says how many others there are.
    fn starts_with_count(&self) -> bool {
        self.entries
            .first()
            .is_some_and(|(count, _)| count.trim_matches(['(', ')']).parse() == Ok(self.entries.len() - 1))
    }
}

pub(super) struct Lists<'t> {
    pub lists: Vec<List<'t>>,
    pub mark: Option<Mark>,
    /// A title, a header or a count above the first list.
    pub title: Option<&'t str>,
    /// How many more lists and entries the limits leave room for.
    room: usize,
    /// Whether the user or the file's writer says that these are adjacency lists.
    pub is_known: bool,
}

/// `Switch, Uplink 1, Uplink 2`
pub(super) fn heads_neighbours(row: &Row) -> bool {
    row.filled().count() > 2 && row.filled().skip(1).all(is_numbered_neighbour)
}

/// NetworkX's `write_adjlist` starts with the command and the time.
pub(super) fn is_by_networkx(text: &str) -> bool {
    text.starts_with('#') && text.lines().nth(1).is_some_and(|line| line.starts_with("# GMT "))
}

impl<'t> Lists<'t> {
    pub(super) fn new(table: &Table) -> Self {
        let is_asked = matches!(table.asked, Some(Format::AdjacencyList | Format::WeightedAdjacencyList));
        let room = 4 * table.limits.links + 2 * table.limits.nodes;
        Self { lists: Vec::new(), mark: None, title: None, room, is_known: is_asked || is_by_networkx(table.text) }
    }

    /// `None` if there is no use in going on.
    pub(super) fn push(
        &mut self,
        line: &'t str,
        node: Cow<'t, str>,
        entries: impl Iterator<Item = (Cow<'t, str>, &'t str)>,
    ) -> Option<()> {
        let entries: Vec<_> = entries.take(self.room).collect();
        self.room = self.room.checked_sub(1 + entries.len())?;
        self.lists.push(List { line, node, entries });
        (self.lists.len() != ENOUGH_LINES || self.is_known || !self.are_links()).then_some(())
    }

    /// Whether each line so far is plainly one link: two names, and then perhaps numbers that are no neighbours.
    fn are_links(&self) -> bool {
        // The first may be a header.
        let lists = &self.lists[1..];
        let (width, nodes) = (lists[0].entries.len(), self.nodes());
        let has_measure =
            |list: &List| list.entries[1..].iter().any(|(name, weight)| is_number(name) && weight.is_empty());
        let inner_arcs = || self.arcs().filter(|(_, name, _)| nodes.contains(name));
        let is_one_sided = || inner_arcs().next().is_some() && !is_symmetric(inner_arcs());
        self.mark != Some(Mark::Colon)
            && lists.iter().all(|list| list.entries.len() == width)
            && (width < 2
                || lists.iter().all(has_measure) && !lists.iter().all(List::starts_with_count) && is_one_sided())
    }

    pub(super) fn take_title(&mut self, line: &'t str) -> Option<()> {
        (self.lists.is_empty() && self.title.replace(line).is_none()).then_some(())
    }

    /// Lines such as `a: b c`, all with one kind of mark. `parse` reads what follows the mark.
    pub(super) fn marked(
        table: &Table<'t>,
        parse: impl Fn(&'t str) -> Option<Vec<entries::Entry<'t>>>,
    ) -> Option<Self> {
        let (mut lists, mut nodes) = (Self::new(table), HashSet::new());
        for line in lines(table.text, "#%") {
            match entries::split_at_mark(line) {
                // This is how a long list of links such as `a -> b` is soon told apart.
                Some((node, Mark::Arrow, _)) if !nodes.insert(node) && table.asked.is_none() => return None,
                Some((node, _, ""))
                    if lists.lists.is_empty() && (node.to_lowercase().contains("adjacency") || node == "Graph") =>
                {
                    lists.take_title(line)?
                }
                Some((node, mark, list)) if *lists.mark.get_or_insert(mark) == mark => {
                    lists.push(
                        line,
                        node.into(),
                        parse(list)?.into_iter().map(|(name, weight)| (name.into(), weight)),
                    )?;
                }
                None if !lists.lists.is_empty() && entries::tokens(line).count() == 1 && !line.contains('-') => {
                    lists.push(line, line.into(), [].into_iter())?
                }
                _ => lists.take_title(line)?,
            }
        }
        lists.mark.map(|_| lists)
    }

    /// Rows of cells, no two of which start with the same node.
    pub(super) fn of_rows(table: &Table<'t>) -> Option<Self> {
        let (mut lists, mut nodes) = (Self::new(table), HashSet::new());
        let is_known = lists.is_known;
        let (mut rows, mut row) = (table.rows(), Row::default());
        // `sw-1 sw-2 sw-3` is three names here, and not three links.
        if let Dialect::Typed(typed) = &mut rows.dialect {
            typed.hyphens = false;
        }
        let has_spaced_names = table.sample.rows.iter().skip(1).any(|row| row.cell(0).contains(' '));
        let count = table.sample.rows.len() - usize::from(!table.sample.rows.is_empty());
        while rows.next(&mut row).ok()? {
            (row.form == Form::Columns).then_some(())?;
            let is_count = row.filled().count() < 3 && row.cell(0).parse() == Ok(count) && row.filled().all(is_number);
            let comes_again = || {
                table
                    .sample
                    .rows
                    .iter()
                    .skip(1)
                    .any(|other| other.cell(0) == row.cell(0) || other.cell(0) == "0" || !is_number(other.cell(0)))
            };
            let is_title = || row.filled().count() == 1 && row.cell(0).contains(' ') && !has_spaced_names;
            let is_header = table.guesses.header.unwrap_or_else(|| {
                row.filled().all(is_heading) || heads_neighbours(&row) || is_count && comes_again() || is_title()
            });
            if nodes.is_empty() && lists.title.is_none() && is_header && !is_by_networkx(table.text) {
                lists.take_title(row.line)?;
                continue;
            }
            let mut cells = row.cells.drain(..).filter(|cell| !cell.is_empty());
            let node = cells.next().filter(|node| nodes.insert(node.clone()) || is_known)?;
            let mut names: Vec<Cow<str>> = cells.collect();
            // A sheet may have all the neighbours in one cell.
            if let [cell] = &names[..]
                && (cell.contains([',', ';']) || cell.contains(' ') && !has_spaced_names)
                && !is_known
            {
                names = entries::names(cell).map(|name| name.to_owned().into()).collect();
            }
            lists.push(row.line, node, names.into_iter().map(|name| (name, "")))?;
        }
        Some(lists)
    }

    /// Takes away what is no name: the word in `Vertex 3:`, a closing `NULL` or `-1`, and a leading count of neighbours.
    pub(super) fn tidy(&mut self) {
        let has_titled_nodes = || {
            let named: HashSet<&str> = self.arcs().map(|(_, name, _)| name).collect();
            self.lists.iter().any(|list| named.contains(entries::bare_name(&list.node)))
        };
        if self.mark.is_some() && !self.is_joined() && has_titled_nodes() {
            self.lists.iter_mut().for_each(|list| list.node = entries::bare_name(&list.node).to_owned().into());
        }
        let last = self.lists.first().and_then(|list| list.entries.last()).map(|(name, _)| name.clone());
        if let Some(last) = last.filter(|last| is_among(last, "null nil none / -1 0"))
            && self
                .lists
                .iter()
                .all(|list| list.node != last && list.entries.last().is_some_and(|(name, _)| *name == last))
            && (last != "0" || is_symmetric(self.arcs().filter(|(_, name, _)| *name != last)))
        {
            self.lists.iter_mut().for_each(|list| _ = list.entries.pop());
        }
        if self.lists.iter().all(List::starts_with_count)
            && is_symmetric(
                self.lists.iter().flat_map(|list| list.entries[1..].iter().map(|(name, _)| (&*list.node, &**name, ()))),
            )
        {
            self.lists.iter_mut().for_each(|list| _ = list.entries.remove(0));
        }
    }

    pub(super) fn arcs(&self) -> impl Iterator<Item = (&str, &str, &str)> {
        self.lists.iter().flat_map(|list| list.entries.iter().map(|(name, weight)| (&*list.node, &**name, *weight)))
    }

    pub(super) fn nodes(&self) -> HashSet<&str> {
        self.lists.iter().map(|list| &*list.node).collect()
    }

    pub(super) fn widest(&self) -> usize {
        self.lists.iter().map(|list| list.entries.len()).max().unwrap_or(0)
    }

    /// Whether some neighbour has a list of its own. Notes and settings have colons too, but their keys do not come
    /// again as values.
    pub(super) fn is_joined(&self) -> bool {
        let nodes = self.nodes();
        self.arcs().any(|(_, name, _)| nodes.contains(name))
    }
}
