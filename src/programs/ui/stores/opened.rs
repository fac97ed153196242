//! The file last opened, while the user may still change how it is read.

use std::sync::Arc;

use leptos::prelude::*;
use serde_bytes::ByteBuf;

use crate::files::formats::{Guesses, Preview, Reading};
use crate::math::network::Point;

/// A file as it came, and the user's answers on how to read it.
#[derive(Clone)]
pub struct Source {
    pub bytes: Arc<ByteBuf>,
    pub file_name: String,
    pub guesses: Guesses,
}

/// How a file was read.
pub struct Report {
    pub source: Source,
    /// Without its network, which has gone to the document.
    pub reading: Reading,
    /// The lineage of the document that it became.
    pub lineage: u64,
}

/// One way to read a table, which the preview shows and the user has yet to accept.
pub struct Trial {
    pub source: Source,
    pub table: Preview,
    /// The reading and its layout, or why the table is refused.
    pub outcome: Result<(Reading, Vec<Point>), String>,
}

impl PartialEq for Report {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

#[derive(Clone, Copy, Default)]
pub struct OpenedFile {
    report: RwSignal<Option<Arc<Report>>>,
    is_report_shown: RwSignal<bool>,
    trial: RwSignal<Option<Arc<Trial>>>,
}

impl OpenedFile {
    /// The last file's report, whether or not it is on the screen.
    pub fn report(self) -> Option<Arc<Report>> {
        self.report.get()
    }

    pub fn shown_report(self) -> Option<Arc<Report>> {
        self.report().filter(|_| self.is_report_shown.get())
    }

    /// Keeps a report, and shows it.
    pub fn remember(self, report: Report) {
        self.report.set(Some(Arc::new(report)));
        self.show_report();
    }

    pub fn show_report(self) {
        self.is_report_shown.set(true);
    }

    /// Takes the report off the screen. Edit can bring it back.
    pub fn forget(self) {
        self.is_report_shown.set(false);
    }

    /// What the preview shows, if it is open.
    pub fn trial(self) -> Option<Arc<Trial>> {
        self.trial.get()
    }

    pub fn set_trial(self, trial: Option<Trial>) {
        self.trial.set(trial.map(Arc::new));
    }
}
