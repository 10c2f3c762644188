use wasm_bindgen::prelude::*;

use super::values;
use crate::base::Result;
use crate::ink::{ChainCoder, Ink, Spacing};

fn coder(length: Option<f64>, step: Option<f64>) -> ChainCoder {
    let default = ChainCoder::default();
    let spacing = length.map(|length| Spacing::Length(length as usize)).or(step.map(Spacing::Step));
    ChainCoder { spacing: spacing.unwrap_or(default.spacing), ..default }
}

#[wasm_bindgen(js_name = chainCode)]
pub fn chain_code(
    packed: &[f64],
    length: Option<f64>,
    step: Option<f64>,
    directions: f64,
    relative: bool,
) -> Result<Vec<u8>> {
    ChainCoder { directions: directions as u8, relative, ..coder(length, step) }
        .codes(&Ink::from_packed(packed)?)
}

#[wasm_bindgen(js_name = chainPoints)]
pub fn chain_points(packed: &[f64], length: Option<f64>, step: Option<f64>) -> Result<Vec<f64>> {
    Ok(values::coordinates(&coder(length, step).points(&Ink::from_packed(packed)?)?))
}
