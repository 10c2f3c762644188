//! Random distortions of ink.

use std::array::from_fn;
use std::f64::consts::TAU;

use sumpaths::Point;

use crate::distributions::Distributions;
use fastrand::Rng;

use super::glyph::{Glyph, length, point};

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

/// Bends a glyph as a whole, slips its strokes against each other, and moves each knot a little.
pub fn distort(glyph: &mut Glyph, amount: f64, random: &mut Rng) {
    let wave = Wave::even(random, 2.0, 0.09 * amount);
    let (stretch, slant, tilt) =
        (random.factor(0.15 * amount), random.bell(0.09 * amount), random.bell(0.08 * amount));
    glyph.transform(|at| point(at.x * stretch + slant * at.y, at.y + tilt * (at.x - 0.4)) + wave.at(at));
    for stroke in glyph.body.iter_mut().chain(&mut glyph.marks).chain([&mut glyph.entry]) {
        let slip = point(random.bell(0.04 * amount), random.bell(0.04 * amount));
        let places: Vec<Point> = stroke.iter().map(|knot| knot.at).collect();
        for (index, knot) in stroke.iter_mut().enumerate() {
            let [before, after] = [index.wrapping_sub(1), index + 1]
                .map(|other| places.get(other).map(|&at| length(at - knot.at)));
            // The pen is least exact where it lands and lifts, and between knots that are far apart.
            let room = before.zip(after).map_or(before.or(after).unwrap_or(0.0) * 1.5, |(a, b)| a.min(b));
            let error = 0.1 * amount * room.min(0.9);
            knot.at = knot.at + slip + point(random.bell(error), random.bell(error));
        }
    }
}
