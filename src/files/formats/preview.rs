//! What the page shows of a table, so that the user can see how it was read.

use serde::{Deserialize, Serialize};

use super::format::Format;

/// A table's first rows, and what its rows and columns were taken for.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Preview {
    pub format: Format,
    pub rows: Vec<Vec<String>>,
    /// Whether the table goes on below these rows.
    pub has_more: bool,
    /// How many of the rows, at the top, hold no links: titles, counts and the header.
    pub above: usize,
    pub has_header: bool,
    /// By column: its heading, or else `column 3`. These are the names of the links' attributes.
    pub columns: Vec<String>,
    /// The columns of the links' ends, if each row is a link.
    pub ends: Option<[usize; 2]>,
    /// The columns of the ports at those ends.
    pub ports: [Option<usize>; 2],
}
