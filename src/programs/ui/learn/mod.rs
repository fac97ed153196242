//! Learn: the lessons, and practice on any network.

mod build;
mod exercise;
mod lesson;
mod predict;

use leptos::prelude::*;

use super::commands::Command;
use super::widgets::{aside, button, row, section, switch};
use super::{App, exports};
use crate::presentation::document::LearnRoute;
use crate::presentation::lesson::Lesson;

static NEXT: Command = Command::new("Next screen of a lesson", &["PageDown"], |app| lesson::turn(app, 1));
static PREVIOUS: Command = Command::new("Previous screen", &["PageUp"], |app| lesson::turn(app, -1));
pub const COMMANDS: &[&Command] = &[&NEXT, &PREVIOUS];

pub fn mode(app: &'static App) -> AnyView {
    app.shortcuts.set_value(COMMANDS);
    switch(
        || app.learn_route.get(),
        move |learn_route| {
            app.camera.set(None);
            app.point_at(None);
            window().scroll_to_with_x_and_y(0.0, 0.0);
            match learn_route {
                LearnRoute::Menu => menu(app, None),
                LearnRoute::Lesson { id, screen } => match Lesson::by_id(&id) {
                    Some(found) => lesson::screen(app, found, screen),
                    None => menu(
                        app,
                        Some(aside(format!("There is no lesson called “{id}”. Here are the ones that there are."))),
                    ),
                },
                LearnRoute::Build => build::page(app),
                LearnRoute::Predict { seed } => predict::page(app, seed),
            }
        },
    )
}

fn back_to_menu(app: &'static App) -> AnyView {
    button("‹ All lessons", || app.learn_route.set(LearnRoute::Menu))
}

fn menu(app: &'static App, empty_state: Option<AnyView>) -> AnyView {
    let card = move |title: String, about: &'static str, learn_route: LearnRoute| {
        view! {
            <li>
                <button type="button" on:click=move |_| app.learn_route.set(learn_route.clone())>
                    <b>{title}</b>
                    <span>{about}</span>
                </button>
            </li>
        }
    };
    let lessons = (1..).zip(Lesson::all()).map(|(number, lesson): (u32, &'static Lesson)| {
        card(
            format!("{number}. {}", lesson.title),
            &lesson.about,
            LearnRoute::Lesson { id: lesson.id.to_owned(), screen: 0 },
        )
    });
    let practice = [
        card("Build it yourself".to_owned(), "Click out the ears, and see how your trees score.", LearnRoute::Build),
        card("Predict".to_owned(), "The run pauses, and you say what comes next.", LearnRoute::Predict { seed: 1 }),
    ];
    let teaching = "Present fills the screen, and follows a clicker. Copy link sends a class the very screen or set of questions that you are on.";
    view! {
        <main class="menu-page" tabindex="0">
            {empty_state}
            {section(
                "Lessons, for anyone who knows what a graph is",
                view! { <ol class="cards">{lessons.collect_view()}</ol> },
            )}
            {section("Practice, on the network that is open", view! { <ul class="cards">{practice}</ul> })}
            {section("For a class", (row(exports::for_a_class(app)), aside(teaching)))}
        </main>
    }
    .into_any()
}
