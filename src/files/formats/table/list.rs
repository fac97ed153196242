//! Reads the rows of a table that has one link in each.

use super::super::collect::{Collector, Direction};
use super::super::error::Cause;
use super::super::format::Format;
use super::super::number::is_number;
use super::super::ports::split_port;
use super::super::preview::Preview;
use super::super::reporters::Reporters;
use super::super::text::after;
use super::super::wording::{counted, quoted};
use super::layout::{Basis, Layout, holds_relations, is_placeholder};
use super::plain::Plain;
use super::row::{Form, Row};
use super::rows::{Dialect, Rows, next};
use super::sample::{is_link_shaped, is_section};
use super::source::Table;

const SKIPPED_ROWS: &str = "Skipped the rows that name no link, such as totals and footnotes.";

struct Reader<'l, 't> {
    layout: &'l Layout<'t>,
    /// By column: its name, or nothing if it is no attribute.
    attributes: Vec<String>,
    /// Gephi's column that says "Directed" or "Undirected".
    type_column: Option<usize>,
    direction: Direction,
    is_typed: bool,
    reporters: Reporters,
    /// In a table of ports: the device of the latest row that named one.
    device: String,
}

/// Reads `rows`, which start at the first link.
pub(super) fn read<'t>(
    table: &Table<'t>,
    layout: &Layout<'t>,
    rows: Rows<'t>,
    out: &mut Collector,
) -> Result<(), Cause> {
    let (ends, header, dialect) = (layout.ends, layout.top.header.as_ref(), table.sample.dialect);
    let body = table.sample.rows.get(layout.top.height()..).unwrap_or_default();
    out.format = match dialect {
        Dialect::Delimited(b'\t') if layout.top.header_rows > 0 => "TSV",
        Dialect::Typed(_) | Dialect::Delimited(b'\t') => "edge list",
        Dialect::Delimited(_) => "CSV",
    };
    let width = header.map_or(0, |header| header.cells.len()).max(ends[0].max(ends[1]) + 20);
    let is_attribute =
        |column: usize| !ends.contains(&column) && (column > ends[0] || !layout.heading(column).is_empty());
    let attributes: Vec<String> =
        (0..width).map(|column| if is_attribute(column) { layout.name(column) } else { String::new() }).collect();
    match layout.third(body) {
        Some(third) if holds_relations(body, third) && out.guesses.bandwidth.is_none() => out.notice(&format!(
            "Took no bandwidth from column {}, whose -1, 0 and 1 look like kinds of relation (--bandwidth takes it).",
            third + 1
        )),
        third => out.measures.last_resort = third.map(|third| layout.name(third)),
    }
    if layout.has_joined_ports {
        out.notice("Took each end for a device and its port; the nodes are the devices.");
    }
    let mut reader = Reader {
        layout,
        attributes,
        type_column: (0..width).find(|&column| layout.heading(column).eq_ignore_ascii_case("type")),
        direction: if layout.lists_neighbours() && out.guesses.both_ways != Some(false) {
            Direction::Reported
        } else {
            stated_direction(table.text)
        },
        is_typed: matches!(dialect, Dialect::Typed(_)),
        reporters: if layout.lists_ports() {
            reporters(rows.clone(), ends[0], out.limits.nodes)
        } else {
            Reporters::default()
        },
        device: String::new(),
    };
    let widest = reader.rows(rows, out)?;
    // Headings say what a column is. Without them, nothing does but this.
    let is_used = |column: usize| {
        let name = layout.name(column);
        ends.contains(&column) || layout.ports.contains(&Some(column)) || out.measures.would_take(&name)
    };
    let unused = (ends[0].min(ends[1])..widest).filter(|&column| !is_used(column) && layout.heading(column).is_empty());
    let unused: Vec<String> =
        unused.filter(|&column| column != ends[1] + 1).take(6).map(|column| (column + 1).to_string()).collect();
    if !unused.is_empty() {
        let columns = if unused.len() == 1 { "column" } else { "columns" };
        out.notice(&format!(
            "Left out {columns} {} (--bandwidth or --length takes a column by its number).",
            unused.join(", ")
        ));
    }
    Ok(())
}

/// The table's first rows, with what this layout takes each column for.
pub(super) fn preview(table: &Table, layout: &Layout, format: Format) -> Box<Preview> {
    let mut preview = table.preview(format, layout.top.height());
    preview.columns = (0..preview.columns.len()).map(|column| layout.name(column)).collect();
    (preview.has_header, preview.ends, preview.ports) = (layout.top.header.is_some(), Some(layout.ends), layout.ports);
    preview
}

/// SNAP and KONECT say in the first comment whether a list is directed.
fn stated_direction(text: &str) -> Direction {
    let is_directed = after(text, "# Directed graph").or(after(text, "% asym")).is_some();
    if is_directed { Direction::Directed } else { Direction::Unstated }
}

fn reporters(mut rows: Rows, column: usize, most: usize) -> Reporters {
    let (mut row, mut reporters) = (Row::default(), Reporters::default());
    while reporters.len() <= most && rows.next(&mut row) == Ok(true) {
        reporters.add(row.cell(column));
    }
    reporters
}

/// Whether a row that spaces part has words beyond its headings, as when a name is two words.
fn has_stray_words(row: &Row, header: &Row) -> bool {
    row.cells.len() > header.cells.len() && !is_link_shaped(row) && !header.cell(0).is_empty()
}

/// Whether a cell starts a row of totals or a footnote.
fn is_remark(cell: &str) -> bool {
    let cell = cell.to_ascii_lowercase();
    ["total", "totals", "grand total", "subtotal", "sum"].contains(&cell.trim_end_matches(':'))
        || ["source: ", "note: ", "notes: "].iter().any(|start| cell.starts_with(start))
        || cell.contains(" rows in set")
        || cell.starts_with('(') && [" row)", " rows)", " rows affected)"].iter().any(|end| cell.ends_with(end))
}

impl Reader<'_, '_> {
    /// Gives the most columns that any row has.
    fn rows(&mut self, mut rows: Rows, out: &mut Collector) -> Result<usize, Cause> {
        let is_simple = self.layout.ends == [0, 1]
            && self.type_column.is_none()
            && self.layout.ports == [None; 2]
            && !self.layout.has_joined_ports
            && !self.layout.lists_ports();
        let plain = Plain {
            dialect: rows.dialect,
            heading: self.layout.heading(0),
            third: &self.attributes[2].clone(),
            direction: self.direction,
        };
        let (mut row, mut widest) = (Row::default(), 0);
        loop {
            if is_simple {
                let length = rows.rest.len();
                rows.rest = plain.read(rows.rest, out)?;
                rows.has_begun |= rows.rest.len() < length;
            }
            if !next(&mut rows, &mut row, out)? {
                break;
            }
            if self.layout.lists_ports() {
                self.fill_in(&mut row, out);
            }
            self.row(&mut row, out)?;
            if row.form == Form::Columns {
                widest = widest.max(row.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
            }
        }
        if let (count @ 1.., first) = rows.row_like_comments {
            out.notice(&format!(
                "Skipped {}, from {}. Quotes around its first cell make one a row.",
                counted(count, "comment"),
                quoted(first)
            ));
        }
        Ok(widest)
    }

    /// Tables of ports often name a device only in the first of its rows, and have a word for no neighbour.
    fn fill_in(&mut self, row: &mut Row, out: &mut Collector) {
        let [near, far] = self.layout.ends;
        if let Some(cell) = row.cells.get_mut(far).filter(|cell| is_placeholder(cell) && !self.reporters.has(cell)) {
            *cell = "".into();
        }
        if !row.cell(near).is_empty() {
            row.cell(near).clone_into(&mut self.device);
        } else if self.layout.ports[0].is_some_and(|port| !row.cell(port).is_empty())
            && let Some(cell) = row.cells.get_mut(near).filter(|_| !self.device.is_empty())
        {
            *cell = self.device.clone().into();
            out.notice("Took a port with no device for one of the device above it.");
        }
    }

    fn link(&self, ends: [&str; 2], ports: [&str; 2], direction: Direction, out: &mut Collector) -> Result<(), Cause> {
        let [(a, a_port), (b, b_port)] = [0, 1].map(|side| {
            let is_joined = self.layout.has_joined_ports && self.layout.ports[side].is_none();
            is_joined.then(|| split_port(ends[side])).flatten().unwrap_or((ends[side], ports[side]))
        });
        let b = self.reporters.own_name(b, out);
        let (a, b) = (out.node(a)?, out.node(b)?);
        out.link(a, b, direction)?;
        out.ports([a_port, b_port]);
        Ok(())
    }

    fn row(&self, row: &mut Row, out: &mut Collector) -> Result<(), Cause> {
        if row.line.bytes().any(|byte| byte == 0) {
            return Err(Cause::Foreign("binary data".to_owned()));
        }
        let stated = |direction| if direction == Direction::Unstated { self.direction } else { direction };
        let (names, step, direction) = match row.form {
            Form::Columns => return self.columns(row, out),
            Form::Chain(names, direction) => (names, 1, stated(direction)),
            Form::Pairs(direction) => (row.cells.len(), 2, stated(direction)),
        };
        for pair in row.cells[..names].windows(2).step_by(step) {
            self.link([&pair[0], &pair[1]], [""; 2], direction, out)?;
            self.attributes[2..]
                .iter()
                .zip(&row.cells[names..])
                .for_each(|(name, cell)| out.link_attribute(name, cell));
        }
        Ok(())
    }

    fn columns(&self, row: &mut Row, out: &mut Collector) -> Result<(), Cause> {
        let is_bare = self.layout.basis == Basis::Position;
        match &self.layout.top.header {
            // Files that were joined end to end repeat their header.
            Some(header) if header.cells == row.cells => return Ok(()),
            None if self.is_typed && is_bare && (!is_link_shaped(row) || super::typed::has_loose_connector(row)) => {
                return Err(Cause::expected(
                    "two names and perhaps a bandwidth (a name with spaces needs quotes)",
                    row.line,
                ));
            }
            _ => {}
        }
        if self.is_typed
            && (row.cells.len() == 4 || row.cells.len() > 4 && self.layout.top.header.is_none())
            && !is_number(row.cell(3))
        {
            let with_unit = format!("{} {}", row.cell(2), row.cell(3));
            if is_number(&with_unit) {
                row.cells.splice(2..4, [with_unit.into()]);
            }
        }
        if self.is_typed && self.layout.top.header.as_ref().is_some_and(|header| has_stray_words(row, header)) {
            return Err(Cause::expected("one word under each heading (a name with spaces needs quotes)", row.line));
        }
        let [mut a, mut b] = self.layout.ends.map(|column| row.cell(column));
        if self.layout.ends[0] == self.layout.ends[1] {
            let names = a.split_once(" (").and_then(|(source, rest)| Some((source, rest.split_once(") ")?.1)));
            (a, b) = names.ok_or_else(|| Cause::expected("a link's name, as in \"a (interacts with) b\"", a))?;
        }
        if a == "-" && matches!(b, "-" | "") && self.layout.top.header.is_some() {
            out.notice(SKIPPED_ROWS);
            return Ok(());
        }
        if a.is_empty() || b.is_empty() {
            return self.lone(row, out);
        }
        let direction = match self.type_column.map(|column| row.cell(column)) {
            Some(kind) if kind.eq_ignore_ascii_case("directed") => Direction::Directed,
            Some(kind) if kind.eq_ignore_ascii_case("undirected") => Direction::Undirected,
            _ => self.direction,
        };
        self.link([a, b], self.layout.ports.map(|port| port.map_or("", |port| row.cell(port))), direction, out)?;
        for (name, cell) in self.attributes.iter().zip(&row.cells).filter(|(name, _)| !name.is_empty()) {
            out.link_attribute(name, cell);
        }
        if !row.dictionary.is_empty() {
            for (name, value) in row.dictionary.split(',').filter_map(|entry| entry.split_once(':')) {
                let [name, value] = [name, value].map(|text| text.trim().trim_matches(['\'', '"']));
                out.link_attribute(
                    name,
                    value.trim_start_matches("np.float64(").trim_start_matches("np.int64(").trim_end_matches(')'),
                );
            }
        }
        Ok(())
    }

    /// A row that lacks an end is a node alone, a remark, or a fault.
    fn lone(&self, row: &Row, out: &mut Collector) -> Result<(), Cause> {
        let [name, other] = self.layout.ends.map(|column| row.cell(column));
        let first = row.filled().next().unwrap_or("");
        let is_full_width = self.is_typed
            || row.cells.len() > self.layout.ends[1]
            || self.layout.top.header.is_none() && !name.contains(' ');
        let is_node = !name.is_empty() && row.filled().count() == 1 && is_full_width;
        let is_nameless = name.is_empty() && other.is_empty() && row.cells.len() > self.layout.ends[1] + 1;
        // A cable's number or a rack's name, with neither device nor port.
        let is_spare = self.layout.top.header.is_some()
            && self.layout.ports.iter().flatten().all(|&port| row.cell(port).is_empty());
        // `Core links`, above some of the rows of a table of ports.
        let is_subheading = if self.layout.top.header.is_none() {
            is_section(name)
        } else {
            self.layout.ports[0].is_some() && name.contains(' ')
        };
        if is_node && is_subheading {
            out.notice(SKIPPED_ROWS);
        } else if is_node && !(name.contains(": ") && is_remark(name)) {
            out.node(name)?;
        } else if is_remark(first) || is_nameless && (is_spare || row.cell(0).is_empty()) {
            out.notice(SKIPPED_ROWS);
        } else if self.layout.lists_ports() && !name.is_empty() && row.cells.len() > self.layout.ends[1] {
            out.node(name)?;
            out.notice("Skipped the rows that name no neighbour, such as those of unused ports.");
        } else {
            return Err(Cause::expected("the names of a link's two ends", row.line));
        }
        Ok(())
    }
}
