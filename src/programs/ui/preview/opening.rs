//! Sends a file to the worker, and acts on how it was read.

use crate::files::formats::{Limits, Reading, without_flags};
use crate::math::network::Point;
use crate::presentation::document::{Document, saved};
use crate::programs::jobs::{Job, Opened, Reply};
use crate::programs::ui::app::App;
use crate::programs::ui::stores::{Report, Source, Trial};

/// What to do with a file once it is read.
#[derive(Clone, Copy, PartialEq)]
pub enum Intent {
    Open,
    Preview,
    PreviewIfDoubtful,
}

/// Reads a file in the worker.
pub fn open(app: &'static App, source: Source, intent: Intent) {
    let job =
        Job::Open { bytes: source.bytes.clone(), file_name: source.file_name.clone(), guesses: source.guesses.clone() };
    app.loading.start(&job, move |reply| {
        let Reply::Opened(opened) = reply else { return };
        let is_previewed =
            |is_doubtful: bool| intent == Intent::Preview || intent == Intent::PreviewIfDoubtful && is_doubtful;
        let preview = |table, outcome| app.opened.set_trial(Some(Trial { source: source.clone(), table, outcome }));
        match opened {
            Ok(Opened::Saved(text)) => match saved::read(&text, Limits::PAGE) {
                Ok(session) => app.open(session, None),
                Err(error) => refuse(app, &source.file_name, &error.to_string()),
            },
            Ok(Opened::Read(reading, positions)) => {
                match reading.preview.clone().filter(|_| is_previewed(reading.is_doubtful)) {
                    Some(table) => preview(*table, Ok((*reading, positions))),
                    None => accept(app, source.clone(), *reading, positions),
                }
            }
            // A refusal that names a flag is one that a choice can mend.
            Ok(Opened::Refused(cause, table)) if is_previewed(without_flags(&cause) != cause) => {
                preview(*table, Err(without_flags(&cause)))
            }
            Ok(Opened::Refused(cause, _)) | Err(cause) => match leptos::prelude::untrack(|| app.opened.trial()) {
                Some(trial) => preview(trial.table.clone(), Err(without_flags(&cause))),
                None => refuse(app, &source.file_name, &without_flags(&cause)),
            },
        }
    });
}

/// Makes a reading the document.
pub(super) fn accept(app: &'static App, source: Source, mut reading: Reading, positions: Vec<Point>) {
    let title = Document::title_for(reading.title.as_deref(), &source.file_name);
    app.open_network(Document::new(&title, std::mem::take(&mut reading.network), positions));
    app.opened.remember(Report { source, reading, lineage: app.document.lineage() });
}

/// Says why a file was not opened.
pub fn refuse(app: &'static App, file_name: &str, cause: &str) {
    app.loading.cancel();
    let cause = cause.trim_end_matches('.');
    app.notices.problem(format!("Could not open {file_name}: {cause}. The current network is unchanged."));
}
