//! One router's table.

use leptos::prelude::*;

use super::routers::Routers;
use crate::math::routes::Route;
use crate::presentation::bidi::in_reading_order;
use crate::presentation::drawing::Target;
use crate::presentation::routing::rows;
use crate::programs::ui::panels::NodeChoice;
use crate::programs::ui::widgets::{aside, button, code, live, row, section};

/// The table starts with this many rows, and grows by `MORE_ROWS` at a time.
const FIRST_ROWS: usize = 12;
const MORE_ROWS: usize = 100;

#[component]
pub fn RoutingTable(routers: Routers) -> impl IntoView {
    let shown = RwSignal::new(FIRST_ROWS);
    let chosen = Signal::derive(move || Some(routers.findings()?.table.as_ref()?.0.router));
    let table = live(move || {
        let (question, findings) = routers.question.get().zip(routers.findings())?;
        let (network, (table, loop_free)) = (&question.network, findings.table.as_ref()?);
        // The packet's own row comes first.
        let destination = question.ends[1];
        let others = network.by_name().iter().copied().filter(|&node| Some(node) != destination);
        let routes = destination.into_iter().chain(others).filter_map(|node| table.route(node));
        let line = |route: Route| {
            let [to, cells @ ..] = rows::cells(network, table.router, route, "†").map(|cell| in_reading_order(&cell));
            let mark = (!loop_free.protects(route.destination)).then(|| view! { <b class="wrong">"\u{a0}*"</b> });
            view! {
                <tr class:shown=Some(route.destination) == destination data-target=code(Target::Node(route.destination))>
                    <th scope="row">{to}{mark}</th>
                    {cells.map(|cell| view! { <td>{cell}</td> })}
                </tr>
            }
        };
        let heads = [("To", ""), ("Next hop", ""), ("Blue", "blue"), ("Red", "red"), ("If it fails", "")];
        let table = view! {
            <div class="wide" role="group" aria-label="The routing table" tabindex="0">
                <table class="routes" aria-label="Routing table">
                    <thead>
                        <tr>{heads.map(|(head, class)| view! { <th scope="col" class=class>{head}</th> })}</tr>
                    </thead>
                    <tbody>{routes.take(shown.get()).map(line).collect_view()}</tbody>
                </table>
            </div>
        };
        let key = aside(
            "* has no loop-free alternate. † protects against the loss of the link, but not of the neighbour at its far end.",
        );
        Some((table, key).into_any())
    });
    let has_more =
        move || chosen.get().is_some() && routers.findings().is_some_and(|it| it.order.len() - 1 > shown.get());
    let content = view! {
        {row([view! { <NodeChoice label="Router" chosen choose=move |router| routers.choose(Some(router)) /> }.into_any()])}
        {table}
        <Show when=has_more>{row([button("More destinations", move || *shown.write() += MORE_ROWS)])}</Show>
    };
    section("A router's table", content)
}
