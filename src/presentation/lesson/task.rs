//! What an exercise can ask for, as a lesson's file writes it.

use serde::Deserialize;

use crate::math::trace::Event;
use crate::presentation::playback::Run;
use crate::presentation::theorems::Milestone;

/// A step of a run, by what happens there.
#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Moment {
    Start,
    /// The first back edge is met.
    BackEdge,
    Searched,
    /// The bisection is about to begin.
    Part,
    Narrowed,
    /// The ear with this number, from 1, is chosen but not yet coloured.
    Found(usize),
    Joined(usize),
    /// Nothing shows yet what the ear with this number, from 1, will be.
    Before(usize),
    /// A node is marked for the first time.
    Marked,
    /// A back edge is passed over for the first time.
    PassedOver,
    #[default]
    End,
}

impl Moment {
    pub fn step(self, run: &Run) -> usize {
        let first = |test: fn(Event) -> bool| run.trace.steps_where(test).next().unwrap_or(run.last());
        match self {
            Self::Start => 0,
            Self::BackEdge => first(|event| matches!(event, Event::BackEdge { .. })),
            Self::Searched => run.search_end,
            Self::Part => first(|event| matches!(event, Event::Part { .. })),
            Self::Narrowed => first(|event| matches!(event, Event::Narrow { .. })),
            Self::Found(ear) => run.step_with_ears(ear) - 1,
            Self::Joined(ear) => run.step_with_ears(ear),
            Self::Before(ear) => {
                let gives_away =
                    |event| matches!(event, Event::Found { .. } | Event::Descend { .. } | Event::Follow { .. });
                (0..run.step_with_ears(ear)).rfind(|&step| !gives_away(run.trace.event(step))).unwrap_or(0)
            }
            Self::Marked => first(|event| matches!(event, Event::Mark { .. })),
            Self::PassedOver => first(|event| matches!(event, Event::NotMaximal { .. })),
            Self::End => run.last(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
pub(super) struct Choice {
    pub text: String,
    #[serde(default)]
    pub right: bool,
    pub why: String,
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(super) enum Task {
    /// Fail this many links, so that some node is no longer served.
    Hurt(usize),
    /// Fail the one link that does most harm.
    HurtMost,
    /// Fail a node whose loss harms another.
    HurtByNode,
    /// Fail this many different links, one at a time.
    Try(usize),
    /// Click this many nodes to see their routes.
    Inspect(usize),
    FindBridges,
    FindCutNodes,
    StepTo(Moment),
    Choose(Vec<Choice>),
    /// Say what the lowpoint of the node with this name is.
    Lowpoint(String),
    /// Say where blue enters the ear that has just been found.
    BlueEnd,
    /// Make the lower end of the ear that has just been found its blue end.
    Turn,
    /// Click out the ear that the algorithm takes next.
    NextEar,
    /// Click out an ear of one's own that is closed, or one that is open.
    AddEar {
        closed: bool,
    },
    /// Click out ears until all nodes are on the trees, with a number of them between the two limits.
    Build(usize, usize),
    /// Click out ears until every link is in one.
    Decompose,
    /// Work a theorem's page until it gets this far.
    Reach(Milestone),
    /// Click the nodes that the failures on show leave unserved.
    Casualties,
    /// Fail a link, or a node, on the way of the screen's packet.
    Divert {
        node: bool,
    },
    /// Pick the highest bandwidth that leaves the network redundant.
    Threshold,
}
