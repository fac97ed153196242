//! Candidate: an adjacency matrix, with or without names along its top and side.

use hashbrown::HashSet;

use super::super::collect::{Collector, Direction};
use super::super::error::Cause;
use super::super::format::Format;
use super::super::number::{is_number, number};
use super::super::text::is_among;
use super::super::wording::{counted, quoted};
use super::header::Top;
use super::judge::{Candidate, Support};
use super::row::{Form, Row};
use super::rows::{Dialect, Rows, next};
use super::sample::{MOST_TITLE_ROWS, Sample, recurs};
use super::source::Table;
use crate::math::network::NodeId;

/// One way to see the sample as a matrix, and how well that fits.
struct Grid {
    titles: usize,
    size: usize,
    has_header: bool,
    has_labels: bool,
    /// Whether the names down the side are those along the top.
    labels_match: bool,
    is_square: bool,
    /// How many entries are no numbers.
    faults: usize,
    /// Whether it has the marks of a matrix: a zero diagonal, symmetry, or only zeros and ones.
    is_likely: bool,
    /// A number that stands for no link, such as 9999.
    no_link: Option<f64>,
    /// Whether ticks stand for the links, since no number does.
    is_ticked: bool,
    /// Whether each column has two ones and there is no symmetry, as in an incidence matrix.
    may_be_incidence: bool,
}

pub(super) fn propose<'t>(table: &'t Table<'t>) -> Option<Candidate<'t>> {
    let grid = Grid::find(table)?;
    let (titles, rest) = table.sample.rows.split_at(grid.titles);
    let body = &rest[usize::from(grid.has_header)..];
    let is_whole_row = |(index, row): (usize, &Row)| {
        row.cells.len() >= grid.size + usize::from(grid.has_labels)
            || grid.labels_match && (index + 1..=index + 2).contains(&row.cells.len())
    };
    let has_nodes_in_titles = titles
        .iter()
        .any(|row| row.filled().count() > 1 && !is_number(row.cell(1)) && recurs(row.filled().skip(1), rest));
    let support = match () {
        () if !grid.is_likely => Support::None,
        // It is a matrix with a slip, to be refused at that slip, unless another reading is better.
        () if has_nodes_in_titles || !body.iter().enumerate().all(is_whole_row) => Support::Fair,
        () => Support::Sure,
    };
    Some(Candidate::new(Format::Matrix, support, move |out| {
        if grid.may_be_incidence && !grid.labels_match && table.asked.is_none() {
            return Err(Cause::malformed(
                "each column has two ones, as in an incidence matrix, which is not read (--format matrix takes it for an adjacency matrix)",
            ));
        }
        if grid.could_be_list() && table.asked.is_none() {
            out.notice(
                "Read the square of numbers as an adjacency matrix, not as an edge list (--shape list changes this).",
            );
        }
        let mut preview = table.preview(Format::Matrix, grid.titles + usize::from(grid.has_header));
        preview.has_header = grid.has_header;
        out.preview = Some(preview);
        grid.read(table.rows_below_titles(grid.titles, out)?, out)
    }))
}

/// Whether the table would do both as a matrix and as a list of links.
pub(super) fn could_be_either(table: &Table) -> bool {
    Grid::find(table).is_some_and(|grid| {
        grid.could_be_list()
            || grid.is_likely != (table.asked.unwrap_or(Format::Matrix) == Format::Matrix) && table.asked.is_some()
    })
}

/// The number that stands for no link in a matrix of costs: −1, or one such as 9999 that is far above the rest.
fn no_link(values: &[Vec<Option<f64>>]) -> Option<f64> {
    let entries = || {
        let rows = values.iter().enumerate();
        rows.flat_map(|(row, values)| {
            values.iter().enumerate().filter(move |(column, _)| *column != row).filter_map(|(_, value)| *value)
        })
    };
    let has_zeros = entries().any(|value| value == 0.0);
    if !has_zeros && entries().any(|value| value == -1.0) && entries().all(|value| value == -1.0 || value > 0.0) {
        return Some(-1.0);
    }
    let grouped_nines = entries().find(|value| !has_zeros && [9.999, 99.999, 999.999].contains(value));
    let top = grouped_nines.or_else(|| entries().reduce(f64::max))?;
    let next = entries().filter(|&value| value != top).reduce(f64::max).filter(|&next| next > 0.0)?;
    // `9,999` and `9.999` have been read as decimals, and only the whole file can tell whether they are.
    let digits = top.to_string().replace("9.999", "9999");
    let is_nines = digits.len() > 1 && digits.bytes().all(|digit| digit == b'9');
    // The largest integers, and contests' stand-ins for them.
    let is_largest_integer =
        [i16::MAX.into(), u16::MAX.into(), i32::MAX.into(), u32::MAX.into(), i64::MAX, 0x3f3f_3f3f, 1_000_000_007]
            .iter()
            .any(|&large| large as f64 == top);
    // With zeros for no link, a round number is a fast link.
    let is_round = !has_zeros && digits.len() > 3 && digits.trim_end_matches('0') == "1" && top > 10.0 * next;
    (is_nines && (digits.len() > 2 || !has_zeros && top > 2.0 * next) || is_largest_integer || is_round).then_some(top)
}

/// A tick's value. Among weights, `x` is as likely to mean no link, so it is not read.
fn tick(cell: &str, is_ticked: bool) -> Option<f64> {
    (is_ticked && is_among(cell, "x × ✓ ✔ yes")).then_some(1.0)
}

/// An entry's value. Blanks, dashes and infinities mean no link.
fn entry(cell: &str) -> Option<f64> {
    let is = |words: &[&str]| words.iter().any(|word| word.eq_ignore_ascii_case(cell));
    number(cell)
        .or_else(|| {
            is(&["", "-", "–", ".", "inf", "infinity", "∞", "none", "null", "nan", "na", "false", "no"]).then_some(0.0)
        })
        .or_else(|| is(&["true"]).then_some(1.0))
}

impl Grid {
    /// A likely grid if there is one, else any square one.
    fn find(table: &Table) -> Option<Self> {
        let sample = &table.sample;
        if Top::by_headings(sample).is_some() {
            return None;
        }
        let is_size = |row: &Row| row.cell(0).parse() == Ok(sample.rows.len() - 1) && sample.rows.len() > 3;
        // A row can be a title if it holds words, or a lone number such as the size.
        let may_be_title = |row: &&Row| match row.filled().count() {
            1 => true,
            2 => !row.filled().all(is_number) || is_size(row),
            _ => !row.filled().skip(2).all(|cell| entry(cell).is_some()),
        };
        let most_titles = sample.rows.iter().take(MOST_TITLE_ROWS).take_while(may_be_title).count();
        let ways = [(true, true), (true, false), (false, true), (false, false)];
        let mut grids: Vec<Self> = (0..=most_titles)
            .flat_map(|titles| {
                ways.into_iter().filter_map(move |(header, labels)| Self::fit(sample, titles, header, labels))
            })
            .filter(|grid| table.guesses.header.is_none_or(|has_header| has_header == grid.has_header))
            .filter(|grid| grid.is_likely || grid.is_square)
            .collect();
        grids.sort_by_key(|grid| (!grid.is_likely, !grid.is_square, grid.faults));
        grids.into_iter().next()
    }

    /// Whether the same rows would do as an edge list.
    fn could_be_list(&self) -> bool {
        self.is_square && !self.has_labels && self.size <= 5
    }

    fn fit(sample: &Sample, titles: usize, has_header: bool, has_labels: bool) -> Option<Self> {
        let rows = sample.rows.get(titles..)?;
        let (header, body) = rows.split_at_checked(usize::from(has_header))?;
        let side = usize::from(has_labels);
        // A delimiter at the end of every row adds no column.
        let extent = |row: &Row| row.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
        let width = if has_header && has_labels && sample.dialect != Dialect::Delimited(b'\t') {
            rows.iter().map(extent).max()?
        } else {
            body.first()?.cells.len().min(rows.iter().map(extent).max()?)
        };
        let size = width.checked_sub(side).filter(|&size| size >= 2)?;
        let cells = || body.iter().flat_map(|row| row.cells.iter().skip(side).take(size));
        let is_ticked = has_header && has_labels && cells().all(|cell| number(cell).is_none_or(|value| value == 0.0));
        let values: Vec<Vec<Option<f64>>> = body
            .iter()
            .map(|row| {
                row.cells
                    .iter()
                    .skip(side)
                    .take(size)
                    .map(|cell| entry(cell).or_else(|| tick(cell, is_ticked)))
                    .collect()
            })
            .collect();
        let faults = values.iter().flatten().filter(|value| value.is_none()).count();
        if body.is_empty() || body.iter().any(|row| row.form != Form::Columns) {
            return None;
        }

        let mut labels_match = false;
        if let [header] = header {
            let corner = extent(header).checked_sub(size).filter(|&corner| corner <= side)?;
            let names: HashSet<&str> = header.cells[corner..corner + size].iter().map(|cell| &**cell).collect();
            let labels: HashSet<&str> = body.iter().map(|row| row.cell(0)).collect();
            // In `a b 1`, `b c 2` the second row's first name is in the first row too.
            let has_words_only = !header.filled().any(is_number) && body.len() > 1 && (corner == 1 || size > 2);
            let is_set_apart = header.cell(0).is_empty()
                || has_words_only
                || size > 2 && body.len() > 2 && entry(header.cell(0)).is_none() == (corner == 1);
            labels_match = has_labels && is_set_apart && labels.len() == body.len() && labels.is_subset(&names);
            let is_counting =
                (0..size).all(|column| header.cell(corner + column) == column.to_string()) && body.len() == size;
            if !labels_match
                && !is_counting
                && header.filled().all(|cell| entry(cell).is_some())
                && !header.cell(0).is_empty()
            {
                return None;
            }
        } else if has_labels && body.iter().all(|row| is_number(row.cell(0))) {
            return None;
        }

        // One slip leaves a matrix a matrix, to be refused at that slip.
        if faults > usize::from(body.len() > 2 && (size > 3 || labels_match && size > 2)) {
            return None;
        }
        let no_link = no_link(&values);
        let value = |row: usize, column: usize| {
            values[row].get(column).copied().flatten().filter(|&value| Some(value) != no_link).unwrap_or(0.0)
        };
        let seen = body.len().min(size);
        let has_zero_diagonal = (0..seen).all(|index| value(index, index) == 0.0);
        let is_symmetric = (0..seen).all(|row| (0..row).all(|column| value(row, column) == value(column, row)));
        let is_binary = values.iter().flatten().flatten().all(|&value| value == 0.0 || value == 1.0);
        let is_square = if sample.is_whole { body.len() == size } else { body.len() <= size };
        let joins_two = |column: usize| (0..body.len()).filter(|&row| value(row, column) == 1.0).count() == 2;
        let may_be_incidence =
            is_binary && sample.is_whole && !is_symmetric && !has_zero_diagonal && (0..size).all(joins_two);
        let is_likely = labels_match
            || match (size, is_square) {
                (3, true) => is_binary || has_zero_diagonal && is_symmetric,
                (4..=5, true) => is_binary || has_zero_diagonal || is_symmetric,
                (6.., true) => is_binary || has_zero_diagonal || is_symmetric || !has_header,
                // It is cut short, or is the matrix of something else. Either way it is no edge list.
                (4.., false) => is_binary && !has_labels || has_zero_diagonal && is_symmetric && body.len() > 2,
                _ => false,
            };
        Some(Self {
            titles,
            size,
            has_header,
            has_labels,
            labels_match,
            is_square,
            faults,
            is_likely,
            no_link,
            is_ticked,
            may_be_incidence,
        })
    }

    /// Reads the rows that follow the titles.
    fn read(&self, mut rows: Rows, out: &mut Collector) -> Result<(), Cause> {
        out.format = "adjacency matrix";
        // A matrix of zeros and ones gives no bandwidths.
        out.measures.default = Some(("weight", 1.0));
        if let Some(value) = self.no_link {
            out.notice(&format!("Took {value} to mean that there is no link."));
        }
        let mut row = Row::default();
        if self.has_header {
            next(&mut rows, &mut row, out)?;
            while row.cells.pop_if(|cell| cell.is_empty()).is_some() {}
        }
        let names = row.cells.split_off(row.cells.len().saturating_sub(self.size));
        let by_name: hashbrown::HashMap<&str, usize> = names.iter().map(|name| &**name).zip(0..).collect();
        out.numbered_nodes(1, self.size as u64)?;
        if self.labels_match || !self.has_labels {
            names.iter().zip(0..).for_each(|(name, index)| out.details.label(NodeId::new(index), name));
        }

        let side = usize::from(self.has_labels);
        let mut done = 0;
        while next(&mut rows, &mut row, out)? {
            if done == self.size {
                return Err(Cause::Malformed(format!(
                    "an adjacency matrix is square, but this one has {} and more rows",
                    counted(self.size, "column")
                )));
            }
            let mut source = NodeId::new(done);
            if self.labels_match && row.cell(0) != names[done] {
                let column = by_name
                    .get(row.cell(0))
                    .ok_or_else(|| Cause::Malformed(format!("no column is named {}", quoted(row.cell(0)))))?;
                source = NodeId::new(*column);
            } else if self.has_labels {
                out.details.label(source, row.cell(0).trim_end_matches(':'));
            }
            while row.cells.len() > side + self.size && row.cells.pop_if(|cell| cell.is_empty()).is_some() {}
            let entries = &row.cells[side..];
            // With names on both sides, a lower triangle is plain enough.
            if entries.len() != self.size && !(self.labels_match && (done..=done + 1).contains(&entries.len())) {
                return Err(Cause::Malformed(format!(
                    "this row of the matrix has {}, not {}",
                    counted(entries.len(), "number"),
                    self.size
                )));
            }
            for (column, cell) in entries.iter().enumerate().filter(|(_, cell)| *cell != "0") {
                let value = entry(cell)
                    .or_else(|| tick(cell, self.is_ticked))
                    .ok_or_else(|| Cause::expected("a number", cell))?;
                if value != 0.0 && Some(value) != self.no_link {
                    out.link(source, NodeId::new(column), Direction::Entry)?;
                    if value == -1.0 {
                        out.doubt("Took -1 for a link, since the matrix has zeros for no link.");
                    }
                    if value != 1.0 {
                        out.link_attribute("weight", cell);
                    }
                }
            }
            done += 1;
        }
        if done < self.size {
            Err(Cause::CutShort(format!("row {} of this matrix of {}", done + 1, counted(self.size, "column"))))
        } else {
            Ok(())
        }
    }
}
