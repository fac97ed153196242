//! What opens over the page.

mod embed;
mod facts;
mod gallery;
mod help;
mod recent;
mod worksheet;

use leptos::prelude::*;

use super::app::use_app;
use super::sharing;
use super::stores::Dialog;
use super::widgets::{Modal, main_button, row, switch, text_to_copy};
use embed::EmbedCode;
use facts::FactTables;
use gallery::Gallery;
use help::Help;

/// Whichever dialog is open.
#[component]
pub fn Dialogs() -> impl IntoView {
    let app = use_app();
    let modal = move |title: &'static str, content: AnyView| {
        view! { <Modal title on_close=move || app.dialog.close()>{content}</Modal> }.into_any()
    };
    switch(
        || app.dialog.current(),
        move |dialog| match dialog {
            None => ().into_any(),
            Some(Dialog::Gallery) => modal("Choose a network", view! { <Gallery /> }.into_any()),
            Some(Dialog::Help) => modal("Help and shortcuts", view! { <Help /> }.into_any()),
            Some(Dialog::Facts) => {
                modal("Nodes and links, as the canvas shows them", view! { <FactTables /> }.into_any())
            }
            Some(Dialog::CopyLink(address)) => modal("Copy this link", text_to_copy("Copy this link", address)),
            Some(Dialog::Embed(address)) => {
                modal("Embed this in your course page", view! { <EmbedCode address /> }.into_any())
            }
            Some(Dialog::TooLarge) => modal("This network is too large for a link", view! { <TooLarge /> }.into_any()),
            // Not a modal, since one of those prints as a single page.
            Some(Dialog::Worksheet) => worksheet::worksheet(app),
        },
    )
}

#[component]
fn TooLarge() -> impl IntoView {
    let app = use_app();
    view! {
        <p>
            "Mail and chat programs would cut the link short. Send the file instead: it holds the same things, and opens with Open file."
        </p>
        {row([main_button("Save the file", move || sharing::save(app))])}
    }
}
