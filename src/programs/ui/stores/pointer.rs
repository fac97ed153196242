//! What the user is pointing at, and what the next click is for.

use leptos::prelude::*;

use crate::presentation::drawing::Target;

#[derive(Clone, Copy, Default)]
pub struct Pointer {
    pointed: RwSignal<Option<Target>>,
    is_picking_root: RwSignal<bool>,
}

impl Pointer {
    pub fn pointed(self) -> Option<Target> {
        self.pointed.get()
    }

    pub fn point_at(self, target: Option<Target>) {
        if self.pointed.get_untracked() != target {
            self.pointed.set(target);
        }
    }

    /// Whether the next node clicked becomes the root.
    pub fn is_picking_root(self) -> bool {
        self.is_picking_root.get()
    }

    pub fn set_picking_root(self, is_on: bool) {
        self.is_picking_root.set(is_on);
    }
}
