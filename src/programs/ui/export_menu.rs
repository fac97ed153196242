//! The Export menu.

use leptos::prelude::*;
use wasm_bindgen::JsCast;

use super::app::use_app;
use super::commands::ForAClass;
use super::exports::{Export, Exporter};
use super::widgets::{button, words_or_icon};
use super::{browser, sharing};
use crate::files::export::Table;

#[component]
pub fn ExportMenu() -> impl IntoView {
    let (app, exporter) = (use_app(), expect_context::<Exporter>());
    let close = |event: web_sys::MouseEvent| {
        let menu = browser::around(&event, "button").and(browser::around(&event, "[popover]"));
        let _ = menu.map(|menu| menu.unchecked_into::<web_sys::HtmlElement>().hide_popover());
    };
    let item = move |label, export| button(label, move || exporter.export(export));
    view! {
        <button type="button" class="drops" aria-label="Export" popovertarget="exports">
            {words_or_icon("Export", "M8 2v8M4.5 7L8 10.5L11.5 7M3 13.5h10")}
        </button>
        <div id="exports" class="menu" popover="auto" on:click=close>
            <h2>"The network and its trees"</h2>
            {button("Earmark file", move || sharing::save(app))}
            {item("GraphML", Export::Table(Table::GraphMl, "graphml"))}
            {item("DOT", Export::Table(Table::Dot, "dot"))}
            {item("CSV", Export::Table(Table::Csv, "csv"))}
            <h2>"This picture"</h2>
            {[item("SVG", Export::Svg), item("PNG", Export::Png), item("TikZ", Export::Tikz)]}
            <h2>"For a class"</h2>
            <ForAClass />
        </div>
    }
}
