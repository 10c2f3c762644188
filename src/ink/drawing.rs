use super::point::Point;
use crate::base::limits::Limit;
use crate::base::{Error, Result, limits, require};

/// A drawing: strokes of points with finite coordinates. Strokes without points are left out.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Ink {
    points: Vec<Point>,
    /// Where each stroke ends in `points`.
    ends: Vec<usize>,
}

impl Ink {
    /// From strokes of `[x, y]` points, with y growing downward.
    pub fn new(strokes: &[impl AsRef<[[f64; 2]]>]) -> Result<Self> {
        Self::within(strokes, limits::STROKES)
    }

    fn within(strokes: &[impl AsRef<[[f64; 2]]>], most_strokes: Limit) -> Result<Self> {
        most_strokes.check(strokes.len())?;
        let count = strokes.iter().map(|stroke| stroke.as_ref().len()).sum();
        limits::POINTS.check(count)?;
        let mut ink = Self { points: Vec::with_capacity(count), ends: Vec::with_capacity(strokes.len()) };
        for (stroke, points) in strokes.iter().map(AsRef::as_ref).enumerate() {
            if let Some(point) = points.iter().position(|[x, y]| !(x.is_finite() && y.is_finite())) {
                return Err(Error::BadPoint { stroke, point });
            }
            if !points.is_empty() {
                ink.push_stroke(points.iter().map(|&[x, y]| Point { x, y }));
            }
        }
        Ok(ink)
    }

    /// From one array in which each stroke is its number of points, and then their x and y.
    pub fn from_packed(packed: &[f64]) -> Result<Self> {
        Self::from_packed_within(packed, limits::STROKES)
    }

    /// With another limit on the strokes, as a page of writing needs.
    pub(crate) fn from_packed_within(mut packed: &[f64], most_strokes: Limit) -> Result<Self> {
        let mut strokes = Vec::new();
        while let Some((&count, rest)) = packed.split_first() {
            let points = rest.as_chunks::<2>().0;
            require(count <= points.len() as f64, "a stroke's count", "within the array")?;
            strokes.push(&points[..count as usize]);
            packed = &rest[2 * count as usize..];
        }
        Self::within(&strokes, most_strokes)
    }

    /// Whether there are no points at all.
    pub fn is_empty(&self) -> bool {
        self.points.is_empty()
    }

    /// The strokes, none of them empty.
    pub fn strokes(&self) -> impl ExactSizeIterator<Item = &[Point]> + Clone {
        (0..self.ends.len()).map(|index| self.stroke(index))
    }

    pub(crate) fn point_count(&self) -> usize {
        self.points.len()
    }

    pub(crate) fn stroke(&self, index: usize) -> &[Point] {
        &self.points[index.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[index]]
    }

    pub(crate) fn push_stroke(&mut self, points: impl Iterator<Item = Point>) {
        self.points.extend(points);
        self.ends.push(self.points.len());
    }

    /// The strokes at some indices, in that order.
    pub(crate) fn select(&self, strokes: impl Iterator<Item = usize>) -> Self {
        let mut ink = Self::default();
        strokes.for_each(|stroke| ink.push_stroke(self.stroke(stroke).iter().copied()));
        ink
    }

    pub(crate) fn map(&self, transform: impl Fn(Point) -> Point) -> Self {
        Self { points: self.points.iter().copied().map(transform).collect(), ends: self.ends.clone() }
    }

    /// The drawing moved and scaled to fit the unit square, with the frame that undoes that. Such points are called
    /// fitted.
    pub(crate) fn fitted(&self) -> (Self, Frame) {
        let frame = Frame::around(&self.points);
        (self.map(|point| frame.fit(point)), frame)
    }
}

/// A drawing's bounding square, which maps its points to and from the unit square.
#[derive(Clone, Copy)]
pub(crate) struct Frame {
    /// A factor applied to every coordinate: 1/2 if the drawing's extent would overflow, and otherwise 1.
    shrink: f64,
    corner: Point,
    side: f64,
    /// The width and the height.
    extent: Point,
}

impl Frame {
    pub fn around(points: &[Point]) -> Self {
        let first = points.first().copied().unwrap_or_default();
        let (mut low, mut high) = (first, first);
        for point in points {
            // Plain comparisons are quicker than `f64::min`, which must handle NaN.
            low.x = if point.x < low.x { point.x } else { low.x };
            low.y = if point.y < low.y { point.y } else { low.y };
            high.x = if point.x > high.x { point.x } else { high.x };
            high.y = if point.y > high.y { point.y } else { high.y };
        }
        let side = |shrink: f64| (high.x * shrink - low.x * shrink).max(high.y * shrink - low.y * shrink);
        let shrink = if side(1.0).is_finite() { 1.0 } else { 0.5 };
        Self { shrink, corner: low * shrink, side: side(shrink), extent: high * shrink - low * shrink }
    }

    /// The longer side.
    pub fn size(self) -> f64 {
        (self.side / self.shrink).min(f64::MAX)
    }

    /// The middle of the bounding box, as a fitted point.
    pub fn middle(self) -> Point {
        if self.side == 0.0 { Point::default() } else { self.extent / self.side * 0.5 }
    }

    pub fn fit(self, point: Point) -> Point {
        if self.side == 0.0 { Point::default() } else { (point * self.shrink - self.corner) / self.side }
    }

    /// A fitted point in the drawing's own coordinates.
    pub fn restore(self, point: Point) -> Point {
        let Point { x, y } = (point * self.side + self.corner) / self.shrink;
        Point { x: x.clamp(f64::MIN, f64::MAX), y: y.clamp(f64::MIN, f64::MAX) }
    }
}

/// The arc length of a stroke. Its points must be fitted or normalised, so that their squares cannot overflow.
pub(crate) fn length_of(stroke: &[Point]) -> f64 {
    stroke.windows(2).map(|pair| (pair[1] - pair[0]).length()).sum()
}
