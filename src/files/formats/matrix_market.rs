//! Matrix Market (NIST), coordinate and array: a square matrix as an adjacency matrix.

use std::borrow::Cow;

use super::collect::{Collector, Direction};
use super::error::Cause;
use super::number::number;
use super::text::{after, lines};
use super::wording::grouped;
use crate::math::network::NodeId;

/// Some collections leave out the banner. Then the name of the file and a square size must tell.
pub(super) fn is_matrix_market(start: &str, extension: &str) -> bool {
    let size = || lines(start, "%").next().unwrap_or("").split_whitespace().take(4).collect::<Vec<_>>();
    banner(start).is_some()
        || extension == "mtx" && matches!(size()[..], [rows, columns, _] if rows == columns && rows != "0")
}

fn banner(text: &str) -> Option<&str> {
    after(text.trim_start().strip_prefix('%')?.trim_start_matches(['%', ' ']), "MatrixMarket")?.lines().next()
}

pub(super) fn read(text: &str, out: &mut Collector) -> Result<(), Cause> {
    out.format = "Matrix Market";
    let banner = banner(text).unwrap_or("").to_ascii_lowercase();
    let is_general = !banner.contains("symmetric") && !banner.contains("hermitian");
    // A symmetric matrix should hold one triangle, but some hold both.
    let direction = if is_general { Direction::Entry } else { Direction::Reported };

    // Network Repository has files whose size line is the last comment.
    let comments = lines(text, "").take_while(|line| line.starts_with('%'));
    let is_size = |line: &&str| matches!(line.split_whitespace().take(4).collect::<Vec<_>>()[..], [rows, columns, entries] if rows == columns && number(entries).is_some());
    let commented = comments.last().map(|line| line.trim_start_matches('%')).filter(is_size);
    let mut lines = commented
        .filter(|_| !lines(text, "%").next().is_some_and(|line| is_size(&line)))
        .into_iter()
        .chain(lines(text, "%"));
    out.at = text.len();
    let size_line = lines.next().ok_or_else(|| Cause::cut_short("the matrix's size"))?;
    out.seek(size_line);
    let size: Option<Vec<u64>> = size_line.split_whitespace().take(4).map(|word| word.parse().ok()).collect();
    let (rows, columns, entries) = match (size.as_deref(), banner.contains("array")) {
        (Some(&[rows, columns, entries]), false) => (rows, columns, Some(entries)),
        (Some(&[rows, columns]), true) => (rows, columns, None),
        _ => return Err(Cause::expected("the numbers of rows, columns and (in coordinate form) entries", size_line)),
    };
    if rows != columns {
        return Err(Cause::Malformed(format!("an adjacency matrix is square, but this one is {rows} by {columns}")));
    }
    out.numbered_nodes(1, rows)?;
    let count = rows as usize;

    let mut next_line = |out: &mut Collector| {
        out.at = text.len();
        lines
            .next()
            .inspect(|line| out.seek(line))
            .ok_or_else(|| Cause::cut_short("the last of the entries that it announces"))
    };
    if let Some(entries) = entries {
        out.expect_links(entries.saturating_sub(rows), direction)?;
        for _ in 0..entries {
            let line = next_line(out)?;
            let mut words = line.split_whitespace();
            let mut index = || {
                let index = words.next().and_then(|word| word.parse().ok()).filter(|index| (1..=count).contains(index));
                index
                    .map(|index| NodeId::new(index - 1))
                    .ok_or_else(|| Cause::expected(&format!("a row and a column from 1 to {}", grouped(count)), line))
            };
            out.link(index()?, index()?, direction)?;
            words.next().inspect(|value| out.link_attribute("value", &with_plain_exponent(value)));
        }
    } else {
        // An array goes down one column after another; a symmetric one holds only its lower triangle.
        let first_row = |column| if is_general { 0 } else { column + usize::from(banner.contains("skew")) };
        for (row, column) in (0..count).flat_map(|column| (first_row(column)..count).map(move |row| (row, column))) {
            let value = &*with_plain_exponent(next_line(out)?.split_whitespace().next().unwrap_or(""));
            if number(value).ok_or_else(|| Cause::expected("a number", value))? != 0.0 {
                out.link(NodeId::new(row), NodeId::new(column), direction)?;
                out.link_attribute("value", value);
            }
        }
    }
    next_line(out).map_or(Ok(()), |_| Err(Cause::malformed("there are more entries than the size line announces")))
}

/// Fortran writes `1.0D+01`.
fn with_plain_exponent(value: &str) -> Cow<'_, str> {
    if value.contains(['D', 'd']) { value.replace(['D', 'd'], "e").into() } else { value.into() }
}
