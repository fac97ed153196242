//! What comes of reading a file.

use serde::{Deserialize, Serialize};

use super::guesses::TableKind;
use super::preview::Preview;
use crate::math::network::Network;

/// A network, and what was assumed in reading it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Reading {
    pub network: Network,
    /// Such as "GraphML".
    pub format: String,
    pub title: Option<String>,
    /// Whole sentences on what was assumed or dropped.
    pub notices: Vec<String>,
    /// The attribute that gave the bandwidths.
    pub bandwidth: Option<String>,
    /// The attribute that gave the lengths.
    pub length: Option<String>,
    /// The links' attributes that hold numbers.
    pub choices: Vec<String>,
    /// Whether the file has parallel links, merged or not.
    pub has_parallel: bool,
    /// The shape taken, if the file could be read either way.
    pub shape: Option<TableKind>,
    /// Whether lines were paired with their reverses, if many have one.
    pub both_ways: Option<bool>,
    /// Whether the user should look at how the file was read. A notice says why.
    pub is_doubtful: bool,
    /// For a table.
    pub preview: Option<Box<Preview>>,
    /// A workbook's sheets, with the one that was read first.
    pub sheets: Vec<String>,
}
