//! Which row of an edge table is its header, and which rows above are titles.

use super::super::collect::{bandwidth_rank, length_rank};
use super::super::headings::{Ends, Subject, is_heading};
use super::super::number::is_number;
use super::row::{Form, Row};
use super::rows::{Dialect, Rows};
use super::sample::{MOST_TITLE_ROWS, Sample, holds_ports, is_link_shaped, named_ends, recurs};
use super::source::Table;

/// What is above an edge table's links.
#[derive(Clone, Default)]
pub(super) struct Top<'t> {
    /// How many rows come before the header, or before the first link if there is no header.
    pub titles: usize,
    pub header: Option<Row<'t>>,
    /// How many rows the header takes up. A comment takes none.
    pub header_rows: usize,
}

impl<'t> Top<'t> {
    pub fn of(table: &Table<'t>) -> Self {
        let headed = || {
            Self::by_asked_ends(table).or_else(|| Self::by_headings(&table.sample)).or_else(|| Self::by_comment(table))
        };
        let headed = (table.guesses.header != Some(false)).then(headed).flatten();
        headed.unwrap_or_else(|| Self::by_contrast(&table.sample, table.guesses.header))
    }

    /// How many rows come before the first link.
    pub fn height(&self) -> usize {
        self.titles + self.header_rows
    }

    fn at(sample: &Sample<'t>, titles: usize) -> Self {
        let header = sample.rows.get(titles).cloned();
        Self { titles, header_rows: usize::from(header.is_some()), header }
    }

    /// A header of two rows, in which `Source` spans `Device` and `Port`, and so does `Destination`.
    fn of_two_rows(sample: &Sample<'t>, titles: usize) -> Option<Self> {
        let [upper, lower, body @ ..] = sample.rows.get(titles..)? else { return None };
        let count = lower.filled().count();
        if !(2..count).contains(&upper.filled().count())
            || 3 * lower.filled().filter(|cell| is_heading(cell)).count() < 2 * count
            || recurs(lower.filled().take(8), body)
            || named_ends(lower).is_some_and(|Ends { columns: [a, b], .. }| lower.cell(a) != lower.cell(b))
        {
            return None;
        }
        let mut span = "";
        let mut join = |column: usize| {
            let (above, below) = (upper.cell(column), lower.cell(column));
            // A heading that is as high as both rows spans no others.
            if above == below || below.is_empty() {
                span = "";
                return above.to_owned();
            } else if above.is_empty() && bandwidth_rank(below).or(length_rank(below)).is_some() {
                return below.to_owned();
            }
            span = if above.is_empty() { span } else { above };
            format!("{span} {below}").trim().to_owned()
        };
        let cells = (0..upper.cells.len().max(lower.cells.len())).map(|column| join(column).into()).collect();
        let header = Row { cells, ..lower.clone() };
        named_ends(&header).map(|_| Self { titles, header: Some(header), header_rows: 2 })
    }

    /// The row that has the headings which the user named.
    fn by_asked_ends(table: &Table<'t>) -> Option<Self> {
        let names = table.guesses.ends.as_ref().filter(|names| !names.iter().any(|name| is_number(name)))?;
        let has_both = |row: &Row| names.iter().all(|name| row.filled().any(|cell| cell.eq_ignore_ascii_case(name)));
        Some(Self::at(&table.sample, table.sample.rows.iter().take(MOST_TITLE_ROWS).position(has_both)?))
    }

    /// The first row whose headings name the two ends.
    pub fn by_headings(sample: &Sample<'t>) -> Option<Self> {
        let rows = &sample.rows;
        (0..rows.len().min(MOST_TITLE_ROWS)).find_map(|titles| {
            if let Some(top) = Self::of_two_rows(sample, titles) {
                return Some(top);
            }
            let (header, body) = (&rows[titles], &rows[titles + 1..]);
            let Ends { columns: ends, subject, .. } = named_ends(header)?;
            let headings = || ends.iter().map(|&column| header.cell(column));
            let others: Vec<Row> = body.iter().filter(|row| row.cells != header.cells).cloned().collect();
            // Nodes can be called `source`, `node1` or `u` too.
            let stem = header.cell(ends[0]).strip_suffix('1');
            let is_series =
                stem.is_some_and(|stem| others.first().is_none_or(|next| next.cell(ends[0]).starts_with(stem)));
            let is_letter = |cell: &str| cell.len() == 1 && !is_number(cell);
            let is_lettered = headings().all(is_letter) && others.iter().all(|row| is_letter(row.cell(ends[0])));
            let is_link = is_series
                || is_lettered
                || recurs(headings(), &others)
                || recurs(headings(), &rows[..titles])
                || header.filled().any(is_number);
            let follows_links = rows[..titles].iter().any(|row| {
                row.cells.len() == header.cells.len() && row.filled().count() > 1 && recurs(row.filled().take(2), body)
            });
            let heads_bandwidths = header.filled().any(|cell| bandwidth_rank(cell).is_some())
                && (subject != Subject::Vague || !header.filled().any(is_number));
            (!is_link && !follows_links || heads_bandwidths).then(|| Self::at(sample, titles))
        })
    }

    /// A comment above the links with a heading for each column, as in `# src dst delay capacity`.
    fn by_comment(table: &Table<'t>) -> Option<Self> {
        let first = table.sample.rows.first()?;
        table.above(first).lines().rev().take(MOST_TITLE_ROWS).find_map(|line| {
            let mut rows = table.rows();
            rows.rest = line.trim_start_matches(['#', '%', '/', ' ']);
            let header = Rows::first(rows).filter(|header| header.cells.len() == first.cells.len())?;
            let heads_numbers = header.filled().skip(2).any(is_heading)
                && header.filled().take(2).all(|cell| cell.len() < 3 || is_heading(cell));
            let is_header = named_ends(&header).map_or(heads_numbers, |ends| ends.subject < Subject::Unknown);
            (is_header && !header.filled().any(is_number)).then_some(Self {
                titles: 0,
                header: Some(header),
                header_rows: 0,
            })
        })
    }

    /// By how the first rows differ from the rest. `has_header` is the user's answer, if there is one.
    fn by_contrast(sample: &Sample<'t>, has_header: Option<bool>) -> Self {
        let rows = &sample.rows;
        let is_title = |index: usize| {
            let (row, rest) = (&rows[index], &rows[index + 1..]);
            let is_odd = match sample.dialect {
                Dialect::Typed(_) => {
                    !is_link_shaped(row)
                        && rest.last().is_some_and(is_link_shaped)
                        && rest.iter().all(|other| other.cells.len() != row.cells.len())
                }
                Dialect::Delimited(_) => {
                    let filled = row.filled().count();
                    let is_narrow = row.line.contains(' ')
                        && rest.len() > 1
                        && rest.iter().all(|other| other.filled().count() > filled);
                    filled == 1 && rest.iter().any(|other| other.filled().count() > 1) || is_narrow
                }
            };
            // A number alone may count the links.
            let is_count = index == 0
                && row.cells.len() == 1
                && row.cell(0).parse().is_ok_and(|count: usize| count == rest.len() && count > 1)
                && rest
                    .iter()
                    .all(|other| other.filled().count() > 1 && other.filled().take(2).all(|name| name != row.cell(0)));
            is_odd && !recurs(row.filled().take(2), rest) || is_count && has_header.is_none()
        };
        let titles = (0..rows.len().min(MOST_TITLE_ROWS)).take_while(|&index| is_title(index)).count();

        if has_header == Some(true) {
            let is_last_title_wide =
                titles > 0 && rows[titles - 1].filled().count() > 1 && !rows[titles].filled().all(is_heading);
            return Self::at(sample, titles - usize::from(is_last_title_wide));
        }
        match rows[titles..].split_first() {
            Some((first, rest)) if has_header.is_none() && stands_out(first, rest) => Self::at(sample, titles),
            _ => Self { titles, ..Self::default() },
        }
    }
}

/// The first column that is not empty: a sheet's table need not start at its left edge.
pub(super) fn first_column<'r>(rows: impl IntoIterator<Item = &'r Row<'r>>) -> usize {
    rows.into_iter().filter_map(|row| row.cells.iter().position(|cell| !cell.is_empty())).min().unwrap_or(0)
}

/// pandas and R put row numbers first, under an empty heading.
pub(super) fn has_index(header: &Row, body: &[Row]) -> bool {
    header.cell(first_column(body.iter().chain([header]))).is_empty()
        && header.filled().count() > 1
        && body.iter().all(|row| row.filled().count() > 2)
}

/// Whether a row is words that never come again, and that stand above numbers or ports, or are known as headings.
fn stands_out(first: &Row, rest: &[Row]) -> bool {
    let start = first_column(rest.iter().chain([first]));
    let is_numeric = |column: usize| {
        let mut cells = rest.iter().map(|row| row.cell(column)).filter(|cell| !cell.is_empty()).peekable();
        cells.peek().is_some() && cells.all(is_number)
    };
    let has_numbered_ends = rest.len() > 1 && is_numeric(start) && is_numeric(start + 1);
    let heads_numbers = (start + 2..first.cells.len().min(start + 50))
        .any(|column| !first.cell(column).is_empty() && is_numeric(column));
    let heads_ports = !first.line.contains(|character: char| character.is_ascii_digit())
        && (start..first.cells.len().min(start + 50))
            .any(|column| !first.cell(column).is_empty() && holds_ports(rest, column));
    let known = first.filled().take(50).filter(|cell| is_heading(cell)).count();
    let is_known = known > 1 && 2 * known >= first.filled().take(50).count() && !rest.is_empty();
    let is_all_words = first.form == Form::Columns && first.filled().count() > 1 && !first.filled().any(is_number);
    has_index(first, rest)
        || is_all_words
            && (has_numbered_ends || heads_numbers || heads_ports || is_known)
            && !recurs(first.filled().take(2), rest)
}
