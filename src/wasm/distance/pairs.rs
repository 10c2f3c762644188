use wasm_bindgen::prelude::*;

use super::measure::GivenMeasure;
use super::stage::with_staged;
use crate::base::Result;
use crate::lattice::Theta;
use crate::lattice::best_path::bit_parallel::{self, Hyyro, Myers, Osa};
use crate::measures::Measure;
use crate::sequence::Costs;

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

#[wasm_bindgen(js_name = uniformSopDistance)]
pub fn uniform_sop_distance(
    first: usize,
    second: usize,
    theta: f64,
    insert: f64,
    delete: f64,
    substitute: f64,
) -> Result<f64> {
    let measure =
        Measure::SopDistance { theta: Theta::new(theta)?, costs: Costs::new(insert, delete, substitute)? };
    with_staged(first, second, |a, b| measure.score(a, b))
}

#[wasm_bindgen]
pub fn score(first: usize, second: usize, measure: &GivenMeasure) -> Result<f64> {
    let measure = measure.checked()?;
    with_staged(first, second, |a, b| measure.score(a, b))
}
