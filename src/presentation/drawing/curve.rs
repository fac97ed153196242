//! A link's line: straight, or bowed to one side.

use crate::math::network::Point;

/// A quadratic Bézier curve.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Curve {
    pub from: Point,
    /// `None` for a straight line.
    pub control: Option<Point>,
    pub to: Point,
}

impl Curve {
    pub fn straight(from: Point, to: Point) -> Self {
        Self { from, control: None, to }
    }

    /// The curve whose middle is `bow` to the side of the straight line.
    pub fn bowed(from: Point, to: Point, bow: f64) -> Self {
        let control = (bow != 0.0).then(|| from.towards(to, 0.5) + (to - from).unit().quarter_turn() * (2.0 * bow));
        Self { from, control, to }
    }

    pub fn at(self, share: f64) -> Point {
        match self.control {
            None => self.from.towards(self.to, share),
            Some(control) => self.from.towards(control, share).towards(control.towards(self.to, share), share),
        }
    }

    /// The unit direction in which it arrives.
    pub fn heading(self) -> Point {
        (self.to - self.control.unwrap_or(self.from)).unit()
    }

    pub fn reversed(self) -> Self {
        Self { from: self.to, to: self.from, ..self }
    }

    pub fn shifted(self, by: Point) -> Self {
        Self { from: self.from + by, control: self.control.map(|control| control + by), to: self.to + by }
    }

    /// The unit vector at right angles to its middle.
    pub fn side(self) -> Point {
        (self.to - self.from).unit().quarter_turn()
    }

    /// Without about `start` of its length at the start and `end` at the end, but never with less than a tenth.
    pub fn trimmed(self, start: f64, end: f64) -> Self {
        let control = self.control.unwrap_or(self.at(0.5));
        let share = |cut: f64, end: Point| (cut / (2.0 * end.distance(control)).max(1e-9)).min(0.45);
        let (first, last) = (share(start, self.from), 1.0 - share(end, self.to));
        let inner = |control: Point| self.from.towards(control, first).towards(control.towards(self.to, first), last);
        Self { from: self.at(first), control: self.control.map(inner), to: self.at(last) }
    }

    pub fn distance(self, point: Point) -> f64 {
        let pieces = if self.control.is_some() { 8 } else { 1 };
        let corner = |index: u32| self.at(f64::from(index) / f64::from(pieces));
        (0..pieces).map(|piece| point.distance_to_segment(corner(piece), corner(piece + 1))).fold(f64::MAX, f64::min)
    }
}
