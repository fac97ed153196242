//! What was read and assumed, under the bar, with the guesses that can be changed.

use std::sync::Arc;

use leptos::ev;
use leptos::prelude::*;

use super::choices::{Choice, IN_REPORT, Known};
use super::dialog::TablePreview;
use super::opening::{Intent, open};
use crate::files::formats::{counted, without_flags};
use crate::programs::ui::app::{App, use_app};
use crate::programs::ui::browser;
use crate::programs::ui::stores::{Report, Source};
use crate::programs::ui::widgets::{CLOSE, button, icon_button, row, select, switch};

/// The report on the file just opened, and the preview while it is open.
#[component]
pub fn FileReport() -> impl IntoView {
    let app = use_app();
    let report = switch(|| app.opened.shown_report(), move |report| report.map(|report| bar(app, report)).into_any());
    (report, view! { <TablePreview /> })
}

/// A button that brings back the preview or the report of the file that this network came from.
#[component]
pub fn ReportAgain() -> impl IntoView {
    let app = use_app();
    let own = move || {
        app.opened
            .report()
            .filter(|report| report.lineage == app.document.version().lineage && app.opened.shown_report().is_none())
    };
    let show = move |report: &Report| match report.reading.preview {
        Some(_) => open(app, report.source.clone(), Intent::Preview),
        None => app.opened.show_report(),
    };
    switch(own, move |report| {
        report.map(|report| row([button("How the file was read", move || show(&report))])).into_any()
    })
}

fn known(report: &Report) -> Known<'_> {
    Known { guesses: &report.source.guesses, reading: Some(&report.reading), table: report.reading.preview.as_deref() }
}

fn bar(app: &'static App, report: Arc<Report>) -> AnyView {
    close_once_read(app);
    let list = |choice: &'static Choice| {
        let (options, report) = ((choice.options)(&known(&report))?, report.clone());
        let choose = move |value| {
            open(
                app,
                Source { guesses: (choice.choose)(&known(&report), value), ..report.source.clone() },
                Intent::Open,
            )
        };
        Some(select(choice.label, options.entries, move || options.chosen.clone(), choose))
    };
    let (network, reading, source) = (app.document.network(), &report.reading, report.source.clone());
    let size = format!("{} and {}", counted(network.node_count(), "node"), counted(network.link_count(), "link"));
    let notices: Vec<String> = reading.notices.iter().map(|notice| without_flags(notice)).collect();
    // A phone shows one line, until the user asks for more.
    let is_unfolded = RwSignal::new(false);
    view! {
        <section class="report" class:unfolded=is_unfolded aria-label="How the file was read">
            <p role="status">
                <strong>{format!("Read {} as {}: {size}. ", source.file_name, reading.format)}</strong>
                {notices.join(" ")}
            </p>
            <div class="row">
                {IN_REPORT.iter().filter_map(list).collect_view()}
                {reading.preview.is_some().then(|| button("Check the reading", move || open(app, source.clone(), Intent::Preview)))}
            </div>
            <button type="button" class="unfold" aria-expanded=move || is_unfolded.get().to_string() on:click=move |_| is_unfolded.update(|is| *is = !*is)>
                {move || if is_unfolded.get() { "Less" } else { "More" }}
            </button>
            {icon_button("Close this report", CLOSE, || app.opened.forget())}
        </section>
    }
    .into_any()
}

/// A step, another mode or a click on the canvas shows that the user has moved on.
fn close_once_read(app: &'static App) {
    let first = (app.view.mode(), app.view.step());
    Effect::new(move |_| ((app.view.mode(), app.view.step()) != first).then(|| app.opened.forget()));
    // Not at the press, which would move the canvas under the pointer.
    let listener =
        window_event_listener(ev::click, |event| _ = browser::around(&event, ".surface").map(|_| app.opened.forget()));
    on_cleanup(move || listener.remove());
}
