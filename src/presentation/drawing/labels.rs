//! Finds room for names, numbers and bandwidths, and leaves out those for which there is none.
//!
//! Places depend on the frame alone, not on the step, so labels do not jump about during a run.

use super::shape::{shortened, text_width};
use super::{Notes, SceneSpec, ScreenLayout};
use crate::math::network::bandwidth::Unit;
use crate::math::network::{LinkId, NodeId, Point, Rect};
use crate::math::trees::Colour;

const CELL: f64 = 4.0;
/// What it costs a label to cover a cell of a link. A cell of a node or of another label rules a place out.
const LINE: u32 = 1;
const SOLID: u32 = 10_000;
/// With more links than this in sight, labels could not keep clear of them anyway.
const MOST_LINKS: usize = 1_500;
const FEW_NODES: usize = 20;
/// More specks than this go unnamed.
const MANY_NODES: usize = 300;
const LONGEST_NAME: usize = 26;

/// The text beside a node.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Label {
    /// From the node to the middle of the text.
    pub offset: Point,
    pub width: f64,
    pub has_name: bool,
    pub has_note: bool,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Labels {
    nodes: Vec<Option<Label>>,
    /// By link, or empty: how far along it its handle is.
    handles: Vec<f64>,
    /// By link, or empty: its bandwidth, and the way there from its handle.
    tags: Vec<Option<(Point, String)>>,
}

/// How taken each small square of the screen is.
struct Room {
    columns: usize,
    rows: usize,
    cells: Vec<u32>,
}

impl Room {
    fn new(size: Point) -> Self {
        let (columns, rows) = ((size.x / CELL) as usize + 1, (size.y / CELL) as usize + 1);
        Self { columns, rows, cells: vec![0; columns * rows] }
    }

    fn under(&self, area: Rect) -> impl Iterator<Item = usize> + use<> {
        let span = |from: f64, to: f64, count: usize| (from / CELL) as usize..((to / CELL + 1.0) as usize).min(count);
        let (across, columns) = (span(area.min.x, area.max.x, self.columns), self.columns);
        span(area.min.y, area.max.y, self.rows)
            .flat_map(move |row| across.clone().map(move |column| row * columns + column))
    }

    fn take(&mut self, area: Rect, cost: u32) {
        self.under(area).for_each(|cell| self.cells[cell] = self.cells[cell].max(cost));
    }

    fn cost(&self, area: Rect) -> u32 {
        let screen = Rect { min: Point::default(), max: Point::new(self.columns as f64, self.rows as f64) * CELL };
        let spill = if screen.contains(area.min) && screen.contains(area.max) { 0 } else { SOLID };
        self.under(area).map(|cell| self.cells[cell]).sum::<u32>() + spill
    }

    /// Takes the cheapest of some places, if any costs less than `most`.
    fn claim(&mut self, centres: impl Iterator<Item = Point>, size: Point, most: u32) -> Option<Point> {
        let costed = centres.map(|centre| (self.cost(Rect::centred(centre, size)), centre));
        let (_, centre) = costed.min_by_key(|&(cost, _)| cost).filter(|&(cost, _)| cost < most)?;
        self.take(Rect::centred(centre, size), SOLID);
        Some(centre)
    }
}

impl Labels {
    pub fn place(screen_layout: &ScreenLayout, spec: &SceneSpec) -> Self {
        let mut labels = Self { nodes: vec![None; screen_layout.points.len()], ..Self::default() };
        if screen_layout.radius < 4.0 && screen_layout.nodes.len() > MANY_NODES {
            return labels;
        }
        let mut room = Room::new(screen_layout.size);
        for &node in &screen_layout.nodes {
            let spine = screen_layout.spine(node);
            room.take(Rect::around([spine.from, spine.to]).grown(screen_layout.radius * 0.75), SOLID);
        }
        if screen_layout.links.len() <= MOST_LINKS {
            labels.place_handles(screen_layout, &mut room);
        }
        let weight =
            |node| if Some(node) == spec.root { usize::MAX } else { screen_layout.network.half_edges(node).len() };
        let mut nodes = screen_layout.nodes.clone();
        nodes.sort_by_key(|&node| std::cmp::Reverse(weight(node)));
        for node in nodes {
            labels.nodes[node.index()] =
                beside_node(screen_layout, &mut room, node, spec.notes != Notes::None && screen_layout.has_notes());
        }
        if spec.bandwidths && screen_layout.has_notes() && screen_layout.links.len() <= MOST_LINKS {
            labels.place_tags(screen_layout, &mut room);
        }
        labels
    }

    /// Links that cross at their middles, as in a complete network, must each be clickable somewhere.
    fn place_handles(&mut self, screen_layout: &ScreenLayout, room: &mut Room) {
        self.handles = vec![0.5; screen_layout.network.link_count()];
        for &link in &screen_layout.links {
            let curve = screen_layout.curve(link);
            let spot = |share: f64| Rect::centred(curve.at(share), Point::new(8.0, 8.0));
            let is_free = |&share: &f64| room.under(spot(share)).all(|cell| room.cells[cell] <= LINE);
            let share = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74].into_iter().find(is_free).unwrap_or(0.5);
            self.handles[link.index()] = share;
            room.take(spot(share), 2 * LINE);
            for track in Colour::BOTH.map(|colour| screen_layout.track(colour, link)) {
                let samples = (track.from.distance(track.to) / CELL).clamp(2.0, 400.0) as u32;
                for sample in 0..samples {
                    room.take(
                        Rect::centred(track.at(f64::from(sample) / f64::from(samples)), Point::new(4.0, 4.0)),
                        LINE,
                    );
                }
            }
        }
    }

    fn place_tags(&mut self, screen_layout: &ScreenLayout, room: &mut Room) {
        let unit = Unit::of(&screen_layout.network);
        self.tags = vec![None; screen_layout.network.link_count()];
        for &link in &screen_layout.links {
            let Some(text) = screen_layout.network.bandwidth(link).map(|bandwidth| unit.show(bandwidth)) else {
                continue;
            };
            let size = Point::new(text_width(&text, screen_layout.font() * 0.9), screen_layout.font());
            // The frame does not know these handles yet.
            let curve = screen_layout.curve(link);
            let handle = curve.at(self.handle_share(link));
            let away = clear_of(curve.side(), 9.0, size);
            let places = [handle, curve.at(0.38), curve.at(0.62)].into_iter().flat_map(|on| [on - away, on + away]);
            self.tags[link.index()] = room.claim(places, size, SOLID).map(|centre| (centre - handle, text));
        }
    }

    pub fn of(&self, node: NodeId) -> Option<Label> {
        self.nodes[node.index()]
    }

    pub fn handle_share(&self, link: LinkId) -> f64 {
        self.handles.get(link.index()).copied().unwrap_or(0.5)
    }

    pub fn tag(&self, link: LinkId) -> Option<&(Point, String)> {
        self.tags.get(link.index())?.as_ref()
    }
}

/// The way to the middle of a box that keeps `gap` away in a direction.
fn clear_of(direction: Point, gap: f64, size: Point) -> Point {
    let pull = |part: f64| (part * 1.6).clamp(-1.0, 1.0);
    direction * gap + Point::new(pull(direction.x) * size.x, pull(direction.y) * size.y) * 0.5
}

fn beside_node(screen_layout: &ScreenLayout, room: &mut Room, node: NodeId, wants_note: bool) -> Option<Label> {
    let at = screen_layout.points[node.index()];
    let has_name = inside_size(screen_layout, node).is_none();
    if !screen_layout.window().grown(screen_layout.radius).contains(at) {
        return None;
    }
    let font = screen_layout.font();
    let name_width = if has_name { text_width(&name_beside(screen_layout, node), font) } else { 0.0 };
    let digits = (2 * screen_layout.points.len()).to_string();
    let note_width = text_width(&format!("{digits} / {digits}"), font * 0.9);
    [true, false].into_iter().filter(|&has_note| if has_note { wants_note } else { has_name }).find_map(|has_note| {
        let lines = f64::from(u8::from(has_name) + u8::from(has_note));
        let size = Point::new(name_width.max(if has_note { note_width } else { 0.0 }), lines * font * 1.1);
        // Above first, then below, then ever nearer to the sides.
        let turns = [12, 4, 0, 8, 14, 10, 2, 6, 13, 11, 3, 5, 15, 9, 1, 7]
            .map(|turn| f64::from(turn) * std::f64::consts::FRAC_PI_8);
        let around = |gap: f64| turns.into_iter().map(move |turn| at + clear_of(Point::at_angle(turn), gap, size));
        // In a crowd, numbers that would lie across links are left for a closer zoom.
        let most = if has_note && screen_layout.nodes.len() > FEW_NODES { 8 * LINE } else { SOLID };
        let gap = screen_layout.radius * 1.15 + 3.0;
        let centre = room.claim(around(gap).chain(around(gap + 6.0)), size, most)?;
        Some(Label { offset: centre - at, width: size.x, has_name, has_note })
    })
}

/// The size of type at which a node's name fits inside it, if any does.
pub(super) fn inside_size(screen_layout: &ScreenLayout, node: NodeId) -> Option<f64> {
    let least = screen_layout.lettering.least();
    let size = (screen_layout.radius * 0.85)
        .max(least - 1.0)
        .min(1.7 * screen_layout.radius / text_width(screen_layout.network.name(node), 1.0));
    (screen_layout.radius >= 7.0 && size >= least - 1.5).then_some(size)
}

pub(super) fn name_beside(screen_layout: &ScreenLayout, node: NodeId) -> String {
    shortened(screen_layout.network.name(node), LONGEST_NAME)
}
