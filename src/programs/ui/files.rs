//! Files in: by button, by dropping and by pasting, and the report on how one was read.

use std::sync::Arc;

use leptos::ev;
use leptos::prelude::*;
use serde_bytes::ByteBuf;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};

use super::app::{App, use_app};
use super::browser;
use super::stores::Source;
use super::widgets::{CLOSE, icon_button, select, switch, words_or_icon};
use crate::files::formats::{Guesses, Limits, TableKind, without_flags};
use crate::presentation::document::{Document, saved};
use crate::presentation::lesson::words::count;
use crate::programs::jobs::{Job, Opened, Reply};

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

fn refuse(app: &'static App, file_name: &str, cause: &dyn std::fmt::Display) {
    app.loading.cancel();
    let cause = cause.to_string();
    app.notices.problem(format!(
        "Could not open {file_name}: {}. The current network is unchanged.",
        cause.trim_end_matches('.')
    ));
}

fn open_file(app: &'static App, file: web_sys::File) {
    if let Err(error) = Limits::PAGE.check_size(file.size() as u64) {
        return refuse(app, &file.name(), &error);
    }
    app.loading.prepare();
    spawn_local(async move {
        match JsFuture::from(file.array_buffer()).await {
            Ok(buffer) => {
                open(app, Arc::new(js_sys::Uint8Array::new(&buffer).to_vec().into()), file.name(), Guesses::default())
            }
            Err(_) => refuse(app, &file.name(), &"the browser cannot read it. Is it a folder?"),
        }
    });
}

pub fn open_text(app: &'static App, text: String) {
    open(app, Arc::new(text.into_bytes().into()), "Pasted text".to_owned(), Guesses::default());
}

fn open(app: &'static App, bytes: Arc<ByteBuf>, file_name: String, guesses: Guesses) {
    let job = Job::Open { bytes: bytes.clone(), file_name: file_name.clone(), guesses: guesses.clone() };
    app.loading.start(&job, move |reply| match reply {
        Reply::Opened(Ok(Opened::Saved(text))) => match saved::read(&text, Limits::PAGE) {
            Ok(session) => app.open(session, None),
            Err(error) => refuse(app, &file_name, &error),
        },
        Reply::Opened(Ok(Opened::Read(mut reading, positions))) => {
            let title = Document::title_for(reading.title.as_deref(), &file_name);
            app.open_network(Document::new(&title, std::mem::take(&mut reading.network), positions));
            let source = Source {
                bytes: bytes.clone(),
                file_name: file_name.clone(),
                guesses: guesses.clone(),
                reading: *reading,
            };
            app.opened.remember(source);
        }
        Reply::Opened(Err(cause)) => refuse(app, &file_name, &cause),
        _ => {}
    });
}

/// What was read and assumed, with the guesses that can be changed.
#[component]
pub fn FileReport() -> impl IntoView {
    let app = use_app();
    switch(
        || app.opened.source(),
        move |source| {
            let Some(source) = source else { return ().into_any() };
            let (reading, network) = (&source.reading, app.document.network());
            let guess = |label, entries: Vec<(&str, &str)>, chosen: &str, change: fn(&mut Guesses, String)| {
                let (source, chosen) = (source.clone(), chosen.to_owned());
                let entries =
                    entries.into_iter().map(|(value, text)| ("", value.to_owned(), text.to_owned())).collect();
                select(
                    label,
                    entries,
                    move || chosen.clone(),
                    move |value| {
                        let mut guesses = source.guesses.clone();
                        change(&mut guesses, value);
                        open(app, source.bytes.clone(), source.file_name.clone(), guesses);
                    },
                )
            };
            let columns = reading.choices.iter().map(|name| (name.as_str(), name.as_str())).chain([("", "none")]);
            let guesses = [
                (!reading.choices.is_empty()).then(|| {
                    guess(
                        "Bandwidth from",
                        columns.collect(),
                        reading.bandwidth.as_deref().unwrap_or(""),
                        |guesses, name| guesses.bandwidth = Some(name),
                    )
                }),
                reading.has_parallel.then(|| {
                    let chosen = if source.guesses.merge_parallel { "merge" } else { "keep" };
                    guess("Parallel links", vec![("keep", "keep"), ("merge", "merge")], chosen, |guesses, how| {
                        guesses.merge_parallel = how == "merge"
                    })
                }),
                reading.shape.map(|shape| {
                    let entries = vec![("matrix", "a matrix"), ("list", "a list of links")];
                    guess(
                        "Read as",
                        entries,
                        if shape == TableKind::Matrix { "matrix" } else { "list" },
                        |guesses, how| {
                            guesses.shape = Some(if how == "matrix" { TableKind::Matrix } else { TableKind::List });
                        },
                    )
                }),
            ];
            let size = format!("{} and {}", count(network.node_count(), "node"), count(network.link_count(), "link"));
            view! {
                <section class="report" aria-label="How the file was read">
                    <p role="status">
                        <strong>{format!("Read {} as {}: {size}. ", source.file_name, reading.format)}</strong>
                        {reading.notices.iter().map(|notice| without_flags(notice)).collect::<Vec<_>>().join(" ")}
                    </p>
                    {guesses.into_iter().flatten().collect_view()}
                    {icon_button("Close this report", CLOSE, || app.opened.forget())}
                </section>
            }
            .into_any()
        },
    )
}
