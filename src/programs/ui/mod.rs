//! The page. Leptos is used here and nowhere else.

mod app;
mod bar;
mod browser;
mod canvas;
mod commands;
mod compare;
mod dialogs;
mod edit;
mod exports;
mod fail;
mod files;
mod learn;
mod notice;
mod persistence;
mod shell;
mod step;
mod widgets;
mod work;

use app::App;

/// Puts the page in the document's body.
pub fn start() {
    std::panic::set_hook(Box::new(|panic| {
        persistence::save_after_panic();
        browser::report_panic(&panic.to_string());
    }));
    leptos::mount::mount_to_body(|| shell::shell(persistence::resume()));
    browser::report_started();
}
