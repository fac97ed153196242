//! Networks from a seed.

use leptos::prelude::*;

use crate::presentation::document::Document;
use crate::programs::jobs::{Generator, Job, Recipe, Reply};
use crate::programs::ui::app::use_app;
use crate::programs::ui::widgets::{button, input, row, section, select_named, switch};

#[component]
pub fn GeneratorForm() -> impl IntoView {
    let app = use_app();
    let shape = RwSignal::new(Generator::Biconnected);
    let [nodes, links, rows, columns, seed] = ["16", "26", "4", "5", "1"].map(|text| RwSignal::new(text.to_owned()));
    let fields = move |shape: Generator| match shape {
        Generator::Grid => vec![("Rows", rows), ("Columns", columns)],
        shape if shape.is_random() => vec![("Nodes", nodes), ("Links", links), ("Seed", seed)],
        _ => vec![("Nodes", nodes)],
    };
    let recipe = move || {
        let shape = shape.get_untracked();
        let mut numbers = [0_u64; 3];
        for (number, (label, text)) in numbers.iter_mut().zip(fields(shape)) {
            *number = text.get_untracked().trim().parse().map_err(|_| format!("{label} must be a whole number."))?;
        }
        Recipe { shape, size: [0, 1].map(|place| numbers[place].try_into().unwrap_or(usize::MAX)), seed: numbers[2] }
            .check()
    };
    let generate = move || match recipe() {
        Err(why) => app.notices.problem(why),
        Ok(recipe) => app.loading.start(&Job::Generate(recipe), move |reply| {
            if let Reply::Generated(network, positions) = reply {
                app.open_network(Document::new(&recipe.title(), network, positions));
            }
        }),
    };
    let inputs = switch(
        move || shape.get(),
        move |shape| {
            let inputs = fields(shape)
                .into_iter()
                .map(|(label, text)| input(label, move || text.get(), move |value| text.set(value)));
            view! { <div class="numbers">{row(inputs)}</div> }.into_any()
        },
    );
    section(
        "Generate",
        (
            row([
                select_named("Shape", move || shape.get(), move |chosen| shape.set(chosen)),
                button("Generate", generate),
            ]),
            inputs,
        ),
    )
}
