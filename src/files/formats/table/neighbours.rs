//! Candidates: adjacency lists, in which each line is a node and its neighbours, without weights and with.

use hashbrown::HashSet;

use super::super::collect::{Collector, Direction};
use super::super::error::Cause;
use super::super::format::Format;
use super::super::number::is_number;
use super::super::symmetry::is_symmetric;
use super::super::text::lines;
use super::super::wording::quoted;
use super::entries::{self, Mark};
use super::judge::{Candidate, Sign, Support};
use super::neighbour_lists::{List, Lists, heads_neighbours, is_by_networkx};
use super::source::Table;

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

impl Lists<'_> {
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
