//! From bytes to a network: unpack, decode, tell the format, and call its reader.

use std::borrow::Cow;
use std::cmp::Reverse;

use super::collect::Collector;
use super::error::{Cause, ReadError};
use super::format::Format;
use super::guesses::Guesses;
use super::limits::Limits;
use super::reading::Reading;
use super::wording::quoted;
use super::workbook::{self, Sheet};
use super::{
    brite, detect, dimacs, dot, drawio, encoding, gexf, gml, graph6, graphml, json, literal, matrix_market, mermaid,
    pajek, repetita, sndlib, table, yaml,
};
use crate::math::network::Network;

/// Reads a network in any format that the command line reads, within the same limits. The content
/// decides the format and the encoding.
///
/// ```
/// let triangle = earmark::read(b"a b\nb c\nc a\n")?;
/// assert_eq!((triangle.node_count(), triangle.link_count()), (3, 3));
/// # Ok::<(), earmark::ReadError>(())
/// ```
pub fn read(bytes: &[u8]) -> Result<Network, ReadError> {
    Ok(read_with(bytes, "", &Guesses::default(), Limits::COMMAND_LINE)?.network)
}

/// Reads a network as [`read`] does, and also gives the reader's notices: a sentence for each thing that it assumed
/// or left out, as the command line prints them. Their wording may change from one release to the next.
///
/// It takes time in proportion to the size of the file, and does not panic.
///
/// ```
/// // a ── b ── c ─╮
/// //           ╰──╯
/// let (path, notices) = earmark::read_with_notices(b"a b\nb c\nc c\n")?;
/// assert_eq!(path.link_count(), 2);
/// assert!(notices[0].starts_with("Dropped 1 self-loop"));
/// # Ok::<(), earmark::ReadError>(())
/// ```
pub fn read_with_notices(bytes: &[u8]) -> Result<(Network, Vec<String>), ReadError> {
    let Reading { network, notices, .. } = read_with(bytes, "", &Guesses::default(), Limits::COMMAND_LINE)?;
    Ok((network, notices))
}

/// Reads a network. The file's name only breaks ties between formats.
pub(crate) fn read_with(
    bytes: &[u8],
    file_name: &str,
    guesses: &Guesses,
    limits: Limits,
) -> Result<Reading, ReadError> {
    limits.check_size(bytes.len() as u64)?;
    let bytes = encoding::unpack(bytes, limits.bytes)?;
    let name = file_name.to_ascii_lowercase();
    let extension = name.trim_end_matches(".gz").rsplit_once('.').map_or("", |(_, extension)| extension);
    let file = File { extension, guesses, limits };
    if let Some((format, sheets)) = workbook::sheets(&bytes, limits)? {
        return file.read_workbook(format, &sheets);
    }
    let (text, assumed) = encoding::decode_noting(&bytes)?;
    let text = without_fence(&text);
    if text.trim().is_empty() {
        return Err(Cause::malformed("the file is empty").into());
    }
    let mut reading = file.read_text(&text)?;
    reading.notices.splice(..0, assumed);
    Ok(reading)
}

type Reader = fn(&str, &mut Collector) -> Result<(), Cause>;

#[derive(Clone, Copy)]
struct File<'a> {
    extension: &'a str,
    guesses: &'a Guesses,
    limits: Limits,
}

impl File<'_> {
    fn run(self, text: &str, reader: Reader) -> Result<Reading, ReadError> {
        let mut out = Collector::new(text, self.extension, self.guesses, self.limits);
        let outcome = reader(text, &mut out);
        out.finish(outcome)
    }

    fn read_text(self, text: &str) -> Result<Reading, ReadError> {
        let is_table = |format| Format::of_tables().any(|own| own == format);
        let format = match self.guesses.format {
            // An array of rows is a table too, in brackets.
            Some(format) if is_table(format) && literal::is_literal(text) => Format::Literal,
            Some(format) => format,
            None => detect::format(text, self.extension).map_err(|cause| ReadError::on_line(1, cause))?,
        };
        let reader: Reader = match format {
            Format::Yaml => return self.read_yaml(text),
            Format::Literal => return self.read_literal(text),
            Format::GraphMl => graphml::read,
            Format::Gexf => gexf::read,
            Format::Gml => gml::read,
            Format::Dot => dot::read,
            Format::Json => json::read,
            Format::Pajek => pajek::read,
            Format::MatrixMarket => matrix_market::read,
            Format::Graph6 => graph6::read,
            Format::Sndlib if text.trim_start().starts_with('<') => sndlib::read_xml,
            Format::Sndlib => sndlib::read_native,
            Format::Brite => brite::read,
            Format::Dimacs => dimacs::read,
            Format::Mermaid => mermaid::read,
            Format::DrawIo => drawio::read,
            Format::Repetita => repetita::read,
            Format::EdgeList
            | Format::Csv
            | Format::Tsv
            | Format::Counted
            | Format::Matrix
            | Format::AdjacencyList
            | Format::WeightedAdjacencyList
            | Format::Metis
            | Format::Sif
            | Format::LetterPairs => table::read,
        };
        self.run(text, reader)
    }

    /// YAML and literals are JSON in other spellings. Each is rewritten as JSON with the same lines.
    fn read_yaml(self, text: &str) -> Result<Reading, ReadError> {
        self.run(&yaml::to_json(text, self.limits)?, |json, out| {
            let outcome = json::read(json, out);
            out.format = "YAML";
            outcome.map_err(|cause| {
                if cause == Cause::NoNetworkInJson {
                    Cause::Unsupported("YAML with no list of links".to_owned())
                } else {
                    cause
                }
            })
        })
    }

    fn read_literal(self, text: &str) -> Result<Reading, ReadError> {
        let (json, notices) = literal::to_json(text, self.limits)?;
        let mut reading = self.run(&json, json::read)?;
        reading.notices.extend(notices);
        if reading.format.ends_with("JSON") && serde_json::from_str::<serde::de::IgnoredAny>(text).is_err() {
            "a literal".clone_into(&mut reading.format);
        }
        Ok(reading)
    }

    /// Reads the sheet that the user named, or else the first of those that are most plainly tables of links.
    fn read_workbook(self, format: &str, sheets: &[Sheet]) -> Result<Reading, ReadError> {
        let names = || sheets.iter().map(|sheet| quoted(&sheet.name)).take(10).collect::<Vec<_>>().join(", ");
        let asked = self.guesses.sheet.as_deref();
        let wanted = sheets.iter().filter(|sheet| asked.is_none_or(|name| sheet.name.eq_ignore_ascii_case(name)));
        let merit = |(_, outcome): &(&Sheet, Result<Reading, ReadError>)| {
            let reading = outcome.as_ref().ok()?;
            Some((reading.network.link_count() > 0, !reading.is_doubtful, reading.preview.as_ref()?.has_header))
        };
        let best = wanted
            .map(|sheet| (sheet, self.run(&sheet.csv, table::read_sheet)))
            .min_by_key(|tried| Reverse(merit(tried)));
        let (sheet, outcome) = best.ok_or_else(|| match asked.filter(|_| !sheets.is_empty()) {
            Some(name) => Cause::Malformed(format!("there is no sheet {}; try {}", quoted(name), names())),
            None => Cause::malformed("the workbook is empty"),
        })?;
        let mut reading = outcome?;
        format.clone_into(&mut reading.format);
        if sheets.len() > 1 && asked.is_none() {
            reading.notices.insert(
                0,
                format!("Read the sheet {}, out of {} (--sheet picks another).", quoted(&sheet.name), names()),
            );
        }
        let others = sheets.iter().filter(|other| other.name != sheet.name);
        reading.sheets = [sheet].into_iter().chain(others).map(|sheet| sheet.name.clone()).collect();
        Ok(reading)
    }
}

/// What a Markdown code fence holds, if the text was copied with one or is a document with a diagram in it. Lines keep
/// their numbers.
fn without_fence(text: &str) -> Cow<'_, str> {
    const SEARCHED: usize = 1 << 16;
    let head = &text[..text.floor_char_boundary(SEARCHED)];
    let diagram =
        || ["\n```mermaid", "\n```dot", "\n```graphviz"].iter().filter_map(|fence| Some(head.find(fence)? + 1)).min();
    let start = if text.starts_with("```") { Some(0) } else { diagram().filter(|_| !text.starts_with('<')) };
    let Some((start, line_end)) = start.and_then(|start| Some((start, start + text[start..].find('\n')?))) else {
        return text.into();
    };
    let inner = &text[line_end..];
    let inner = inner.split_once("\n```").map_or(inner.trim_end().trim_end_matches('`'), |(inner, _)| inner);
    ("\n".repeat(text[..start].matches('\n').count()) + inner).into()
}
