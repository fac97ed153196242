//! Candidate: Cytoscape's simple interaction format, in which a row is a node, a kind of link, and other nodes.

use hashbrown::HashSet;

use super::super::collect::{Collector, Direction};
use super::super::error::Cause;
use super::super::format::Format;
use super::super::number::is_number;
use super::super::text::is_among;
use super::judge::{Candidate, Support};
use super::row::{Form, Row};
use super::rows::{Dialect, next};
use super::source::Table;

/// The kinds in Cytoscape's manual, and words that people put between two names.
const KINDS: &str = "pp pd pr rc cr gl pm mp to and link links edge cable fiber fibre connects connected connects_to connected_to interacts interacts_with";

pub(super) fn propose<'t>(table: &'t Table<'t>) -> Option<Candidate<'t>> {
    let links: Vec<&Row> = table.sample.rows.iter().filter(|row| row.filled().count() > 1).collect();
    let kinds: HashSet<&str> = links.iter().map(|row| row.cell(1)).collect();
    let sources: HashSet<&str> = links.iter().map(|row| row.cell(0)).collect();
    let targets: HashSet<&str> = links.iter().flat_map(|row| row.filled().skip(2)).collect();
    let fits = !links.is_empty()
        && links.iter().all(|row| row.form == Form::Columns && row.filled().count() > 2)
        && kinds.iter().all(|kind| !is_number(kind) && !sources.contains(kind) && !targets.contains(kind));
    let has_few_kinds = 2 * kinds.len() <= links.len() && kinds.len() < targets.len();
    let is_spaced = matches!(table.sample.dialect, Dialect::Typed(_) | Dialect::Delimited(b'\t'));
    // A last column of numbers under names is a weight, and no node.
    let has_weights = targets.iter().any(|name| is_number(name)) && !sources.iter().any(|name| is_number(name));
    let are_known = kinds.iter().all(|kind| is_among(kind, KINDS))
        && (links.len() > 1 || links.iter().all(|row| row.cells.len() == 3));
    let support = match () {
        () if fits && table.extension == "sif" => Support::Sure,
        () if !fits || has_weights => Support::None,
        () if are_known && (is_spaced || links.iter().all(|row| row.cells.len() == 3)) => Support::Sure,
        () if is_spaced && has_few_kinds && !sources.is_disjoint(&targets) => Support::Good,
        () => Support::None,
    };
    Some(Candidate::new(Format::Sif, support, move |out| read(table, out)))
}

fn read(table: &Table, out: &mut Collector) -> Result<(), Cause> {
    out.format = "SIF";
    out.notice("Took the second word of each line for a kind of link, and left it out (--format changes this).");
    let (mut rows, mut row) = (table.rows(), Row::default());
    while next(&mut rows, &mut row, out)? {
        if row.filled().count() == 2 {
            return Err(Cause::expected("a node, a kind of link and another node", row.line));
        }
        let source = out.node(row.filled().next().unwrap_or(""))?;
        for name in row.filled().skip(2) {
            let target = out.node(name)?;
            out.link(source, target, Direction::Unstated)?;
        }
    }
    Ok(())
}
