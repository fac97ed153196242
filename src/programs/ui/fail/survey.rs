//! The survey of all single and double failures, and path stretch.

use std::sync::Arc;

use leptos::prelude::*;

use crate::math::failure::{Depths, Failures, FatalPair, Stretch, Survey, Tally};
use crate::math::network::LinkId;
use crate::presentation::words::{number, out_of, percent};
use crate::programs::jobs::{Job, Reply, SEED};
use crate::programs::ui::app::App;
use crate::programs::ui::widgets::{aside, button, live, row, section, switch, table};
use crate::programs::ui::work::{JobSlot, Watch};

/// The list of fatal pairs grows by this many at a time.
const PAGE: usize = 8;

#[derive(Clone, Copy)]
pub struct Lab {
    app: &'static App,
    watch: Watch,
    shows_harm: RwSignal<bool>,
}

impl Lab {
    pub fn new(app: &'static App) -> Self {
        let job = || {
            app.runner
                .run()
                .filter(|run| run.is_complete())
                .map(|run| Job::Survey(run.network.clone(), run.trees.clone()))
        };
        Self { app, watch: Watch::new(JobSlot::new("The survey", app.notices), job), shows_harm: RwSignal::new(false) }
    }

    /// Reads the survey under the present meaning of "survives", given as an index.
    fn with<T>(self, read: impl FnOnce(&Survey, &Stretch, usize) -> T) -> Option<T> {
        let Reply::Surveyed(survey, stretch) = &*self.watch.reply()? else { return None };
        Some(read(survey, stretch, self.app.view.survival() as usize))
    }

    pub fn harm(self) -> Option<Arc<Vec<f64>>> {
        self.shows_harm.get().then(|| self.with(|survey, _, meaning| Arc::new(survey.harm[meaning].clone())))?
    }

    /// The pairs, worst first, round and round.
    pub fn fatal_pair(self, turn: usize) -> Result<[LinkId; 2], &'static str> {
        let pair =
            self.with(|survey, _, meaning| survey.fatal_pairs[meaning].iter().cycle().nth(turn).map(|pair| pair.links));
        pair.ok_or("The survey has not finished yet.")?.ok_or("The survey found no two links that hurt only together.")
    }

    pub fn view(self) -> AnyView {
        let shade = view! {
            <label class="check">
                <input type="checkbox" on:change=move |event| self.shows_harm.set(event_target_checked(&event)) />
                "Shade links by the harm that they do"
            </label>
        };
        let shares = live(move || self.with(|survey, _, meaning| shares(survey, meaning)));
        let pairs = switch(
            move || self.with(|survey, _, meaning| survey.fatal_pairs[meaning].clone()).unwrap_or_default(),
            move |pairs| self.pairs(pairs),
        );
        let is_partial = move || self.app.runner.run().is_some_and(|run| !run.is_complete());
        let empty_state = live(move || is_partial().then(|| aside("The survey needs every node on the trees.")));
        (
            section("Failures survived, of all there are", (self.watch.view(), empty_state, shares, shade)),
            pairs,
            live(move || self.with(|_, stretch, _| depths(stretch))),
        )
            .into_any()
    }

    fn pairs(self, pairs: Vec<FatalPair>) -> AnyView {
        if pairs.is_empty() {
            return ().into_any();
        }
        let (app, shown, total) = (self.app, RwSignal::new(PAGE), pairs.len());
        let network = app.document.network();
        let pair = move |pair: &FatalPair| {
            let ([a, b], links) = (pair.links.map(|link| network.link_name(link)), pair.links);
            let effects = [(pair.lost - pair.cut_off, "lost"), (pair.cut_off, "cut off")]
                .into_iter()
                .filter(|effect| effect.0 > 0);
            let effect =
                effects.map(|(count, what)| format!("{} {what}", number(count))).collect::<Vec<_>>().join(", ");
            view! {
                <li>
                    <button type="button" on:click=move |_| app.view.set_failures(Failures::of_links(links))>
                        <span>{format!("{a} and {b}")}</span>
                        <b>{effect}</b>
                    </button>
                </li>
            }
        };
        let list = view! { <ul class="list">{move || pairs.iter().take(shown.get()).map(&pair).collect_view()}</ul> };
        let more = live(move || {
            (shown.get() < total).then(|| row([button("More pairs", move || *shown.write() += 3 * PAGE)]))
        });
        section("Fatal pairs, worst first", (list, more))
    }
}

fn shares(survey: &Survey, meaning: usize) -> AnyView {
    let kinds = [
        ("One link", survey.single_links),
        ("One node, not the root", survey.single_nodes),
        ("Two links", survey.double_links),
    ];
    let line = |&(name, tally): &(&str, Tally)| {
        let share = |part| {
            if tally.tried == tally.total && tally.total < 1_000 {
                out_of(part, tally.tried)
            } else {
                percent(part, tally.tried)
            }
        };
        vec![
            format!("{name}{}", if tally.tried < tally.total { " (sample)" } else { "" }),
            share(tally.survived[meaning]),
            share(tally.network_survives),
        ]
    };
    let sample = |(name, tally): &(&str, Tally)| {
        aside(format!("{name}: a random sample of {}, with seed {SEED}.", out_of(tally.tried, tally.total)))
    };
    let samples: Vec<AnyView> = kinds.iter().filter(|(_, tally)| tally.tried < tally.total).map(sample).collect();
    (table("Failures survived", &["Failure", "These trees", "The network"], kinds.iter().map(line).collect()), samples)
        .into_any()
}

fn depths(stretch: &Stretch) -> AnyView {
    let kinds = [
        ("Blue", &stretch.blue),
        ("Red", &stretch.red),
        ("The shorter of the two", &stretch.shorter),
        ("Shortest possible", &stretch.shortest),
    ];
    let line = |(name, depths): (&str, &Depths)| {
        vec![
            name.to_owned(),
            format!("{:.1}", depths.mean),
            number(depths.most),
            format!("{:.2}×", depths.mean_stretch),
        ]
    };
    section(
        "Path stretch: links from the root",
        table("Path stretch", &["Route", "Mean", "Longest", "Stretch"], kinds.map(line).into()),
    )
}
