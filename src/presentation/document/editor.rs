//! The editor's gestures, as a state machine. A gesture changes nothing until it ends, so Escape can abort it.

use std::sync::Arc;

use super::edit::moved;
use super::{Document, Edit, Named};
use crate::math::network::{NodeId, Point, Rect};
use crate::presentation::drawing::{Highlight, Target};
use crate::presentation::layout::SPACING;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Tool {
    #[default]
    Draw,
    Select,
    Erase,
}

impl Named for Tool {
    const ALL: &'static [(Self, &str, &str)] =
        &[(Self::Draw, "draw", "Draw"), (Self::Select, "select", "Select"), (Self::Erase, "erase", "Erase")];
}

/// Where a pointer is, in the layout's units, and what is there.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Spot {
    pub at: Point,
    pub target: Option<Target>,
    /// Whether Shift is down.
    pub extends: bool,
}

#[derive(Clone, Debug, PartialEq)]
enum Gesture {
    Linking(NodeId),
    Moving(Vec<NodeId>),
    Boxing,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Editor {
    pub tool: Tool,
    /// In the order picked.
    pub selection: Vec<Target>,
    /// With where it began and where it is now.
    gesture: Option<(Gesture, Spot, Spot)>,
}

impl Editor {
    /// With nothing selected and no gesture under way.
    pub fn with(tool: Tool) -> Self {
        Self { tool, ..Self::default() }
    }

    pub fn nodes(&self) -> Vec<NodeId> {
        self.selection.iter().filter_map(|target| target.node()).collect()
    }

    pub fn tap(&mut self, spot: Spot) -> Option<Edit> {
        match (self.tool, spot.target) {
            (Tool::Erase, target) => return Some(Edit::Delete(vec![target?])),
            (Tool::Draw, None) if !spot.extends => {
                self.selection.clear();
                return Some(Edit::AddNode(spot.at, None));
            }
            (_, Some(target)) if spot.extends && self.selection.contains(&target) => {
                self.selection.retain(|&other| other != target)
            }
            (_, target) if spot.extends => self.selection.extend(target),
            (_, Some(target)) if self.selection == [target] => self.selection.clear(),
            (_, target) => self.selection = target.into_iter().collect(),
        }
        None
    }

    /// Begins a drag. If it returns false, the drag is free to pan the canvas.
    pub fn grab(&mut self, spot: Spot) -> bool {
        let gesture = match (self.tool, spot.target) {
            (Tool::Erase, _) => return false,
            (_, Some(target @ Target::Node(_))) if self.selection.contains(&target) => Gesture::Moving(self.nodes()),
            (Tool::Draw, Some(Target::Node(node))) => Gesture::Linking(node),
            (Tool::Select, Some(Target::Node(node))) => Gesture::Moving(vec![node]),
            (Tool::Draw, _) if !spot.extends => return false,
            _ => Gesture::Boxing,
        };
        self.gesture = Some((gesture, spot, spot));
        true
    }

    /// Begins a drag outside Edit, where all that one can do is move a node.
    pub fn grab_node(&mut self, spot: Spot) -> bool {
        let Some(Target::Node(node)) = spot.target else { return false };
        self.gesture = Some((Gesture::Moving(vec![node]), spot, spot));
        true
    }

    pub fn drag(&mut self, spot: Spot) {
        self.gesture.iter_mut().for_each(|(_, _, now)| *now = spot);
    }

    pub fn release(&mut self, document: &Document) -> Option<Edit> {
        match self.gesture.take()? {
            (Gesture::Linking(from), _, Spot { target: Some(Target::Node(to)), .. }) => {
                (from != to).then(|| Edit::AddLinks(vec![[from, to]]))
            }
            (Gesture::Linking(from), _, end) => Some(Edit::AddNode(end.at, Some(from))),
            (Gesture::Moving(nodes), start, end) => Some(Edit::Move(nodes, end.at - start.at)),
            (Gesture::Boxing, start, end) => {
                let area = Rect::around([start.at, end.at]);
                let earlier = if start.extends { self.nodes() } else { Vec::new() };
                self.select(document, |node| {
                    area.contains(document.positions[node.index()]) || earlier.contains(&node)
                });
                None
            }
        }
    }

    /// Drops the gesture, and says whether there was one.
    pub fn abort(&mut self) -> bool {
        self.gesture.take().is_some()
    }

    /// Selects some nodes, and the links between them.
    pub fn select(&mut self, document: &Document, is_picked: impl Fn(NodeId) -> bool) {
        let network = &document.network;
        let picked: Vec<bool> = network.nodes().map(is_picked).collect();
        let links = network.links().filter(|&link| network.ends(link).iter().all(|end| picked[end.index()]));
        self.selection = network
            .nodes()
            .filter(|node| picked[node.index()])
            .map(Target::Node)
            .chain(links.map(Target::Link))
            .collect();
    }

    /// A new node for the keyboard: in the first free place around the selection, or around the last node.
    pub fn new_node(&self, document: &Document) -> Edit {
        let near = self.nodes().last().map(|node| &document.positions[node.index()]).or(document.positions.last());
        let Some(&near) = near else { return Edit::AddNode(Point::default(), None) };
        let centre = Rect::around(document.positions.iter().copied()).centre();
        let is_free = |at: &Point| document.positions.iter().all(|other| other.distance(*at) > 0.95 * SPACING);
        let ring = |ring: u32| {
            let turn = move |index: u32| f64::from(index) * std::f64::consts::TAU / f64::from(6 * ring);
            let places =
                (0..6 * ring).map(move |index| near + Point::at_angle(turn(index)) * (1.2 * SPACING * f64::from(ring)));
            places.filter(is_free).min_by(|a, b| a.distance(centre).total_cmp(&b.distance(centre)))
        };
        Edit::AddNode((1..).find_map(ring).unwrap_or(near), None)
    }

    /// The positions as the gesture would leave them.
    pub fn positions(&self, document: &Document) -> Arc<Vec<Point>> {
        match &self.gesture {
            Some((Gesture::Moving(nodes), start, now)) => moved(&document.positions, nodes, now.at - start.at),
            _ => document.positions.clone(),
        }
    }

    pub fn highlights(&self) -> Vec<Highlight> {
        let sketch = match self.gesture {
            Some((Gesture::Linking(from), _, now)) => Some(Highlight::Band(from, now.at)),
            Some((Gesture::Boxing, start, now)) => Some(Highlight::Marquee(Rect::around([start.at, now.at]))),
            _ => None,
        };
        self.selection.iter().copied().map(Highlight::Picked).chain(sketch).collect()
    }

    /// What a finger's next move will do. A finger cannot hover, and has no keys.
    pub fn touch_hint(&self) -> &'static str {
        match (&self.gesture, self.tool) {
            (Some((Gesture::Linking(_), ..)), _) => "Let go on a node to link to it, or on empty space for a new node.",
            (Some((Gesture::Moving(_), ..)), _) => "Let go to put it here.",
            (Some((Gesture::Boxing, ..)), _) => "Let go to select what is in the box.",
            (_, Tool::Erase) => "Tap a node or a link to delete it.",
            (_, Tool::Draw) => "Tap empty space to add a node. Drag from a node to make a link.",
            (_, Tool::Select) => "Tap to select, or drag a box around several. Drag a node to move it.",
        }
    }

    /// What a mouse's next move will do.
    pub fn hint(&self, pointed: Option<Target>) -> &'static str {
        let is_selected = pointed.is_some_and(|target| self.selection.contains(&target));
        match (&self.gesture, self.tool, pointed) {
            (Some((Gesture::Linking(from), _, Spot { target: Some(Target::Node(to)), .. })), ..) if from != to => {
                "Let go to link the two nodes. Escape aborts."
            }
            (Some((Gesture::Linking(_), ..)), ..) => {
                "Let go on a node to link to it, or on empty space for a new node. Escape aborts."
            }
            (Some((Gesture::Moving(_), ..)), ..) => "Let go to put it here. Escape aborts.",
            (Some((Gesture::Boxing, ..)), ..) => "Let go to select what is in the box. Escape aborts.",
            (_, Tool::Erase, _) => "Click a node or a link to delete it.",
            (_, _, Some(Target::Link(_))) => "Click to select the link. Double-click to set its bandwidth.",
            (_, Tool::Draw, Some(_)) if !is_selected => {
                "Drag to make a link. Click to select, then drag to move. Double-click to rename."
            }
            (_, _, Some(_)) => "Drag to move. Shift-click selects more. Double-click to rename.",
            (_, Tool::Draw, None) => "Click empty space to add a node. Drag from a node to make a link.",
            (_, Tool::Select, None) => "Click to select, or drag a box around several. Drag a node to move it.",
        }
    }
}
