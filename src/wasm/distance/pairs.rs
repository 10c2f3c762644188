//! Fast paths for a pair of sequences. They take only numbers, which cross faster than an object of options.

use wasm_bindgen::prelude::*;

use super::stage::with_staged;
use crate::base::Result;
use crate::lattice::Theta;
use crate::lattice::best_path::bit_parallel::{self, Hyyro, Myers, Osa};
use crate::measures::sum_over_paths;
use crate::sequence::Costs;

// The unit distances cannot fail, which spares short pairs the cost of returning a `Result`. JavaScript
// sends pairs that might be past a limit to `scoreBasic` instead.

#[wasm_bindgen(js_name = unitLevenshtein)]
pub fn unit_levenshtein(first: usize, second: usize, max: f64) -> usize {
    with_staged(first, second, |a, b| bit_parallel::distance::<Myers>(a, b, max as usize))
}

#[wasm_bindgen(js_name = unitOsaDistance)]
pub fn unit_osa_distance(first: usize, second: usize, max: f64) -> usize {
    with_staged(first, second, |a, b| bit_parallel::distance::<Osa>(a, b, max as usize))
}

#[wasm_bindgen(js_name = unitIndels)]
pub fn unit_indels(first: usize, second: usize) -> usize {
    with_staged(first, second, |a, b| bit_parallel::distance::<Hyyro>(a, b, usize::MAX))
}

/// The distance under uniform costs, without the time that reading an object takes.
#[wasm_bindgen(js_name = uniformSopDistance)]
pub fn uniform_sop_distance(
    first: usize,
    second: usize,
    theta: f64,
    insert: f64,
    delete: f64,
    substitute: f64,
) -> Result<f64> {
    let (theta, costs) = (Theta::new(theta)?, Costs::new(insert, delete, substitute)?);
    with_staged(first, second, |a, b| sum_over_paths::sop_distance(a, b, theta, &costs))
}
