//! A screen of a lesson.

use leptos::prelude::*;

use super::back::back_to_menu;
use super::exercise;
use crate::presentation::document::LearnRoute;
use crate::presentation::lesson::words::capital;
use crate::presentation::lesson::{Lesson, Screen, glossary};
use crate::programs::ui::app::App;
use crate::programs::ui::panels::Workspace;
use crate::programs::ui::widgets::{aside, button, coloured, section};

/// Goes a screen forward or back, on into the next lesson, and to the menu after the last.
pub fn turn(app: &'static App, by: isize) {
    let LearnRoute::Lesson { id, screen } = untrack(|| app.view.learn_route()) else { return };
    let screens = Lesson::all().iter().flat_map(|lesson| (0..lesson.screen_count()).map(|screen| (lesson.id, screen)));
    let place = screens.clone().take_while(|&(other, _)| other != id).count()
        + screen.min(Lesson::by_id(&id).map_or(0, |lesson| lesson.screen_count() - 1));
    let next = place.checked_add_signed(by).and_then(|place| screens.clone().nth(place));
    app.view.set_learn_route(
        next.map_or(LearnRoute::Menu, |(id, screen)| LearnRoute::Lesson { id: id.to_owned(), screen }),
    );
}

pub fn screen(app: &'static App, lesson: &'static Lesson, index: usize) -> AnyView {
    let (count, index) = (lesson.screen_count(), index.min(lesson.screen_count() - 1));
    let Some(Screen { title, text, exercise }) = lesson.screen(index) else { return back_to_menu(app) };
    let exercise = RwSignal::new(exercise);

    let paragraph = |text: &String| {
        let piece = |(place, piece): (usize, &str)| {
            if place % 2 == 1 { view! { <dfn>{piece.to_owned()}</dfn> }.into_any() } else { coloured(piece) }
        };
        view! { <p>{text.split('*').enumerate().map(piece).collect_view()}</p> }
    };
    let mut terms = Vec::new();
    for entry in text.iter().flat_map(|text| glossary::terms(text)).filter_map(glossary::look_up) {
        terms.extend((!terms.contains(&entry)).then_some(entry));
    }
    let entries = terms
        .iter()
        .map(|(term, meaning)| {
            view! {
                <div>
                    <dt>{capital(term)}</dt>
                    <dd>{*meaning}</dd>
                </div>
            }
        })
        .collect_view();
    let terms = (!terms.is_empty()).then(|| section("Words used here", view! { <dl class="terms">{entries}</dl> }));
    let number = Lesson::all().iter().take_while(|other| other.id != lesson.id).count() + 1;
    let heading = NodeRef::<leptos::html::H2>::new();
    // The button that led here is gone, so a keyboard or a screen reader goes on from the new screen's title.
    Effect::new(move |_| heading.get().map(|heading| heading.focus()));
    let reading = view! {
        <div class="reading">
            <div class="row">
                {back_to_menu(app)}
                {aside(format!("Lesson {number}: {} · {}\u{a0}of\u{a0}{count}", lesson.title, index + 1))}
            </div>
            <h2 tabindex="-1" node_ref=heading>
                {title}
            </h2>
            {text.iter().map(paragraph).collect_view()}
        </div>
    };

    let label = match (index + 1 == count, number == Lesson::all().len()) {
        (false, _) => "Continue",
        (true, false) => "Next lesson",
        (true, true) => "Finish",
    };
    let strip = exercise::strip(
        exercise,
        (index > 0).then(|| button("Back", move || turn(app, -1))),
        (label, move || turn(app, 1)),
    );
    let canvas = exercise::stage(app, exercise);
    let panel = (reading, terms);
    view! { <Workspace class="lesson" canvas strip>{panel}</Workspace> }.into_any()
}
