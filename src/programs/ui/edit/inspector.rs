//! The name, or the bandwidth and length, of what is selected.

use leptos::prelude::*;

use crate::math::network::length::Lengths;
use crate::math::network::{LinkId, Network};
use crate::presentation::drawing::Target;
use crate::presentation::lengths;
use crate::presentation::words::count;
use crate::programs::ui::app::{App, use_app};
use crate::programs::ui::browser;
use crate::programs::ui::typing::{length_text_of, set_length, set_text, text_of};
use crate::programs::ui::widgets::{aside, input, live, row, section, switch};

#[component]
pub fn Inspector() -> impl IntoView {
    let app = use_app();
    let origin = live(|| {
        let network = app.document.network();
        (network.link_count() > 0).then(|| aside(format!("Lengths: {}.", lengths::origin(&network))))
    });
    section("Selection", (switch(|| app.editor.get().selection, |selection| fields(app, selection)), origin))
}

fn fields(app: &'static App, selection: Vec<Target>) -> AnyView {
    // Leaving a box by deleting what it is about must not apply its text to whatever has taken that index.
    let guarded = |set: fn(&'static App, &[Target], &str)| {
        let selection = selection.clone();
        move |text: String| {
            _ = (untrack(|| app.editor.get()).selection == selection).then(|| set(app, &selection, &text))
        }
    };
    let links: Vec<LinkId> = selection.iter().filter_map(|target| target.link()).collect();
    let nodes = count(selection.len() - links.len(), "node");
    let what = (selection.len() > 1).then(|| aside(format!("{nodes} and {} selected.", count(links.len(), "link"))));
    match (&selection[..], links.first()) {
        ([], _) if browser::is_touch() => aside("Tap a node or a link."),
        ([], _) => aside("Click a node or a link, or reach it with Tab and press Enter."),
        (&[node @ Target::Node(_)], _) => (
            row([input("Name", move || text_of(app, node), guarded(set_text))]),
            aside("Neighbours are tried in order of name, so a new name can change the trees."),
        )
            .into_any(),
        (_, Some(&link)) => {
            let boxes = [
                input("Bandwidth", move || text_of(app, Target::Link(link)), guarded(set_text)),
                input("Length", move || length_text_of(app, link), guarded(set_length)),
            ];
            let length = live(move || about_length(&app.document.network(), link).map(aside));
            (row(boxes), what.unwrap_or(length)).into_any()
        }
        (_, None) => what.into_any(),
    }
}

/// A link's length with its unit, and where that comes from.
fn about_length(network: &Network, link: LinkId) -> Option<String> {
    let length = (link.index() < network.link_count()).then(|| Lengths::of(network).show(network.length(link)))?;
    Some(match (network.stated_length(link), network.known_length(link)) {
        (Some(_), _) => format!("This link's length is {length}."),
        (None, Some(_)) => {
            format!("This link measures {length} on the map. A length typed here takes the place of that.")
        }
        (None, None) => "This link has no length, and counts as 1.".to_owned(),
    })
}
