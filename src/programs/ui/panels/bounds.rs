//! How near to optimal a run is. The bounds take some searching, so a worker finds them.

use std::sync::Arc;

use leptos::prelude::*;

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
            live(move || match *watch.reply()? {
                Reply::Bounded(bounds) => Some(aside(verdict::against_bounds(&run.trees, bounds))),
                _ => None,
            })
        },
    )
}
