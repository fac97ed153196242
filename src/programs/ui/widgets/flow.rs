//! Views that follow signals.

use std::sync::Arc;

use leptos::prelude::*;

/// A view that is built again whenever what it reads changes.
pub fn live(build: impl Fn() -> Option<AnyView> + Send + Sync + 'static) -> AnyView {
    let build: Arc<dyn Fn() -> Option<AnyView> + Send + Sync> = Arc::new(build);
    (move || build()).into_any()
}

/// Like [`live`], for views with listeners and state of their own: the old one is thrown away whole.
pub fn switch<T: Clone + PartialEq + Send + Sync + 'static>(
    key: impl Fn() -> T + Send + Sync + 'static,
    build: impl Fn(T) -> AnyView + Send + Sync + 'static,
) -> AnyView {
    let key = Memo::new(move |_| key());
    let turn = Memo::new(move |turn: Option<&u32>| {
        key.with(|_| ());
        turn.map_or(0, |turn| turn + 1)
    });
    keyed(turn, Arc::new(move || build(key.get_untracked())))
}

fn keyed(turn: Memo<u32>, build: Arc<dyn Fn() -> AnyView + Send + Sync>) -> AnyView {
    view! { <For each=move || [turn.get()] key=|turn| *turn children=move |_| untrack(|| build()) /> }.into_any()
}
