//! The distributions that synthesis draws from.

use std::f64::consts::TAU;

use fastrand::Rng;

pub trait Distributions {
    fn between(&mut self, low: f64, high: f64) -> f64;
    fn chance(&mut self, probability: f64) -> bool;
    fn pick<'a, T>(&mut self, items: &'a [T]) -> &'a T;

    /// Even in the logarithm.
    fn scale_between(&mut self, low: f64, high: f64) -> f64 {
        self.between(low.ln(), high.ln()).exp()
    }

    fn normal(&mut self, deviation: f64) -> f64 {
        deviation * (-2.0 * self.between(1.0, 0.0).ln()).sqrt() * self.between(0.0, TAU).cos()
    }

    /// Bell-shaped about 0, and never past three deviations.
    fn bell(&mut self, deviation: f64) -> f64 {
        (0..3).map(|_| self.between(-deviation, deviation)).sum()
    }

    /// A factor near 1.
    fn factor(&mut self, deviation: f64) -> f64 {
        self.bell(deviation).exp()
    }

    fn sign(&mut self) -> f64 {
        if self.chance(0.5) { 1.0 } else { -1.0 }
    }

    fn character(&mut self, characters: &str) -> char {
        let count = characters.chars().count();
        characters
            .chars()
            .nth(self.between(0.0, count as f64) as usize)
            .expect("there is a character to pick")
    }
}

impl Distributions for Rng {
    fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * self.f64()
    }

    fn chance(&mut self, probability: f64) -> bool {
        self.f64() < probability
    }

    fn pick<'a, T>(&mut self, items: &'a [T]) -> &'a T {
        &items[self.usize(..items.len())]
    }
}
