//! What the user is working on: its edits, their undoing, and its saved forms.

pub(crate) mod autosave;
mod edit;
mod editor;
pub(crate) mod gallery;
mod history;
pub(crate) mod link;
pub(crate) mod saved;
mod state;
#[cfg(test)]
mod tests;
mod view_state;

use std::sync::Arc;

use crate::math::algorithms::Algorithm;
use crate::math::network::{Network, NodeId, Point};
use crate::math::search::Protection;
use crate::presentation::drawing::Paint;
use crate::presentation::playback::OwnEars;

pub(crate) use edit::Edit;
pub(crate) use editor::{Editor, Spot, Tool};
pub(crate) use history::History;
pub(crate) use saved::OpenError;
pub(crate) use state::OWN;
pub(crate) use view_state::{DisplayMode, LearnRoute, Mode, Named, Theorem, Traffic, ViewState};

/// A network and the choices that decide its trees. It is cheap to clone, and never changed in place.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Document {
    pub title: String,
    /// What the network teaches, and where its facts come from. Either may be empty.
    pub about: String,
    pub credit: String,
    pub network: Arc<Network>,
    /// By node, to a tenth. That keeps links short, and loses nothing in saving.
    pub positions: Arc<Vec<Point>>,
    /// `None` only if there are no nodes.
    pub root: Option<NodeId>,
    pub algorithm: &'static Algorithm,
    pub own: Arc<OwnEars>,
    /// Whether the trees come from `own` and not from `algorithm`.
    pub uses_own: bool,
}

impl Document {
    pub fn new(title: &str, network: Network, positions: Vec<Point>) -> Self {
        Self {
            title: title.to_owned(),
            about: String::new(),
            credit: String::new(),
            root: network.default_root(),
            network: Arc::new(network),
            positions: rounded(&positions),
            algorithm: Algorithm::standard(),
            own: Arc::new(OwnEars::none(Protection::Links)),
            uses_own: false,
        }
    }

    /// What a file calls its network, or else the file's own name.
    pub fn title_for(stated: Option<&str>, file_name: &str) -> String {
        let stem = file_name.rsplit_once('.').map_or(file_name, |(stem, _)| stem);
        [stated.unwrap_or(""), stem, file_name]
            .into_iter()
            .find(|title| !title.trim().is_empty())
            .unwrap_or("Untitled")
            .to_owned()
    }

    /// What is drawn on the links until the user says otherwise. Stepping through chains is about the ears alone.
    pub fn usual_paint(&self, mode: Mode) -> Paint {
        if mode == Mode::Step && self.algorithm.is_chains() && !self.uses_own { Paint::Ears } else { Paint::Both }
    }

    pub fn blank() -> Self {
        Self::new("Untitled", crate::math::network::Draft::default().into(), Vec::new())
    }
}

fn rounded(positions: &[Point]) -> Arc<Vec<Point>> {
    let tenth = |value: f64| (value * 10.0).round() / 10.0;
    Arc::new(positions.iter().map(|at| Point::new(tenth(at.x), tenth(at.y))).collect())
}

/// All that a file, a link or an autosave holds.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Session {
    pub document: Document,
    pub view_state: ViewState,
}

impl From<Document> for Session {
    fn from(document: Document) -> Self {
        Self { document, view_state: ViewState::default() }
    }
}
