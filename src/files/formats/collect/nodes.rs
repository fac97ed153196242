//! The nodes' order, names and places.

use std::borrow::Cow;

use hashbrown::HashMap;
use unicode_normalization::UnicodeNormalization;

use super::super::wording::{counted, quoted};
use super::ids::Ids;
use crate::math::network::{Coordinates, Link, Network, Node, NodeId, Point};

/// Which nodes a file has declared, and in what order. It stays empty for formats that declare none.
#[derive(Default)]
pub(super) struct Roll {
    entries: Vec<Entry>,
    declared: usize,
    repeats: usize,
}

#[derive(Clone, Copy)]
enum Entry {
    Declared { position: usize },
    Awaited { since: usize },
}

impl Roll {
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    pub fn declare(&mut self, node: NodeId) {
        self.refer(node, 0);
        if let Some(entry @ Entry::Awaited { .. }) = self.entries.get_mut(node.index()) {
            *entry = Entry::Declared { position: self.declared };
            self.declared += 1;
        } else {
            self.repeats += 1;
        }
    }

    pub fn refer(&mut self, node: NodeId, at: usize) {
        if node.index() == self.entries.len() {
            self.entries.push(Entry::Awaited { since: at });
        }
    }

    /// A node that is missing from the list, and where it was first wanted. With no list at all, none is.
    pub fn first_undeclared(&self) -> Option<(NodeId, usize)> {
        self.entries.iter().enumerate().find_map(|(index, entry)| match *entry {
            Entry::Awaited { since } if self.declared > 0 => Some((NodeId::new(index), since)),
            _ => None,
        })
    }

    pub fn position(&self, node: NodeId) -> usize {
        match self.entries.get(node.index()) {
            Some(&Entry::Declared { position }) => position,
            _ => node.index(),
        }
    }

    pub fn renumber(&self, links: &mut [Link]) {
        if (0..self.entries.len()).any(|index| self.position(NodeId::new(index)) != index) {
            links.iter_mut().for_each(|link| link.ends = link.ends.map(|end| NodeId::new(self.position(end))));
        }
    }
}

/// The way in which a format's y grows.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::files::formats) enum YAxis {
    Up,
    Down,
}

#[derive(Clone, Default)]
struct Detail {
    label: String,
    /// Whether `label` is only a `name` attribute, which a real label replaces.
    is_fallback: bool,
    plane: [Option<f64>; 2],
    globe: [Option<f64>; 2],
}

/// What a file says about its nodes beyond their ids.
#[derive(Default)]
pub(in crate::files::formats) struct Details(Vec<Detail>);

impl Details {
    fn of(&mut self, node: NodeId) -> &mut Detail {
        if self.0.len() <= node.index() {
            self.0.resize(node.index() + 1, Detail::default());
        }
        &mut self.0[node.index()]
    }

    /// Takes in an attribute if it is a label or a coordinate. The first label counts.
    pub fn attribute(&mut self, node: NodeId, name: &str, value: &str, y_axis: YAxis) {
        let is = |names: &[&str]| names.iter().any(|known| known.eq_ignore_ascii_case(name));
        if is(&["label", "name", "mainText"]) {
            let (detail, is_fallback) = (self.of(node), is(&["name"]));
            if !value.trim().is_empty() && (detail.label.is_empty() || detail.is_fallback && !is_fallback) {
                (detail.label, detail.is_fallback) = (one_line(value), is_fallback);
            }
        } else if is(&["x"]) {
            self.of(node).plane[0] = coordinate(value);
        } else if is(&["y"]) {
            self.of(node).plane[1] = coordinate(value).map(|y| if y_axis == YAxis::Up { 0.0 - y } else { y });
        } else if is(&["positionX", "positionY"]) {
            // Graph Online's, which are those of its canvas.
            self.of(node).plane[usize::from(is(&["positionY"]))] = coordinate(value);
        } else if is(&["longitude", "lon", "long", "lng"]) {
            self.of(node).globe[0] = coordinate(value);
        } else if is(&["latitude", "lat"]) {
            self.of(node).globe[1] = coordinate(value);
        } else if is(&["pos", "position"]) {
            // Graphviz's "1,2!", or a tuple or array from Python. Both have y upward.
            let mut parts =
                value.split(|c: char| c.is_whitespace() || ",;!()[]".contains(c)).filter(|part| !part.is_empty());
            if let (Some(x), Some(y)) = (parts.next(), parts.next()) {
                self.place(node, x, y, YAxis::Up);
            }
        }
    }

    pub fn label(&mut self, node: NodeId, label: &str) {
        self.attribute(node, "label", label, YAxis::Down);
    }

    /// Replaces any earlier label.
    pub fn relabel(&mut self, node: NodeId, label: &str) {
        self.of(node).label.clear();
        self.label(node, label);
    }

    pub fn place(&mut self, node: NodeId, x: &str, y: &str, y_axis: YAxis) {
        self.attribute(node, "x", x, y_axis);
        self.attribute(node, "y", y, y_axis);
    }

    pub(super) fn finish(self, ids: Ids, roll: &Roll, notices: &mut Vec<String>) -> (Vec<Node>, Coordinates) {
        if roll.repeats > 0 {
            notices.push(format!(
                "Took {} with an earlier node's id to be that same node.",
                counted(roll.repeats, "node")
            ));
        }
        let (places, coordinates) = self.places(notices);
        let may_repeat = self.0.iter().any(|detail| !detail.label.is_empty()) || ids.find("").is_some();
        let mut labels = self.0.into_iter().map(|detail| detail.label);
        let mut nodes = vec![Node { name: String::new(), place: None }; ids.len()];
        for node in (0..ids.len()).map(NodeId::new) {
            let id = || if ids.get(node).is_empty() { "unnamed" } else { ids.get(node) }.to_owned();
            let name = labels.next().filter(|label| !label.is_empty()).unwrap_or_else(id);
            nodes[roll.position(node)] = Node { name, place: places.get(node.index()).copied().flatten() };
        }
        if may_repeat {
            number_repeats(&mut nodes, notices);
        }
        (nodes, coordinates)
    }

    /// By x and y or by longitude and latitude, whichever places more nodes.
    fn places(&self, notices: &mut Vec<String>) -> (Vec<Option<Point>>, Coordinates) {
        let points = |pick: fn(&Detail) -> [Option<f64>; 2]| -> Vec<Option<Point>> {
            let points: Vec<_> = self.0.iter().map(pick).map(|[x, y]| Some(Point::new(x?, y?))).collect();
            // Some tools put every node at the origin when there is no layout.
            let placed = || points.iter().flatten();
            if placed().count() > 1 && placed().all(|point| Some(point) == placed().next()) {
                Vec::new()
            } else {
                points
            }
        };
        let (plane, mut globe) = (points(|detail| detail.plane), points(|detail| detail.globe));
        if plane.iter().flatten().count() >= globe.iter().flatten().count() {
            return (plane, Coordinates::Plane);
        }
        if globe.iter().flatten().all(|point| point.x.abs() <= 360.0 && point.y.abs() <= 90.0) {
            return (globe, Coordinates::Geographic);
        }
        notices.push("Some longitudes or latitudes are out of range, so all were taken as plain x and y.".to_owned());
        globe.iter_mut().flatten().for_each(|point| point.y = 0.0 - point.y);
        (globe, Coordinates::Plane)
    }
}

/// A number small enough that squared distances stay finite.
fn coordinate(text: &str) -> Option<f64> {
    let text = text.trim();
    text.parse().or_else(|_| text.replace(',', ".").parse()).ok().filter(|value: &f64| value.abs() < 1e15)
}

/// One spelling for names that look the same: accents composed (NFC), plain spaces, and no invisible marks.
#[inline]
pub(super) fn normalised(name: &str) -> Cow<'_, str> {
    if name.is_ascii() {
        return name.into();
    }
    let visible = name.nfc().filter(|character| !matches!(character, '\u{ad}' | '\u{200b}' | '\u{2060}' | '\u{feff}'));
    visible
        .map(|character| if matches!(character, '\u{a0}' | '\u{2007}' | '\u{202f}') { ' ' } else { character })
        .collect()
}

/// Text with its lines trimmed and joined by spaces.
pub(in crate::files::formats) fn one_line(text: &str) -> String {
    let mut lines = text.split(['\n', '\r']).map(str::trim).filter(|line| !line.is_empty());
    let first = lines.next().unwrap_or_default().to_owned();
    lines.fold(first, |joined, line| joined + " " + line)
}

/// Where naming a node makes it, a slip of the shift key makes two. The natural order puts them side by side.
pub(super) fn case_notice(network: &Network) -> Option<String> {
    let mut pairs = network.by_name().windows(2).map(|pair| [pair[0], pair[1]].map(|node| network.name(node)));
    let [a, b] = pairs.find(|[a, b]| a.eq_ignore_ascii_case(b))?.map(quoted);
    Some(format!("Kept {a} and {b} as two nodes, though their names differ only in letter case."))
}

/// `Core`, `Core` become `Core`, `Core (2)`, passing over any such name that a node has of its own.
fn number_repeats(nodes: &mut [Node], notices: &mut Vec<String>) {
    let mut last_number: HashMap<&str, usize> = nodes.iter().map(|node| (node.name.as_str(), 0)).collect();
    let mut renamed = Vec::new();
    for (index, node) in nodes.iter().enumerate() {
        let mut number = last_number[node.name.as_str()] + 1;
        while number > 1 {
            let name = format!("{} ({number})", node.name);
            if !last_number.contains_key(name.as_str()) {
                renamed.push((index, name));
                break;
            }
            number += 1;
        }
        last_number.insert(&node.name, number);
    }
    drop(last_number);
    if let Some((_, example)) = renamed.first() {
        notices.push(format!("Numbered {}, as in {}.", counted(renamed.len(), "repeated name"), quoted(example)));
    }
    for (index, name) in renamed {
        nodes[index].name = name;
    }
}
