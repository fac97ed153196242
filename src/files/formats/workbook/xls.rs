//! Excel's workbooks from 1997 to 2003: a stream of BIFF8 records in a compound file. The names are those of [MS-XLS].

use std::io::{Cursor, Read};

use super::super::error::Cause;
use super::grid::{Book, damaged};

const FORMULA: u16 = 0x06;
const EOF: u16 = 0x0a;
const FILE_PASS: u16 = 0x2f;
const CONTINUE: u16 = 0x3c;
const BOUND_SHEET: u16 = 0x85;
const MUL_RK: u16 = 0xbd;
const R_STRING: u16 = 0xd6;
const MERGE_CELLS: u16 = 0xe5;
const SST: u16 = 0xfc;
const LABEL_SST: u16 = 0xfd;
const NUMBER: u16 = 0x203;
const LABEL: u16 = 0x204;
const BOOL_ERR: u16 = 0x205;
const STRING: u16 = 0x207;
const RK: u16 = 0x27e;
const BOF: u16 = 0x809;
const BIFF8: u16 = 0x600;

/// The records, if the bytes are a compound file that has them.
pub(super) fn stream(bytes: &[u8]) -> Result<Option<Vec<u8>>, Cause> {
    if !bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        return Ok(None);
    }
    let Ok(mut file) = cfb::CompoundFile::open(Cursor::new(bytes)) else { return Ok(None) };
    let Ok(stream) = file.open_stream("Workbook") else { return Ok(None) };
    let mut records = Vec::new();
    // Nothing is compressed, so a stream is never longer than its file.
    stream.take(bytes.len() as u64).read_to_end(&mut records).map_err(damaged)?;
    Ok(Some(records))
}

pub(super) fn read(stream: &[u8], book: &mut Book) -> Result<(), Cause> {
    let (mut rest, mut sheets, mut strings) = (stream, Vec::new(), Vec::new());
    loop {
        let (kind, mut record) = Record::take(&mut rest)?;
        match kind {
            BOF if record.u16()? != BIFF8 => return Err(Cause::Unsupported("a workbook of Excel 95".to_owned())),
            FILE_PASS => return Err(Cause::Unsupported("a workbook with a password".to_owned())),
            BOUND_SHEET => {
                let (start, [hidden, kind, length]) = (record.u32()?, record.bytes()?);
                let name = record.string(length.into())?;
                sheets.extend((hidden & 3 == 0 && kind == 0).then_some((start as usize, name)));
            }
            SST => {
                record.skip(8)?;
                while !record.is_over() {
                    strings.push(record.counted_string()?);
                }
            }
            EOF => break,
            _ => {}
        }
    }
    for (start, name) in sheets {
        read_sheet(stream.get(start..).ok_or_else(cut_short)?, &strings, book)?;
        book.close_sheet(&name)?;
    }
    Ok(())
}

fn read_sheet(mut rest: &[u8], strings: &[String], book: &mut Book) -> Result<(), Cause> {
    // A chart is a sheet within the sheet. A formula's text comes in a record of its own, after its cell.
    let (mut depth, mut cell) = (0, (0, 0));
    loop {
        let length = rest.len();
        let (kind, mut record) = Record::take(&mut rest)?;
        // Several sheets may claim the same records.
        book.spend((length - rest.len()).div_ceil(4))?;
        if matches!(kind, FORMULA | MUL_RK | R_STRING | LABEL_SST | NUMBER | LABEL | BOOL_ERR | RK) && depth == 1 {
            cell = (record.u16()?.into(), record.u16()?.into());
            // The cell's format.
            record.skip(2)?;
        }
        let text = match kind {
            BOF => {
                depth += 1;
                continue;
            }
            EOF if depth > 1 => {
                depth -= 1;
                continue;
            }
            _ if depth == 0 => return Err(damaged("a sheet is not where it is said to be")),
            _ if depth > 1 => continue,
            EOF => return Ok(()),
            LABEL_SST => {
                strings.get(record.u32()? as usize).ok_or_else(|| damaged("a cell's text is missing"))?.clone()
            }
            LABEL | R_STRING | STRING => record.counted_string()?,
            NUMBER => f64::from_le_bytes(record.bytes()?).to_string(),
            RK => packed_number(record.u32()?).to_string(),
            BOOL_ERR => record.bytes().map(|[value, is_error]| truth_or_error(value, is_error != 0))?,
            FORMULA => match record.bytes::<8>()? {
                [kind @ (1 | 2), _, value, .., 0xff, 0xff] => truth_or_error(value, kind == 2),
                [.., 0xff, 0xff] => continue,
                number => f64::from_le_bytes(number).to_string(),
            },
            MUL_RK => {
                // The next cell's format follows each number, and the last column follows the last.
                while !record.is_over() {
                    book.put(cell, &packed_number(record.u32()?).to_string())?;
                    record.skip(2)?;
                    cell.1 += 1;
                }
                continue;
            }
            MERGE_CELLS => {
                for _ in 0..record.u16()? {
                    let [top, bottom, left, _] = [record.u16()?, record.u16()?, record.u16()?, record.u16()?];
                    book.merge((top.into(), left.into()), bottom.into());
                }
                continue;
            }
            _ => continue,
        };
        book.put(cell, &text)?;
    }
}

/// An RkNumber: an integer or the top of a float, perhaps in hundredths.
fn packed_number(bits: u32) -> f64 {
    let value =
        if bits & 2 == 0 { f64::from_bits(u64::from(bits & !3) << 32) } else { (bits.cast_signed() >> 2).into() };
    if bits & 1 == 0 { value } else { value / 100.0 }
}

fn truth_or_error(value: u8, is_error: bool) -> String {
    if is_error { "#N/A".to_owned() } else { (value != 0).to_string() }
}

fn cut_short() -> Cause {
    damaged("a record is cut short")
}

/// What is left of a record, which may go on in records of the kind `CONTINUE`.
struct Record<'a> {
    piece: &'a [u8],
    later: std::vec::IntoIter<&'a [u8]>,
}

impl<'a> Record<'a> {
    /// Takes the next record off a stream, and gives its kind.
    fn take(stream: &mut &'a [u8]) -> Result<(u16, Self), Cause> {
        let take_piece = |stream: &mut &'a [u8]| {
            let (&[a, b, c, d], rest) = stream.split_first_chunk()?;
            let piece;
            (piece, *stream) = rest.split_at_checked(u16::from_le_bytes([c, d]).into())?;
            Some((u16::from_le_bytes([a, b]), piece))
        };
        let ((kind, piece), mut later) = (take_piece(stream).ok_or_else(cut_short)?, Vec::new());
        while stream.starts_with(&CONTINUE.to_le_bytes()) {
            later.push(take_piece(stream).ok_or_else(cut_short)?.1);
        }
        Ok((kind, Self { piece, later: later.into_iter() }))
    }

    fn is_over(&self) -> bool {
        self.piece.is_empty() && self.later.as_slice().iter().all(|piece| piece.is_empty())
    }

    fn byte(&mut self) -> Result<u8, Cause> {
        while self.piece.is_empty() {
            self.piece = self.later.next().ok_or_else(cut_short)?;
        }
        self.piece.split_off_first().copied().ok_or_else(cut_short)
    }

    fn bytes<const N: usize>(&mut self) -> Result<[u8; N], Cause> {
        let mut bytes = [0; N];
        for byte in &mut bytes {
            *byte = self.byte()?;
        }
        Ok(bytes)
    }

    fn u16(&mut self) -> Result<u16, Cause> {
        self.bytes().map(u16::from_le_bytes)
    }

    fn u32(&mut self) -> Result<u32, Cause> {
        self.bytes().map(u32::from_le_bytes)
    }

    fn skip(&mut self, count: u64) -> Result<(), Cause> {
        (0..count).try_for_each(|_| self.byte().map(drop))
    }

    fn counted_string(&mut self) -> Result<String, Cause> {
        let length = self.u16()?;
        self.string(length)
    }

    /// A string of so many units of UTF-16, without its formatting and its phonetic spelling.
    fn string(&mut self, length: u16) -> Result<String, Cause> {
        let mut flags = self.byte()?;
        let runs = if flags & 8 == 0 { 0 } else { self.u16()? };
        let phonetic = if flags & 4 == 0 { 0 } else { self.u32()? };
        let mut units = Vec::new();
        for _ in 0..length {
            // Each piece says afresh whether its units have their high byte.
            if self.piece.is_empty() {
                flags = self.byte()?;
            }
            units.push(if flags & 1 == 0 { self.byte()?.into() } else { self.u16()? });
        }
        self.skip(4 * u64::from(runs) + u64::from(phonetic))?;
        Ok(String::from_utf16_lossy(&units))
    }
}
