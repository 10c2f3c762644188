//! Options derive `Tsify`, which writes their TypeScript types, so `tsc` checks all that the package sends.

use js_sys::{Int32Array, Uint32Array};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_wasm_bindgen::preserve;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::sequence::{Alignment, Symbol};
use crate::wasm::values::object;

pub type JsResult<T> = Result<T, JsValue>;

pub fn read<T: Tsify + DeserializeOwned>(value: Ts<T>) -> JsResult<T> {
    Ok(serde_wasm_bindgen::from_value(value.js_value())?)
}

/// Sequences that came end to end.
pub fn split<'a>(mut symbols: &'a [Symbol], lengths: &[u32]) -> Vec<&'a [Symbol]> {
    lengths.iter().filter_map(|&length| symbols.split_off(..length as usize)).collect()
}

/// Sequences inside an object: their symbols end to end, and their lengths.
#[derive(Deserialize, Tsify)]
pub struct Packed(#[serde(with = "preserve")] Uint32Array, #[serde(with = "preserve")] Uint32Array);

impl Packed {
    pub fn sequences(&self) -> Vec<Vec<Symbol>> {
        split(&self.0.to_vec(), &self.1.to_vec()).into_iter().map(Vec::from).collect()
    }
}

/// `indices` has two numbers for each column, with -1 for a gap.
pub fn alignment(alignment: &Alignment) -> JsValue {
    let indices = alignment.links.iter().flat_map(|link| link.indices());
    let indices: Vec<i32> = indices.map(|index| index.map_or(-1, |index| index as i32)).collect();
    object(&[("total", alignment.total.into()), ("indices", Int32Array::from(&indices[..]).into())])
}
