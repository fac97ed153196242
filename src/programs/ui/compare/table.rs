//! Every algorithm on the present network, in a table and a plot.

use leptos::prelude::*;

use super::measure::Scales;
use super::plot::Plot;
use super::versus::versus;
use crate::math::algorithms::{Algorithm, Family};
use crate::math::search::Protection;
use crate::presentation::document::Named;
use crate::presentation::lengths;
use crate::programs::jobs::Row;
use crate::programs::ui::app::App;
use crate::programs::ui::panels::compare_all;
use crate::programs::ui::widgets::{aside, live, section, switch};

const KEY: &str = "Click a row to show its trees on the right. ★ is optimal: it meets the limit in bold above it. QoP counts the \
                   ears that bring a node, and Cost the links used. Routes is the \
                   sum of all blue and red routes, and Length that of the links used. Depth is the most links on a route. \
                   Pairs is the share of double link failures survived.";

pub fn all_algorithms(app: &'static App) -> AnyView {
    let ((watch, all), shows_baselines) = (compare_all(app), RwSignal::new(false));
    let rows = Memo::new(move |_| {
        let is_listed = |algorithm: &Algorithm| {
            algorithm.family != Family::Reconstruction
                || shows_baselines.get()
                || [app.document.get().algorithm, versus(app)].contains(&algorithm)
        };
        all.get().into_iter().filter(|row| Algorithm::by_id(&row.algorithm).is_some_and(is_listed)).collect::<Vec<_>>()
    });
    let scales = Memo::new(|_| Scales::new(&app.document.network(), app.view.survival()));
    let table = switch(move || (rows.get(), scales.get()), move |(rows, scales)| table(app, &rows, scales));
    let baselines = view! {
        <label class="check">
            <input type="checkbox" on:change=move |event| shows_baselines.set(event_target_checked(&event)) />
            "Show the baselines (†), which are reconstructions"
        </label>
    };
    let key = live(|| Some(aside(format!("{KEY} Lengths: {}.", lengths::origin(&app.document.network())))));
    (section("All algorithms", (watch.view(), table, baselines, key)), view! { <Plot rows scales /> }).into_any()
}

fn table(app: &'static App, rows: &[Row], scales: Scales) -> AnyView {
    let group = |&(protection, _, label): &(Protection, &str, &'static str)| {
        let members = rows
            .iter()
            .filter_map(|row| Some((Algorithm::by_id(&row.algorithm)?, row)))
            .filter(|(algorithm, _)| algorithm.protection() == protection);
        let (_, first) = members.clone().next()?;
        Some(view! {
            <tbody>
                <tr class="group">
                    <th scope="row">{label}</th>
                    {scales.measures().map(|measure| view! { <td>{scales.bound(measure, first)}</td> }).collect_view()}
                </tr>
                {members.map(|(algorithm, row)| line(app, algorithm, row, scales)).collect_view()}
            </tbody>
        })
    };
    let heads =
        scales.measures().map(|measure| view! { <th scope="col" title=measure.label()>{measure.heading()}</th> });
    view! {
        <div class="wide" role="group" aria-label="The table of algorithms" tabindex="0">
            <table class="algorithms" aria-label="All algorithms">
                <thead>
                    <tr><th scope="col">"Algorithm"</th>{heads.collect_view()}</tr>
                </thead>
                {Protection::ALL.iter().map(group).collect_view()}
            </table>
        </div>
    }
    .into_any()
}

fn line(app: &'static App, algorithm: &'static Algorithm, row: &Row, scales: Scales) -> AnyView {
    let is_shown = move || versus(app) == algorithm;
    let dagger = (algorithm.family == Family::Reconstruction).then_some(" †");
    view! {
        <tr class:shown=is_shown on:click=move |_| app.view.set_versus(Some(algorithm))>
            <th scope="row">
                <button type="button" aria-pressed=move || is_shown().to_string() title=algorithm.source>
                    {algorithm.name.trim_end_matches(", node-safe")}
                    {dagger}
                    <small>{algorithm.id()}</small>
                </button>
            </th>
            {scales.measures().map(|measure| view! { <td>{scales.cell(measure, row)}</td> }).collect_view()}
        </tr>
    }
    .into_any()
}
