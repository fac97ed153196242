//! The networks that are saved in this browser, each with its earlier versions.

use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use crate::presentation::document::autosave::Summary;
use crate::presentation::words::count;
use crate::programs::ui::app::use_app;
use crate::programs::ui::persistence;
use crate::programs::ui::widgets::{close_modal, icon_button, section, switch};

const BIN: &str = "M3 4.5h10M6 4.5v-2h4v2M4.5 4.5l.5 9h6l.5-9";

/// The list of recent networks. It takes no room while there are none.
#[component]
pub fn Recent() -> impl IntoView {
    let networks = RwSignal::new(Vec::new());
    let refresh = move || spawn_local(async move { _ = networks.try_set(persistence::list().await) });
    refresh();
    switch(
        move || networks.get(),
        move |networks: Vec<Vec<Summary>>| {
            let entries: Vec<_> = networks.into_iter().map(|versions| view! { <Entry versions refresh /> }).collect();
            (!entries.is_empty())
                .then(|| section("Recent, saved in this browser", view! { <ul class="recent">{entries}</ul> }))
                .into_any()
        },
    )
}

/// One network. `versions` has the latest first.
#[component]
fn Entry(versions: Vec<Summary>, refresh: impl Fn() + Copy + 'static) -> impl IntoView {
    let app = use_app();
    let (latest, earlier) = versions.split_first()?;
    let network = latest.network;
    let with_earlier = if earlier.is_empty() { "" } else { " and its earlier versions" };
    let question = format!("Forget “{}”{with_earlier}? This cannot be undone.", latest.title);
    let forget = move || {
        if window().confirm_with_message(&question).unwrap_or(false) {
            spawn_local(async move {
                if persistence::forget(network).await.is_err() {
                    app.notices.problem("The browser would not change its storage, so the network may still be there.");
                }
                refresh();
            });
        }
    };
    let behind = (!earlier.is_empty()).then(|| {
        let buttons = earlier.iter().map(|summary| view! { <VersionButton summary=summary.clone() /> }).collect_view();
        view! { <details><summary>{count(earlier.len(), "earlier version")}</summary>{buttons}</details> }
    });
    Some(
        view! { <li><VersionButton summary=latest.clone() />{icon_button("Forget this network", BIN, forget)}{behind}</li> },
    )
}

#[component]
fn VersionButton(summary: Summary) -> impl IntoView {
    let (app, Summary { title, nodes, links, saved, version, .. }) = (use_app(), summary);
    let date = js_sys::Date::new(&saved.into()).to_locale_string("default", &js_sys::Object::new());
    let open = move |_| {
        close_modal();
        spawn_local(persistence::open(app, version));
    };
    view! {
        <button type="button" class="version" on:click=open>
            <b>{title}</b>
            <span>{format!("{}, {} · {date}", count(nodes, "node"), count(links, "link"))}</span>
        </button>
    }
}
