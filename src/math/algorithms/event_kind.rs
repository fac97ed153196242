//! What ties a step of a run to a line of pseudocode.

use crate::math::trace::{Event, Reason};

/// The kinds of step, after the events in `trace`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum EventKind {
    Visit,
    BackEdge,
    Inherit,
    Searched,
    Bridge,
    Part,
    GuessHolds,
    GuessFails,
    Narrow,
    /// `Dequeue` or `Pop`.
    Take,
    /// `Enqueue` or `Push`.
    Put,
    Mark,
    NotMaximal,
    Descend,
    Turn,
    Follow,
    BridgesRead,
    CutNodesRead,
    Found,
    /// `Found`, for `Reason::NeighbourOf`.
    FoundByNeighbour,
    Join,
}

impl EventKind {
    /// `None` for the start and the end, which light no line.
    pub fn of(event: Event) -> Option<Self> {
        Some(match event {
            Event::Start | Event::Done => return None,
            Event::Visit { .. } => Self::Visit,
            Event::BackEdge { .. } => Self::BackEdge,
            Event::Inherit { .. } => Self::Inherit,
            Event::Searched => Self::Searched,
            Event::Bridge { .. } => Self::Bridge,
            Event::Part { .. } => Self::Part,
            Event::Guess { flaw: None, .. } => Self::GuessHolds,
            Event::Guess { .. } => Self::GuessFails,
            Event::Narrow { .. } => Self::Narrow,
            Event::Dequeue { .. } | Event::Pop { .. } => Self::Take,
            Event::Enqueue { .. } | Event::Push { .. } => Self::Put,
            Event::Mark { .. } => Self::Mark,
            Event::NotMaximal { .. } => Self::NotMaximal,
            Event::Descend { .. } => Self::Descend,
            Event::Found { reason: Reason::NeighbourOf { .. }, .. } => Self::FoundByNeighbour,
            Event::Found { .. } => Self::Found,
            Event::Join { .. } | Event::Chain => Self::Join,
            Event::LinkEar { .. } => Self::Found,
            Event::Turn { .. } => Self::Turn,
            Event::Follow { .. } => Self::Follow,
            Event::BridgesRead => Self::BridgesRead,
            Event::CutNodesRead => Self::CutNodesRead,
        })
    }
}
