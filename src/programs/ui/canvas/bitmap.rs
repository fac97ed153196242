//! A bitmap that stands in for the SVG while a large run is scrubbed.
//!
//! A jump along the timeline changes hundreds of links. Mending their elements, and having the browser paint them
//! again, takes about twice as long as painting every link afresh here.

use leptos::prelude::window;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, Element, HtmlCanvasElement};

use crate::math::network::Point;
use crate::presentation::drawing::{ColourRole, Scene, ScreenLayout, Shape};

/// Lines are gathered by pen among this many pens. Coloured by ear, a drawing has thousands.
const MOST_GATHERED: usize = 24;

/// The `canvas` element, which is hidden until it is painted.
pub struct Bitmap {
    canvas: HtmlCanvasElement,
}

impl Bitmap {
    /// Takes charge of a `canvas` element.
    pub fn new(canvas: Element) -> Self {
        Self { canvas: canvas.unchecked_into() }
    }

    /// Gives way to the SVG.
    pub fn hide(&self) {
        self.canvas.set_hidden(true);
    }

    /// Shows a scene whose nodes are specks, and so can be squares. Lines lose their dashes.
    pub fn paint(&self, scene: &Scene, screen: &ScreenLayout) -> Option<()> {
        let size = (screen.size.x as u32, screen.size.y as u32);
        if (self.canvas.width(), self.canvas.height()) != size {
            self.canvas.set_width(size.0);
            self.canvas.set_height(size.1);
        }
        let context: CanvasRenderingContext2d = self.canvas.get_context("2d").ok()??.unchecked_into();
        let theme = window().get_computed_style(&self.canvas).ok()??;
        let colour = |colour_role: ColourRole| {
            let (name, hex) = colour_role.name_and_hex();
            theme.get_property_value(&format!("--{name}")).ok().filter(|it| !it.is_empty()).unwrap_or(format!("#{hex}"))
        };
        context.clear_rect(0.0, 0.0, screen.size.x, screen.size.y);

        let (mut lines, mut outlines, mut insides) = (Vec::new(), Vec::new(), Vec::new());
        let links = match screen.is_bundled() {
            true => screen.bundle_shapes(&screen.links, &scene.links),
            false => {
                screen.links.iter().flat_map(|&it| screen.link_shapes(it, scene.links[it.index()], false)).collect()
            }
        };
        for shape in links.into_iter().chain(screen.nodes.iter().flat_map(|&node| screen.node_shapes(scene, node))) {
            match shape {
                Shape::Lines(curves, pen) => gather(&mut lines, pen).extend(curves),
                Shape::Circle { at, fill: Some(fill), pen: Some(pen), .. } => {
                    gather(&mut outlines, pen.colour_role).push(at);
                    gather(&mut insides, fill).push(at);
                }
                _ => {}
            }
        }
        for (pen, curves) in lines {
            context.set_stroke_style_str(&colour(pen.colour_role));
            context.set_global_alpha(pen.opacity);
            context.set_line_width(pen.width.min(1.0));
            context.begin_path();
            for curve in curves {
                context.move_to(curve.from.x, curve.from.y);
                match curve.control {
                    Some(control) => context.quadratic_curve_to(control.x, control.y, curve.to.x, curve.to.y),
                    None => context.line_to(curve.to.x, curve.to.y),
                }
            }
            context.stroke();
        }
        context.set_global_alpha(1.0);
        let side = (2.0 * screen.radius).round();
        for (squares, inset) in [(outlines, 0.0), (insides, 1.0)] {
            for (colour_role, points) in squares {
                context.set_fill_style_str(&colour(colour_role));
                for Point { x, y } in points {
                    let [left, top] = [x, y].map(|middle| (middle - side * 0.5).round() + inset);
                    context.fill_rect(left, top, side - 2.0 * inset, side - 2.0 * inset);
                }
            }
        }
        self.canvas.set_hidden(false);
        Some(())
    }
}

/// The list for a key, which is added if it is not among the first few.
fn gather<K: PartialEq, T>(lists: &mut Vec<(K, Vec<T>)>, key: K) -> &mut Vec<T> {
    let place = lists.iter().take(MOST_GATHERED).position(|(other, _)| *other == key).unwrap_or(lists.len());
    if place == lists.len() {
        lists.push((key, Vec::new()));
    }
    &mut lists[place].1
}
