//! The edge list as text, in step with the drawing both ways.

use leptos::html::Textarea;
use leptos::prelude::*;
use wasm_bindgen::JsCast;

use crate::files::formats::Limits;
use crate::files::formats::edge_text::{self, is_foreign};
use crate::presentation::document::Edit;
use crate::programs::ui::app::use_app;
use crate::programs::ui::files;
use crate::programs::ui::widgets::{aside, live, section};

/// With more links than this, the text would take longer than a frame to lay out.
const MOST_LINKS: usize = 5_000;

#[component]
pub fn TextPane() -> impl IntoView {
    let app = use_app();
    let (element, problem) = (NodeRef::<Textarea>::new(), RwSignal::new(None));
    // The network that the text stands for. While the user's own text does, it is left as they typed it.
    let written = StoredValue::new(None);
    let is_too_long = Memo::new(|_| {
        app.document.with(|document| document.network.link_count().max(document.network.node_count()) > MOST_LINKS)
    });
    Effect::new(move |_| {
        let (network, element) = (app.document.network(), element.get()?);
        if written.read_value().as_ref() != Some(&network) {
            element.set_value(&if is_too_long.get() { String::new() } else { edge_text::write(&network) });
            problem.set(None);
        }
        written.set_value(Some(network));
        Some(())
    });
    let typed = move |event: web_sys::Event| {
        let text = event_target_value(&event);
        let is_pasted = event
            .dyn_ref::<web_sys::InputEvent>()
            .is_some_and(|event| event.input_type() != "insertText" || event.data().is_some_and(|data| data.len() > 8));
        match edge_text::read(&text, Limits::PAGE) {
            Ok(draft)
                if draft.links.len().max(draft.nodes.len()) <= MOST_LINKS && !(is_pasted && is_foreign(&text)) =>
            {
                problem.set(None);
                app.edit_in_streak(Edit::Retype(draft), Some("typing"));
                app.camera.fit();
                written.set_value(Some(app.document.peek().network));
            }
            Err(error) if !(is_pasted && is_foreign(&text)) => problem.set(Some(error.to_string())),
            _ => files::open_text(app, text),
        }
    };
    // A whole file pasted into the middle of the list replaces it, too.
    let pasted = move |event: web_sys::ClipboardEvent| {
        let text = event.clipboard_data().and_then(|data| data.get_data("text/plain").ok()).unwrap_or_default();
        if is_foreign(&text) || text.lines().nth(1).is_some() && edge_text::read(&text, Limits::PAGE).is_err() {
            event.prevent_default();
            files::open_text(app, text);
        }
    };
    let help = move || match is_too_long.get() {
        true => "This network is too large to edit as text. Export it as CSV, or paste another here.",
        false => "One link a line: two names, then a bandwidth if you like. You can paste any file that Earmark reads.",
    };
    let pane = view! {
        <textarea
            aria-label="Edge list"
            rows="9"
            spellcheck="false"
            autocapitalize="off"
            placeholder="a b\nb c 10G\nc a"
            node_ref=element
            aria-invalid=move || problem.read().is_some().to_string()
            on:input=typed
            on:paste=pasted
            on:blur=|_| app.document.end_streak()
        ></textarea>
        <p class="error" role="status">
            {move || problem.get()}
        </p>
    };
    section("Edge list", (pane, live(move || Some(aside(help())))))
}
