//! A table as each candidate reading sees it.

use super::super::collect::Collector;
use super::super::error::Cause;
use super::super::format::Format;
use super::super::guesses::{Guesses, TableKind};
use super::super::limits::{Limits, MOST_ATTRIBUTES};
use super::super::preview::Preview;
use super::super::text::after;
use super::super::wording::{counted, quoted};
use super::row::Row;
use super::rows::{Dialect, Rows, next};
use super::sample::Sample;

pub(super) struct Table<'t> {
    pub text: &'t str,
    pub sample: Sample<'t>,
    pub guesses: &'t Guesses,
    pub extension: &'t str,
    pub limits: Limits,
    /// The reading that the user's answers call for.
    pub asked: Option<Format>,
    most_cells: usize,
}

impl<'t> Table<'t> {
    /// `delimiter` is what parts the cells, if that is known.
    pub fn new(text: &'t str, delimiter: Option<u8>, out: &Collector<'t>) -> Self {
        let (guesses, most_cells) = (out.guesses, out.limits.nodes.max(MOST_ATTRIBUTES) + 2);
        // Excel obeys, and sometimes writes, a first line such as `sep=;`.
        let stated = after(text, "sep=").and_then(|rest| rest.split_once('\n'));
        let (text, delimiter) = match stated.map(|(mark, rest)| (mark.trim_end_matches('\r').as_bytes(), rest)) {
            Some((&[mark], rest)) => (rest, Some(mark)),
            _ => (text, delimiter),
        };
        let take = |delimiter| Sample::take(Rows::new(text, Dialect::Delimited(delimiter), most_cells));
        let sample = match (delimiter, guesses.format) {
            (Some(delimiter), _) => take(delimiter),
            (None, Some(Format::Tsv)) => take(b'\t'),
            (None, format) => match Sample::guess(text, most_cells) {
                sample if format == Some(Format::Csv) && !matches!(sample.dialect, Dialect::Delimited(b',' | b';')) => {
                    take(b',')
                }
                sample => sample,
            },
        };
        let asked = match (guesses.format, guesses.shape) {
            (Some(Format::Csv | Format::Tsv), _) => Some(Format::EdgeList),
            (Some(format), _) if Format::of_tables().any(|own| own == format) => Some(format),
            (_, Some(TableKind::Matrix)) => Some(Format::Matrix),
            (_, shape) => (shape.is_some() || guesses.ends.is_some()).then_some(Format::EdgeList),
        };
        Self { text, sample, guesses, extension: out.extension, limits: out.limits, asked, most_cells }
    }

    /// All the rows, from the top.
    pub fn rows(&self) -> Rows<'t> {
        Rows::new(self.text, self.sample.dialect, self.most_cells)
    }

    /// The text above one of the rows.
    pub fn above(&self, row: &Row) -> &'t str {
        let offset = row.line.as_ptr().addr().wrapping_sub(self.text.as_ptr().addr());
        self.text.get(..offset).unwrap_or("").trim_end_matches([' ', '\t'])
    }

    /// The rows below the first `count`, which a notice says were skipped.
    pub fn rows_below_titles(&self, count: usize, out: &mut Collector) -> Result<Rows<'t>, Cause> {
        let (mut rows, mut row) = (self.rows(), Row::default());
        for index in 0..count {
            next(&mut rows, &mut row, out)?;
            if index == 0 {
                let title = match row.filled().count() {
                    1 => row.filled().next().unwrap_or(""),
                    _ => row.line.trim_end_matches([',', ';']),
                };
                out.offer_title(title);
                out.notice(&format!("Skipped {} at the top, from {}.", counted(count, "title row"), quoted(title)));
            }
        }
        Ok(rows)
    }

    /// The first rows, of which `above` hold no links.
    pub fn preview(&self, format: Format, above: usize) -> Box<Preview> {
        const ROWS: usize = 6;
        const COLUMNS: usize = 60;
        const CHARACTERS: usize = 60;
        let cells =
            |row: &Row| row.cells.iter().take(COLUMNS).map(|cell| cell.chars().take(CHARACTERS).collect()).collect();
        let rows: Vec<Vec<String>> = self.sample.rows.iter().take(above + ROWS).map(cells).collect();
        let width = rows.iter().map(Vec::len).max().unwrap_or(0);
        Box::new(Preview {
            format,
            has_more: self.sample.rows.len() > rows.len(),
            rows,
            above,
            has_header: false,
            columns: (1..=width).map(|number| format!("column {number}")).collect(),
            ends: None,
            ports: [None; 2],
        })
    }
}
