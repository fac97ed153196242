//! A run's pseudocode, and the line that a step lights.

use crate::math::algorithms::{EventKind, Line};
use crate::math::search::Protection;
use crate::math::trace::{Event, Reason};
use crate::presentation::playback::Run;

const SEARCH: &[Line] = &[
    (&[], "search depth first from the root:"),
    (&[EventKind::Visit], "  give each new node D, and L = D"),
    (&[EventKind::BackEdge], "  a back edge may lower its L"),
    (&[EventKind::Inherit], "  so may the L of a child"),
    (&[EventKind::Searched], "L shows the bridges and cut nodes"),
];
const SEARCH_IN_BRIEF: &[Line] = &[(&[], "search depth first from the root")];
const BRIDGES: &[Line] = &[(&[EventKind::Bridge], "put each bridge on both trees")];
const LINK_PARTS: &[Line] = &[(&[EventKind::Part], "in each part with no bridge:")];
const NODE_PARTS: &[Line] = &[(&[EventKind::Part], "in each part with no cut node:")];
const OWN: &[Line] =
    &[(&[EventKind::Found], "you choose an ear"), (&[EventKind::Join], "colour it and give it voltages")];

/// Each line with its depth of indent, and whether the event lights it.
pub(crate) fn lines(run: &Run, event: Event) -> Vec<(usize, &'static str, bool)> {
    let is_searching =
        event == Event::Start || SEARCH.iter().any(|line| kind(event).is_some_and(|kind| line.0.contains(&kind)));
    let search = if is_searching { SEARCH } else { SEARCH_IN_BRIEF };
    let bridges = if run.trees.bridges().is_empty() { &[] } else { BRIDGES };
    let parts = if run.trees.protection() == Protection::Links { LINK_PARTS } else { NODE_PARTS };
    let stages: Vec<(usize, &[Line])> = match run.algorithm {
        Some(algorithm) if algorithm.is_chains() => algorithm.pseudocode.iter().map(|&stage| (0, stage)).collect(),
        Some(algorithm) => [(0, search), (0, bridges), (0, parts)]
            .into_iter()
            .chain(algorithm.pseudocode.iter().map(|&stage| (1, stage)))
            .collect(),
        None => vec![(0, search), (0, bridges), (0, OWN)],
    };
    let line = |depth: usize, &(kinds, text): &Line| {
        let bare = text.trim_start();
        (depth + (text.len() - bare.len()) / 2, bare, kind(event).is_some_and(|kind| kinds.contains(&kind)))
    };
    stages.into_iter().flat_map(|(depth, lines)| lines.iter().map(move |each| line(depth, each))).collect()
}

fn kind(event: Event) -> Option<EventKind> {
    Some(match event {
        Event::Start | Event::Done => return None,
        Event::Visit { .. } => EventKind::Visit,
        Event::BackEdge { .. } => EventKind::BackEdge,
        Event::Inherit { .. } => EventKind::Inherit,
        Event::Searched => EventKind::Searched,
        Event::Bridge { .. } => EventKind::Bridge,
        Event::Part { .. } => EventKind::Part,
        Event::Guess { flaw: None, .. } => EventKind::GuessHolds,
        Event::Guess { .. } => EventKind::GuessFails,
        Event::Narrow { .. } => EventKind::Narrow,
        Event::Dequeue { .. } | Event::Pop { .. } => EventKind::Take,
        Event::Enqueue { .. } | Event::Push { .. } => EventKind::Put,
        Event::Mark { .. } => EventKind::Mark,
        Event::NotMaximal { .. } => EventKind::NotMaximal,
        Event::Descend { .. } => EventKind::Descend,
        Event::Found { reason: Reason::NeighbourOf { .. }, .. } => EventKind::FoundByNeighbour,
        Event::Found { .. } => EventKind::Found,
        Event::Join { .. } | Event::Chain => EventKind::Join,
        Event::LinkEar { .. } => EventKind::Found,
        Event::Turn { .. } => EventKind::Turn,
        Event::Follow { .. } => EventKind::Follow,
        Event::BridgesRead => EventKind::BridgesRead,
        Event::CutNodesRead => EventKind::CutNodesRead,
    })
}
