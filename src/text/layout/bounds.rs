//! Bounding boxes.

use crate::ink::Point;

/// The smallest upright rectangle around some ink.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds {
    /// The top left corner.
    pub low: Point,
    /// The bottom right corner.
    pub high: Point,
}

impl Bounds {
    /// Around nothing.
    pub(crate) const EMPTY: Self =
        Self { low: Point { x: f64::MAX, y: f64::MAX }, high: Point { x: f64::MIN, y: f64::MIN } };

    pub(crate) fn around<'a>(points: impl IntoIterator<Item = &'a Point>) -> Self {
        points.into_iter().fold(Self::EMPTY, |all, &at| all.union(Self { low: at, high: at }))
    }

    pub(crate) fn union(self, other: Self) -> Self {
        Self {
            low: Point { x: self.low.x.min(other.low.x), y: self.low.y.min(other.low.y) },
            high: Point { x: self.high.x.max(other.high.x), y: self.high.y.max(other.high.y) },
        }
    }

    /// The width and the height.
    pub fn size(self) -> Point {
        let Point { x, y } = self.high - self.low;
        Point { x: x.min(f64::MAX), y: y.min(f64::MAX) }
    }

    pub(crate) fn middle(self) -> Point {
        self.low * 0.5 + self.high * 0.5
    }

    /// The gap between two boxes along each axis, which is negative where they overlap.
    pub(crate) fn gap(self, other: Self) -> Point {
        let (before, after) = (self.low - other.high, other.low - self.high);
        Point { x: before.x.max(after.x), y: before.y.max(after.y) }
    }
}
