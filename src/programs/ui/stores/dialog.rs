//! Which dialog is open.

use leptos::prelude::*;

#[derive(Clone, PartialEq)]
pub enum Dialog {
    Gallery,
    Help,
    Facts,
    /// A link that the browser would not let the page copy.
    CopyLink(String),
    /// With the address to embed.
    Embed(String),
    TooLarge,
    Worksheet,
}

#[derive(Clone, Copy, Default)]
pub struct DialogStore(RwSignal<Option<Dialog>>);

impl DialogStore {
    pub fn current(self) -> Option<Dialog> {
        self.0.get()
    }

    pub fn open(self, dialog: Dialog) {
        self.0.set(Some(dialog));
    }

    pub fn close(self) {
        self.0.set(None);
    }
}
