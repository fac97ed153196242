//! Step: the run, one step at a time.

mod panel;
mod transport;
mod welcome;

use std::sync::Arc;

use leptos::prelude::*;

use super::app::{self, App, use_app};
use super::canvas::{Drags, Stage, canvas, view_controls};
use super::panels::Workspace;
use super::stores::CameraStore;
use super::widgets::{strip, switch, toggle};
use crate::presentation::document::{Mode, Spot};
use crate::presentation::drawing::{Scene, SceneSpec, Target, View};
use crate::presentation::lesson::narrate;
use panel::StepPanel;
use transport::Transport;

pub use transport::COMMANDS;

#[component]
pub fn StepMode() -> impl IntoView {
    let app = use_app();
    let scene = app.main_scene(|| SceneSpec { step: app.view.step(), ..app.spec(app.runner) });
    let say = move || app.runner.empty_state().unwrap_or_else(|| narrate(&scene.read()));
    let canvases = switch(
        || app.view.side_by_side(),
        move |side_by_side| {
            let first = canvas(app, stage(app, scene, controls(app)));
            if !side_by_side {
                return first;
            }
            let tree = app::scene(move || SceneSpec { view: View::SearchTree, ..scene.read().spec.clone() });
            let title = view! { <h2>"Search tree"</h2> }.into_any();
            let second =
                Stage { drags: Drags::Nothing, camera: Some(CameraStore::default()), ..stage(app, tree, title) };
            view! { <div class="two"><div>{first}</div><div class="second">{canvas(app, second)}</div></div> }
                .into_any()
        },
    );
    view! {
        <Workspace class="step" canvas=canvases strip=strip(say, view! { <Transport /> }.into_any())>
            <StepPanel scene />
        </Workspace>
    }
}

fn controls(app: &'static App) -> AnyView {
    let flip = move || {
        untrack(|| {
            app.view.set_side_by_side(!app.view.side_by_side());
            if app.view.view() == View::SearchTree {
                app.view.set_view(View::Network);
            }
        });
        app.camera.fit();
    };
    let side_by_side = toggle("Side by side", Box::new(|| app.view.side_by_side()), Box::new(flip));
    view! { {view_controls(app)}<span class="wide-only" title="The network beside its search tree">{side_by_side}</span> }.into_any()
}

fn stage(app: &'static App, scene: Memo<Arc<Scene>>, controls: AnyView) -> Stage {
    let tap = move |spot: Spot| {
        let is_built = scene.read().moment().is_some_and(|(run, state)| state.joined == run.trees.ladder().len());
        match spot.target {
            Some(link @ Target::Link(_)) if is_built && scene.with(|scene| scene.shows_voltages()) => {
                app.view.repair_all();
                app.view.toggle_failure(link);
                app.switch_to(Mode::Fail);
            }
            // A finger cannot hover, so a tap points.
            target => app.pointer.point_at(target),
        }
    };
    Stage::new(scene, controls, tap).highlights(move || scene.read().now())
}
