//! The way back to the Learn menu.

use leptos::prelude::*;

use crate::presentation::document::{LearnRoute, Mode};
use crate::programs::ui::app::{App, use_app};
use crate::programs::ui::widgets::{button, main_button, row};

pub fn back_to_menu(app: &'static App) -> AnyView {
    button("‹ All lessons", || app.view.set_learn_route(LearnRoute::Menu))
}

/// Stands in for a page that needs a network, while there is none.
#[component]
pub fn NoNetwork() -> impl IntoView {
    let app = use_app();
    view! {
        <main class="menu-page">
            <p>"There are no nodes yet. Choose a network at the top, or draw or type one."</p>
            {row([back_to_menu(app), main_button("Go to Edit", || app.switch_to(Mode::Edit))])}
        </main>
    }
}
