//! A table's text as rows of cells.

use std::borrow::Cow;

use super::super::collect::{Collector, Direction};
use super::super::error::Cause;
use super::super::text::is_formula;
use super::typed::Typed;

/// How the cells of a row are set apart.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Dialect {
    /// By one character, with quotes as in RFC 4180.
    Delimited(u8),
    /// By spaces, or in any other way that people type a link.
    Typed(Typed),
}

/// What the cells of a typed row stand for.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Form {
    #[default]
    Columns,
    /// `a - b -> c 10`: so many names with a link between each two, and then the other columns.
    Chain(usize, Direction),
    /// `1-2 2-3 3-1`: each two cells are a link.
    Pairs(Direction),
}

#[derive(Clone, Debug, Default)]
pub(super) struct Row<'a> {
    /// The first line of the row, trimmed.
    pub line: &'a str,
    pub cells: Vec<Cow<'a, str>>,
    pub form: Form,
    /// What is between the braces in NetworkX's `a b {'weight': 3}`.
    pub dictionary: &'a str,
}

impl Row<'_> {
    /// A row can be shorter than others: its missing cells are empty.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell)
    }

    pub fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|cell| &**cell).filter(|cell| !cell.is_empty())
    }
}

#[derive(Clone)]
pub(super) struct Rows<'a> {
    pub rest: &'a str,
    pub dialect: Dialect,
    pub most_cells: usize,
}

impl<'a> Rows<'a> {
    /// Reads the next row that is neither blank nor a comment, reusing the memory of `row`.
    pub fn next(&mut self, row: &mut Row<'a>) -> Result<bool, Cause> {
        while !self.rest.is_empty() {
            let end = self.rest.bytes().position(|byte| byte == b'\n').map_or(self.rest.len(), |at| at + 1);
            let (line, after) = self.rest.split_at(end);
            row.cells.clear();
            (row.line, row.form, row.dictionary) = (line.trim_ascii(), Form::Columns, "");
            self.rest = match self.dialect {
                _ if self.is_comment(row.line) || is_rule(row.line) => after,
                Dialect::Delimited(delimiter) if let Some((cells, dictionary)) = dictionary(row.line, delimiter) => {
                    row.dictionary = dictionary;
                    split(cells, delimiter, self.most_cells, &mut row.cells).map(|_| after)?
                }
                Dialect::Delimited(delimiter) => split(self.rest, delimiter, self.most_cells, &mut row.cells)?,
                Dialect::Typed(typed) => typed.split(row, self.most_cells).map(|()| after)?,
            };
            if row.filled().next().is_some() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// In a CSV file `#rust,#wasm` is a row, and so is `#,From,To,Link speed`.
    fn is_comment(&self, line: &str) -> bool {
        let bytes = line.as_bytes();
        let is_row = |delimiter| {
            bytes.contains(&delimiter) && !bytes.contains(&b' ')
                || delimiter != b'\t' && bytes.starts_with(&[b'#', delimiter])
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

/// Takes one row off `text`, and gives what is left. Unlike the csv crate, it allows spaces around
/// quotes and notices a quote that is never closed, which is how a cut file shows.
pub(super) fn split<'a>(
    mut text: &'a str,
    delimiter: u8,
    most_cells: usize,
    cells: &mut Vec<Cow<'a, str>>,
) -> Result<&'a str, Cause> {
    let cell_end = |text: &str| text.bytes().position(|byte| byte == delimiter || byte == b'\n').unwrap_or(text.len());
    loop {
        let mut end = cell_end(text);
        let is_last = |end| text.as_bytes().get(end) != Some(&delimiter);
        let mut cell = Cow::Borrowed(text[..end].trim());
        if cell.starts_with('"') {
            let inner = &text.trim_start()[1..];
            let length = quoted_length(inner).ok_or_else(|| Cause::unclosed("a quote"))?;
            let (quoted, after) = (&inner[..length], &inner[length + 1..]);
            let tail = &after[..cell_end(after)];
            end = text.len() - after.len() + tail.len();
            cell = match tail.trim() {
                "" | ";" if quoted.contains(['"', '\n']) => {
                    super::super::collect::one_line(&quoted.replace("\"\"", "\"")).into()
                }
                "" | ";" => quoted.trim().into(),
                _ if quoted.contains('\n') => return Err(Cause::unclosed("a quote")),
                _ => text[..end].trim().into(),
            };
        } else if is_last(end) && cell.ends_with(';') && !cell.contains('&') {
            cell = text[..end].trim().trim_end_matches(';').trim_end().into();
        }
        if cell.strip_prefix('\'').is_some_and(is_formula) {
            cell = cell[1..].to_owned().into();
        }
        if cells.len() == most_cells {
            return Err(Cause::TooManyColumns(most_cells));
        }
        cells.push(cell);
        let rest = &text[text.len().min(end + 1)..];
        if is_last(end) {
            return Ok(rest);
        }
        text = rest;
    }
}

/// The length up to the first quote that is not doubled.
fn quoted_length(text: &str) -> Option<usize> {
    let mut at = 0;
    loop {
        at += text[at..].find('"')?;
        if !text[at + 1..].starts_with('"') {
            return Some(at);
        }
        at += 2;
    }
}

/// Reads the next row, and blames what follows on it.
pub(super) fn next<'a>(rows: &mut Rows<'a>, row: &mut Row<'a>, out: &mut Collector) -> Result<bool, Cause> {
    let result = rows.next(row);
    out.seek(row.line);
    result
}
