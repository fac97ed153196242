//! Depth-first search, lowpoints, bridges, cut nodes and protected parts.

mod dfs;
mod part;
mod split;

use serde::{Deserialize, Serialize};

pub(crate) use dfs::{Search, WeakSpots};
pub(crate) use part::{ENTRY, Local, Part};
pub(crate) use split::{Piece, Split};

/// The kind of single failure that a pair of trees is built to survive.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Protection {
    /// Any one link but a bridge.
    Links,
    /// Any one link but a bridge, or any one node but the root or a cut node.
    Nodes,
}
