//! Weighted least-squares fitting of a transform without shear: a scale along x and y, then a rotation and a
//! translation.

use super::point::Point;

/// The regularisation that pulls the two scales together, relative to the points' variance. It determines the scale of
/// an axis with no extent.
const COUPLING: f64 = 1e-4;
const MIN_SCALE: f64 = 1e-3;
/// The rounds of alternating least squares. The rotation has a closed form given the scales, and the scales given the
/// rotation.
const ROUNDS: usize = 6;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Stretch {
    /// Both positive, so nothing is mirrored.
    pub scale: Point,
    /// The rotation, as a unit vector.
    pub turn: Point,
    pub shift: Point,
}

impl Stretch {
    pub fn apply(self, point: Point) -> Point {
        point.scaled(self.scale).turned(self.turn) + self.shift
    }
}

/// The parameters that a fit must keep. Those that are `None` are free.
#[derive(Clone, Copy, Default)]
pub(crate) struct Constraints {
    /// The stretch along x, over that along y.
    pub ratio: Option<f64>,
    pub turn: Option<Point>,
}

/// The sufficient statistics of weighted pairs of corresponding points.
#[derive(Clone, Copy, Default)]
pub(crate) struct Correspondences {
    weight: f64,
    from: Point,
    to: Point,
    squares: Point,
    /// The weighted sums of `to` times `from.x`, and of `to` times `from.y`.
    products: [Point; 2],
}

impl Correspondences {
    pub fn add(&mut self, from: Point, to: Point, weight: f64) {
        self.weight += weight;
        self.from = self.from + from * weight;
        self.to = self.to + to * weight;
        self.squares = self.squares + from.scaled(from) * weight;
        self.products =
            [self.products[0] + to * (from.x * weight), self.products[1] + to * (from.y * weight)];
    }

    /// The least-squares transform, which is always finite. A rotation or scale that the pairs do not determine is left
    /// as the identity.
    pub fn fit(&self, constraints: Constraints) -> Stretch {
        let weight = self.weight.max(1e-12);
        let (from, to) = (self.from / weight, self.to / weight);
        let variance = self.squares / weight - from.scaled(from);
        // The covariance of `to` with each axis of `from`. Its direction is the rotation that this axis alone would
        // give.
        let (along_x, down) =
            (self.products[0] / weight - to * from.x, self.products[1] / weight - to * from.y);
        let along_y = Point { x: down.y, y: -down.x };

        let mut scale = Point { x: constraints.ratio.unwrap_or(1.0), y: 1.0 };
        let mut turn = constraints.turn.unwrap_or(Point { x: 1.0, y: 0.0 });
        for _ in 0..ROUNDS {
            let (pull, spread) = (along_x * scale.x + along_y * scale.y, scale.scaled(scale).dot(variance));
            if pull.length() < 1e-12 || spread < 1e-12 {
                break;
            }
            turn = constraints.turn.unwrap_or(pull / pull.length());
            scale = scale * (pull.dot(turn) / spread).max(MIN_SCALE);
            if constraints.ratio.is_none() {
                let (total, coupling) = (variance.x + variance.y, COUPLING * (variance.x + variance.y));
                let even = (along_x + along_y).dot(turn) / total;
                let alone =
                    |along: Point, variance: f64| (along.dot(turn) + coupling * even) / (variance + coupling);
                scale.x = alone(along_x, variance.x).max(MIN_SCALE);
                scale.y = alone(along_y, variance.y).max(MIN_SCALE);
            }
        }
        Stretch { scale, turn, shift: to - from.scaled(scale).turned(turn) }
    }
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;
    #[cfg(target_arch = "wasm32")]
    use wasm_bindgen_test::wasm_bindgen_test as test;

    use super::*;

    #[test]
    fn an_exact_map_is_found_again() {
        let mut rng = Rng::with_seed(31);
        for _ in 0..100 {
            let mut point = || Point { x: rng.f64() + 0.3, y: rng.f64() + 0.3 };
            let truth = Stretch { scale: point(), turn: Point::at_angle(7.0 * point().x), shift: point() };
            let (points, mut pairs) = ([(); 40].map(|()| point()), Correspondences::default());
            points.iter().for_each(|&from| pairs.add(from, truth.apply(from), from.x));
            let known = Constraints { ratio: Some(truth.scale.x / truth.scale.y), turn: Some(truth.turn) };
            for fit in [pairs.fit(Constraints::default()), pairs.fit(known)] {
                assert!(points.iter().all(|&from| (fit.apply(from) - truth.apply(from)).length() < 1e-3));
            }
        }
    }
}
