//! The list from which an algorithm is chosen.

use leptos::prelude::*;

use super::app::use_app;
use super::widgets::{Entry, select_briefly, switch};
use crate::math::algorithms::{Algorithm, Family};
use crate::presentation::document::{Edit, OWN};

pub fn algorithm_entries() -> Vec<Entry> {
    let groups = [
        (Family::Paper, "The paper's"),
        (Family::Optimiser, "Earmark's optimisers"),
        (Family::Standard, "From other sources"),
        (Family::Reconstruction, "Baselines (reconstructions)"),
    ];
    let entries = groups.into_iter().flat_map(|(family, group)| {
        let members = Algorithm::all().filter(move |algorithm| algorithm.family == family);
        members.map(move |algorithm| {
            (group, algorithm.id().to_owned(), format!("{} · {}", algorithm.name, algorithm.source))
        })
    });
    entries.collect()
}

/// Chooses the document's algorithm.
#[component]
pub fn AlgorithmList() -> impl IntoView {
    let app = use_app();
    let chosen =
        || app.document.with(|document| if document.uses_own { OWN } else { document.algorithm.id() }.to_owned());
    let choose = |id: String| {
        let own = || Edit::SetOwn((*app.document.peek().own).clone());
        app.edit(Algorithm::by_id(&id).map_or_else(own, Edit::SetAlgorithm));
    };
    let has_own = || app.document.with(|document| document.uses_own || !document.own.ears.is_empty());
    switch(has_own, move |has_own| {
        let mut entries = algorithm_entries();
        entries.extend(has_own.then(|| ("Yours", OWN.to_owned(), "Your own ears".to_owned())));
        let list = select_briefly("Algorithm", entries, Memo::new(move |_| chosen()), Box::new(choose), |text| {
            text.split_once(" · ").map_or(text, |(name, _)| name)
        });
        view! { <div class="algorithm">{list}</div> }.into_any()
    })
}
