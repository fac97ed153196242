//! A dialog that holds the focus until it is closed.

use leptos::prelude::*;
use wasm_bindgen::JsCast;

use super::controls::{CLOSE, icon_button};

/// Escape, the Close button and a click outside all close it, and then `on_close` is called.
#[component]
pub fn Modal(title: &'static str, on_close: impl Fn() + 'static, children: Children) -> impl IntoView {
    let element = NodeRef::<leptos::html::Dialog>::new();
    Effect::new(move |_| element.get().map(|dialog| dialog.show_modal()));
    let on_backdrop = |event: web_sys::MouseEvent| _ = (event.target() == event.current_target()).then(close_modal);
    view! {
        <dialog aria-label=title node_ref=element on:close=move |_: web_sys::Event| on_close() on:click=on_backdrop>
            <div class="head">
                <h2>{title}</h2>
                {icon_button("Close", CLOSE, close_modal)}
            </div>
            <div class="body" tabindex="0">{children()}</div>
        </dialog>
    }
}

/// Closes the open dialog through the browser, which then puts the focus back where it was.
pub fn close_modal() {
    if let Ok(Some(dialog)) = document().query_selector("dialog[open]") {
        dialog.unchecked_ref::<web_sys::HtmlDialogElement>().close();
    }
}
