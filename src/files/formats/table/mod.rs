//! Tables: text with no marks of a format, such as edge lists, CSV, adjacency matrices and adjacency lists.
//!
//! `sample` finds what parts the cells. Each of [`CANDIDATES`] then says whether it can account for the table, and
//! what speaks for and against that. `judge` picks one, or refuses the table.

mod brackets;
mod counted;
mod delimited;
mod edge_table;
mod entries;
mod header;
mod judge;
mod layout;
mod letters;
mod list;
mod matrix;
mod metis;
mod neighbour_lists;
mod neighbour_signs;
mod neighbours;
mod plain;
mod row;
mod rows;
mod sample;
mod sif;
mod signs;
mod source;
mod trimmings;
mod typed;
mod weighted_link;

use super::collect::Collector;
use super::error::Cause;
use super::format::Format;
use super::guesses::TableKind;
use judge::Candidate;
use rows::Dialect;
use source::Table;

type Proposer = for<'t> fn(&'t Table<'t>) -> Option<Candidate<'t>>;

/// Of two readings that are equally good, the one that comes first here is taken.
const CANDIDATES: [Proposer; 8] = [
    matrix::propose,
    edge_table::propose,
    neighbours::propose,
    neighbours::propose_weighted,
    metis::propose,
    counted::propose,
    sif::propose,
    letters::propose,
];

pub(super) fn read(text: &str, out: &mut Collector) -> Result<(), Cause> {
    let text = trimmings::remove(text);
    out.read_copy(&text);
    read_best(&Table::new(&text, None, out), &CANDIDATES, out)
}

/// Reads a workbook's sheet, written out with commas.
pub(super) fn read_sheet(text: &str, out: &mut Collector) -> Result<(), Cause> {
    read_best(&Table::new(text, Some(b','), out), &CANDIDATES, out)
}

/// Reads a JSON array of rows, which is a slice of the text: a matrix, or a list of links.
pub(super) fn read_array(array: &str, out: &mut Collector) -> Result<(), Cause> {
    let text = brackets::as_lines(array);
    out.seek(array);
    out.read_copy(&text);
    read_best(&Table::new(&text, None, out), &CANDIDATES[..2], out)
}

fn read_best<'t>(table: &'t Table<'t>, proposers: &[Proposer], out: &mut Collector) -> Result<(), Cause> {
    if table.sample.rows.is_empty() && table.sample.is_whole {
        return Err(Cause::malformed("the file holds only comments and empty rows"));
    }
    if let Some(row) = table.sample.rows.iter().find(|row| row.line.contains('\0')) {
        out.seek(row.line);
        return Err(Cause::Foreign("binary data".to_owned()));
    }
    out.measures.expects_comma = table.sample.dialect == Dialect::Delimited(b';');
    // Should the table be refused, this is what the user starts from to say how it is meant.
    out.preview = Some(edge_table::preview(table));
    let candidates = proposers.iter().filter_map(|propose| propose(table)).collect();
    let winner = judge::choose(candidates, table.asked, out)?;
    if winner.format != Format::EdgeList {
        out.preview = Some(table.preview(winner.format, 0));
    }
    if matches!(winner.format, Format::Matrix | Format::EdgeList) && matrix::could_be_either(table) {
        out.shape = Some(if winner.format == Format::Matrix { TableKind::Matrix } else { TableKind::List });
    }
    (winner.read)(out)
}
