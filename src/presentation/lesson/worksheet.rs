//! A worksheet on any network, with a textbook's questions and the trees', and its answer sheet.

use std::sync::Arc;

use super::{narrate, verdict};
use crate::math::ears::{EarDecomposition, StNumbering};
use crate::math::network::Point;
use crate::math::search::{Protection, Search};
use crate::math::trees::Ear;
use crate::presentation::document::Theorem;
use crate::presentation::drawing::{Figure, Notes, Paint, Scene, SceneSpec};
use crate::presentation::playback::Run;
use crate::presentation::theorems::{Button, Demonstration};
use crate::presentation::words::{self, Sentence, count};

/// A sheet of paper holds no more.
pub(crate) const MOST_NODES: usize = 60;

pub(crate) struct Question {
    pub text: String,
    pub room: Room,
    pub answer: String,
}

/// Where the student answers.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Room {
    Lines(usize),
    /// The table of search numbers and lowpoints.
    Numbers,
    /// A bare copy of the network, to draw on.
    Copy,
}

pub(crate) struct Worksheet {
    pub network: Figure,
    pub copy: Figure,
    pub questions: Vec<Question>,
    /// For each node in natural order: its name, D and L.
    pub numbers: Vec<[String; 3]>,
    /// The answers that are pictures: each ear that brings a node, with its colours.
    pub ears: Vec<(Figure, Sentence)>,
}

impl Worksheet {
    pub fn of(run: &Arc<Run>, positions: &Arc<Vec<Point>>) -> Self {
        let network = &run.network;
        let spec = SceneSpec::of(run, positions);
        let bare = SceneSpec { paint: Paint::Bare, notes: Notes::None, weak_spots: false, ..spec.clone() }.into();
        let search = Search::of(network, run.trees.root());
        let numbers = network.by_name().iter().filter_map(|&node| {
            let number = search.number(node)?;
            let lowpoint = search.visits[number as usize].lowpoint;
            Some([network.name(node).to_owned(), (number + 1).to_string(), (lowpoint + 1).to_string()])
        });
        let ears = (1..).zip(&run.ear_steps).zip(run.decomposition.ears()).filter(|(_, ear)| ear.links.len() > 1);
        let picture = |((number, &step), _)| {
            let scene = Scene::from(SceneSpec { step, ..spec.clone() });
            (Figure::within(&scene, &format!("Ear {number}"), Point::new(620.0, 460.0)), narrate(&scene))
        };
        Self {
            network: Figure::within(&bare, "The network", Point::new(900.0, 480.0)),
            copy: Figure::within(&bare, "The network, to draw on", Point::new(760.0, 380.0)),
            questions: questions(run),
            numbers: numbers.collect(),
            ears: ears.map(picture).collect(),
        }
    }
}

fn questions(run: &Run) -> Vec<Question> {
    let (network, trees, root) = (&run.network, &run.trees, run.trees.root());
    let chains = EarDecomposition::chains(network, root);
    let spelled = |ears: &EarDecomposition, between: &str| {
        let spell = |ear: Ear| ear.nodes.iter().map(|&node| network.name(node)).collect::<Vec<_>>().join(between);
        Some(ears.ears().map(spell).collect::<Vec<_>>().join("; "))
            .filter(|all| !all.is_empty())
            .unwrap_or("none".into())
    };
    let told = |theorem, button, ends| {
        let mut page = Demonstration::new(theorem, network, root, ends);
        page.press(button);
        let Sentence { lead, rest } = page.shown().sentence;
        format!("{lead} {}", rest.split(" Click ").next().unwrap_or_default())
    };
    let fact = |tab| told(Theorem::Facts, Button::Tab(tab), [None, None]);
    let ask = |text: &str, room, answer| Question { text: text.to_owned(), room, answer };
    let (start, lines) = (network.name(root), Room::Lines(run.ears_in_all().div_ceil(2).clamp(3, 10)));
    let has_ears = chains.bridges().is_empty();
    let mut questions = vec![
        ask(
            "Give an ear decomposition, or say why there is none. How many ears must any have?",
            lines,
            if has_ears {
                format!("One of many: {}. {}", spelled(&chains, " – "), super::counts::formula(run))
            } else {
                fact(0)
            },
        ),
        ask("Is there an open ear decomposition? Why, or why not?", Room::Lines(3), fact(1)),
        ask(
            &format!(
                "Search depth first from {start}, trying neighbours in order of name. Fill in each node's search number D and lowpoint L."
            ),
            Room::Numbers,
            String::new(),
        ),
        ask(
            "List the chains of that search. Which links are bridges, and which nodes are cut nodes?",
            lines,
            format!("The chains: {}. {}", spelled(&chains, " – "), verdict::weak_spots(run)),
        ),
        ask(
            "Make every link one-way so that each node still reaches every other, or say why that cannot be done.",
            Room::Copy,
            if has_ears {
                format!("Direct each ear from end to end: {}.", spelled(&chains, " → "))
            } else {
                told(Theorem::OneWay, Button::DirectAll, [None, None])
            },
        ),
    ];
    if let Some(t) = network.half_edges(root).first().map(|way| way.to) {
        let answer = match StNumbering::new(network, root, t) {
            Ok(numbering) => {
                let order: Vec<&str> = numbering.order().iter().map(|&node| network.name(node)).collect();
                format!("One of many, from 1 up: {}.", order.join(", "))
            }
            Err(_) => told(Theorem::StNumbering, Button::Finish, [Some(root), Some(t)]),
        };
        let text =
            format!("Give an st-numbering with s = {start} and t = {}, or say why there is none.", network.name(t));
        questions.push(ask(&text, Room::Lines(3), answer));
    }
    let odd = EarDecomposition::odd(network, root)
        .map_or_else(|_| fact(2), |ears| format!("Yes: {}.", spelled(&ears, " – ")));
    let kind = if trees.protection() == Protection::Nodes { " Use open ears wherever you can." } else { "" };
    questions.extend([
        ask("Is the graph factor-critical? Give ears of odd length, or a barrier.", Room::Lines(4), odd),
        ask(
            &format!("Grow a blue and a red tree from {start}, ear by ear, and draw their arcs.{kind} How many links do they use?"),
            Room::Copy,
            format!(
                "Many answers are right. In the one below, {} bring a node. The trees use nodes − 1 + those ears = {} − 1 + {} = {}.",
                words::out_of(trees.qop(), run.ears_in_all()) + " ears",
                words::number(trees.ladder().len()),
                trees.qop(),
                count(trees.cost(), "link"),
            ),
        ),
    ]);
    questions
}
