//! Pointers, the wheel and keys on the canvas.

use leptos::ev;
use leptos::prelude::*;
use web_sys::{KeyboardEvent, MouseEvent, PointerEvent, WheelEvent};

use super::handle::{Canvas, Drags, SETTLE};
use crate::math::network::{NodeId, Point};
use crate::presentation::document::{Edit, Spot};
use crate::presentation::drawing::{Camera, Target, View};
use crate::programs::ui::browser;
use crate::programs::ui::widgets::{code, target_of};

/// A finger held for this many milliseconds points, as a mouse does by hovering, and does not tap.
const LONG_PRESS: f64 = 500.0;
const DOUBLE_TAP: f64 = 400.0;

#[derive(Clone, Copy, Default)]
enum Phase {
    #[default]
    Idle,
    /// Down, and not moved far yet: where, on what, and when.
    Pressed(Point, Spot, f64),
    Panning,
    /// The editor has the drag.
    Dragging,
}

#[derive(Default)]
struct Pointers {
    down: Vec<(i32, Point)>,
    phase: Phase,
    last_tap: Option<(Target, f64)>,
}

pub(super) fn listen(canvas: Canvas) {
    let pointers = StoredValue::new(Pointers::default());
    Effect::new(move |_| {
        let element = canvas.element.get()?;
        let with = move |work: fn(Canvas, &mut Pointers, &PointerEvent) -> Option<()>| {
            move |event: PointerEvent| _ = pointers.try_update_value(|pointers| work(canvas, pointers, &event))
        };
        // The listeners last as long as these handles, which the effect holds.
        Some((
            element.clone().on(ev::pointerdown, with(press)),
            element.clone().on(ev::pointermove, with(slide)),
            element.clone().on(ev::pointerup, with(lift)),
            element.clone().on(ev::pointercancel, with(lift)),
            element.clone().on(ev::pointerleave, move |event| {
                _ = (event.pointer_type() != "touch").then(|| canvas.app.pointer.point_at(None))
            }),
            // Two taps with work elsewhere between them are no double tap, however quick.
            element.clone().on(ev::blur, move |_| _ = pointers.try_update_value(|pointers| pointers.last_tap = None)),
            element.clone().on(ev::mousedown, |event| event.prevent_default()),
            element.clone().on(ev::contextmenu, move |event| {
                _ = (!pointers.read_value().down.is_empty()).then(|| event.prevent_default())
            }),
            element.clone().on(ev::wheel, move |event| _ = wheel(canvas, &event)),
            element.clone().on(ev::keydown, move |event| _ = key(canvas, &event)),
            // A screen reader clicks without a pointer.
            element.on(ev::click, move |event| {
                _ = target_of(&event).filter(|_| event.detail() == 0).map(|target| activate(canvas, target))
            }),
        ))
    });
}

impl Canvas {
    fn place(self, event: &MouseEvent) -> Option<Point> {
        let corner = self.element.get_untracked()?.get_bounding_client_rect();
        Some(Point::new(f64::from(event.client_x()) - corner.left(), f64::from(event.client_y()) - corner.top()))
    }

    fn spot(self, event: &PointerEvent) -> Option<Spot> {
        let (at, slack) = (self.place(event)?, if event.pointer_type() == "touch" { 16.0 } else { 9.0 });
        self.with(|surface| {
            Some(Spot {
                at: surface.camera()?.to_layout(at),
                target: surface.hit(at, slack),
                extends: event.shift_key(),
            })
        })
    }

    pub(super) fn steer(self, change: impl FnOnce(Camera) -> Camera) -> Option<()> {
        let camera = untrack(|| self.camera.get()).or_else(|| self.with(|surface| surface.camera()))?;
        self.camera.move_to(change(camera));
        Some(())
    }

    pub(super) fn zoom(self, factor: f64) -> Option<()> {
        let centre = self.with(|surface| Some(surface.screen_layout()?.window().centre()))?;
        self.steer(|camera| camera.zoomed(factor, centre))
    }

    fn tap(self, spot: Spot) {
        match spot.target {
            Some(Target::Node(node))
                if untrack(|| self.app.pointer.is_picking_root()) && self.drags != Drags::Nothing =>
            {
                self.app.pointer.set_picking_root(false);
                self.app.edit(Edit::SetRoot(node));
            }
            _ if untrack(|| self.app.pointer.is_picking_root()) => self.app.pointer.set_picking_root(false),
            _ => self.on_tap.with_value(|on_tap| untrack(|| on_tap(spot))),
        }
    }
}

fn press(canvas: Canvas, pointers: &mut Pointers, event: &PointerEvent) -> Option<()> {
    let (element, at, spot) =
        (canvas.element.get_untracked().filter(|_| event.button() < 2)?, canvas.place(event)?, canvas.spot(event)?);
    let _ = (element.set_pointer_capture(event.pointer_id()), element.focus());
    if event.is_primary() {
        pointers.down.clear();
    }
    pointers.down.push((event.pointer_id(), at));
    if pointers.down.len() > 1 || event.button() == 1 {
        canvas.app.editor.abort();
        pointers.phase = Phase::Panning;
        return None;
    }
    pointers.phase = Phase::Pressed(at, spot, event.time_stamp());
    canvas.app.pointer.point_at(spot.target);
    // What is being drawn must not slide away as the network grows.
    (canvas.drags == Drags::Edit).then(|| canvas.steer(|camera| camera))?
}

fn slide(canvas: Canvas, pointers: &mut Pointers, event: &PointerEvent) -> Option<()> {
    let (app, at) = (canvas.app, canvas.place(event)?);
    let Some(which) = pointers.down.iter().position(|&(id, _)| id == event.pointer_id()) else {
        app.pointer.point_at(canvas.spot(event)?.target);
        return None;
    };
    if let Phase::Pressed(start, spot, _) = pointers.phase {
        if at.distance(start) < if event.pointer_type() == "touch" { 10.0 } else { 4.0 } {
            return None;
        }
        let is_in_place = canvas.with(|surface| surface.scene())?.view() == View::Network;
        let is_taken = match canvas.drags {
            Drags::Edit => app.editor.grab(spot),
            Drags::Move if is_in_place => app.editor.grab_node(spot),
            _ => false,
        };
        pointers.phase = if is_taken { Phase::Dragging } else { Phase::Panning };
        canvas.steer(|camera| camera);
        app.pointer.point_at(None);
    }
    let before = std::mem::replace(&mut pointers.down[which].1, at);
    match (pointers.phase, pointers.down.iter().find(|&&(id, _)| id != event.pointer_id())) {
        (Phase::Dragging, _) => {
            let spot = canvas.spot(event)?;
            app.editor.drag(spot);
            None
        }
        (_, Some(&(_, other))) => canvas.steer(|camera| {
            camera
                .zoomed(at.distance(other) / before.distance(other).max(1.0), other.towards(before, 0.5))
                .panned((at - before) * 0.5)
        }),
        (_, None) => canvas.steer(|camera| camera.panned(at - before)),
    }
}

fn lift(canvas: Canvas, pointers: &mut Pointers, event: &PointerEvent) -> Option<()> {
    let app = canvas.app;
    pointers.down.remove(pointers.down.iter().position(|&(id, _)| id == event.pointer_id())?);
    if !pointers.down.is_empty() {
        return None;
    }
    let (now, is_touch) = (event.time_stamp(), event.pointer_type() == "touch");
    match std::mem::take(&mut pointers.phase) {
        _ if event.type_() == "pointercancel" => _ = app.editor.abort(),
        Phase::Pressed(_, Spot { target: Some(_), .. }, since) if is_touch && now - since > LONG_PRESS => {}
        Phase::Pressed(_, spot, _) => {
            let earlier = std::mem::replace(&mut pointers.last_tap, spot.target.map(|target| (target, now)));
            let is_double =
                earlier.is_some_and(|(target, then)| Some(target) == spot.target && now - then < DOUBLE_TAP);
            if is_touch {
                app.pointer.point_at(None);
            }
            if is_double
                && canvas.drags == Drags::Edit
                && untrack(|| app.editor.get()).tool != crate::presentation::document::Tool::Erase
            {
                app.editor.type_into(spot.target);
            } else {
                canvas.tap(spot);
            }
        }
        Phase::Dragging => {
            let document = app.document.peek();
            let edit = app.editor.release(&document);
            app.edit(edit?);
        }
        Phase::Idle | Phase::Panning => {}
    }
    None
}

fn wheel(canvas: Canvas, event: &WheelEvent) -> Option<()> {
    // A trackpad's pinch comes as a wheel with Ctrl. In someone else's page, the plain wheel is theirs to scroll with.
    if !event.ctrl_key()
        && untrack(|| canvas.app.view.display_mode()) == crate::presentation::document::DisplayMode::Embed
    {
        return None;
    }
    event.prevent_default();
    let pixels = event.delta_y() * if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 30.0 };
    let (factor, at) =
        (1.0 + (pixels.abs() * if event.ctrl_key() { 0.01 } else { 0.002 }).min(0.35), canvas.place(event)?);
    canvas.steer(|camera| camera.zoomed(if pixels < 0.0 { factor } else { 1.0 / factor }, at))
}

/// A tap without a pointer. In Edit it adds to the selection, since there is no Shift-click to do so.
fn activate(canvas: Canvas, target: Target) {
    canvas.tap(Spot { at: Point::default(), target: Some(target), extends: true });
}

fn key(canvas: Canvas, event: &KeyboardEvent) -> Option<()> {
    let (scene, target) = (canvas.with(|surface| surface.scene())?, target_of(event));
    let network = &scene.spec.network;
    let next = |place: Option<usize>, count: usize, is_forward: bool| {
        place.map_or(0, |place| (place + if is_forward { 1 } else { count - 1 }) % count)
    };
    let node: Option<NodeId> =
        target.and_then(|target| target.node().or_else(|| Some(network.ends(target.link()?)[0])));
    match event.key().as_str() {
        _ if event.ctrl_key() || event.meta_key() => return None,
        "Enter" | " " => activate(canvas, target?),
        "+" | "=" => canvas.zoom(1.3)?,
        "-" => canvas.zoom(1.0 / 1.3)?,
        key @ ("]" | "[") => {
            let nodes = network.by_name();
            go_to(
                canvas,
                Target::Node(*nodes.get(next(
                    nodes.iter().position(|&other| Some(other) == node),
                    nodes.len(),
                    key == "]",
                ))?),
            );
        }
        key @ ("." | ",") => {
            let link = match target? {
                Target::Link(link) => {
                    crate::math::network::LinkId::new(next(Some(link.index()), network.link_count(), key == "."))
                }
                _ => network.half_edges(node?).first()?.link,
            };
            go_to(canvas, Target::Link(link));
        }
        _ => return None,
    }
    event.prevent_default();
    None
}

/// Gives the focus to a node or link, bringing it into sight first. A bundled link has no element until one zooms in.
fn go_to(canvas: Canvas, target: Target) {
    let Some((at, window, is_bundled)) = canvas.with(|surface| {
        surface.screen_layout().and_then(|screen_layout| {
            Some((screen_layout.place_of(target)?, screen_layout.window(), screen_layout.is_bundled()))
        })
    }) else {
        return;
    };
    let selector = format!(".surface [data-target={}]", code(target));
    if !window.contains(at) || is_bundled && target.link().is_some() {
        canvas.steer(|camera| {
            camera.panned(window.centre() - at).zoomed(if is_bundled { 8.0 } else { 1.0 }, window.centre())
        });
        set_timeout(move || browser::focus(&selector), SETTLE * 2);
    } else {
        browser::focus(&selector);
    }
}
