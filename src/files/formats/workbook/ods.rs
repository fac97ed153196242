//! OpenDocument's workbooks, as LibreOffice saves them: the tables in their `content.xml`.

use hashbrown::HashSet;
use quick_xml::events::{BytesStart, Event};

use super::super::entities;
use super::super::error::Cause;
use super::super::xml::{as_text, attributes};
use super::grid::{Book, Position, damaged};

/// Elements with text or tables that are not the cell's own: notes and drawings.
const ASIDES: [&[u8]; 4] = [b"annotation", b"frame", b"custom-shape", b"shapes"];

pub(super) fn read(content: &str, book: &mut Book) -> Result<(), Cause> {
    let mut reader = quick_xml::Reader::from_str(content);
    reader.config_mut().expand_empty_elements = true;
    let mut walk = Walk::default();
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Start(tag) => {
                let is_wanted = !ASIDES.contains(&tag.local_name().as_ref()) && walk.open(&tag, book)?;
                if !is_wanted {
                    reader.read_to_end(tag.name()).map_err(damaged)?;
                }
            }
            Event::End(tag) => match tag.local_name().as_ref() {
                b"p" => walk.is_in_paragraph = false,
                b"table-cell" | b"covered-table-cell" => walk.close_cell(book)?,
                b"table-row" => walk.at = (walk.at.0.saturating_add(walk.rows), 0),
                b"table" => book.close_sheet(&walk.sheet)?,
                b"document-content" => return Ok(()),
                _ => {}
            },
            Event::Text(piece) if walk.is_in_paragraph => walk.text += as_text(&piece),
            Event::GeneralRef(name) => walk.text.extend(entities::character(as_text(&name))),
            Event::Eof => return Err(damaged("it is cut short")),
            _ => {}
        }
    }
}

#[derive(Default)]
struct Walk {
    /// The latest style's name, and the styles that hide a sheet.
    style: String,
    hiding_styles: HashSet<String>,
    sheet: String,
    at: Position,
    /// How many times the row and the cell are repeated.
    rows: u32,
    columns: u32,
    /// The cell's text as it is shown, and its number, which is not rounded.
    text: String,
    number: Option<String>,
    is_in_paragraph: bool,
}

impl Walk {
    /// Tells whether the element's content is wanted.
    fn open(&mut self, tag: &BytesStart, book: &mut Book) -> Result<bool, Cause> {
        let attributes = attributes(tag).map_err(damaged)?;
        let get = |wanted: &str| {
            attributes.iter().find(|(name, _)| name.rsplit(':').next() == Some(wanted)).map(|(_, value)| &**value)
        };
        let count = |name| get(name).map_or(Ok(1), str::parse::<u32>).map_err(damaged);
        match tag.local_name().as_ref() {
            b"style" => get("name").unwrap_or("").clone_into(&mut self.style),
            b"table-properties" if get("display") == Some("false") => {
                self.hiding_styles.insert(std::mem::take(&mut self.style));
            }
            b"table" => {
                (self.sheet, self.at) = (get("name").unwrap_or("").to_owned(), (0, 0));
                return Ok(get("style-name").is_none_or(|style| !self.hiding_styles.contains(style)));
            }
            b"table-row" => self.rows = count("number-rows-repeated")?.max(1),
            b"table-cell" | b"covered-table-cell" => {
                self.text.clear();
                (self.columns, self.number) = (count("number-columns-repeated")?, get("value").map(str::to_owned));
                if let spanned @ 2.. = count("number-rows-spanned")? {
                    book.merge(self.at, self.at.0.saturating_add(spanned - 1));
                }
            }
            b"p" => {
                self.is_in_paragraph = true;
                self.text.push(' ');
            }
            b"s" | b"tab" | b"line-break" => self.text.push(' '),
            _ => {}
        }
        Ok(true)
    }

    fn close_cell(&mut self, book: &mut Book) -> Result<(), Cause> {
        let (top, left) = self.at;
        self.at.1 = left.saturating_add(self.columns);
        let text = self.number.as_deref().unwrap_or(&self.text).trim();
        // A sheet ends in a million repeats of an empty row.
        if text.is_empty() {
            return Ok(());
        }
        let rows = top..top.saturating_add(self.rows);
        (left..self.at.1)
            .take_while(|_| !rows.is_empty())
            .try_for_each(|column| rows.clone().try_for_each(|row| book.put((row, column), text)))
    }
}
