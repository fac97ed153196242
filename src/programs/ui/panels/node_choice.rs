//! Choosing one node by its name.

use leptos::prelude::*;

use crate::math::network::NodeId;
use crate::programs::ui::app::use_app;
use crate::programs::ui::widgets::{input, select, switch};

/// With more nodes than this, the name is typed and not picked from a list.
const LONGEST_LIST: usize = 800;

#[component]
pub fn NodeChoice(
    label: &'static str,
    chosen: Signal<Option<NodeId>>,
    choose: impl Fn(NodeId) + Copy + Send + Sync + 'static,
) -> impl IntoView {
    let app = use_app();
    let name = move || {
        let network = app.document.network();
        chosen
            .get()
            .filter(|node| node.index() < network.node_count())
            .map_or(String::new(), |node| network.name(node).to_owned())
    };
    let choose = move |name: String| match app.document.peek().network.node_named(&name) {
        Some(node) => choose(node),
        None if name.is_empty() => {}
        None => app.notices.problem(format!("No node is called “{name}”.")),
    };
    switch(
        || app.document.network(),
        move |network| {
            if network.node_count() > LONGEST_LIST {
                return input(label, name, choose);
            }
            let names = network.by_name().iter().map(|&node| network.name(node));
            let entries = [("", String::new(), "…".to_owned())]
                .into_iter()
                .chain(names.map(|name| ("", name.to_owned(), name.to_owned())));
            select(label, entries.collect(), name, choose)
        },
    )
}
