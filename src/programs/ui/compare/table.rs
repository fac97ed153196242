//! Every algorithm on the present network: a table, and a plot of QoP against cost.

use leptos::prelude::*;

use super::versus::versus;
use crate::math::algorithms::{Algorithm, Family};
use crate::math::network::bandwidth::Unit;
use crate::math::search::Protection;
use crate::presentation::document::Named;
use crate::presentation::drawing::chart;
use crate::presentation::lesson::words::{number, percent};
use crate::programs::jobs::Row;
use crate::programs::ui::app::App;
use crate::programs::ui::panels::compare_all;
use crate::programs::ui::widgets::{aside, figure, live, section, switch};

pub fn all_algorithms(app: &'static App) -> AnyView {
    let (watch, rows) = compare_all(app);
    let table = switch(
        move || (rows.get(), app.view.survival()),
        move |(rows, survival)| {
            let (unit, has_widths) =
                (Unit::of(&app.document.network()), rows.iter().any(|row| row.bottleneck.is_some()));
            let group = |&(protection, _, label): &(Protection, &str, &'static str)| {
                let members = rows
                    .iter()
                    .filter_map(|row| Some((Algorithm::by_id(&row.algorithm)?, row)))
                    .filter(|(algorithm, _)| algorithm.protection() == protection);
                let bounds = members.clone().next()?.1.bounds;
                let lines = members
                    .map(|(algorithm, row)| line(app, algorithm, row, has_widths.then_some(unit), survival as usize));
                Some(view! {
                    <tbody>
                        <tr class="group">
                            <th scope="row">{label}": bound"</th>
                            <td>"≤ "{number(bounds.most_ears)}</td>
                            <td>"≥ "{number(bounds.least_cost)}</td>
                            <td colspan=3 + u8::from(has_widths)></td>
                        </tr>
                        {lines.collect_view()}
                    </tbody>
                })
            };
            let heads = ["Algorithm", "QoP", "Cost", "Bottleneck", "Depth", "Pairs", "Time"]
                .into_iter()
                .filter(|&head| has_widths || head != "Bottleneck");
            view! {
                <table class="algorithms" aria-label="All algorithms">
                    <thead>
                        <tr>{heads.map(|head| view! { <th scope="col">{head}</th> }).collect_view()}</tr>
                    </thead>
                    {Protection::ALL.iter().map(group).collect_view()}
                </table>
            }
            .into_any()
        },
    );
    let plot = live(move || {
        let (rows, shown) = (rows.read(), [app.document.get().algorithm.id(), versus(app).id()]);
        let points: Vec<_> = rows
            .iter()
            .map(|row| {
                ([row.cost as f64, row.qop as f64], row.algorithm.as_str(), shown.contains(&row.algorithm.as_str()))
            })
            .collect();
        (!points.is_empty())
            .then(|| figure(&chart::scatter("QoP against cost", ["Cost (links used)", "QoP (ears)"], &points)))
    });
    let key = "Click a row to show its trees on the right. ★ is optimal: it meets the bound. Depth is the longest route, in links. \
               Pairs is the share of double link failures survived; ~ marks a sample. † is a reconstruction.";
    (
        section("All algorithms", (watch.view(), table, aside(key))),
        plot,
        aside("The points lie on a line, since each ear costs exactly one link."),
    )
        .into_any()
}

fn line(app: &'static App, algorithm: &'static Algorithm, row: &Row, unit: Option<Unit>, meaning: usize) -> AnyView {
    let starred = |value: usize, bound: usize| format!("{}{}", if value == bound { "★ " } else { "" }, number(value));
    let tally = row.double_links;
    let time = match row.milliseconds {
        time @ ..1.0 => format!("{} µs", (time * 1000.0).ceil() as u32),
        time => format!("{} ms", number(time.round() as u32)),
    };
    let cells = [
        Some(starred(row.qop, row.bounds.most_ears)),
        Some(starred(row.cost, row.bounds.least_cost)),
        unit.map(|unit| row.bottleneck.map_or("unknown".to_owned(), |width| unit.show(width))),
        Some(number(row.depth)),
        Some(format!(
            "{}{}",
            if tally.tried < tally.total { "~" } else { "" },
            percent(tally.survived[meaning], tally.tried)
        )),
        Some(time),
    ];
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
            {cells.into_iter().flatten().map(|cell| view! { <td>{cell}</td> }).collect_view()}
        </tr>
    }
    .into_any()
}
