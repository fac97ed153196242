//! The page as a whole: the bar, the mode in use, and what floats above them.

use std::cell::Cell;

use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;

use super::dialogs::Dialog;
use super::widgets::{switch, target_of};
use super::{App, bar, browser, commands, compare, edit, fail, files, learn, notice, step};
use crate::presentation::document::{Mode, Named};

pub fn shell(app: &'static App) -> AnyView {
    listen(app);
    Effect::new(|_| document().set_title(&format!("{} · Earmark", app.document.read().title)));
    let mode = move |mode| {
        app.shortcuts.set_value(&[]);
        match mode {
            Mode::Step => step::mode(app),
            Mode::Edit => edit::mode(app),
            Mode::Fail => fail::mode(app),
            Mode::Compare => compare::mode(app),
            Mode::Learn => learn::mode(app),
        }
    };
    let dialog = move |dialog: Option<Dialog>| dialog.map(|dialog| super::dialogs::dialog(app, dialog)).into_any();
    let is_on_paper = || app.dialog.get() == Some(Dialog::Worksheet);
    view! {
        <div class=|| format!("app as-{}", app.display_mode.get().id()) hidden=is_on_paper>
            {bar::bar(app)}
            {files::report(app)}
            {switch(|| app.mode.get(), mode)}
        </div>
        {notice::notice(app)}
        {switch(|| app.dialog.get(), dialog)}
    }
    .into_any()
}

thread_local! {
    static USES_POINTER: Cell<bool> = const { Cell::new(false) };
}

fn listen(app: &'static App) {
    files::listen(app);
    window_event_listener(ev::keydown, move |event| {
        USES_POINTER.set(false);
        commands::press(app, &event);
    });
    window_event_listener(ev::pointerdown, |_| USES_POINTER.set(true));
    // A control worked by pointer lets go of the focus, or it would take Space and the arrows from the shortcuts.
    let let_go = |event: &web_sys::Event, selector: &str| {
        if let Some(control) = browser::around(event, selector).filter(|_| USES_POINTER.get()) {
            let _ = control.unchecked_into::<web_sys::HtmlElement>().blur();
        }
    };
    window_event_listener(ev::click, move |event| let_go(&event, ".app button"));
    window_event_listener(ev::change, move |event| let_go(&event, ".app :is(select, [type=file], [type=range])"));
    window_event_listener(ev::pointerover, |event| {
        if browser::around(&event, ".surface").is_none() {
            app.point_at(target_of(&event));
        }
    });
    window_event_listener(ev::focusin, |event| {
        if !USES_POINTER.get() {
            app.point_at(target_of(&event));
        }
    });
}
