//! Edit: draw and change the network.

mod commands;
mod generator;
mod inspector;
mod text_pane;

use leptos::prelude::*;

use super::canvas::{self, Drags, Stage, canvas};
use super::commands::{REDO, UNDO};
use super::widgets::{button, input, live, row, section, sentence, tabs, workspace};
use super::{App, fail};
use crate::math::network::Coordinates;
use crate::presentation::document::{Document, Edit};
use crate::presentation::drawing::{Notes, SceneSpec, View};
use crate::presentation::layout::Tidy;
use crate::presentation::lesson::words::count;
use crate::presentation::lesson::{Sentence, verdict};
use crate::programs::jobs::{Job, Reply};

pub use commands::COMMANDS;
pub use inspector::{set_text, text_of};

pub fn mode(app: &'static App) -> AnyView {
    app.shortcuts.set_value(COMMANDS);
    let scene = canvas::scene(|| SceneSpec {
        view: View::Network,
        notes: Notes::None,
        bandwidths: true,
        ..app.spec(app.runner)
    });
    let tools = tabs("Tool", || app.editor.read().tool, |tool| app.editor.write().tool = tool);
    let stage = Stage::new(scene, (tools, UNDO.button(app), REDO.button(app)).into_any(), |spot| {
        let edit = app.editor.write().tap(spot);
        edit.map(|edit| app.edit(edit));
    });
    let summary = || {
        let network = app.network.get();
        let lead = format!("{} and {}.", count(network.node_count(), "node"), count(network.link_count(), "link"));
        let rest = app.runner.run().map(|run| verdict::weak_spots(&run));
        Sentence::new(crate::presentation::lesson::words::capital(&lead), rest.unwrap_or_default())
    };
    let buttons = commands::ON_THE_STRIP.iter().map(|command| command.button(app));
    let strip = view! {
        <div class="strip">
            <p class="hint">{|| app.editor.read().hint(app.pointed.get())}</p>
            <p class="sentence short" role="status" tabindex="0">
                {live(move || Some(sentence(summary())))}
            </p>
            {row(buttons)}
        </div>
    };
    let title = input("Title", || app.document.read().title.clone(), |title| _ = app.edit(Edit::Retitle(title)));
    let panel = (
        section("Network", row([title, button("Start from blank", || app.open_network(Document::blank()))])),
        inspector::inspector(app),
        text_pane::text_pane(app),
        tidy(app),
        generator::generator(app),
        live(move || fail::weak_spots(app, &*app.runner.run()?)),
    );
    workspace(
        "edit",
        canvas(
            app,
            Stage { drags: Drags::Edit, reveals: false.into(), ..stage.highlights(|| app.editor.read().highlights()) },
        ),
        strip.into_any(),
        panel,
    )
}

fn tidy(app: &'static App) -> AnyView {
    let layout = move |label: &str, tidy: Tidy| {
        button(label, move || {
            app.loading.start(&Job::Tidy(app.network.get_untracked(), tidy), |reply| {
                if let Reply::Tidied(positions) = reply {
                    app.edit(Edit::Arrange(positions));
                    app.camera.set(None);
                }
            });
        })
    };
    let places = move || {
        let network = app.network.get();
        let name = if network.draft().coordinates == Coordinates::Geographic { "Geographic" } else { "As it came" };
        network.nodes().any(|node| network.place(node).is_some()).then_some(name)
    };
    let by_place =
        super::widgets::switch(places, move |name| name.map(|name| layout(name, Tidy::Geographic)).into_any());
    section("Tidy up", row([layout("Spread evenly", Tidy::Stress), layout("Circle", Tidy::Circle), by_place]))
}
