//! What the XML formats share: a walk over the elements, with namespaces set aside.

use std::borrow::Cow;

use quick_xml::errors::{Error, IllFormedError};
use quick_xml::events::{BytesStart, Event};

use super::collect::Collector;
use super::entities;
use super::error::Cause;
use super::wording::quoted;

/// A reader of one XML format.
pub(super) trait Handler {
    fn open(&mut self, element: &Element, out: &mut Collector) -> Result<(), Cause>;

    /// `text` is the element's own, without that of its children.
    fn close(&mut self, name: &str, text: &str, out: &mut Collector) -> Result<(), Cause>;
}

pub(super) struct Element<'a> {
    pub name: &'a str,
    /// The name of the element around it; empty for the root.
    pub parent: &'a str,
    attributes: Vec<(&'a str, Cow<'a, str>)>,
}

impl Element<'_> {
    pub fn get(&self, name: &str) -> Option<&str> {
        self.attributes().find(|(key, _)| key.eq_ignore_ascii_case(name)).map(|(_, value)| value)
    }

    pub fn require(&self, name: &str) -> Result<&str, Cause> {
        self.get(name).ok_or_else(|| Cause::Malformed(format!("this <{}> has no \"{name}\" attribute", self.name)))
    }

    pub fn attributes(&self) -> impl Iterator<Item = (&str, &str)> {
        self.attributes.iter().map(|(key, value)| (*key, value.as_ref()))
    }
}

/// The name of the first element, if the text starts as XML does.
pub(super) fn root_name(text: &str) -> Option<&str> {
    let mut reader = quick_xml::Reader::from_str(text);
    loop {
        let at = reader.buffer_position() as usize;
        if let Event::Start(_) | Event::Empty(_) | Event::Eof = reader.read_event().ok()? {
            return name_at(text, at);
        }
    }
}

/// The local name of the tag that starts at this offset.
fn name_at(text: &str, at: usize) -> Option<&str> {
    let tag = text.get(at..)?.strip_prefix('<')?;
    let end = tag.bytes().position(|byte| byte.is_ascii_whitespace() || byte == b'>' || byte == b'/')?;
    tag[..end].rsplit(':').next()
}

pub(super) fn walk(text: &str, handler: &mut dyn Handler, out: &mut Collector) -> Result<(), Cause> {
    if !text.trim_start().starts_with('<') {
        return Err(Cause::expected("XML", text));
    }
    let mut reader = quick_xml::Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    reader.config_mut().allow_dangling_amp = true;
    // Each open element's name and offset, and where its text starts in `content`.
    let mut open: Vec<(&str, usize, usize)> = Vec::new();
    let mut content = String::new();
    loop {
        out.at = reader.buffer_position() as usize;
        match reader.read_event().map_err(explain)? {
            Event::Start(tag) => {
                if open.len() == out.limits.nesting {
                    return Err(Cause::TooDeep(out.limits.nesting));
                }
                let (name, parent) = (name_at(text, out.at).unwrap_or(""), open.last().map_or("", |parent| parent.0));
                handler.open(&Element { name, parent, attributes: attributes(&tag)? }, out)?;
                open.push((name, out.at, content.len()));
            }
            Event::End(_) => {
                let Some((name, at, start)) = open.pop() else { continue };
                out.at = at;
                handler.close(name, &content[start..], out)?;
                content.truncate(start);
            }
            Event::Text(piece) => content += as_text(&piece),
            Event::CData(piece) => content += as_text(&piece),
            Event::GeneralRef(name) => match entities::character(as_text(&name)) {
                Some(character) => content.push(character),
                None => content.extend(["&", as_text(&name), ";"]),
            },
            Event::Eof => {
                return open.last().map_or(Ok(()), |(name, ..)| {
                    Err(Cause::CutShort(format!("the element {} is closed", quoted(name))))
                });
            }
            _ => {}
        }
    }
}

/// A tag's attributes, with their entities replaced.
pub(super) fn attributes<'a>(tag: &'a BytesStart) -> Result<Vec<(&'a str, Cow<'a, str>)>, Cause> {
    let mut attributes = Vec::new();
    // The check for repeats takes quadratic time.
    for attribute in tag.attributes().with_checks(false) {
        let attribute = attribute.map_err(|_| Cause::expected("attributes written as name=\"value\"", as_text(tag)))?;
        if let Cow::Borrowed(value) = attribute.value {
            attributes.push((as_text(attribute.key.0), entities::unescape(as_text(value))));
        }
    }
    Ok(attributes)
}

/// The parser cuts valid text at ASCII marks only, so its pieces are valid too.
pub(super) fn as_text(bytes: &[u8]) -> &str {
    str::from_utf8(bytes).unwrap_or_default()
}

fn explain(error: Error) -> Cause {
    match error {
        Error::IllFormed(IllFormedError::MismatchedEndTag { expected, found }) => {
            Cause::expected(&quoted(&format!("</{expected}>")), &format!("</{found}>"))
        }
        Error::IllFormed(IllFormedError::UnmatchedEndTag(found)) => {
            Cause::expected("the end of the file", &format!("</{found}>"))
        }
        Error::Syntax(quick_xml::errors::SyntaxError::InvalidBangMarkup) => Cause::expected("a comment or CDATA", "<!"),
        Error::Syntax(_) => Cause::cut_short("this tag is closed"),
        other => Cause::Malformed(format!("the XML is not well formed: {other}")),
    }
}
