//! A screen of a lesson.

use std::cell::Cell;

use leptos::prelude::*;

use super::back::back_to_menu;
use super::details::NumberedList;
use super::exercise;
use super::finished::finish;
use crate::presentation::document::{DisplayMode, LearnRoute};
use crate::presentation::lesson::{Exercise, Lesson, Panel, Screen, glossary};
use crate::presentation::words::capital;
use crate::programs::ui::app::{App, use_app};
use crate::programs::ui::panels::{EarList, Pseudocode, QueueAndStack, VoltageLadder, Workspace};
use crate::programs::ui::widgets::{aside, button, coloured, live, section};

thread_local! {
    /// The exercise of the screen on show, for the keys.
    static EXERCISE: Cell<Option<RwSignal<Exercise>>> = const { Cell::new(None) };
}

/// Goes to the next screen. Before a class, it first plays through the present one.
pub fn go_on(app: &'static App) {
    let is_presenting = untrack(|| app.view.display_mode()) == DisplayMode::Present;
    let is_unsolved = |exercise: &RwSignal<Exercise>| exercise.try_with_untracked(Exercise::is_solved) == Some(false);
    match EXERCISE.get().filter(|exercise| is_presenting && is_unsolved(exercise)) {
        Some(exercise) => exercise.write().advance(),
        None => turn(app, 1),
    }
}

/// Goes a screen forward or back, on into the path's next lesson, and to the menu after its last.
pub fn turn(app: &'static App, by: isize) {
    let LearnRoute::Lesson { id, screen } = untrack(|| app.view.learn_route()) else { return };
    let Some((lesson, screen)) = Lesson::locate(&id, screen) else { return };
    let screens =
        Lesson::on(lesson.path).flat_map(|lesson| (0..lesson.screen_count()).map(|screen| (lesson.id, screen)));
    let place = screens.clone().take_while(|&other| other != (lesson.id, screen)).count();
    let next = place.checked_add_signed(by).and_then(|place| screens.clone().nth(place));
    app.view.set_learn_route(
        next.map_or(LearnRoute::Menu, |(id, screen)| LearnRoute::Lesson { id: id.to_owned(), screen }),
    );
}

#[component]
pub fn LessonScreen(lesson: &'static Lesson, index: usize) -> impl IntoView {
    let (app, count) = (use_app(), lesson.screen_count());
    let Some(Screen { title, text, panels, exercise }) = lesson.screen(index) else { return back_to_menu(app) };
    let exercise = RwSignal::new(exercise);
    EXERCISE.set(Some(exercise));
    Effect::new(move |_| (index + 1 == count && exercise.read().is_solved()).then(|| finish(lesson)));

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
    let number = Lesson::on(lesson.path).take_while(|other| other.id != lesson.id).count() + 1;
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

    let label = match (index + 1 == count, number == Lesson::on(lesson.path).count()) {
        (false, _) => "Continue",
        (true, false) => "Next lesson",
        (true, true) => "Finish",
    };
    let strip = exercise::strip(
        exercise,
        (index > 0).then(|| button("Back", move || turn(app, -1))),
        (label, move || turn(app, 1)),
    );
    let (scene, canvas) = exercise::stage(app, exercise);
    let list = live(move || {
        let exercise = exercise.read();
        let order = exercise.demonstration.as_ref()?.shown().order;
        Some(view! { <NumberedList network=exercise.spec.network.clone() order /> }.into_any())
    });
    let panel = |panel| match panel {
        Panel::Pseudocode => view! { <Pseudocode scene /> }.into_any(),
        Panel::Queue => view! { <QueueAndStack scene /> }.into_any(),
        Panel::Ears => view! { <EarList scene /> }.into_any(),
        Panel::Ladder => live(move || {
            Some(section("The ladder: voltages, high to low", view! { <VoltageLadder scene=scene.get() /> }))
        }),
    };
    let lists = view! { <div class="lists">{list}{panels.into_iter().map(panel).collect_view()}</div> };
    let panel = (reading, lists, terms);
    view! { <Workspace class="lesson" canvas strip>{panel}</Workspace> }.into_any()
}
