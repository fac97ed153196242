//! What lies around and over the canvas: its controls, legend and caption, and the box for typing in place.

use std::sync::Arc;

use leptos::html::Input;
use leptos::prelude::*;

use super::handle::Canvas;
use crate::math::network::Point;
use crate::math::search::Protection;
use crate::presentation::document::Named;
use crate::presentation::drawing::{Detail, Key, Note, Scene, Target, View};
use crate::presentation::layout::Map;
use crate::presentation::lesson::{facts, verdict};
use crate::presentation::playback::{Run, State};
use crate::presentation::words::Sentence;
use crate::programs::ui::app::App;
use crate::programs::ui::commands::{CommandButton, FACTS};
use crate::programs::ui::widgets::{self, drawing, icon_button, live, select_named, sentence, switch, toggle};
use crate::programs::ui::{browser, typing};

pub fn view_controls(app: &'static App) -> AnyView {
    let set_view = |view: View| {
        app.view.set_view(view);
        app.camera.fit();
    };
    let has_map = Memo::new(|_| Map::exists_for(&app.document.network()));
    let shown = move || Some(app.view.view()).filter(|&view| view != View::Map || has_map.get()).unwrap_or_default();
    let views = move |has_map: bool| {
        let offered = View::ALL.iter().filter(|entry| entry.0 != View::Map || has_map);
        let tab = |&(view, _, text): &(View, &str, &'static str)| {
            toggle(text, Box::new(move || shown() == view), Box::new(move || set_view(view)))
        };
        view! { <div class="tabs" role="group" aria-label="View">{offered.map(tab).collect_view()}</div> }.into_any()
    };
    (switch(move || has_map.get(), views), select_named("Show", || app.view.paint(), |paint| app.view.set_paint(paint)))
        .into_any()
}

pub(super) fn zoom(canvas: Canvas) -> AnyView {
    let buttons = [
        icon_button("Zoom out", "M3 8h10", move || _ = canvas.zoom(1.0 / 1.3)),
        icon_button("Zoom in", "M3 8h10M8 3v10", move || _ = canvas.zoom(1.3)),
        icon_button("Fit to the window", "M2 6V2h4M10 2h4v4M14 10v4h-4M6 14H2v-4", move || canvas.camera.fit()),
        view! { <CommandButton command=&FACTS /> }.into_any(),
    ];
    view! { <div class="zoom">{widgets::row(buttons)}</div> }.into_any()
}

pub(super) fn legend(canvas: Canvas, scene: Memo<Arc<Scene>>) -> AnyView {
    let detail = Memo::new(move |_| {
        canvas.moved.track();
        let detail = canvas.with(|surface| {
            surface.screen_layout().map(|screen| (Detail::of(screen), screen.thinning() > 1, screen.hides_notes()))
        });
        detail.unwrap_or((Detail::FULL, false, false))
    });
    let keys = Memo::new(move |_| {
        let (scene, (shown, _, hides_notes)) = (scene.read(), detail.get());
        scene.legend(Detail { notes: shown.notes && !(hides_notes && scene.now().is_empty()), ..shown })
    });
    let restarts = Memo::new(move |_| {
        let has_parts = |(run, _): (&Run, &State)| {
            let trees = &run.trees;
            trees.protection() == Protection::Nodes && trees.bridges().len() + trees.cut_nodes().len() > 0
        };
        scene.with(|scene| scene.view() == View::Voltage && scene.moment().is_some_and(has_parts))
    });
    let remark = Memo::new(move |_| {
        let (scene, (shown, is_thinned, hides_notes)) = (scene.read(), detail.get());
        let network = &scene.spec.network;
        if restarts.get() {
            Some("past a cut node, voltages start again")
        } else if is_thinned {
            Some("zoom in to see every unused link")
        } else if !shown.badges && network.nodes().any(|node| scene.badge(node).is_some()) {
            Some("zoom in to see the numbers")
        } else if scene.view() == View::Map && network.nodes().any(|node| network.place(node).is_none()) {
            Some("(?) place unknown")
        } else {
            (hides_notes && scene.nodes.iter().any(|style| style.note != Note::None))
                .then_some("point at a node for its numbers")
        }
    });
    let key = |key: Key| view! { <li>{drawing("", Point::new(key.width(), Key::HEIGHT), &key.shapes(Point::default()))}{key.label}</li> };
    view! {
        <ul class="legend" aria-label="Legend">
            {live(move || Some(keys.get().into_iter().map(key).collect_view().into_any()))}
            {live(move || remark.get().map(|text| view! { <li>{text}</li> }.into_any()))}
        </ul>
    }
    .into_any()
}

/// Words for what is pointed at.
pub(super) fn caption(app: &'static App, scene: &Scene, pointed: Option<Target>) -> Option<AnyView> {
    let told = match pointed {
        _ if app.pointer.is_picking_root() => Sentence::new("Click the node that is to be the root.", "Escape aborts."),
        Some(Target::Node(node)) if scene.view() == View::SearchTree => facts::lowpoint(scene, node)?,
        Some(Target::Node(node)) if scene.spec.paint == crate::presentation::drawing::Paint::Both => {
            verdict::routes(scene, node)?
        }
        _ => return None,
    };
    Some(view! { <p class="caption">{sentence(told)}</p> }.into_any())
}

/// A box on a node for its name, or on a link for its bandwidth.
pub(super) fn typing(canvas: Canvas) -> AnyView {
    let app = canvas.app;
    switch(
        || app.editor.typing(),
        move |target| {
            let Some(target) = target else { return ().into_any() };
            let element = NodeRef::<Input>::new();
            Effect::new(move |_| element.get().map(|input| (input.focus(), input.select())));
            let place = move || {
                canvas.moved.track();
                canvas.with(|surface| surface.screen_layout()?.place_of(target)).unwrap_or_default()
            };
            let finish = move |text: Option<String>| {
                if untrack(|| app.editor.typing()) == Some(target) {
                    app.editor.type_into(None);
                    text.inspect(|text| typing::set_text(app, &[target], text));
                }
            };
            let on_key = move |event: web_sys::KeyboardEvent| {
                if let key @ ("Enter" | "Escape") = event.key().as_str() {
                    event.prevent_default();
                    finish((key == "Enter").then(|| event_target_value(&event)));
                    browser::focus(&format!(".surface [data-target={}]", widgets::code(target)));
                }
            };
            let (label, hint) =
                if target.node().is_some() { ("New name", "name") } else { ("New bandwidth", "such as 10G") };
            view! {
                <input
                    type="text"
                    class="typing"
                    aria-label=label
                    placeholder=hint
                    node_ref=element
                    value=typing::text_of(app, target)
                    style:left=move || format!("{}px", place().x as i32)
                    style:top=move || format!("{}px", place().y as i32)
                    on:keydown=on_key
                    on:blur=move |event| finish(Some(event_target_value(&event)))
                />
            }
            .into_any()
        },
    )
}
