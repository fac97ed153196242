//! The paper's experiments, run in a worker while their charts fill in.

use leptos::prelude::*;

use crate::math::experiments::{Chart, Claim, PaperFigure, Plan, Results};
use crate::presentation::drawing::{chart, svg};
use crate::programs::jobs::{Job, Reply};
use crate::programs::ui::app::App;
use crate::programs::ui::sharing;
use crate::programs::ui::widgets::{aside, button, input, live, main_button, row, section, select, switch, table};
use crate::programs::ui::work::JobSlot;

pub fn page(app: &'static App, pages: AnyView) -> AnyView {
    let (figure, networks, seed) =
        (RwSignal::new(PaperFigure::ALL[0]), RwSignal::new(Plan::QUICK), RwSignal::new("1".to_owned()));
    let (task, results) = (JobSlot::new("The experiment", app.notices), RwSignal::new(None::<Results>));
    let run = move || {
        let Ok(seed) = seed.get_untracked().trim().parse() else {
            return app.notices.problem("The seed must be a whole number.");
        };
        results.set(None);
        task.start(
            &Job::Experiment(Plan { figure: figure.get_untracked(), networks: networks.get_untracked(), seed }),
            move |reply| {
                if let Reply::Experimented(so_far) = reply {
                    results.set(Some(so_far));
                }
            },
        );
    };
    let choose_figure = move |id: String| {
        task.cancel();
        results.set(None);
        PaperFigure::ALL.into_iter().filter(|each| each.id() == id).for_each(|each| figure.set(each));
    };
    let figures = PaperFigure::ALL.map(|figure| ("", figure.id().to_owned(), figure.title().to_owned())).into();
    let sizes = [(Plan::QUICK, "quick, for class"), (Plan::FULL, "as in the paper")]
        .map(|(count, why)| ("", count.to_string(), format!("{count}: {why}")))
        .into();
    let controls = row([
        pages,
        select("Experiment", figures, move || figure.get().id().to_owned(), choose_figure),
        select(
            "Networks a point",
            sizes,
            move || networks.get().to_string(),
            move |count| networks.set(count.parse().unwrap_or(Plan::QUICK)),
        ),
        view! { <div class="numbers">{input("Seed", move || seed.get(), move |text| seed.set(text))}</div> }.into_any(),
        main_button("Run", run),
    ]);

    let title = move || figure.get_untracked().title();
    let charts = switch(
        move || results.read().as_ref().map_or(0, |results| results.charts.len()),
        move |count| {
            let one = |index: usize| {
                let with =
                    move |draw: &dyn Fn(&Chart) -> Option<AnyView>| draw(results.read().as_ref()?.charts.get(index)?);
                let save = move || {
                    _ = untrack(|| {
                        with(&|chart| {
                            sharing::download(app, &chart.title, "svg", &svg::document(&chart::lines(chart)));
                            None
                        })
                    })
                };
                view! { <figure>{live(move || with(&|chart| Some(crate::programs::ui::widgets::figure(&chart::lines(chart)))))}{button("Save as SVG", save)}</figure> }
            };
            let save_all = move || {
                results
                    .read_untracked()
                    .iter()
                    .for_each(|results| sharing::download(app, title(), "csv", &results.csv()))
            };
            let footer = (count > 0).then(|| {
                row([
                    button("Save all as CSV", save_all),
                    aside("Points are means. Bars reach one standard deviation each way."),
                ])
            });
            (view! { <div class="charts">{(0..count).map(one).collect_view()}</div> }, footer).into_any()
        },
    );
    let claims = live(move || {
        let results = results.read();
        let results = results.as_ref().filter(|results| !results.claims.is_empty())?;
        let line = |claim: &Claim| {
            vec![
                claim.paper.clone(),
                claim.measured.clone(),
                if claim.agrees { "agrees" } else { "disagrees" }.to_owned(),
            ]
        };
        let title = if results.done < results.total {
            format!("The paper's claims, after {} of {} networks", results.done, results.total)
        } else {
            "The paper's claims".to_owned()
        };
        let caveat = aside(
            "The paper does not give the rules of MFBG and XCT, so ours are reconstructions. A disagreement may be owed to that.",
        );
        Some(section(
            title,
            (
                table(
                    "Claims",
                    &["The paper says", "We measure", "Verdict"],
                    results.claims.iter().map(line).collect(),
                ),
                caveat,
            ),
        ))
    });
    let about = live(move || Some(aside(figure.get().about())));
    view! {
        <main class="experiments" tabindex="0">
            {controls}
            {about}
            {task.view()}
            {charts}
            {claims}
        </main>
    }
    .into_any()
}
