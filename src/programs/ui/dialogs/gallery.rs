//! The recent networks and the samples.

use leptos::prelude::*;

use crate::presentation::document::gallery::{self, Sample};
use crate::presentation::document::{DisplayMode, Document, Session, ViewState};
use crate::presentation::drawing::Figure;
use crate::presentation::lesson::words::count;
use crate::programs::ui::App;
use crate::programs::ui::notice::Notice;
use crate::programs::ui::persistence::store;
use crate::programs::ui::widgets::{button, drawing, icon_button, row, section, switch};

pub fn gallery(app: &'static App) -> AnyView {
    let open = move |document: Document| {
        super::close();
        app.open_network(document);
    };
    let card = move |Sample { document, .. }: &'static Sample| {
        let thumbnail = Figure::thumbnail(&document.network, &document.positions);
        view! {
            <li>
                <button type="button" on:click=move |_| open(document.clone())>
                    {drawing("", thumbnail.size, &thumbnail.shapes)}
                    <b>{document.title.as_str()}</b>
                    <span>{document.about.as_str()}</span>
                    <small>{document.credit.as_str()}</small>
                </button>
            </li>
        }
    };
    let shelves = gallery::all().chunk_by(|a, b| a.shelf == b.shelf);
    let shelves: Vec<AnyView> = shelves
        .map(|shelf| section(shelf[0].shelf, view! { <ul class="cards">{shelf.iter().map(card).collect_view()}</ul> }))
        .collect();
    (row([button("Start from blank", move || open(Document::blank()))]), recent(app), shelves).into_any()
}

fn recent(app: &'static App) -> AnyView {
    let saved = RwSignal::new(store::list());
    let open = move |lineage: u64| {
        super::close();
        match store::load(lineage) {
            // Another tab may be working on it, so this one goes on with a copy.
            Some(Ok(Session { document, view_state })) => app.open(
                Session { document, view_state: ViewState { display_mode: DisplayMode::Full, ..view_state } },
                None,
            ),
            Some(Err(error)) => {
                app.notice.set(Some(Notice::problem(format!("That autosave cannot be opened: {error}."))))
            }
            None => app.notice.set(Some(Notice::problem("That autosave is no longer there."))),
        }
    };
    switch(
        move || saved.get(),
        move |list| {
            let lines: Vec<_> = list
                .into_iter()
                .map(|(lineage, summary)| {
                    let date =
                        js_sys::Date::new(&summary.saved.into()).to_locale_string("default", &js_sys::Object::new());
                    let details =
                        format!("{}, {} · {date}", count(summary.nodes, "node"), count(summary.links, "link"));
                    let question = format!("Forget “{}”? This cannot be undone.", summary.title);
                    let forget = move || {
                        if window().confirm_with_message(&question).unwrap_or(false) {
                            store::forget(lineage);
                            saved.set(store::list());
                        }
                    };
                    view! {
                        <li>
                            <button type="button" on:click=move |_| open(lineage)>
                                <b>{summary.title}</b>
                                <span>{details}</span>
                            </button>
                            {icon_button("Forget this network", "M3 4.5h10M6 4.5v-2h4v2M4.5 4.5l.5 9h6l.5-9", forget)}
                        </li>
                    }
                })
                .collect();
            (!lines.is_empty())
                .then(|| section("Recent, saved in this browser", view! { <ul class="list recent">{lines}</ul> }))
                .into_any()
        },
    )
}
