//! The bar along the top.

use leptos::prelude::*;

use super::algorithm_list::AlgorithmList;
use super::app::use_app;
use super::commands::{self, CommandButton};
use super::export_menu::ExportMenu;
use super::files::FilePicker;
use super::stores::Dialog;
use super::widgets::{button, icon, input, select, switch, tabs, toggle, words_or_icon};
use super::{browser, sharing};
use crate::presentation::document::{DisplayMode, Edit, LearnRoute, Mode, Named, link};

/// With more nodes than this, the root is typed and not picked from a list.
const LONGEST_LIST: usize = 800;
const CHAIN_LINK: &str =
    "M6.5 9.5l3-3M7 4.5l1.2-1.2a2.8 2.8 0 0 1 4.5 4.5L11.5 9M9 11.5l-1.2 1.2a2.8 2.8 0 0 1-4.5-4.5L4.5 7";

#[component]
pub fn Bar() -> impl IntoView {
    let app = use_app();
    switch(
        || app.view.display_mode(),
        |display_mode| match display_mode {
            DisplayMode::Full => view! { <FullBar /> }.into_any(),
            DisplayMode::Present | DisplayMode::Embed => view! { <SlimBar display_mode /> }.into_any(),
        },
    )
}

#[component]
fn FullBar() -> impl IntoView {
    let app = use_app();
    // A lesson brings its own network, so these controls would do nothing that shows.
    let is_in_lesson = || app.view.mode() == Mode::Learn && matches!(app.view.learn_route(), LearnRoute::Lesson { .. });
    view! {
        <header class="bar">
            <h1>"Earmark"</h1>
            <div class="choices" hidden=is_in_lesson>
                <button type="button" class="field network" aria-haspopup="dialog" on:click=|_| app.dialog.open(Dialog::Gallery)>
                    <span>"Network "</span>
                    <b>{|| app.document.get().title}</b>
                </button>
                <AlgorithmList />
                <RootChoice />
            </div>
            <nav aria-label="Modes">{tabs("Mode", || app.view.mode(), |mode| app.switch_to(mode))}</nav>
            <div class="actions">
                <FilePicker />
                <button type="button" aria-label="Copy link" on:click=|_| sharing::copy_link(app)>
                    {words_or_icon("Copy link", CHAIN_LINK)}
                </button>
                <ExportMenu />
                <CommandButton command=&commands::HELP />
            </div>
        </header>
    }
}

/// The bar of a presentation or an embedded page.
#[component]
fn SlimBar(display_mode: DisplayMode) -> impl IntoView {
    let app = use_app();
    let mode = |mode: Mode| {
        toggle(mode.label(), Box::new(move || app.view.mode() == mode), Box::new(move || app.switch_to(mode)))
    };
    let whole_page = || {
        let mut session = app.session();
        session.view_state.display_mode = DisplayMode::Full;
        browser::address_with(&link::shortest(&session).unwrap_or_default())
    };
    let way_out = match display_mode {
        DisplayMode::Embed => {
            view! { <a href=whole_page target="_blank" rel="noopener">"Open in Earmark"</a> }.into_any()
        }
        _ => button("Leave presentation", move || commands::leave_presentation(app)),
    };
    view! {
        <header class="bar slim">
            <h1>{|| app.title()}</h1>
            <div class="tabs" role="group" aria-label="Mode">{mode(Mode::Step)}{mode(Mode::Fail)}</div>
            {way_out}
        </header>
    }
}

#[component]
fn RootChoice() -> impl IntoView {
    let app = use_app();
    let name = || {
        app.document
            .with(|document| document.root.map(|root| document.network.name(root).to_owned()).unwrap_or_default())
    };
    let choose = |name: String| match app.document.peek().network.node_named(&name) {
        Some(node) => _ = app.edit(Edit::SetRoot(node)),
        None => app.notices.problem(format!("No node is called “{name}”.")),
    };
    let list = switch(
        || app.document.network(),
        move |network| {
            let entry = |&node| ("", network.name(node).to_owned(), network.name(node).to_owned());
            match network.node_count() {
                0 => ().into_any(),
                1..=LONGEST_LIST => select("Root", network.by_name().iter().map(entry).collect(), name, choose),
                _ => input("Root", name, choose),
            }
        },
    );
    let label = "Pick the root on the canvas";
    view! {
        <div class="root" hidden=|| app.document.root().is_none()>
            {list}
            <button
                type="button"
                class="square"
                aria-label=label
                title=label
                hidden=|| !app.shows_document()
                aria-pressed=|| app.pointer.is_picking_root().to_string()
                on:click=|_| app.pointer.set_picking_root(!untrack(|| app.pointer.is_picking_root()))
            >
                {icon("M8 1v4M8 11v4M1 8h4M11 8h4M8 3.5a4.5 4.5 0 1 0 .01 0")}
            </button>
        </div>
    }
}
