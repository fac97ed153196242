//! One canvas on the page: keeps its drawing up to date with its scene, its camera and its size.

use std::sync::Arc;
use std::time::Duration;

use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;

use super::surface::{Drawn, Surface};
use crate::math::network::Point;
use crate::presentation::document::{DisplayMode, Spot};
use crate::presentation::drawing::{Lettering, Scene};
use crate::programs::ui::app::App;
use crate::programs::ui::browser;
use crate::programs::ui::stores::CameraStore;

/// A large drawing is only shifted and scaled while the camera moves, and only sketched while the run is scrubbed.
/// It is drawn again after a pause this long.
pub(super) const SETTLE: Duration = Duration::from_millis(140);
const GLIDE_MILLISECONDS: f64 = 450.0;

/// What dragging a node does.
#[derive(Clone, Copy, PartialEq)]
pub enum Drags {
    Nothing,
    Move,
    /// Whatever the editor's tool says.
    Edit,
}

#[derive(Clone, Copy)]
pub(super) struct Canvas {
    pub camera: CameraStore,
    pub app: &'static App,
    pub element: NodeRef<Div>,
    pub surface: StoredValue<Option<Surface>, LocalStorage>,
    pub on_tap: StoredValue<Box<dyn Fn(Spot)>, LocalStorage>,
    pub drags: Drags,
    /// Fires when things have moved on the screen.
    pub moved: Trigger,
    pub is_settled: RwSignal<bool>,
    pub resuming: StoredValue<Option<AnimationFrameRequestHandle>>,
}

impl Canvas {
    pub fn with<T>(self, work: impl FnOnce(&mut Surface) -> Option<T>) -> Option<T> {
        self.surface.try_update_value(|surface| work(surface.as_mut()?))?
    }

    pub fn draw(self, scene: Memo<Arc<Scene>>, size: RwSignal<Point>) {
        Effect::new(move |timer: Option<Option<TimeoutHandle>>| {
            timer.flatten().inspect(TimeoutHandle::clear);
            let (scene, camera, size, element) = (scene.get(), self.camera.get(), size.get(), self.element.get()?);
            if size.x < 1.0 {
                return None;
            } else if self.surface.read_value().is_none() {
                self.surface.set_value(Surface::new(&element));
            }
            let lettering =
                if self.app.view.display_mode() == DisplayMode::Present { Lettering::Large } else { Lettering::Usual };
            let drawn = self.with(|surface| Some(surface.show(scene, camera, size, lettering)))?;
            if !matches!(drawn, Drawn::InPlace | Drawn::Sketched) {
                self.moved.notify();
            }
            self.set_settled(matches!(drawn, Drawn::InPlace | Drawn::Afresh), false);
            match drawn {
                Drawn::Shifted | Drawn::Sketched => return set_timeout_with_handle(move || self.settle(), SETTLE).ok(),
                Drawn::Gliding => self.glide(browser::clock()()),
                Drawn::InPlace | Drawn::Afresh => {}
            }
            None
        });
    }

    fn settle(self) {
        if self.with(Surface::settle).is_some() {
            self.moved.notify();
            self.set_settled(true, false);
        }
    }

    /// Notes whether things have stopped moving, and has the rest of a large drawing made in the frames to come.
    /// `is_in_frame` says whether the caller runs as part of an animation frame.
    fn set_settled(self, is_still: bool, is_in_frame: bool) {
        let Some(is_finished) = self.with(|surface| Some(surface.is_finished())) else { return };
        if self.is_settled.get_untracked() != (is_still && is_finished) {
            self.is_settled.set(is_still && is_finished);
        }
        let resume = move || _ = self.with(Surface::resume).map(|()| self.set_settled(true, true));
        // Elements that were made between frames are laid out in the next one, which is work enough for it.
        let turn = move || if is_in_frame { resume() } else { self.set_settled(true, true) };
        let next = (is_still && !is_finished).then(|| request_animation_frame_with_handle(turn).ok()).flatten();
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
    pub fn measure(self) -> RwSignal<Point> {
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
            // An observer is called within a frame, which has no time left to make a large drawing again.
            let listener = Closure::<dyn Fn()>::new(move || {
                match self.with(|surface| surface.screen_layout().map(|screen| screen.is_specks())) {
                    Some(true) => set_timeout(measure.clone(), Duration::ZERO),
                    _ => measure(),
                }
            });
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
