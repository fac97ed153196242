//! The file just opened, while the user may still change how it is read.

use std::sync::Arc;

use leptos::prelude::*;
use serde_bytes::ByteBuf;

use crate::files::formats::{Guesses, Reading};

/// A file as it came, and how it was read.
pub struct Source {
    pub bytes: Arc<ByteBuf>,
    pub file_name: String,
    pub guesses: Guesses,
    /// Without its network, which has gone to the document.
    pub reading: Reading,
}

impl PartialEq for Source {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

#[derive(Clone, Copy, Default)]
pub struct OpenedFile(RwSignal<Option<Arc<Source>>>);

impl OpenedFile {
    pub fn source(self) -> Option<Arc<Source>> {
        self.0.get()
    }

    pub fn remember(self, source: Source) {
        self.0.set(Some(Arc::new(source)));
    }

    pub fn forget(self) {
        self.0.set(None);
    }
}
