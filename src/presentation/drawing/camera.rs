//! Pan and zoom.

use crate::math::network::{Point, Rect};

/// A point of the layout is at `point * scale + offset` on the screen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Camera {
    pub scale: f64,
    pub offset: Point,
}

impl Camera {
    /// Shows all of `bounds` in the middle of `window`, without blowing a small network up.
    pub fn fitting(bounds: Rect, window: Rect) -> Self {
        let (size, room) = (bounds.size(), window.size());
        let most = if size.length() < 1.0 { 1.0 } else { 1.7 };
        let scale = (room.x.max(20.0) / size.x).min(room.y.max(20.0) / size.y).min(most);
        Self { scale, offset: window.centre() - bounds.centre() * scale }
    }

    pub fn to_screen(self, point: Point) -> Point {
        point * self.scale + self.offset
    }

    pub fn to_layout(self, point: Point) -> Point {
        (point - self.offset) * (1.0 / self.scale)
    }

    pub fn panned(self, by: Point) -> Self {
        Self { offset: self.offset + by, ..self }
    }

    /// Zooms, keeping the screen point `around` where it is.
    pub fn zoomed(self, factor: f64, around: Point) -> Self {
        let scale = (self.scale * factor).clamp(self.scale.min(0.01), 8.0);
        Self { scale, offset: around - self.to_layout(around) * scale }
    }
}
