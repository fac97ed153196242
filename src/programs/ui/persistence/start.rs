//! What the page opens with: what this tab was doing before a reload, a link, or the latest autosave.

use leptos::prelude::window;
use serde::{Deserialize, Serialize};

use super::{saver, store};
use crate::presentation::document::autosave::{Record, Summary, state_of};
use crate::presentation::document::{DisplayMode, OpenError, Session, gallery, link};
use crate::programs::ui::browser;

/// The key of a tab's [`Note`] in its session storage.
const NOTE: &str = "earmark.reload";

/// A session to begin with.
pub struct Start {
    pub session: Session,
    pub lineage: u64,
    /// Why the link in the address could not be opened.
    pub error: Option<OpenError>,
}

/// What a tab tells itself across a reload. A duplicated tab copies the storage while it holds no note.
#[derive(Serialize, Deserialize)]
struct Note {
    /// The fragment in the address bar. If the tab comes back with another, but not by a reload, it is following a link.
    address: String,
    /// The session itself, if it fits in a link. The address may lag behind it.
    link: Option<String>,
    summary: Summary,
    is_saved: bool,
}

impl Start {
    /// The first sample, for a first visit.
    pub fn first() -> Self {
        Self { session: gallery::all()[0].document.clone().into(), lineage: browser::random_bits(), error: None }
    }

    /// Finds the session to begin with.
    pub async fn find() -> Self {
        let (address, first) = (browser::fragment(), Self::first());
        let linked = (!address.is_empty()).then(|| link::read(&address, &first.session));
        // An embedded page shares its session storage with any other Earmark in the tab, and must leave it alone.
        let is_embedded = matches!(&linked, Some(Ok(session)) if session.view_state.display_mode == DisplayMode::Embed);
        let note = if is_embedded { None } else { take_note() };
        // This comes before the tab's own first save. Otherwise that save could pass for the version that the last visit
        // left, and the next edit would overwrite it.
        if !is_embedded {
            store::take_in().await;
        }
        // Firefox reloads the address as it was when the reload began, though the page may have changed it since.
        if let Some(note) = note.filter(|note| browser::was_reloaded() || address.is_empty() || note.address == address)
            && let Some(start) = Self::reloaded(note).await
        {
            return start;
        }
        match linked {
            Some(Ok(session)) => {
                saver::hold_elsewhere(first.lineage, session.document.clone());
                Self { session, ..first }
            }
            unread => Self { error: unread.and_then(Result::err), ..Self::latest().await.unwrap_or(first) },
        }
    }

    async fn reloaded(Note { link, summary, is_saved, .. }: Note) -> Option<Self> {
        let session = match link {
            Some(link) => link::read(&link, &Self::first().session).ok()?,
            None => {
                let stored = store::load(summary.version).await?;
                Record { summary: summary.clone(), ..stored }.session().ok()?
            }
        };
        let lineage = saver::continue_from(summary, is_saved.then(|| session.document.clone()));
        Some(Self { session, lineage, error: None })
    }

    /// The latest version that can be opened, of the network last used.
    async fn latest() -> Option<Self> {
        for summary in store::list().await.into_iter().flatten() {
            if let Some(Ok(start)) = Self::stored(summary.version).await {
                return Some(start);
            }
        }
        None
    }

    /// A stored version, in the full page. `None` if it is no longer there.
    pub async fn stored(version: u64) -> Option<Result<Self, OpenError>> {
        let record = store::load(version).await?;
        Some(record.session().map(|mut session| {
            session.view_state.display_mode = DisplayMode::Full;
            let lineage = saver::continue_from(record.summary, Some(session.document.clone()));
            Self { session, lineage, error: None }
        }))
    }
}

/// Leaves the note from which a reload goes on.
pub fn leave_note(session: &Session, lineage: u64) {
    let (summary, is_saved) = saver::whereabouts(lineage, &session.document);
    let note = Note {
        address: browser::fragment(),
        link: link::shortest(session),
        summary: Summary { state: Some(state_of(session)), ..summary },
        is_saved,
    };
    if let (Ok(Some(storage)), Ok(text)) = (window().session_storage(), serde_json::to_string(&note)) {
        let _ = storage.set_item(NOTE, &text);
    }
}

fn take_note() -> Option<Note> {
    let text = window().session_storage().ok()??.get_item(NOTE).ok()??;
    drop_note();
    serde_json::from_str(&text).ok()
}

/// Removes the note, for a tab that has come back without being loaded again.
pub fn drop_note() {
    let _ = window().session_storage().ok().flatten().map(|storage| storage.remove_item(NOTE));
}
