//! Tables: edge lists, CSV and TSV, adjacency matrices and adjacency lists.
//!
//! They have no marks of their own, so a sample of rows decides the dialect, the titles and the shape.

mod brackets;
mod header;
mod headings;
mod list;
mod matrix;
mod neighbours;
mod plain;
mod rows;
mod sample;
mod typed;

use super::collect::{Collector, Direction};
use super::error::Cause;
use super::guesses::TableKind;
use super::limits::MOST_ATTRIBUTES;
use super::text::after;
use super::wording::{counted, quoted};
pub(super) use brackets::is_bracketed;
use header::Layout;
use matrix::Grid;
use rows::{Dialect, Row, Rows, next};
use sample::Sample;

pub(super) fn read(original: &str, out: &mut Collector) -> Result<(), Cause> {
    if let Some(style) = neighbours::Style::of(original) {
        return neighbours::read(original, style, out);
    }
    let text = brackets::as_lines(original, out)?;
    out.read_copy(&text);
    let most_cells = out.limits.nodes.max(MOST_ATTRIBUTES) + 2;
    // Excel obeys, and sometimes writes, a first line such as `sep=;`.
    let (rest, mut sample) = match after(&text, "sep=").and_then(|rest| rest.split_once('\n')) {
        Some((mark, rest)) if mark.trim_end_matches('\r').len() == 1 => {
            (rest, Sample::take(Rows { rest, dialect: Dialect::Delimited(mark.as_bytes()[0]), most_cells }))
        }
        _ => (&*text, Sample::guess(&text, most_cells)),
    };
    if sample.rows.is_empty() && sample.is_whole {
        return Err(Cause::malformed("the file holds only comments and empty rows"));
    }
    out.measures.expects_comma = sample.dialect == Dialect::Delimited(b';');

    header::align_with_row_numbers(&mut sample);
    let headed = Layout::by_headings(&sample);
    let grid = Grid::find(&sample).filter(|_| headed.is_none());
    let guessed = if grid.as_ref().is_some_and(|grid| grid.is_likely) { TableKind::Matrix } else { TableKind::List };
    let shape = out.guesses.shape.unwrap_or(guessed);
    if grid.as_ref().is_some_and(|grid| grid.could_be_list() || shape != guessed) {
        out.shape = Some(shape);
        if shape == TableKind::Matrix && out.guesses.shape.is_none() {
            out.notice("Read the square of numbers as an adjacency matrix, not as an edge list.");
        }
    }
    let mut rows = Rows { rest, dialect: sample.dialect, most_cells };
    if shape == TableKind::Matrix {
        let grid = grid.ok_or_else(|| Cause::malformed("this is no adjacency matrix, which is a square of numbers"))?;
        skip_titles(&mut rows, grid.titles, out)?;
        return grid.read(rows, out);
    }
    let layout = headed.unwrap_or_else(|| Layout::by_contrast(&sample));
    skip_titles(&mut rows, layout.titles, out)?;
    list::read(rows, &sample, &layout, stated_direction(&text), out)
}

fn skip_titles(rows: &mut Rows, count: usize, out: &mut Collector) -> Result<(), Cause> {
    let mut row = Row::default();
    for index in 0..count {
        next(rows, &mut row, out)?;
        if index == 0 {
            let title = if row.filled().count() == 1 {
                row.filled().next().unwrap_or("")
            } else {
                row.line.trim_end_matches([',', ';'])
            };
            out.offer_title(title);
            out.notice(&format!("Skipped {} at the top, from {}.", counted(count, "title row"), quoted(title)));
        }
    }
    Ok(())
}

/// SNAP and KONECT say in the first comment whether a list is directed.
fn stated_direction(text: &str) -> Direction {
    let is_directed = after(text, "# Directed graph").or(after(text, "% asym")).is_some();
    if is_directed { Direction::Directed } else { Direction::Unstated }
}
