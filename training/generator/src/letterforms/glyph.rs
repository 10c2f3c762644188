//! A character as the knots that a pen passes through, whatever its source.
//!
//! y is upward: 0 on the baseline, 1 at the x-height, 2 at the top of a capital and -1 at the foot of a descender.

use sumpaths::Point;

pub fn point(x: f64, y: f64) -> Point {
    Point { x, y }
}

pub fn length(step: Point) -> f64 {
    (step.x * step.x + step.y * step.y).sqrt()
}

/// The lower left and upper right corners of the box around some points.
pub fn bounds(points: impl IntoIterator<Item = Point>) -> (Point, Point) {
    points.into_iter().fold((point(f64::MAX, f64::MAX), point(f64::MIN, f64::MIN)), |(low, high), at| {
        (point(low.x.min(at.x), low.y.min(at.y)), point(high.x.max(at.x), high.y.max(at.y)))
    })
}

#[derive(Clone, Copy)]
pub struct Knot {
    pub at: Point,
    /// Whether the pen stops here.
    pub is_corner: bool,
}

impl Knot {
    pub fn smooth(at: Point) -> Self {
        Self { at, is_corner: false }
    }
}

#[derive(Clone, Default)]
pub struct Glyph {
    /// The way in from the letter before.
    pub entry: Vec<Knot>,
    /// A join arrives at the first of these and leaves from the last.
    pub body: Vec<Vec<Knot>>,
    /// Dots and crossbars.
    pub marks: Vec<Vec<Knot>>,
}

impl Glyph {
    pub fn places(&self) -> impl Iterator<Item = Point> {
        self.body.iter().chain(&self.marks).flatten().map(|knot| knot.at)
    }

    pub fn knots_mut(&mut self) -> impl Iterator<Item = &mut Knot> {
        self.body.iter_mut().chain(&mut self.marks).flatten().chain(&mut self.entry)
    }

    pub fn transform(&mut self, mut change: impl FnMut(Point) -> Point) {
        self.knots_mut().for_each(|knot| knot.at = change(knot.at));
    }
}

/// The few knots that keep a path within `tolerance`, by Douglas and Peucker's method.
pub fn knots_along(path: &[Point], tolerance: f64) -> Vec<Knot> {
    let (first, last) = (path[0], path[path.len() - 1]);
    let chord = last - first;
    let distance = |index: usize| {
        let offset = path[index] - first;
        let along = (offset.x * chord.x + offset.y * chord.y) / (length(chord).powi(2) + 1e-12);
        length(offset - chord * along.clamp(0.0, 1.0))
    };
    match (0..path.len()).max_by(|&a, &b| distance(a).total_cmp(&distance(b))) {
        Some(farthest) if distance(farthest) > tolerance => {
            let mut knots = knots_along(&path[..=farthest], tolerance);
            knots.pop();
            knots.extend(knots_along(&path[farthest..], tolerance));
            knots
        }
        _ if length(chord) < tolerance => vec![Knot::smooth(last)],
        _ => vec![Knot::smooth(first), Knot::smooth(last)],
    }
}
