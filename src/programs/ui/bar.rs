//! The bar along the top.

use leptos::prelude::*;

use super::dialogs::Dialog;
use super::notice::Notice;
use super::widgets::{self, button, icon, input, select, switch, tabs, toggle};
use super::{App, browser, commands, exports, files};
use crate::math::algorithms::Algorithm;
use crate::presentation::document::{DisplayMode, Edit, LearnRoute, Mode, Named, OWN, link};

/// With more nodes than this, the root is typed and not picked from a list.
const LONGEST_LIST: usize = 800;

pub fn bar(app: &'static App) -> AnyView {
    switch(
        || app.display_mode.get(),
        move |display_mode| match display_mode {
            DisplayMode::Full => full(app),
            DisplayMode::Present | DisplayMode::Embed => slim(app, display_mode),
        },
    )
}

fn full(app: &'static App) -> AnyView {
    // A lesson brings its own network, so these controls would do nothing that shows.
    let is_in_lesson = || app.mode.get() == Mode::Learn && matches!(*app.learn_route.read(), LearnRoute::Lesson { .. });
    view! {
        <header class="bar">
            <h1>"Earmark"</h1>
            <div class="choices" hidden=is_in_lesson>
                <button
                    type="button"
                    class="field network"
                    aria-haspopup="dialog"
                    on:click=|_| app.dialog.set(Some(Dialog::Gallery))
                >
                    <span>"Network "</span>
                    <b>{|| app.document.read().title.clone()}</b>
                </button>
                {algorithm(app)}
                {root(app)}
            </div>
            <nav aria-label="Modes">{tabs("Mode", || app.mode.get(), |mode| app.switch_to(mode))}</nav>
            <div class="actions">
                {files::picker(app)}{commands::COPY_LINK.button(app)}{exports::menu(app)}{commands::HELP.button(app)}
            </div>
        </header>
    }
    .into_any()
}

/// The bar of a presentation or an embedded page.
fn slim(app: &'static App, display_mode: DisplayMode) -> AnyView {
    let mode = |mode: Mode| {
        toggle(mode.label(), Box::new(move || app.mode.get() == mode), Box::new(move || app.switch_to(mode)))
    };
    let whole_page = || {
        let mut session = app.session();
        session.view_state.display_mode = DisplayMode::Full;
        browser::address_with(&link::short(&session).or_else(|| link::whole(&session)).unwrap_or_default())
    };
    let way_out = match display_mode {
        DisplayMode::Embed => view! {
            <a href=whole_page target="_blank" rel="noopener">
                "Open in Earmark"
            </a>
        }
        .into_any(),
        _ => button("Leave presentation", move || commands::leave_presentation(app)),
    };
    view! {
        <header class="bar slim">
            <h1>{|| app.document.read().title.clone()}</h1>
            <div class="tabs" role="group" aria-label="Mode">
                {mode(Mode::Step)}
                {mode(Mode::Fail)}
            </div>
            {way_out}
        </header>
    }
    .into_any()
}

fn algorithm(app: &'static App) -> AnyView {
    let chosen =
        || app.document.with(|document| if document.uses_own { OWN } else { document.algorithm.id() }.to_owned());
    let choose = |id: String| {
        let own = || Edit::SetOwn((*app.document.get_untracked().own).clone());
        app.edit(Algorithm::by_id(&id).map_or_else(own, Edit::SetAlgorithm));
    };
    let has_own = || app.document.with(|document| document.uses_own || !document.own.ears.is_empty());
    switch(has_own, move |has_own| {
        let mut entries = widgets::algorithm_entries();
        entries.extend(has_own.then(|| ("Yours", OWN.to_owned(), "Your own ears".to_owned())));
        let list =
            widgets::select_briefly("Algorithm", entries, Memo::new(move |_| chosen()), Box::new(choose), |text| {
                text.split_once(" · ").map_or(text, |(name, _)| name)
            });
        view! { <div class="algorithm">{list}</div> }.into_any()
    })
}

fn root(app: &'static App) -> AnyView {
    let name = || {
        app.document
            .with(|document| document.root.map(|root| document.network.name(root).to_owned()).unwrap_or_default())
    };
    let choose = |name: String| match app.network.get_untracked().node_named(&name) {
        Some(node) => _ = app.edit(Edit::SetRoot(node)),
        None => app.notice.set(Some(Notice::problem(format!("No node is called “{name}”.")))),
    };
    let list = switch(
        || app.network.get(),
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
        <div class="root" hidden=|| app.root.get().is_none()>
            {list}
            <button
                type="button"
                class="square"
                aria-label=label
                title=label
                aria-pressed=|| app.is_picking_root.get().to_string()
                on:click=|_| app.is_picking_root.update(|is_on| *is_on = !*is_on)
            >
                {icon("M8 1v4M8 11v4M1 8h4M11 8h4M8 3.5a4.5 4.5 0 1 0 .01 0")}
            </button>
        </div>
    }
    .into_any()
}
