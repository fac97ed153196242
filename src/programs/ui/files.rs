//! Files in: by button, by dropping and by pasting.

use std::sync::Arc;

use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};

use super::app::{App, use_app};
use super::browser;
pub use super::preview::FileReport;
use super::preview::{Intent, open, refuse};
use super::stores::Source;
use super::widgets::words_or_icon;
use crate::files::formats::{Guesses, Limits};

#[component]
pub fn FilePicker() -> impl IntoView {
    let app = use_app();
    let chosen = move |event: web_sys::Event| {
        let input = event_target::<web_sys::HtmlInputElement>(&event);
        input.files().and_then(|files| files.get(0)).into_iter().for_each(|file| open_file(app, file));
        // Otherwise choosing the same file again would be no change.
        input.set_value("");
    };
    view! { <label class="button picker">{words_or_icon("Open file", "M2 4v9h12V5.5H8L6.5 4z")}<input type="file" aria-label="Open file" on:change=chosen /></label> }
}

pub fn listen(app: &'static App) {
    let file_in = |data: Option<web_sys::DataTransfer>| data?.files()?.get(0);
    window_event_listener(ev::dragover, |event| event.prevent_default());
    window_event_listener(ev::drop, move |event| {
        if let Some(file) = file_in(event.data_transfer()) {
            event.prevent_default();
            open_file(app, file);
        }
    });
    window_event_listener(ev::paste, move |event| {
        let data = event.unchecked_ref::<web_sys::ClipboardEvent>().clipboard_data();
        let text =
            data.as_ref().and_then(|data| data.get_data("text/plain").ok()).filter(|text| !text.trim().is_empty());
        match (text, file_in(data)) {
            _ if browser::around(&event, "input, textarea, dialog").is_some() => {}
            (Some(text), _) => open_text(app, text),
            (None, Some(file)) => open_file(app, file),
            (None, None) => {}
        }
    });
}

fn open_file(app: &'static App, file: web_sys::File) {
    if let Err(error) = Limits::PAGE.check_size(file.size() as u64) {
        return refuse(app, &file.name(), &error.to_string());
    }
    app.loading.prepare();
    spawn_local(async move {
        match JsFuture::from(file.array_buffer()).await {
            Ok(buffer) => open_bytes(app, js_sys::Uint8Array::new(&buffer).to_vec(), file.name()),
            Err(_) => refuse(app, &file.name(), "the browser cannot read it. Is it a folder?"),
        }
    });
}

pub fn open_text(app: &'static App, text: String) {
    open_bytes(app, text.into_bytes(), "Pasted text".to_owned());
}

fn open_bytes(app: &'static App, bytes: Vec<u8>, file_name: String) {
    app.opened.set_trial(None);
    open(
        app,
        Source { bytes: Arc::new(bytes.into()), file_name, guesses: Guesses::default() },
        Intent::PreviewIfDoubtful,
    );
}
