//! A run's pseudocode, and the line that a step lights.

use crate::math::algorithms::{Cue, Line};
use crate::math::trace::{Event, Reason};
use crate::presentation::playback::Run;

const SEARCH: &[Line] = &[
    (&[], "search depth first from the root:"),
    (&[Cue::Visit], "  give each new node D, and L = D"),
    (&[Cue::BackEdge], "  a back edge may lower its L"),
    (&[Cue::Inherit], "  so may the L of a child"),
    (&[Cue::Searched], "L shows the bridges and cut nodes"),
];
const SEARCH_IN_BRIEF: &[Line] = &[(&[], "search depth first from the root")];
const BRIDGES: &[Line] = &[(&[Cue::Bridge], "put each bridge on both trees")];
const PARTS: &[Line] = &[(&[Cue::Part], "in each protected part:")];
const OWN: &[Line] = &[(&[Cue::Found], "you choose an ear"), (&[Cue::Join], "colour it and give it voltages")];

/// Each line with its depth of indent, and whether the event lights it.
pub(crate) fn lines(run: &Run, event: Event) -> Vec<(usize, &'static str, bool)> {
    let is_searching =
        event == Event::Start || SEARCH.iter().any(|line| cue(event).is_some_and(|cue| line.0.contains(&cue)));
    let search = if is_searching { SEARCH } else { SEARCH_IN_BRIEF };
    let bridges = if run.trees.bridges().is_empty() { &[] } else { BRIDGES };
    let stages: Vec<(usize, &[Line])> = match run.algorithm {
        Some(algorithm) => [(0, search), (0, bridges), (0, PARTS)]
            .into_iter()
            .chain(algorithm.pseudocode.iter().map(|&stage| (1, stage)))
            .collect(),
        None => vec![(0, search), (0, bridges), (0, OWN)],
    };
    let line = |depth: usize, &(cues, text): &Line| {
        let bare = text.trim_start();
        (depth + (text.len() - bare.len()) / 2, bare, cue(event).is_some_and(|cue| cues.contains(&cue)))
    };
    stages.into_iter().flat_map(|(depth, lines)| lines.iter().map(move |each| line(depth, each))).collect()
}

fn cue(event: Event) -> Option<Cue> {
    Some(match event {
        Event::Start | Event::Done => return None,
        Event::Visit { .. } => Cue::Visit,
        Event::BackEdge { .. } => Cue::BackEdge,
        Event::Inherit { .. } => Cue::Inherit,
        Event::Searched => Cue::Searched,
        Event::Bridge { .. } => Cue::Bridge,
        Event::Part { .. } => Cue::Part,
        Event::Guess { flaw: None, .. } => Cue::GuessHolds,
        Event::Guess { .. } => Cue::GuessFails,
        Event::Narrow { .. } => Cue::Narrow,
        Event::Dequeue { .. } | Event::Pop { .. } => Cue::Take,
        Event::Enqueue { .. } | Event::Push { .. } => Cue::Put,
        Event::Mark { .. } => Cue::Mark,
        Event::NotMaximal { .. } => Cue::NotMaximal,
        Event::Descend { .. } => Cue::Descend,
        Event::Found { reason: Reason::NeighbourOf { .. }, .. } => Cue::FoundByNeighbour,
        Event::Found { .. } => Cue::Found,
        Event::Join { .. } => Cue::Join,
    })
}
