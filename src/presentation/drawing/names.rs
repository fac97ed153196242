//! Puts names beside their nodes, so that nobody can take one node's name for another's.
//!
//! A place will do only if the name's own node is the nearest, both to its edge and to its middle. A name that has no
//! such place free may move other names on to places of theirs. Failing that, it gets a leader line or is left out.

use super::room::{LINE, Room, SOLID, clear_of, directions, distance_to};
use crate::math::network::{Point, Rect};

/// With more names than this in sight, none is moved to make room for another.
const MOST_TO_REARRANGE: usize = 150;
/// How many names in a row may be moved for the sake of one.
const LONGEST_CHAIN: u32 = 4;
/// Every other node must be this many pixels further from a name than its own.
const MARGIN: f64 = 2.5;
/// The lengths that a leader line may have.
const LEADERS: [f64; 4] = [14.0, 24.0, 36.0, 50.0];

/// A name that wants a place.
#[derive(Clone, Copy)]
pub(super) struct Wanted {
    /// Where its node is.
    pub at: Point,
    pub size: Point,
}

/// Where a name has gone.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Placed {
    pub area: Rect,
    pub has_leader: bool,
}

/// The nodes on the screen, in order of x, to find those near a point.
pub(super) struct Crowd {
    points: Vec<Point>,
    radius: f64,
}

impl Crowd {
    /// Nodes of this radius at these points.
    pub fn new(mut points: Vec<Point>, radius: f64) -> Self {
        points.sort_unstable_by(|a, b| a.x.total_cmp(&b.x));
        Self { points, radius }
    }

    /// The places round a node at which its own node is the nearest to the edge of a text, and the other nodes there.
    pub fn places_beside(&self, Wanted { at, size }: Wanted, directions: &[Point]) -> (Vec<Rect>, Vec<Point>) {
        let tight = self.radius * 1.1 + 2.0;
        // Where there is room, a text also clears the ring that marks the root or the present step.
        let gap = tight.max(self.radius + (self.radius * 0.5 - 2.5).min(7.5));
        let gaps = [gap, gap + 4.0].into_iter().chain((gap > tight).then_some(tight));
        let reach = size + Point::new(1.0, 1.0) * (2.0 * gap + 16.0);
        let (from, to) = (at.x - reach.x, at.x + reach.x);
        let strip = &self.points[self.points.partition_point(|it| it.x < from)..];
        let is_near = |other: &Point| *other != at && (other.y - at.y).abs() < reach.y + size.x * 0.5;
        let others: Vec<Point> = strip.iter().take_while(|it| it.x < to).copied().filter(is_near).collect();
        let around = |gap| directions.iter().map(move |&way| Rect::centred(at + clear_of(way, gap, size), size));
        let is_clearly_own = |&area: &Rect| {
            let own = distance_to(area, at);
            others.iter().all(|&other| distance_to(area, other) > own + MARGIN)
        };
        (gaps.flat_map(around).filter(is_clearly_own).collect(), others)
    }
}

/// The choice of a place for each name.
struct Assignment {
    /// By name: the places that would do, the best first.
    places: Vec<Vec<Rect>>,
    /// By name: the names whose places may overlap its own.
    rivals: Vec<Vec<usize>>,
    chosen: Vec<Option<Rect>>,
}

/// Two names must be further apart side by side than one above the other, or they would read as one.
fn padded(area: Rect) -> Rect {
    let pad = Point::new(3.0, 0.0);
    Rect { min: area.min - pad, max: area.max + pad }
}

impl Assignment {
    fn new(places: Vec<Vec<Rect>>) -> Self {
        let reach = |places: &Vec<Rect>| places.iter().copied().map(padded).reduce(Rect::union);
        let reaches: Vec<Option<Rect>> = places.iter().map(reach).collect();
        let mut from_left: Vec<(usize, Rect)> = (0..).zip(reaches).filter_map(|(name, it)| Some((name, it?))).collect();
        from_left.sort_by(|a, b| a.1.min.x.total_cmp(&b.1.min.x));
        let mut rivals = vec![Vec::new(); places.len()];
        for (index, &(name, reach)) in from_left.iter().enumerate() {
            let beside = from_left[index + 1..].iter().take_while(|other| other.1.min.x <= reach.max.x);
            for &(other, _) in beside.filter(|other| other.1.overlaps(reach)) {
                rivals[name].push(other);
                rivals[other].push(name);
            }
        }
        Self { chosen: vec![None; places.len()], places, rivals }
    }

    fn in_the_way(&self, name: usize, area: Rect) -> impl Iterator<Item = usize> {
        let overlaps = move |&other: &usize| self.chosen[other].is_some_and(|it| padded(it).overlaps(padded(area)));
        self.rivals[name].iter().copied().filter(overlaps)
    }

    /// Gives a name its best free place, or else one from which at most `chain` names in a row must move on.
    /// `tried` holds the names that are not to be moved again.
    fn settle(&mut self, name: usize, chain: u32, tried: &mut Vec<usize>) -> bool {
        self.chosen[name] =
            self.places[name].iter().copied().find(|&area| self.in_the_way(name, area).next().is_none());
        if self.chosen[name].is_some() || chain == 0 {
            return self.chosen[name].is_some();
        }
        tried.push(name);
        for area in self.places[name].clone() {
            let moved: Vec<usize> = self.in_the_way(name, area).collect();
            if moved.len() > 2 || moved.iter().any(|other| tried.contains(other)) {
                continue;
            }
            let before = self.chosen.clone();
            moved.iter().for_each(|&other| self.chosen[other] = None);
            self.chosen[name] = Some(area);
            if moved.iter().all(|&other| self.settle(other, chain - 1, tried)) {
                return true;
            }
            self.chosen = before;
        }
        false
    }
}

/// Places names, of which the earlier matter more, and takes their room. If at most `most_leaders` are left over,
/// those go further off, on leader lines.
pub(super) fn place(names: &[Wanted], crowd: &Crowd, room: &mut Room, most_leaders: usize) -> Vec<Option<Placed>> {
    let directions = directions();
    let places_for = |&name: &Wanted| {
        let (areas, others) = crowd.places_beside(name, &directions);
        let is_own_middle = |area: &Rect| {
            let own = area.centre().distance(name.at);
            others.iter().all(|other| other.distance(area.centre()) > own + MARGIN)
        };
        // The squares are coarse, and the distances above have already kept the name off every node's middle.
        let costed = areas.into_iter().filter(is_own_middle).map(|area| (room.cost(area.grown(-2.0)), area));
        let mut costed: Vec<_> = costed.filter(|&(cost, area)| cost < SOLID && room.is_on_screen(area)).collect();
        costed.sort_by_key(|&(cost, _)| cost);
        costed.into_iter().map(|(_, area)| area).collect()
    };
    let mut assignment = Assignment::new(names.iter().map(places_for).collect());
    let chain = if names.len() <= MOST_TO_REARRANGE { LONGEST_CHAIN } else { 0 };
    for name in 0..names.len() {
        assignment.settle(name, chain, &mut Vec::new());
    }
    assignment.chosen.iter().flatten().for_each(|&area| room.take(area.grown(-1.0), SOLID));
    let has_leaders = assignment.chosen.iter().filter(|area| area.is_none()).count() <= most_leaders;
    let finish = |(area, &name): (Option<Rect>, &Wanted)| match area {
        Some(area) => Some(Placed { area, has_leader: false }),
        None if has_leaders => lead(name, crowd.radius, room).map(|area| Placed { area, has_leader: true }),
        None => None,
    };
    assignment.chosen.into_iter().zip(names).map(finish).collect()
}

/// A place at the end of a short line that crosses no node and no other name.
fn lead(Wanted { at, size }: Wanted, radius: f64, room: &mut Room) -> Option<Rect> {
    let line = |way: Point, length: f64| {
        let dots = (4..length as u32 - 2).step_by(3);
        dots.map(move |along| Rect::centred(at + way * (radius + f64::from(along)), Point::default()))
    };
    let ways = LEADERS.into_iter().flat_map(|length| directions().map(|way| (way, length)));
    let costed = ways.map(|(way, length)| {
        let area = Rect::centred(at + clear_of(way, radius + length, size), size);
        let crossed: u32 = line(way, length).map(|dot| room.cost(dot)).sum();
        (room.cost(padded(area)) + crossed + length as u32 * LINE, area, way, length)
    });
    let (_, area, way, length) = costed.min_by_key(|option| option.0).filter(|option| option.0 < SOLID)?;
    room.take(area, SOLID);
    line(way, length).for_each(|dot| room.take(dot, SOLID));
    Some(area)
}
