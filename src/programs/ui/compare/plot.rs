//! Any two measures against each other, with a point for each algorithm.

use leptos::prelude::*;

use super::measure::{Measure, Scales};
use super::versus::versus;
use crate::presentation::document::Named;
use crate::presentation::drawing::chart;
use crate::programs::jobs::Row;
use crate::programs::ui::app::use_app;
use crate::programs::ui::widgets::{aside, figure, live, row, section, select, switch};

#[component]
pub fn Plot(rows: Memo<Vec<Row>>, scales: Memo<Scales>) -> impl IntoView {
    let app = use_app();
    let chosen = [(); 2].map(|()| RwSignal::new(None));
    let axis = move |side: usize| {
        let applies = |measure: &Measure| scales.get().measures().any(|other| other == *measure);
        let usual = [Some(Measure::TotalLength).filter(applies).unwrap_or(Measure::Links), Measure::RouteLength];
        chosen[side].get().filter(applies).unwrap_or(usual[side])
    };
    let choosers = switch(
        move || scales.get(),
        move |scales| {
            row([(1, "Up"), (0, "Across")].map(|(side, label)| {
                let entries = scales.measures().map(|it| ("", it.id().to_owned(), it.label().to_owned())).collect();
                select(
                    label,
                    entries,
                    move || axis(side).id().to_owned(),
                    move |id| chosen[side].set(Measure::by_id(&id)),
                )
            }))
        },
    );
    let plot = live(move || {
        let (rows, scales, [across, up]) = (rows.get(), scales.get(), [0, 1].map(axis));
        let shown = [app.document.get().algorithm.id(), versus(app).id()];
        let place = |row: &Row| Some([scales.value(across, row)?, scales.value(up, row)?]);
        let points: Vec<_> = rows
            .iter()
            .filter_map(|row| Some((place(row)?, &*row.algorithm, shown.contains(&&*row.algorithm))))
            .collect();
        let [x, y] = [across, up]
            .map(|it| scales.unit(it).map_or(it.label().to_owned(), |unit| format!("{} ({unit})", it.label())));
        let title = format!("{} against {}", up.label(), across.label());
        let is_a_line = across != up && [across, up].iter().all(|it| matches!(it, Measure::Ears | Measure::Links));
        let line = if is_a_line { " The points lie on a line, since each ear costs exactly one link." } else { "" };
        let remark = aside(format!("“+1” means that one more algorithm has the same point.{line}"));
        (!points.is_empty()).then(|| (figure(&chart::scatter(&title, [&x, &y], &points)), remark).into_any())
    });
    section("Plot", (choosers, plot))
}
