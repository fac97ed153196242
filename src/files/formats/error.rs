//! Why a file was refused.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::preview::Preview;
use super::wording::{grouped, quoted};

/// Why some bytes are no network. It displays as a full message, with the line and the cause.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ReadError {
    line: Option<usize>,
    cause: Cause,
    /// For a table, which other choices might make readable.
    pub(crate) preview: Option<Box<Preview>>,
}

impl ReadError {
    /// The line at fault, counted from 1; `None` if the fault is in the file as a whole.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    pub(super) fn on_line(line: usize, cause: Cause) -> Self {
        Self { line: Some(line), cause, preview: None }
    }

    /// An error at a byte offset. Lines are counted only now, so that readers need not.
    pub(super) fn at(text: &str, offset: usize, cause: Cause) -> Self {
        Self::on_line(line_at(text, offset), cause)
    }
}

/// The number, from 1, of the line that holds a byte offset.
pub(super) fn line_at(text: &str, offset: usize) -> usize {
    1 + text.as_bytes()[..offset.min(text.trim_end().len())].iter().filter(|&&byte| byte == b'\n').count()
}

impl From<Cause> for ReadError {
    fn from(cause: Cause) -> Self {
        Self { line: None, cause, preview: None }
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self.line {
            Some(line) => write!(formatter, "line {line}: {}", self.cause),
            None => self.cause.fmt(formatter),
        }
    }
}

impl std::error::Error for ReadError {}

#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub(super) enum Cause {
    #[error("the file is larger than the limit of {}", size(*.0))]
    TooLarge(usize),
    #[error("the file unpacks to more than the limit of {}", size(*.0))]
    UnpacksTooLarge(usize),
    #[error("there are more nodes than the limit of {}", grouped(*.0))]
    TooManyNodes(usize),
    #[error("there are more links than the limit of {}", grouped(*.0))]
    TooManyLinks(usize),
    #[error("this row has more cells than the limit of {}", grouped(.0 - 2))]
    TooManyColumns(usize),
    #[error("a node or link has more attributes than the limit of {}", grouped(*.0))]
    TooManyAttributes(usize),
    #[error("the nesting is deeper than the limit of {0}")]
    TooDeep(usize),
    #[error("this is {0}, not a network in a text format such as GraphML, CSV or an edge list")]
    Foreign(String),
    #[error("this is {0}, which Earmark does not read: export the network as GraphML, GML, CSV or an edge list")]
    Unsupported(String),
    #[error(
        "this JSON has no \"nodes\", \"links\", \"edges\" or \"elements\", nor any other list of links or of neighbours"
    )]
    NoNetworkInJson,
    #[error("the compressed data is damaged or cut short")]
    BadArchive,
    #[error("the file ends before {0}: it may be cut short")]
    CutShort(String),
    #[error("{0} is opened here and never closed")]
    Unclosed(String),
    #[error("expected {wanted}, but found {found}")]
    Expected { wanted: String, found: String },
    #[error("{0}")]
    Malformed(String),
    #[error("a link names the node {0}, which the file does not declare")]
    UnknownNode(String),
    #[error("no link has a number under {wanted}; {choices}")]
    UnknownAttribute { wanted: String, choices: String },
}

impl Cause {
    pub fn expected(wanted: &str, found: &str) -> Self {
        let found = if found.trim().is_empty() { "nothing".to_owned() } else { quoted(found) };
        Self::Expected { wanted: wanted.to_owned(), found }
    }

    pub fn cut_short(missing: &str) -> Self {
        Self::CutShort(missing.to_owned())
    }

    pub fn unclosed(what: &str) -> Self {
        Self::Unclosed(what.to_owned())
    }

    pub fn malformed(why: &str) -> Self {
        Self::Malformed(why.to_owned())
    }
}

fn size(bytes: usize) -> String {
    match bytes {
        1_000_000_000.. => format!("{} GB", bytes / 1_000_000_000),
        1_000_000.. => format!("{} MB", bytes / 1_000_000),
        _ => format!("{} bytes", grouped(bytes)),
    }
}
