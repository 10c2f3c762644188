//! Convex shapes that are hollow or filled. A filled one is the same class however it is scribbled in.

use data_generator::data::Stroke;
use data_generator::distributions::Distributions;
use fastrand::Rng;

use crate::group::{Class, Group};
use crate::plane::{Drawing, Point, step, transform, turn};

/// A regular polygon about 0, with its sides 1 from there. With many sides it is a circle.
#[derive(Clone, Copy)]
pub struct Blob {
    pub sides: usize,
    /// The heading of its first corner.
    corner: f64,
}

impl Blob {
    pub const ROUND: Self = Self { sides: 16, corner: 0.0 };

    pub fn any(rng: &mut Rng) -> Self {
        let (sides, corner) =
            *rng.pick(&[(16, 0.0), (16, 0.0), (4, 45.0), (4, 45.0), (4, 0.0), (3, -90.0), (3, 0.0)]);
        Self { sides, corner }
    }

    /// The point of the outline in a direction.
    fn edge(self, heading: f64) -> Point {
        let sector = 360.0 / self.sides as f64;
        let off_middle = (heading - self.corner).rem_euclid(sector) - sector / 2.0;
        step([0.0; 2], heading, 1.0 / off_middle.to_radians().cos())
    }

    /// Goes round `turns` times from a corner, ending at `end` times the radius.
    fn spiral(self, turns: f64, end: f64, rng: &mut Rng) -> Stroke {
        let start = self.corner + 360.0 * rng.usize(..self.sides) as f64 / self.sides as f64;
        let (count, way) = ((24.0 * turns) as usize, 15.0 * rng.sign());
        let at = |k: usize| {
            self.edge(start + way * k as f64)
                .map(|value| value * (1.0 + (end - 1.0) * k as f64 / count as f64))
        };
        (0..=count).map(at).collect()
    }

    pub fn hollow(self, rng: &mut Rng) -> Drawing {
        vec![self.spiral(1.0 + rng.normal(0.06), 1.0 + rng.normal(0.06), rng)]
    }

    fn hatching(self, passes: usize, rng: &mut Rng) -> Stroke {
        let axis = *rng.pick(&[90.0, 90.0, 60.0, 45.0, 0.0, 135.0]) + rng.normal(12.0);
        let corner = |k: usize| {
            let along = (1.0 - 2.0 * (k as f64 + rng.between(0.1, 0.9)) / (passes + 1) as f64).acos();
            let side = if k.is_multiple_of(2) { 1.0 } else { -1.0 };
            let reach = rng.between(0.75, 1.05);
            self.edge(axis + side * along.to_degrees()).map(|value| value * reach)
        };
        (0..=passes).map(corner).collect()
    }

    /// `passes` is the most times that the pen crosses it.
    pub fn filled(self, passes: usize, rng: &mut Rng) -> Drawing {
        let passes = rng.usize(passes / 3..=passes);
        let inside = match rng.u8(..3) {
            0 => self.spiral(passes as f64 / 2.0 + 0.7, rng.between(0.0, 0.3), rng),
            _ => self.hatching(passes, rng),
        };
        match rng.u8(..10) {
            0..4 if self.sides > 4 => vec![inside],
            0..7 => vec![[self.hollow(rng).concat(), inside].concat()],
            _ => [self.hollow(rng), vec![inside]].concat(),
        }
    }

    /// A small blob of about `radius`, as on the end of a line. A hasty hand fills it with a pass or two, and so flattens it.
    pub fn head(self, is_filled: bool, at: Point, radius: f64, rng: &mut Rng) -> Drawing {
        let is_hasty = is_filled && rng.chance(0.3);
        let mut drawing = match (is_filled, is_hasty) {
            (false, _) => self.hollow(rng),
            (true, false) => self.filled(10, rng),
            (true, true) => {
                vec![(0..rng.u8(2..6)).map(|k| [f64::from(k % 2) * 2.0 - 1.0, rng.normal(0.2)]).collect()]
            }
        };
        let [width, height] = [1.25, 0.8].map(|side| side * radius * rng.factor(0.26));
        transform(&mut drawing, |[x, y]| [x * width, y * height]);
        turn(&mut drawing, rng.normal(if self.sides > 4 { 25.0 } else { 8.0 }));
        transform(&mut drawing, |[x, y]| [x + at[0], y + at[1]]);
        drawing
    }
}

/// Two shapes, each hollow and filled.
pub fn fill_group(rng: &mut Rng) -> Group {
    let first = Blob::any(rng);
    let second =
        std::iter::repeat_with(|| Blob::any(rng)).find(|other| other.sides != first.sides).unwrap_or(first);
    let stretch = rng.normal(0.4).exp();
    let class = |(blob, is_filled): (Blob, bool)| {
        Class::of(|| {
            let mut drawing = if is_filled { blob.filled(21, rng) } else { blob.hollow(rng) };
            transform(&mut drawing, |[x, y]| [x * stretch, y]);
            drawing
        })
    };
    [(first, false), (first, true), (second, false), (second, true)].map(class).into()
}
