//! Every algorithm's results on the open network.

use leptos::prelude::*;

use crate::programs::jobs::{Job, Reply, Row};
use crate::programs::ui::app::App;
use crate::programs::ui::work::{JobSlot, Watch};

/// Runs every algorithm in a worker. The rows come in as they are done.
pub fn compare_all(app: &'static App) -> (Watch, Memo<Vec<Row>>) {
    let watch = Watch::new(JobSlot::new("The comparison", app.notices), || {
        Some(Job::Compare(app.document.network(), app.document.root()?))
    });
    (
        watch,
        Memo::new(
            move |_| if let Some(Reply::Compared(rows)) = watch.reply().as_deref() { rows.clone() } else { Vec::new() },
        ),
    )
}
