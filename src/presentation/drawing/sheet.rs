//! A whole picture with its legend, ready to be written to a file.

use super::curve::Curve;
use super::mark::{Anchor, Pen, Text, text_width};
use super::{Arrangement, Camera, Frame, Ink, Key, Lettering, Mark, Picture};
use crate::math::network::{Network, NodeId, Point, Rect};

pub(crate) struct Sheet {
    pub title: String,
    pub size: Point,
    pub marks: Vec<Mark>,
}

impl Sheet {
    /// The size at which a picture is exported: larger for a larger network, so that names still fit.
    pub fn of(picture: &Picture, title: &str) -> Self {
        let width = (picture.nodes.len() as f64).sqrt().mul_add(170.0, 200.0).clamp(800.0, 2400.0).round();
        Self::within(picture, title, Point::new(width, width * 0.75))
    }

    /// A network's shape, at the size of a stamp.
    pub fn thumbnail(network: &Network, positions: &[Point]) -> Self {
        let size = Point::new(96.0, 64.0);
        let camera = Camera::fitting(
            Rect::around(positions.iter().copied()),
            Rect { min: Point::default(), max: size }.grown(-4.0),
        );
        let at = |node: NodeId| camera.to_screen(positions[node.index()]);
        let links = network.links().map(|link| network.ends(link).map(at)).map(|[from, to]| Curve::straight(from, to));
        let nodes = network.nodes().map(|node| Mark::disc(at(node), 2.0, Ink::Text));
        let marks = [Mark::Lines(links.collect(), Pen::new(Ink::Line, 1.0))].into_iter().chain(nodes).collect();
        Self { title: String::new(), size, marks }
    }

    pub fn within(picture: &Picture, title: &str, most: Point) -> Self {
        let arrangement = Arrangement::of(picture);
        let network = &picture.exhibit.network;
        let size = Point::new(
            most.x,
            (arrangement.height() * arrangement.fit(network, most).scale + 92.0).min(most.y).round(),
        );
        let frame = Frame::new(picture, &arrangement, arrangement.fit(network, size), size, Lettering::Usual);

        let (mut marks, over) = frame.halo_marks(picture, &picture.now());
        if frame.is_bundled() {
            marks.extend(frame.bundle_marks(&frame.links, &picture.links));
        } else {
            marks.extend(
                frame.links.iter().flat_map(|&link| frame.link_marks(link, picture.links[link.index()], false)),
            );
        }
        marks.extend(frame.nodes.iter().flat_map(|&node| frame.node_marks(node, picture.nodes[node.index()])));
        marks.extend(frame.nodes.iter().flat_map(|&node| frame.label_marks(node, picture.nodes[node.index()])));
        marks.extend(frame.links.iter().filter_map(|&link| frame.tag_mark(link, picture.links[link.index()])));
        marks.extend(over);

        let mut corner = Point::new(16.0, size.y);
        for key in picture.legend(frame.has_notes()) {
            let width = key.width() + 4.0 + text_width(key.label, 12.0);
            if corner.x + width > size.x {
                corner = Point::new(16.0, corner.y + Key::HEIGHT);
            }
            marks.extend(key.marks(corner));
            let label = corner + Point::new(key.width() + 4.0, Key::HEIGHT / 2.0);
            marks.push(Text::new(label, 12.0, Ink::Muted, key.label).anchor(Anchor::Start).into());
            corner.x += width + 12.0;
        }
        Self { title: title.to_owned(), size: Point::new(size.x, corner.y + Key::HEIGHT + 8.0), marks }
    }
}
