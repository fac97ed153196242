//! Learn: the lessons, and practice on any network.

mod back;
mod build;
mod exercise;
mod lesson;
mod predict;

use leptos::prelude::*;

use super::app::{App, use_app};
use super::commands::{Command, ForAClass};
use super::widgets::{aside, row, section, switch};
use crate::presentation::document::LearnRoute;
use crate::presentation::lesson::Lesson;

static NEXT: Command = Command::new("Next screen of a lesson", &["PageDown"], |app| lesson::turn(app, 1));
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
                LearnRoute::Menu | LearnRoute::Check | LearnRoute::Theorem(_) => menu(app, None),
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

fn menu(app: &'static App, empty_state: Option<AnyView>) -> AnyView {
    let card = move |title: String, about: &'static str, learn_route: LearnRoute| {
        view! {
            <li>
                <button type="button" on:click=move |_| app.view.set_learn_route(learn_route.clone())>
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
            {section("For a class", (row([view! { <ForAClass /> }.into_any()]), aside(teaching)))}
        </main>
    }
    .into_any()
}
