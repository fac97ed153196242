//! The edge list as text, in step with the drawing both ways.

use std::cell::RefCell;
use std::collections::BTreeSet;

use leptos::html::Textarea;
use leptos::prelude::*;
use wasm_bindgen::JsCast;

use crate::files::formats::Limits;
use crate::files::formats::edge_text::{self, is_foreign};
use crate::math::network::{Draft, Point};
use crate::presentation::document::Edit;
use crate::presentation::layout;
use crate::programs::ui::app::{App, use_app};
use crate::programs::ui::files;
use crate::programs::ui::preview::ReportAgain;
use crate::programs::ui::widgets::{aside, live, section};

/// With more links than this, the text would take longer than a frame to lay out.
const MOST_LINKS: usize = 5_000;

/// With more links than this, laying out afresh at every key would be slow, and the drawing would not settle.
const MOST_LINKS_LAID_OUT: usize = 300;

thread_local! {
    /// The positions that typing has given out, and the lineage of the document that it gave them to.
    static GIVEN: RefCell<(u64, BTreeSet<[u64; 2]>)> = RefCell::default();
}

/// Takes in the typed network, and lays out afresh each node that neither the user nor a file has placed.
/// Placed once as they are typed, nodes fall in a line, since every graph starts as a path.
fn retype(app: &'static App, draft: Draft) {
    let key = |at: &Point| [at.x.to_bits(), at.y.to_bits()];
    let (lineage, mut given) = GIVEN.take();
    if lineage != app.document.lineage() {
        given.clear();
    }
    let before = app.document.peek();
    let placed: BTreeSet<[u64; 2]> = before.positions.iter().map(key).filter(|at| !given.contains(at)).collect();
    app.edit_in_streak(Edit::Retype(draft), Some("typing"));
    let typed = app.document.peek();
    if typed.network != before.network && typed.network.link_count() <= MOST_LINKS_LAID_OUT {
        let kept: Vec<Option<Point>> =
            typed.positions.iter().map(|at| placed.contains(&key(at)).then_some(*at)).collect();
        app.edit_in_streak(Edit::Arrange(layout::place_new(&typed.network, &kept)), Some("typing"));
        given.extend(app.document.peek().positions.iter().map(key).filter(|at| !placed.contains(at)));
    }
    GIVEN.set((app.document.lineage(), given));
}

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
                retype(app, draft);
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
        false => {
            "One link a line: two names, then a bandwidth if you like. Or write ab bc ca. You can paste any file that Earmark reads."
        }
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
    section("Edge list", (pane, live(move || Some(aside(help()))), view! { <ReportAgain /> }))
}
