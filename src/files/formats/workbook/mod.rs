//! Workbooks: .xlsx, .xls and .ods. Each sheet becomes CSV in which a row's number is its line's.
//!
//! calamine reads .xlsx a cell at a time. For the other two it builds whole sheets first, with a copy of a text for each
//! cell that shares or repeats it, so a small file could take gigabytes before any limit applied. Those two are read here.

mod grid;
mod ods;
mod xls;
mod xlsx;

use std::io::{self, Cursor, Read};

use zip::ZipArchive;

use super::error::Cause;
use super::limits::Limits;
use grid::Book;
pub(super) use grid::Sheet;

type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

/// The name of the format, and the sheets that are visible and not empty; `None` if the bytes are no workbook.
pub(super) fn sheets(bytes: &[u8], limits: Limits) -> Result<Option<(&'static str, Vec<Sheet>)>, Cause> {
    let mut book = Book::new(limits.bytes);
    let format = if let Some(stream) = xls::stream(bytes)? {
        xls::read(&stream, &mut book)?;
        "Excel workbook"
    } else if archive_with("xl/workbook.xml", bytes, limits.bytes)?.is_some() {
        xlsx::read(bytes, &mut book)?;
        "Excel workbook"
    } else if let Some(mut archive) = archive_with("content.xml", bytes, limits.bytes)?
        && part("mimetype", &mut archive).is_ok_and(|kind| kind.contains("opendocument.spreadsheet"))
    {
        ods::read(&part("content.xml", &mut archive)?, &mut book)?;
        "OpenDocument workbook"
    } else {
        return Ok(None);
    };
    Ok(Some((format, book.sheets)))
}

/// The ZIP archive, if the bytes are one that has this part. It is unpacked to nowhere first, since the sizes that it
/// states may lie.
fn archive_with<'a>(name: &str, bytes: &'a [u8], limit: usize) -> Result<Option<Archive<'a>>, Cause> {
    if !bytes.starts_with(b"PK\x03\x04") {
        return Ok(None);
    }
    let Ok(mut archive) = ZipArchive::new(Cursor::new(bytes)) else { return Ok(None) };
    if archive.index_for_name(name).is_none() {
        return Ok(None);
    }
    let mut left = limit as u64;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(|_| Cause::BadArchive)?;
        let size = io::copy(&mut part.take(left + 1), &mut io::sink()).map_err(|_| Cause::BadArchive)?;
        left = left.checked_sub(size).ok_or(Cause::UnpacksTooLarge(limit))?;
    }
    Ok(Some(archive))
}

fn part(name: &str, archive: &mut Archive) -> Result<String, Cause> {
    let part = archive.by_name(name).map_err(|_| Cause::BadArchive)?;
    io::read_to_string(part).map_err(|_| grid::damaged("it is not in UTF-8, or has a password"))
}
