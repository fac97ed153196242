//! Lessons, which are data under `assets/lessons`.

use std::sync::LazyLock;

use serde::Deserialize;

use super::figures::fill;
use super::task::{Choice, Moment, Task};
use super::{Action, Exercise};
use crate::math::algorithms::Algorithm;
use crate::math::failure::{Failures, Survival};
use crate::math::network::Network;
use crate::presentation::document::{Named, Theorem, Traffic, gallery};
use crate::presentation::drawing::{Figure, Notes, Paint, Reach, SceneSpec, Target, View};
use crate::presentation::playback::Run;
use crate::presentation::theorems::{Button, Demonstration};

macro_rules! files {
    ($($id:literal)*) => { [$(($id, include_str!(concat!("../../../assets/lessons/", $id, ".json")))),*] };
}

/// The ids are in links, so they never change.
static LESSONS: LazyLock<Vec<Lesson>> = LazyLock::new(|| {
    let files = files!(
        "ears" "counting" "whitney" "search" "chains" "orientations" "st-numbering" "odd-ears"
        "fragile" "bridges" "voltages" "many-or-few" "marking" "long-ears" "bandwidth" "lengths" "routing"
    );
    files.map(|(id, json)| Lesson { id, ..serde_json::from_str(json).expect("a test plays every lesson") }).into()
});

/// A lesson's ID, and one of its screens, counted from 0.
type Place = (&'static str, usize);

/// Screens that old links name, and where they are now.
const MOVED: [(Place, Place); 4] = [
    (("ears", 3), ("chains", 0)),
    (("ears", 4), ("whitney", 0)),
    (("ears", 5), ("orientations", 0)),
    (("ears", 6), ("st-numbering", 0)),
];

/// A way through the lessons.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Path {
    /// Ear decompositions as a course teaches them, with no voltages.
    Course,
    #[default]
    Trees,
}

/// Something beside the canvas that a screen's words speak of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Panel {
    Pseudocode,
    /// The queue and the stack, or the search order.
    Queue,
    Ears,
    Ladder,
}

#[derive(Debug, Deserialize)]
pub(crate) struct Lesson {
    #[serde(skip)]
    pub id: &'static str,
    pub title: String,
    pub about: String,
    #[serde(default)]
    pub path: Path,
    /// The screen, from 0, whose solution is the picture in the menu.
    #[serde(default)]
    picture: usize,
    screens: Vec<Script>,
}

/// What counts as being served on a screen.
#[derive(Clone, Copy, Debug, Default, Deserialize)]
#[serde(rename_all = "kebab-case")]
enum Served {
    #[default]
    EndToEnd,
    Switching,
    BlueAlone,
    AnyRoute,
}

/// A screen as it is written. `docs/teaching.md` describes the fields.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct Script {
    title: String,
    text: Vec<String>,
    ask: String,
    task: Task,
    #[serde(default)]
    moral: String,
    /// What "Show me" clicks, where it would find no answer by itself.
    #[serde(default)]
    answer: Vec<String>,
    network: String,
    algorithm: Option<String>,
    /// The ID of a theorem's page to show, and what has been clicked on it already.
    theorem: Option<String>,
    #[serde(default)]
    clicked: Vec<String>,
    #[serde(default)]
    panels: Vec<Panel>,
    /// Keeps only this many of the algorithm's ears, for the learner to add to.
    ears: Option<usize>,
    /// The last of `ears` is coloured the wrong way round.
    #[serde(default)]
    turned: bool,
    #[serde(default)]
    at: Moment,
    #[serde(default)]
    view: View,
    #[serde(default)]
    show: Paint,
    notes: Option<Notes>,
    #[serde(default)]
    served: Served,
    #[serde(default)]
    failed: Vec<[String; 2]>,
    #[serde(default)]
    weak_spots: bool,
    /// The names of a packet's source and destination. The screen then shows that packet, and no trees.
    packet: Option<[String; 2]>,
    /// How the packet is shown, as in the link parameter of this name.
    traffic: Option<String>,
}

/// A screen, ready to show.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Screen {
    pub title: String,
    /// Paragraphs. A term of the glossary stands between asterisks.
    pub text: Vec<String>,
    pub panels: Vec<Panel>,
    pub exercise: Exercise,
}

impl Lesson {
    pub fn all() -> &'static [Self] {
        &LESSONS
    }

    pub fn by_id(id: &str) -> Option<&'static Self> {
        Self::all().iter().find(|lesson| lesson.id == id)
    }

    /// The lesson and screen that a link names. A screen past the end is the last.
    pub fn locate(id: &str, screen: usize) -> Option<(&'static Self, usize)> {
        let (id, screen) = MOVED.iter().find(|(old, _)| *old == (id, screen)).map_or((id, screen), |&(_, new)| new);
        Self::by_id(id).map(|lesson| (lesson, screen.min(lesson.screen_count() - 1)))
    }

    /// The lessons of one path, in order.
    pub fn on(path: Path) -> impl Iterator<Item = &'static Self> + Clone {
        Self::all().iter().filter(move |lesson| lesson.path == path)
    }

    /// A small picture for the menu.
    pub fn picture(&self) -> Option<Figure> {
        let mut exercise = self.screen(self.picture)?.exercise;
        exercise.solve();
        Some(Figure::stamp(&exercise.scene()))
    }

    pub fn screen_count(&self) -> usize {
        self.screens.len()
    }

    /// `None` past the end, or if the screen names something that does not exist.
    pub fn screen(&self, index: usize) -> Option<Screen> {
        let script = self.screens.get(index)?;
        let document = gallery::open(&script.network)?;
        let (network, root) = (&document.network, document.root?);
        let algorithm = script.algorithm.as_deref().map_or(Some(Algorithm::standard()), Algorithm::by_id)?;
        let whole = Run::of(network, root, algorithm).ok()?;
        let run = match script.ears {
            Some(count) => whole.ears_as_own(count).run(network, root, script.turned.then(|| count - 1)),
            None => whole.clone(),
        };
        let link = |[a, b]: &[String; 2]| network.links_between(network.node_named(a)?, network.node_named(b)?).next();
        let failed = script.failed.iter().map(link).collect::<Option<Vec<_>>>()?;
        let reach = match script.served {
            Served::EndToEnd => Reach::Trees(Survival::EndToEnd),
            Served::Switching => Reach::Trees(Survival::WithSwitching),
            Served::BlueAlone => Reach::BlueAlone,
            Served::AnyRoute => Reach::Network,
        };
        let spec = SceneSpec {
            step: if script.at == Moment::End { usize::MAX } else { script.at.step(&run) },
            view: script.view,
            paint: script.show,
            notes: script.notes.unwrap_or(Notes::None),
            failures: (!failed.is_empty()).then(|| Failures::of_links(failed)),
            reach: (script.task != Task::Casualties).then_some(reach),
            weak_spots: script.weak_spots,
            ..SceneSpec::of(&run, &document.positions)
        };
        let fill = |text: &String| fill(text, &whole);
        let task = match &script.task {
            Task::Choose(choices) => {
                let filled = |choice: &Choice| {
                    Some(Choice { text: fill(&choice.text)?, why: fill(&choice.why)?, right: choice.right })
                };
                Task::Choose(choices.iter().map(filled).collect::<Option<_>>()?)
            }
            task => task.clone(),
        };
        let actions = |clicks: &[String]| clicks.iter().map(|click| action(network, click)).collect::<Option<Vec<_>>>();
        let (moral, answer) = (fill(&script.moral)?, actions(&script.answer)?);
        let mut exercise = Exercise { moral, answer, ..Exercise::new(fill(&script.ask)?, task, spec) };
        if let Some(id) = &script.theorem {
            exercise.demonstration = Some(Demonstration::new(Theorem::by_id(id)?, network, root, [None, None]));
            (exercise.spec.paint, exercise.spec.root) = (Paint::Bare, None);
            let clicks = actions(&script.clicked)?.into_iter().chain([Action::Back]);
            let told = clicks.filter_map(|click| exercise.demonstrate(click)).last();
            if matches!(exercise.task, Task::Reach(_)) {
                (exercise.feedback, exercise.opening_page) = (told, exercise.demonstration.clone());
            }
        }
        if let Some([from, to]) = &script.packet {
            exercise.packet = [Some(network.node_named(from)?), Some(network.node_named(to)?)];
            let traffic = script.traffic.as_deref().map_or(Some(Traffic::Between), Traffic::by_id)?;
            exercise.show_packet(traffic, &Failures::default());
        }
        Some(Screen {
            title: script.title.clone(),
            text: script.text.iter().map(fill).collect::<Option<_>>()?,
            panels: script.panels.clone(),
            exercise,
        })
    }
}

/// A click as a lesson's file writes it: a node's name, a link such as `a-b`, or a button of a theorem's page.
fn action(network: &Network, click: &str) -> Option<Action> {
    let link = click
        .split_once('-')
        .and_then(|(a, b)| network.links_between(network.node_named(a)?, network.node_named(b)?).next());
    Some(match click {
        "next" => Action::Press(Button::NextEar),
        "finish" => Action::Press(Button::Finish),
        "direct all" => Action::Press(Button::DirectAll),
        "second tab" => Action::Press(Button::Tab(1)),
        _ => Action::Tap(network.node_named(click).map(Target::Node).or(link.map(Target::Link))?),
    })
}
