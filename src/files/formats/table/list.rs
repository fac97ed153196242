//! A table with one link a row: an edge list, or CSV with or without a header.

use hashbrown::HashSet;

use super::super::collect::{Collector, Direction, length_rank};
use super::super::error::Cause;
use super::super::number::is_number;
use super::super::wording::quoted;
use super::header::Layout;
use super::plain::Plain;
use super::rows::{Dialect, Form, Row, Rows, next};
use super::sample::{Sample, is_link_shaped};

/// Headings under which a third column is plainly no bandwidth.
const NOT_BANDWIDTH: &str =
    "id key name label type year date time timestamp length dist distance km delay latency cost";

struct Reader<'a> {
    ends: [usize; 2],
    header: Option<Row<'a>>,
    /// By column: its name, or nothing if it is no attribute.
    attributes: Vec<String>,
    /// Gephi's column that says "Directed" or "Undirected".
    type_column: Option<usize>,
    direction: Direction,
    is_typed: bool,
}

/// Reads the rows that follow the titles.
pub(super) fn read<'a>(
    mut rows: Rows<'a>,
    sample: &Sample<'a>,
    layout: &Layout,
    direction: Direction,
    out: &mut Collector,
) -> Result<(), Cause> {
    let Layout { titles, has_header, ends, is_by_content } = *layout;
    let is_typed = matches!(sample.dialect, Dialect::Typed(_));
    let header = sample.rows.get(titles).filter(|_| has_header).cloned();
    out.format = match sample.dialect {
        Dialect::Delimited(b'\t') if has_header => "TSV",
        Dialect::Typed(_) | Dialect::Delimited(b'\t') => "edge list",
        Dialect::Delimited(_) => "CSV",
    };
    let heading = |column: usize| header.as_ref().map_or("", |header| header.cell(column));
    let width = header.as_ref().map_or(0, |header| header.cells.len()).max(ends[1] + 20);
    let name = |column: usize| match heading(column) {
        _ if ends.contains(&column) || column < ends[0] && heading(column).is_empty() => String::new(),
        "" => format!("column {}", column + 1),
        heading => heading.to_owned(),
    };
    let attributes: Vec<String> = (0..width).map(name).collect();
    let third = &attributes[ends[1] + 1];
    let word = third.split(|c: char| !c.is_alphanumeric()).next().unwrap_or("");
    let is_numeric = sample.rows.iter().skip(titles).any(|row| is_number(row.cell(ends[1] + 1)));
    if ends[0] + 1 == ends[1]
        && (is_numeric || !has_header)
        && length_rank(third).is_none()
        && !NOT_BANDWIDTH.split(' ').any(|other| other.eq_ignore_ascii_case(word))
    {
        out.measures.last_resort = Some(third.clone());
    }
    let type_column = (0..width).find(|&column| heading(column).eq_ignore_ascii_case("type"));

    let mut row = Row::default();
    if let Some(header) = &header {
        next(&mut rows, &mut row, out)?;
        if is_by_content {
            out.notice(&format!("Took {} for a header.", quoted(header.line)));
        } else if super::headings::named_ends(header).is_none() {
            if heading(ends[0]).eq_ignore_ascii_case("id") {
                return Err(Cause::malformed(
                    "this looks like a table of nodes; a table of links needs columns named source and target",
                ));
            }
            out.notice(&format!(
                "Took {} for a header, and its first two columns for the links' ends.",
                quoted(header.line)
            ));
        }
    } else if is_typed {
        refuse_ragged(&sample.rows[titles..], out)?;
        if sample.is_whole && starts_with_counts(&sample.rows[titles..]) {
            out.notice("Read the first line as a link. If it counts the nodes and links, put a # before it.");
        }
    }
    if is_by_content {
        let [a, b] = ends.map(|column| column + 1);
        out.notice(&format!("Took columns {a} and {b} for the links' ends, as the same names come in both."));
    }
    Reader { ends, header, attributes, type_column, direction, is_typed }.rows(rows, out)
}

/// Whether the first row would do as the numbers of nodes and links, with which programming contests start a list.
fn starts_with_counts(rows: &[Row]) -> bool {
    let Some((first, links)) = rows.split_first() else { return false };
    let names: HashSet<&str> = links.iter().flat_map(|row| [row.cell(0), row.cell(1)]).collect();
    first.cells == [names.len(), links.len()].map(|count| count.to_string())
}

/// Rows of many numbers and no common length would lose most of their links if read as an edge list.
fn refuse_ragged(rows: &[Row], out: &mut Collector) -> Result<(), Cause> {
    let is_wide =
        |row: &&Row| row.form == Form::Columns && row.cells.len() > 3 && is_number(row.cell(3)) && is_link_shaped(row);
    let Some(wide) = rows.iter().find(is_wide) else { return Ok(()) };
    if rows.iter().all(|row| row.cells.len() == wide.cells.len()) {
        return Ok(());
    }
    out.seek(wide.line);
    Err(Cause::malformed(
        "the rows differ in length, so they are neither an adjacency matrix nor an edge list, which has two names and perhaps a bandwidth on each line",
    ))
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
        || cell.starts_with('(') && [" row)", " rows)", " rows affected)"].iter().any(|end| cell.ends_with(end))
}

impl Reader<'_> {
    fn rows(&self, mut rows: Rows, out: &mut Collector) -> Result<(), Cause> {
        let is_simple = self.ends == [0, 1] && self.type_column.is_none();
        let heading = self.header.as_ref().map_or("", |header| header.cell(0));
        let plain = Plain { dialect: rows.dialect, heading, third: &self.attributes[2], direction: self.direction };
        let mut row = Row::default();
        loop {
            if is_simple {
                rows.rest = plain.read(rows.rest, out)?;
            }
            if !next(&mut rows, &mut row, out)? {
                return Ok(());
            }
            self.row(&mut row, out)?;
        }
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
            let (a, b) = (out.node(&pair[0])?, out.node(&pair[1])?);
            out.link(a, b, direction)?;
            self.attributes[2..]
                .iter()
                .zip(&row.cells[names..])
                .for_each(|(name, cell)| out.link_attribute(name, cell));
        }
        Ok(())
    }

    fn columns(&self, row: &mut Row, out: &mut Collector) -> Result<(), Cause> {
        match &self.header {
            // Files that were joined end to end repeat their header.
            Some(header) if header.cells == row.cells => return Ok(()),
            None if self.is_typed && (!is_link_shaped(row) || super::typed::has_loose_connector(row)) => {
                return Err(Cause::expected(
                    "two names and perhaps a bandwidth (a name with spaces needs quotes)",
                    row.line,
                ));
            }
            _ => {}
        }
        if self.is_typed && row.cells.len() == 4 && !is_number(row.cell(3)) {
            let with_unit = format!("{} {}", row.cell(2), row.cell(3));
            if is_number(&with_unit) {
                row.cells.truncate(2);
                row.cells.push(with_unit.into());
            }
        }
        if self.is_typed && self.header.as_ref().is_some_and(|header| has_stray_words(row, header)) {
            return Err(Cause::expected("one word under each heading (a name with spaces needs quotes)", row.line));
        }
        let [mut a, mut b] = self.ends.map(|column| row.cell(column));
        if self.ends[0] == self.ends[1] {
            let names = a.split_once(" (").and_then(|(source, rest)| Some((source, rest.split_once(") ")?.1)));
            (a, b) = names.ok_or_else(|| Cause::expected("a link's name, as in \"a (interacts with) b\"", a))?;
        }
        if a.is_empty() || b.is_empty() {
            return self.lone(row, out);
        }
        let direction = match self.type_column.map(|column| row.cell(column)) {
            Some(kind) if kind.eq_ignore_ascii_case("directed") => Direction::Directed,
            Some(kind) if kind.eq_ignore_ascii_case("undirected") => Direction::Undirected,
            _ => self.direction,
        };
        let (a, b) = (out.node(a)?, out.node(b)?);
        out.link(a, b, direction)?;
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
        let [name, other] = self.ends.map(|column| row.cell(column));
        let first = row.filled().next().unwrap_or("");
        let is_full_width =
            self.is_typed || row.cells.len() > self.ends[1] || self.header.is_none() && !name.contains(' ');
        let is_node = !name.is_empty() && row.filled().count() == 1 && is_full_width;
        let is_nameless = name.is_empty() && other.is_empty() && row.cells.len() > self.ends[1] + 1;
        if is_node && !(name.contains(": ") && is_remark(name)) {
            out.node(name)?;
        } else if is_remark(first) || is_nameless && row.cell(0).is_empty() {
            out.notice("Skipped the rows that name no link, such as totals and footnotes.");
        } else {
            return Err(Cause::expected("the names of a link's two ends", row.line));
        }
        Ok(())
    }
}
