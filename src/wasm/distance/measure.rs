use wasm_bindgen::prelude::*;

use crate::base::{Error, Result};
use crate::lattice::Theta;
use crate::measures::Measure;
use crate::sequence::Costs;
use crate::wasm::stage::with_staged;

#[wasm_bindgen]
extern "C" {
    /// An object whose one key is the measure's name.
    pub type GivenMeasure;
    #[wasm_bindgen(method, getter)]
    fn levenshtein(this: &GivenMeasure) -> Option<GivenOptions>;
    #[wasm_bindgen(method, getter, js_name = lcsLength)]
    fn lcs_length(this: &GivenMeasure) -> Option<GivenOptions>;
    #[wasm_bindgen(method, getter, js_name = sopDistance)]
    fn sop_distance(this: &GivenMeasure) -> Option<GivenOptions>;
    #[wasm_bindgen(method, getter, js_name = sopDivergence)]
    fn sop_divergence(this: &GivenMeasure) -> Option<GivenOptions>;

    type GivenOptions;
    #[wasm_bindgen(method, getter)]
    fn costs(this: &GivenOptions) -> GivenCosts;
    #[wasm_bindgen(method, getter)]
    fn max(this: &GivenOptions) -> f64;
    #[wasm_bindgen(method, getter)]
    fn theta(this: &GivenOptions) -> f64;
    #[wasm_bindgen(method, getter)]
    fn transpose(this: &GivenOptions) -> Option<f64>;

    type GivenCosts;
    #[wasm_bindgen(method, getter)]
    fn insert(this: &GivenCosts) -> f64;
    #[wasm_bindgen(method, getter)]
    fn delete(this: &GivenCosts) -> f64;
    #[wasm_bindgen(method, getter)]
    fn substitute(this: &GivenCosts) -> f64;
    #[wasm_bindgen(method, getter, js_name = gapOpen)]
    fn gap_open(this: &GivenCosts) -> f64;
}

fn left_out(option: &str) -> Error {
    Error::Invalid([option, " is not in 'sumpaths/distance'. Import from 'sumpaths'"].concat())
}

/// JavaScript calls this before it reads any table.
#[wasm_bindgen(js_name = checkTableSize)]
pub fn refuse_table(_symbols: f64) -> Result<()> {
    Err(left_out("costs.table"))
}

impl GivenCosts {
    fn checked(&self) -> Result<Costs> {
        let costs = Costs::new(self.insert(), self.delete(), self.substitute())?;
        if self.gap_open() == 0.0 { Ok(costs) } else { Err(left_out("costs.gapOpen")) }
    }
}

impl GivenMeasure {
    pub fn checked(&self) -> Result<Measure> {
        Ok(if let Some(options) = self.levenshtein() {
            match (options.costs().checked()?, options.transpose(), options.max()) {
                (costs, None, max) => Measure::Levenshtein { costs, max },
                (costs, Some(transpose), max) => Measure::OsaDistance { costs, transpose, max },
            }
        } else if let Some(options) = self.sop_distance() {
            Measure::SopDistance { theta: Theta::new(options.theta())?, costs: options.costs().checked()? }
        } else if let Some(options) = self.sop_divergence() {
            Measure::SopDivergence { theta: Theta::new(options.theta())?, costs: options.costs().checked()? }
        } else if self.lcs_length().is_some() {
            Measure::LcsLength
        } else {
            Measure::IndelDistance
        })
    }
}

#[wasm_bindgen]
pub fn score(first: usize, second: usize, measure: &GivenMeasure) -> Result<f64> {
    let measure = measure.checked()?;
    with_staged(first, second, |a, b| measure.score(a, b))
}
