//! How taken each small square of the screen is, so that labels can keep off links, nodes and each other.

use crate::math::network::{Point, Rect};

/// The side of a square, in pixels.
pub(super) const CELL: f64 = 4.0;
/// What it costs a label to cover a square that a link passes through.
pub(super) const LINE: u32 = 1;
/// The cost of a square that rules a place out.
pub(super) const SOLID: u32 = 10_000;

/// The squares of one screen, each with the cost of covering it.
#[derive(Clone)]
pub(super) struct Room {
    size: Point,
    columns: usize,
    rows: usize,
    cells: Vec<u32>,
}

impl Room {
    /// An empty screen of this size.
    pub fn new(size: Point) -> Self {
        let (columns, rows) = ((size.x / CELL) as usize + 1, (size.y / CELL) as usize + 1);
        Self { size, columns, rows, cells: vec![0; columns * rows] }
    }

    fn under(&self, area: Rect) -> impl Iterator<Item = usize> + use<> {
        let span = |from: f64, to: f64, count: usize| (from / CELL) as usize..((to / CELL + 1.0) as usize).min(count);
        let (across, columns) = (span(area.min.x, area.max.x, self.columns), self.columns);
        span(area.min.y, area.max.y, self.rows)
            .flat_map(move |row| across.clone().map(move |column| row * columns + column))
    }

    /// Makes each square under an area cost at least `cost`.
    pub fn take(&mut self, area: Rect, cost: u32) {
        self.under(area).for_each(|cell| self.cells[cell] = self.cells[cell].max(cost));
    }

    /// Whether an area has nothing in it but links.
    pub fn has_only_lines(&self, area: Rect) -> bool {
        self.under(area).all(|cell| self.cells[cell] <= LINE)
    }

    pub fn is_on_screen(&self, area: Rect) -> bool {
        let screen = Rect { min: Point::default(), max: self.size };
        screen.contains(area.min) && screen.contains(area.max)
    }

    /// What it costs to cover an area. One that is not wholly on the screen is ruled out.
    pub fn cost(&self, area: Rect) -> u32 {
        if self.is_on_screen(area) { self.under(area).map(|cell| self.cells[cell]).sum() } else { SOLID }
    }

    /// Takes the cheapest of some areas, if any costs less than `most`. Of equals it takes the first.
    pub fn claim(&mut self, areas: impl Iterator<Item = Rect>, most: u32) -> Option<Rect> {
        let costed = areas.map(|area| (self.cost(area), area));
        let (_, area) = costed.min_by_key(|&(cost, _)| cost).filter(|&(cost, _)| cost < most)?;
        self.take(area, SOLID);
        Some(area)
    }
}

/// The way to the middle of a box that keeps about `gap` away in a direction.
pub(super) fn clear_of(direction: Point, gap: f64, size: Point) -> Point {
    let pull = |part: f64| (part * 1.6).clamp(-1.0, 1.0);
    direction * gap + Point::new(pull(direction.x) * size.x, pull(direction.y) * size.y) * 0.5
}

/// The distance from a point to the nearest point of an area.
pub(super) fn distance_to(area: Rect, point: Point) -> f64 {
    point.distance(Point::new(point.x.clamp(area.min.x, area.max.x), point.y.clamp(area.min.y, area.max.y)))
}

/// Sixteen directions in the order in which a label prefers them: above, below, right, left, and then between those.
pub(super) fn directions() -> [Point; 16] {
    [12, 4, 0, 8, 14, 10, 2, 6, 13, 11, 3, 5, 15, 9, 1, 7]
        .map(|turn| Point::at_angle(f64::from(turn) * std::f64::consts::FRAC_PI_8))
}
