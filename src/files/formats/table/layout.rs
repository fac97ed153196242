//! What the columns of an edge table mean.

use std::hash::Hash;

use hashbrown::{HashMap, HashSet};

use super::super::collect::length_rank;
use super::super::error::Cause;
use super::super::headings::{Ends, Headings, Subject, subject_of};
use super::super::number::{is_number, number};
use super::super::ports::{is_port, split_port};
use super::super::text::{heading_words, is_among};
use super::super::wording::quoted;
use super::header::{Top, first_column, has_index};
use super::row::Row;
use super::rows::Dialect;
use super::sample::{holds_ports, named_ends};
use super::source::Table;

/// Words in a heading under which a third column is plainly no bandwidth.
const NOT_BANDWIDTH: &str = "id key name label type year date time timestamp length dist distance km delay latency \
    cost metric rtt port vlan asn relation relationship loss hops";
const MOST_COLUMNS: usize = 12;

/// How the columns of the ends were found.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Basis {
    Asked,
    Headings(Ends),
    /// By the names and ports in them.
    Content,
    /// They are the first two.
    Position,
}

#[derive(Clone)]
pub(super) struct Layout<'t> {
    pub top: Top<'t>,
    /// The columns of a link's two ends. They are one if it holds both, as Cytoscape's `a (pp) b` does.
    pub ends: [usize; 2],
    pub basis: Basis,
    pub ports: [Option<usize>; 2],
    /// Whether each end with no column of ports is a device and its port in one, as in `ash:eth1`.
    pub has_joined_ports: bool,
}

impl<'t> Layout<'t> {
    /// Fails if the user named a column that is not there.
    pub fn of(table: &Table<'t>, top: Top<'t>) -> Result<Self, Cause> {
        let body = table.sample.rows.get(top.height()..).unwrap_or_default();
        let header = top.header.as_ref();
        let (ends, basis) = match (&table.guesses.ends, header.and_then(named_ends)) {
            (Some(names), _) => (asked_ends(names, header, body)?, Basis::Asked),
            (None, Some(ends)) => (ends.columns, Basis::Headings(ends)),
            (None, None) => {
                let start = first_column(body.iter().chain(header))
                    + usize::from(header.is_some_and(|header| has_index(header, body)));
                let is_delimited = matches!(table.sample.dialect, Dialect::Delimited(_));
                let found = ends_beside_ports(body, start).or_else(|| ends_after_keyword(body)).or_else(|| {
                    let is_weight_first = body.iter().all(|row| {
                        row.cells.len() == 3 && is_number(row.cell(0)) && !row.filled().skip(1).any(is_number)
                    });
                    (is_delimited || header.is_some() || is_weight_first)
                        .then(|| ends_by_content(header, body, start))
                        .flatten()
                });
                found.map_or(([start, start + 1], Basis::Position), |ends| (ends, Basis::Content))
            }
        };
        let headed =
            header.map_or([None; 2], |header| Headings::new(header.cells.iter().map(|cell| &**cell)).ports(ends));
        let beside = ends.map(|end| Some(end + 1).filter(|&next| !ends.contains(&next) && holds_ports(body, next)));
        let ports = match headed {
            [None, None] if !beside.contains(&None) => beside,
            [None, None] if ends == [0, 2] && has_numbered_ports(body) => [Some(1), Some(3)],
            _ => headed,
        };
        let has_joined_ports = match ports {
            [None, None] => has_joined_ports(body, ends),
            // `Device, Port, Connected To`, over `ash, eth1, birch eth2`.
            [Some(_), None] => {
                let mut far = body.iter().map(|row| row.cell(ends[1])).filter(|name| !is_placeholder(name));
                far.clone().next().is_some() && far.all(|name| split_port(name).is_some_and(|(_, port)| is_port(port)))
            }
            _ => false,
        };
        Ok(Self { top, ends, basis, ports, has_joined_ports })
    }

    pub fn heading(&self, column: usize) -> &str {
        self.top.header.as_ref().map_or("", |header| header.cell(column))
    }

    /// A column's heading, or else `column 3`.
    pub fn name(&self, column: usize) -> String {
        match self.heading(column) {
            "" => format!("column {}", column + 1),
            heading => heading.to_owned(),
        }
    }

    /// Whether each row is one node's report of a neighbour.
    pub fn lists_neighbours(&self) -> bool {
        matches!(self.basis, Basis::Headings(ends) if ends.are_neighbours)
    }

    /// Whether each row is about one port of a device, which may well have nothing plugged in.
    pub fn lists_ports(&self) -> bool {
        self.lists_neighbours() || self.top.header.is_some() && self.ports[0].is_some()
    }

    /// The column after the ends, if it may be the bandwidth for want of a better.
    pub fn third(&self, body: &[Row]) -> Option<usize> {
        let (third, heading) = (self.ends[1] + 1, self.heading(self.ends[1] + 1));
        let is_ruled_out = length_rank(heading).is_some()
            || heading_words(heading).iter().any(|word| is_among(word, NOT_BANDWIDTH))
            || self.ports.contains(&Some(third));
        let has_numbers = body.iter().any(|row| is_number(row.cell(third)));
        (self.ends[0] + 1 == self.ends[1] && !is_ruled_out && (has_numbers || self.top.header.is_none()))
            .then_some(third)
    }
}

/// Whether a column has only −1, 0 and 1, with some −1: CAIDA's kinds of relation, or the signs of a signed network.
pub(super) fn holds_relations(body: &[Row], column: usize) -> bool {
    let values = || body.iter().map(|row| number(row.cell(column)));
    values().all(|value| matches!(value, Some(-1.0 | 0.0 | 1.0))) && values().any(|value| value == Some(-1.0))
}

fn asked_ends(names: &[String; 2], header: Option<&Row>, body: &[Row]) -> Result<[usize; 2], Cause> {
    let width = body.iter().chain(header).map(|row| row.cells.len()).max().unwrap_or(0);
    let column = |name: &String| {
        let headed = header.and_then(|header| header.cells.iter().position(|cell| cell.eq_ignore_ascii_case(name)));
        let numbered = || {
            name.trim_start_matches("column ").parse::<usize>().ok()?.checked_sub(1).filter(|&column| column < width)
        };
        headed.or_else(numbered).ok_or_else(|| {
            let headings: String = header
                .iter()
                .flat_map(|header| header.filled())
                .take(MOST_COLUMNS)
                .map(|cell| quoted(cell) + ", ")
                .collect();
            let or = if headings.is_empty() { "" } else { "or " };
            Cause::Malformed(format!(
                "there is no column {}; try {headings}{or}a number from 1 to {width}",
                quoted(name)
            ))
        })
    };
    match [column(&names[0])?, column(&names[1])?] {
        [a, b] if a == b => Err(Cause::malformed("a link's two ends need two different columns")),
        ends => Ok(ends),
    }
}

/// The columns before two columns of ports, as in `ash eth1 birch eth2`.
fn ends_beside_ports(body: &[Row], start: usize) -> Option<[usize; 2]> {
    let mut ends = (start..start + MOST_COLUMNS).filter(|&end| holds_ports(body, end + 1) && !holds_ports(body, end));
    ends.next().zip(ends.next()).map(Into::into).or_else(|| has_numbered_ports(body).then_some([0, 2]))
}

/// Whether the rows are like `ash 1 birch 2`. A port leads to one place, unlike the name `Router 1`.
fn has_numbered_ports(body: &[Row]) -> bool {
    let is_plug = |[device, port]: [&str; 2]| !is_number(device) && port.parse::<u16>().is_ok();
    let cables = || body.iter().map(|row| [0, 2].map(|end| [row.cell(end), row.cell(end + 1)]));
    cables().all(|[a, b]| is_plug(a) && is_plug(b) && a[0] != b[0])
        && cables().any(|[a, _]| cables().any(|[_, b]| a[0] == b[0]))
        && each_leads_to_one(cables())
}

fn each_leads_to_one<End: Copy + Eq + Hash>(links: impl Iterator<Item = [End; 2]>) -> bool {
    let mut partners = HashMap::new();
    links.flat_map(|[a, b]| [(a, b), (b, a)]).all(|(from, to)| *partners.entry(from).or_insert(to) == to)
}

/// Whether a cell says that nothing is plugged into a port.
pub(super) fn is_placeholder(cell: &str) -> bool {
    cell.is_empty()
        || is_among(cell, "- -- --- – — ? n/a #n/a none null nan unknown unused spare free empty tbd")
        || cell.eq_ignore_ascii_case("not connected")
}

/// The second and third columns, if every row starts with a word such as `link` or `e`.
fn ends_after_keyword(body: &[Row]) -> Option<[usize; 2]> {
    let keyword = body.first()?.cell(0);
    let is_linked = |row: &Row| body.iter().any(|other| other.cell(2) == row.cell(1));
    let fits = body.iter().all(|row| row.cell(0) == keyword && row.filled().count() > 2) && body.iter().any(is_linked);
    (fits && is_among(keyword, "e edge link arc connect") && body.len() > 1).then_some([1, 2])
}

/// Two columns that share names, where the first two do not: an id, a port or a kind of link can come before an end.
/// Failing that, the first two whose headings allow it.
fn ends_by_content(header: Option<&Row>, body: &[Row], start: usize) -> Option<[usize; 2]> {
    let names = |column: usize| body.iter().map(move |row| row.cell(column));
    let share_names = |[a, b]: [usize; 2]| names(a).any(|name| !name.is_empty() && names(b).any(|other| other == name));
    let is_allowed = |column: usize| header.is_none_or(|header| subject_of(header.cell(column)) <= Subject::Unknown);
    let are_first_allowed = is_allowed(start) && is_allowed(start + 1);
    // Links that are numbered in their first column, under a heading such as `link`.
    let is_numbered =
        header.is_some_and(|header| is_among(header.cell(start), "link edge cable circuit no no. nr # index"));
    if share_names([start, start + 1]) && are_first_allowed && !is_numbered {
        return None;
    }
    let holds_names = |column| names(column).all(|name| !name.is_empty() && (is_numbered || !is_number(name)));
    let columns = (start + usize::from(is_numbered)..start + MOST_COLUMNS)
        .filter(|&column| holds_names(column) && is_allowed(column) && !holds_ports(body, column));
    let pairs = columns.clone().flat_map(|b| columns.clone().take_while(move |&a| a < b).map(move |a| [a, b]));
    let mut pairs = pairs.filter(|&[a, b]| names(a).zip(names(b)).all(|(a, b)| a != b));
    pairs.clone().find(|&pair| share_names(pair)).or_else(|| pairs.next().filter(|_| !are_first_allowed || is_numbered))
}

/// Whether every end names a device and a port. A port leads to one place; a node with a colon in its name need not.
fn has_joined_ports(body: &[Row], ends: [usize; 2]) -> bool {
    let links = || body.iter().map(|row| ends.map(|end| row.cell(end))).filter(|names| !names.contains(&""));
    let Some(parts) = links().flatten().map(split_port).collect::<Option<Vec<_>>>() else { return false };
    let (leads_to_one, plugs) = (each_leads_to_one(links()), links().flatten().collect::<HashSet<_>>());
    let are_ports = parts.iter().all(|(_, port)| is_port(port));
    let devices: HashSet<&str> = parts.iter().map(|(device, _)| *device).collect();
    let loops = parts.chunks(2).filter(|link| link[0].0 == link[1].0).count();
    let has_colons = links().flatten().all(|end| end.contains(':'));
    4 * loops < parts.len() && (are_ports && has_colons || leads_to_one && (are_ports || devices.len() < plugs.len()))
}
