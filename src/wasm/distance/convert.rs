//! Options derive `Tsify`, which writes their TypeScript types, so `tsc` checks all that the package sends.

use serde::de::DeserializeOwned;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::sequence::Symbol;

pub type JsResult<T> = Result<T, JsValue>;

pub fn read<T: Tsify + DeserializeOwned>(value: Ts<T>) -> JsResult<T> {
    Ok(serde_wasm_bindgen::from_value(value.js_value())?)
}

/// Splits symbols that were sent end to end into their sequences.
pub fn split<'a>(mut symbols: &'a [Symbol], lengths: &[u32]) -> Vec<&'a [Symbol]> {
    lengths.iter().filter_map(|&length| symbols.split_off(..length as usize)).collect()
}
