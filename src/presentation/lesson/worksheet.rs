//! A worksheet on any network, and an answer sheet with one picture for each ear.

use std::sync::Arc;

use super::words::{self, count};
use super::{Sentence, narrate, verdict};
use crate::math::network::Point;
use crate::math::search::Protection;
use crate::presentation::drawing::{Figure, Notes, Paint, Scene, SceneSpec};
use crate::presentation::playback::{Run, State};

/// A sheet of paper holds no more.
pub(crate) const MOST_NODES: usize = 60;

pub(crate) struct Worksheet {
    pub network: Figure,
    pub questions: Vec<String>,
    /// For each node in natural order: its name, D and L.
    pub numbers: Vec<[String; 3]>,
    /// The answers that are words.
    pub answers: Vec<String>,
    pub ears: Vec<(Figure, Sentence)>,
}

impl Worksheet {
    pub fn of(run: &Arc<Run>, positions: &Arc<Vec<Point>>) -> Self {
        let (network, trees) = (&run.network, &run.trees);
        let spec = SceneSpec::of(run, positions);
        let bare = SceneSpec { paint: Paint::Bare, notes: Notes::None, weak_spots: false, ..spec.clone() };
        let searched = State::at(run, run.search_end);
        let numbers = network.by_name().iter().filter_map(|&node| {
            let (number, lowpoint) = searched.numbers(node)?;
            Some([network.name(node).to_owned(), number.to_string(), lowpoint.to_string()])
        });
        let ear = |(index, &step): (usize, &usize)| {
            let scene = Scene::from(SceneSpec { step, ..spec.clone() });
            (Figure::within(&scene, &format!("Ear {}", index + 1), Point::new(620.0, 460.0)), narrate(&scene))
        };
        let kind = if trees.protection() == Protection::Nodes { " Use open ears wherever you can." } else { "" };
        Self {
            network: Figure::within(&bare.into(), "The network", Point::new(900.0, 560.0)),
            questions: vec![
                format!(
                    "Search depth first from {}, trying neighbours in order of name. Fill in each node's search number D and lowpoint L.",
                    network.name(trees.root())
                ),
                "Which links are bridges, and which nodes are cut nodes?".to_owned(),
                format!(
                    "Bring every node that you can onto the trees, ear by ear.{kind} List your ears, and draw the blue and red arcs of each."
                ),
                "How many ears do you have, and how many links do your trees use? How are the two related?".to_owned(),
            ],
            numbers: numbers.collect(),
            answers: vec![
                verdict::weak_spots(run),
                "Many answers are right. One is drawn below, ear by ear.".to_owned(),
                format!(
                    "Here, {} and {}. The links are always the nodes on the trees, less one, plus the ears: {} − 1 + {}.",
                    count(trees.qop(), "ear"),
                    count(trees.cost(), "link"),
                    words::number(trees.ladder().len()),
                    trees.qop()
                ),
            ],
            ears: run.ear_steps.iter().enumerate().map(ear).collect(),
        }
    }
}
