//! Step: the run, one step at a time.

mod ladder;
mod panel;
mod transport;

use leptos::prelude::*;

use super::App;
use super::canvas::{self, Stage, canvas};
use super::widgets::{strip, workspace};
use crate::presentation::document::Mode;
use crate::presentation::drawing::{SceneSpec, Target};
use crate::presentation::lesson::narrate;

pub use transport::COMMANDS;

pub fn mode(app: &'static App) -> AnyView {
    app.shortcuts.set_value(COMMANDS);
    let scene = canvas::scene(|| SceneSpec { step: app.step.get(), ..app.spec(app.runner) });
    let stage = Stage::new(scene, canvas::view_controls(app), move |spot| {
        let is_built = scene.read().moment().is_some_and(|(run, state)| state.joined == run.trees.ladder().len());
        match spot.target {
            Some(link @ Target::Link(_)) if is_built => {
                app.failures.set(Default::default());
                app.toggle_failure(link);
                app.mode.set(Mode::Fail);
                app.is_playing.set(false);
            }
            // A finger cannot hover, so a tap points.
            target => app.point_at(target),
        }
    });
    let say = move || app.runner.empty_state().unwrap_or_else(|| narrate(&scene.read()));
    workspace(
        "step",
        canvas(app, stage.highlights(move || scene.read().now())),
        strip(say, transport::transport(app)),
        panel::panel(app, scene),
    )
}
