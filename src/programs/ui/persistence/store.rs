//! Autosaves in the browser's storage, which may be full or blocked.

use leptos::prelude::window;
use web_sys::Storage;

use crate::presentation::document::autosave::{self, PREFIX, Summary};
use crate::presentation::document::{DisplayMode, OpenError, Session, gallery};

#[derive(Debug, thiserror::Error)]
pub enum Refusal {
    #[error("This browser blocks storage, so your work is not being autosaved.")]
    Blocked,
    #[error(
        "The browser's storage is full, so this network is not being autosaved. Forgetting some recent networks may make room."
    )]
    Full,
}

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

fn key(lineage: u64) -> String {
    format!("{PREFIX}{lineage}")
}

fn records() -> Vec<(u64, String)> {
    let Some(storage) = storage() else { return Vec::new() };
    let record = |index| {
        let key = storage.key(index).ok()??;
        Some((key.strip_prefix(PREFIX)?.parse().ok()?, storage.get_item(&key).ok()??))
    };
    (0..storage.length().unwrap_or(0)).filter_map(record).collect()
}

/// The autosaves by lineage, the latest first.
pub fn list() -> Vec<(u64, Summary)> {
    let mut list: Vec<_> =
        records().into_iter().filter_map(|(lineage, record)| Some((lineage, autosave::summary(&record)?))).collect();
    list.sort_by(|(_, a), (_, b)| b.saved.total_cmp(&a.saved));
    list
}

pub fn load(lineage: u64) -> Option<Result<Session, OpenError>> {
    Some(autosave::read(&storage()?.get_item(&key(lineage)).ok()??))
}

pub fn forget(lineage: u64) {
    let _ = storage().map(|storage| storage.remove_item(&key(lineage)));
}

/// Saves whatever holds some work of the user's, and says under which lineage.
/// An embedded page belongs to its author, and saves nothing.
pub fn save(session: &Session, lineage: u64) -> Result<Option<u64>, Refusal> {
    let document = &session.document;
    if session.view_state.display_mode == DisplayMode::Embed || gallery::source_of(document).is_some() {
        return Ok(None);
    }
    let storage = storage().ok_or(Refusal::Blocked)?;
    let is_new = storage.get_item(&key(lineage)).is_ok_and(|record| record.is_none());
    if is_new && document.root.is_none() {
        return Ok(None);
    }
    let record = autosave::write(session, js_sys::Date::now());
    // Opening the same link or file twice should not list it twice, so a copy shares its twin's record until it is edited.
    let twin = || records().into_iter().find(|(_, old)| autosave::is_same_work(old, &record));
    let lineage = is_new.then(twin).flatten().map_or(lineage, |(twin, _)| twin);
    storage.set_item(&key(lineage), &record).map(|()| Some(lineage)).map_err(|_| Refusal::Full)
}

pub fn leave_tab_note(key: &str, note: &str) {
    let _ = window().session_storage().ok().flatten().map(|storage| storage.set_item(key, note));
}

pub fn take_tab_note(key: &str) -> Option<String> {
    let storage = window().session_storage().ok()??;
    let note = storage.get_item(key).ok()?;
    storage.remove_item(key).ok().and(note)
}
