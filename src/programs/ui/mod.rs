//! The page. Leptos is used here and nowhere else.
//!
//! From the bottom up: `widgets` and `stores`; `work`, for jobs in a worker; `app`, which joins the stores;
//! `commands`; the `canvas` and the `panels` that modes share; the five modes; `dialogs`, the `bar` and the `shell`.

mod algorithm_list;
mod app;
mod bar;
mod browser;
mod canvas;
mod commands;
mod compare;
mod dialogs;
mod edit;
mod export_menu;
mod exports;
mod fail;
mod files;
mod learn;
mod panels;
mod persistence;
mod preview;
mod sharing;
mod shell;
mod site;
mod step;
mod stores;
mod typing;
mod widgets;
mod work;

use leptos::prelude::*;

use shell::Shell;

/// Puts the page in the document's body.
pub fn start() {
    std::panic::set_hook(Box::new(|panic| {
        persistence::leave_unsaved();
        browser::report_panic(&panic.to_string());
    }));
    wasm_bindgen_futures::spawn_local(async {
        let start = persistence::Start::find().await;
        mount_to_body(move || view! { <Shell app=persistence::resume(start) /> });
        browser::report_started();
    });
}
