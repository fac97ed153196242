//! What the user can decide in place of a reader.

use serde::{Deserialize, Serialize};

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
}
