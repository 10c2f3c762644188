use serde::Deserialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::convert::alignment;
use crate::base::{Result, limits};
use crate::ink::{Contour, Foreground, Mask};
use crate::measures::Measure;
use crate::measures::cyclic::{self, Cyclic, CyclicMethod, USUAL_CYCLIC_WEIGHT};
use crate::sequence::Symbol;
use crate::wasm::distance::convert::{JsResult, read, split};
use crate::wasm::distance::costs::{CostsData, SopData};
use crate::wasm::distance::stage::with_staged;
use crate::wasm::values::{numbers, object};

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
enum MethodName {
    Exact,
    Maes,
    Lower,
    Upper,
    Weighted,
}

#[derive(Deserialize, Tsify)]
pub struct CyclicData {
    method: MethodName,
    alpha: Option<f64>,
    costs: CostsData,
    normalize: bool,
}

impl CyclicData {
    pub fn checked(self) -> Result<Measure> {
        let (costs, normalize) = (self.costs.checked()?, self.normalize);
        let method = match self.method {
            MethodName::Exact => CyclicMethod::Exact,
            MethodName::Maes => return Ok(Measure::MaesDistance { costs, normalize }),
            MethodName::Lower => CyclicMethod::Lower,
            MethodName::Upper => CyclicMethod::Upper,
            MethodName::Weighted => CyclicMethod::Weighted(self.alpha.unwrap_or(USUAL_CYCLIC_WEIGHT)),
        };
        Ok(Measure::CyclicDistance(Cyclic { method, costs, normalize }))
    }
}

#[wasm_bindgen(js_name = cyclicBounds)]
pub fn cyclic_bounds(first: usize, second: usize, costs: Ts<CostsData>) -> JsResult<JsValue> {
    let costs = read(costs)?.checked()?;
    let bounds = with_staged(first, second, |a, b| cyclic::cyclic_bounds(a, b, &costs))?;
    Ok(object(&[("lower", bounds.lower.into()), ("upper", bounds.upper.into())]))
}

#[wasm_bindgen(js_name = cyclicAlignment)]
pub fn cyclic_alignment(first: usize, second: usize, costs: Ts<CostsData>) -> JsResult<Vec<JsValue>> {
    let costs = read(costs)?.checked()?;
    let (shift, best) = with_staged(first, second, |a, b| cyclic::cyclic_alignment(a, b, &costs))?;
    Ok(vec![shift.into(), alignment(&best)])
}

#[wasm_bindgen(js_name = cyclicSop)]
pub fn cyclic_sop(first: usize, second: usize, options: Ts<SopData>) -> JsResult<JsValue> {
    let (theta, costs) = read(options)?.checked()?;
    let found = with_staged(first, second, |a, b| cyclic::cyclic_sop(a, b, theta, &costs))?;
    Ok(object(&[("expected", found.expected.into()), ("shifts", numbers(&found.shifts))]))
}

#[wasm_bindgen(js_name = fitCyclicWeight)]
pub fn fit_cyclic_weight(symbols: &[Symbol], lengths: &[u32], costs: Ts<CostsData>) -> JsResult<f64> {
    Ok(cyclic::fit_cyclic_weight(split(symbols, lengths).as_chunks().0, &read(costs)?.checked()?)?)
}

#[derive(Deserialize, Tsify)]
#[serde(remote = "Foreground", rename_all = "camelCase")]
enum ForegroundName {
    Auto,
    Dark,
    Light,
    Opaque,
}

#[derive(Deserialize, Tsify)]
pub struct ContourData {
    #[serde(with = "ForegroundName")]
    #[tsify(type = "ForegroundName")]
    foreground: Foreground,
    directions: f64,
    relative: bool,
}

/// Lets JavaScript refuse an image before it copies the pixels.
#[wasm_bindgen(js_name = checkImageSize)]
pub fn check_image_size(width: f64, height: f64) -> Result<()> {
    limits::PIXELS.check_product(width as usize, height as usize)
}

/// `data` has a byte for each pixel, or four.
#[wasm_bindgen(js_name = traceContour)]
pub fn trace_contour(
    width: usize,
    height: usize,
    data: &[u8],
    options: Ts<ContourData>,
) -> JsResult<JsValue> {
    let ContourData { foreground, directions, relative } = read(options)?;
    let mask = if data.len() == width * height {
        Mask::new(width, height, data.iter().map(|&value| value != 0).collect())
    } else {
        Mask::from_rgba(width, height, data, foreground)
    };
    let contour = Contour::trace(&mask?, directions as u8)?;
    let codes = if relative { contour.turns() } else { contour.codes() };
    let points: Vec<f64> = contour.points().as_flattened().iter().map(|&value| value.into()).collect();
    Ok(object(&[("codes", js_sys::Uint8Array::from(&codes[..]).into()), ("points", numbers(&points))]))
}
