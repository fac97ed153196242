//! The two counts of ears, kept apart: all the ears of a decomposition, and those that bring a node (the QoP).

use crate::presentation::playback::Run;
use crate::presentation::words::{agree, count, number};

/// `3 ears in all, of which 2 bring a node`.
pub(crate) fn ears(run: &Run) -> String {
    match (run.ears_in_all(), run.trees.qop()) {
        (0, _) => "no ears".to_owned(),
        (1, _) => "1 ear".to_owned(),
        (all, qop) if all == qop => format!("{} in all, and each brings a node", count(all, "ear")),
        (all, qop) => {
            format!("{} in all, of which {} {} a node", count(all, "ear"), number(qop), agree(qop, "brings", "bring"))
        }
    }
}

/// Where the number of ears comes from.
pub(crate) fn formula(run: &Run) -> String {
    let (nodes, links) = run.component_size();
    format!(
        "The ears always number links − nodes + 1, here {} − {} + 1 = {}.",
        number(links),
        number(nodes),
        number(run.ears_in_all())
    )
}
