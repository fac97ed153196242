//! Learn: the lessons, and practice on any network.

mod back;
mod build;
mod check;
mod details;
mod exercise;
mod finished;
mod lesson;
mod menu;
mod predict;
mod rivals;
mod theorem;

use leptos::prelude::*;

use super::app::use_app;
use super::commands::Command;
use super::widgets::switch;
use crate::presentation::document::LearnRoute;
use crate::presentation::lesson::Lesson;
use build::Build;
use check::CheckPage;
use lesson::LessonScreen;
use menu::Menu;
use predict::Predict;
use theorem::TheoremPage;

static NEXT: Command = Command::new("Next screen of a lesson", &["PageDown"], lesson::go_on);
static PREVIOUS: Command = Command::new("Previous screen", &["PageUp"], |app| lesson::turn(app, -1));
pub const COMMANDS: &[&Command] = &[&NEXT, &PREVIOUS];

#[component]
pub fn LearnMode() -> impl IntoView {
    let app = use_app();
    switch(
        || app.view.learn_route(),
        move |learn_route| {
            app.camera.fit();
            app.pointer.point_at(None);
            window().scroll_to_with_x_and_y(0.0, 0.0);
            match learn_route {
                LearnRoute::Menu => view! { <Menu /> }.into_any(),
                LearnRoute::Lesson { id, screen } => match Lesson::locate(&id, screen) {
                    Some((lesson, index)) => view! { <LessonScreen lesson index /> }.into_any(),
                    None => view! { <Menu unknown_lesson=id /> }.into_any(),
                },
                LearnRoute::Build => view! { <Build /> }.into_any(),
                LearnRoute::Predict { seed } => view! { <Predict seed /> }.into_any(),
                LearnRoute::Check => view! { <CheckPage /> }.into_any(),
                LearnRoute::Theorem(theorem) => view! { <TheoremPage theorem /> }.into_any(),
            }
        },
    )
}
