//! Where the readers of workbooks put their cells, within the limit on a file's size.

use std::collections::BTreeMap;
use std::fmt::Display;

use super::super::error::Cause;

/// What a cell costs beyond its text.
const CELL_BYTES: usize = 8;

/// A row and a column, from 0.
pub(super) type Position = (u32, u32);

pub(in crate::files::formats) struct Sheet {
    pub name: String,
    pub csv: String,
}

pub(super) fn damaged(why: impl Display) -> Cause {
    Cause::Malformed(format!("the workbook is damaged: {}", why.to_string().chars().take(200).collect::<String>()))
}

/// The finished sheets, and the cells of the one that is being read.
pub(super) struct Book {
    pub sheets: Vec<Sheet>,
    cells: BTreeMap<Position, String>,
    /// The first cell and the last row of each region that is merged.
    merged: Vec<(Position, u32)>,
    /// One shared string can fill any number of cells, so their text has a limit of its own.
    limit: usize,
    left: usize,
}

impl Book {
    pub fn new(limit: usize) -> Self {
        Self { sheets: Vec::new(), cells: BTreeMap::new(), merged: Vec::new(), limit, left: limit }
    }

    /// Counts so many bytes against the limit.
    pub fn spend(&mut self, bytes: usize) -> Result<(), Cause> {
        self.left = self.left.checked_sub(bytes).ok_or(Cause::UnpacksTooLarge(self.limit))?;
        Ok(())
    }

    pub fn put(&mut self, position: Position, text: &str) -> Result<(), Cause> {
        if !text.is_empty() {
            self.spend(CELL_BYTES + text.len())?;
        }
        if !text.trim().is_empty() {
            self.cells.insert(position, text.replace(['\r', '\n'], " "));
        }
        Ok(())
    }

    pub fn merge(&mut self, first: Position, last_row: u32) {
        self.merged.push((first, last_row));
    }

    pub fn close_sheet(&mut self, name: &str) -> Result<(), Cause> {
        // A device's name is often merged down over the rows of its ports.
        let bottom = self.cells.keys().next_back().map_or(0, |&(row, _)| row);
        for ((top, column), last_row) in std::mem::take(&mut self.merged) {
            let rows = top..last_row.min(bottom);
            if let Some(text) = self.cells.get(&(top, column)).filter(|_| !rows.is_empty()).cloned() {
                rows.into_iter().try_for_each(|row| self.put((row + 1, column), &text))?;
            }
        }
        if !self.cells.is_empty() {
            let csv = self.take_csv()?;
            self.sheets.push(Sheet { name: name.to_owned(), csv });
        }
        Ok(())
    }

    fn take_csv(&mut self) -> Result<String, Cause> {
        let cells = std::mem::take(&mut self.cells);
        let last_column = cells.keys().map(|&(_, column)| column as usize).max().unwrap_or(0);
        let (mut text, mut at) = (String::new(), (0, 0));
        let mut repeat =
            |text: &mut String, mark: &str, count: usize| self.spend(count).map(|()| *text += &mark.repeat(count));
        for ((row, column), cell) in cells {
            let (row, column) = (row as usize, column as usize);
            if row > at.0 {
                repeat(&mut text, ",", last_column - at.1)?;
                repeat(&mut text, "\n", row - at.0)?;
                at = (row, 0);
            }
            repeat(&mut text, ",", column - at.1)?;
            at.1 = column;
            match cell.contains([',', '"', ';', '#', '%', '/', '{']) {
                true => text.extend(["\"", &cell.replace('"', "\"\""), "\""]),
                false => text += &cell,
            }
        }
        repeat(&mut text, ",", last_column - at.1)?;
        Ok(text)
    }
}
