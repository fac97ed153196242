//! The name or bandwidth of what is selected.

use leptos::prelude::*;

use crate::presentation::drawing::Target;
use crate::presentation::lesson::words::count;
use crate::programs::ui::app::use_app;
use crate::programs::ui::browser;
use crate::programs::ui::typing::{set_text, text_of};
use crate::programs::ui::widgets::{aside, input, row, section, switch};

#[component]
pub fn Inspector() -> impl IntoView {
    let app = use_app();
    let content = switch(
        || app.editor.get().selection,
        move |selection| {
            let links = selection.iter().filter(|target| target.link().is_some()).count();
            let what =
                aside(format!("{} and {} selected.", count(selection.len() - links, "node"), count(links, "link")));
            let (label, first) = match (&selection[..], selection.iter().find(|target| target.link().is_some())) {
                ([], _) if browser::is_touch() => return aside("Tap a node or a link."),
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
                _ = (untrack(|| app.editor.get()).selection == selection).then(|| set_text(app, &selection, &text))
            };
            (row([input(label, move || text_of(app, first), set)]), what).into_any()
        },
    );
    section("Selection", content)
}
