//! Excel's workbooks since 2007.

use std::io::{self, Cursor, Read, Seek, SeekFrom};

use calamine::{Data, Reader, SheetType, SheetVisible, Xlsx};

use super::super::error::Cause;
use super::grid::{Book, damaged};

/// A sound workbook is gone through about twice.
const MOST_PASSES: usize = 20;

pub(super) fn read(bytes: &[u8], book: &mut Book) -> Result<(), Cause> {
    let file = Metered { bytes: Cursor::new(bytes), left: bytes.len().saturating_mul(MOST_PASSES) };
    let mut workbook = Xlsx::new(file).map_err(damaged)?;
    let shown = workbook
        .sheets_metadata()
        .iter()
        .filter(|sheet| sheet.typ == SheetType::WorkSheet && sheet.visible == SheetVisible::Visible);
    for name in shown.map(|sheet| sheet.name.clone()).collect::<Vec<_>>() {
        for region in workbook.merge_cells_by_sheet_name(&name).map_err(damaged)? {
            book.merge(region.start, region.end.0);
        }
        let mut reader = workbook.worksheet_cells_reader(&name).map_err(damaged)?;
        while let Some(cell) = reader.next_cell().map_err(damaged)? {
            book.put(cell.get_position(), &Data::from(cell.get_value().clone()).to_string())?;
        }
        book.close_sheet(&name)?;
    }
    Ok(())
}

/// A file of which only so much may be read, since any number of sheets can claim the same part.
struct Metered<'a> {
    bytes: Cursor<&'a [u8]>,
    left: usize,
}

impl Read for Metered<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.bytes.read(buffer)?;
        self.left = self.left.checked_sub(count).ok_or_else(|| io::Error::other("its sheets share their parts"))?;
        Ok(count)
    }
}

impl Seek for Metered<'_> {
    fn seek(&mut self, place: SeekFrom) -> io::Result<u64> {
        self.bytes.seek(place)
    }
}
