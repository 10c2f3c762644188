//! The sum-over-paths distance between chains, with learned costs, four pairs at a time.

use std::array::from_fn;
use std::f64::consts::LOG2_E;
use std::marker::PhantomData;

use bytemuck::cast;

use super::chain::STEPS;
use super::model::{MAX_GAP, STEP_FEATURES, Step, Steps, UNIT_LENGTH};
use crate::base::simd::{F32x4, I32x4, Lanes};
use crate::lattice::all_paths::forward::{Forward, Weights};
use crate::lattice::all_paths::log_domain;
use crate::lattice::all_paths::posteriors::log_domain_lattice;
use crate::lattice::all_paths::precision::WeightBounds;
use crate::lattice::all_paths::sum::Sum;
use crate::lattice::{Lattice, Theta};
use crate::sequence::LinkCosts;

/// The squared distance between opposite unit vectors.
const MAX_SUBSTITUTION: f64 = 4.0;

/// Multiplies the integer dot product of two steps' features to give twice their cosine.
const TWO_COSINES: f32 = 2.0 / (UNIT_LENGTH * UNIT_LENGTH);

struct StepCosts;

impl LinkCosts for StepCosts {
    type Item = Step;

    fn deletion(&self, step: Step) -> f64 {
        step.gap.into()
    }

    fn insertion(&self, step: Step) -> f64 {
        step.gap.into()
    }

    fn substitution(&self, from: Step, to: Step) -> f64 {
        let dot: i32 = from.features.iter().zip(to.features).map(|(&x, y)| i32::from(x) * i32::from(y)).sum();
        (2.0 - dot as f32 * TWO_COSINES).max(0.0).into()
    }
}

/// One step of each of four chains.
struct StepLanes {
    /// Each SIMD vector holds two consecutive features from each of the four chains.
    features: [[i16; 8]; STEP_FEATURES / 2],
    gap: F32x4,
}

/// The costs of [`StepCosts`] as link weights for the SIMD forward kernel.
struct StepWeights<'a> {
    minus_theta: F32x4,
    steps: PhantomData<&'a StepLanes>,
}

impl<'a> Weights<F32x4> for StepWeights<'a> {
    const IS_LATENCY_BOUND: bool = false;
    type Row = &'a StepLanes;
    type Column = &'a StepLanes;

    #[inline(always)]
    fn diagonal(&self, row: &StepLanes, column: &StepLanes) -> Sum<F32x4> {
        let mut dot = I32x4::ZERO;
        for (a, b) in row.features.iter().zip(&column.features) {
            dot = dot.add_products(a, b);
        }
        let cost = (F32x4::all(2.0) - dot.to_floats() * F32x4::all(TWO_COSINES)).max(F32x4::all(0.0));
        let weight = ((cost - (row.gap + column.gap)) * self.minus_theta).exp2();
        Sum { weight, cost: weight * cost }
    }

    #[inline(always)]
    fn cost_down(&self, paths: Sum<F32x4>, row: &StepLanes) -> F32x4 {
        paths.cost + paths.weight * row.gap
    }

    #[inline(always)]
    fn cost_across(&self, paths: Sum<F32x4>, column: &StepLanes) -> F32x4 {
        paths.cost + paths.weight * column.gap
    }
}

#[inline(never)]
fn in_lanes(chains: [&Steps; 4]) -> Vec<StepLanes> {
    let gather = |step: usize| {
        let pairs: [[u32; STEP_FEATURES / 2]; 4] = from_fn(|lane| cast(chains[lane][step].features));
        StepLanes {
            features: from_fn(|k| cast([pairs[0][k], pairs[1][k], pairs[2][k], pairs[3][k]])),
            gap: F32x4::new(from_fn(|lane| chains[lane][step].gap)),
        }
    };
    (0..STEPS).map(gather).collect()
}

fn plain_distance(a: &Steps, b: &Steps, theta: Theta) -> f64 {
    log_domain::expected_cost(a, b, theta, &StepCosts) / STEPS as f64
}

/// The expected cost per step of aligning each pair.
pub(super) fn alignment_distances(pairs: &[(&Steps, &Steps)], theta: Theta) -> Vec<f64> {
    let bounds = WeightBounds::new(theta.times(2.0 * f64::from(MAX_GAP)).exp(), MAX_SUBSTITUTION, 1.0);
    let Some(rescaling) = bounds.plan::<F32x4>(STEPS, STEPS) else {
        return pairs.iter().map(|(a, b)| plain_distance(a, b, theta)).collect();
    };
    let mut distances = Vec::with_capacity(pairs.len());
    for group in pairs.chunks(F32x4::COUNT) {
        let lanes: [_; 4] = from_fn(|lane| group[lane.min(group.len() - 1)]);
        let (rows, columns) = (in_lanes(lanes.map(|pair| pair.0)), in_lanes(lanes.map(|pair| pair.1)));
        let weights = StepWeights { minus_theta: F32x4::splat(-theta.0 * LOG2_E), steps: PhantomData };
        let mut forward = Forward::new();
        forward.run(&weights, rows.iter(), columns.iter(), rescaling, |_, _| {});
        distances.extend((0..group.len()).map(|lane| forward.expected(STEPS, lane) / STEPS as f64));
    }
    distances
}

/// The lattice of one pair's alignments, with the posterior probability of every node and link.
pub(super) fn lattice(a: &Steps, b: &Steps, theta: Theta) -> Lattice {
    log_domain_lattice(a, b, theta, &StepCosts)
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;
    #[cfg(target_arch = "wasm32")]
    use wasm_bindgen_test::wasm_bindgen_test as test;

    use super::*;
    use crate::gesture::model::unit_vector;

    fn random_steps(rng: &mut Rng, spread: f32) -> Steps {
        from_fn(|_| {
            let features: [f32; STEP_FEATURES] = from_fn(|_| 1.0 + spread * (rng.f32() - 0.5));
            let gap = MAX_GAP * (1.0 - spread.min(0.9) * rng.f32());
            Step { features: cast(unit_vector::<2>(&features)), gap }
        })
    }

    #[test]
    fn agrees_with_the_log_domain_at_any_theta() {
        let mut rng = Rng::with_seed(12);
        for theta in [0.0, 0.5, 2.2, 3.0, 3.2, 10.0, 25.0, 28.0, 1e3, f64::INFINITY].map(Theta) {
            let chains =
                [0.0, 0.0, 0.01, 0.3, 0.3, 1.0, 3.0, 20.0].map(|spread| random_steps(&mut rng, spread));
            let pairs: Vec<_> = chains.windows(2).map(|pair| (&pair[0], &pair[1])).collect();
            for (&(a, b), fast) in pairs.iter().zip(alignment_distances(&pairs, theta)) {
                let plain = plain_distance(a, b, theta);
                assert!((fast - plain).abs() < 2e-5, "{theta:?}: {fast} ≠ {plain}");
            }
        }
    }
}
