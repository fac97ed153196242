//! The canvas: an SVG that follows a picture, and turns pointers and keys into taps and drags.

mod input;
mod items;
mod layer;
mod overlay;
mod surface;

use std::sync::Arc;
use std::time::Duration;

use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

use super::widgets::live;
use super::{App, browser};
use crate::math::network::Point;
use crate::presentation::document::{DisplayMode, Spot};
use crate::presentation::drawing::{Highlight, Lettering, Scene, SceneSpec, Target};
use surface::{Drawn, Surface};

pub use overlay::view_controls;

/// A large drawing is only shifted and scaled while the camera moves, and is drawn again after a pause this long.
const SETTLE: Duration = Duration::from_millis(140);
const GLIDE_MILLISECONDS: f64 = 450.0;

/// What dragging a node does.
#[derive(Clone, Copy, PartialEq)]
pub enum Drags {
    Nothing,
    Move,
    /// Whatever the editor's tool says.
    Edit,
}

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
        }
    }

    pub fn highlights(self, highlights: impl Fn() -> Vec<Highlight> + Send + Sync + 'static) -> Self {
        Self { highlights: Box::new(highlights), ..self }
    }
}

pub fn scene(spec: impl Fn() -> SceneSpec + Send + Sync + 'static) -> Memo<Arc<Scene>> {
    fn follow(spec: Box<dyn Fn() -> SceneSpec + Send + Sync>) -> Memo<Arc<Scene>> {
        let spec = Memo::new(move |_| spec());
        Memo::new(move |_| Arc::new(spec.get().into()))
    }
    follow(Box::new(spec))
}

#[derive(Clone, Copy)]
struct Canvas {
    app: &'static App,
    element: NodeRef<Div>,
    surface: StoredValue<Option<Surface>, LocalStorage>,
    on_tap: StoredValue<Box<dyn Fn(Spot)>, LocalStorage>,
    drags: Drags,
    /// Fires when things have moved on the screen.
    moved: Trigger,
    is_settled: RwSignal<bool>,
    resuming: StoredValue<Option<AnimationFrameRequestHandle>>,
}

impl Canvas {
    fn with<T>(self, work: impl FnOnce(&mut Surface) -> Option<T>) -> Option<T> {
        self.surface.try_update_value(|surface| work(surface.as_mut()?))?
    }

    fn draw(self, scene: Memo<Arc<Scene>>, size: RwSignal<Point>) {
        Effect::new(move |timer: Option<Option<TimeoutHandle>>| {
            timer.flatten().inspect(TimeoutHandle::clear);
            let (scene, camera, size, element) = (scene.get(), self.app.camera.get(), size.get(), self.element.get()?);
            if size.x < 1.0 {
                return None;
            } else if self.surface.read_value().is_none() {
                self.surface.set_value(Surface::new(&element));
            }
            if element.closest(".second").is_ok_and(|second| second.is_none()) {
                self.app.shown.set(Some(scene.clone()));
            }
            let lettering =
                if self.app.display_mode.get() == DisplayMode::Present { Lettering::Large } else { Lettering::Usual };
            let drawn = self.with(|surface| Some(surface.show(scene, camera, size, lettering)))?;
            if drawn != Drawn::InPlace {
                self.moved.notify();
            }
            self.set_settled(matches!(drawn, Drawn::InPlace | Drawn::Afresh));
            match drawn {
                Drawn::Shifted => return set_timeout_with_handle(move || self.settle(), SETTLE).ok(),
                Drawn::Gliding => self.glide(browser::clock()()),
                Drawn::InPlace | Drawn::Afresh => {}
            }
            None
        });
    }

    fn settle(self) {
        if self.with(Surface::settle).is_some() {
            self.moved.notify();
            self.set_settled(true);
        }
    }

    /// Notes whether things have stopped moving, and has the rest of a large drawing made in the frames to come.
    fn set_settled(self, is_still: bool) {
        let Some(is_finished) = self.with(|surface| Some(surface.is_finished())) else { return };
        if self.is_settled.get_untracked() != (is_still && is_finished) {
            self.is_settled.set(is_still && is_finished);
        }
        let resume = move || _ = self.with(Surface::resume).map(|()| self.set_settled(true));
        let next = (is_still && !is_finished).then(|| request_animation_frame_with_handle(resume).ok()).flatten();
        self.resuming.update_value(|resuming| _ = std::mem::replace(resuming, next).map(|earlier| earlier.cancel()));
    }

    fn glide(self, start: f64) {
        request_animation_frame(move || {
            let share = (browser::clock()() - start) / GLIDE_MILLISECONDS;
            match self.with(|surface| surface.glide(share.min(1.0))) {
                Some(()) if share < 1.0 => self.glide(start),
                Some(()) => self.settle(),
                None => {}
            }
        });
    }

    /// Follows the element's size, for as long as it is on the page.
    fn measure(self) -> RwSignal<Point> {
        let size = RwSignal::new(Point::default());
        Effect::new(move |_| {
            let element = self.element.get()?;
            let measured = element.clone();
            let measure = move || {
                let now = Point::new(measured.client_width().into(), measured.client_height().into());
                if size.try_get_untracked().is_some_and(|before| before != now) {
                    size.set(now);
                }
            };
            measure();
            let listener = Closure::<dyn Fn()>::new(measure);
            let observer = web_sys::ResizeObserver::new(listener.as_ref().unchecked_ref()).ok()?;
            observer.observe(&element);
            Some(Observing(observer, listener))
        });
        size
    }
}

struct Observing(
    web_sys::ResizeObserver,
    #[expect(dead_code, reason = "kept alive for the observer")] Closure<dyn Fn()>,
);

impl Drop for Observing {
    fn drop(&mut self) {
        self.0.disconnect();
    }
}

pub fn canvas(app: &'static App, Stage { scene, highlights, on_tap, drags, reveals, controls }: Stage) -> AnyView {
    let canvas = Canvas {
        app,
        element: NodeRef::new(),
        surface: StoredValue::new_local(None),
        on_tap: StoredValue::new_local(on_tap),
        drags,
        moved: Trigger::new(),
        is_settled: RwSignal::new(false),
        resuming: StoredValue::new(None),
    };
    canvas.draw(scene, canvas.measure());
    let pointed = Memo::new(move |_| app.pointed.get().filter(|&target| scene.read().spec.holds(target)));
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
        (app.loading.is_running() || app.runner.watch.task.is_running() || !canvas.is_settled.get()).to_string()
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
                <div class="under" aria-hidden="true"></div>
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
