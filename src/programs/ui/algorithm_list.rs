//! The list from which an algorithm is chosen.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlSelectElement;

use super::app::use_app;
use crate::math::algorithms::{Algorithm, Family, Goal};
use crate::presentation::document::{Edit, OWN};

/// The list's groups, in order.
const AIMS: [(Goal, &str); 7] = [
    (Goal::ManyEars, "Many ears"),
    (Goal::FewLinks, "Few links"),
    (Goal::ShortRoutes, "Short routes"),
    (Goal::LeastLength, "Least length"),
    (Goal::Bandwidth, "Bandwidth"),
    (Goal::Textbook, "Textbook"),
    (Goal::AnyTrees, "Any trees"),
];

/// The value of the entry that reveals the baselines.
const MORE: &str = "more";

/// The algorithms by aim. The paper's come first in each group, and the baselines only when they are asked for.
#[component]
pub fn AlgorithmSelect(
    label: &'static str,
    /// The ID of the algorithm in use, or [`OWN`].
    #[prop(into)]
    chosen: Signal<&'static str>,
    /// Gets `None` for the user's own ears.
    choose: impl Fn(Option<&'static Algorithm>) + 'static,
    /// Whether the user's own ears are on offer.
    #[prop(into, optional)]
    has_own: Signal<bool>,
) -> impl IntoView {
    let shows_baselines = RwSignal::new(false);
    let option = move |algorithm: &'static Algorithm| {
        let is_chosen = move || chosen.get() == algorithm.id();
        let text = move || match algorithm.family {
            // The closed list has room for the plain name only.
            _ if is_chosen() => algorithm.name.to_owned(),
            Family::Paper => format!("{} · the paper's {}", algorithm.name, algorithm.source),
            _ => format!("{} · {}", algorithm.name, algorithm.source),
        };
        let is_hidden = move || algorithm.family == Family::Reconstruction && !shows_baselines.get() && !is_chosen();
        view! { <option value=algorithm.id() prop:selected=is_chosen hidden=is_hidden>{text}</option> }
    };
    let group = |(goal, aim): (Goal, &'static str)| {
        let mut members: Vec<_> = Algorithm::all().filter(|algorithm| algorithm.goal == goal).collect();
        members.sort_by_key(|algorithm| algorithm.family == Family::Reconstruction);
        view! { <optgroup label=aim>{members.into_iter().map(option).collect_view()}</optgroup> }
    };
    let change = move |event: web_sys::Event| {
        let list: HtmlSelectElement = event_target(&event);
        if list.value() != MORE {
            return choose(Algorithm::by_id(&list.value()));
        }
        list.set_value(chosen.get_untracked());
        shows_baselines.set(true);
        request_animation_frame(move || reopen(&list));
    };
    view! {
        <label class="field">
            <span>{label}</span>
            <select aria-label=label on:change=change>
                {AIMS.map(group)}
                <Show when=move || has_own.get() || chosen.get() == OWN>
                    <option value=OWN prop:selected=move || chosen.get() == OWN>"Your own ears"</option>
                </Show>
                <Show when=move || !shows_baselines.get()>
                    <option value=MORE>"Show the baselines too…"</option>
                </Show>
            </select>
        </label>
    }
}

/// Drops a list down again, where the browser can. Elsewhere the user opens it.
fn reopen(list: &HtmlSelectElement) {
    let method = js_sys::Reflect::get(list, &"showPicker".into()).ok();
    let _ = method.and_then(|method| method.dyn_into::<js_sys::Function>().ok()).map(|method| method.call0(list));
}

/// Chooses the document's algorithm.
#[component]
pub fn AlgorithmList(#[prop(default = "Algorithm")] label: &'static str) -> impl IntoView {
    let app = use_app();
    let chosen =
        Memo::new(|_| app.document.with(|document| if document.uses_own { OWN } else { document.algorithm.id() }));
    let has_own = Memo::new(|_| app.document.with(|document| !document.own.ears.is_empty()));
    let choose = |algorithm: Option<&'static Algorithm>| {
        let own = || Edit::SetOwn((*app.document.peek().own).clone());
        app.edit(algorithm.map_or_else(own, Edit::SetAlgorithm));
    };
    view! { <div class="algorithm"><AlgorithmSelect label chosen choose has_own /></div> }
}
