//! An autosave record: a line that describes it, for the list of recent networks, and then the saved form.

use serde::{Deserialize, Serialize};

use super::{OpenError, Session, saved};
use crate::files::formats::Limits;

/// Each record's key in the browser's storage is this and a number.
pub(crate) const PREFIX: &str = "earmark.autosave.";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Summary {
    pub title: String,
    pub nodes: usize,
    pub links: usize,
    /// In milliseconds since 1970.
    pub saved: f64,
}

pub(crate) fn write(session: &Session, now: f64) -> String {
    let (title, network) = (session.document.title.clone(), &session.document.network);
    let summary = Summary { title, nodes: network.node_count(), links: network.link_count(), saved: now };
    serde_json::to_string(&summary).expect("strings, numbers and lists always serialise")
        + "\n"
        + &saved::write(session)
}

pub(crate) fn summary(record: &str) -> Option<Summary> {
    serde_json::from_str(record.split_once('\n')?.0).ok()
}

/// Whether two records differ at most in when they were saved and in how the network was being looked at.
pub(crate) fn is_same_work(a: &str, b: &str) -> bool {
    // The state is a list of pairs of strings, and a quotation mark within a string is escaped.
    fn around_state(record: &str) -> Option<(&str, &str)> {
        let (before, rest) = record.split_once('\n')?.1.split_once(",\"state\":")?;
        Some((before, &rest[rest.find(",\"own\":{").or_else(|| rest.find(",\"nodes\":["))?..]))
    }
    around_state(a).is_some() && around_state(a) == around_state(b)
}

pub(crate) fn read(record: &str) -> Result<Session, OpenError> {
    saved::read(record.split_once('\n').map_or(record, |(_, saved)| saved), Limits::PAGE)
}
