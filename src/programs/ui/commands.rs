//! Commands, each of which feeds a button, a shortcut and the help sheet.

use leptos::prelude::*;
use web_sys::KeyboardEvent;

use super::app::{App, use_app};
use super::stores::Dialog;
use super::widgets::icon;
use super::{browser, sharing};
use crate::presentation::document::{DisplayMode, LearnRoute, Mode};

pub struct Command {
    pub label: &'static str,
    /// As `KeyboardEvent.key` names them, with letters in capitals. `Ctrl` stands for Command too.
    pub keys: &'static [&'static str],
    /// A path in a square of 16, for a button without words.
    icon: &'static str,
    is_enabled: fn(&'static App) -> bool,
    /// What the user is told while it is not enabled.
    why_not: &'static str,
    run: fn(&'static App),
}

impl Command {
    pub const fn new(label: &'static str, keys: &'static [&'static str], run: fn(&'static App)) -> Self {
        Self { label, keys, icon: "", is_enabled: |_| true, why_not: "", run }
    }

    pub const fn icon(self, icon: &'static str) -> Self {
        Self { icon, ..self }
    }

    /// Enables it only under a condition. At other times its button says `why_not`.
    pub const fn when(self, is_enabled: fn(&'static App) -> bool, why_not: &'static str) -> Self {
        Self { is_enabled, why_not, ..self }
    }

    /// Runs it if it is enabled, and says whether it was.
    pub fn try_to_run(&self, app: &'static App) -> bool {
        untrack(|| (self.is_enabled)(app).then(|| (self.run)(app)).is_some())
    }
}

/// It is `aria-disabled` and never `disabled`, so that it keeps the focus and can say why it does nothing.
#[component]
pub fn CommandButton(command: &'static Command) -> impl IntoView {
    let app = use_app();
    let is_enabled = Memo::new(move |_| (command.is_enabled)(app));
    let title = move || match command.keys.first() {
        _ if !is_enabled.get() => format!("{}: {}", command.label, command.why_not),
        Some(key) => format!("{} ({})", command.label, key_name(key)),
        None => command.label.to_owned(),
    };
    let (class, face) =
        if command.icon.is_empty() { ("", command.label.into_any()) } else { ("square", icon(command.icon)) };
    let click = move |_| {
        if !command.try_to_run(app) {
            app.notices.passing(command.why_not);
        }
    };
    view! {
        <button
            type="button"
            class=class
            aria-label=command.label
            title=title
            aria-disabled=move || (!is_enabled.get()).then_some("true")
            on:click=click
        >
            {face}
        </button>
    }
}

pub static UNDO: Command = Command::new("Undo", &["Ctrl+Z"], |app| app.undo())
    .icon("M6 3L2.5 6.5L6 10M2.5 6.5H10a3.5 3.5 0 0 1 0 7H8")
    .when(|app| app.document.can_undo() && app.shows_document(), "There is nothing to undo.");
pub static REDO: Command = Command::new("Redo", &["Shift+Ctrl+Z", "Ctrl+Y"], |app| app.redo())
    .icon("M10 3l3.5 3.5L10 10M13.5 6.5H6a3.5 3.5 0 0 0 0 7h2")
    .when(|app| app.document.can_redo() && app.shows_document(), "Nothing has been undone.");
pub static COPY_LINK: Command = Command::new("Copy link", &[], sharing::copy_link);
pub static EMBED: Command = Command::new("Embed code", &[], sharing::embed);
pub static WORKSHEET: Command = Command::new("Worksheet", &[], |app| app.dialog.open(Dialog::Worksheet));
pub static HELP: Command = Command::new("Help and shortcuts", &["?"], |app| app.dialog.open(Dialog::Help))
    .icon("M5.2 5.5a2.8 2.8 0 1 1 4 2.6C8.4 8.5 8 9 8 10M8 13v.1");
static FIT: Command = Command::new("Fit to the window", &["0"], |app| app.camera.fit());
pub static FACTS: Command = Command::new("Table of nodes and links", &["T"], |app| app.dialog.open(Dialog::Facts))
    .icon("M2 3h12v10H2zM2 6.5h12M6.5 3v10");
pub static PRESENT: Command = Command::new("Present", &["P"], present)
    .when(|app| app.view.display_mode() == DisplayMode::Full, "Only the full page can be presented.");
pub static SAVE: Command = Command::new("Save as a file", &["Ctrl+S"], sharing::save);
static ESCAPE: Command = Command::new("Abort, deselect or leave", &["Escape"], |app| {
    if !app.editor.abort() {
        leave_presentation(app);
        app.editor.deselect();
        app.pointer.set_picking_root(false);
        app.notices.dismiss();
    }
});

/// The commands whose shortcuts work in every mode.
pub const COMMANDS: &[&Command] = &[&UNDO, &REDO, &SAVE, &FIT, &FACTS, &PRESENT, &ESCAPE, &HELP];

/// The buttons that a teacher wants.
#[component]
pub fn ForAClass() -> impl IntoView {
    [&PRESENT, &EMBED, &WORKSHEET].map(|command| view! { <CommandButton command /> })
}

fn present(app: &'static App) {
    let mode = app.view.mode();
    if mode == Mode::Edit || mode == Mode::Learn && app.view.learn_route() == LearnRoute::Menu {
        app.switch_to(Mode::Step);
    }
    app.view.set_display_mode(DisplayMode::Present);
    app.view.set_panel_folded(false);
    app.camera.fit();
    let _ = document().document_element().map(|page| page.request_fullscreen());
}

/// Goes back to the full page, if a presentation is on.
pub fn leave_presentation(app: &'static App) {
    if untrack(|| app.view.display_mode()) == DisplayMode::Present {
        app.view.set_display_mode(DisplayMode::Full);
        app.camera.fit();
        if document().fullscreen_element().is_some() {
            document().exit_fullscreen();
        }
    }
}

pub fn key_name(key: &str) -> String {
    let arrows = [("ArrowLeft", "←"), ("ArrowRight", "→"), ("ArrowUp", "↑"), ("ArrowDown", "↓"), (" ", "Space")];
    arrows.iter().fold(key.to_owned(), |key, (name, shown)| key.replace(name, shown))
}

/// Runs the command for a key, unless the key belongs to something else. `of_mode` are the commands of the mode in use.
pub fn press(app: &'static App, of_mode: &[&Command], event: &KeyboardEvent) {
    let (key, has_control) = (event.key(), event.ctrl_key() || event.meta_key());
    let dialog = untrack(|| app.dialog.current());
    // The browser closes menus and modal dialogs by itself, but the worksheet is neither.
    if key == "Escape" && dialog == Some(Dialog::Worksheet) {
        return app.dialog.close();
    }
    let is_in = |selector| browser::around(event, selector).is_some();
    let is_on_top = |selector| matches!(document().query_selector(selector), Ok(Some(_)));
    let is_taken = dialog.is_some()
        || is_on_top("dialog[open]")
        || is_on_top(":popover-open")
        || is_in("input[type=text], textarea")
        || is_in("select") && !has_control && key != "Escape"
        || is_in("[type=range]") && !matches!(key.as_str(), " " | "PageUp" | "PageDown" | "Escape") && !has_control
        || is_in("button, a, summary, input:not([type=range])") && matches!(key.as_str(), " " | "Enter");
    if is_taken || event.default_prevented() || event.alt_key() {
        return;
    }
    // Shift is part of how a symbol such as ? is typed, so it counts only with letters and named keys.
    let has_shift = event.shift_key() && key.starts_with(|first: char| first.is_ascii_alphabetic());
    let key = if key.len() == 1 { key.to_ascii_uppercase() } else { key };
    let chord = format!("{}{}{key}", if has_shift { "Shift+" } else { "" }, if has_control { "Ctrl+" } else { "" });
    let mut commands = COMMANDS.iter().chain(of_mode);
    if commands.any(|command| command.keys.contains(&chord.as_str()) && command.try_to_run(app)) {
        event.prevent_default();
    }
}
