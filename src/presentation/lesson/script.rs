//! Lessons, which are data under `assets/lessons`.

use std::sync::LazyLock;

use serde::Deserialize;

use super::Exercise;
use super::figures::fill;
use super::task::{Choice, Moment, Task};
use crate::math::algorithms::Algorithm;
use crate::math::failure::{Failures, Survival};
use crate::presentation::document::gallery;
use crate::presentation::drawing::{Notes, Paint, Reach, SceneSpec, View};
use crate::presentation::playback::Run;

macro_rules! files {
    ($($id:literal)*) => { [$(($id, include_str!(concat!("../../../assets/lessons/", $id, ".json")))),*] };
}

/// The ids are in links, so they never change.
static LESSONS: LazyLock<Vec<Lesson>> = LazyLock::new(|| {
    let files = files!("fragile" "bridges" "search" "ears" "voltages" "many-or-few" "bandwidth");
    files.map(|(id, json)| Lesson { id, ..serde_json::from_str(json).expect("a test plays every lesson") }).into()
});

#[derive(Debug, Deserialize)]
pub(crate) struct Lesson {
    #[serde(skip)]
    pub id: &'static str,
    pub title: String,
    pub about: String,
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
    /// The nodes that "Show me" clicks, where it would find no answer by itself.
    #[serde(default)]
    answer: Vec<String>,
    network: String,
    algorithm: Option<String>,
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
}

/// A screen, ready to show.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Screen {
    pub title: String,
    /// Paragraphs. A term of the glossary stands between asterisks.
    pub text: Vec<String>,
    pub exercise: Exercise,
}

impl Lesson {
    pub fn all() -> &'static [Self] {
        &LESSONS
    }

    pub fn by_id(id: &str) -> Option<&'static Self> {
        Self::all().iter().find(|lesson| lesson.id == id)
    }

    pub fn screen_count(&self) -> usize {
        self.screens.len()
    }

    /// `None` past the end, or if the screen names something that does not exist.
    pub fn screen(&self, index: usize) -> Option<Screen> {
        let script = self.screens.get(index)?;
        let document = gallery::open(&script.network)?;
        let (network, root) = (&document.network, document.root?);
        let algorithm = script
            .algorithm
            .as_deref()
            .map_or(Some(Algorithm::standard()), Algorithm::by_id)
            .filter(|algorithm| algorithm.is_quick())?;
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
        let answer = script.answer.iter().map(|name| network.node_named(name)).collect::<Option<_>>()?;
        let exercise =
            Exercise { moral: fill(&script.moral)?, answer, ..Exercise::new(fill(&script.ask)?, task, spec) };
        Some(Screen {
            title: script.title.clone(),
            text: script.text.iter().map(fill).collect::<Option<_>>()?,
            exercise,
        })
    }
}
