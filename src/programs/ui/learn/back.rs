//! The way back to the Learn menu.

use leptos::prelude::*;

use crate::presentation::document::LearnRoute;
use crate::programs::ui::app::App;
use crate::programs::ui::widgets::button;

pub fn back_to_menu(app: &'static App) -> AnyView {
    button("‹ All lessons", || app.view.set_learn_route(LearnRoute::Menu))
}
