//! The choice between the two kinds of traffic.

use leptos::prelude::*;

use crate::presentation::document::Traffic;
use crate::programs::ui::app::use_app;
use crate::programs::ui::browser;
use crate::programs::ui::widgets::toggle;

#[component]
pub fn TrafficTabs() -> impl IntoView {
    let app = use_app();
    let tab = |(text, traffic): (&'static str, Traffic)| {
        let is_on = move || (app.view.traffic() == Traffic::FromRoot) == (traffic == Traffic::FromRoot);
        let choose = move || {
            app.view.set_traffic(traffic);
            app.camera.fit();
            // These buttons are built anew with the rest of the mode, and a keyboard must not lose its place.
            request_animation_frame(|| browser::focus(".traffic [aria-pressed=true]"));
        };
        toggle(text, Box::new(is_on), Box::new(choose))
    };
    let tabs = [("From the root", Traffic::FromRoot), ("Between two nodes", Traffic::Between)].map(tab);
    view! { <div class="tabs traffic" role="group" aria-label="Traffic">{tabs}</div> }
}
