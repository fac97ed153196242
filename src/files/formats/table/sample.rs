//! The first rows of a table, from which its dialect and layout are guessed.

use hashbrown::HashSet;

use super::super::headings::{Ends, Headings, Subject, is_heading};
use super::super::number::{is_infinite, is_number};
use super::super::ports::is_port;
use super::super::text::{is_among, lines};
use super::row::{Form, Row};
use super::rows::{Dialect, Rows};
use super::typed::{Typed, is_packed_matrix};
use super::weighted_link;

pub(super) const MOST_ROWS: usize = 100;
/// Long rows end the sample early, once there are enough to find a header among.
const MOST_BYTES: usize = 1 << 16;
pub(super) const MOST_TITLE_ROWS: usize = 12;

pub(super) struct Sample<'a> {
    pub dialect: Dialect,
    pub rows: Vec<Row<'a>>,
    /// Whether these are all the rows there are.
    pub is_whole: bool,
}

impl<'a> Sample<'a> {
    /// A faulty row ends the sample. It is reported when the table is read.
    pub fn take(rows: Rows<'a>) -> Self {
        let mut sample = Self::first_rows(rows);
        align_with_row_numbers(&mut sample);
        sample
    }

    fn first_rows(mut rows: Rows<'a>) -> Self {
        let mut sample = Self { dialect: rows.dialect, rows: Vec::new(), is_whole: false };
        let length = rows.rest.len();
        while sample.rows.len() < MOST_ROWS
            && (length - rows.rest.len() < MOST_BYTES || sample.rows.len() < MOST_TITLE_ROWS)
        {
            let mut row = Row::default();
            match rows.next(&mut row) {
                Ok(true) => sample.rows.push(row),
                result => return Self { is_whole: result.is_ok(), ..sample },
            }
        }
        sample
    }

    /// The sample in the dialect that fits the text best.
    pub fn guess(text: &'a str, most_cells: usize) -> Self {
        let take = |dialect| Self::take(Rows::new(text, dialect, most_cells));
        let typed = Typed::of(lines(text, "#%").take(MOST_ROWS));
        let is_tuple = |line: &str| {
            line.starts_with('(') && line.trim_end_matches([',', ';']).ends_with(')') && line.matches('(').count() == 1
        };
        let is_whole_link = |line| is_tuple(line) || weighted_link::split(line).is_some();
        if lines(text, "#%").take(MOST_ROWS).map(is_whole_link).min() == Some(true) {
            return take(Dialect::Typed(typed));
        } else if is_packed_matrix(lines(text, "#%")) {
            return take(Dialect::Typed(Typed { packed: true, ..typed }));
        }
        let spaced = take(Dialect::Typed(Typed { commas: false, ..typed }));
        let fitting =
            b"\t;|,".iter().map(|&delimiter| take(Dialect::Delimited(delimiter))).filter(|sample| sample.fits(&spaced));
        let delimited = fitting.min_by_key(|sample| !sample.has_header());
        let has_marks = spaced.rows.iter().any(|row| {
            row.line.contains([',', ';']) && (row.line.contains(['-', '–', '—', '→', '↔']) || spaced.rows.len() == 1)
        });
        let series = has_marks.then(|| take(Dialect::Typed(Typed { commas: false, series: true, ..typed })));
        if let Some(series) = series
            && series.rows.len() > spaced.rows.len()
            && series.is_series(delimited.as_ref(), spaced.rows.len())
        {
            return series;
        }
        match delimited {
            Some(delimited) if !spaced.is_better_than(&delimited) => delimited,
            None if let Some(aligned) = Some(take(Dialect::Typed(Typed { aligned: true, ..typed })))
                .filter(|aligned| aligned.is_aligned(&spaced)) =>
            {
                aligned
            }
            None if typed.commas => take(Dialect::Typed(typed)),
            _ => spaced,
        }
    }

    /// Whether the delimiter parts nearly every row that follows the titles.
    fn fits(&self, spaced: &Self) -> bool {
        // A separator that follows a comma, or a quoted cell and a comma, is not the one that matters.
        let is_parted = |row: &&Row| {
            (row.cells.len() > 1 && !row.cells[0].ends_with([',', ';']) || row.filled().count() > 2)
                && !row.cells[0].contains("\",")
        };
        let titles = self.rows.iter().take_while(|row| !is_parted(row)).count();
        let body = &self.rows[titles..];
        let is_typed_link = |row: &Row| {
            let mut twins = spaced.rows.iter().filter(|other| other.line.as_ptr() == row.line.as_ptr());
            twins.any(|twin| is_link_shaped(twin) && twin.cells.len() > 1 && recurs(twin.filled().take(2), body))
        };
        let misfits = body.iter().filter(|row| !is_parted(row)).count();
        // Nodes with no link, among names that only tabs can part.
        let are_lone_nodes = self.dialect == Dialect::Delimited(b'\t')
            && 2 * misfits < body.len()
            && body.iter().any(|row| is_parted(&row) && row.cell(0).contains(' '))
            && !body.iter().any(|row| !is_parted(&row) && is_typed_link(row));
        body.iter().any(|row| row.filled().count() > 1)
            && (self.has_header()
                || titles <= body.len()
                    && (misfits * 10 <= body.len() || are_lone_nodes)
                    && !self.rows[..titles].iter().any(is_typed_link))
    }

    /// Whether spaces part the rows better than a delimiter that is in all of them too. Read rightly,
    /// some name is at the start of one link and at the end of another.
    fn is_better_than(&self, delimited: &Self) -> bool {
        let is_regular =
            self.rows.iter().skip(1).all(is_link_shaped) && self.rows.iter().any(|row| row.cells.len() > 1);
        let has_decimal_commas = delimited.dialect == Dialect::Delimited(b',')
            && self
                .rows
                .iter()
                .all(|row| row.cells.len() > 2 && !row.cell(0).contains(',') && !row.cell(1).contains(','))
            && self.rows.last().is_some_and(is_link_shaped);
        let has_dictionaries =
            self.rows.iter().all(|row| row.line.ends_with('}') && row.cells.len() == 2 && !row.cell(1).ends_with('}'));
        let has_pairs = self.rows.first().is_some_and(|row| matches!(row.form, Form::Pairs(_)))
            && delimited.dialect == Dialect::Delimited(b',')
            && !delimited.has_shared_ends();
        let has_spaces = self.rows.iter().any(|row| row.line.contains([' ', '\t']));
        is_regular
            && (has_decimal_commas
                || has_dictionaries && delimited.dialect != Dialect::Delimited(b'\t')
                || has_pairs
                || has_spaces && self.has_shared_ends() && !delimited.has_shared_ends() && !delimited.has_header())
    }

    /// Whether the rows are links such as `a -- b`, with several on a line. Names can have hyphens too.
    fn is_series(&self, delimited: Option<&Self>, lines: usize) -> bool {
        let has_plain_connector = |row: &Row| row.line.contains(['>', '→', '↔']) || row.line.contains("--");
        // `1 2; 2 3; 3 1`
        let are_bare_pairs = lines == 1
            && self.rows.len() > 2
            && self.has_shared_ends()
            && self.rows.iter().all(|row| row.cells.len() > 1 && is_link_shaped(row));
        are_bare_pairs
            || self.rows.iter().all(|row| row.form != Form::Columns)
                && (self.rows.iter().all(has_plain_connector)
                    || (lines == 1 || self.has_shared_ends())
                        && self.rows.len() > 2
                        && !delimited.is_some_and(Self::has_shared_ends))
    }

    /// Whether runs of spaces part a header and its rows alike, where single spaces do not.
    fn is_aligned(&self, spaced: &Self) -> bool {
        let is_even = |rows: &[Row]| rows.iter().all(|row| row.cells.len() == rows[0].cells.len());
        let header = self.rows.iter().take(MOST_TITLE_ROWS).position(|row| named_ends(row).is_some());
        header.is_some_and(|at| {
            self.rows.len() > at + 1 && is_even(&self.rows[at..]) && !spaced.rows.get(at..).is_some_and(is_even)
        })
    }

    fn has_header(&self) -> bool {
        self.rows.iter().take(MOST_TITLE_ROWS).any(|row| named_ends(row).is_some())
    }

    fn has_shared_ends(&self) -> bool {
        let starts: HashSet<&str> = self.rows.iter().map(|row| row.cell(0)).collect();
        self.rows.iter().any(|row| !row.cell(1).is_empty() && starts.contains(row.cell(1)))
    }
}

/// Whether a typed row is a name, or two names and perhaps a number. After numbered ends anything may follow.
pub(super) fn is_link_shaped(row: &Row) -> bool {
    let is_absent =
        |cell: &str| ["", "-", "na", "n/a", "nan", "null", "none"].iter().any(|word| word.eq_ignore_ascii_case(cell));
    row.cells.len() <= 2
        || row.form != Form::Columns
        || is_number(row.cell(2))
        || is_absent(row.cell(2))
        || is_infinite(row.cell(2))
        || is_number(row.cell(0)) && is_number(row.cell(1))
}

/// Whether most cells of a column are the names of ports.
pub(super) fn holds_ports(body: &[Row], column: usize) -> bool {
    !body.is_empty() && body.iter().filter(|row| is_port(row.cell(column))).count() * 5 >= body.len() * 4
}

/// Whether any of these cells comes again in the rows, as a node's name would and a heading would not.
pub(super) fn recurs<'a>(mut cells: impl Iterator<Item = &'a str>, rows: &[Row]) -> bool {
    cells.any(|cell| rows.iter().any(|row| row.filled().take(8).any(|other| other == cell)))
}

/// The columns whose headings name a link's two ends, if this row is a header.
pub(super) fn named_ends(row: &Row) -> Option<Ends> {
    let is_sentence =
        row.form != Form::Columns || row.line.contains(" from ") && !row.line.contains([',', ';', '\t', '|']);
    if is_sentence || row.filled().all(is_number) {
        return None;
    }
    let place = |heading: &str| row.cells.iter().position(|cell| cell.eq_ignore_ascii_case(heading));
    // Cytoscape has both ends in one column: `a (interacts with) b`.
    let cytoscape = || {
        let column = place("interaction").and(place("name").or(place("shared name")))?;
        Some(Ends { columns: [column; 2], subject: Subject::Name, are_neighbours: false })
    };
    let ends = Headings::new(row.cells.iter().map(|cell| &**cell)).ends().or_else(cytoscape)?;
    // `a,b` is a link, and `link,a,b` a header.
    let first = row.cell(ends.columns[0]);
    (first.matches(char::is_alphanumeric).count() > 1
        || first.eq_ignore_ascii_case("u")
        || row.filled().any(is_heading))
    .then_some(ends)
}

/// R and pandas print row numbers under no heading at all. This gives them an empty one.
fn align_with_row_numbers(sample: &mut Sample) {
    let Some((header, body)) = sample.rows.split_first_mut() else { return };
    let numbers: Option<Vec<u64>> = body.iter().map(|row| row.cell(0).parse().ok()).collect();
    if numbers.is_some_and(|numbers| matches!(numbers[..], [0 | 1, _, ..]) && numbers.is_sorted_by(|a, b| a < b))
        && body.iter().all(|row| row.cells.len() == header.cells.len() + 1 && row.filled().count() == row.cells.len())
        && named_ends(header).is_some()
        && (header.cells.len() > 2 || !body.iter().all(|row| is_number(row.cell(2))))
    {
        header.cells.insert(0, "".into());
    }
}

/// Whether a word that is alone on its line heads a section, as `Edges:` and `[links]` do.
pub(super) fn is_section(word: &str) -> bool {
    is_among(word.trim_matches([':', '[', ']']), "nodes vertices links edges")
}
