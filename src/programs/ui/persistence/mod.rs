//! Keeping the user's work: the address bar, the autosave, and what the page opens with.

mod database;
mod saver;
mod start;
mod store;

use std::time::Duration;

use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use super::app::App;
use super::browser;
use crate::presentation::document::{DisplayMode, OpenError, Session, link};

pub use saver::{forget, hold_elsewhere, leave_unsaved, refusal};
pub use start::Start;
pub use store::list;

/// Saving waits for a pause this long.
const PAUSE: Duration = Duration::from_millis(250);

/// Makes the app, and keeps its work from now on.
pub fn resume(Start { session, lineage, error }: Start) -> &'static App {
    let app = App::new(session, lineage);
    error.inspect(|error| refuse(app, error));
    save_after_pauses(app);
    follow_address(app);
    save_on_leaving(app);
    if !is_embedded(app) {
        window_event_listener(ev::storage, |_| spawn_local(async { _ = store::take_in().await }));
    }
    app
}

/// Opens one of the versions that [`list`] gives.
pub async fn open(app: &'static App, version: u64) {
    match Start::stored(version).await {
        Some(Ok(Start { session, lineage, .. })) => {
            app.open(session, Some(lineage));
            let _ = store::amend(version, |summary| summary.used = js_sys::Date::now()).await;
        }
        Some(Err(error)) => app.notices.problem(format!("That autosave cannot be opened: {error}.")),
        None => app.notices.problem("That autosave is no longer there."),
    }
}

fn is_embedded(app: &'static App) -> bool {
    untrack(|| app.view.display_mode()) == DisplayMode::Embed
}

fn refuse(app: &'static App, error: &OpenError) {
    app.notices.problem(format!("This link cannot be opened: {error}."));
}

fn save_after_pauses(app: &'static App) {
    Effect::new(move |timer: Option<Option<TimeoutHandle>>| {
        saver::note(app.document.version().lineage, app.session());
        let is_first = timer.is_none();
        timer.flatten().inspect(TimeoutHandle::clear);
        let save = move || {
            saver::flush();
            if !is_first {
                show_address(&untrack(|| app.session()));
            }
        };
        set_timeout_with_handle(save, PAUSE).ok()
    });
}

fn show_address(session: &Session) {
    let address = browser::address_with(&link::shortest(session).unwrap_or_default());
    let _ = window()
        .history()
        .and_then(|history| history.replace_state_with_url(&wasm_bindgen::JsValue::NULL, "", Some(&address)));
}

fn follow_address(app: &'static App) {
    window_event_listener(ev::hashchange, move |_| {
        match link::read(&browser::fragment(), &untrack(|| app.session())) {
            _ if browser::fragment().is_empty() => {}
            Ok(session) => app.open(session, None),
            Err(error) => refuse(app, &error),
        }
    });
}

fn save_on_leaving(app: &'static App) {
    window_event_listener(ev::beforeunload, |event| {
        if !leave_unsaved() {
            event.prevent_default();
            // Older browsers ask only for a text, which they do not show.
            event.set_return_value("Your work is not saved.");
            saver::flush();
        }
    });
    window_event_listener(ev::pagehide, move |_| {
        if !is_embedded(app) {
            leave_unsaved();
            start::leave_note(&untrack(|| app.session()), app.document.lineage());
        }
    });
    window_event_listener(ev::pageshow, move |_| _ = (!is_embedded(app)).then(start::drop_note));
    // A phone may end a tab that is out of sight without any further event.
    window_event_listener_untyped("visibilitychange", |_| {
        if document().hidden() {
            leave_unsaved();
            saver::flush();
        }
    });
}
