//! Files and links out.

use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement, Url};

use super::dialogs::Dialog;
use super::notice::Notice;
use super::widgets::button;
use super::{App, browser, commands};
use crate::files::export::Table;
use crate::presentation::document::{DisplayMode, LearnRoute, Mode, Session, link, saved};
use crate::presentation::drawing::{Figure, svg, tikz};
use crate::programs::jobs::{Job, Reply};

#[derive(Clone, Copy)]
pub enum Export {
    /// With the file name's extension.
    Table(Table, &'static str),
    Svg,
    Png,
    Tikz,
}

pub fn export(app: &'static App, export: Export) {
    match export {
        Export::Table(kind, extension) => table(app, kind, extension),
        Export::Svg => scene(app, svg::document, "svg"),
        Export::Png => spawn_local(async move { report(app, png(app).await) }),
        Export::Tikz => scene(app, tikz::document, "tex"),
    }
}

pub fn menu(app: &'static App) -> AnyView {
    let close = |event: web_sys::MouseEvent| {
        let _ = browser::around(&event, "button")
            .and(browser::around(&event, "[popover]"))
            .map(|menu| menu.unchecked_into::<web_sys::HtmlElement>().hide_popover());
    };
    let item = move |label, export| button(label, move || self::export(app, export));
    view! {
        <button type="button" class="drops" popovertarget="exports">
            "Export"
        </button>
        <div id="exports" class="menu" popover="auto" on:click=close>
            <h2>"The network and its trees"</h2>
            {button("Earmark file", move || save(app))}
            {[item("GraphML", Export::Table(Table::GraphMl, "graphml")), item("DOT", Export::Table(Table::Dot, "dot"))]}
            {item("CSV", Export::Table(Table::Csv, "csv"))}
            <h2>"This picture"</h2>
            {[item("SVG", Export::Svg), item("PNG", Export::Png), item("TikZ", Export::Tikz)]}
            <h2>"For a class"</h2>
            {for_a_class(app)}
        </div>
    }
    .into_any()
}

pub fn for_a_class(app: &'static App) -> Vec<AnyView> {
    vec![
        commands::PRESENT.button(app),
        button("Embed code", move || embed(app)),
        button("Worksheet", move || app.dialog.set(Some(Dialog::Worksheet))),
    ]
}

/// Saves a text under a name made from a title.
pub fn download(app: &'static App, title: &str, extension: &str, text: &str) {
    let kind = if extension == "svg" { "image/svg+xml" } else { "application/octet-stream" };
    report(app, browser::blob(text, kind).and_then(|blob| browser::download(&file_name(title, extension), &blob)));
}

fn file_name(title: &str, extension: &str) -> String {
    let words: Vec<&str> =
        title.split(|character: char| !character.is_alphanumeric()).filter(|word| !word.is_empty()).take(8).collect();
    format!("{}.{extension}", if words.is_empty() { "network".to_owned() } else { words.join("-") })
}

fn report(app: &'static App, result: Result<(), JsValue>) {
    if result.is_err() {
        app.notice.set(Some(Notice::problem("The browser would not make that file. Try another format.")));
    }
}

fn title(app: &'static App) -> String {
    app.document.read_untracked().title.clone()
}

pub fn save(app: &'static App) {
    download(app, &title(app), "earmark.json", &(saved::write(&untrack(|| app.session())) + "\n"));
}

fn table(app: &'static App, table: Table, extension: &'static str) {
    let (document, trees) = untrack(|| (app.document.get(), app.runner.run().map(|run| run.trees.clone())));
    app.loading.start(
        &Job::Export { table, network: document.network, positions: document.positions, trees },
        move |reply| {
            if let Reply::Exported(text) = reply {
                download(app, &document.title, extension, &text);
            }
        },
    );
}

fn figure(app: &'static App) -> Option<Figure> {
    Some(Figure::of(&*app.shown.get_untracked()?, &title(app)))
}

fn scene(app: &'static App, write: fn(&Figure) -> String, extension: &str) {
    figure(app).into_iter().for_each(|figure| download(app, &figure.title, extension, &write(&figure)));
}

/// The browser paints the SVG, at twice its size.
async fn png(app: &'static App) -> Result<(), JsValue> {
    let figure = figure(app).ok_or(JsValue::NULL)?;
    let (image, address) = (
        HtmlImageElement::new()?,
        Url::create_object_url_with_blob(&browser::blob(&svg::document(&figure), "image/svg+xml")?)?,
    );
    image.set_src(&address);
    JsFuture::from(image.decode()).await?;
    Url::revoke_object_url(&address)?;
    let (canvas, size) =
        (document().create_element("canvas")?.unchecked_into::<HtmlCanvasElement>(), figure.size * 2.0);
    canvas.set_width(size.x as u32);
    canvas.set_height(size.y as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, size.x, size.y)?;
    let blob = JsFuture::from(js_sys::Promise::new(&mut |resolve, _| _ = canvas.to_blob(&resolve))).await?;
    browser::download(&file_name(&figure.title, "png"), &blob.dyn_into()?)
}

fn address(session: &Session) -> Option<String> {
    let fragment = match &session.view_state.learn_route {
        // A lesson needs nothing of the sender's own network.
        LearnRoute::Lesson { id, screen } if session.view_state.mode == Mode::Learn => {
            format!(
                "lesson={id}&screen={}{}",
                screen + 1,
                if session.view_state.display_mode == DisplayMode::Embed { "&as=embed" } else { "" }
            )
        }
        _ => link::whole(session)?,
    };
    Some(browser::address_with(&fragment))
}

pub fn copy_link(app: &'static App) {
    let Some(address) = address(&untrack(|| app.session())) else { return app.dialog.set(Some(Dialog::TooLarge)) };
    spawn_local(async move {
        match browser::copy(&address).await {
            true => app.notice.set(Some(Notice::passing("Link copied. It opens just what you see."))),
            false => app.dialog.set(Some(Dialog::Copy("Copy this link", address))),
        }
    });
}

fn embed(app: &'static App) {
    let mut session = untrack(|| app.session());
    session.view_state.display_mode = DisplayMode::Embed;
    if session.view_state.mode == Mode::Edit
        || session.view_state.mode == Mode::Learn && session.view_state.learn_route == LearnRoute::Menu
    {
        session.view_state.mode = Mode::Step;
    }
    let escaped = crate::files::export::xml_text;
    let code = |address: String| {
        format!(
            "<iframe src=\"{}\" title=\"{}\" width=\"800\" height=\"560\"></iframe>",
            escaped(&address),
            escaped(&session.document.title)
        )
    };
    app.dialog.set(Some(
        address(&session)
            .map_or(Dialog::TooLarge, |address| Dialog::Copy("Paste this into your course page", code(address))),
    ));
}
