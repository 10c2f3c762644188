//! The sum-over-paths distance between chains, four pairs at a time.

use std::f64::consts::LOG2_E;

use super::chain::{FEATURES, STEPS, Step, Steps, four};
use crate::Theta;
use crate::base::simd::{F32x4, Lanes};
use crate::lattice::all_paths::forward::{Forward, Weights};
use crate::lattice::all_paths::log_domain;
use crate::lattice::all_paths::precision::WeightBounds;
use crate::lattice::all_paths::sum::Sum;
use crate::sequence::LinkCosts;

/// The cost of inserting or deleting a step.
const GAP: f64 = 0.6;
/// Above any substitution that can matter: dearer links than this weigh nothing.
const DEAREST: f64 = 1e4;

pub(super) struct StepCosts;

impl LinkCosts for StepCosts {
    type Item = Step;

    fn deletion(&self, _: Step) -> f64 {
        GAP
    }

    fn insertion(&self, _: Step) -> f64 {
        GAP
    }

    fn substitution(&self, from: Step, to: Step) -> f64 {
        (0..FEATURES).map(|k| (from[k] - to[k]).powi(2)).sum::<f32>().into()
    }
}

#[inline(always)]
fn squared_distance(a: [F32x4; FEATURES], b: [F32x4; FEATURES]) -> F32x4 {
    let [x, y, across, down, pen] = std::array::from_fn(|k| (a[k] - b[k]) * (a[k] - b[k]));
    (x + y) + (across + down) + pen
}

/// The same costs for the fast kernel. Both chains have one length, so each insertion goes with a deletion.
struct StepWeights {
    minus_theta: F32x4,
    gap_pair: F32x4,
}

impl Weights<F32x4> for StepWeights {
    type Row = [F32x4; FEATURES];
    type Column = [F32x4; FEATURES];

    #[inline(always)]
    fn diagonal(&self, row: Self::Row, column: Self::Column) -> Sum<F32x4> {
        let cost = squared_distance(row, column);
        let weight = ((cost - self.gap_pair) * self.minus_theta).exp2();
        Sum { weight, cost: weight * cost }
    }

    #[inline(always)]
    fn cost_down(&self, paths: Sum<F32x4>, _: Self::Row) -> F32x4 {
        paths.cost
    }

    #[inline(always)]
    fn cost_across(&self, paths: Sum<F32x4>, _: Self::Column) -> F32x4 {
        paths.cost + paths.weight * self.gap_pair
    }
}

/// The mean cost of the path straight down the diagonal, with a dear substitution counted as two gaps.
pub(super) fn unaligned_cost(a: &Steps, b: &Steps) -> f64 {
    let (gap_pair, mut savings) = (F32x4::splat(2.0 * GAP), F32x4::all(0.0));
    for first in (0..STEPS).step_by(4) {
        let [from, to] = [a, b].map(|steps| std::array::from_fn(|k| four(&steps.0[k], first)));
        savings = savings + (gap_pair - squared_distance(from, to)).max(F32x4::all(0.0));
    }
    2.0 * GAP - f64::from(savings.to_array().iter().sum::<f32>()) / STEPS as f64
}

/// The expected cost of aligning each pair.
pub(super) fn expected_costs(pairs: &[(&Steps, &Steps)], theta: Theta) -> Vec<f64> {
    let demands = WeightBounds::new(theta.times(2.0 * GAP).exp(), DEAREST, 1.0);
    let Some(rescaling) = demands.plan::<F32x4>(STEPS, STEPS) else {
        return pairs
            .iter()
            .map(|(a, b)| log_domain::expected_cost(&a.listed(), &b.listed(), theta, &StepCosts))
            .collect();
    };
    let weights =
        StepWeights { minus_theta: F32x4::splat(-theta.0 * LOG2_E), gap_pair: F32x4::splat(2.0 * GAP) };
    let mut forward = Forward::new();
    let mut costs = Vec::with_capacity(pairs.len());
    for group in pairs.chunks(F32x4::COUNT) {
        let lanes: [_; 4] = std::array::from_fn(|lane| group[lane.min(group.len() - 1)]);
        let gather = |chains: [&Steps; 4], step: usize| {
            std::array::from_fn(|k| F32x4::new(chains.map(|chain| chain.0[k][step])))
        };
        let rows = (0..STEPS).map(|step| gather(lanes.map(|pair| pair.0), step));
        let columns = (0..STEPS).map(|step| gather(lanes.map(|pair| pair.1), step));
        forward.run(&weights, rows, columns, rescaling, |_, _| {});
        costs.extend((0..group.len()).map(|lane| forward.expected(STEPS, lane)));
    }
    costs
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;
    #[cfg(target_arch = "wasm32")]
    use wasm_bindgen_test::wasm_bindgen_test as test;

    use super::*;

    fn random_steps(rng: &mut Rng, spread: f32) -> Steps {
        Steps([(); FEATURES].map(|()| [(); STEPS].map(|()| spread * rng.f32())))
    }

    #[test]
    fn the_unaligned_cost_is_the_mean_of_the_capped_substitutions() {
        let mut rng = Rng::with_seed(13);
        for spread in [0.0, 0.1, 1.0, 1.5, 20.0] {
            let [a, b] = [(); 2].map(|()| random_steps(&mut rng, spread));
            let costs = a.listed().into_iter().zip(b.listed()).map(|(x, y)| StepCosts.substitution(x, y));
            let plain = costs.map(|cost| cost.min(2.0 * GAP)).sum::<f64>() / STEPS as f64;
            assert!((unaligned_cost(&a, &b) - plain).abs() < 1e-6);
        }
    }

    #[test]
    fn agrees_with_the_careful_kernel_at_any_theta() {
        let mut rng = Rng::with_seed(12);
        for theta in [0.0, 0.5, 2.2, 2.4, 3.0, 10.0, 27.0, 28.0, 1e3, f64::INFINITY].map(Theta) {
            let chains =
                [0.0, 0.0, 0.01, 0.3, 0.3, 1.0, 3.0, 20.0].map(|spread| random_steps(&mut rng, spread));
            let pairs: Vec<_> = chains.windows(2).map(|pair| (&pair[0], &pair[1])).collect();
            for (&(a, b), fast) in pairs.iter().zip(expected_costs(&pairs, theta)) {
                let plain = log_domain::expected_cost(&a.listed(), &b.listed(), theta, &StepCosts);
                assert!((fast - plain).abs() < 1e-4 * plain.max(1.0), "{theta:?}: {fast} ≠ {plain}");
            }
        }
    }
}
