//! The buttons and the timeline that move through a run.

use std::time::Duration;

use leptos::prelude::*;

use crate::presentation::document::ViewState;
use crate::presentation::playback::Run;
use crate::programs::ui::app::{App, use_app};
use crate::programs::ui::commands::{Command, CommandButton};
use crate::programs::ui::widgets::{icon, select};

/// How long a step stays at normal speed, in milliseconds.
const STEP_TIME: f64 = 1100.0;
/// Faster than one step in this many milliseconds, several are taken at once.
const FRAME_TIME: f64 = 40.0;
const SPEEDS: [&str; 7] = ["0.5", "1", "2", "4", "10", "100", "1000"];

/// Goes to a step chosen from the present one.
fn go(app: &'static App, choose: impl FnOnce(&Run, usize) -> usize) {
    if let Some(run) = untrack(|| app.runner.run()) {
        let step = choose(&run, untrack(|| app.view.step()).min(run.last()));
        app.view.set_step(if step >= run.last() { ViewState::END } else { step });
    }
}

fn stop_and_go(app: &'static App, choose: impl FnOnce(&Run, usize) -> usize) {
    app.view.set_playing(false);
    app.pointer.point_at(None);
    go(app, choose);
}

fn has_more(app: &'static App) -> bool {
    app.runner.run().is_some_and(|run| app.view.step() < run.last())
}

static RESTART: Command =
    Command::new("Restart", &["Home"], |app| stop_and_go(app, |_, _| 0)).icon("M3 3v10M13 8H6M9 4.5L5.5 8L9 11.5");
static PREVIOUS: Command =
    Command::new("Previous step", &["ArrowLeft", "PageUp"], |app| stop_and_go(app, |_, step| step.saturating_sub(1)))
        .icon("M10 3.5L5.5 8l4.5 4.5")
        .when(|app| app.view.step() > 0, "This is the first step.");
static PLAY: Command = Command::new("Play or pause", &[" "], |app| {
    if !has_more(app) {
        app.view.set_step(0);
    }
    app.view.set_playing(!app.view.is_playing());
});
static NEXT: Command =
    Command::new("Next step", &["ArrowRight", "PageDown"], |app| stop_and_go(app, |_, step| step + 1))
        .when(has_more, "This is the last step. Restart, or go to Fail and break some links.");
static NEXT_EAR: Command =
    Command::new("Next ear", &["Shift+ArrowRight", "ArrowDown"], |app| stop_and_go(app, Run::next_ear_step))
        .when(has_more, "This is the last step. Restart, or go to Fail and break some links.");
static PREVIOUS_EAR: Command = Command::new("Previous ear", &["Shift+ArrowLeft", "ArrowUp"], |app| {
    stop_and_go(app, |run, step| run.ear_steps.iter().copied().rfind(|&ear| ear < step).unwrap_or(0));
});
static END: Command = Command::new("Skip to end", &["End"], |app| {
    app.view.set_playing(false);
    app.view.set_step(ViewState::END);
})
.icon("M13 3v10M3 8h7M7 4.5L10.5 8L7 11.5");

pub const COMMANDS: &[&Command] = &[&NEXT, &PREVIOUS, &NEXT_EAR, &PREVIOUS_EAR, &PLAY, &RESTART, &END];

#[component]
pub fn Transport() -> impl IntoView {
    let app = use_app();
    let speed = RwSignal::new(SPEEDS[1].to_owned());
    Effect::new(move |_| {
        let time = STEP_TIME / speed.read().parse::<f64>().ok().filter(|_| app.view.is_playing())?;
        let tick = move || {
            go(app, |_, step| step + (FRAME_TIME / time).ceil() as usize);
            if untrack(|| app.view.step()) == ViewState::END {
                app.view.set_playing(false);
            }
        };
        let timer = set_interval_with_handle(tick, Duration::from_millis(time.max(FRAME_TIME) as u64)).ok()?;
        on_cleanup(move || timer.clear());
        Some(())
    });
    let speeds = SPEEDS.map(|speed| ("", speed.to_owned(), format!("{speed}×"))).into();
    let face = || if app.view.is_playing() { ("Pause", "M5.5 3.5v9M10.5 3.5v9") } else { ("Play", "M5 3l8 5l-8 5z") };
    view! {
        <div class="transport">
            <CommandButton command=&RESTART />
            <CommandButton command=&PREVIOUS />
            <button
                type="button"
                class="square"
                aria-label=move || face().0
                title="Play or pause (Space)"
                on:click=move |_| _ = PLAY.try_to_run(app)
            >
                {move || icon(face().1)}
            </button>
            <span class="lead"><CommandButton command=&NEXT /></span>
            <CommandButton command=&NEXT_EAR />
            <CommandButton command=&END />
            <Timeline />
            <span class="speed">{select("Speed", speeds, move || speed.get(), move |value| speed.set(value))}</span>
        </div>
    }
}

/// A range input, over a drawing of the search, the progress and a tick for each ear.
#[component]
fn Timeline() -> impl IntoView {
    let app = use_app();
    let run = Memo::new(|_| app.runner.run());
    let last = move || run.get().map_or(1, |run| run.last().max(1));
    let step = move || app.view.step().min(last());
    let along = move |step: usize| (step as u64 * 1000 / last() as u64) as u32;
    let search = move || run.get().map_or(0, |run| along(run.search_end));
    let ticks = move || {
        let mut places: Vec<u32> = run.get().iter().flat_map(|run| &run.ear_steps).map(|&step| along(step)).collect();
        places.dedup_by(|next, kept| *next < *kept + 8);
        places.iter().map(|place| format!("M{place} 0v14")).collect::<String>()
    };
    let scrub = move |event| stop_and_go(app, |_, step| event_target_value(&event).parse().unwrap_or(step));
    view! {
        <div class="timeline">
            <svg viewBox="0 0 1000 14" preserveAspectRatio="none" aria-hidden="true">
                <path class="track" d="M0 7H1000"></path>
                <path class="search" d=move || format!("M0 7H{}", search())></path>
                <path class="done" d=move || format!("M0 7H{}", along(step()))></path>
                <path class="ticks" d=ticks></path>
            </svg>
            <input
                type="range"
                aria-label="Timeline"
                min="0"
                max=last
                prop:value=move || step().to_string()
                aria-valuetext=move || format!("Step {} of {}", step(), last())
                on:input=scrub
            />
            <div aria-hidden="true">
                <span style:width=move || format!("{}%", search() / 10)>"search"</span>
                <span>"ears"</span>
            </div>
        </div>
    }
}
