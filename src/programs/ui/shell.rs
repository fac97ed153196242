//! The page as a whole: the bar, the mode in use, and what floats above them.

use std::cell::Cell;
use std::time::Duration;

use leptos::ev;
use leptos::prelude::*;
use wasm_bindgen::JsCast;

use super::app::{App, use_app};
use super::bar::Bar;
use super::compare::CompareMode;
use super::dialogs::Dialogs;
use super::edit::{self, EditMode};
use super::exports::Exporter;
use super::fail::FailMode;
use super::files::{self, FileReport};
use super::learn::{self, LearnMode};
use super::step::{self, StepMode};
use super::stores::{Dialog, Notice};
use super::widgets::{CLOSE, button, icon_button, switch, target_of};
use super::{browser, commands, persistence, sharing, site};
use crate::presentation::document::{Mode, Named};

#[component]
pub fn Shell(app: &'static App) -> impl IntoView {
    let exporter = Exporter::new(app);
    provide_context(app);
    provide_context(exporter);
    listen(app);
    if site::was_updated() {
        app.notices.problem(
            "Earmark has been updated, so this tab was reloaded. Your work is as you left it. If you were opening or \
             exporting a file, please do so again.",
        );
    }
    Effect::new(|_| document().set_title(&format!("{} · Earmark", app.title())));
    let mode = |mode| match mode {
        Mode::Edit => view! { <EditMode /> }.into_any(),
        Mode::Step => view! { <StepMode /> }.into_any(),
        Mode::Fail => view! { <FailMode /> }.into_any(),
        Mode::Compare => view! { <CompareMode /> }.into_any(),
        Mode::Learn => view! { <LearnMode /> }.into_any(),
    };
    let is_on_paper = || app.dialog.current() == Some(Dialog::Worksheet);
    view! {
        <div class=|| format!("app as-{}", app.view.display_mode().id()) hidden=is_on_paper>
            <Bar />
            <UnsavedWarning />
            <FileReport />
            {switch(|| app.view.mode(), mode)}
            {exporter.view()}
        </div>
        <FloatingNotice />
        <Dialogs />
    }
}

/// Stays for as long as some work could not be autosaved.
#[component]
fn UnsavedWarning() -> impl IntoView {
    let app = use_app();
    switch(persistence::refusal, move |refusal| {
        let warning = |refusal| {
            view! {
                <div class="unsaved" role="alert">
                    <p><strong>"Your work is not being saved. "</strong>{format!("{refusal}")}</p>
                    {button("Save as a file", move || sharing::save(app))}
                </div>
            }
        };
        refusal.map(warning).into_any()
    })
}

#[component]
fn FloatingNotice() -> impl IntoView {
    let notices = use_app().notices;
    switch(
        move || notices.current(),
        move |notice| {
            let Some(Notice { text, is_problem }) = notice else { return ().into_any() };
            if !is_problem && let Ok(timer) = set_timeout_with_handle(move || notices.dismiss(), Duration::from_secs(5))
            {
                on_cleanup(move || timer.clear());
            }
            let (class, role) = if is_problem { ("notice problem", "alert") } else { ("notice", "status") };
            view! {
                <div class=class role=role>
                    <p>{text}</p>
                    {icon_button("Dismiss", CLOSE, move || notices.dismiss())}
                </div>
            }
            .into_any()
        },
    )
}

thread_local! {
    static USES_POINTER: Cell<bool> = const { Cell::new(false) };
}

fn listen(app: &'static App) {
    files::listen(app);
    window_event_listener(ev::keydown, move |event| {
        USES_POINTER.set(false);
        let of_mode = match untrack(|| app.view.mode()) {
            Mode::Edit => edit::COMMANDS,
            Mode::Step => step::COMMANDS,
            Mode::Learn => learn::COMMANDS,
            Mode::Fail | Mode::Compare => &[],
        };
        commands::press(app, of_mode, &event);
    });
    // The browser keeps to itself the Escape that ends full screen.
    window_event_listener_untyped("fullscreenchange", move |_| {
        if document().fullscreen_element().is_none() {
            commands::leave_presentation(app);
        }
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
            app.pointer.point_at(target_of(&event));
        }
    });
    window_event_listener(ev::focusin, |event| {
        if !USES_POINTER.get() {
            app.pointer.point_at(target_of(&event));
        }
    });
}
