//! The smooth warp that brings a drawing nearest to a template: a tangent distance (Simard and others 1993).
//!
//! The drawing is embedded once under each of twelve small warps. A template's best mix of them is then a
//! ridge regression: twelve dot products and two triangular solves.

use super::embedding::Embedding;
use crate::base::simd::Lanes;
use crate::ink::{Ink, Point};

const COUNT: usize = 12;
/// How far each warp goes in measuring its slope.
const PROBE: f32 = 0.1;
/// The price of a warp of strength 1, in squared Hellinger distance.
const STIFFNESS: f32 = 1.0 / 7.0;
/// How readily turning and bending are used, beside shifting, stretching and shearing.
const TURN: f64 = 0.5;
const BEND: f64 = 0.35;
/// The regression is cautious by design, so the alignment does better with a little more of its warp.
const OVERSHOOT: f32 = 1.2;

/// A mix of two shifts, two stretches, a turn, a shear and six bends.
#[derive(Clone, Copy, Default)]
pub(super) struct Warp([f64; COUNT]);

impl Warp {
    /// Moves one point in each lane.
    #[inline(always)]
    pub fn apply<V: Lanes>(&self, x: V, y: V) -> [V; 2] {
        let [shift_x, shift_y, stretch_x, stretch_y, turn, shear, bends @ ..] = self.0;
        let times = |factor: f64, value: V| V::splat(factor) * value;
        let curves = [x * x - V::splat(0.5), x * y, y * y - V::splat(0.5)];
        let bend = |from: usize| {
            let [first, second, third] = [0, 1, 2].map(|k| times(BEND * bends[from + k], curves[k]));
            first + second + third
        };
        [
            V::splat(shift_x) + times(1.0 + stretch_x, x) + times(shear - TURN * turn, y) + bend(0),
            V::splat(shift_y) + times(1.0 + stretch_y, y) + times(TURN * turn, x) + bend(3),
        ]
    }
}

/// How one drawing's embedding moves as the drawing is warped.
pub(super) struct Tangents {
    warped: Vec<Embedding>,
    /// Each warped embedding's similarity to the unwarped one, whose direction is projected out.
    overlaps: [f32; COUNT],
    /// The Cholesky factor of the regression's matrix, with the diagonal inverted.
    factor: [[f32; COUNT]; COUNT],
}

impl Tangents {
    pub fn of(ink: &Ink, unwarped: &Embedding) -> Self {
        // Slopes need less detail than distances, and these embeddings are most of a search's fixed cost.
        let ink = &thinned(ink);
        let coarse = &Embedding::of(ink);
        let probe = |k: usize| {
            let mut warp = Warp::default();
            warp.0[k] = PROBE.into();
            let warped = ink.map(|point| {
                let [x, y] = warp.apply(point.x, point.y);
                Point { x, y }
            });
            Embedding::of(&warped).shifted(coarse, unwarped)
        };
        let warped: Vec<Embedding> = (0..COUNT).map(probe).collect();
        let norm = unwarped.similarity(unwarped);
        let overlaps: [f32; COUNT] = std::array::from_fn(|k| warped[k].similarity(unwarped) / norm);

        let mut factor = [[0.0; COUNT]; COUNT];
        for i in 0..COUNT {
            for j in 0..=i {
                let product =
                    (warped[i].similarity(&warped[j]) - overlaps[i] * overlaps[j] * norm) / (PROBE * PROBE);
                let rest = product - (0..j).map(|k| factor[i][k] * factor[j][k]).sum::<f32>();
                factor[i][j] = if i == j { (rest + STIFFNESS).sqrt().recip() } else { rest * factor[j][j] };
            }
        }
        Self { warped, overlaps, factor }
    }

    /// The best warp towards `target`, and how much it lowers the squared distance, net of its price.
    /// `similarity` is that of `target` to the unwarped drawing.
    pub fn fit(&self, target: &Embedding, similarity: f32) -> (Warp, f32) {
        let mut solution = [0.0; COUNT];
        for i in 0..COUNT {
            let slope = (self.warped[i].similarity(target) - self.overlaps[i] * similarity) / PROBE;
            let known: f32 = (0..i).map(|k| self.factor[i][k] * solution[k]).sum();
            solution[i] = (slope - known) * self.factor[i][i];
        }
        let gain = solution.iter().map(|value| value * value).sum();
        for i in (0..COUNT).rev() {
            let known: f32 = (i + 1..COUNT).map(|k| self.factor[k][i] * solution[k]).sum();
            solution[i] = (solution[i] - known) * self.factor[i][i];
        }
        (Warp(solution.map(|strength| (strength * OVERSHOOT).into())), gain)
    }
}

/// Every other point of each stroke, and its last.
fn thinned(ink: &Ink) -> Ink {
    let mut thinned = Ink::default();
    for stroke in ink.strokes() {
        let last = stroke.len() - 1;
        thinned.push_stroke((0..=last.div_ceil(2)).map(|k| stroke[last.min(2 * k)]));
    }
    thinned
}
