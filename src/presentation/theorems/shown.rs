//! What a theorem's page shows at one moment, and the buttons that it offers.

use serde::Deserialize;

use crate::math::network::NodeId;
use crate::math::trees::Ear;
use crate::presentation::drawing::{Annotations, Role};
use crate::presentation::words::Sentence;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Button {
    NextEar,
    ShowTrees,
    Finish,
    Back,
    Restart,
    PickForMe,
    OtherEnds,
    DirectAll,
    /// One of [`Shown::tabs`].
    Tab(usize),
}

impl Button {
    pub fn label(self) -> &'static str {
        match self {
            Self::NextEar => "Next ear",
            Self::ShowTrees => "Show the two trees",
            Self::Finish => "All the ears",
            Self::Back => "Step back",
            Self::Restart => "Start again",
            Self::PickForMe => "Pick for me",
            Self::OtherEnds => "Pick other ends",
            Self::DirectAll => "Direct them for me",
            Self::Tab(_) => "",
        }
    }

    /// Where this button leads from `step`, on a page whose steps end at `last`.
    pub(super) fn moved(self, step: usize, last: usize) -> usize {
        match self {
            Self::NextEar | Self::ShowTrees => (step + 1).min(last),
            Self::Finish => last,
            Self::Back => step.saturating_sub(1),
            _ => step,
        }
    }

    /// The buttons that lead somewhere from `step`.
    pub(super) fn for_steps(step: usize, last: usize) -> Vec<Self> {
        let onward = [Self::NextEar, Self::Finish].into_iter().filter(|_| step < last);
        onward.chain((step > 0).then_some(Self::Back)).collect()
    }
}

/// How far the learner has got. A lesson waits for one of these.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Milestone {
    /// All the ears are there.
    Built,
    /// Something shows why there can be no such ears.
    Obstacle,
    /// The learner has picked a node or link, and seen what the ears promise about it.
    Tried,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Shown {
    pub annotations: Annotations,
    pub sentence: Sentence,
    pub buttons: Vec<Button>,
    /// The parts of the page, each with whether it is the one on show.
    pub tabs: Vec<(String, bool)>,
    /// The theorem.
    pub claim: &'static str,
    /// The argument in general, each line with whether the picture is about it now.
    pub argument: Vec<(&'static str, bool)>,
    /// The nodes of each ear that is drawn.
    pub ears: Vec<Vec<NodeId>>,
    /// An st-numbering so far, each node with whether it is new.
    pub order: Vec<(NodeId, bool)>,
    pub milestone: Option<Milestone>,
}

impl Shown {
    pub(super) fn say(&mut self, lead: impl Into<String>, rest: impl Into<String>) {
        self.sentence = Sentence::new(lead, rest);
    }

    pub(super) fn argue(&mut self, lines: &[&'static str], lit: Option<usize>) {
        self.argument = lines.iter().enumerate().map(|(index, &line)| (line, Some(index) == lit)).collect();
    }

    /// Draws and lists ears.
    pub(super) fn add_ears<'a>(&mut self, ears: impl IntoIterator<Item = Ear<'a>>) {
        for ear in ears {
            self.annotations.ear(ear.nodes, ear.links);
            self.ears.push(ear.nodes.to_vec());
        }
    }

    pub(super) fn light_last_ear(&mut self) {
        self.annotations.mark_ear(self.ears.len().saturating_sub(1), Role::Now);
    }
}
