//! Step: the run, one step at a time.

mod ladder;
mod panel;
mod transport;

use leptos::prelude::*;

use super::App;
use super::canvas::{self, Stage, canvas};
use super::widgets::{strip, workspace};
use crate::presentation::document::Mode;
use crate::presentation::drawing::{Exhibit, Target};
use crate::presentation::lesson::narrate;

pub use transport::COMMANDS;

pub fn mode(app: &'static App) -> AnyView {
    app.shortcuts.set_value(COMMANDS);
    let picture = canvas::picture(|| Exhibit { step: app.step.get(), ..app.exhibit(app.runner) });
    let stage = Stage::new(picture, canvas::view_controls(app), move |spot| {
        let is_built = picture.read().moment().is_some_and(|(run, state)| state.joined == run.trees.ladder().len());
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
    let say = move || app.runner.excuse().unwrap_or_else(|| narrate(&picture.read()));
    workspace(
        "step",
        canvas(app, stage.halos(move || picture.read().now())),
        strip(say, transport::transport(app)),
        panel::panel(app, picture),
    )
}
