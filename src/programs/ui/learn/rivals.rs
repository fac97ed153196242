//! The user's ears and cost beside those of the algorithms that protect the same.

use leptos::prelude::*;

use crate::math::algorithms::Algorithm;
use crate::presentation::words::number;
use crate::programs::ui::app::use_app;
use crate::programs::ui::panels::compare_all;
use crate::programs::ui::widgets::{live, section, table};

/// `score` is the user's QoP and cost.
#[component]
pub fn Rivals(score: impl Fn() -> Option<[usize; 2]> + Send + Sync + 'static) -> impl IntoView {
    let app = use_app();
    let (watch, rows) = compare_all(app);
    let table = live(move || {
        let protection = app.document.get().own.protection;
        let line = |name: String, [qop, cost]: [usize; 2]| vec![name, number(qop), number(cost)];
        let rival = |row: &crate::programs::jobs::Row| {
            let algorithm =
                Algorithm::by_id(&row.algorithm).filter(|algorithm| algorithm.protection() == protection)?;
            Some(line(algorithm.name.to_owned(), [row.qop, row.cost]))
        };
        let lines = [line("You".to_owned(), score()?)]
            .into_iter()
            .chain(rows.get().iter().filter_map(rival).collect::<Vec<_>>())
            .collect();
        Some(table("Scores", &["Who", "QoP", "Cost"], lines))
    });
    section("Beside the algorithms", (watch.view(), table))
}
