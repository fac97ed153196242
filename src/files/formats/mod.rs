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
mod guesses;
mod json;
mod limits;
mod matrix_market;
pub(crate) mod number;
mod pajek;
mod read;
mod reading;
mod sndlib;
#[cfg(any(test, feature = "bench"))]
pub(crate) mod specimens;
mod table;
#[cfg(test)]
mod tests;
mod text;
mod wording;
mod words;
mod xml;

pub(crate) use encoding::decode;
pub use error::ReadError;
pub(crate) use guesses::{Guesses, TableKind};
pub(crate) use limits::Limits;
pub(crate) use read::read_with;
pub use read::{read, read_with_notices};
pub(crate) use reading::Reading;
pub(crate) use text::is_formula;
pub(crate) use wording::{counted, without_flags};
