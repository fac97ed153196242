//! A theorem, tried on the open network.

use leptos::prelude::*;

use super::back::{NoNetwork, back_to_menu};
use super::details::{DrawnEars, NumberedList};
use crate::presentation::document::{LearnRoute, Named, Theorem};
use crate::presentation::drawing::SceneSpec;
use crate::presentation::theorems::{Button, Demonstration, Shown};
use crate::programs::ui::app::use_app;
use crate::programs::ui::canvas::{Stage, canvas};
use crate::programs::ui::panels::Workspace;
use crate::programs::ui::widgets::{aside, button, input, live, main_button, row, section, strip, switch};

#[component]
pub fn TheoremPage(theorem: Theorem) -> impl IntoView {
    let app = use_app();
    switch(
        || (app.document.network(), app.document.root()),
        move |(network, root)| match root {
            Some(root) => {
                let page = RwSignal::new(Demonstration::new(theorem, &network, root, app.view.ends()));
                view! { <Page theorem page /> }.into_any()
            }
            None => view! { <NoNetwork /> }.into_any(),
        },
    )
}

#[component]
fn Page(theorem: Theorem, page: RwSignal<Demonstration>) -> impl IntoView {
    let app = use_app();
    let network = untrack(|| app.document.network());
    let shown = Memo::new(move |_| page.read().shown());
    // s and t go into links.
    Effect::new(move |_| {
        page.read().ends().filter(|ends| *ends != untrack(|| app.view.ends())).map(|ends| app.view.set_ends(ends))
    });
    let scene = app.main_scene({
        let network = network.clone();
        move || {
            // The document changes a moment before this page is made anew for it.
            let positions = Some(app.positions()).filter(|positions| positions.len() == network.node_count());
            match positions {
                Some(positions) => {
                    SceneSpec::plain(&network, &positions, None).annotated(shown.read().annotations.clone())
                }
                None => SceneSpec::plain(&app.document.network(), &app.positions(), None),
            }
        }
    });
    let tap = move |target| page.write().tap(target);
    let stage =
        Stage::new(scene, view! { <Tabs page shown /> }.into_any(), move |spot| spot.target.into_iter().for_each(tap));
    let buttons = view! {
        <div class="row choices-of-page">
            <For each=move || shown.read().buttons.clone() key=|button| button.label() let:pressed>
                {match pressed {
                    Button::NextEar | Button::ShowTrees => main_button(pressed.label(), move || page.write().press(pressed)),
                    _ => button(pressed.label(), move || page.write().press(pressed)),
                }}
            </For>
        </div>
    };
    let lists = live(move || {
        let Shown { ears, order, .. } = shown.get();
        Some(
            view! { <NumberedList network=network.clone() order /><DrawnEars network=network.clone() ears /> }
                .into_any(),
        )
    });
    let line = |(text, is_lit): (&'static str, bool)| view! { <li aria-current=is_lit.then_some("step")>{text}</li> };
    let argument = live(move || {
        let lines = Some(shown.read().argument.clone()).filter(|lines| !lines.is_empty())?;
        Some(section("Why", view! { <ol class="argument">{lines.into_iter().map(line).collect_view()}</ol> }))
    });
    let own_order = (theorem == Theorem::StNumbering).then(|| {
        let field = input("Nodes", String::new, move |text| page.write().type_order(&text));
        section("Check your own", (row([field]), aside("Type the nodes in order from s to t, and press Enter.")))
    });
    let proofs = (theorem == Theorem::Facts).then(|| {
        let link = |other: Theorem| button(other.label(), move || app.view.set_learn_route(LearnRoute::Theorem(other)));
        section("See why", row([Theorem::Robbins, Theorem::Whitney, Theorem::OddEars].map(link)))
    });
    let islands = live(move || {
        let is_split = app.runner.run().is_some_and(|run| !run.trees.unreachable().is_empty());
        is_split.then(|| aside("This network is not connected. The theorems are about connected graphs, so only the root's part counts here."))
    });
    view! {
        <Workspace class="theorem" canvas=canvas(app, stage) strip=strip(move || shown.read().sentence.clone(), buttons.into_any())>
            <div class="reading">
                {row([back_to_menu(app)])}
                <h2>{theorem.label()}</h2>
                <p class="claim">{move || shown.read().claim}</p>
                {islands}
            </div>
            {lists} {own_order} {argument} {proofs}
        </Workspace>
    }
}

#[component]
fn Tabs(page: RwSignal<Demonstration>, shown: Memo<Shown>) -> impl IntoView {
    let tab = move |(index, (label, _)): (usize, (String, bool))| {
        let is_on = move || shown.read().tabs[index].1.to_string();
        view! { <button type="button" aria-pressed=is_on on:click=move |_| page.write().press(Button::Tab(index))>{label}</button> }
    };
    let tabs: Vec<_> = shown.get_untracked().tabs.into_iter().enumerate().map(tab).collect();
    (!tabs.is_empty()).then(|| view! { <div class="tabs parts" role="group" aria-label="Part">{tabs}</div> })
}
