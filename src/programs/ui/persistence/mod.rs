//! Keeping the user's work: the address bar, the autosave, and what the page opens with.
//!
//! Each line of work has an autosave of its own. Only a reload goes on with the one that it left; a link or
//! another tab starts a new one, so neither can overwrite anything.

pub mod store;

use std::cell::{Cell, RefCell};
use std::time::Duration;

use leptos::ev;
use leptos::prelude::*;

use super::app::App;
use super::browser;
use crate::presentation::document::{DisplayMode, Session, ViewState, gallery, link};

/// Saving waits for a pause this long.
const PAUSE: Duration = Duration::from_millis(250);
/// With more links than this, a change of view alone is saved only as the tab closes.
const SLOW_TO_SAVE: usize = 15_000;
/// Where a tab notes, as it closes or reloads, which autosave it was on and what its address was.
/// A duplicated tab copies this storage, but is not closing, so it finds no note.
const TAB: &str = "earmark.tab";

thread_local! {
    /// What is waiting to be saved, with its lineage.
    static UNSAVED: RefCell<Option<(Session, u64)>> = const { RefCell::new(None) };
    static HAS_WARNED: Cell<bool> = const { Cell::new(false) };
}

fn fragment() -> String {
    window().location().hash().unwrap_or_default().trim_start_matches('#').to_owned()
}

fn first_session() -> Session {
    gallery::all()[0].document.clone().into()
}

/// The page's state, from what this tab was doing, from the address, or from the latest autosave.
pub fn resume() -> &'static App {
    let latest = || {
        let saved = store::list().first().and_then(|&(lineage, _)| store::load(lineage)?.ok());
        saved.map_or_else(first_session, |saved| Session {
            view_state: ViewState { display_mode: DisplayMode::Full, ..saved.view_state },
            ..saved
        })
    };
    let (opened, lineage) = match reloaded() {
        Some((session, lineage)) => (Ok(session), lineage),
        None if fragment().is_empty() => (Ok(latest()), browser::random_bits()),
        None => (link::read(&fragment(), &first_session()), browser::random_bits()),
    };
    let app = App::new(opened.clone().unwrap_or_else(|_| latest()), lineage);
    if let Err(error) = opened {
        refuse(app, &error);
    }
    watch(app);
    app
}

/// What this tab was doing, if it has just been reloaded.
fn reloaded() -> Option<(Session, u64)> {
    let note = store::take_tab_note(TAB)?;
    let [lineage, record, address, sample] = note.splitn(4, ' ').collect::<Vec<_>>()[..] else { return None };
    let lineage = lineage.parse().ok().filter(|_| address == fragment() || fragment().is_empty())?;
    match sample {
        "" => Some((store::load(record.parse().ok()?)?.ok()?, lineage)),
        // The lineage's autosave may hold edits that were undone, and can be redone no longer.
        _ => Some((link::read(sample, &first_session()).ok()?, browser::random_bits())),
    }
}

fn refuse(app: &'static App, error: &dyn std::fmt::Display) {
    app.notices.problem(format!("This link cannot be opened: {error}."));
}

fn watch(app: &'static App) {
    let mut seen = None;
    Effect::new(move |timer: Option<Option<TimeoutHandle>>| {
        let next = (app.session(), app.document.version().lineage);
        // Work that is being left for another network cannot wait for the pause.
        if UNSAVED.with_borrow(|unsaved| unsaved.as_ref().is_some_and(|unsaved| unsaved.1 != next.1)) {
            flush(app);
        }
        let is_first = timer.is_none();
        let is_edited = seen.replace(next.0.document.clone()).as_ref() != Some(&next.0.document);
        if !is_edited && next.0.document.network.link_count() > SLOW_TO_SAVE {
            return timer.flatten();
        }
        timer.flatten().inspect(TimeoutHandle::clear);
        UNSAVED.set(Some(next));
        set_timeout_with_handle(move || _ = (flush(app), (!is_first).then(|| show_address(app))), PAUSE).ok()
    });
    window_event_listener(ev::hashchange, move |_| match link::read(&fragment(), &untrack(|| app.session())) {
        _ if fragment().is_empty() => {}
        Ok(session) => app.open(session, None),
        Err(error) => refuse(app, &error),
    });
    window_event_listener(ev::pagehide, move |_| {
        let session = untrack(|| app.session());
        let record = store::save(&session, app.document.lineage()).ok().flatten().unwrap_or(app.document.lineage());
        // A sample as it came has no autosave, and the address may lag behind it.
        let state = link::short(&session).unwrap_or_default();
        store::leave_tab_note(TAB, &format!("{} {record} {} {state}", app.document.lineage(), fragment()));
    });
    window_event_listener(ev::pageshow, |_| _ = store::take_tab_note(TAB));
    window_event_listener(ev::blur, move |_| flush(app));
}

fn show_address(app: &'static App) {
    let session = untrack(|| app.session());
    let fragment = link::short(&session).or_else(|| link::whole(&session)).unwrap_or_default();
    let _ = window().history().and_then(|history| {
        history.replace_state_with_url(&wasm_bindgen::JsValue::NULL, "", Some(&browser::address_with(&fragment)))
    });
}

fn flush(app: &'static App) {
    if let Some((session, lineage)) = UNSAVED.take()
        && let Err(refusal) = store::save(&session, lineage)
        && !HAS_WARNED.replace(true)
    {
        app.notices.problem(format!("{refusal} You can go on working: use Export to keep your network as a file."));
    }
}

/// Uses no signal, since those may be in the middle of the change that panicked.
pub fn save_after_panic() {
    if let Some((session, lineage)) = UNSAVED.with(|unsaved| unsaved.try_borrow_mut().ok()?.take()) {
        let _ = store::save(&session, lineage);
    }
}
