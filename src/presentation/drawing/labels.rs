//! Finds room for names, badges, numbers, bandwidths and lengths, in that order, and leaves out those that have none.
//!
//! Places depend on the screen layout alone, not on the step, so labels do not jump about during a run.

use std::collections::BTreeMap;

use super::curve::Curve;
use super::names::{self, Crowd, Placed, Wanted};
use super::room::{CELL, LINE, Room, SOLID, clear_of, directions};
use super::shape::plate_size;
use super::{Lettering, Notes, Scene, SceneSpec, ScreenLayout, View};
use crate::math::network::bandwidth::Unit;
use crate::math::network::length::Lengths;
use crate::math::network::{LinkId, NodeId, Point, Rect};
use crate::math::trees::Colour;
use crate::presentation::text::{LINE_HEIGHT, text_width};

/// With more links than this in sight, labels could not keep clear of them anyway.
const MOST_LINKS: usize = 1_500;
/// Up to this many nodes, numbers are shown even across links.
const FEW_NODES: usize = 20;
/// Among more nodes than this, numbers with no standing place get none.
const MANY_NODES: usize = 300;
/// Up to this many badges are shown even on the smallest nodes.
const FEW_BADGES: usize = 12;

/// The place of the numbers beside a node.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct NotePlace {
    pub area: Rect,
    /// Whether they are always shown. Otherwise they show only while the node is pointed at, or the step is about it.
    pub is_standing: bool,
}

/// Where the texts are. Each area is measured from the middle of its node.
#[derive(Clone, Debug, Default)]
pub(super) struct Labels {
    /// By node.
    names: Vec<Option<Placed>>,
    notes: Vec<Option<NotePlace>>,
    badges: BTreeMap<NodeId, Rect>,
    /// The room that any node's numbers may need.
    note_size: Point,
    /// Whether no node's numbers are standing, for lack of room.
    pub are_crowded: bool,
    /// By link, or empty: how far along it its handle is.
    handles: Vec<f64>,
    /// By link, or empty: its bandwidth or length, and the way there from its handle.
    tags: Vec<Option<(Point, String)>>,
}

fn shifted(area: Rect, by: Point) -> Rect {
    Rect { min: area.min + by, max: area.max + by }
}

impl Labels {
    /// Places every label of a scene.
    pub fn place(screen: &ScreenLayout, scene: &Scene) -> Self {
        let (spec, count) = (&scene.spec, screen.points.len());
        let mut labels = Self { names: vec![None; count], notes: vec![None; count], ..Self::default() };
        if screen.is_specks() {
            return labels;
        }
        let mut room = Room::new(screen.size);
        for &node in &screen.nodes {
            let spine = screen.spine(node);
            room.take(Rect::around([spine.from, spine.to]).grown(screen.radius * 0.75), SOLID);
        }
        if screen.links.len() <= MOST_LINKS {
            labels.place_handles(screen, &mut room);
            if spec.numbers_ears() && screen.has_notes() {
                labels.make_way_for_ear_numbers(screen, &mut room);
            }
        }
        let window = screen.window().grown(screen.radius);
        let mut nodes = screen.nodes.clone();
        nodes.retain(|node| window.contains(screen.points[node.index()]));
        let weight = |node| if Some(node) == spec.root { usize::MAX } else { screen.network.half_edges(node).len() };
        nodes.sort_by_key(|&node| std::cmp::Reverse(weight(node)));
        let crowd = Crowd::new(nodes.iter().map(|node| screen.points[node.index()]).collect(), screen.radius);

        if screen.inside_size.is_none() {
            // True positions cannot be spread to make room.
            let most_leaders = if scene.view() == View::Map { 60 } else { 2 };
            labels.place_names(screen, &nodes, &crowd, &mut room, most_leaders);
        }
        if screen.radius >= 4.0 || spec.annotations.badges.len() <= FEW_BADGES {
            labels.place_badges(screen, scene, &mut room);
        }
        let has_notes = spec.notes != Notes::None && screen.has_notes();
        if has_notes {
            let (digits, font) = ((2 * count).to_string(), screen.small_font());
            let widest =
                if spec.notes == Notes::Numbers { format!("D{digits}") } else { format!("{digits} / {digits}") };
            labels.note_size = Point::new(text_width(&widest, font), font);
            // The other views are there to show the numbers, and a picture in a file cannot be pointed at.
            let may_hide = matches!(scene.view(), View::Network | View::Map) && screen.lettering != Lettering::Print;
            labels.place_standing_notes(screen, &nodes, &crowd, &mut room, may_hide);
        }
        if (spec.bandwidths || spec.lengths) && screen.has_notes() && screen.links.len() <= MOST_LINKS {
            labels.place_tags(screen, spec, &mut room);
        }
        if has_notes && nodes.len() <= MANY_NODES {
            labels.place_passing_notes(screen, &nodes, &crowd, &mut room);
        }
        labels
    }

    /// Links that cross at their middles, as in a complete network, must each be clickable somewhere.
    fn place_handles(&mut self, screen: &ScreenLayout, room: &mut Room) {
        self.handles = vec![0.5; screen.network.link_count()];
        for &link in &screen.links {
            let curve = screen.curve(link);
            let spot = |share: f64| Rect::centred(curve.at(share), Point::new(8.0, 8.0));
            let mut shares = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74].into_iter();
            let share = shares.find(|&share| room.has_only_lines(spot(share))).unwrap_or(0.5);
            self.handles[link.index()] = share;
            room.take(spot(share), 2 * LINE);
            for track in Colour::BOTH.map(|colour| screen.track(colour, link)) {
                let samples = (track.from.distance(track.to) / CELL).clamp(2.0, 400.0) as u32;
                for sample in 0..samples {
                    let on = track.at(f64::from(sample) / f64::from(samples));
                    room.take(Rect::centred(on, Point::new(4.0, 4.0)), LINE);
                }
            }
        }
    }

    /// Any link may come to bear an ear's number, so other labels keep off all their handles where they can.
    fn make_way_for_ear_numbers(&self, screen: &ScreenLayout, room: &mut Room) {
        let size = plate_size(&screen.ear_text(10), screen.lettering.least());
        for &link in &screen.links {
            room.take(Rect::centred(screen.curve(link).at(self.handle_share(link)), size), 5 * LINE);
        }
    }

    fn place_names(&mut self, screen: &ScreenLayout, nodes: &[NodeId], crowd: &Crowd, room: &mut Room, leaders: usize) {
        let want = |&node: &NodeId| {
            let width = text_width(&screen.name_beside(node), screen.font());
            Wanted { at: screen.points[node.index()], size: Point::new(width, screen.font() * LINE_HEIGHT) }
        };
        let wanted: Vec<Wanted> = nodes.iter().map(want).collect();
        for ((node, name), placed) in nodes.iter().zip(&wanted).zip(names::place(&wanted, crowd, room, leaders)) {
            self.names[node.index()] = placed.map(|it| Placed { area: shifted(it.area, name.at * -1.0), ..it });
        }
    }

    /// A badge touches its node, on the side that has the most room. The top right is the first choice.
    fn place_badges(&mut self, screen: &ScreenLayout, scene: &Scene, room: &mut Room) {
        let ways = [7, 5, 1, 3, 6, 0, 4, 2].map(|turn| Point::at_angle(f64::from(turn) * std::f64::consts::FRAC_PI_4));
        for (node, badge) in screen.nodes.iter().filter_map(|&node| Some((node, scene.badge(node)?))) {
            let (at, size) = (screen.points[node.index()], plate_size(badge, screen.small_font()));
            let places = ways.map(|way| Rect::centred(at + clear_of(way, screen.radius, size), size));
            // The squares are coarse, and the rim of every place is on the node's own.
            let cost = |&area: &Rect| room.cost(area.grown(-3.0));
            if let Some(area) = places.into_iter().min_by_key(cost) {
                room.take(area, SOLID);
                self.badges.insert(node, shifted(area, at * -1.0));
            }
        }
    }

    /// The places for a node's numbers: under or over its name, and then round the node.
    fn note_places(&self, screen: &ScreenLayout, node: NodeId, crowd: &Crowd, directions: &[Point]) -> Vec<Rect> {
        let (at, size) = (screen.points[node.index()], self.note_size);
        let by_name = self.name(node).into_iter().flat_map(|Placed { area, .. }| {
            // Flush with the side of the name that is next to the node.
            let slack = (area.size().x - size.x) * 0.5 * side_of(area);
            let step = (area.size().y + size.y) * 0.5 + 3.0;
            [step, -step].map(|down| Rect::centred(at + area.centre() + Point::new(-slack, down), size))
        });
        by_name.chain(crowd.places_beside(Wanted { at, size }, directions).0).collect()
    }

    fn place_standing_notes(
        &mut self,
        screen: &ScreenLayout,
        nodes: &[NodeId],
        crowd: &Crowd,
        room: &mut Room,
        may_hide: bool,
    ) {
        let (mut trial, directions, is_many) = (room.clone(), directions(), nodes.len() > FEW_NODES);
        let most = if is_many { 8 * LINE } else { SOLID };
        let mut place = |&node: &NodeId| {
            let places = self.note_places(screen, node, crowd, &directions).into_iter();
            Some((node, trial.claim(places, most)?))
        };
        let placed: Vec<(NodeId, Rect)> = nodes.iter().filter_map(&mut place).collect();
        let may_lack = if screen.inside_size.is_some() { nodes.len() / 10 } else { 0 };
        self.are_crowded = may_hide && is_many && nodes.len() - placed.len() > may_lack;
        if !self.are_crowded {
            *room = trial;
            placed.into_iter().for_each(|(node, area)| self.set_note(screen, node, area, true));
        }
    }

    /// Numbers that show for a moment may lie across links, and across each other if they must.
    fn place_passing_notes(&mut self, screen: &ScreenLayout, nodes: &[NodeId], crowd: &Crowd, room: &mut Room) {
        let directions = directions();
        for &node in nodes {
            if self.notes[node.index()].is_none() {
                let places = self.note_places(screen, node, crowd, &directions).into_iter();
                if let Some(area) = places.min_by_key(|&area| room.cost(area)) {
                    room.take(area, 10 * LINE);
                    self.set_note(screen, node, area, false);
                }
            }
        }
    }

    fn set_note(&mut self, screen: &ScreenLayout, node: NodeId, area: Rect, is_standing: bool) {
        let area = shifted(area, screen.points[node.index()] * -1.0);
        self.notes[node.index()] = Some(NotePlace { area, is_standing });
    }

    fn place_tags(&mut self, screen: &ScreenLayout, spec: &SceneSpec, room: &mut Room) {
        let network = &screen.network;
        let (unit, lengths) = (Unit::of(network), Lengths::of(network));
        self.tags = vec![None; network.link_count()];
        // The links on the trees, or on a marked route, get the first choice.
        let mut is_used = vec![false; network.link_count()];
        if let Some(run) = &spec.run {
            let arcs = network.nodes().flat_map(|node| Colour::BOTH.map(|colour| run.trees.link_into(colour, node)));
            arcs.flatten().for_each(|link| is_used[link.index()] = true);
        }
        spec.annotations.links.iter().for_each(|marked| is_used[marked.link.index()] = true);
        // In a large picture that is about a few links, the others' tags would only be in the way.
        let tags_unused = spec.annotations.links.is_empty() || screen.nodes.len() <= FEW_NODES;
        let curves: Vec<(LinkId, Curve)> = screen.links.iter().map(|&link| (link, screen.curve(link))).collect();
        let (used, unused): (Vec<_>, Vec<_>) = curves.iter().partition(|(link, _)| is_used[link.index()]);
        for &(link, curve) in used.into_iter().chain(unused.into_iter().filter(|_| tags_unused)) {
            let bandwidth = network.bandwidth(link).filter(|_| spec.bandwidths).map(|it| unit.show(it));
            let length = network.known_length(link).filter(|_| spec.lengths).map(|it| lengths.show(it));
            let Some(text) = bandwidth.into_iter().chain(length).reduce(|a, b| format!("{a} · {b}")) else { continue };
            let size = Point::new(text_width(&text, screen.small_font()), screen.small_font());
            // The screen layout does not know these handles yet.
            let handle = curve.at(self.handle_share(link));
            let side = curve.side();
            let away = side * (6.0 + (side.x.abs() * size.x + side.y.abs() * size.y) * 0.5);
            let along = [handle].into_iter().chain([0.38, 0.62, 0.28, 0.72].map(|share| curve.at(share)));
            // Where there is no room beside a long link, the text lies across it.
            let is_long = curve.from.distance(curve.to) > 2.0 * (size.x + screen.radius);
            let across = [0.35, 0.65].into_iter().filter(|_| is_long).map(|share| curve.at(share));
            let is_nearest_own = |&centre: &Point| {
                let own = curve.distance(centre);
                // Among many links, a text that is only just nearest its own would be taken for another's.
                let margin = if screen.nodes.len() <= FEW_NODES { 3.0 } else { own.max(size.y) };
                screen.window().contains(centre)
                    && curves.iter().all(|&(other, theirs)| other == link || theirs.distance(centre) > own + margin)
            };
            let places = along.flat_map(|on| [on - away, on + away]).chain(across).filter(is_nearest_own);
            let area = room.claim(places.map(|centre| Rect::centred(centre, size)), SOLID);
            self.tags[link.index()] = area.map(|area| (area.centre() - handle, text));
        }
    }

    /// Where a node's name is, if it is beside the node.
    pub fn name(&self, node: NodeId) -> Option<Placed> {
        self.names[node.index()]
    }

    /// Where a node's badge is, if it has one that is shown.
    pub fn badge(&self, node: NodeId) -> Option<Rect> {
        self.badges.get(&node).copied()
    }

    pub fn has_badges(&self) -> bool {
        !self.badges.is_empty()
    }

    /// Where a node's numbers go.
    pub fn note(&self, node: NodeId) -> Option<NotePlace> {
        self.notes[node.index()]
    }

    /// How far along a link its handle is, from 0 to 1.
    pub fn handle_share(&self, link: LinkId) -> f64 {
        self.handles.get(link.index()).copied().unwrap_or(0.5)
    }

    /// The text on a link, and the way there from the link's handle.
    pub fn tag(&self, link: LinkId) -> Option<&(Point, String)> {
        self.tags.get(link.index())?.as_ref()
    }
}

/// 1 for an area to the right of its node, -1 for one to the left, and 0 for one above or below.
pub(super) fn side_of(area: Rect) -> f64 {
    let share = area.centre().x / area.size().x.max(1.0);
    if share.abs() < 0.25 { 0.0 } else { share.signum() }
}
