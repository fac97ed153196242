//! Bytes to networks, one file or folder a format.
//!
//! `read` runs the steps: `encoding` turns bytes into text, `detect` tells the format or refuses another language, and
//! that format's reader tells a `collect::Collector` what it sees. The rules that all formats share (names,
//! directions, bandwidths, lengths, limits) are the collector's. Text with no marks of a format goes to `table`.

mod brite;
mod collect;
mod detect;
mod dimacs;
mod dot;
mod drawio;
mod encoding;
mod entities;
mod error;
mod foreign;
mod format;
mod gexf;
mod gml;
mod graph6;
mod graphml;
mod guesses;
mod headings;
mod json;
mod letter_pairs;
mod limits;
mod literal;
mod matrix_market;
mod mermaid;
mod pajek;
mod ports;
mod preview;
mod read;
mod reading;
mod repetita;
mod reporters;
mod sndlib;
mod symmetry;
mod table;
mod text;
mod wording;
mod words;
mod workbook;
mod xml;
mod yaml;

pub(crate) mod edge_text;
pub(crate) mod number;
#[cfg(any(test, feature = "bench"))]
pub(crate) mod specimens;
#[cfg(test)]
mod tests;

pub(crate) use encoding::decode;
pub use error::ReadError;
pub(crate) use format::Format;
pub(crate) use guesses::{Guesses, TableKind};
pub(crate) use limits::Limits;
pub(crate) use preview::Preview;
pub(crate) use read::read_with;
pub use read::{read, read_with_notices};
pub(crate) use reading::Reading;
pub(crate) use text::is_formula;
pub(crate) use wording::{counted, without_flags};
