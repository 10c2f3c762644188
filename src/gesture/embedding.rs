//! Where a figure has ink, and at what orientation: a position-dependent embedding (Rieck and Laskov 2008).
//!
//! Ink length is counted by four orientations on a blurred 8 × 8 grid, which ignores stroke order and
//! direction. The square roots of the counts make a unit vector, so the Hellinger distance is a dot product.

use std::f32::consts::LOG2_E;

use crate::base::simd::{self, F32x4};
use crate::ink::{Ink, Point};

const SIDE: usize = 8;
const ORIENTATIONS: usize = 4;
/// The grid covers this far either side of the centre.
const EXTENT: f32 = 1.8;
/// The blur's standard deviation.
const BLUR: f32 = 0.34;
/// A shorter stroke is topped up to this length with ink of no orientation, so that dots count.
const DOT_LENGTH: f64 = 0.18;
/// What 1 is stored as. Sixteen bits halve the memory that a search reads, and double its lanes.
const ONE: f32 = 32_767.0;

/// One row of the grid.
type Row = [F32x4; SIDE / 4];

pub(super) struct Embedding([[i16; SIDE]; SIDE * ORIENTATIONS]);

/// The weight of each grid line for ink at `place`.
#[inline(always)]
fn blurred(place: f64) -> Row {
    let line = |k: usize| EXTENT * ((2 * k + 1) as f32 / SIDE as f32 - 1.0);
    // Far-off ink lands on the border rather than nowhere.
    let place = F32x4::all((place as f32).clamp(-EXTENT - BLUR, EXTENT + BLUR));
    [0, 4].map(|k| {
        let offset = F32x4::new([line(k), line(k + 1), line(k + 2), line(k + 3)]) - place;
        (offset * offset * F32x4::all(-0.5 * LOG2_E / (BLUR * BLUR))).exp2()
    })
}

/// Shares a segment's length between the nearer of level and upright, and the nearer diagonal.
#[inline(always)]
fn orientations(span: Point) -> [(usize, f32); 2] {
    // The cosine and sine of twice the angle, which is the same for a segment and its reverse.
    let (x, y) = (span.x as f32, span.y as f32);
    let (cosine, sine) = (x * x - y * y, 2.0 * x * y);
    let scale = (x * x + y * y).sqrt() / (cosine.abs() + sine.abs() + 1e-12);
    [
        (2 * usize::from(cosine < 0.0), cosine.abs() * scale),
        (1 + 2 * usize::from(sine < 0.0), sine.abs() * scale),
    ]
}

struct Counts([[Row; SIDE]; ORIENTATIONS]);

impl Counts {
    #[inline(always)]
    fn add<const N: usize>(&mut self, place: Point, masses: [(usize, f32); N]) {
        let across = blurred(place.x);
        let down = blurred(place.y).map(F32x4::to_array);
        for (orientation, mass) in masses {
            let across = across.map(|weights| weights * F32x4::all(mass));
            for (row, &weight) in self.0[orientation].iter_mut().zip(down.as_flattened()) {
                *row = [0, 1].map(|half| row[half] + across[half] * F32x4::all(weight));
            }
        }
    }
}

impl Embedding {
    /// Embeds a figure's ink, whose strokes are evenly spaced.
    pub fn of(ink: &Ink) -> Self {
        let mut counts = Counts([[[F32x4::all(0.0); 2]; SIDE]; ORIENTATIONS]);
        for stroke in ink.strokes() {
            let mut length = 0.0;
            for pair in stroke.windows(2) {
                let masses = orientations(pair[1] - pair[0]);
                length += masses[0].1 + masses[1].1;
                counts.add((pair[0] + pair[1]) * 0.5, masses);
            }
            let shortfall = DOT_LENGTH as f32 - length;
            if shortfall > 0.0 {
                counts.add(stroke[0], [0, 1, 2, 3].map(|orientation| (orientation, shortfall / 4.0)));
            }
        }

        let rows = counts.0.as_flattened();
        let total = rows.as_flattened().iter().fold(F32x4::all(0.0), |sum, &part| sum + part);
        let scale = F32x4::all(ONE * ONE / total.to_array().iter().sum::<f32>());
        let mut embedding = Self([[0; SIDE]; SIDE * ORIENTATIONS]);
        for (stored, row) in embedding.0.iter_mut().zip(rows) {
            *stored = simd::rounded(row.map(|counts| (counts * scale).sqrt()));
        }
        embedding
    }

    /// This embedding, moved by the difference between two others.
    pub fn shifted(mut self, from: &Self, to: &Self) -> Self {
        let moves = from.0.as_flattened().iter().zip(to.0.as_flattened());
        for (value, (from, to)) in self.0.as_flattened_mut().iter_mut().zip(moves) {
            *value = value.saturating_add(to - from);
        }
        self
    }

    /// The cosine between two embeddings, from 0 to 1.
    #[inline]
    pub fn similarity(&self, other: &Self) -> f32 {
        simd::dot(&self.0, &other.0) as f32 * (1.0 / (ONE * ONE))
    }
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;
    #[cfg(target_arch = "wasm32")]
    use wasm_bindgen_test::wasm_bindgen_test as test;

    use super::*;

    fn plain_embedding(stroke: &[[f64; 2]]) -> Vec<f64> {
        let (extent, blur) = (f64::from(EXTENT), f64::from(BLUR));
        let weight = |line: usize, place: f64| {
            (-0.5 * ((extent * ((2 * line + 1) as f64 / 8.0 - 1.0) - place) / blur).powi(2)).exp()
        };
        let mut counts = vec![0.0; 256];
        for pair in stroke.windows(2) {
            let ([x0, y0], [x1, y1]) = (pair[0], pair[1]);
            let twice = 2.0 * (y1 - y0).atan2(x1 - x0);
            let shares = [twice.cos(), twice.sin(), -twice.cos(), -twice.sin()].map(|share| share.max(0.0));
            for (cell, count) in counts.iter_mut().enumerate() {
                let mass = (x1 - x0).hypot(y1 - y0) * shares[cell / 64] / shares.iter().sum::<f64>();
                *count += mass * weight(cell % 8, (x0 + x1) / 2.0) * weight(cell / 8 % 8, (y0 + y1) / 2.0);
            }
        }
        let total: f64 = counts.iter().sum();
        counts.iter().map(|count| count / total).collect()
    }

    #[test]
    fn agrees_with_the_hellinger_distance_of_the_plain_counts() {
        let mut rng = Rng::with_seed(11);
        for _ in 0..100 {
            let strokes = [(); 2].map(|()| [(); 9].map(|()| [(); 2].map(|()| 4.0 * rng.f64() - 2.0)));
            let [a, b] = strokes.map(|stroke| Embedding::of(&Ink::new(&[stroke]).unwrap()));
            let [plain_a, plain_b] = strokes.map(|stroke| plain_embedding(&stroke));
            let hellinger = crate::VectorMeasure::hellinger();
            let plain: f64 = plain_a.iter().zip(plain_b).map(|(&x, y)| hellinger.term(x, y)).sum();
            let fast = crate::measures::embedding::measure::hellinger_from_affinity(a.similarity(&b));
            assert!((f64::from(fast) - plain).abs() < 2e-4);
        }
    }
}
