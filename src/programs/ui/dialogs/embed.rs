//! The code that embeds the page in another, and a preview of it.

use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use crate::files::export::xml_text;
use crate::programs::ui::app::use_app;
use crate::programs::ui::browser;
use crate::programs::ui::widgets::{aside, main_button, section, text_to_copy};

#[component]
pub fn EmbedCode(address: String) -> impl IntoView {
    let title = untrack(|| use_app().title());
    let code = format!(
        r#"<iframe src="{}" title="{}" width="800" height="560"></iframe>"#,
        xml_text(&address),
        xml_text(&title)
    );
    let (copied, outcome) = (code.clone(), RwSignal::new(""));
    let copy = move || {
        let code = copied.clone();
        spawn_local(async move {
            let is_copied = browser::copy(&code).await;
            outcome.try_set(if is_copied {
                "Copied."
            } else {
                "The browser would not copy it. Select the code, and copy it yourself."
            });
        });
    };
    let preview = if address.starts_with("http") {
        // Browsers refuse to put a page inside itself, so the preview's address differs by its query.
        let address = address.replacen(
            '#',
            if address.split('#').next().is_some_and(|page| page.contains('?')) { "&preview#" } else { "?preview#" },
            1,
        );
        view! { <iframe class="preview" title="Preview" src=address></iframe> }.into_any()
    } else {
        aside(
            "This copy of Earmark is a file on your computer, so no one else can see it embedded. Put it on a web server first.",
        )
    };
    view! {
        {text_to_copy("Paste this into your course page", code)}
        <div class="row">{main_button("Copy", copy)}<span role="status">{move || outcome.get()}</span></div>
        {section("What your readers will see", preview)}
    }
}
