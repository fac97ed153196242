//! Bytes to text: compression, encodings and line ends.

use std::borrow::Cow;
use std::io::Read;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use flate2::bufread::MultiGzDecoder;

use super::error::{Cause, ReadError};

/// How much of a file is looked at to tell its kind.
const HEAD: usize = 4096;

const SIGNATURES: [(&[u8], &str); 9] = [
    (
        b"PK\x03\x04",
        "a ZIP archive, or a workbook that is damaged or is no .xlsx or .ods (unpack it, or save the sheet as CSV)",
    ),
    (
        b"\xd0\xcf\x11\xe0",
        "an Office document that is damaged, is encrypted, or is no workbook of Excel 97 or later (save the sheet as .xlsx or CSV)",
    ),
    (b"%PDF-", "a PDF document"),
    (b"\x89PNG", "a PNG picture"),
    (b"\xff\xd8\xff", "a JPEG picture"),
    (b"{\\rtf", "rich text (save it as plain text)"),
    (b"BZh91AY", "a bzip2 archive (unpack it)"),
    (b"\xfd7zXZ", "an xz archive (unpack it)"),
    (b"\x28\xb5\x2f\xfd", "a Zstandard archive (unpack it)"),
];

/// Undoes gzip (RFC 1952), if that is what the bytes are. Every member is read, and its checksum checked.
pub(super) fn unpack(bytes: &[u8], limit: usize) -> Result<Cow<'_, [u8]>, Cause> {
    if !bytes.starts_with(b"\x1f\x8b\x08") {
        return Ok(bytes.into());
    }
    let mut unpacked = Vec::new();
    MultiGzDecoder::new(bytes).take(limit as u64 + 1).read_to_end(&mut unpacked).map_err(|_| Cause::BadArchive)?;
    if unpacked.len() > limit { Err(Cause::UnpacksTooLarge(limit)) } else { Ok(unpacked.into()) }
}

/// The text of a file in any usual encoding, with no byte-order mark and no bare carriage return.
pub(crate) fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, ReadError> {
    Ok(decode_noting(bytes)?.0)
}

/// As [`decode`], with a notice if the encoding had to be guessed.
pub(super) fn decode_noting(bytes: &[u8]) -> Result<(Cow<'_, str>, Option<String>), Cause> {
    if let Some((_, kind)) = SIGNATURES.iter().find(|(signature, _)| bytes.starts_with(signature)) {
        return Err(Cause::Foreign((*kind).to_owned()));
    }
    // The start tells binary data, so a large file need not be decoded first.
    if bytes.len() > HEAD {
        decode_noting(&bytes[..HEAD])?;
    }
    let (text, notice) = match wide(bytes) {
        Some(text) => (text, None),
        None => narrow(bytes),
    };
    let text = match text {
        Cow::Borrowed(text) => Cow::Borrowed(without_padding(text)),
        Cow::Owned(text) => Cow::Owned(without_padding(&text).to_owned()),
    };
    let head = &text.as_bytes()[..text.len().min(HEAD)];
    let controls = head.iter().filter(|byte| byte.is_ascii_control() && !b"\t\n\r\x0c\x1b".contains(byte)).count();
    // A stray one is let through: BRITE's own generator writes a NUL.
    if controls > 1 && controls * 50 > head.len() || head.is_empty() && bytes.contains(&0) && bytes.len() > 4 {
        return Err(Cause::Foreign("binary data".to_owned()));
    }
    let has_bare_return = text.match_indices('\r').any(|(at, _)| text.as_bytes().get(at + 1) != Some(&b'\n'));
    Ok((if has_bare_return { text.replace("\r\n", "\n").replace('\r', "\n").into() } else { text }, notice))
}

/// DOS ends a file with Ctrl-Z, and some writers fill the last block with NULs.
fn without_padding(text: &str) -> &str {
    text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\x1a'])
}

/// UTF-16 and UTF-32, known by a byte-order mark or by where the zero bytes fall.
fn wide(bytes: &[u8]) -> Option<Cow<'_, str>> {
    let utf_32 = |number: fn([u8; 4]) -> u32| {
        bytes.as_chunks().0.iter().map(|&unit| char::from_u32(number(unit))).collect::<Option<String>>().map(Cow::Owned)
    };
    let head = &bytes[..bytes.len().min(HEAD)];
    let zeros = |parity| head.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let mostly_at = |parity: usize| zeros(parity) * 8 > head.len() && zeros(parity) > 4 * zeros(1 - parity);
    let encoding = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [1..=255, 0, 0, 0, 1..=255, 0, 0, 0, ..] => return utf_32(u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, ..] | [0, 0, 0, 1..=255, 0, 0, 0, 1..=255, ..] => return utf_32(u32::from_be_bytes),
        [0xff, 0xfe, ..] => UTF_16LE,
        [0xfe, 0xff, ..] => UTF_16BE,
        _ if mostly_at(1) => UTF_16LE,
        _ if mostly_at(0) => UTF_16BE,
        _ => return None,
    };
    Some(encoding.decode_without_bom_handling(bytes).0)
}

/// UTF-8 if it is valid, since editors change an encoding and leave its declaration; else a code page.
fn narrow(bytes: &[u8]) -> (Cow<'_, str>, Option<String>) {
    if let Ok(text) = str::from_utf8(bytes) {
        return (text.into(), None);
    }
    if let Some(encoding) = declared(bytes) {
        return (encoding.decode_without_bom_handling(bytes).0, None);
    }
    let (mut sound, mut broken) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().chars().filter(|character| !character.is_ascii()).count();
        broken += chunk.invalid().len();
    }
    if sound < broken {
        let notice = "The file is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8.";
        return (WINDOWS_1252.decode_without_bom_handling(bytes).0, Some(notice.to_owned()));
    }
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text += chunk.valid();
        text += &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0;
    }
    (text.into(), Some("Some bytes of the file are not UTF-8, and were read as Windows-1252.".to_owned()))
}

/// The code page that an XML declaration names.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = bytes.trim_ascii_start().strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let label = str::from_utf8(declaration).ok()?.split_once("encoding")?.1.split(['"', '\'']).nth(1)?;
    Encoding::for_label_no_replacement(label.as_bytes())
        .filter(|encoding| encoding.output_encoding() != encoding_rs::UTF_8)
}
