//! Plane geometry on points and strokes, for the synthesis.

use data_generator::data::Stroke;

pub type Point = [f64; 2];
pub type Drawing = Vec<Stroke>;

pub fn distance(a: Point, b: Point) -> f64 {
    ((b[0] - a[0]).powi(2) + (b[1] - a[1]).powi(2)).sqrt()
}

/// The direction from one point to another. Like every angle in this generator, it is in degrees.
pub fn heading(from: Point, to: Point) -> f64 {
    (to[1] - from[1]).atan2(to[0] - from[0]).to_degrees()
}

pub fn step([x, y]: Point, heading: f64, length: f64) -> Point {
    let (sine, cosine) = heading.to_radians().sin_cos();
    [x + length * cosine, y + length * sine]
}

pub fn between(a: Point, b: Point, share: f64) -> Point {
    [0, 1].map(|axis| a[axis] + (b[axis] - a[axis]) * share)
}

pub fn length(stroke: &[Point]) -> f64 {
    stroke.windows(2).map(|pair| distance(pair[0], pair[1])).sum()
}

pub fn transform(drawing: &mut [Stroke], mut change: impl FnMut(Point) -> Point) {
    drawing.iter_mut().flatten().for_each(|point| *point = change(*point));
}

pub fn turn(drawing: &mut [Stroke], angle: f64) {
    let (sine, cosine) = angle.to_radians().sin_cos();
    transform(drawing, |[x, y]| [x * cosine - y * sine, x * sine + y * cosine]);
}

/// Centres the drawing's box on 0, and makes its longer side 1.
pub fn fit(drawing: &mut [Stroke]) {
    let [(left, right), (top, bottom)] = [0, 1].map(|axis| {
        let values = drawing.iter().flatten().map(|point| point[axis]);
        values.fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)))
    });
    let side = (right - left).max(bottom - top).max(1e-9);
    transform(drawing, |[x, y]| [(x - (left + right) / 2.0) / side, (y - (top + bottom) / 2.0) / side]);
}

/// A point every `spacing` along the stroke, and its last.
pub fn resampled(stroke: &[Point], spacing: f64) -> Stroke {
    let (mut points, mut due) = (vec![stroke[0]], spacing);
    for pair in stroke.windows(2) {
        let span = distance(pair[0], pair[1]);
        while due < span {
            points.push(between(pair[0], pair[1], due / span));
            due += spacing;
        }
        due -= span;
    }
    points.extend(stroke[1..].last());
    points
}

/// Douglas and Peucker's simplification, which leaves the corners.
pub fn douglas_peucker(stroke: &[Point], tolerance: f64) -> Stroke {
    if stroke.len() < 3 {
        return stroke.to_vec();
    }
    let (first, last) = (stroke[0], stroke[stroke.len() - 1]);
    let off_chord = |&index: &usize| {
        let point = stroke[index];
        let along: f64 = (0..2).map(|axis| (point[axis] - first[axis]) * (last[axis] - first[axis])).sum();
        distance(
            point,
            between(first, last, (along / distance(first, last).powi(2).max(1e-12)).clamp(0.0, 1.0)),
        )
    };
    match (1..stroke.len() - 1).max_by_key(|index| off_chord(index).to_bits()) {
        Some(corner) if off_chord(&corner) > tolerance => [
            &douglas_peucker(&stroke[..=corner], tolerance)[..],
            &douglas_peucker(&stroke[corner..], tolerance)[1..],
        ]
        .concat(),
        _ => vec![first, last],
    }
}
