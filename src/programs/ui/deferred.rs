//! The parts of the page that are downloaded only when they are first wanted, which keeps the first view small.
//!
//! Whatever is reached only through [`Rest`] goes into a WebAssembly file of its own: see `scripts/lib/build-page`.

#![allow(unsafe_code, reason = "the macro declares the function that the other file exports")]

use std::cell::Cell;

use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;
use wasm_split_helpers::{SplitLoaderError, wasm_split};

use super::dialogs::{self, Dialog};
use super::exports::{self, Export};
use super::notice::Notice;
use super::{App, compare, edit, fail, learn};

pub struct Rest {
    pub edit: fn(&'static App) -> AnyView,
    pub fail: fn(&'static App) -> AnyView,
    pub compare: fn(&'static App) -> AnyView,
    pub learn: fn(&'static App) -> AnyView,
    pub dialog: fn(&'static App, Dialog) -> AnyView,
    pub export: fn(&'static App, Export),
}

#[wasm_split(rest, fallible)]
fn fetch() -> Result<&'static Rest, SplitLoaderError> {
    Ok(&Rest {
        edit: edit::mode,
        fail: fail::mode,
        compare: compare::mode,
        learn: learn::mode,
        dialog: dialogs::dialog,
        export: exports::export,
    })
}

thread_local! {
    static FETCHED: Cell<Option<&'static Rest>> = const { Cell::new(None) };
}

/// Does something with the rest of the page: at once if it is here, or else when it has come.
pub fn with(app: &'static App, act: impl FnOnce(&'static Rest) + 'static) {
    fn call(app: &'static App, act: Box<dyn FnOnce(&'static Rest)>) {
        match FETCHED.get() {
            Some(rest) => act(rest),
            None => spawn_local(async move {
                FETCHED.set(fetch().await.ok());
                let why = "This part of Earmark could not be loaded. Check the connection, or reload the page: your work is kept.";
                FETCHED.get().map_or_else(|| app.notice.set(Some(Notice::problem(why))), act);
            }),
        }
    }
    call(app, Box::new(act));
}

/// A view from the rest of the page, and `waiting` until then.
pub fn view(
    app: &'static App,
    waiting: fn() -> AnyView,
    build: impl Fn(&'static Rest) -> AnyView + Send + Sync + 'static,
) -> AnyView {
    let is_here = RwSignal::new(false);
    with(app, move |_| _ = is_here.try_set(true));
    super::widgets::switch(move || is_here.get(), move |_| FETCHED.get().map_or_else(waiting, &build))
}
