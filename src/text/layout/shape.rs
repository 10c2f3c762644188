//! What a stroke looks like by itself, whatever its place, size and direction.

use std::array::from_fn;
use std::f64::consts::PI;

use super::bounds::Bounds;
use crate::ink::{Frame, Point, length_of};
use crate::text::frames::normalize::{runs_backward, segments};

/// The points of an outline, which are evenly spaced along the stroke.
pub const OUTLINE: usize = 16;
pub const SHAPE_FEATURES: usize = 2 * OUTLINE + DIRECTIONS + 16;
const DIRECTIONS: usize = 8;
/// Turns are measured in steps of this share of the stroke's size, but in no more than so many steps.
const STEP: f64 = 1.0 / 24.0;
const MOST_STEPS: f64 = 400.0;

/// Lengths are shares of the longer side of `bounds`, and places are from its top left corner.
pub struct Shape {
    pub bounds: Bounds,
    pub outline: [Point; OUTLINE],
    pub length: f64,
    pub centre: Point,
    /// That of an upright bar with the same variance, which an ascender or two hardly change.
    pub height: f64,
    pub features: [f32; SHAPE_FEATURES],
}

/// Steps are measured straight from the last point, so that a device's jitter adds no length.
fn resample(points: &[Point], step: f64) -> Vec<Point> {
    let (mut path, mut last) = (vec![points[0]], points[0]);
    for &next in points {
        while (next - last).length() >= step {
            last = last.toward(next, step / (next - last).length());
            path.push(last);
        }
    }
    path.push(points[points.len() - 1]);
    path
}

fn outline(path: &[Point]) -> [Point; OUTLINE] {
    from_fn(|index| {
        let along = (index * (path.len() - 1)) as f64 / (OUTLINE - 1) as f64;
        path[along as usize].toward(path[(along as usize + 1).min(path.len() - 1)], along.fract())
    })
}

/// How often the pen turns back along an axis, by more than a quarter of its range.
fn reversals(path: &[Point], axis: Point) -> f64 {
    let values = || path.iter().map(|point| point.dot(axis));
    let least = (0.25 * (values().fold(f64::MIN, f64::max) - values().fold(f64::MAX, f64::min))).max(0.03);
    let (mut count, mut extreme, mut way) = (0.0, path[0].dot(axis), 0.0);
    for value in values() {
        let step = value - extreme;
        if step * way > 0.0 {
            extreme = value;
        } else if step.abs() > least {
            (count, extreme, way) = (count + 1.0, value, step.signum());
        }
    }
    count
}

/// The total turning in half turns, with and without its sign, the cusps, the corners, and the share that is straight.
fn turning(path: &[Point]) -> [f64; 5] {
    let turn = |a: Point, b: Point| (a.x * b.y - a.y * b.x).atan2(a.dot(b)) / PI;
    let coarse: Vec<Point> = path.iter().step_by(2).copied().collect();
    let turns: Vec<f64> = coarse.windows(3).map(|at| turn(at[1] - at[0], at[2] - at[1])).collect();
    let count =
        |low: f64, high: f64| turns.iter().filter(|turn| (low..high).contains(&turn.abs())).count() as f64;
    [
        turns.iter().sum::<f64>().abs().ln_1p(),
        turns.iter().map(|turn| turn.abs()).sum::<f64>().ln_1p(),
        count(0.7, 2.0).ln_1p(),
        count(0.3, 0.7).ln_1p(),
        2.0 * count(0.0, 0.05) / turns.len().max(1) as f64,
    ]
}

/// The share of the length that runs in each direction, either way.
fn directions(path: &[Point], length: f64) -> [f64; DIRECTIONS] {
    let mut shares = [0.0; DIRECTIONS];
    for step in segments(path).map(|(from, to)| to - from) {
        let bin = (step.y.atan2(step.x) / PI + 1.0) * DIRECTIONS as f64;
        let weight = 3.0 * step.length() / length;
        shares[bin as usize % DIRECTIONS] += weight * (1.0 - bin.fract());
        shares[(bin as usize + 1) % DIRECTIONS] += weight * bin.fract();
    }
    shares
}

impl Shape {
    /// `stroke` must not be empty.
    pub fn new(stroke: &[Point]) -> Self {
        let frame = Frame::around(stroke);
        let mut points: Vec<Point> = stroke.iter().map(|&point| frame.fit(point)).collect();
        if runs_backward(&points) {
            points.reverse();
        }
        let path = resample(&points, STEP.max(length_of(&points) / MOST_STEPS));
        let (length, size) = (length_of(&path) + 1e-9, frame.middle() * 2.0);
        let mean = |of: &dyn Fn(Point) -> f64| path.iter().map(|&at| of(at)).sum::<f64>() / path.len() as f64;
        let centre = Point { x: mean(&|at| at.x), y: mean(&|at| at.y) };
        let moment = |a: fn(Point) -> f64, b: fn(Point) -> f64| mean(&|at| a(at - centre) * b(at - centre));
        let (xx, xy, yy) =
            (moment(|at| at.x, |at| at.x), moment(|at| at.x, |at| at.y), moment(|at| at.y, |at| at.y));
        let (total, skew) = (xx + yy + 1e-9, (xx - yy).hypot(2.0 * xy));
        let major = Point::at_angle((2.0 * xy).atan2(xx - yy) / 2.0);
        let (outline, span) = (outline(&path), (path[path.len() - 1] - path[0]).length());
        let others = [
            size.x,
            size.y,
            length.ln_1p(),
            span,
            span / length,
            (xx - yy) / total,
            2.0 * xy / total,
            2.0 * (1.0 - skew / total).max(0.0).sqrt().sqrt(),
            8.0 * total,
            reversals(&path, major).ln_1p(),
            reversals(&path, Point { x: -major.y, y: major.x }).ln_1p(),
        ];
        let places = outline.iter().map(|&at| (at - size / 2.0) * 2.0).flat_map(|at| [at.x, at.y]);
        let mut all = places.chain(directions(&path, length)).chain(turning(&path)).chain(others);
        let features = from_fn(|_| all.next().unwrap_or_default() as f32);
        Self { bounds: Bounds::around(stroke), outline, length, centre, height: (12.0 * yy).sqrt(), features }
    }
}
