//! A whole picture with its legend, ready to be written to a file.

use super::shape::{Anchor, Text};
use super::{Arrangement, ColourRole, Detail, Key, Lettering, Scene, ScreenLayout, Shape};
use crate::math::network::Point;
use crate::presentation::text::text_width;

pub(crate) struct Figure {
    pub title: String,
    pub size: Point,
    pub shapes: Vec<Shape>,
}

impl Figure {
    /// The size at which a picture is exported: larger for a larger network, so that names still fit.
    pub fn of(scene: &Scene, title: &str) -> Self {
        let width = (scene.nodes.len() as f64).sqrt().mul_add(170.0, 200.0).clamp(800.0, 2400.0).round();
        Self::within(scene, title, Point::new(width, width * 0.75))
    }

    pub fn within(scene: &Scene, title: &str, most: Point) -> Self {
        let arrangement = Arrangement::of(scene);
        let network = &scene.spec.network;
        let size = Point::new(
            most.x,
            (arrangement.height() * arrangement.fit(network, most).scale + 92.0).min(most.y).round(),
        );
        let screen_layout =
            ScreenLayout::new(scene, &arrangement, arrangement.fit(network, size), size, Lettering::Print);

        let (under, over) = screen_layout.highlight_shapes(scene, &scene.now());
        let mut shapes = screen_layout.land_shapes_within(scene, screen_layout.window());
        shapes.extend(under);
        if screen_layout.is_bundled() {
            shapes.extend(screen_layout.bundle_shapes(&screen_layout.links, &scene.links));
        } else {
            shapes.extend(
                screen_layout
                    .links
                    .iter()
                    .flat_map(|&link| screen_layout.link_shapes(link, scene.links[link.index()], false)),
            );
        }
        let (nodes, links) = (screen_layout.nodes.iter(), screen_layout.links.iter());
        shapes.extend(nodes.clone().flat_map(|&node| screen_layout.node_shapes(scene, node)));
        shapes.extend(links.flat_map(|&link| screen_layout.tag_shapes(scene, link)));
        shapes.extend(nodes.flat_map(|&node| screen_layout.label_shapes(node, scene.nodes[node.index()])));
        shapes.extend(over);

        let mut corner = Point::new(16.0, size.y);
        for key in scene.legend(Detail::of(&screen_layout)) {
            let width = key.width() + 4.0 + text_width(key.label, 12.0);
            if corner.x + width > size.x {
                corner = Point::new(16.0, corner.y + Key::HEIGHT);
            }
            shapes.extend(key.shapes(corner));
            let label = corner + Point::new(key.width() + 4.0, Key::HEIGHT / 2.0);
            shapes.push(Text::new(label, 12.0, ColourRole::Muted, key.label).anchor(Anchor::Start).into());
            corner.x += width + 12.0;
        }
        Self { title: title.to_owned(), size: Point::new(size.x, corner.y + Key::HEIGHT + 8.0), shapes }
    }
}
