use super::sums::Forward;
use super::uniform::Uniform;
use super::{Theta, careful};
use crate::sequence::{Costs, Symbol};
use crate::{Result, limits};

/// The expected cost of editing `a` into `b`, over all alignments.
///
/// Takes O(nm) time, and memory in the shorter sequence only.
///
/// ```
/// use sumpaths::{Costs, Theta, sop_distance, symbols};
///
/// let (a, b) = (symbols("kitten"), symbols("sitting"));
/// assert_eq!(sop_distance(&a, &b, Theta::BEST_PATH, &Costs::default())?, 3.0);
/// assert!(sop_distance(&a, &b, Theta::new(1.0)?, &Costs::default())? > 7.0);
/// # Ok::<(), sumpaths::Error>(())
/// ```
pub fn sop_distance(a: &[Symbol], b: &[Symbol], theta: Theta, costs: &Costs) -> Result<f64> {
    limits::check_pair(a.len(), b.len())?;
    Ok(expected_cost(a, b, theta, costs))
}

pub(super) fn expected_cost(a: &[Symbol], b: &[Symbol], theta: Theta, costs: &Costs) -> f64 {
    let (a, b, costs) = costs.longer_first(a, b);
    let uniform = Uniform::new(theta, &costs);
    let Some(rescaling) = uniform.demands.plan::<f64>(a.len(), b.len()) else {
        return careful::expected_cost(a, b, theta, &costs);
    };
    let mut forward = Forward::<f64, _>::new();
    forward.run(&uniform.weights(), a.iter().copied(), b.iter().copied(), rescaling, |_, _| {});
    uniform.expected(forward.expected(b.len(), 0), a.len(), b.len())
}
