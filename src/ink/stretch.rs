//! The least-squares map from one set of points to another, with no shear: a stretch along x and y, a turn and a move.

use super::point::Point;

/// How hard the two stretches are drawn together, against the points' spread. It settles an axis with no extent.
const COUPLING: f64 = 1e-4;
const MIN_SCALE: f64 = 1e-3;
/// The turn and the stretches are each exact for the other, and are found in turn.
const ROUNDS: usize = 6;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Stretch {
    /// Both positive, so nothing is mirrored.
    pub scale: Point,
    /// A unit vector.
    pub turn: Point,
    pub shift: Point,
}

impl Stretch {
    pub fn apply(self, point: Point) -> Point {
        point.scaled(self.scale).turned(self.turn) + self.shift
    }
}

/// What a fit may not choose.
#[derive(Clone, Copy, Default)]
pub(crate) struct Constraints {
    /// The stretch along x, over that along y.
    pub ratio: Option<f64>,
    pub turn: Option<Point>,
}

/// Weighted sums over pairs of points.
#[derive(Clone, Copy, Default)]
pub(crate) struct Correspondences {
    weight: f64,
    from: Point,
    to: Point,
    squares: Point,
    /// `to`, times the x and the y of `from`.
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

    /// Always finite. Where the pairs say nothing of a turn or a stretch, there is none.
    pub fn fit(&self, constraints: Constraints) -> Stretch {
        let weight = self.weight.max(1e-12);
        let (from, to) = (self.from / weight, self.to / weight);
        let variance = self.squares / weight - from.scaled(from);
        // Where each axis would point if it alone chose the turn, with the length of its covariance.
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
