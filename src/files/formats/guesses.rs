//! What the user can decide in place of a reader.

use serde::{Deserialize, Serialize};

use super::format::Format;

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
    /// The attribute or column to take as length. An empty name means none.
    pub length: Option<String>,
    /// Makes parallel links one, with the sum of their bandwidths.
    pub merge_parallel: bool,
    pub shape: Option<TableKind>,
    pub format: Option<Format>,
    /// The columns of a link's ends, by heading or by number from 1; in JSON, their keys.
    pub ends: Option<[String; 2]>,
    /// Whether a table's first row is a header, or a line of counts.
    pub header: Option<bool>,
    /// Whether a line and its reverse are one link, in a list that does not say.
    pub both_ways: Option<bool>,
    /// The sheet of a workbook.
    pub sheet: Option<String>,
}
