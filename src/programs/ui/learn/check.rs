//! Check my answer: a decomposition that the learner types, drawn and judged at every key.

use std::cell::RefCell;

use leptos::prelude::*;

use super::back::back_to_menu;
use super::details::DrawnEars;
use crate::presentation::document::Mode;
use crate::presentation::drawing::SceneSpec;
use crate::presentation::homework::Check;
use crate::presentation::words::Sentence;
use crate::programs::ui::app::use_app;
use crate::programs::ui::canvas::{Stage, canvas};
use crate::programs::ui::panels::Workspace;
use crate::programs::ui::widgets::{aside, button, facts, live, row, section, strip};

const HELP: &str = "Put each ear on a line of its own, or between semicolons. Write its nodes in order, such as 1 2 3 1 or P1 = 1-4-3 or (b, d). Or write its links, such as ab, bc, ca. Chains are checked in the same way.";

thread_local! {
    /// The answer outlives this page, so that a visit to Edit does not lose it.
    static ANSWER: RefCell<String> = const { RefCell::new(String::new()) };
}

#[component]
pub fn CheckPage() -> impl IntoView {
    let app = use_app();
    let answer = RwSignal::new(ANSWER.with_borrow(String::clone));
    let on_input = move |event| {
        ANSWER.set(event_target_value(&event));
        answer.set(event_target_value(&event));
    };
    let change_graph = || {
        app.switch_to(Mode::Edit);
        app.notices.passing("Press Learn to come back to your answer.");
    };
    let check = Memo::new(move |_| {
        Some(Check::new(&app.document.network(), app.document.root()?, &answer.read()))
            .filter(|check| !check.ears.is_empty())
    });
    let scene = app.main_scene(move || {
        let annotations = check.read().as_ref().map(Check::annotations).unwrap_or_default();
        SceneSpec::plain(&app.document.network(), &app.positions(), None).annotated(annotations)
    });
    let stage = Stage::new(scene, ().into_any(), |spot| app.pointer.point_at(spot.target));
    let say = move || match &*check.read() {
        Some(check) => check.verdict(&app.document.network()),
        None if app.document.root().is_none() => {
            Sentence::new("There are no nodes yet.", "Type your graph in Edit first.")
        }
        None => Sentence::new("Type or paste your ears in the box.", "They are drawn and checked as you go."),
    };
    let findings = live(move || {
        let (check, network) = (check.get()?, app.document.network());
        let (ears, wrong) = (check.ears.iter().map(|ear| ear.nodes.clone()).collect(), check.wrong_ear());
        let rows = facts(check.findings(&network));
        Some(view! { {section("Findings", rows)}<DrawnEars network ears wrong /> }.into_any())
    });
    view! {
        <Workspace class="homework" canvas=canvas(app, stage) strip=strip(say, ().into_any())>
            <div class="reading">
                {row([back_to_menu(app), button("Change the graph", change_graph)])}
                <h2>"Check my answer"</h2>
                <textarea aria-label="Your ears" rows="5" spellcheck="false" autocapitalize="off" prop:value=answer.get_untracked() on:input=on_input></textarea>
            </div>
            {aside(HELP)}
            {findings}
        </Workspace>
    }
}
