//! Sequences and alignments, as they cross between JavaScript and Rust.

use js_sys::{Int32Array, Uint32Array};
use serde::Deserialize;
use serde_wasm_bindgen::preserve;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::sequence::{Alignment, Symbol};
use crate::wasm::distance::convert::split;
use crate::wasm::values::object;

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
