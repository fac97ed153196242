//! Keeps the SVG in step with a picture and a camera, doing as little as it can.

use std::sync::Arc;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};

use super::items;
use super::layer::Layer;
use crate::math::network::Point;
use crate::presentation::drawing::{Arrangement, Camera, Frame, Halo, Lettering, Picture, Target, View};

/// Up to this many nodes and links, everything can be drawn again on every frame.
const SMALL: usize = 300;
/// Links to a bundle, when they are bundled.
const BUNDLE: usize = 512;

/// How a change was put on the screen.
#[derive(Clone, Copy, PartialEq)]
pub enum Drawn {
    /// Nothing has moved.
    InPlace,
    Afresh,
    /// The old drawing is shifted and scaled, until [`Surface::settle`].
    Shifted,
    /// Nodes are on their way, by [`Surface::glide`].
    Gliding,
}

struct Shown {
    picture: Arc<Picture>,
    arrangement: Arrangement,
    frame: Frame,
    /// The frame's own camera lags behind this while the drawing is only shifted.
    camera: Camera,
    /// The frames at the two ends of a glide.
    glide: Option<(Frame, Frame)>,
}

pub struct Surface {
    sheets: HtmlElement,
    under: Layer,
    links: Layer,
    nodes: Layer,
    handles: Layer,
    tags: Layer,
    labels: Layer,
    over: Layer,
    halos: Vec<Halo>,
    shown: Option<Shown>,
}

impl Surface {
    pub fn new(holder: &Element) -> Option<Self> {
        let find = |class: &str| holder.query_selector(class).ok().flatten();
        let layer = |class| find(class).map(Layer::new);
        Some(Self {
            sheets: find(".sheets")?.unchecked_into(),
            under: layer(".under")?,
            links: layer(".links")?,
            nodes: layer(".nodes")?,
            handles: layer(".handles")?,
            tags: layer(".tags")?,
            labels: layer(".labels")?,
            over: layer(".above")?,
            halos: Vec::new(),
            shown: None,
        })
    }

    /// A large drawing takes several frames.
    pub fn is_finished(&self) -> bool {
        [&self.links, &self.nodes, &self.handles, &self.tags, &self.labels].iter().all(|layer| layer.is_finished())
    }

    /// Goes on with a drawing that is not finished.
    pub fn resume(&mut self) -> Option<()> {
        self.paint(Some(&*self.picture()?));
        Some(())
    }

    /// With no camera, the network is fitted to `size`.
    pub fn show(&mut self, picture: Arc<Picture>, camera: Option<Camera>, size: Point, lettering: Lettering) -> Drawn {
        let old = self.shown.take();
        let kept = old.as_ref().filter(|old| Arrangement::is_shared(&old.picture, &picture));
        let arrangement = kept.map_or_else(|| Arrangement::of(&picture), |old| old.arrangement.clone());
        let camera = camera.unwrap_or_else(|| arrangement.fit(&picture.exhibit.network, size));
        let is_small = picture.nodes.len() + picture.links.len() <= SMALL;
        let labelling = |picture: &Picture| (picture.exhibit.notes, picture.exhibit.bandwidths, picture.exhibit.root);
        let can_stay = kept.is_some_and(|old| {
            labelling(&old.picture) == labelling(&picture)
                && (old.frame.size, old.frame.lettering) == (size, lettering)
                && old.glide.is_none()
                && (old.camera == camera || !is_small)
        });
        match old {
            Some(Shown { picture: before, frame, .. }) if can_stay => {
                let drawn = if frame.camera == camera { Drawn::InPlace } else { Drawn::Shifted };
                self.shown = Some(Shown { picture, arrangement, frame, camera, glide: None });
                self.paint(Some(&before));
                drawn
            }
            old => {
                let target = Frame::new(&picture, &arrangement, camera, size, lettering);
                let may_glide = |old: &Shown| {
                    let is_rearranged = old.picture.view() != picture.view()
                        || picture.view() != View::Network && old.arrangement != arrangement;
                    is_rearranged
                        && old.frame.network == target.network
                        && picture.nodes.len() + picture.links.len() <= 3 * SMALL
                };
                let start = old
                    .filter(may_glide)
                    .filter(|_| !crate::programs::ui::browser::matches("(prefers-reduced-motion: reduce)"));
                let glide = start.map(|old| (old.frame, target.clone()));
                let frame = glide.as_ref().map_or(target, |(from, to)| to.coming_from(from, 0.0));
                let drawn = if glide.is_some() { Drawn::Gliding } else { Drawn::Afresh };
                self.shown = Some(Shown { picture, arrangement, frame, camera, glide });
                self.paint(None);
                drawn
            }
        }
    }

    /// Draws a glide `share` of the way. `None` if there is none.
    pub fn glide(&mut self, share: f64) -> Option<()> {
        let shown = self.shown.as_mut()?;
        let (from, to) = shown.glide.as_ref()?;
        shown.frame = to.coming_from(from, share * share * (3.0 - 2.0 * share));
        self.paint(None);
        self.paint_halos()
    }

    /// Ends a glide or a shift with a proper drawing.
    pub fn settle(&mut self) -> Option<()> {
        let shown = self.shown.as_mut()?;
        shown.frame =
            Frame::new(&shown.picture, &shown.arrangement, shown.camera, shown.frame.size, shown.frame.lettering);
        shown.glide = None;
        self.paint(None);
        self.paint_halos()
    }

    /// Draws what differs from `before`; everything, if there is no such picture in the same frame.
    fn paint(&mut self, before: Option<&Picture>) {
        let Some(Shown { picture, frame, camera, .. }) = &self.shown else { return };
        let scale = camera.scale / frame.camera.scale;
        let offset = camera.offset - frame.camera.offset * scale;
        let shift = if *camera == frame.camera {
            String::new()
        } else {
            format!("translate({}px,{}px) scale({scale})", offset.x, offset.y)
        };
        if self.sheets.style().get_property_value("transform").is_ok_and(|old| old != shift) {
            let _ = self.sheets.style().set_property("will-change", if shift.is_empty() { "" } else { "transform" });
            let _ = self.sheets.style().set_property("transform", &shift);
        }
        if before.is_some_and(|before| std::ptr::eq(before, &**picture)) && self.is_finished() {
            return;
        }

        let changed = |count: usize, differs: &dyn Fn(&Picture, usize) -> bool| -> Vec<usize> {
            (0..count).filter(|&place| before.is_none_or(|before| differs(before, place))).collect()
        };
        let (nodes, links) = (&frame.nodes, &frame.links);
        let link_differs =
            |before: &Picture, place: usize| before.links[links[place].index()] != picture.links[links[place].index()];
        if frame.is_bundled() {
            let (count, span) = (links.len().div_ceil(BUNDLE), |bundle: usize| {
                bundle * BUNDLE..((bundle + 1) * BUNDLE).min(links.len())
            });
            let changed = changed(count, &|before, bundle| span(bundle).any(|place| link_differs(before, place)));
            self.links.update(count, &changed, &|bundle| {
                items::group(&frame.bundle_marks(&links[span(bundle)], &picture.links))
            });
            self.handles.update(0, &[], &|_| items::group(&[]));
        } else {
            let (changed, animate) = (changed(links.len(), &link_differs), before.is_some());
            self.links.update(links.len(), &changed, &|place| {
                items::group(&frame.link_marks(links[place], picture.links[links[place].index()], animate))
            });
            self.handles.update(links.len(), &changed, &|place| items::handle(picture, frame, links[place]));
        }
        let tagged: Vec<usize> = (0..links.len()).filter(|&place| frame.has_tag(links[place])).collect();
        self.tags.update(
            tagged.len(),
            &changed(tagged.len(), &|before, place| link_differs(before, tagged[place])),
            &|place| {
                let link = links[tagged[place]];
                items::group(frame.tag_mark(link, picture.links[link.index()]).as_slice())
            },
        );
        let look = |picture: &Picture, place: usize| picture.nodes[nodes[place].index()];
        let bodies = changed(nodes.len(), &|before, place| {
            look(before, place).without_note() != look(picture, place).without_note()
                || before.service(nodes[place]) != picture.service(nodes[place])
        });
        self.nodes.update(nodes.len(), &bodies, &|place| items::node(picture, frame, nodes[place]));
        let labelled: Vec<usize> = (0..nodes.len()).filter(|&place| frame.has_label(nodes[place])).collect();
        let notes = changed(labelled.len(), &|before, place| {
            frame.has_notes() && look(before, labelled[place]).note != look(picture, labelled[place]).note
        });
        self.labels.update(labelled.len(), &notes, &|place| {
            items::group(&frame.label_marks(nodes[labelled[place]], look(picture, labelled[place])))
        });
    }

    pub fn light(&mut self, halos: Vec<Halo>) -> Option<()> {
        self.halos = halos;
        self.paint_halos()
    }

    fn paint_halos(&mut self) -> Option<()> {
        let shown = self.shown.as_ref()?;
        let (under, over) = shown.frame.halo_marks(&shown.picture, &self.halos);
        self.under.update(1, &[0], &|_| items::group(&under));
        self.over.update(1, &[0], &|_| items::group(&over));
        Some(())
    }

    pub fn camera(&self) -> Option<Camera> {
        Some(self.shown.as_ref()?.camera)
    }

    pub fn frame(&self) -> Option<&Frame> {
        Some(&self.shown.as_ref()?.frame)
    }

    pub fn picture(&self) -> Option<Arc<Picture>> {
        Some(self.shown.as_ref()?.picture.clone())
    }

    /// What is at a point of the screen.
    pub fn hit(&self, at: Point, slack: f64) -> Option<Target> {
        let Shown { picture, frame, camera, .. } = self.shown.as_ref()?;
        frame.hit(picture, frame.camera.to_screen(camera.to_layout(at)), slack)
    }
}
