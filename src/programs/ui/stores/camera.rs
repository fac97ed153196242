//! Where the canvas is looking.

use leptos::prelude::*;

use crate::presentation::drawing::Camera;

#[derive(Clone, Copy, Default)]
pub struct CameraStore(RwSignal<Option<Camera>>);

impl CameraStore {
    /// `None` while the network is kept fitted to the canvas.
    pub fn get(self) -> Option<Camera> {
        self.0.get()
    }

    pub fn move_to(self, camera: Camera) {
        self.0.set(Some(camera));
    }

    /// Fits the network to the canvas, and keeps it so until the user pans or zooms.
    pub fn fit(self) {
        self.0.set(None);
    }
}
