//! What this tab has yet to save, and the writing of it.
//!
//! A tab writes only versions that it began itself, and only after an edit. So two tabs never overwrite each other,
//! and an idle tab neither makes its version the latest nor brings back a network that was forgotten.
//!
//! The state here is in no signal, since it is needed after a panic too.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

use leptos::prelude::*;

use super::store::{self, Refusal};
use crate::presentation::document::autosave::{Record, Summary, is_same_work, state_of};
use crate::presentation::document::{DisplayMode, Document, Session, gallery};
use crate::programs::ui::browser;

/// After this many milliseconds, the next edit begins a new version.
const VERSION_SPAN: f64 = 600_000.0;

/// The version that this tab's edits go to.
#[derive(Clone, Copy)]
struct OwnVersion {
    id: u64,
    began: f64,
    nodes: usize,
}

/// How far one lineage of documents has been saved.
#[derive(Default)]
struct Progress {
    network: u64,
    /// The document that storage has, or had until it was forgotten.
    stored: Option<(Document, Summary)>,
    /// A document that the user has as a link or a file, and so cannot lose.
    held_elsewhere: Option<Document>,
    waiting: Option<Session>,
    own: Option<OwnVersion>,
    refusal: Option<Refusal>,
}

thread_local! {
    static BY_LINEAGE: RefCell<BTreeMap<u64, Progress>> = const { RefCell::new(BTreeMap::new()) };
    static IS_WRITING: Cell<bool> = const { Cell::new(false) };
    static HAS_NEWS: Cell<bool> = const { Cell::new(false) };
    static HAS_ASKED_TO_PERSIST: Cell<bool> = const { Cell::new(false) };
    static REFUSAL: ArcRwSignal<Option<Refusal>> = ArcRwSignal::new(None);
}

impl Progress {
    fn summary_of(&self, document: &Document) -> Option<&Summary> {
        self.stored.as_ref().filter(|(stored, _)| is_same_work(stored, document)).map(|(_, summary)| summary)
    }

    /// The waiting session, unless only its view is unsaved.
    fn unsaved(&self) -> Option<&Session> {
        self.waiting.as_ref().filter(|session| self.summary_of(&session.document).is_none())
    }

    fn is_at_risk(&self) -> bool {
        let is_held = |document| self.held_elsewhere.as_ref().is_some_and(|held| is_same_work(held, document));
        self.unsaved().is_some_and(|session| !is_held(&session.document))
    }

    fn record(&mut self, session: &Session) -> Record {
        let (now, nodes) = (js_sys::Date::now(), session.document.network.node_count());
        // What was there before most of the network was deleted stays as an earlier version.
        let going_on = self.own.filter(|own| now - own.began < VERSION_SPAN && 2 * nodes >= own.nodes);
        let own = going_on.unwrap_or_else(|| OwnVersion { id: browser::random_bits(), began: now, nodes });
        self.own = Some(OwnVersion { nodes: own.nodes.max(nodes), ..own });
        Record::of(session, self.network, own.id, now)
    }
}

fn with<T>(lineage: u64, work: impl FnOnce(&mut Progress) -> T) -> T {
    let fresh = || Progress { network: lineage, ..Progress::default() };
    BY_LINEAGE.with_borrow_mut(|all| work(all.entry(lineage).or_insert_with(fresh)))
}

/// Begins a lineage whose edits will be versions of a stored network. `stored` is its first document, if that is saved.
pub fn continue_from(summary: Summary, stored: Option<Document>) -> u64 {
    let lineage = browser::random_bits();
    with(lineage, |progress| {
        progress.network = summary.network;
        progress.stored = stored.map(|document| (document, summary));
    });
    lineage
}

/// Notes that the user has this document as a link or a file, so that there is no need to warn of its loss.
pub fn hold_elsewhere(lineage: u64, document: Document) {
    with(lineage, |progress| progress.held_elsewhere = Some(document));
    publish_refusal();
}

/// Notes what the next [`flush`] is to save. A sample as it came holds no work, and an embedded page is its author's.
pub fn note(lineage: u64, session: Session) {
    let is_work = session.document.root.is_some() && gallery::source_of(&session.document).is_none();
    if is_work && session.view_state.display_mode != DisplayMode::Embed {
        with(lineage, |progress| progress.waiting = Some(session));
    }
}

/// Starts to write whatever is waiting, and to try again whatever was refused.
pub fn flush() {
    HAS_NEWS.set(true);
    if IS_WRITING.replace(true) {
        return;
    }
    wasm_bindgen_futures::spawn_local(async {
        while HAS_NEWS.take() {
            for lineage in BY_LINEAGE.with_borrow(|all| all.keys().copied().collect::<Vec<_>>()) {
                write(lineage).await;
            }
            publish_refusal();
        }
        IS_WRITING.set(false);
    });
}

async fn write(lineage: u64) {
    let Some(session) = with(lineage, |progress| progress.waiting.clone()) else { return };
    if let Some(stored) = with(lineage, |progress| progress.summary_of(&session.document).cloned()) {
        // The tab that began this version may have changed it since. Losing a view is not worth a warning.
        let state = Some(state_of(&session));
        let _ = store::amend(stored.version, |now| _ = (now.digest == stored.digest).then(|| now.state = state)).await;
    } else {
        let record = with(lineage, |progress| progress.record(&session));
        match store::save(&record).await {
            Ok(summary) => with(lineage, |progress| {
                progress.network = summary.network;
                progress.stored = Some((session.document.clone(), summary));
            }),
            Err(refusal) => return with(lineage, |progress| progress.refusal = Some(refusal)),
        }
        // Firefox puts the question to the user, so it is not asked of someone who has only followed a link.
        let is_own_work = with(lineage, |progress| progress.held_elsewhere.as_ref() != Some(&session.document));
        if is_own_work && !HAS_ASKED_TO_PERSIST.replace(true) {
            store::ask_to_persist();
        }
    }
    with(lineage, |progress| {
        progress.refusal = None;
        progress.waiting.take_if(|waiting| *waiting == session);
    });
}

fn publish_refusal() {
    let refusal = BY_LINEAGE.with_borrow(|all| all.values().filter(|it| it.is_at_risk()).find_map(|it| it.refusal));
    REFUSAL.with(|shown| shown.set(refusal));
}

/// Why some of this tab's work is not saved, for as long as that is so. It is reactive.
pub fn refusal() -> Option<Refusal> {
    REFUSAL.with(Get::get)
}

/// Leaves all unsaved work in local storage, at once. Says whether the tab can close without a warning.
pub fn leave_unsaved() -> bool {
    BY_LINEAGE.with(|all| {
        let Ok(mut all) = all.try_borrow_mut() else { return false };
        let mut is_safe = true;
        for progress in all.values_mut() {
            if let Some(session) = progress.unsaved().cloned() {
                let is_left = store::leave(&progress.record(&session));
                is_safe &= is_left && progress.refusal.is_none() || !progress.is_at_risk();
            }
        }
        is_safe
    })
}

/// Where storage has a lineage's document, or will have it, and whether it has it already.
pub fn whereabouts(lineage: u64, document: &Document) -> (Summary, bool) {
    with(lineage, |progress| match progress.summary_of(document) {
        Some(summary) => (summary.clone(), true),
        None => {
            let version = progress.own.map_or(0, |own| own.id);
            (Summary { network: progress.network, version, ..Summary::default() }, false)
        }
    })
}

/// Removes a network from storage. If it is on the screen, it is saved again only when it is next edited.
pub async fn forget(network: u64) -> Result<(), Refusal> {
    BY_LINEAGE.with_borrow_mut(|all| {
        for progress in all.values_mut().filter(|progress| progress.network == network) {
            let unsaved = progress.waiting.take().map(|session| (session.document, Summary::default()));
            progress.stored = unsaved.or(progress.stored.take());
        }
    });
    let forgotten = store::forget(network).await;
    flush();
    forgotten
}
