//! Handing work over: as a file, a link or an embedded page.

use leptos::prelude::*;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;

use super::app::App;
use super::stores::Dialog;
use super::{browser, persistence};
use crate::presentation::document::{DisplayMode, LearnRoute, Mode, Session, link, saved};

/// Saves a text under a name made from a title.
pub fn download(app: &'static App, title: &str, extension: &str, text: &str) {
    let kind = if extension == "svg" { "image/svg+xml" } else { "application/octet-stream" };
    report(app, browser::blob(text, kind).and_then(|blob| browser::download(&file_name(title, extension), &blob)));
}

pub fn file_name(title: &str, extension: &str) -> String {
    let words: Vec<&str> =
        title.split(|character: char| !character.is_alphanumeric()).filter(|word| !word.is_empty()).take(8).collect();
    format!("{}.{extension}", if words.is_empty() { "network".to_owned() } else { words.join("-") })
}

/// Tells the user if a download failed.
pub fn report(app: &'static App, result: Result<(), JsValue>) {
    if result.is_err() {
        app.notices.problem("The browser would not make that file. Try another format.");
    }
}

/// Downloads the session as an Earmark file.
pub fn save(app: &'static App) {
    let session = untrack(|| app.session());
    download(app, &session.document.title, "earmark.json", &(saved::write(&session) + "\n"));
    persistence::hold_elsewhere(app.document.lineage(), session.document);
}

/// `None` if the network is too large for a link.
fn address(session: &Session) -> Option<String> {
    let fragment = match &session.view_state.learn_route {
        // A lesson needs nothing of the sender's own network.
        LearnRoute::Lesson { id, screen } if session.view_state.mode == Mode::Learn => {
            let display_mode = if session.view_state.display_mode == DisplayMode::Embed { "&as=embed" } else { "" };
            format!("lesson={id}&screen={}{display_mode}", screen + 1)
        }
        _ => link::whole(session)?,
    };
    Some(browser::address_with(&fragment))
}

pub fn copy_link(app: &'static App) {
    let Some(address) = address(&untrack(|| app.session())) else { return app.dialog.open(Dialog::TooLarge) };
    spawn_local(async move {
        match browser::copy(&address).await {
            true => app.notices.passing("Link copied. It opens just what you see."),
            false => app.dialog.open(Dialog::CopyLink(address)),
        }
    });
}

pub fn embed(app: &'static App) {
    let mut session = untrack(|| app.session());
    let state = &mut session.view_state;
    state.display_mode = DisplayMode::Embed;
    if state.mode == Mode::Edit || state.mode == Mode::Learn && state.learn_route == LearnRoute::Menu {
        state.mode = Mode::Step;
    }
    app.dialog.open(address(&session).map_or(Dialog::TooLarge, Dialog::Embed));
}
