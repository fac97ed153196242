//! How near to optimal a run is. The bounds take some searching, so a worker finds them.

use std::sync::Arc;

use leptos::prelude::*;

use crate::presentation::lengths;
use crate::presentation::lesson::verdict;
use crate::presentation::playback::Run;
use crate::programs::jobs::{Job, Reply};
use crate::programs::ui::app::use_app;
use crate::programs::ui::widgets::{aside, live, switch};
use crate::programs::ui::work::{JobSlot, Watch};

#[component]
pub fn AgainstBounds(run: impl Fn() -> Option<Arc<Run>> + Send + Sync + 'static) -> impl IntoView {
    let app = use_app();
    switch(
        move || run().filter(|run| run.is_complete()),
        move |run| {
            let Some(run) = run else { return ().into_any() };
            let (network, root, protection) = (run.network.clone(), run.trees.root(), run.trees.protection());
            let job = move || Some(Job::Bounds(network.clone(), root, protection));
            let watch = Watch::new(JobSlot::new("Finding the bounds", app.notices), job);
            let (network, shows_lengths) = (run.network.clone(), run.shows_lengths());
            let job = move || shows_lengths.then(|| Job::LengthBounds(network.clone(), root, protection));
            let length_watch = Watch::new(JobSlot::new("Finding the bounds", app.notices), job);
            let about = move |watch: Watch| match *watch.reply()? {
                Reply::Bounded(bounds) => Some(aside(verdict::against_bounds(&run.trees, bounds))),
                Reply::LengthsBounded(bounds) => {
                    let [routes, total] = lengths::against_bounds(&run.network, &run.trees, bounds);
                    let total = (!run.lengths().are_all_one()).then(|| format!(" The links used add up to {total}."));
                    Some(aside(format!("All routes add up to {routes}.{}", total.unwrap_or_default())))
                }
                _ => None,
            };
            live(move || Some((about(watch), about(length_watch)).into_any()))
        },
    )
}
