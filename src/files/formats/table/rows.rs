//! A table's text as rows of cells.

use super::super::collect::Collector;
use super::super::error::Cause;
use super::delimited::split;
use super::row::{Form, Row};
use super::typed::Typed;

/// How the cells of a row are set apart.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Dialect {
    /// By one character, with quotes as in RFC 4180.
    Delimited(u8),
    /// By spaces, or in any other way that people type a link.
    Typed(Typed),
}

#[derive(Clone)]
pub(super) struct Rows<'a> {
    pub rest: &'a str,
    pub dialect: Dialect,
    most_cells: usize,
    /// Whether a row has been read. Comments are mostly above the first.
    pub has_begun: bool,
    /// How many comments below the first row have the table's delimiter, and the first of them.
    pub row_like_comments: (usize, &'a str),
}

impl<'a> Rows<'a> {
    pub fn new(text: &'a str, dialect: Dialect, most_cells: usize) -> Self {
        Self { rest: text, dialect, most_cells, has_begun: false, row_like_comments: (0, "") }
    }

    /// The next row, unless it is faulty.
    pub fn first(mut self) -> Option<Row<'a>> {
        let mut row = Row::default();
        self.next(&mut row).ok()?.then_some(row)
    }

    /// Reads the next row that is neither blank nor a comment, reusing the memory of `row`.
    pub fn next(&mut self, row: &mut Row<'a>) -> Result<bool, Cause> {
        while !self.rest.is_empty() {
            let is_series = matches!(self.dialect, Dialect::Typed(Typed { series: true, .. }))
                && !self.rest.starts_with(['#', '%']);
            let is_end = |byte: u8| byte == b'\n' || is_series && matches!(byte, b',' | b';');
            let end = self.rest.bytes().position(is_end).map_or(self.rest.len(), |at| at + 1);
            let (line, after) = self.rest.split_at(end);
            row.cells.clear();
            (row.line, row.form, row.dictionary) = (line.trim_ascii(), Form::Columns, "");
            self.rest = match self.dialect {
                _ if is_rule(row.line) || row.line == "END OF INPUT" => after,
                dialect if self.is_comment(row.line, after) => {
                    if self.has_begun
                        && matches!(dialect, Dialect::Delimited(delimiter) if row.line.as_bytes().contains(&delimiter))
                    {
                        let (count, first) = self.row_like_comments;
                        self.row_like_comments = (count + 1, if count == 0 { row.line } else { first });
                    }
                    after
                }
                Dialect::Delimited(delimiter) if let Some((cells, dictionary)) = dictionary(row.line, delimiter) => {
                    row.dictionary = dictionary;
                    split(cells, delimiter, self.most_cells, &mut row.cells).map(|_| after)?
                }
                Dialect::Delimited(delimiter) => split(self.rest, delimiter, self.most_cells, &mut row.cells)?,
                Dialect::Typed(typed) => typed.split(row, self.most_cells).map(|()| after)?,
            };
            if row.filled().next().is_some() {
                self.has_begun = true;
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// CSV has no comments, so `#rust,#wasm`, `#,From,To` and `#1 Main St,b` are rows. But people write `# note, here`.
    fn is_comment(&self, line: &str, below: &str) -> bool {
        const SEARCHED: usize = 1 << 16;
        let bytes = line.as_bytes();
        let is_row = |delimiter: u8| {
            let Some((first, _)) = line.split_once(char::from(delimiter)) else { return false };
            let comes_again =
                || below[..below.floor_char_boundary(SEARCHED)].contains(&format!("{}{first}", char::from(delimiter)));
            let is_word = first.len() > 1 && !first.trim_start_matches(['#', '%', '/']).starts_with(' ');
            !bytes.contains(&b' ')
                || delimiter != b'\t' && first == "#"
                || is_word && (self.has_begun || !below.starts_with(['#', '%', '/']) && comes_again())
        };
        matches!(bytes, [b'#' | b'%', ..] | [b'/', b'/', ..])
            && !matches!(self.dialect, Dialect::Delimited(delimiter) if is_row(delimiter))
    }
}

/// Whether a line only rules off a table, as in Markdown or what a database prints.
fn is_rule(line: &str) -> bool {
    line.bytes().all(|byte| b"-=+|: ".contains(&byte)) && (line.contains("--") || line.contains("==="))
}

/// The cells and the dictionary of NetworkX's `a,b,{'weight': 3}`.
fn dictionary(line: &str, delimiter: u8) -> Option<(&str, &str)> {
    let (cells, dictionary) = line.strip_suffix('}')?.split_once('{')?;
    Some((cells.strip_suffix(char::from(delimiter))?, dictionary))
        .filter(|_| dictionary.is_empty() || dictionary.contains(':'))
}

/// Reads the next row, and blames what follows on it.
pub(super) fn next<'a>(rows: &mut Rows<'a>, row: &mut Row<'a>, out: &mut Collector) -> Result<bool, Cause> {
    let result = rows.next(row);
    out.seek(row.line);
    result
}
