//! The networks that are saved in this browser.

use leptos::prelude::*;

use crate::presentation::document::{DisplayMode, Session, ViewState};
use crate::presentation::lesson::words::count;
use crate::programs::ui::app::use_app;
use crate::programs::ui::persistence::store;
use crate::programs::ui::widgets::{close_modal, icon_button, section, switch};

#[component]
pub fn Recent() -> impl IntoView {
    let app = use_app();
    let saved = RwSignal::new(store::list());
    let open = move |lineage: u64| {
        close_modal();
        match store::load(lineage) {
            // Another tab may be working on it, so this one goes on with a copy.
            Some(Ok(Session { document, view_state })) => app.open(
                Session { document, view_state: ViewState { display_mode: DisplayMode::Full, ..view_state } },
                None,
            ),
            Some(Err(error)) => app.notices.problem(format!("That autosave cannot be opened: {error}.")),
            None => app.notices.problem("That autosave is no longer there."),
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
