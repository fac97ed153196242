//! The recent networks and the samples.

use leptos::prelude::*;

use super::recent::Recent;
use crate::presentation::document::Document;
use crate::presentation::document::gallery::{self, Sample};
use crate::presentation::drawing::Figure;
use crate::programs::ui::app::use_app;
use crate::programs::ui::widgets::{button, close_modal, drawing, row, section};

#[component]
pub fn Gallery() -> impl IntoView {
    let app = use_app();
    let open = move |document: Document| {
        close_modal();
        app.open_network(document);
    };
    let card = move |Sample { document, .. }: &'static Sample| {
        let thumbnail = Figure::thumbnail(&document.network, &document.positions);
        view! {
            <li>
                <button type="button" on:click=move |_| open(document.clone())>
                    {drawing("", thumbnail.size, &thumbnail.shapes)}
                    <b>{document.title.as_str()}</b>
                    <span>{document.about.as_str()}</span>
                    <small>{document.credit.as_str()}</small>
                </button>
            </li>
        }
    };
    let shelves = gallery::all().chunk_by(|a, b| a.shelf == b.shelf);
    let shelves: Vec<AnyView> = shelves
        .map(|shelf| section(shelf[0].shelf, view! { <ul class="cards">{shelf.iter().map(card).collect_view()}</ul> }))
        .collect();
    (row([button("Start from blank", move || open(Document::blank()))]), view! { <Recent /> }, shelves).into_any()
}
