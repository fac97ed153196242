//! What opens over the page.

mod facts;
mod gallery;
mod help;
mod worksheet;

use leptos::prelude::*;

use super::notice::CLOSE;
use super::widgets::{icon_button, main_button, row};
use super::{App, exports};

#[derive(Clone, PartialEq)]
pub enum Dialog {
    Gallery,
    Help,
    Facts,
    /// A title, and a text to copy by hand.
    Copy(&'static str, String),
    TooLarge,
    Worksheet,
}

pub fn dialog(app: &'static App, dialog: Dialog) -> AnyView {
    match dialog {
        Dialog::Gallery => modal(app, "Choose a network", gallery::gallery(app)),
        Dialog::Help => modal(app, "Help and shortcuts", help::help()),
        Dialog::Facts => modal(app, "Nodes and links, as the canvas shows them", facts::tables(app)),
        Dialog::Copy(title, text) => {
            let select = |event: web_sys::FocusEvent| event_target::<web_sys::HtmlTextAreaElement>(&event).select();
            modal(
                app,
                title,
                view! {
                    <textarea aria-label=title rows="6" readonly autofocus on:focus=select>
                        {text}
                    </textarea>
                }
                .into_any(),
            )
        }
        Dialog::TooLarge => {
            let text = view! {
                <p>
                    "Mail and chat programs would cut the link short. Send the file instead: it holds the same things, and opens with Open file."
                </p>
            };
            modal(
                app,
                "This network is too large for a link",
                (text, row([main_button("Save the file", move || exports::save(app))])).into_any(),
            )
        }
        // Not a modal, since one of those prints as a single page.
        Dialog::Worksheet => worksheet::worksheet(app),
    }
}

/// Closes the open dialog through the browser, which then puts the focus back where it was.
fn close() {
    use wasm_bindgen::JsCast;
    document()
        .query_selector("dialog")
        .ok()
        .flatten()
        .inspect(|dialog| dialog.unchecked_ref::<web_sys::HtmlDialogElement>().close());
}

fn modal(app: &'static App, title: &'static str, content: AnyView) -> AnyView {
    let element = NodeRef::<leptos::html::Dialog>::new();
    Effect::new(move |_| element.get().map(|dialog| dialog.show_modal()));
    let on_backdrop = |event: web_sys::MouseEvent| _ = (event.target() == event.current_target()).then(close);
    view! {
        <dialog
            aria-label=title
            node_ref=element
            on:close=|_: web_sys::Event| app.dialog.set(None)
            on:click=on_backdrop
        >
            <div class="head">
                <h2>{title}</h2>
                {icon_button("Close", CLOSE, close)}
            </div>
            <div class="body" tabindex="0">
                {content}
            </div>
        </dialog>
    }
    .into_any()
}
