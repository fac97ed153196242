//! What a newcomer sees first: what Earmark is, and three ways in.

use leptos::prelude::*;

use crate::presentation::document::{Document, LearnRoute, Mode, Session, ViewState, gallery};
use crate::programs::ui::app::{App, use_app};

#[component]
pub fn Welcome() -> impl IntoView {
    let app = use_app();
    let way_in = move |title: &'static str, about: &'static str, go: fn(&'static App)| {
        view! { <li><button type="button" on:click=move |_| go(app)><b>{title}</b><span>{about}</span></button></li> }
    };
    view! {
        <section class="welcome">
            <h2>"Build a network ear by ear"</h2>
            <p>
                "Start with a cycle, and keep adding paths whose two ends are already there. Each path is an "
                <dfn>"ear"</dfn>
                ". The ears give every node a " <span class="blue">"blue"</span> " and a " <span class="red">"red"</span>
                " route from the root, so that no single failure cuts both."
            </p>
            <p>"Press " <b>"Next ear"</b> " to watch it happen on this network, or:"</p>
            <ul class="cards">
                {way_in("Take a lesson", "A few minutes each, for anyone who knows what a graph is.", learn)}
                {way_in("Try your own graph", "Draw it, type its links, or open a file.", draw)}
                {way_in("Break a real network", "Cut links of Europe's research backbone, and see who survives.", fail)}
            </ul>
        </section>
    }
}

fn learn(app: &'static App) {
    app.view.set_learn_route(LearnRoute::Menu);
    app.switch_to(Mode::Learn);
}

fn draw(app: &'static App) {
    app.open_network(Document::blank());
}

fn fail(app: &'static App) {
    if let Some(document) = gallery::open("geant") {
        app.open(Session { document, view_state: ViewState { mode: Mode::Fail, ..ViewState::default() } }, None);
        window().scroll_to_with_x_and_y(0.0, 0.0);
    }
}
