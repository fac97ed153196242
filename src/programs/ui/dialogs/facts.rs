//! The canvas as two tables, a page at a time.

use leptos::prelude::*;

use crate::math::network::bandwidth::Unit;
use crate::presentation::lesson::facts::{LINK_HEADS, NODE_HEADS, link_row, node_row};
use crate::programs::ui::app::use_app;
use crate::programs::ui::widgets::{button, live, row, section, table};

const PAGE: usize = 100;

#[component]
pub fn FactTables() -> impl IntoView {
    let scene = use_app().current_scene();
    let (page, pages) = (RwSignal::new(0), scene.nodes.len().max(scene.links.len()).div_ceil(PAGE));
    let tables = live(move || {
        let (network, skipped) = (&scene.spec.network, page.get() * PAGE);
        let nodes = network.by_name().iter().skip(skipped).take(PAGE).map(|&node| node_row(&scene, node)).collect();
        let unit = Unit::of(network);
        let links = network.links().skip(skipped).take(PAGE).map(|link| link_row(&scene, unit, link)).collect();
        Some(
            (
                section("Nodes", table("Nodes", &NODE_HEADS, nodes)),
                section("Links", table("Links", &LINK_HEADS, links)),
            )
                .into_any(),
        )
    });
    let turn = move |by: usize| move || page.update(|page| *page = (*page + by) % pages);
    let place =
        move || view! { <span role="status">{move || format!("Page {} of {pages}", page.get() + 1)}</span> }.into_any();
    let pager =
        (pages > 1).then(|| row([button("Previous page", turn(pages - 1)), place(), button("Next page", turn(1))]));
    view! { <div class="words">{pager}{tables}</div> }.into_any()
}
