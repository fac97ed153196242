//! Bytes to networks, one file a format.
//!
//! `encoding` turns bytes into text, `detect` picks a reader, and the reader tells a `collect::Collector`
//! what it sees. The rules that all formats share (names, directions, bandwidths, limits) are the collector's.

mod brite;
mod collect;
mod detect;
mod dot;
pub(crate) mod edge_text;
mod encoding;
mod entities;
mod error;
mod gexf;
mod gml;
mod graph6;
mod graphml;
mod json;
mod matrix_market;
mod pajek;
mod sndlib;
#[cfg(any(test, feature = "bench"))]
pub(crate) mod specimens;
mod table;
#[cfg(test)]
mod tests;
mod words;
mod xml;

use serde::{Deserialize, Serialize};

use crate::math::network::Network;
use collect::Collector;
pub(crate) use encoding::decode;
use error::Cause;
pub use error::ReadError;

/// The most attributes of one node or link that a reader will hold.
const MOST_ATTRIBUTES: usize = 100_000;
const SEVERAL_GRAPHS: &str = "The file holds several graphs; only the first was read.";

/// The most that a file may hold or expand to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Limits {
    pub bytes: usize,
    pub nodes: usize,
    pub links: usize,
    pub nesting: usize,
}

impl Limits {
    pub const PAGE: Self = Self { bytes: 50_000_000, nodes: 20_000, links: 200_000, nesting: 100 };
    pub const COMMAND_LINE: Self = Self { bytes: 2_000_000_000, nodes: 10_000_000, links: 100_000_000, nesting: 100 };

    /// Refuses a file by its size, so that a caller need not load it first.
    pub fn check_size(self, bytes: u64) -> Result<(), ReadError> {
        if bytes > self.bytes as u64 { Err(Cause::TooLarge(self.bytes).into()) } else { Ok(()) }
    }
}

/// How a grid of numbers is meant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum TableKind {
    /// An adjacency matrix.
    Matrix,
    /// One link a row.
    List,
}

/// The user's answers where a reader would otherwise guess.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Guesses {
    /// The attribute or column to take as bandwidth. An empty name means none.
    pub bandwidth: Option<String>,
    /// Makes parallel links one, with the sum of their bandwidths.
    pub merge_parallel: bool,
    pub shape: Option<TableKind>,
}

/// A network, and what was assumed in reading it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Reading {
    pub network: Network,
    /// Such as "GraphML".
    pub format: String,
    pub title: Option<String>,
    /// Whole sentences on what was assumed or dropped.
    pub notices: Vec<String>,
    /// The attribute that gave the bandwidths.
    pub bandwidth: Option<String>,
    /// The links' attributes that hold numbers.
    pub bandwidth_choices: Vec<String>,
    /// Whether the file has parallel links, merged or not.
    pub has_parallel: bool,
    /// The shape taken, if the file could be read either way.
    pub shape: Option<TableKind>,
}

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

/// Reads a network. The file's name only breaks ties between formats.
pub(crate) fn read_with(
    bytes: &[u8],
    file_name: &str,
    guesses: &Guesses,
    limits: Limits,
) -> Result<Reading, ReadError> {
    limits.check_size(bytes.len() as u64)?;
    let bytes = encoding::unpack(bytes, limits.bytes)?;
    let (text, assumed) = encoding::decode_noting(&bytes)?;
    let text = without_fence(&text);
    if text.trim().is_empty() {
        return Err(Cause::malformed("the file is empty").into());
    }
    let mut out = Collector::new(text, guesses, limits);
    out.notices.extend(assumed);
    detect::read(text, file_name, &mut out).map_err(|cause| ReadError::at(text, out.at, cause))?;
    out.finish()
}

/// What a Markdown code fence holds, if the text was copied with one. Lines keep their numbers.
fn without_fence(text: &str) -> &str {
    let inner = || Some(text[text.find('\n')?..].trim_end().trim_end_matches('`'));
    text.starts_with("```").then(inner).flatten().unwrap_or(text)
}

/// "1 link", "2,000 links".
pub(crate) fn counted(count: usize, thing: &str) -> String {
    format!("{} {thing}{}", grouped(count), if count == 1 { "" } else { "s" })
}

fn grouped(number: usize) -> String {
    if number < 1000 { number.to_string() } else { format!("{},{:03}", grouped(number / 1000), number % 1000) }
}

/// The start of a user's text, in quotes, for a message.
fn quoted(text: &str) -> String {
    let text = text.trim();
    let end = text.char_indices().enumerate().find(|&(count, (_, character))| count == 60 || character == '\n');
    match end {
        Some((_, (end, _))) => format!("\"{}…\"", text[..end].trim_end()),
        None => format!("\"{text}\""),
    }
}

/// Whether a spreadsheet would run this cell as a formula, once any apostrophes before it are gone.
pub(crate) fn is_formula(cell: &str) -> bool {
    cell.trim_start_matches(['\'', ' ']).starts_with(['=', '+', '-', '@', '\t', '\r'])
}
