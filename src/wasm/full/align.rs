use js_sys::Uint8Array;
use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::convert::alignment;
use super::scores::{AlignData, LocalData};
use crate::base::Result;
use crate::measures::align;
use crate::wasm::distance::convert::{JsResult, read};
use crate::wasm::distance::costs::CostsData;
use crate::wasm::distance::stage::with_staged;
use crate::wasm::values::{numbers, object};

#[wasm_bindgen(js_name = lcsIndices)]
pub fn lcs_indices(first: usize, second: usize) -> Result<Vec<usize>> {
    with_staged(first, second, align::lcs_indices)
}

#[wasm_bindgen]
pub fn align(first: usize, second: usize, options: Ts<AlignData>) -> JsResult<JsValue> {
    let (scores, mode) = read(options)?.checked()?;
    Ok(alignment(&with_staged(first, second, |a, b| align::align(a, b, &scores, mode))?))
}

#[wasm_bindgen(js_name = cheapestAlignment)]
pub fn cheapest_alignment(first: usize, second: usize, costs: Ts<CostsData>) -> JsResult<JsValue> {
    let costs = read(costs)?.checked()?;
    Ok(alignment(&with_staged(first, second, |a, b| align::cheapest_alignment(a, b, &costs))?))
}

#[wasm_bindgen(js_name = scoreTable)]
pub fn score_table(first: usize, second: usize, options: Ts<AlignData>) -> JsResult<JsValue> {
    let (scores, mode) = read(options)?.checked()?;
    let table = with_staged(first, second, |a, b| align::score_table(a, b, &scores, mode))?;
    Ok(object(&[
        ("rows", table.rows.into()),
        ("columns", table.columns.into()),
        ("scores", numbers(&table.scores)),
        ("arrows", Uint8Array::from(&table.arrows[..]).into()),
    ]))
}

#[wasm_bindgen(js_name = localAlignments)]
pub fn local_alignments(first: usize, second: usize, options: Ts<LocalData>) -> JsResult<Vec<JsValue>> {
    let LocalData(data, count) = read(options)?;
    let scores = data.checked()?;
    Ok(with_staged(first, second, |a, b| align::local_alignments(a, b, &scores, count as usize))?
        .iter()
        .map(alignment)
        .collect())
}
