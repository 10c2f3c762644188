use std::array::from_fn;
use std::f64::consts::TAU;

use sumpaths::Point;

use data_generator::distributions::Distributions;
use fastrand::Rng;

use crate::glyph::point;

/// A smooth random displacement of the plane: a wave for each axis.
#[derive(Clone, Copy)]
pub struct Wave {
    frequencies: [Point; 2],
    phases: [f64; 2],
    amplitude: Point,
}

impl Wave {
    pub fn new(random: &mut Rng, frequency: Point, amplitude: Point) -> Self {
        let frequencies = from_fn(|_| point(random.bell(frequency.x), random.bell(frequency.y)));
        Self { frequencies, phases: from_fn(|_| random.between(0.0, TAU)), amplitude }
    }

    pub fn even(random: &mut Rng, frequency: f64, amplitude: f64) -> Self {
        Self::new(random, point(frequency, frequency), point(amplitude, amplitude))
    }

    pub fn at(&self, at: Point) -> Point {
        let [x, y] = from_fn(|axis| {
            ((self.frequencies[axis].x * at.x + self.frequencies[axis].y * at.y + self.phases[axis]) as f32)
                .sin()
        });
        point(f64::from(x) * self.amplitude.x, f64::from(y) * self.amplitude.y)
    }
}
