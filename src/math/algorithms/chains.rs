//! Schmidt's chains in the list of algorithms. The work is in `ears::chains`.

use super::{Algorithm, EventKind, Family, Goal, Line, Method};
use crate::math::search::Protection;

pub(super) static ALGORITHM: Algorithm = Algorithm {
    id: "chains",
    name: "Chain decomposition",
    source: "Schmidt's chains",
    family: Family::Standard,
    goal: Goal::Textbook,
    protection: Protection::Nodes,
    rule: "Each back edge starts one chain. With no bridge, the chains are an ear decomposition.",
    pseudocode: &[PSEUDOCODE],
    method: Method::Chains,
};

const PSEUDOCODE: &[Line] = &[
    (&[EventKind::Visit, EventKind::BackEdge, EventKind::Searched], "search depth first from the root"),
    (&[EventKind::Turn], "for each node u, in search order:"),
    (&[EventKind::Follow], "  follow each back edge down from u"),
    (&[EventKind::Join], "  climb to u or to an earlier chain"),
    (&[EventKind::BridgesRead], "a link in no chain is a bridge"),
    (&[EventKind::CutNodesRead], "read off the cut nodes"),
];
