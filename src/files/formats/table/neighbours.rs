//! Candidates: adjacency lists, in which each line is a node and its neighbours, without weights and with.

use std::borrow::Cow;

use hashbrown::{HashMap, HashSet};

use super::super::collect::{Collector, Direction};
use super::super::error::Cause;
use super::super::format::Format;
use super::super::headings::{is_heading, is_numbered_neighbour};
use super::super::number::is_number;
use super::super::symmetry::is_symmetric;
use super::super::text::{is_among, lines};
use super::super::wording::quoted;
use super::entries::{self, Mark};
use super::judge::{Candidate, Sign, Support};
use super::row::{Form, Row};
use super::rows::Dialect;
use super::signs::has_loose_bracket;
use super::source::Table;

/// So many lines are enough to tell a list of links, in which no node happens to start two lines, as in a path or a tree.
const ENOUGH_LINES: usize = 2000;

/// A node, and its neighbours with their weights.
struct List<'t> {
    line: &'t str,
    node: Cow<'t, str>,
    entries: Vec<(Cow<'t, str>, &'t str)>,
}

impl List<'_> {
    /// Whether its first entry says how many others there are.
    fn starts_with_count(&self) -> bool {
        self.entries
            .first()
            .is_some_and(|(count, _)| count.trim_matches(['(', ')']).parse() == Ok(self.entries.len() - 1))
    }
}

struct Lists<'t> {
    lists: Vec<List<'t>>,
    mark: Option<Mark>,
    /// A title, a header or a count above the first list.
    title: Option<&'t str>,
    /// How many more lists and entries the limits leave room for.
    room: usize,
    /// Whether the user or the file's writer says that these are adjacency lists.
    is_known: bool,
}

pub(super) fn propose<'t>(table: &'t Table<'t>) -> Option<Candidate<'t>> {
    let plain = |list: &'t str| Some(entries::names(list).map(|name| (name, "")).collect());
    let mut lists = Lists::marked(table, plain).or_else(|| Lists::of_rows(table))?;
    lists.tidy();
    let is_headed = lists.title.is_some() && table.sample.rows.first().is_some_and(heads_neighbours);
    let support = if is_by_networkx(table.text) || is_headed { Support::Sure } else { lists.support() };
    let is_apart = lists.mark.is_some() && !lists.is_joined();
    let apart = is_apart.then(|| Sign::Doubt("no neighbour has a line of its own".to_owned()));
    let signs = Vec::from_iter(lists.odd_name().or(apart).filter(|_| !is_by_networkx(table.text)));
    Some(Candidate { signs, ..Candidate::new(Format::AdjacencyList, support, move |out| lists.read(table, out)) })
}

pub(super) fn propose_weighted<'t>(table: &'t Table<'t>) -> Option<Candidate<'t>> {
    let mut lists = Lists::marked(table, |list| entries::weighted(entries::tokens(list))).or_else(|| {
        let mut lists = Lists::new(table);
        let mut nodes = HashSet::new();
        for line in lines(table.text, "#%") {
            let mut tokens = entries::tokens(line);
            let node = tokens.next().filter(|node| nodes.insert(*node) || lists.is_known)?;
            match entries::weighted(tokens) {
                Some(entries) => {
                    lists.push(line, node.into(), entries.into_iter().map(|(name, weight)| (name.into(), weight)))?
                }
                None => lists.take_title(line)?,
            }
        }
        Some(lists)
    })?;
    lists.tidy();
    let is_bound = |list: &List| {
        let rest = entries::split_at_mark(list.line).filter(|_| lists.mark.is_some()).map(|(.., rest)| rest);
        entries::binds_weights(
            rest.unwrap_or_else(|| list.line.split_once(char::is_whitespace).map_or("", |(_, rest)| rest)),
        )
    };
    let has_words = lists.arcs().all(|(_, name, _)| !is_number(name));
    let support = match () {
        () if lists.mark != Some(Mark::Colon) && lists.widest() < 2 || !lists.is_joined() => Support::None,
        () if is_symmetric(lists.arcs()) => Support::Sure,
        () if has_words || lists.lists.iter().any(is_bound) => Support::Sure,
        () => Support::None,
    };
    Some(Candidate::new(Format::WeightedAdjacencyList, support, move |out| lists.read(table, out)))
}

/// `Switch, Uplink 1, Uplink 2`
fn heads_neighbours(row: &Row) -> bool {
    row.filled().count() > 2 && row.filled().skip(1).all(is_numbered_neighbour)
}

/// NetworkX's `write_adjlist` starts with the command and the time.
fn is_by_networkx(text: &str) -> bool {
    text.starts_with('#') && text.lines().nth(1).is_some_and(|line| line.starts_with("# GMT "))
}

impl<'t> Lists<'t> {
    fn new(table: &Table) -> Self {
        let is_asked = matches!(table.asked, Some(Format::AdjacencyList | Format::WeightedAdjacencyList));
        let room = 4 * table.limits.links + 2 * table.limits.nodes;
        Self { lists: Vec::new(), mark: None, title: None, room, is_known: is_asked || is_by_networkx(table.text) }
    }

    /// `None` if there is no use in going on.
    fn push(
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

    fn take_title(&mut self, line: &'t str) -> Option<()> {
        (self.lists.is_empty() && self.title.replace(line).is_none()).then_some(())
    }

    /// Lines such as `a: b c`, all with one kind of mark. `parse` reads what follows the mark.
    fn marked(table: &Table<'t>, parse: impl Fn(&'t str) -> Option<Vec<entries::Entry<'t>>>) -> Option<Self> {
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
    fn of_rows(table: &Table<'t>) -> Option<Self> {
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
    fn tidy(&mut self) {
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

    fn arcs(&self) -> impl Iterator<Item = (&str, &str, &str)> {
        self.lists.iter().flat_map(|list| list.entries.iter().map(|(name, weight)| (&*list.node, &**name, *weight)))
    }

    fn nodes(&self) -> HashSet<&str> {
        self.lists.iter().map(|list| &*list.node).collect()
    }

    fn widest(&self) -> usize {
        self.lists.iter().map(|list| list.entries.len()).max().unwrap_or(0)
    }

    /// Whether some neighbour has a list of its own. Notes and settings have colons too, but their keys do not come
    /// again as values.
    fn is_joined(&self) -> bool {
        let nodes = self.nodes();
        self.arcs().any(|(_, name, _)| nodes.contains(name))
    }

    fn support(&self) -> Support {
        let is_wide = self.widest() > 1;
        let mut mentions: HashMap<&str, usize> = HashMap::new();
        for name in self.lists.iter().map(|list| &*list.node).chain(self.arcs().map(|(_, name, _)| name)) {
            *mentions.entry(name).or_default() += 1;
        }
        if is_symmetric(self.arcs()) && (is_wide || self.mark == Some(Mark::Colon)) {
            return Support::Sure;
        }
        if self.mark == Some(Mark::Colon) {
            // Settings repeat whole lines, as in `kind: linux`.
            if self.nodes().len() < self.lists.len() && self.arcs().collect::<HashSet<_>>().len() < self.arcs().count()
            {
                return Support::None;
            }
            let is_shared = is_wide && mentions.values().any(|&count| count > 1) || self.lists.len() >= 100;
            return if self.is_joined() {
                Support::Good
            } else if is_shared {
                Support::Fair
            } else {
                Support::None
            };
        }
        // With one neighbour a line it is a list of links. So the later neighbours decide: are they nodes?
        let later = || self.lists.iter().flat_map(|list| list.entries.iter().skip(1)).map(|(name, _)| &**name);
        let recurring = later().filter(|name| mentions[name] > 1).count();
        let arcs: HashSet<(&str, &str)> = self.arcs().map(|(node, name, _)| (node, name)).collect();
        let is_simple = arcs.len() == self.arcs().count() && arcs.iter().all(|(node, name)| node != name);
        let has_numbered_nodes = self.lists.iter().any(|list| is_number(&list.node));
        let has_weights = !has_numbered_nodes && later().any(is_number);
        let is_chain = |list: &List| {
            list.line.matches(['>', '→']).count() > 1
                && list.line.ends_with(&*list.entries.last().map_or("".into(), |last| last.0.clone()))
        };
        let is_chained = self.mark.is_some()
            && self.lists.iter().any(|list| {
                is_chain(list) || list.entries.iter().any(|(name, _)| name.starts_with('-') || name.contains(" -"))
            });
        if !is_wide
            || !is_simple
            || has_weights
            || is_chained
            || !self.is_joined()
            || self.nodes().len() < self.lists.len()
            || self.splits_a_name()
        {
            return Support::None;
        }
        // A number alone at the top may be a count.
        let lists = &self.lists[usize::from(self.lists[0].entries.is_empty() && is_number(&self.lists[0].node))..];
        let with = |count: usize| lists.iter().filter(|list| list.entries.len() == count).count();
        let is_ragged = with(self.widest()) < lists.len();
        if !later().all(is_number) {
            let has_commas = self.mark.is_some() && self.lists.iter().any(|list| list.line.contains(','));
            return match () {
                () if has_commas || is_ragged && 3 * recurring >= later().count() => Support::Good,
                () if recurring > 0 => Support::Fair,
                () => Support::None,
            };
        }
        // Numbers could be weights, or other columns of a list of links.
        let mutual = arcs.iter().filter(|&&(node, name)| arcs.contains(&(name, node))).count();
        let is_in_range =
            later().all(|name| name.parse().is_ok_and(|number: usize| mentions[name] > 1 || number <= mentions.len()));
        // In a list of links, a node that has links needs no line of its own.
        let has_needless_line = lists.iter().any(|list| list.entries.is_empty() && mentions[&*list.node] > 1);
        match self.widest() {
            // Symmetric but for a slip.
            _ if !is_ragged && is_in_range && 3 * mutual >= 2 * arcs.len() && lists.len() > 3 => Support::Fair,
            _ if !is_ragged || !is_in_range => Support::None,
            3.. => Support::Good,
            _ if mutual > 0 => Support::None,
            _ if with(2) > 1 && with(0) + with(1) > 1 || has_needless_line => Support::Good,
            _ => Support::Fair,
        }
    }

    /// Whether a word always follows the same other word, as `York` does `New`, and has no line of its own.
    fn splits_a_name(&self) -> bool {
        let mut before: HashMap<&str, Vec<&str>> = HashMap::new();
        for list in &self.lists {
            let words = || [&*list.node].into_iter().chain(list.entries.iter().map(|(name, _)| &**name));
            words().zip(words().skip(1)).for_each(|(first, second)| before.entry(second).or_default().push(first));
        }
        let nodes = self.nodes();
        let is_word = |name: &str| name.len() > 2 && name.chars().all(char::is_alphabetic);
        self.lists.iter().all(|list| !list.line.contains([',', ';', '\t']))
            && before.iter().any(|(word, firsts)| {
                is_word(word)
                    && !nodes.contains(word)
                    && firsts.len() > 1
                    && firsts.iter().all(|first| *first == firsts[0])
            })
    }

    fn odd_name(&self) -> Option<Sign<'t>> {
        let nodes = self.nodes();
        self.lists.iter().find_map(|list| {
            let mut strangers = list.entries.iter().map(|(name, _)| &**name).filter(|name| !nodes.contains(name));
            let is_no_name = |name: &str| has_loose_bracket(name) || name.bytes().all(|byte| b"&-\\".contains(&byte));
            let name = strangers.find(|name| is_no_name(name) || name.contains(['=', '<', '>', ':', '(']))?;
            let why = format!("{} would be a node's name", quoted(name));
            Some(if is_no_name(name) { Sign::Objection(list.line, Cause::Malformed(why)) } else { Sign::Doubt(why) })
        })
    }

    fn read(self, table: &Table, out: &mut Collector) -> Result<(), Cause> {
        out.format = "adjacency list";
        if let Some(title) = self.title {
            out.notice(&format!("Skipped {} at the top.", quoted(title)));
        }
        let is_by_networkx = is_by_networkx(table.text);
        let is_listed_once = is_by_networkx || self.mark.is_none() && !is_symmetric(self.arcs());
        let direction = if is_by_networkx {
            Direction::Unstated
        } else if is_listed_once {
            Direction::Reported
        } else {
            Direction::Entry
        };
        if self.mark.is_none() && !is_by_networkx && table.asked.is_none() {
            out.notice("Took each line for a node and its neighbours (--format edge-list takes each for a link).");
        }
        for list in &self.lists {
            out.seek(list.line);
            if is_by_networkx && list.line.ends_with('}') {
                return Err(Cause::Unsupported("a multiline adjacency list".to_owned()));
            }
            let node = out.node(&list.node)?;
            for (name, weight) in &list.entries {
                let neighbour = out.node(name)?;
                out.link(node, neighbour, direction)?;
                out.link_attribute("weight", weight);
            }
        }
        Ok(())
    }
}
