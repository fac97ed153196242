//! The worksheet and its answers, laid out for printing.

use leptos::prelude::*;

use crate::presentation::lesson::worksheet::{MOST_NODES, Worksheet};
use crate::programs::ui::app::App;
use crate::programs::ui::widgets::{aside, button, figure, main_button, row, sentence, table};

pub fn worksheet(app: &'static App) -> AnyView {
    let (document, back) = (app.document.get(), button("Back", || app.dialog.close()));
    let Some(run) = app.runner.run().filter(|run| run.network.node_count() <= MOST_NODES) else {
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
    let Worksheet { network, questions, numbers, answers, ears } = Worksheet::of(&run, &document.positions);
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
    let mut blank = Some(numbers_table(false));
    let questions = questions
        .into_iter()
        .map(|text| {
            view! {
                <li>
                    <p>{text}</p>
                    {blank.take()}
                </li>
            }
        })
        .collect_view();
    let answers = answers
        .into_iter()
        .map(|text| {
            view! {
                <li>
                    <p>{text}</p>
                </li>
            }
        })
        .collect_view();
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
            <ol>
                <li>{numbers_table(true)}</li>
                {answers}
            </ol>
            <div class="ears">{ears.collect_view()}</div>
        </main>
    }
    .into_any()
}
