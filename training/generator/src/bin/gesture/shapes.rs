//! Geometric shapes, whose class does not depend on their proportions or their starting point.

use data_generator::data::Stroke;
use data_generator::distributions::Distributions;
use fastrand::Rng;

use crate::group::{CLASSES_PER_GROUP, Class, Group};
use crate::plane::{Drawing, length, resampled, step, transform, turn};

#[derive(Clone, Copy, PartialEq)]
enum Shape {
    Ellipse,
    Rectangle,
    Triangle,
    Diamond,
    Trapezoid,
    Parallelogram,
    /// A star with this many points. With an even number it is drawn as two polygons.
    Star(usize),
    Polygon(usize),
    Dome,
    Spiral,
    Zigzag,
    Cup,
}

/// `count` points, `angle` apart, from the top.
fn ring(count: usize, angle: f64, radius: impl Fn(f64) -> f64) -> Stroke {
    (0..count).map(|k| step([0.0; 2], k as f64 * angle - 90.0, radius(k as f64 / count as f64))).collect()
}

fn outline(shape: Shape, rng: &mut Rng) -> Stroke {
    let mut polygon = |corners: &[[f64; 2]]| {
        let corners: Stroke =
            corners.iter().map(|corner| corner.map(|value| value + rng.normal(0.05))).collect();
        [&corners[..], &corners[..1]].concat()
    };
    match shape {
        Shape::Ellipse => ring(37, -10.0, |_| 1.0),
        Shape::Rectangle => polygon(&[[-1.0, -1.0], [-1.0, 1.0], [1.0, 1.0], [1.0, -1.0]]),
        Shape::Trapezoid => polygon(&[[-0.65, -1.0], [-1.4, 1.0], [1.4, 1.0], [0.65, -1.0]]),
        Shape::Parallelogram => polygon(&[[-0.7, -1.0], [-2.0, 1.0], [0.7, 1.0], [2.0, -1.0]]),
        Shape::Diamond => polygon(&ring(4, -90.0, |_| 1.0)),
        Shape::Star(points) => polygon(&ring(points / (2 - points % 2), 720.0 / points as f64, |_| 1.0)),
        Shape::Polygon(sides) => polygon(&ring(sides, -360.0 / sides as f64, |_| 1.0)),
        Shape::Triangle => {
            let mut triangle = polygon(&[[0.0, -1.0], [-1.0, 1.0], [1.0, 1.0]]);
            let lean = rng.normal(0.4);
            [0, 3].into_iter().for_each(|apex| triangle[apex][0] += lean);
            triangle
        }
        Shape::Dome => (0..=19)
            .map(|k| step([0.0; 2], -10.0 * f64::from(k % 19), 1.0))
            .map(|[x, y]| [x, 2.0 * y])
            .collect(),
        Shape::Cup => polygon(&[[-1.0, -1.0], [-1.0, 1.0], [1.0, 1.0], [1.0, -1.0]])[..4].to_vec(),
        Shape::Spiral => ring(rng.usize(34..65), 20.0, |share| 0.1 + share),
        Shape::Zigzag => {
            let passes = rng.u8(5..=13);
            let corner =
                |k: u8| [f64::from(k % 2) * 2.0 + rng.normal(0.14), 2.0 * f64::from(k) / f64::from(passes)];
            (0..=passes).map(corner).collect()
        }
    }
}

/// Traces a closed outline from any start and in either direction, stopping short of the start or overshooting it.
fn traced_outline(outline: &Stroke, shape: Shape, rng: &mut Rng) -> Stroke {
    let mut points = resampled(outline, length(outline) / 96.0);
    points.truncate(96);
    let start = if rng.chance(0.4) { rng.usize(..96) } else { 0 };
    let overrun =
        if shape == Shape::Ellipse && rng.chance(0.3) { rng.between(0.1, 1.1) } else { rng.normal(0.04) };
    let (count, drift, way) = ((96.0 * (1.0 + overrun)) as usize, rng.normal(0.05), *rng.pick(&[1, 1, 95]));
    (0..=count)
        .map(|k| points[(start + way * k) % 96].map(|value| value * (1.0 + drift * k as f64 / 96.0)))
        .collect()
}

fn drawn(shape: Shape, aspect: f64, angle: f64, rng: &mut Rng) -> Drawing {
    let mut stroke = || {
        let outline = outline(shape, rng);
        let is_open = matches!(shape, Shape::Spiral | Shape::Zigzag | Shape::Cup);
        if is_open { outline } else { traced_outline(&outline, shape, rng) }
    };
    let mut drawing = vec![stroke()];
    if let Shape::Star(points @ (6 | 8)) = shape {
        drawing.push(stroke());
        turn(&mut drawing[1..], 360.0 / points as f64);
    }
    let freedom =
        if matches!(shape, Shape::Rectangle | Shape::Triangle | Shape::Zigzag) { 0.65 } else { 0.28 };
    let stretch = (aspect + rng.normal(freedom)).clamp(-2.1, 2.1).exp();
    transform(&mut drawing, |[x, y]| [x * stretch, y]);
    turn(&mut drawing, angle);
    drawing
}

pub fn shape_group(rng: &mut Rng) -> Group {
    use Shape::*;
    let (sides, points) = (rng.usize(5..=6), rng.usize(7..=8));
    let other = *rng.pick(&[Diamond, Dome, Cup, Trapezoid, Trapezoid, Parallelogram, Polygon(sides)]);
    let (shapes, variety): ([Shape; CLASSES_PER_GROUP], f64) = match rng.u8(..10) {
        0..5 => ([Ellipse, Rectangle, Triangle, other], 0.6),
        5..8 => ([Ellipse, Rectangle, Spiral, Zigzag], 0.5),
        _ => ([Star(5), Star(6), Star(points), *rng.pick(&[Polygon(sides), Triangle])], 0.15),
    };
    let aspect = rng.normal(variety);
    let angle = if rng.chance(0.7) { 90.0 * f64::from(rng.u8(..4)) } else { rng.between(0.0, 360.0) };
    shapes.map(|shape| Class::of(|| drawn(shape, aspect, angle, rng))).into()
}
