//! The canvas: an SVG that follows a picture, and turns pointers and keys into taps and drags.

mod bitmap;
mod handle;
mod input;
mod items;
mod layer;
mod overlay;
mod surface;

use std::sync::Arc;

use leptos::prelude::*;

use super::app::App;
use super::stores::CameraStore;
use super::widgets::live;
use crate::presentation::document::Spot;
use crate::presentation::drawing::{Highlight, Scene, Target, View};
use handle::Canvas;

pub use handle::Drags;
pub use overlay::view_controls;

/// What a mode asks of the canvas.
pub struct Stage {
    pub scene: Memo<Arc<Scene>>,
    pub highlights: Box<dyn Fn() -> Vec<Highlight> + Send + Sync>,
    pub on_tap: Box<dyn Fn(Spot)>,
    pub drags: Drags,
    /// Whether pointing at a node shows its routes.
    pub reveals: Signal<bool>,
    /// Controls for the canvas's top left corner.
    pub controls: AnyView,
    /// A camera of its own, for a canvas that does not move with the main one.
    pub camera: Option<CameraStore>,
}

impl Stage {
    pub fn new(scene: Memo<Arc<Scene>>, controls: AnyView, on_tap: impl Fn(Spot) + 'static) -> Self {
        Self {
            scene,
            highlights: Box::new(Vec::new),
            on_tap: Box::new(on_tap),
            drags: Drags::Move,
            reveals: true.into(),
            controls,
            camera: None,
        }
    }

    pub fn highlights(self, highlights: impl Fn() -> Vec<Highlight> + Send + Sync + 'static) -> Self {
        Self { highlights: Box::new(highlights), ..self }
    }
}

pub fn canvas(
    app: &'static App,
    Stage { scene, highlights, on_tap, drags, reveals, controls, camera }: Stage,
) -> AnyView {
    let canvas = Canvas {
        app,
        camera: camera.unwrap_or(app.camera),
        element: NodeRef::new(),
        surface: StoredValue::new_local(None),
        on_tap: StoredValue::new_local(on_tap),
        drags,
        moved: Trigger::new(),
        is_settled: RwSignal::new(false),
        resuming: StoredValue::new(None),
    };
    canvas.draw(scene, canvas.measure());
    let lacks_land = Memo::new(move |_| scene.with(|scene| scene.view() == View::Map && scene.spec.land.is_none()));
    let is_fetching_land = RwSignal::new(false);
    Effect::new(move |_| {
        // Choosing Map again tries again.
        if lacks_land.get() && app.view.view() == View::Map {
            is_fetching_land.set(true);
            wasm_bindgen_futures::spawn_local(async move {
                app.land.fetch(app.notices).await;
                is_fetching_land.try_set(false);
            });
        }
    });
    let pointed = Memo::new(move |_| app.pointer.pointed().filter(|&target| scene.read().spec.holds(target)));
    Effect::new(move |_| {
        canvas.moved.track();
        let lit = pointed
            .get()
            .map(|target| if reveals.get() { scene.read().lit_by(target) } else { vec![Highlight::Pointed(target)] });
        let mut highlights = highlights();
        highlights.extend(lit.into_iter().flatten());
        canvas.with(|surface| surface.light(highlights));
    });
    let is_busy = move || {
        let is_working = app.loading.is_running() || app.runner.watch.task.is_running() || is_fetching_land.get();
        (is_working || !canvas.is_settled.get()).to_string()
    };
    let node_count = move || scene.read().nodes.len();
    let is_over = move || pointed.get().is_some_and(|target| !matches!(target, Target::Ear(_)));
    let surface = view! {
        <div
            class="surface"
            class:over=is_over
            class:drawing=drags == Drags::Edit
            tabindex="-1"
            node_ref=canvas.element
        >
            <div class="sheets">
                <div class="land" aria-hidden="true"></div>
                <div class="under" aria-hidden="true"></div>
                <canvas aria-hidden="true" hidden></canvas>
                <div class="links" aria-hidden="true"></div>
                <svg role="group" aria-label="The network" data-nodes=node_count aria-busy=is_busy>
                    // Chromium adds up the area that takes touches shape by shape, slowly, unless one covers them all.
                    <rect x="-200%" y="-200%" width="500%" height="500%" fill="transparent"></rect>
                    <g class="nodes"></g>
                    <g class="handles"></g>
                </svg>
                <div class="tags" aria-hidden="true"></div>
                <div class="labels" aria-hidden="true"></div>
                <div class="moving" aria-hidden="true"></div>
                <div class="above" aria-hidden="true"></div>
            </div>
        </div>
    };
    input::listen(canvas);
    view! {
        <div class="canvas">
            <div class="controls">{controls}{overlay::zoom(canvas)}</div>
            <div class="window">
                {surface}
                {(drags == Drags::Edit).then(|| overlay::typing(canvas))}
                <div class="tasks">{app.loading.view()}{app.runner.watch.view()}</div>
            </div>
            {overlay::legend(canvas, scene)}
            {live(move || overlay::caption(app, &scene.read(), pointed.get().filter(|_| reveals.get())))}
        </div>
    }
    .into_any()
}
