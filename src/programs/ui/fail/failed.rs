//! The list of what has failed.

use leptos::prelude::*;

use crate::presentation::drawing::Target;
use crate::programs::ui::app::use_app;
use crate::programs::ui::panels::{Chip, Chips};
use crate::programs::ui::widgets::{live, section};

const MOST_SHOWN: usize = 16;

/// The failed links and nodes, if there are any. A click repairs one.
#[component]
pub fn Failed() -> impl IntoView {
    let app = use_app();
    live(move || {
        let (network, failures) = (app.document.network(), Some(app.view.failures()).filter(|it| !it.is_empty())?);
        let links = failures.links.iter().map(|&link| (network.link_name(link), Target::Link(link)));
        let nodes = failures.nodes.iter().map(|&node| (network.name(node).to_owned(), Target::Node(node)));
        let chips = links.chain(nodes).take(MOST_SHOWN).map(|(text, target)| Chip { text, target, class: "removable" });
        let more = (failures.links.len() + failures.nodes.len()).saturating_sub(MOST_SHOWN);
        Some(section(
            "Failed (click to repair)",
            view! { <Chips chips=chips.collect() left_out=[0, more] act=Some(|app, target| app.view.toggle_failure(target)) /> },
        ))
    })
}
