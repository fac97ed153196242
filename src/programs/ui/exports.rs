//! Tables and pictures out.
//!
//! An export is made from the document as it was at the click. Each has a job of its own, so that nothing else that
//! the user does can cancel it.

use std::sync::Arc;

use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement, Url};

use super::app::App;
use super::browser;
use super::sharing::{download, file_name, report};
use super::work::JobSlot;
use crate::files::export::Table;
use crate::presentation::document::Document;
use crate::presentation::drawing::{Figure, SceneSpec, View, svg, tikz};
use crate::presentation::layout::Map;
use crate::presentation::playback::Run;
use crate::programs::jobs::{Job, Reply};

#[derive(Clone, Copy)]
pub enum Export {
    /// With the file name's extension.
    Table(Table, &'static str),
    Svg,
    Png,
    Tikz,
}

/// The exports that are under way.
#[derive(Clone, Copy)]
pub struct Exporter {
    app: &'static App,
    slots: RwSignal<Vec<JobSlot>>,
    /// The slots belong to the page, and so outlive the menu that asked for them.
    owner: StoredValue<Owner>,
}

impl Exporter {
    pub fn new(app: &'static App) -> Self {
        Self { app, slots: RwSignal::default(), owner: StoredValue::new(Owner::new()) }
    }

    /// A progress bar for each export.
    pub fn view(self) -> impl IntoView {
        let bar = move |index: usize| self.slots.read_untracked()[index].view();
        view! { <div class="exporting"><For each=move || 0..self.slots.read().len() key=|index| *index children=bar /></div> }
    }

    pub fn export(self, export: Export) {
        let app = self.app;
        let (document, run, spec) =
            untrack(|| (app.document.get(), app.runner.run(), app.current_scene().spec.clone()));
        let is_lesson_picture = !matches!(export, Export::Table(..)) && spec.network != document.network;
        let Some(root) = document.root.filter(|_| run.is_none() && !is_lesson_picture) else {
            return self.finish(export, &document, run, spec);
        };
        // The trees are still being built, so the export builds its own.
        let job =
            Job::Record { network: document.network.clone(), root, algorithm: document.algorithm.id().to_owned() };
        self.idle_slot().start(&job, move |reply| {
            if let Reply::Recorded(recorded) = reply {
                let run = recorded
                    .ok()
                    .map(|(trees, trace)| Run::new(&document.network, Some(document.algorithm), trees, trace));
                let mut spec = SceneSpec { run: run.clone(), ..spec.clone() };
                if let Some(of_run) = run.as_ref().map(|run| SceneSpec::of(run, &document.positions)) {
                    spec.bandwidths |= of_run.bandwidths;
                    spec.lengths |= of_run.lengths;
                }
                self.finish(export, &document, run, spec);
            }
        });
    }

    fn idle_slot(self) -> JobSlot {
        let idle = untrack(|| self.slots.get().into_iter().find(|slot| !slot.is_running()));
        idle.unwrap_or_else(|| {
            let slot = self.owner.get_value().with(|| JobSlot::new("The export", self.app.notices));
            self.slots.write().push(slot);
            slot
        })
    }

    fn finish(self, export: Export, document: &Document, run: Option<Arc<Run>>, spec: SceneSpec) {
        let (app, title) = (self.app, document.title.clone());
        let is_map = spec.view == View::Map && Map::exists_for(&spec.network) && !matches!(export, Export::Table(..));
        if is_map && spec.land.is_none() {
            let document = document.clone();
            return spawn_local(async move {
                if let land @ Some(_) = app.land.fetch(app.notices).await {
                    self.finish(export, &document, run, SceneSpec { land, ..spec });
                }
            });
        }
        let figure = || Figure::of(&spec.into(), &document.title);
        match export {
            Export::Table(table, extension) => {
                let (network, positions) = (document.network.clone(), document.positions.clone());
                let job = Job::Export { table, network, positions, trees: run.map(|run| run.trees.clone()) };
                self.idle_slot().start(&job, move |reply| {
                    if let Reply::Exported(text) = reply {
                        download(app, &title, extension, &text);
                    }
                });
            }
            Export::Svg => download(app, &title, "svg", &svg::document(&figure())),
            Export::Tikz => download(app, &title, "tex", &tikz::document(&figure())),
            Export::Png => {
                let figure = figure();
                spawn_local(async move { report(app, png(figure).await) });
            }
        }
    }
}

/// The browser paints the SVG, at twice its size.
async fn png(figure: Figure) -> Result<(), JsValue> {
    let image = HtmlImageElement::new()?;
    let address = Url::create_object_url_with_blob(&browser::blob(&svg::document(&figure), "image/svg+xml")?)?;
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
