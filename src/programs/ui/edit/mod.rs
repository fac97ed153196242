//! Edit: draw and change the network.

mod commands;
mod generator;
mod inspector;
mod text_pane;
mod tidy;

use leptos::prelude::*;

use super::app::use_app;
use super::browser;
use super::canvas::{Drags, Stage, canvas};
use super::commands::{CommandButton, REDO, UNDO};
use super::panels::{WeakSpots, Workspace};
use super::widgets::{button, input, live, row, section, sentence, tabs};
use crate::math::network::length::Lengths;
use crate::presentation::document::{Document, Edit, Editor};
use crate::presentation::drawing::{Notes, SceneSpec, View};
use crate::presentation::lesson::verdict;
use crate::presentation::words::{Sentence, capital, count};
use generator::GeneratorForm;
use inspector::Inspector;
use text_pane::TextPane;
use tidy::TidyButtons;

pub use commands::COMMANDS;

#[component]
pub fn EditMode() -> impl IntoView {
    let app = use_app();
    let scene = app.main_scene(|| SceneSpec {
        view: View::Network,
        notes: Notes::None,
        bandwidths: true,
        // Lengths that are only measured on the map would crowd out the names, and cannot be edited.
        lengths: Lengths::of(&app.document.network()).stated > 0,
        ..app.spec(app.runner)
    });
    let controls = view! {
        {tabs("Tool", || app.editor.with(|editor| editor.tool), |tool| app.editor.set_tool(tool))}
        <CommandButton command=&UNDO />
        <CommandButton command=&REDO />
    };
    let stage = Stage::new(scene, controls.into_any(), |spot| _ = app.editor.tap(spot).map(|edit| app.edit(edit)));
    let stage =
        Stage { drags: Drags::Edit, reveals: false.into(), ..stage.highlights(|| app.editor.with(Editor::highlights)) };
    let title = move || input("Title", || app.document.get().title, |title| _ = app.edit(Edit::Retitle(title)));
    view! {
        <Workspace class="edit" canvas=canvas(app, stage) strip=view! { <EditStrip /> }.into_any()>
            {section("Network", row([title(), button("Start from blank", move || app.open_network(Document::blank()))]))}
            <Inspector />
            <TextPane />
            <TidyButtons />
            <GeneratorForm />
            <WeakSpots />
        </Workspace>
    }
}

/// What the next move will do, what the network is, and the commands for the selection.
#[component]
fn EditStrip() -> impl IntoView {
    let app = use_app();
    let hint = || match browser::is_touch() {
        true => app.editor.with(Editor::touch_hint),
        false => app.editor.with(|editor| editor.hint(app.pointer.pointed())),
    };
    let summary = || {
        let network = app.document.network();
        let lead = format!("{} and {}.", count(network.node_count(), "node"), count(network.link_count(), "link"));
        Sentence::new(capital(&lead), app.runner.run().map(|run| verdict::weak_spots(&run)).unwrap_or_default())
    };
    view! {
        <div class="strip">
            <p class="hint">{hint}</p>
            <p class="sentence short" role="status" tabindex="0">{live(move || Some(sentence(summary())))}</p>
            {row(commands::ON_THE_STRIP.iter().map(|&command| view! { <CommandButton command /> }.into_any()))}
        </div>
    }
}
