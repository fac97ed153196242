//! The name or bandwidth of what is selected.

use leptos::prelude::*;

use crate::math::network::bandwidth::{self, Unit};
use crate::presentation::document::Edit;
use crate::presentation::drawing::Target;
use crate::presentation::lesson::words::count;
use crate::programs::ui::App;
use crate::programs::ui::notice::Notice;
use crate::programs::ui::widgets::{aside, input, row, section, switch};

/// A node's name or a link's bandwidth, as it would be typed.
pub fn text_of(app: &'static App, target: Target) -> String {
    let network = app.network.get();
    match target {
        Target::Node(node) if node.index() < network.node_count() => network.name(node).to_owned(),
        Target::Link(link) if link.index() < network.link_count() => {
            network.bandwidth(link).map_or(String::new(), |value| {
                let short = Unit::of(&network).show(value);
                if bandwidth::parse(&short) == Some(value) { short } else { value.to_string() }
            })
        }
        _ => String::new(),
    }
}

/// Renames one node, or gives some links a bandwidth. An empty text takes the bandwidth away.
pub fn set_text(app: &'static App, targets: &[Target], text: &str) {
    let links = targets.iter().filter_map(|target| target.link()).collect();
    match (targets, bandwidth::parse(text)) {
        (&[Target::Node(node)], _) => _ = app.edit(Edit::Rename(node, text.to_owned())),
        (_, None) if !text.trim().is_empty() => {
            app.notice.set(Some(Notice::problem(format!(
                "“{text}” is not a bandwidth. Write a number, such as 2.5, 100M or 10 Gb/s."
            ))));
        }
        (_, value) => _ = app.edit(Edit::SetBandwidth(links, value)),
    }
}

pub fn inspector(app: &'static App) -> AnyView {
    let content = switch(
        || app.editor.read().selection.clone(),
        move |selection| {
            let links = selection.iter().filter(|target| target.link().is_some()).count();
            let what =
                aside(format!("{} and {} selected.", count(selection.len() - links, "node"), count(links, "link")));
            let (label, first) = match (&selection[..], selection.iter().find(|target| target.link().is_some())) {
                ([], _) => return aside("Click a node or a link, or reach it with Tab and press Enter."),
                (&[node @ Target::Node(_)], _) => ("Name", node),
                (_, Some(&link)) => ("Bandwidth", link),
                (_, None) => return what,
            };
            let what = match selection[..] {
                [Target::Node(_)] => {
                    Some(aside("Neighbours are tried in order of name, so a new name can change the trees."))
                }
                _ => (selection.len() > 1).then_some(what),
            };
            // Leaving the box by deleting what it is about must not apply its text to whatever has taken that index.
            let set = move |text: String| {
                _ = (app.editor.read_untracked().selection == selection).then(|| set_text(app, &selection, &text))
            };
            (row([input(label, move || text_of(app, first), set)]), what).into_any()
        },
    );
    section("Selection", content)
}
