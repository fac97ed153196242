//! Signs that a table is not the list of links that it would be read as.

use hashbrown::{HashMap, HashSet};

use super::super::error::Cause;
use super::super::headings::{Subject, is_heading, subject_of};
use super::super::number::is_number;
use super::super::wording::quoted;
use super::judge::Sign;
use super::layout::{Basis, Layout};
use super::row::{Form, Row};
use super::rows::Dialect;
use super::sample::{is_link_shaped, is_section};
use super::source::Table;

/// An edge table's first rows, as they would be read.
struct Trial<'r, 't> {
    layout: &'r Layout<'t>,
    body: &'r [Row<'t>],
    is_typed: bool,
    is_whole: bool,
    /// Each link's line and ends.
    links: Vec<(&'t str, [&'r str; 2])>,
    /// How many links each name is on.
    degrees: HashMap<&'r str, usize>,
}

/// All that speaks against reading the table by this layout.
pub(super) fn against<'t>(table: &Table<'t>, layout: &Layout<'t>) -> Vec<Sign<'t>> {
    let body = table.sample.rows.get(layout.top.height()..).unwrap_or_default();
    let mut links = Vec::new();
    for row in body {
        let names = |first: usize| (row.line, [row.cell(first), row.cell(first + 1)]);
        match row.form {
            Form::Columns => links.push((row.line, layout.ends.map(|end| row.cell(end)))),
            Form::Chain(count, _) => links.extend((0..count - 1).map(names)),
            Form::Pairs(_) => links.extend((0..row.cells.len()).step_by(2).map(names)),
        }
    }
    let mut degrees = HashMap::new();
    links.iter().flat_map(|(_, names)| names).for_each(|name| *degrees.entry(*name).or_default() += 1);
    let is_typed = matches!(table.sample.dialect, Dialect::Typed(_));
    let trial = Trial { layout, body, is_typed, is_whole: table.sample.is_whole, links, degrees };
    let signs = match layout.basis {
        Basis::Asked => Vec::new(),
        Basis::Headings(ends) => {
            vec![
                trial.matrix_with_a_fault(),
                trial.headings_of_several_words(),
                trial.ports_for_ends(ends.subject),
                trial.empty_ends(),
                trial.second_header(table),
                trial.list_in_a_cell(),
            ]
        }
        Basis::Content | Basis::Position => vec![
            trial.matrix_with_a_fault(),
            trial.heading_of_no_end(),
            trial.unknown_headings(),
            trial.ragged_numbers(),
            trial.one_long_row(),
            trial.misshapen_row(),
            trial.punctuation(),
            trial.only_settings(),
            trial.list_in_a_cell(),
            trial.no_name_recurs(),
            trial.numbers_at_one_end(),
            trial.only_zeros_and_ones(),
            trial.numbered_rows(),
            trial.mostly_loops(),
            trial.text_for_bandwidth(),
            trial.first_row_apart().filter(|_| table.guesses.header.is_none()),
        ],
    };
    signs.into_iter().flatten().collect()
}

/// Whether a name has brackets that do not pair up, as it does when code is cut into cells.
pub(super) fn has_loose_bracket(name: &str) -> bool {
    [['(', ')'], ['[', ']'], ['{', '}']]
        .iter()
        .any(|&[open, close]| name.matches(open).count() != name.matches(close).count())
}

impl<'t> Trial<'_, 't> {
    fn whole_links(&self) -> impl Iterator<Item = [&str; 2]> {
        self.links.iter().map(|(_, names)| *names).filter(|names| !names.contains(&""))
    }

    fn never_recurs(&self) -> bool {
        self.is_whole
            && !self.layout.has_joined_ports
            && self.whole_links().count() > 2
            && self.degrees.iter().all(|(name, &degree)| degree == 1 || name.is_empty())
    }

    fn ports_for_ends(&self, subject: Subject) -> Option<Sign<'t>> {
        let [a, b] = self.layout.ends.map(|end| quoted(self.layout.heading(end)));
        let is_port = subject >= Subject::Port && !self.layout.has_joined_ports;
        let why = format!(
            "no column names the devices: {a} and {b} are about the links' ends, but hold ports, ids or other details (--ends names the columns to take)"
        );
        (is_port || subject == Subject::Address && self.never_recurs())
            .then_some(Sign::Objection(self.layout.top.header.as_ref()?.line, Cause::Malformed(why)))
    }

    fn empty_ends(&self) -> Option<Sign<'t>> {
        let [a, b] = self.layout.ends.map(|end| quoted(self.layout.heading(end)));
        let why = format!("the columns {a} and {b} are empty (--ends names the columns to take)");
        (!self.links.is_empty() && self.links.iter().all(|(_, names)| *names == [""; 2]))
            .then_some(Sign::Objection(self.layout.top.header.as_ref()?.line, Cause::Malformed(why)))
    }

    fn second_header(&self, table: &Table) -> Option<Sign<'t>> {
        let header = self.layout.top.header.as_ref()?;
        let follows_gap =
            |row: &Row| table.above(row).lines().next_back().is_some_and(|line| !line.contains(char::is_alphanumeric));
        let is_new = |cell: &str| is_heading(cell) && self.degrees.get(cell).is_none_or(|&degree| degree == 1);
        let row = self.body.iter().find(|row| {
            row.filled().count() > 1 && row.cells != header.cells && row.filled().all(is_new) && follows_gap(row)
        })?;
        Some(Sign::Doubt(format!("{} looks like the header of another table", quoted(row.line))))
    }

    /// In `Source Node Target Node`, spaces part more than the columns.
    fn headings_of_several_words(&self) -> Option<Sign<'t>> {
        let header = self.layout.top.header.as_ref().filter(|_| self.is_typed && self.layout.ends != [0, 1])?;
        let why = "the header has more words than the rows have cells: put quotes or two spaces around each heading (--ends names columns by number)";
        let is_wider = !self.body.is_empty() && self.body.iter().all(|row| row.cells.len() < header.cells.len());
        is_wider.then(|| Sign::Objection(header.line, Cause::malformed(why)))
    }

    /// The same names along the top and down a column, around numbers, are a matrix even if it is not square.
    fn matrix_with_a_fault(&self) -> Option<Sign<'t>> {
        let mut rows = self.layout.top.header.iter().chain(self.body);
        let (top, body): (_, Vec<&Row>) = (rows.next()?, rows.collect());
        let names: HashSet<&str> = top.filled().filter(|cell| !is_number(cell)).collect();
        let is_labelled = |row: &&Row| {
            row.filled().any(|cell| names.contains(cell)) && row.filled().filter(|cell| is_number(cell)).count() > 2
        };
        let why = "this looks like an adjacency matrix, but is not a square of numbers with names along its top and its left side (--format says how to read it)";
        (names.len() > 2 && body.len() > 2 && body.iter().all(is_labelled) && !top.filled().any(is_number))
            .then(|| Sign::Objection(top.line, Cause::malformed(why)))
    }

    fn heading_of_no_end(&self) -> Option<Sign<'t>> {
        let header = self.layout.top.header.as_ref()?;
        let headings = self.layout.ends.map(|end| header.cell(end));
        let why = match headings.iter().find(|heading| subject_of(heading) > Subject::Unknown) {
            _ if headings[0].eq_ignore_ascii_case("id") => {
                "this looks like a table of nodes; a table of links needs columns named source and target".to_owned()
            }
            Some(heading) => {
                format!("a link has two ends, but only one column names nodes: {} does not", quoted(heading))
            }
            None => return None,
        };
        Some(Sign::Objection(header.line, Cause::Malformed(why + " (--ends names the columns to take)")))
    }

    /// Among many columns, the first two are a poor guess.
    fn unknown_headings(&self) -> Option<Sign<'t>> {
        let header = self
            .layout
            .top
            .header
            .as_ref()
            .filter(|_| self.layout.ports == [None; 2] && !self.layout.has_joined_ports)?;
        (header.filled().count() > 3)
            .then(|| Sign::Doubt("no headings name the links' ends (--ends names them)".to_owned()))
    }

    /// Rows of many numbers and no common length would lose most of their links.
    fn ragged_numbers(&self) -> Option<Sign<'t>> {
        let is_wide = |row: &&Row| {
            row.form == Form::Columns && row.filled().count() > 3 && is_number(row.cell(3)) && is_link_shaped(row)
        };
        let wide = self.body.iter().find(is_wide).filter(|_| self.layout.top.header.is_none())?;
        let why = "the rows differ in length, so they are neither an adjacency matrix nor an edge list, which has two names and perhaps a bandwidth on each line (--format says how to read them)";
        let is_ragged = self.body.iter().any(|row| row.cells.len() != wide.cells.len());
        is_ragged.then(|| {
            if self.is_typed {
                Sign::Objection(wide.line, Cause::malformed(why))
            } else {
                Sign::Doubt("its rows differ in length".to_owned())
            }
        })
    }

    fn one_long_row(&self) -> Option<Sign<'t>> {
        let [row] = self.body else { return None };
        let why = "this is one long row of numbers: put each link on a line of its own";
        (self.layout.top.header.is_none()
            && row.form == Form::Columns
            && row.filled().count() > 5
            && row.filled().all(is_number))
        .then(|| Sign::Objection(row.line, Cause::malformed(why)))
    }

    fn misshapen_row(&self) -> Option<Sign<'t>> {
        let is_bare = self.is_typed && self.layout.top.header.is_none() && self.layout.basis == Basis::Position;
        let row = self.body.iter().find(|row| is_bare && !is_link_shaped(row))?;
        Some(Sign::Objection(
            row.line,
            Cause::expected("two names and perhaps a bandwidth (a name with spaces needs quotes)", row.line),
        ))
    }

    fn punctuation(&self) -> Option<Sign<'t>> {
        let is_odd = |name: &str| {
            let is_mark = !name.is_empty() && name.bytes().all(|byte| b"=<>|:;,{}()[]&".contains(&byte));
            let is_cut = name.ends_with([',', ';', '=']) || name.ends_with(':') && !name.ends_with("::");
            has_loose_bracket(name)
                || is_mark
                || name.contains("->")
                || name.starts_with("```")
                || self.is_typed && is_cut && !is_section(name)
        };
        let unquoted = self.links.iter().filter(|(line, _)| !line.contains('"'));
        let odd = unquoted.flat_map(|(line, names)| names.map(|name| (*line, name))).filter(|(_, name)| is_odd(name));
        // An odd word that is on several links may well be a name.
        let may_be_name = |name: &str| {
            self.degrees[name] > 1
                && name.contains(char::is_alphanumeric)
                && !name.ends_with(':')
                && !name.starts_with('`')
        };
        let (line, name) = odd.min_by_key(|(_, name)| may_be_name(name))?;
        if may_be_name(name) {
            return Some(Sign::Doubt(format!("{} is an odd name for a node", quoted(name))));
        }
        let why = format!(
            "this is no list of links: {} would be a node's name (--format edge-list reads it as one all the same)",
            quoted(name)
        );
        Some(Sign::Objection(line, Cause::Malformed(why)))
    }

    /// A configuration file with `key=value` on every line would give a node for each, and no link.
    fn only_settings(&self) -> Option<Sign<'t>> {
        let why = "these lines are settings of the form key=value, and none of them is a link";
        let (line, _) = self.links.first()?;
        self.links
            .iter()
            .all(|(_, [name, other])| name.contains('=') && other.is_empty())
            .then(|| Sign::Objection(line, Cause::malformed(why)))
    }

    fn list_in_a_cell(&self) -> Option<Sign<'t>> {
        let is_list = |name: &&str| {
            name.contains([',', ';'])
                && name.split([',', ';']).all(|part| !part.trim().is_empty() && self.degrees.contains_key(part.trim()))
        };
        let name = self.links.iter().map(|(_, names)| names[1]).find(is_list)?;
        Some(Sign::Doubt(format!("{} looks like several nodes (--format adjacency-list reads it so)", quoted(name))))
    }

    fn no_name_recurs(&self) -> Option<Sign<'t>> {
        let has_no_link = self.whole_links().next().is_none() && self.links.len() > 1;
        let why = if has_no_link { "no line names two nodes" } else { "no name comes twice, so no two links meet" };
        (has_no_link || self.never_recurs()).then(|| Sign::Doubt(why.to_owned()))
    }

    /// A table of nodes has a name and then a measurement, such as a latitude.
    fn numbers_at_one_end(&self) -> Option<Sign<'t>> {
        let is_fraction = |name: &str| is_number(name) && name.contains(['.', ',']);
        let differ = |[a, b]: [&str; 2]| is_number(b) && !is_number(a) || is_fraction(a) != is_fraction(b);
        let (_, [_, number]) =
            self.links.first().filter(|_| self.whole_links().count() > 2 && self.whole_links().all(differ))?;
        Some(Sign::Doubt(format!("one end is always a number such as {}, unlike the other", quoted(number))))
    }

    fn only_zeros_and_ones(&self) -> Option<Sign<'t>> {
        let is_bit = |cell: &str| matches!(cell, "0" | "1");
        let is_binary = |row: &Row| row.filled().count() > 2 && row.filled().all(is_bit);
        let is_labelled = self.layout.top.header.is_some()
            && self.body.len() > 2
            && self.links.iter().all(|(_, names)| names.iter().all(|name| is_bit(name) || name.is_empty()))
            && self.layout.heading(0).is_empty();
        let why =
            "these rows of zeros and ones are no square, as an adjacency matrix is; an incidence matrix is not read";
        (is_labelled || self.body.len() > 3 && self.body.iter().all(is_binary))
            .then(|| Sign::Objection(self.body[0].line, Cause::malformed(why)))
    }

    /// `0 1 2 100`, `1 2 3 80`: the first column counts up, and the next two are numbers of one range.
    fn numbered_rows(&self) -> Option<Sign<'t>> {
        let numbers = |row: &Row| {
            Some([row.cell(0).parse().ok()?, row.cell(1).parse().ok()?, row.cell(2).parse().ok()?])
                .filter(|_| row.cells.len() > 3)
        };
        let rows: Vec<[u32; 3]> = self.body.iter().map(numbers).collect::<Option<_>>()?;
        let (first, highest) = (rows.first()?[0], rows.iter().map(|row| row[1]).max()?);
        let fits = |([number, a, b], place): (&[u32; 3], u32)| {
            *number == first + place && a != b && *b <= highest.saturating_add(1)
        };
        (self.layout.top.header.is_none() && rows.len() > 3 && first < 2 && rows.iter().zip(0..).all(fits))
            .then(|| Sign::Doubt("column 1 may only number the rows (--ends 2 3 takes the next two)".to_owned()))
    }

    /// Columns of kinds, such as `leaf` and `spine`, give a few nodes with many self-loops or parallel links.
    fn mostly_loops(&self) -> Option<Sign<'t>> {
        let distinct: HashSet<[&str; 2]> = self.whole_links().filter(|[a, b]| a != b).collect();
        let has_more_columns = self.body.iter().all(|row| row.filled().count() > 3);
        (has_more_columns && self.links.len() > 3 && 2 * distinct.len() < self.links.len())
            .then(|| Sign::Doubt("most rows are then self-loops or repeats (--ends names other columns)".to_owned()))
    }

    fn text_for_bandwidth(&self) -> Option<Sign<'t>> {
        let third = self.layout.third(self.body).filter(|_| self.layout.top.header.is_none() && !self.is_typed)?;
        let mut cells = self.body.iter().map(|row| row.cell(third)).filter(|cell| !cell.is_empty()).peekable();
        let first = quoted(cells.peek()?);
        let why =
            format!("column {} holds text such as {first} and no bandwidth (--ends names other columns)", third + 1);
        (!cells.any(is_number)).then_some(Sign::Doubt(why))
    }

    /// A header in a language that we do not know is a link that touches no other.
    fn first_row_apart(&self) -> Option<Sign<'t>> {
        let ((line, names), rest) =
            self.links.split_first().filter(|_| self.layout.top.header.is_none() && self.is_whole)?;
        let is_apart = |names: &[&str; 2]| names.iter().all(|name| self.degrees[name] == 1);
        let is_words = self.body[0].form == Form::Columns && !self.body[0].filled().any(is_number);
        let is_odd = is_words && is_apart(names) && rest.len() > 2 && !rest.iter().any(|(_, names)| is_apart(names));
        is_odd.then(|| {
            Sign::Doubt(format!("{} meets no other link, and may be a header (--header skips it)", quoted(line)))
        })
    }
}
