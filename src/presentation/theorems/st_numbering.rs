//! An st-numbering, grown ear by ear or typed by the learner, and the two trees that follow from it.

use super::shown::{Button, Milestone, Shown};
use crate::math::ears::{StError, StNumbering};
use crate::math::network::{HalfEdge, Network, NodeId};
use crate::math::search::Search;
use crate::math::trees::Colour;
use crate::presentation::drawing::{Role, Target};
use crate::presentation::homework::nodes_in;
use crate::presentation::words::{self, agree, capital};

const CLAIM: &str = "An st-numbering lists the nodes from s to t so that every other node has a neighbour before it and one after it. There is one exactly when adding the link s – t leaves no cut node (Lempel, Even and Cederbaum, 1967).";
const ARGUMENT: [&str; 3] = [
    "List a path from s to t. With the link s – t, it would be the first cycle.",
    "Take each open ear from its earlier end, and fit its new nodes in just after that end. Ears of one link change nothing.",
    "Each node takes a red link from a lower neighbour, and a blue link from a higher one. The link s – t is kept for blue. A node's red route stays below it and its blue route above, so they share no other node (Itai and Rodeh, 1988).",
];

/// "Pick for me" tries this many nodes as t, for one that has a numbering.
const MOST_TRIED: usize = 40;

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Numbering {
    pub ends: [Option<NodeId>; 2],
    result: Option<Result<StNumbering, StError>>,
    /// The index of the latest path on show. One past the last shows the trees.
    step: usize,
    /// The node whose two routes are on show.
    picked: Option<NodeId>,
    /// An order that the learner has typed, or why it cannot be read.
    typed: Option<Result<Vec<NodeId>, String>>,
}

impl Numbering {
    pub fn new(network: &Network, ends: [Option<NodeId>; 2]) -> Self {
        let ends = if ends[0].is_none() || ends[0] == ends[1] { [ends[1], None] } else { ends };
        Self { ends, result: ends[0].zip(ends[1]).map(|(s, t)| StNumbering::new(network, s, t)), ..Self::default() }
    }

    /// The step that shows the trees.
    fn last(&self) -> usize {
        self.result.iter().flatten().map(|numbering| numbering.paths().len()).sum()
    }

    pub fn tap(&mut self, network: &Network, target: Target) {
        let Some(node) = target.node() else { return };
        match (self.ends, &self.result) {
            _ if self.typed.is_some() => self.picked = Some(node),
            (_, Some(Ok(_))) => (self.picked, self.step) = (Some(node), self.last()),
            ([Some(s), None], _) => *self = Self::new(network, [Some(s), Some(node)]),
            _ => *self = Self::new(network, [Some(node), None]),
        }
    }

    pub fn press(&mut self, network: &Network, root: NodeId, button: Button) {
        match button {
            Button::OtherEnds => *self = Self::default(),
            Button::PickForMe => {
                let s = self.ends[0].unwrap_or(root);
                let neighbour = network.half_edges(s).last().map(|way| way.to);
                let mut choices = neighbour.into_iter().chain(network.nodes()).take(MOST_TRIED);
                let t = choices.find(|&t| StNumbering::new(network, s, t).is_ok()).or(neighbour);
                *self = Self::new(network, [Some(s), t]);
            }
            Button::Finish => self.step = self.last().saturating_sub(1),
            _ => (self.step, self.picked) = (button.moved(self.step, self.last()), None),
        }
    }

    pub fn type_order(&mut self, network: &Network, text: &str) {
        let typed = Some(nodes_in(network, text)).filter(|nodes| *nodes != Ok(Vec::new()));
        (self.typed, self.picked) = (typed, None);
    }

    pub fn show(&self, network: &Network, shown: &mut Shown) {
        shown.claim = CLAIM;
        shown.argue(&ARGUMENT, None);
        shown.buttons = vec![Button::OtherEnds];
        let numbering = match (&self.typed, &self.result, self.ends) {
            (Some(Err(why)), ..) => return shown.say("That list cannot be read.", why),
            (Some(Ok(order)), ..) => return self.show_typed(network, order, shown),
            (_, Some(Ok(numbering)), _) => numbering,
            (_, Some(Err(StError::CutNode(cut))), [Some(s), Some(t)]) => {
                let mut joined = network.draft().clone();
                joined.add_link(s, t, None);
                let missing = format!("st-numbering from s = {} to t = {}", network.name(s), network.name(t));
                shown.show_cut_node(&joined.into(), s, *cut, &missing);
                shown.sentence.rest = format!(
                    "Even with the link s – t added, some nodes hang on {} alone. The first or last of them in the list would lack a neighbour.",
                    network.name(*cut)
                );
                shown.annotations.badge(s, "s").badge(t, "t");
                return;
            }
            (.., [s, _]) => {
                shown.buttons = vec![Button::PickForMe];
                s.into_iter().for_each(|s| _ = shown.annotations.badge(s, "s"));
                return match s {
                    None => shown.say("Click the node that is to be s.", "It gets the number 1."),
                    Some(_) => shown.say(
                        "Now click the node that is to be t.",
                        "It gets the highest number. It need not be a neighbour of s.",
                    ),
                };
            }
        };
        let last = self.last();
        let onward =
            if self.step + 1 == last { vec![Button::ShowTrees] } else { Button::for_steps(0, last - self.step) };
        shown.buttons.splice(..0, onward.into_iter().chain((self.step > 0).then_some(Button::Back)));
        let Some(path) = numbering.paths().nth(self.step) else {
            return self.show_trees(network, numbering.order(), shown);
        };
        shown.add_ears(numbering.paths().take(self.step + 1));
        shown.light_last_ear();
        shown.argue(&ARGUMENT, Some(self.step.min(1)));
        let mut is_listed = vec![false; network.node_count()];
        shown.ears.iter().flatten().for_each(|node| is_listed[node.index()] = true);
        let order: Vec<NodeId> = numbering.order().iter().copied().filter(|node| is_listed[node.index()]).collect();
        show_order(&order, path.inner(), shown);
        let (new, [low, high]) = (path.inner(), [path.blue_end(), path.red_end()].map(|end| network.name(end)));
        let (lead, mut rest) = match self.step {
            0 => (
                format!("Start the list with a path from s to t: {}.", words::path(network, path.nodes)),
                "Each node between them has one neighbour before it in the list, and one after it.".to_owned(),
            ),
            _ => (
                format!("Ear {} is {}.", self.step + 1, words::path(network, path.nodes)),
                format!(
                    "Its end {low} comes before its end {high} in the list. So {} {} just after {low}, and the later nodes move up.",
                    words::nodes(network, new),
                    agree(new.len(), "goes", "go")
                ),
            ),
        };
        if self.step + 1 == last {
            rest += " Every node has its number now.";
            shown.milestone = Some(Milestone::Built);
        }
        shown.say(lead, rest);
    }

    fn show_typed(&self, network: &Network, order: &[NodeId], shown: &mut Shown) {
        let places = places(network, order);
        let component = Search::of(network, order[0]);
        let is_missing = |&node: &NodeId| component.number(node).is_some() && places[node.index()].is_none();
        let missing: Vec<NodeId> = network.nodes().filter(is_missing).collect();
        let twice = order.iter().enumerate().find(|&(place, node)| places[node.index()] != Some(place));
        let inner = order.get(1..order.len() - 1).unwrap_or_default().iter();
        let mut lacking = inner.flat_map(|&node| Colour::BOTH.map(|colour| (node, colour)));
        let (wrong, why) = if let Some((_, &node)) = twice {
            (vec![node], format!("Node {} is listed twice.", network.name(node)))
        } else if !missing.is_empty() {
            let why = format!(
                "{} {} not listed.",
                capital(&words::nodes(network, &missing)),
                agree(missing.len(), "is", "are")
            );
            (missing, why)
        } else if let [Some(s), Some(t)] = self.ends
            && [order[0], order[order.len() - 1]] != [s, t]
        {
            let [first, last] = [s, t].map(|end| network.name(end));
            (
                vec![s, t],
                format!("You picked s = {first} and t = {last}, so the list must start at {first} and end at {last}."),
            )
        } else if let Some((node, colour)) =
            lacking.find(|&(node, colour)| parent(network, &places, colour, node).is_none())
        {
            let side = if colour == Colour::Blue { "after" } else { "before" };
            (vec![node], format!("Node {} has no neighbour {side} it in the list.", network.name(node)))
        } else {
            self.show_trees(network, order, shown);
            if self.picked.is_none() {
                shown.sentence.lead = "Right: your list is an st-numbering.".to_owned();
            }
            return;
        };
        show_order(order, &[], shown);
        shown.annotations.nodes(Role::Wrong, wrong);
        shown.say("That is not an st-numbering yet.", why);
    }

    fn show_trees(&self, network: &Network, order: &[NodeId], shown: &mut Shown) {
        let (places, s, t) = (places(network, order), order[0], order[order.len() - 1]);
        show_order(order, &[], shown);
        shown.argue(&ARGUMENT, Some(2));
        shown.milestone = Some(Milestone::Built);
        // Of parallel links, red takes the first.
        let direct = network.links_between(s, t).last().map(|link| HalfEdge { to: s, link });
        let way_in = |colour, node| match colour {
            _ if node == s => None,
            Colour::Blue if node == t => direct,
            _ => parent(network, &places, colour, node),
        };
        let picked = self.picked.filter(|&node| node != s && places[node.index()].is_some());
        let routes = Colour::BOTH.map(|colour| {
            let back = std::iter::successors(picked, |&node| Some(way_in(colour, node)?.to));
            let mut nodes: Vec<NodeId> = if picked.is_some() { back.collect() } else { order.to_vec() };
            for way in nodes.iter().filter_map(|&node| way_in(colour, node)) {
                shown.annotations.arrow(colour.into(), way.link, way.to);
            }
            nodes.reverse();
            words::path(network, &nodes)
        });
        shown
            .annotations
            .explain_links(Role::Blue, "blue: from a higher node")
            .explain_links(Role::Red, "red: from a lower node");
        let Some(node) = picked else {
            let start = if direct.is_some() {
                "Blue first crosses from s to t, so both trees start at s."
            } else {
                "Red starts at s and blue at t; a link s – t would join them."
            };
            return shown.say(
                "The two trees fall out of the numbers.",
                format!("Each node takes red from a lower neighbour and blue from a higher one. {start} Click a node to see its two routes."),
            );
        };
        shown.annotations.nodes(Role::Picked, [node]);
        shown.milestone = Some(Milestone::Tried);
        let blue = match direct {
            _ if node != t => format!("Blue, {}, passes only higher ones.", routes[0]),
            Some(_) => "Nothing is higher than t, so blue comes straight from s.".to_owned(),
            None => "Nothing is higher than t, so blue starts there.".to_owned(),
        };
        shown.say(
            format!("The two routes to {} share no node on the way.", network.name(node)),
            format!("Red, {}, passes only lower numbers. {blue}", routes[1]),
        );
    }
}

fn show_order(order: &[NodeId], new: &[NodeId], shown: &mut Shown) {
    for (number, &node) in (1..).zip(order) {
        let role = if number == 1 {
            " (s)"
        } else if number == order.len() {
            " (t)"
        } else {
            ""
        };
        shown.annotations.badge(node, format!("{number}{role}"));
        shown.order.push((node, new.contains(&node)));
    }
    shown.annotations.explain_badges("place in the list");
}

/// By node: its place in the order.
fn places(network: &Network, order: &[NodeId]) -> Vec<Option<usize>> {
    let mut places = vec![None; network.node_count()];
    order.iter().enumerate().for_each(|(place, node)| places[node.index()] = Some(place));
    places
}

/// The way to a node's nearest higher neighbour for blue, and its nearest lower one for red.
fn parent(network: &Network, places: &[Option<usize>], colour: Colour, node: NodeId) -> Option<HalfEdge> {
    let own = places[node.index()]?;
    let listed = network.half_edges(node).iter().filter_map(|&way| Some((way, places[way.to.index()]?)));
    let on_side = listed.filter(|&(_, place)| (place > own) == (colour == Colour::Blue));
    on_side.min_by_key(|&(_, place)| place.abs_diff(own)).map(|(way, _)| way)
}
