//! A run's pseudocode, and the line that a step lights.

use crate::math::algorithms::{EventKind, Line};
use crate::math::search::Protection;
use crate::math::trace::Event;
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
    let is_searching = event == Event::Start
        || SEARCH.iter().any(|line| EventKind::of(event).is_some_and(|kind| line.0.contains(&kind)));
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
        (depth + (text.len() - bare.len()) / 2, bare, EventKind::of(event).is_some_and(|kind| kinds.contains(&kind)))
    };
    stages.into_iter().flat_map(|(depth, lines)| lines.iter().map(move |each| line(depth, each))).collect()
}
