//! The controls for failures, wherever links can be failed.

use leptos::prelude::*;

use crate::math::failure::Survival;
use crate::programs::ui::app::use_app;
use crate::programs::ui::commands::{Command, CommandButton};
use crate::programs::ui::widgets::{aside, live, section, tabs};

static REPAIR: Command = Command::new("Repair all", &[], |app| app.view.repair_all())
    .when(|app| !app.view.failures().is_empty(), "Nothing has failed. Click a link or a node to fail it.");

#[component]
pub fn RepairButton() -> impl IntoView {
    view! { <CommandButton command=&REPAIR /> }
}

/// Chooses what counts as surviving.
#[component]
pub fn Recovery() -> impl IntoView {
    let view = use_app().view;
    let meaning = move || match view.survival() {
        Survival::WithSwitching => "A node survives if intact arcs lead to it, changing colour at any node on the way.",
        Survival::EndToEnd => "A node survives only if its whole blue route, or its whole red route, is intact.",
    };
    let choice = tabs("What counts as surviving", move || view.survival(), move |survival| view.set_survival(survival));
    section("Recovery", (choice, live(move || Some(aside(meaning())))))
}
