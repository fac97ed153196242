//! Where an edge table's links start, and what its columns mean.

use super::super::collect::bandwidth_rank;
use super::super::number::is_number;
use super::headings::named_ends;
use super::rows::{Dialect, Form, Row};
use super::sample::{MOST_TITLE_ROWS, Sample, is_link_shaped, recurs};

pub(super) struct Layout {
    /// How many rows come before the header, or before the first link if there is no header.
    pub titles: usize,
    pub has_header: bool,
    /// The columns of a link's two ends. They are one if it holds both, as Cytoscape's `a (pp) b` does.
    pub ends: [usize; 2],
    /// Whether the ends were found by the names in them, being neither headed as such nor the first two columns.
    pub is_by_content: bool,
}

impl Layout {
    /// The layout, if a row has headings that we know.
    pub fn by_headings(sample: &Sample) -> Option<Self> {
        let rows = &sample.rows;
        (0..rows.len().min(MOST_TITLE_ROWS)).find_map(|titles| {
            let (header, body) = (&rows[titles], &rows[titles + 1..]);
            let ends = named_ends(header)?;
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
            (!is_link && !follows_links || header.filled().any(|cell| bandwidth_rank(cell).is_some())).then_some(Self {
                titles,
                has_header: true,
                ends,
                is_by_content: false,
            })
        })
    }

    /// The layout by how the first rows differ from the rest.
    pub fn by_contrast(sample: &Sample) -> Self {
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
            is_odd && !recurs(row.filled().take(2), rest)
        };
        let titles = (0..rows.len().min(MOST_TITLE_ROWS)).take_while(|&index| is_title(index)).count();
        let Some((first, rest)) = rows[titles..].split_first() else {
            return Self { titles, has_header: false, ends: [0, 1], is_by_content: false };
        };
        // A sheet's table need not start in its first column.
        let start = rows[titles..]
            .iter()
            .filter_map(|row| row.cells.iter().position(|cell| !cell.is_empty()))
            .min()
            .unwrap_or(0);
        let is_numeric = |column: usize| {
            let mut cells = rest.iter().map(|row| row.cell(column)).filter(|cell| !cell.is_empty()).peekable();
            cells.peek().is_some() && cells.all(is_number)
        };
        // pandas and R put row numbers first, under an empty heading.
        let has_index = first.cell(start).is_empty()
            && first.filled().count() > 1
            && rest.iter().all(|row| row.filled().count() > 2);
        let has_numbered_ends = rest.len() > 1 && is_numeric(start) && is_numeric(start + 1);
        let heads_numbers = (start + 2..first.cells.len().min(start + 50))
            .any(|column| !first.cell(column).is_empty() && is_numeric(column));
        let is_all_words = first.form == Form::Columns && first.filled().count() > 1 && !first.filled().any(is_number);
        let has_header =
            has_index || is_all_words && (has_numbered_ends || heads_numbers) && !recurs(first.filled().take(2), rest);
        let start = start + usize::from(has_index);
        let is_delimited = matches!(sample.dialect, Dialect::Delimited(_));
        let body = &rows[titles + usize::from(has_header)..];
        let ends = is_delimited.then(|| ends_by_content(body, start)).flatten();
        Self { titles, has_header, ends: ends.unwrap_or([start, start + 1]), is_by_content: ends.is_some() }
    }
}

/// Two columns that share names, where the first two do not: an id, a port or a kind of link can come before an end.
fn ends_by_content(body: &[Row], start: usize) -> Option<[usize; 2]> {
    const MOST_COLUMNS: usize = 8;
    let names = |column: usize| body.iter().map(move |row| row.cell(column));
    let share_names = |[a, b]: [usize; 2]| names(a).any(|name| !name.is_empty() && names(b).any(|other| other == name));
    let holds_names = |column| names(column).all(|name| !name.is_empty() && !is_number(name));
    let columns = (start..start + MOST_COLUMNS).filter(|&column| holds_names(column));
    let mut pairs = columns.clone().flat_map(|b| columns.clone().take_while(move |&a| a < b).map(move |a| [a, b]));
    if share_names([start, start + 1]) {
        return None;
    }
    pairs.find(|&[a, b]| share_names([a, b]) && names(a).zip(names(b)).all(|(a, b)| a != b))
}

/// R and pandas print row numbers under no heading at all. This gives them an empty one.
pub(super) fn align_with_row_numbers(sample: &mut Sample) {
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
