//! The preview: a table's first rows and the network that they would give, with each choice changeable.

use leptos::prelude::*;

use super::choices::{Choice, IN_PREVIEW, Known};
use super::opening::{Intent, accept, open};
use super::rows::first_rows;
use crate::files::formats::{Reading, counted, without_flags};
use crate::math::network::Point;
use crate::presentation::drawing::Figure;
use crate::programs::ui::app::{App, use_app};
use crate::programs::ui::stores::{Source, Trial};
use crate::programs::ui::widgets::{Modal, button, close_modal, drawing, live, select, switch};

/// With more links than this, a small picture is a blot.
const MOST_LINKS_DRAWN: usize = 3000;
const NAMES_SHOWN: usize = 8;

#[component]
pub fn TablePreview() -> impl IntoView {
    let app = use_app();
    let closed = move || {
        app.loading.cancel();
        app.opened.set_trial(None);
    };
    let confirm = move |_| {
        let Some(trial) = untrack(|| app.opened.trial()) else { return };
        if let Ok((reading, positions)) = &trial.outcome {
            close_modal();
            accept(app, trial.source.clone(), reading.clone(), positions.clone());
        }
    };
    let is_ready = move || !app.loading.is_running() && app.opened.trial().is_some_and(|trial| trial.outcome.is_ok());
    let dialog = move || {
        view! {
            <Modal title="Check how the table is read" on_close=closed>
                <div class="table-preview">
                    <div class="outcome" aria-live="polite">{live(move || app.opened.trial().map(|trial| outcome(&trial)))}</div>
                    <div class="row">{IN_PREVIEW.iter().map(|choice| list(app, choice)).collect_view()}</div>
                    {live(move || app.opened.trial().map(|trial| first_rows(&trial.table, known(&trial).reading)))}
                    <div class="row actions">
                        {app.loading.view()}
                        {button("Cancel", close_modal)}
                        <button type="button" class="main" disabled=move || !is_ready() on:click=confirm>"Open"</button>
                    </div>
                </div>
            </Modal>
        }
        .into_any()
    };
    switch(move || app.opened.trial().is_some(), move |is_open| if is_open { dialog() } else { ().into_any() })
}

fn known(trial: &Trial) -> Known<'_> {
    let reading = trial.outcome.as_ref().ok().map(|(reading, _)| reading);
    Known { guesses: &trial.source.guesses, reading, table: Some(&trial.table) }
}

/// One drop-down list. It is built again only if its entries change, so that it keeps the focus.
fn list(app: &'static App, choice: &'static Choice) -> AnyView {
    let options = Memo::new(move |_| (choice.options)(&known(&*app.opened.trial()?)));
    let choose = move |value| {
        let Some(trial) = untrack(|| app.opened.trial()) else { return };
        open(app, Source { guesses: (choice.choose)(&known(&trial), value), ..trial.source.clone() }, Intent::Preview);
    };
    let chosen = move || options.get().map(|options| options.chosen).unwrap_or_default();
    switch(
        move || options.get().map(|options| options.entries),
        move |entries| entries.map(|entries| select(choice.label, entries, chosen, choose)).into_any(),
    )
}

fn outcome(trial: &Trial) -> AnyView {
    match &trial.outcome {
        Ok((reading, positions)) => network(&trial.source.file_name, reading, positions),
        Err(cause) => {
            let text = format!("Could not open {}: {}.", trial.source.file_name, cause.trim_end_matches('.'));
            view! {
                <div>
                    <p class="refusal" role="alert">{text}</p>
                    <p>"If it does hold a network, say below how to read it. The current network is unchanged."</p>
                </div>
            }
            .into_any()
        }
    }
}

fn network(file_name: &str, reading: &Reading, positions: &[Point]) -> AnyView {
    let network = &reading.network;
    let size =
        format!("{file_name}: {} and {}", counted(network.node_count(), "node"), counted(network.link_count(), "link"));
    let mut names: Vec<&str> = network.nodes().take(NAMES_SHOWN).map(|node| network.name(node)).collect();
    names.extend((network.node_count() > NAMES_SHOWN).then_some("…"));
    let picture = (network.node_count() > 0 && network.link_count().max(network.node_count()) <= MOST_LINKS_DRAWN)
        .then(|| {
            let thumbnail = Figure::thumbnail(network, positions);
            drawing("The network as it would be read", thumbnail.size, &thumbnail.shapes)
        });
    view! {
        <div>
            <p><strong>{size}</strong></p>
            <p class="aside names">{names.join(" · ")}</p>
            <ul>{reading.notices.iter().map(|notice| view! { <li>{without_flags(notice)}</li> }).collect_view()}</ul>
        </div>
        {picture}
    }
    .into_any()
}
