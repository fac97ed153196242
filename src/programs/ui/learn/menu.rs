//! Learn's first page: two paths of lessons, and what can be tried on the open network.

use leptos::prelude::*;

use super::finished::is_finished;
use crate::presentation::document::{LearnRoute, Named, Theorem};
use crate::presentation::lesson::{Lesson, Path};
use crate::programs::ui::app::use_app;
use crate::programs::ui::commands::ForAClass;
use crate::programs::ui::widgets::{aside, figure, section};

#[component]
pub fn Menu(#[prop(optional)] unknown_lesson: Option<String>) -> impl IntoView {
    let app = use_app();
    let theorem =
        |theorem: Theorem, about| view! { <Card title=theorem.label() about to=LearnRoute::Theorem(theorem) /> };
    let open = move || {
        format!(
            "These work on the network that is open, {}. Choose another at the top, or type your own in Edit.",
            app.document.get().title
        )
    };
    let teaching = "Present fills the screen, and follows a clicker. Copy link sends a class the very screen or set of questions that you are on.";
    view! {
        <main class="menu-page learn-menu" tabindex="0">
            {unknown_lesson.map(|id| aside(format!("There is no lesson called “{id}”. Here are the ones that there are.")))}
            <section>
                <h2>"Ear decompositions, as a course teaches them"</h2>
                {aside("For anyone who knows what a graph is. Each lesson takes a few minutes.")}
                <Lessons path=Path::Course />
            </section>
            <section>
                <h2>"Homework and theorems, on your own graph"</h2>
                <p class="aside">{open}</p>
                <ul class="cards">
                    <Card title="Check my answer" about="Type an ear decomposition, and see what is wrong with it." to=LearnRoute::Check />
                    <Card title="Build it yourself" about="Click out the ears, and colour them if you like." to=LearnRoute::Build />
                    <Card title="Predict" about="The algorithm pauses, and you say what comes next." to=LearnRoute::Predict { seed: 1 } />
                    {theorem(Theorem::Facts, "Bridges, cut nodes and odd ears, with the evidence.")}
                    {theorem(Theorem::Whitney, "Open ears exactly when there is no cut node, in both directions.")}
                    {theorem(Theorem::Robbins, "Ears exactly when there is no bridge, in both directions.")}
                    {theorem(Theorem::OneWay, "Direct the links, and see whether all can still reach all.")}
                    {theorem(Theorem::StNumbering, "Pick s and t, and watch the list grow. Or check your own.")}
                    {theorem(Theorem::OddEars, "Ears of odd length, and the pairing without any node.")}
                </ul>
            </section>
            <section>
                <h2>"Recovery trees"</h2>
                {aside("How ears keep a network running. From lesson 3 on, you need Ears, and Search and lowpoints, from above.")}
                <Lessons path=Path::Trees />
            </section>
            {section("For a class", (view! { <div class="row"><ForAClass /></div> }, aside(teaching)))}
        </main>
    }
}

#[component]
fn Lessons(path: Path) -> impl IntoView {
    let card = |(number, lesson): (u32, &'static Lesson)| {
        let to = LearnRoute::Lesson { id: lesson.id.to_owned(), screen: 0 };
        let picture = lesson.picture().map(|picture| figure(&picture));
        view! { <Card title=format!("{number}. {}", lesson.title) about=&lesson.about to picture is_ticked=is_finished(lesson) /> }
    };
    view! { <ol class="cards">{(1..).zip(Lesson::on(path)).map(card).collect_view()}</ol> }
}

#[component]
fn Card(
    #[prop(into)] title: String,
    about: &'static str,
    to: LearnRoute,
    #[prop(optional_no_strip)] picture: Option<AnyView>,
    #[prop(optional)] is_ticked: bool,
) -> impl IntoView {
    let app = use_app();
    view! {
        <li>
            <button type="button" on:click=move |_| app.view.set_learn_route(to.clone())>
                {picture}
                <b>{title}{is_ticked.then(|| view! { <i class="tick" role="img" aria-label="finished">"✓"</i> })}</b>
                <span>{about}</span>
            </button>
        </li>
    }
}
