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
mod sharing;
mod shell;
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
        persistence::save_after_panic();
        browser::report_panic(&panic.to_string());
    }));
    mount_to_body(|| view! { <Shell app=persistence::resume() /> });
    browser::report_started();
}
