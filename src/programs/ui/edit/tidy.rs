//! The buttons that lay the whole network out afresh.

use leptos::prelude::*;

use crate::math::network::Coordinates;
use crate::presentation::document::Edit;
use crate::presentation::layout::Tidy;
use crate::programs::jobs::{Job, Reply};
use crate::programs::ui::app::use_app;
use crate::programs::ui::widgets::{button, row, section, switch};

#[component]
pub fn TidyButtons() -> impl IntoView {
    let app = use_app();
    let layout = move |label: &str, tidy: Tidy| {
        button(label, move || {
            app.loading.start(&Job::Tidy(app.document.peek().network, tidy), |reply| {
                if let Reply::Tidied(positions) = reply {
                    app.edit(Edit::Arrange(positions));
                    app.camera.fit();
                }
            });
        })
    };
    let places = move || {
        let network = app.document.network();
        let name = if network.draft().coordinates == Coordinates::Geographic { "Geographic" } else { "As it came" };
        network.nodes().any(|node| network.place(node).is_some()).then_some(name)
    };
    let by_place = switch(places, move |name| name.map(|name| layout(name, Tidy::Geographic)).into_any());
    section("Tidy up", row([layout("Spread evenly", Tidy::Stress), layout("Circle", Tidy::Circle), by_place]))
}
