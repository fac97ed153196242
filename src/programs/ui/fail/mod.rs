//! Fail: break things, and see what becomes of the traffic.

mod between;
mod failed;
mod from_root;
mod proposal;
mod routers;
mod routing_table;
mod survey;
mod traffic;

use leptos::prelude::*;

use super::app::use_app;
use super::widgets::switch;
use crate::presentation::document::Traffic;
use between::BetweenTwoNodes;
use from_root::FromRoot;

#[component]
pub fn FailMode() -> impl IntoView {
    let app = use_app();
    switch(
        || app.view.traffic() == Traffic::FromRoot,
        |is_from_root| {
            if is_from_root { view! { <FromRoot /> }.into_any() } else { view! { <BetweenTwoNodes /> }.into_any() }
        },
    )
}
