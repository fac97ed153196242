//! Excel workbooks (.xlsx). Each sheet becomes CSV in which a row's number is its line's.

use std::collections::BTreeMap;
use std::io::{self, Cursor, Read};

use calamine::{Data, Reader, SheetType, SheetVisible, Xlsx, XlsxError};

use super::error::Cause;
use super::limits::Limits;

/// What a cell costs in memory beyond its text, counted against the limit on a file's size.
const CELL_BYTES: usize = 8;

pub(super) struct Sheet {
    pub name: String,
    pub csv: String,
}

/// The sheets that are visible and not empty; `None` if the bytes are no workbook.
pub(super) fn sheets(bytes: &[u8], limits: Limits) -> Result<Option<Vec<Sheet>>, Cause> {
    if !bytes.starts_with(b"PK\x03\x04") || !is_workbook_within(bytes, limits.bytes)? {
        return Ok(None);
    }
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let shown = workbook
        .sheets_metadata()
        .iter()
        .filter(|sheet| sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible);
    let names: Vec<String> = shown.map(|sheet| sheet.name.clone()).collect();
    // One shared string can fill any number of cells, so the text has a limit of its own.
    let mut room = Room { left: limits.bytes, limit: limits.bytes };
    let mut sheets = Vec::new();
    for name in names {
        let cells = cells(&mut workbook, &name, &mut room)?;
        if !cells.is_empty() {
            sheets.push(Sheet { csv: csv(&cells, &mut room)?, name });
        }
    }
    Ok(Some(sheets))
}

fn damaged(error: XlsxError) -> Cause {
    Cause::Malformed(format!("the workbook is damaged: {}", error.to_string().chars().take(200).collect::<String>()))
}

/// Whether a ZIP archive is a workbook. It is unpacked to nowhere first, since the sizes that it states may lie.
fn is_workbook_within(bytes: &[u8], limit: usize) -> Result<bool, Cause> {
    let Ok(mut archive) = zip::ZipArchive::new(Cursor::new(bytes)) else { return Ok(false) };
    if archive.by_name("xl/workbook.xml").is_err() {
        return Ok(false);
    }
    let mut room = Room { left: limit, limit };
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(|_| Cause::BadArchive)?;
        let size = io::copy(&mut part.take(room.left as u64 + 1), &mut io::sink()).map_err(|_| Cause::BadArchive)?;
        room.spend(size as usize)?;
    }
    Ok(true)
}

struct Room {
    left: usize,
    limit: usize,
}

impl Room {
    fn spend(&mut self, bytes: usize) -> Result<(), Cause> {
        self.left = self.left.checked_sub(bytes).ok_or(Cause::UnpacksTooLarge(self.limit))?;
        Ok(())
    }
}

/// The text of each cell that has any, by row and column.
type Cells = BTreeMap<(u32, u32), String>;

fn cells(workbook: &mut Xlsx<Cursor<&[u8]>>, sheet: &str, room: &mut Room) -> Result<Cells, Cause> {
    let merged = workbook.merge_cells_by_sheet_name(sheet).map_err(damaged)?;
    let mut reader = workbook.worksheet_cells_reader(sheet).map_err(damaged)?;
    let mut cells = Cells::new();
    while let Some(cell) = reader.next_cell().map_err(damaged)? {
        let text = Data::from(cell.get_value().clone()).to_string();
        if !text.trim().is_empty() {
            room.spend(CELL_BYTES + text.len())?;
            cells.insert(cell.get_position(), text.replace(['\r', '\n'], " "));
        }
    }
    // A device's name is often merged down over the rows of its ports.
    let last_row = cells.keys().next_back().map_or(0, |&(row, _)| row);
    for region in merged {
        let Some(text) = cells.get(&region.start).cloned() else { continue };
        for row in region.start.0..region.end.0.min(last_row) {
            room.spend(CELL_BYTES + text.len())?;
            cells.insert((row + 1, region.start.1), text.clone());
        }
    }
    Ok(cells)
}

fn csv(cells: &Cells, room: &mut Room) -> Result<String, Cause> {
    let last_column = cells.keys().map(|&(_, column)| column as usize).max().unwrap_or(0);
    let (mut text, mut at) = (String::new(), (0, 0));
    let mut repeat =
        |text: &mut String, mark: &str, count: usize| room.spend(count).map(|()| *text += &mark.repeat(count));
    for (&(row, column), cell) in cells {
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
            false => text += cell,
        }
    }
    repeat(&mut text, ",", last_column - at.1)?;
    Ok(text)
}
