use std::ops::Range;

/// A seeded source of the distributions that synthesis uses.
pub struct Random(fastrand::Rng);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(fastrand::Rng::with_seed(seed))
    }

    pub fn seed(&mut self) -> u64 {
        self.0.u64(..)
    }

    pub fn chance(&mut self, probability: f64) -> bool {
        self.0.f64() < probability
    }

    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * self.0.f64()
    }

    pub fn whole(&mut self, range: Range<usize>) -> usize {
        self.0.usize(range)
    }

    /// Bell-shaped about 0, and never past three deviations.
    pub fn normal(&mut self, deviation: f64) -> f64 {
        2.0 * deviation * (self.0.f64() + self.0.f64() + self.0.f64() - 1.5)
    }

    /// A factor near 1.
    pub fn factor(&mut self, deviation: f64) -> f64 {
        self.normal(deviation).exp()
    }

    pub fn pick<'a, T>(&mut self, items: &'a [T]) -> &'a T {
        &items[self.whole(0..items.len())]
    }

    pub fn character(&mut self, ascii: &str) -> char {
        char::from(*self.pick(ascii.as_bytes()))
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        self.0.shuffle(items);
    }
}
