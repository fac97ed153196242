//! Commands, each of which feeds a button, a shortcut and the help sheet.

use leptos::prelude::*;
use web_sys::KeyboardEvent;

use super::dialogs::Dialog;
use super::widgets::icon;
use super::{App, browser, exports};
use crate::presentation::document::{DisplayMode, History, Mode};

pub struct Command {
    pub label: &'static str,
    /// As `KeyboardEvent.key` names them, with letters in capitals. `Ctrl` stands for Command too.
    pub keys: &'static [&'static str],
    /// A path in a square of 16, for a button without words.
    pub icon: &'static str,
    pub is_enabled: fn(&'static App) -> bool,
    pub run: fn(&'static App),
}

impl Command {
    pub const fn new(label: &'static str, keys: &'static [&'static str], run: fn(&'static App)) -> Self {
        Self { label, keys, icon: "", is_enabled: |_| true, run }
    }

    pub const fn icon(self, icon: &'static str) -> Self {
        Self { icon, ..self }
    }

    pub const fn when(self, is_enabled: fn(&'static App) -> bool) -> Self {
        Self { is_enabled, ..self }
    }

    /// `aria-disabled` and not `disabled`, so that a button keeps the focus when it runs out of things to do.
    pub fn button(&'static self, app: &'static App) -> AnyView {
        let title =
            self.keys.first().map_or(self.label.to_owned(), |key| format!("{} ({})", self.label, key_name(key)));
        let (class, face) =
            if self.icon.is_empty() { ("", self.label.into_any()) } else { ("square", icon(self.icon)) };
        view! {
            <button
                type="button"
                class=class
                aria-label=self.label
                title=title
                aria-disabled=move || (!(self.is_enabled)(app)).then_some("true")
                on:click=move |_| {
                    self.try_to_run(app);
                }
            >
                {face}
            </button>
        }
        .into_any()
    }

    fn try_to_run(&self, app: &'static App) -> bool {
        untrack(|| (self.is_enabled)(app).then(|| (self.run)(app)).is_some())
    }
}

pub static UNDO: Command = Command::new("Undo", &["Ctrl+Z"], |app| app.change(History::undo))
    .icon("M6 3L2.5 6.5L6 10M2.5 6.5H10a3.5 3.5 0 0 1 0 7H8")
    .when(|app| app.history.read().can_undo());
pub static REDO: Command = Command::new("Redo", &["Shift+Ctrl+Z", "Ctrl+Y"], |app| app.change(History::redo))
    .icon("M10 3l3.5 3.5L10 10M13.5 6.5H6a3.5 3.5 0 0 0 0 7h2")
    .when(|app| app.history.read().can_redo());
pub static COPY_LINK: Command = Command::new("Copy link", &[], exports::copy_link);
pub static HELP: Command = Command::new("Help and shortcuts", &["?"], |app| app.dialog.set(Some(Dialog::Help)))
    .icon("M5.2 5.5a2.8 2.8 0 1 1 4 2.6C8.4 8.5 8 9 8 10M8 13v.1");
pub static FIT: Command = Command::new("Fit to the window", &["0"], |app| app.camera.set(None))
    .icon("M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4");
pub static FACTS: Command = Command::new("Table of nodes and links", &["T"], |app| app.dialog.set(Some(Dialog::Facts)))
    .icon("M2 3h12v10H2zM2 6.5h12M6.5 3v10");
pub static PRESENT: Command = Command::new("Present", &["P"], |app| {
    if matches!(app.mode.get(), Mode::Edit)
        || *app.learn_route.read() == crate::presentation::document::LearnRoute::Menu && app.mode.get() == Mode::Learn
    {
        app.switch_to(Mode::Step);
    }
    app.display_mode.set(DisplayMode::Present);
    app.camera.set(None);
    let _ = document().document_element().map(|page| page.request_fullscreen());
})
.when(|app| app.display_mode.get() == DisplayMode::Full);
static SAVE: Command = Command::new("Save as a file", &["Ctrl+S"], exports::save);
static ESCAPE: Command = Command::new("Abort, deselect or leave", &["Escape"], |app| {
    if app.editor.write().abort() {
        return;
    } else if app.display_mode.get() == DisplayMode::Present {
        leave_presentation(app);
    }
    app.editor.write().selection.clear();
    app.is_picking_root.set(false);
    app.notice.set(None);
});

/// The commands whose shortcuts work in every mode.
pub const COMMANDS: &[&Command] = &[&UNDO, &REDO, &SAVE, &FIT, &FACTS, &PRESENT, &ESCAPE, &HELP];

pub fn leave_presentation(app: &'static App) {
    app.display_mode.set(DisplayMode::Full);
    app.camera.set(None);
    if document().fullscreen_element().is_some() {
        document().exit_fullscreen();
    }
}

pub fn key_name(key: &str) -> String {
    let arrows = [("ArrowLeft", "←"), ("ArrowRight", "→"), ("ArrowUp", "↑"), ("ArrowDown", "↓"), (" ", "Space")];
    arrows.iter().fold(key.to_owned(), |key, (name, shown)| key.replace(name, shown))
}

/// Runs the command for a key, unless the key belongs to the control that has the focus.
pub fn press(app: &'static App, event: &KeyboardEvent) {
    let (key, has_control) = (event.key(), event.ctrl_key() || event.meta_key());
    let is_in = |selector| browser::around(event, selector).is_some();
    let is_taken = is_in("input[type=text], textarea, dialog, :popover-open")
        || is_in("select") && !has_control
        || is_in("[type=range]") && !matches!(key.as_str(), " " | "PageUp" | "PageDown") && !has_control
        || is_in("button, a, summary, input:not([type=range])") && matches!(key.as_str(), " " | "Enter");
    if is_taken || event.default_prevented() || event.alt_key() || app.dialog.read_untracked().is_some() {
        return;
    }
    // Shift is part of how a symbol such as ? is typed, so it counts only with letters and named keys.
    let has_shift = event.shift_key() && key.starts_with(|first: char| first.is_ascii_alphabetic());
    let key = if key.len() == 1 { key.to_ascii_uppercase() } else { key };
    let chord = format!("{}{}{key}", if has_shift { "Shift+" } else { "" }, if has_control { "Ctrl+" } else { "" });
    let mut commands = COMMANDS.iter().chain(app.shortcuts.get_value());
    if commands.any(|command| command.keys.contains(&chord.as_str()) && command.try_to_run(app)) {
        event.prevent_default();
    }
}
