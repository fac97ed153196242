//! A mode's three areas.

use leptos::prelude::*;

use crate::programs::ui::app::use_app;
use crate::programs::ui::widgets::icon;

/// The canvas, the strip under it, and the panel beside them, which holds the children and can be folded away.
#[component]
pub fn Workspace(class: &'static str, canvas: AnyView, strip: AnyView, children: Children) -> impl IntoView {
    let view = use_app().view;
    // A lesson's text is in its panel.
    let can_fold = class != "lesson";
    let is_folded = move || can_fold && view.is_panel_folded();
    let label = move || if is_folded() { "Show the panel" } else { "Hide the panel" };
    let fold = view! {
        <button
            type="button"
            class="fold"
            aria-label=label
            title=label
            on:click=move |_| view.set_panel_folded(!untrack(is_folded))
        >
            {move || icon(if is_folded() { "M10 3.5L5.5 8l4.5 4.5" } else { "M6 3.5L10.5 8L6 12.5" })}
        </button>
    };
    view! {
        <main class=move || format!("{class}{}", if is_folded() { " folded" } else { "" })>
            <div class="stage">{canvas}{strip}{can_fold.then_some(fold)}</div>
            <section class="panel" aria-label="Details" tabindex="0">
                {children()}
            </section>
        </main>
    }
}
