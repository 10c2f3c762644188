//! The sum-over-paths distance between chains, four pairs at a time.

use std::f64::consts::LOG2_E;

use super::chain::{FEATURES, STEPS, Step, Steps};
use crate::Theta;
use crate::sequence::LinkCosts;
use crate::simd::{F32x4, Lanes};
use crate::sop::careful;
use crate::sop::forward::{Forward, Weights};
use crate::sop::range::Demands;
use crate::sop::sum::Sum;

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
        let [x, y, across, down, pen] = std::array::from_fn(|k| (row[k] - column[k]) * (row[k] - column[k]));
        let cost = (x + y) + (across + down) + pen;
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
    let costs = a.iter().zip(b).map(|(&from, &to)| StepCosts.substitution(from, to));
    costs.map(|cost| if cost < 2.0 * GAP { cost } else { 2.0 * GAP }).sum::<f64>() / STEPS as f64
}

/// The expected cost of aligning each pair.
pub(super) fn expected_costs(pairs: &[(&Steps, &Steps)], theta: Theta) -> Vec<f64> {
    let demands = Demands::new(theta.times(2.0 * GAP).exp(), DEAREST, 1.0);
    let Some(rescaling) = demands.plan::<F32x4>(STEPS, STEPS) else {
        return pairs.iter().map(|(a, b)| careful::expected_cost(*a, *b, theta, &StepCosts)).collect();
    };
    let weights =
        StepWeights { minus_theta: F32x4::splat(-theta.0 * LOG2_E), gap_pair: F32x4::splat(2.0 * GAP) };
    let mut forward = Forward::new();
    let mut costs = Vec::with_capacity(pairs.len());
    for group in pairs.chunks(F32x4::COUNT) {
        let lanes: [_; 4] = std::array::from_fn(|lane| group[lane.min(group.len() - 1)]);
        let gather = |chains: [&Steps; 4], step: usize| {
            std::array::from_fn(|k| F32x4::new(chains.map(|chain| chain[step][k])))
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

    #[test]
    fn agrees_with_the_careful_kernel_at_any_theta() {
        let mut rng = Rng::with_seed(12);
        for theta in [0.0, 0.5, 2.2, 2.4, 3.0, 10.0, 27.0, 28.0, 1e3, f64::INFINITY].map(Theta) {
            let chains = [0.0, 0.0, 0.01, 0.3, 0.3, 1.0, 3.0, 20.0]
                .map(|spread| [(); STEPS].map(|()| [(); FEATURES].map(|()| spread * rng.f32())));
            let pairs: Vec<_> = chains.windows(2).map(|pair| (&pair[0], &pair[1])).collect();
            for (&(a, b), fast) in pairs.iter().zip(expected_costs(&pairs, theta)) {
                let plain = careful::expected_cost(a, b, theta, &StepCosts);
                assert!((fast - plain).abs() < 1e-4 * plain.max(1.0), "{theta:?}: {fast} ≠ {plain}");
            }
        }
    }
}
