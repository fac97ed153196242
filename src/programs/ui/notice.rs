//! The one message that floats over the page.

use std::time::Duration;

use leptos::prelude::*;

use super::App;
use super::widgets::{icon_button, switch};

pub const CLOSE: &str = "M4 4l8 8M12 4l-8 8";

#[derive(Clone, Debug, PartialEq)]
pub struct Notice {
    text: String,
    /// A problem stays until it is dismissed.
    is_problem: bool,
}

impl Notice {
    pub fn problem(text: impl Into<String>) -> Self {
        Self { text: text.into(), is_problem: true }
    }

    pub fn passing(text: impl Into<String>) -> Self {
        Self { text: text.into(), is_problem: false }
    }
}

pub fn notice(app: &'static App) -> AnyView {
    switch(
        || app.notice.get(),
        move |notice| {
            let Some(Notice { text, is_problem }) = notice else { return ().into_any() };
            if !is_problem && let Ok(timer) = set_timeout_with_handle(|| app.notice.set(None), Duration::from_secs(5)) {
                on_cleanup(move || timer.clear());
            }
            let (class, role) = if is_problem { ("notice problem", "alert") } else { ("notice", "status") };
            view! {
                <div class=class role=role>
                    <p>{text}</p>
                    {icon_button("Dismiss", CLOSE, || app.notice.set(None))}
                </div>
            }
            .into_any()
        },
    )
}
