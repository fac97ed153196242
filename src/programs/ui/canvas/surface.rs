//! Keeps the SVG in step with a picture and a camera, doing as little as it can.

use std::sync::Arc;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use super::bitmap::Bitmap;
use super::items;
use super::layer::{Item, Layer};
use crate::math::network::Point;
use crate::presentation::drawing::{Arrangement, Camera, Highlight, Lettering, Scene, ScreenLayout, Target, View};

/// Up to this many nodes and links, everything can be drawn again on every frame.
const SMALL: usize = 300;
/// Links to a bundle, when they are bundled.
const BUNDLE: usize = 512;
/// Two jumps along the timeline within this many milliseconds are taken for scrubbing.
const SCRUBBING: f64 = 250.0;
/// A change of more steps than this is a jump.
const JUMP: usize = 3;

/// How a change was put on the screen.
#[derive(Clone, Copy, PartialEq)]
pub enum Drawn {
    /// Nothing has moved.
    InPlace,
    Afresh,
    /// The old drawing is shifted and scaled, until [`Surface::settle`].
    Shifted,
    /// A bitmap stands in for the drawing, until [`Surface::settle`].
    Sketched,
    /// Nodes are on their way, by [`Surface::glide`].
    Gliding,
}

struct Shown {
    scene: Arc<Scene>,
    arrangement: Arrangement,
    screen_layout: ScreenLayout,
    /// The frame's own camera lags behind this while the drawing is only shifted.
    camera: Camera,
    /// The frames at the two ends of a glide.
    glide: Option<(ScreenLayout, ScreenLayout)>,
}

pub struct Surface {
    sheets: HtmlElement,
    land: Layer,
    under: Layer,
    links: Layer,
    nodes: Layer,
    handles: Layer,
    tags: Layer,
    labels: Layer,
    over: Layer,
    packet: Layer,
    bitmap: Bitmap,
    /// While the bitmap stands in for them: the scene that the elements still show.
    behind_bitmap: Option<Arc<Scene>>,
    last_jump: f64,
    highlights: Vec<Highlight>,
    shown: Option<Shown>,
}

impl Surface {
    pub fn new(holder: &Element) -> Option<Self> {
        let find = |class: &str| holder.query_selector(class).ok().flatten();
        let layer = |class| find(class).map(Layer::new);
        Some(Self {
            sheets: find(".sheets")?.unchecked_into(),
            land: layer(".land")?,
            under: layer(".under")?,
            links: layer(".links")?,
            nodes: layer(".nodes")?,
            handles: layer(".handles")?,
            tags: layer(".tags")?,
            labels: layer(".labels")?,
            over: layer(".above")?,
            packet: layer(".moving")?,
            bitmap: Bitmap::new(find("canvas")?),
            behind_bitmap: None,
            last_jump: f64::MIN,
            highlights: Vec::new(),
            shown: None,
        })
    }

    /// A large drawing takes several frames.
    pub fn is_finished(&self) -> bool {
        [&self.links, &self.nodes, &self.handles, &self.tags, &self.labels].iter().all(|layer| layer.is_finished())
    }

    /// Goes on with a drawing that is not finished.
    pub fn resume(&mut self) -> Option<()> {
        self.paint(Some(&*self.scene()?));
        Some(())
    }

    /// With no camera, the network is fitted to `size`.
    pub fn show(&mut self, scene: Arc<Scene>, camera: Option<Camera>, size: Point, lettering: Lettering) -> Drawn {
        let old = self.shown.take();
        let kept = old.as_ref().filter(|old| Arrangement::is_shared(&old.scene, &scene));
        let arrangement = kept.map_or_else(|| Arrangement::of(&scene), |old| old.arrangement.clone());
        let camera = camera.unwrap_or_else(|| arrangement.fit(&scene.spec.network, size));
        let is_small = scene.nodes.len() + scene.links.len() <= SMALL;
        let labelling = |Scene { spec, .. }: &Scene| {
            let tagged_run = spec.run.clone().filter(|_| spec.bandwidths || spec.lengths);
            let tags = (spec.bandwidths, spec.lengths, tagged_run);
            (spec.notes, tags, spec.root, spec.land, spec.numbers_ears(), spec.annotations.clone())
        };
        let can_stay = kept.is_some_and(|old| {
            labelling(&old.scene) == labelling(&scene)
                && (old.screen_layout.size, old.screen_layout.lettering) == (size, lettering)
                && old.glide.is_none()
                && (old.camera == camera || !is_small && self.behind_bitmap.is_none())
        });
        let is_scrubbed = kept.filter(|old| can_stay && old.screen_layout.camera == camera).is_some_and(|old| {
            self.behind_bitmap.is_some() || old.screen_layout.is_specks() && self.note_jump(&old.scene, &scene)
        });
        match old {
            Some(Shown { scene: before, screen_layout, .. }) if is_scrubbed => {
                self.bitmap.paint(&scene, &screen_layout);
                self.behind_bitmap.get_or_insert(before);
                self.shown = Some(Shown { scene, arrangement, screen_layout, camera, glide: None });
                Drawn::Sketched
            }
            Some(Shown { scene: before, screen_layout, .. }) if can_stay => {
                let drawn = if screen_layout.camera == camera { Drawn::InPlace } else { Drawn::Shifted };
                self.shown = Some(Shown { scene, arrangement, screen_layout, camera, glide: None });
                self.paint(Some(&before));
                drawn
            }
            old => {
                let target = ScreenLayout::new(&scene, &arrangement, camera, size, lettering);
                let may_glide = |old: &Shown| {
                    let is_rearranged = old.scene.view() != scene.view()
                        || !matches!(scene.view(), View::Network | View::Map) && old.arrangement != arrangement;
                    is_rearranged
                        && old.screen_layout.network == target.network
                        && scene.nodes.len() + scene.links.len() <= 3 * SMALL
                };
                let start = old
                    .filter(may_glide)
                    .filter(|_| !crate::programs::ui::browser::matches("(prefers-reduced-motion: reduce)"));
                let glide = start.map(|old| (old.screen_layout, target.clone()));
                let screen_layout = glide.as_ref().map_or(target, |(from, to)| to.coming_from(from, 0.0));
                let drawn = if glide.is_some() { Drawn::Gliding } else { Drawn::Afresh };
                self.shown = Some(Shown { scene, arrangement, screen_layout, camera, glide });
                self.paint(None);
                drawn
            }
        }
    }

    /// Says whether a change of scene is a jump along the timeline that closely follows another.
    fn note_jump(&mut self, before: &Scene, after: &Scene) -> bool {
        let is_jump = before.spec.run == after.spec.run && before.spec.step.abs_diff(after.spec.step) > JUMP;
        let now = crate::programs::ui::browser::clock()();
        is_jump && now - std::mem::replace(&mut self.last_jump, now) < SCRUBBING
    }

    /// Draws a glide `share` of the way. `None` if there is none.
    pub fn glide(&mut self, share: f64) -> Option<()> {
        let shown = self.shown.as_mut()?;
        let (from, to) = shown.glide.as_ref()?;
        shown.screen_layout = to.coming_from(from, share * share * (3.0 - 2.0 * share));
        self.paint(None);
        self.paint_highlights()
    }

    /// Ends a glide, a shift or a sketch with a proper drawing.
    pub fn settle(&mut self) -> Option<()> {
        if let Some(before) = self.behind_bitmap.take() {
            self.paint(Some(&before));
            return self.paint_highlights();
        }
        let shown = self.shown.as_mut()?;
        shown.screen_layout = ScreenLayout::new(
            &shown.scene,
            &shown.arrangement,
            shown.camera,
            shown.screen_layout.size,
            shown.screen_layout.lettering,
        );
        shown.glide = None;
        self.paint(None);
        self.paint_highlights()
    }

    /// Draws what differs from `before`; everything, if there is no such picture in the same frame.
    fn paint(&mut self, before: Option<&Scene>) {
        self.behind_bitmap = None;
        self.update_layers(before);
        if before.is_none() || self.is_finished() {
            self.bitmap.hide();
        }
    }

    fn update_layers(&mut self, before: Option<&Scene>) {
        let Some(Shown { scene, screen_layout, camera, .. }) = &self.shown else { return };
        let scale = camera.scale / screen_layout.camera.scale;
        let offset = camera.offset - screen_layout.camera.offset * scale;
        let shift = if *camera == screen_layout.camera {
            String::new()
        } else {
            format!("translate({}px,{}px) scale({scale})", offset.x, offset.y)
        };
        if self.sheets.style().get_property_value("transform").is_ok_and(|old| old != shift) {
            let _ = self.sheets.style().set_property("will-change", if shift.is_empty() { "" } else { "transform" });
            let _ = self.sheets.style().set_property("transform", &shift);
        }
        if before.is_some_and(|before| std::ptr::eq(before, &**scene)) && self.is_finished() {
            return;
        }

        let (nodes, links) = (&screen_layout.nodes, &screen_layout.links);
        if before.is_none() {
            let land = screen_layout.land_shapes(scene);
            self.land.update(land.len().min(1), &[0][..land.len().min(1)], &|_| items::group(&land));
            let packet = scene.spec.annotations.packet.as_ref().map(|packet| screen_layout.packet_markup(packet));
            // An emptied layer gets a new `svg`, whose clock starts the packet from the beginning.
            self.packet.update(0, &[], &|_| items::group(&[]));
            self.packet.update(packet.iter().len(), &[], &|_| Item::group(packet.clone().unwrap_or_default()));
        }
        let changed = |count: usize, differs: &dyn Fn(&Scene, usize) -> bool| -> Vec<usize> {
            (0..count).filter(|&place| before.is_none_or(|before| differs(before, place))).collect()
        };
        let link_differs =
            |before: &Scene, place: usize| before.links[links[place].index()] != scene.links[links[place].index()];
        if screen_layout.is_bundled() {
            let (count, span) = (links.len().div_ceil(BUNDLE), |bundle: usize| {
                bundle * BUNDLE..((bundle + 1) * BUNDLE).min(links.len())
            });
            let changed = changed(count, &|before, bundle| span(bundle).any(|place| link_differs(before, place)));
            self.links.update(count, &changed, &|bundle| {
                items::group(&screen_layout.bundle_shapes(&links[span(bundle)], &scene.links))
            });
            self.handles.update(0, &[], &|_| items::group(&[]));
        } else {
            let (changed, animate) = (changed(links.len(), &link_differs), before.is_some());
            self.links.update(links.len(), &changed, &|place| {
                items::group(&screen_layout.link_shapes(links[place], scene.links[links[place].index()], animate))
            });
            self.handles.update(links.len(), &changed, &|place| items::handle(scene, screen_layout, links[place]));
        }
        let tagged: Vec<usize> = (0..links.len())
            .filter(|&place| screen_layout.has_tag(links[place], scene.links[links[place].index()]))
            .collect();
        // Which links have tags can change from step to step, and there are few, so all are written if any link differs.
        let is_stale = |before: &Scene| !tagged.is_empty() && before.links != scene.links;
        let retagged: Vec<usize> = if before.is_none_or(is_stale) { (0..tagged.len()).collect() } else { Vec::new() };
        self.tags.update(tagged.len(), &retagged, &|place| {
            items::group(&screen_layout.tag_shapes(scene, links[tagged[place]]))
        });
        let style = |scene: &Scene, place: usize| scene.nodes[nodes[place].index()];
        let bodies = changed(nodes.len(), &|before, place| {
            style(before, place).without_note() != style(scene, place).without_note()
                || before.service(nodes[place]) != scene.service(nodes[place])
        });
        self.nodes.update(nodes.len(), &bodies, &|place| items::node(scene, screen_layout, nodes[place]));
        let labelled: Vec<usize> = (0..nodes.len()).filter(|&place| screen_layout.has_label(nodes[place])).collect();
        let notes = changed(labelled.len(), &|before, place| {
            screen_layout.has_notes() && style(before, labelled[place]).note != style(scene, labelled[place]).note
        });
        self.labels.update(labelled.len(), &notes, &|place| {
            items::group(&screen_layout.label_shapes(nodes[labelled[place]], style(scene, labelled[place])))
        });
    }

    pub fn light(&mut self, highlights: Vec<Highlight>) -> Option<()> {
        self.highlights = highlights;
        self.paint_highlights()
    }

    fn paint_highlights(&mut self) -> Option<()> {
        let shown = self.shown.as_ref()?;
        let (under, over) = shown.screen_layout.highlight_shapes(&shown.scene, &self.highlights);
        self.under.update(1, &[0], &|_| items::group(&under));
        self.over.update(1, &[0], &|_| items::group(&over));
        Some(())
    }

    pub fn camera(&self) -> Option<Camera> {
        Some(self.shown.as_ref()?.camera)
    }

    pub fn screen_layout(&self) -> Option<&ScreenLayout> {
        Some(&self.shown.as_ref()?.screen_layout)
    }

    pub fn scene(&self) -> Option<Arc<Scene>> {
        Some(self.shown.as_ref()?.scene.clone())
    }

    /// What is at a point of the screen.
    pub fn hit(&self, at: Point, slack: f64) -> Option<Target> {
        let Shown { scene, screen_layout, camera, .. } = self.shown.as_ref()?;
        screen_layout.hit(scene, screen_layout.camera.to_screen(camera.to_layout(at)), slack)
    }
}
