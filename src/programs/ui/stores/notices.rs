//! The one message that floats over the page.

use leptos::prelude::*;

#[derive(Clone, Debug, PartialEq)]
pub struct Notice {
    pub text: String,
    pub is_problem: bool,
}

#[derive(Clone, Copy, Default)]
pub struct Notices(RwSignal<Option<Notice>>);

impl Notices {
    pub fn current(self) -> Option<Notice> {
        self.0.get()
    }

    /// Shows a message that stays until it is dismissed.
    pub fn problem(self, text: impl Into<String>) {
        self.0.set(Some(Notice { text: text.into(), is_problem: true }));
    }

    /// Shows a message for a few seconds.
    pub fn passing(self, text: impl Into<String>) {
        self.0.set(Some(Notice { text: text.into(), is_problem: false }));
    }

    pub fn dismiss(self) {
        self.0.set(None);
    }
}
