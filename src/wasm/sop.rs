use wasm_bindgen::prelude::*;

use super::sequence::with_staged;
use super::values;
use crate::{Costs, Result, Theta};

#[wasm_bindgen(js_name = sopDistance)]
pub fn sop_distance(
    first: usize,
    second: usize,
    theta: f64,
    insert: f64,
    delete: f64,
    substitute: f64,
) -> Result<f64> {
    let (theta, costs) = (Theta::new(theta)?, Costs::new(insert, delete, substitute)?);
    with_staged(first, second, |a, b| crate::sop_distance(a, b, theta, &costs))
}

#[wasm_bindgen]
pub fn lattice(
    first: usize,
    second: usize,
    theta: f64,
    insert: f64,
    delete: f64,
    substitute: f64,
) -> Result<JsValue> {
    let (theta, costs) = (Theta::new(theta)?, Costs::new(insert, delete, substitute)?);
    Ok(values::lattice(&with_staged(first, second, |a, b| crate::lattice(a, b, theta, &costs))?))
}
