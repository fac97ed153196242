//! The worksheet and its answers, laid out for printing.

use std::sync::Arc;

use leptos::prelude::*;

use crate::math::algorithms::Algorithm;
use crate::presentation::bidi::in_reading_order;
use crate::presentation::lesson::worksheet::{MOST_NODES, Question, Room, Worksheet};
use crate::presentation::playback::Run;
use crate::programs::ui::app::App;
use crate::programs::ui::widgets::{aside, button, figure, main_button, row, sentence, table};

pub fn worksheet(app: &'static App) -> AnyView {
    let (document, back) = (app.document.get(), button("Back", || app.dialog.close()));
    // Ears that the user has left unfinished make no answer sheet.
    let whole = |run: Arc<Run>| match run.is_complete() {
        true => Some(run),
        false => Run::of(&run.network, run.trees.root(), Algorithm::standard()).ok(),
    };
    let Some(run) = app.runner.run().filter(|run| run.network.node_count() <= MOST_NODES).and_then(whole) else {
        let why = app.runner.empty_state().map_or_else(
            || format!("A worksheet holds at most {MOST_NODES} nodes. Choose a smaller network."),
            |empty_state| empty_state.lead,
        );
        return view! {
            <main class="paper">
                <h1>"Worksheet"</h1>
                {aside(why)}
                {row([back])}
            </main>
        }
        .into_any();
    };
    let Worksheet { network, copy, questions, numbers, ears } = Worksheet::of(&run, &document.positions);
    let numbers_table = |is_filled: bool| {
        let part = |rows: &[[String; 3]]| {
            let heads: Vec<&str> = ["Node"].into_iter().chain(rows.iter().map(|row| row[0].as_str())).collect();
            let line = |name: &str, which: usize| {
                [name.to_owned()]
                    .into_iter()
                    .chain(rows.iter().map(|row| if is_filled { row[which].clone() } else { String::new() }))
                    .collect()
            };
            table("Search numbers and lowpoints", &heads, vec![line("D", 1), line("L", 2)])
        };
        numbers.chunks(if numbers.iter().all(|row| row[0].len() <= 3) { 15 } else { 7 }).map(part).collect_view()
    };
    let question = |question: &Question| {
        let room = match question.room {
            Room::Lines(count) => (0..count).map(|_| view! { <div class="rule"></div> }).collect_view().into_any(),
            Room::Numbers => numbers_table(false).into_any(),
            Room::Copy => figure(&copy),
        };
        view! { <li><p>{in_reading_order(&question.text)}</p>{room}</li> }
    };
    let answer = |question: &Question| match question.room {
        Room::Numbers => view! { <li>{numbers_table(true)}</li> }.into_any(),
        _ => view! { <li><p>{in_reading_order(&question.answer)}</p></li> }.into_any(),
    };
    let (answers, questions) =
        (questions.iter().map(answer).collect_view(), questions.iter().map(question).collect_view());
    let ears = ears
        .into_iter()
        .map(|(scene, told)| view! { <figure>{figure(&scene)}<figcaption>{sentence(told)}</figcaption></figure> });
    view! {
        <main class="paper">
            <div class="unprinted">{row([main_button("Print", || _ = window().print()), back])}</div>
            <h1>{format!("Ears and recovery trees: {}", document.title)}</h1>
            <p>"Name: ______________________________"</p>
            {figure(&network)}
            <ol class="questions">{questions}</ol>
            <h2>"Answer sheet"</h2>
            <ol>{answers}</ol>
            <div class="ears">{ears.collect_view()}</div>
        </main>
    }
    .into_any()
}
