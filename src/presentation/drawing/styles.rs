//! How each node and link looks, apart from where it is. The canvas redraws only those whose look has changed.

use super::roles::{LinkMarks, NodeMarks};
use super::{Notes, Paint, Scene, View};
use crate::math::failure::Service;
use crate::math::network::{LinkId, NodeId};
use crate::math::search::Protection;
use crate::math::trace::Event;
use crate::math::trees::{Colour, Ear};
use crate::presentation::playback::{LinkRole, Run, State};

/// An ear is drawn in over at most this many turns, however long it is.
const TURNS: usize = 8;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Status {
    /// On the trees, or in a network that has none.
    #[default]
    Plain,
    Unvisited,
    Visited,
    Marked,
    Unreachable,
    InEar(u32),
    Served(Service),
}

/// The numbers beside a node.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Note {
    #[default]
    None,
    Number(u32),
    Search {
        number: u32,
        lowpoint: u32,
    },
    Voltages {
        blue: u32,
        red: u32,
    },
    Voltage(u32),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct NodeStyle {
    pub status: Status,
    pub note: Note,
    pub is_root: bool,
    pub is_cut: bool,
    pub on_trees: bool,
    pub marks: NodeMarks,
}

impl NodeStyle {
    /// What decides the node's body.
    pub fn without_note(self) -> Self {
        Self { note: Note::None, ..self }
    }
}

/// The line under a link's arcs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Base {
    #[default]
    Plain,
    /// Not reached by the search yet.
    Unseen,
    TreeEdge,
    BackEdge,
    /// On neither tree, when the run is over.
    Unused,
    TooNarrow,
    /// `forward` is given if the ear is one-way.
    InEar {
        ear: u32,
        forward: Option<bool>,
        is_labelled: bool,
    },
    /// Its arcs say all.
    None,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ArcStyle {
    /// From the link's first end to its second.
    pub forward: bool,
    /// Nothing flows over it, since something before it has failed.
    pub is_dead: bool,
    /// When to draw it in, if it is new.
    pub turn: Option<u8>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct LinkStyle {
    pub base: Base,
    /// By colour.
    pub arcs: [Option<ArcStyle>; 2],
    pub is_bridge: bool,
    pub is_failed: bool,
    /// From 0 for none to 10.
    pub harm: u8,
    pub marks: LinkMarks,
}

pub(super) fn shows(paint: Paint, colour: Colour) -> bool {
    matches!((paint, colour), (Paint::Both, _) | (Paint::Blue, Colour::Blue) | (Paint::Red, Colour::Red))
}

pub(super) fn of_nodes(scene: &Scene) -> Vec<NodeStyle> {
    let spec = &scene.spec;
    let mut styles = vec![NodeStyle::default(); spec.network.node_count()];
    if let Some((run, state)) = scene.moment() {
        for (node, style) in spec.network.nodes().zip(&mut styles) {
            style.on_trees = state.has(node);
            style.status = status(scene, state, node);
            style.note = match spec.notes {
                Notes::None => Note::None,
                Notes::Numbers => state.numbers(node).map_or(Note::None, |(number, _)| Note::Number(number)),
                Notes::All => note(scene, run, state, node),
            };
        }
        if state.knows_cut_nodes && spec.weak_spots {
            run.trees.cut_nodes().iter().for_each(|node| styles[node.index()].is_cut = true);
        }
        if matches!(spec.paint, Paint::Ears | Paint::OneWay) && scene.outcome.is_none() {
            for (number, ear) in (0..).zip(run.decomposition.ears().take(state.all_ears)) {
                ear.inner().iter().for_each(|node| styles[node.index()].status = Status::InEar(number));
            }
        }
    }
    for node in spec.failures.iter().flat_map(|failures| &failures.nodes) {
        styles[node.index()].status = Status::Served(Service::Failed);
    }
    if let Some(root) = spec.root {
        styles[root.index()].is_root = true;
    }
    styles
}

fn status(scene: &Scene, state: &State, node: NodeId) -> Status {
    let facts = state.nodes[node.index()];
    match scene.service(node) {
        // A person may have stopped before this node was on the trees. It has nothing to lose.
        Some(Service::Lost) if !facts.joined => Status::Visited,
        Some(service) => Status::Served(service),
        None if facts.joined || scene.spec.paint == Paint::Bare => Status::Plain,
        None if facts.marked => Status::Marked,
        None if facts.is_visited() => Status::Visited,
        None if state.searched => Status::Unreachable,
        None => Status::Unvisited,
    }
}

fn note(scene: &Scene, run: &Run, state: &State, node: NodeId) -> Note {
    let is_searching = !state.searched
        || matches!(
            state.event,
            Event::Searched | Event::Visit { .. } | Event::BackEdge { .. } | Event::Inherit { .. }
        );
    let numbers = state.numbers(node).map(|(number, lowpoint)| match run.is_chains() {
        true => Note::Number(number),
        false => Note::Search { number, lowpoint },
    });
    match scene.voltages[node.index()] {
        _ if scene.view() == View::SearchTree || is_searching => numbers.unwrap_or_default(),
        Some(_) if !scene.shows_voltages() => numbers.unwrap_or_default(),
        Some(voltage) if voltage.blue == voltage.red => Note::Voltage(voltage.blue),
        Some(voltage) => Note::Voltages { blue: voltage.blue, red: voltage.red },
        // Only the rules that protect nodes go on looking at lowpoints at every turn.
        None if run.algorithm.is_some() && run.trees.protection() == Protection::Nodes => numbers.unwrap_or_default(),
        None => Note::None,
    }
}

pub(super) fn of_links(scene: &Scene) -> Vec<LinkStyle> {
    let spec = &scene.spec;
    let network = &spec.network;
    let mut styles = vec![LinkStyle::default(); network.link_count()];
    if let Some((run, state)) = scene.moment() {
        let (is_bare, is_done) = (spec.paint == Paint::Bare, state.event == Event::Done);
        // A person's ears owe nothing to the search.
        let uses_search = run.algorithm.is_some() || state.step <= run.search_end;
        let shows_search = scene.view() == View::SearchTree || uses_search && !is_bare && !is_done;
        let idle = if run.is_complete() && is_done && !is_bare { Base::Unused } else { Base::Plain };
        for (style, role) in styles.iter_mut().zip(&state.links) {
            style.base = match role {
                LinkRole::TooNarrow if is_bare && is_done => idle,
                LinkRole::TooNarrow => Base::TooNarrow,
                _ if !shows_search => idle,
                LinkRole::Unseen => Base::Unseen,
                LinkRole::TreeEdge => Base::TreeEdge,
                LinkRole::BackEdge => Base::BackEdge,
            };
        }
        paint_arcs(scene, run, state, &mut styles);
        paint_ears(spec.paint, run, state, &mut styles);
        if state.knows_bridges && spec.weak_spots {
            run.trees.bridges().iter().for_each(|link| styles[link.index()].is_bridge = true);
        }
    }
    for link in spec.failures.iter().flat_map(|failures| &failures.links) {
        styles[link.index()].is_failed = true;
    }
    for (style, harm) in styles.iter_mut().zip(spec.harm.iter().flat_map(|harm| harm.iter())) {
        style.harm = (harm * 10.0).ceil() as u8;
    }
    for link in network.links().filter(|&link| spec.threshold.is_some_and(|least| network.width(link) < least)) {
        styles[link.index()].base = Base::TooNarrow;
    }
    styles
}

fn paint_arcs(scene: &Scene, run: &Run, state: &State, styles: &mut [LinkStyle]) {
    let paint = scene.spec.paint;
    for node in run.network.nodes().filter(|&node| state.has(node)) {
        for colour in Colour::BOTH {
            let Some(link) = run.trees.link_into(colour, node) else { continue };
            let style = &mut styles[link.index()];
            if shows(paint, colour) {
                let is_dead = scene.outcome.as_ref().is_some_and(|outcome| !outcome.is_intact(colour, node));
                style.arcs[colour as usize] =
                    Some(ArcStyle { forward: run.network.ends(link)[1] == node, is_dead, turn: None });
                style.base = Base::None;
            } else if matches!(paint, Paint::Ears | Paint::OneWay) && style.base == Base::Unused {
                style.base = Base::Plain;
            }
        }
    }
    let mut arc = |colour: Colour, link: LinkId, change: &dyn Fn(&mut ArcStyle)| {
        styles[link.index()].arcs[colour as usize].iter_mut().for_each(change);
    };
    if let Event::Join { ear } = state.event {
        let links = run.trees.ear(ear as usize).links;
        let turn = |place: usize| Some((place * TURNS.min(links.len()) / links.len()) as u8);
        for (place, &link) in links.iter().enumerate() {
            arc(Colour::Blue, link, &|arc| arc.turn = turn(place));
            arc(Colour::Red, link, &|arc| arc.turn = turn(links.len() - 1 - place));
        }
    }
    // An arc beyond a break still carries traffic if some node is reached by switching onto it.
    let Some(outcome) = &scene.outcome else { return };
    let mut is_traced = vec![false; run.network.node_count()];
    for mut node in run.network.nodes().filter(|&node| scene.service(node) == Some(Service::Switched)) {
        while let Some(link) =
            outcome.switched_by(node).filter(|_| !std::mem::replace(&mut is_traced[node.index()], true))
        {
            for colour in Colour::BOTH.into_iter().filter(|&colour| run.trees.link_into(colour, node) == Some(link)) {
                arc(colour, link, &|arc| arc.is_dead = false);
            }
            node = run.network.other_end(link, node);
        }
    }
}

fn paint_ears(paint: Paint, run: &Run, state: &State, styles: &mut [LinkStyle]) {
    if !matches!(paint, Paint::Ears | Paint::OneWay) {
        return;
    }
    for (ear, Ear { nodes, links }) in (0..).zip(run.decomposition.ears().take(state.all_ears)) {
        for (place, &link) in links.iter().enumerate() {
            let forward = (paint == Paint::OneWay).then(|| run.network.ends(link)[0] == nodes[place]);
            styles[link.index()].base = Base::InEar { ear, forward, is_labelled: place == links.len() / 2 };
        }
    }
}
