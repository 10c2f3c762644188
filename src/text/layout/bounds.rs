//! Bounding boxes.

use crate::base::simd::{greater, lesser};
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
            low: Point { x: lesser(self.low.x, other.low.x), y: lesser(self.low.y, other.low.y) },
            high: Point { x: greater(self.high.x, other.high.x), y: greater(self.high.y, other.high.y) },
        }
    }

    /// The width and the height.
    pub fn size(self) -> Point {
        let Point { x, y } = self.high - self.low;
        Point { x: lesser(x, f64::MAX), y: lesser(y, f64::MAX) }
    }

    pub(crate) fn middle(self) -> Point {
        self.low * 0.5 + self.high * 0.5
    }

    /// The gap between two boxes along each axis, which is negative where they overlap.
    pub(crate) fn gap(self, other: Self) -> Point {
        let (before, after) = (self.low - other.high, other.low - self.high);
        Point { x: greater(before.x, after.x), y: greater(before.y, after.y) }
    }
}
