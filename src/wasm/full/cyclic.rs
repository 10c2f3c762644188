use serde::Deserialize;
use wasm_bindgen::prelude::*;

use super::costs::{CostsData, SopData};
use super::stage::with_staged;
use super::{JsResult, alignment, read, split};
use crate::base::{Result, limits};
use crate::ink::{Contour, Foreground, Mask};
use crate::measures::cyclic::{self, Cyclic, CyclicMethod, USUAL_CYCLIC_WEIGHT};
use crate::sequence::Symbol;
use crate::wasm::values::{numbers, object};

#[derive(Deserialize)]
pub struct CyclicData {
    /// An index into the methods, in the order that Rust lists them.
    method: u8,
    alpha: Option<f64>,
    costs: CostsData,
    normalize: bool,
}

impl CyclicData {
    pub fn checked(self) -> Result<Cyclic> {
        let method = match self.method {
            0 => CyclicMethod::Exact,
            1 => CyclicMethod::Lower,
            2 => CyclicMethod::Upper,
            _ => CyclicMethod::Weighted(self.alpha.unwrap_or(USUAL_CYCLIC_WEIGHT)),
        };
        Ok(Cyclic { method, costs: self.costs.checked()?, normalize: self.normalize })
    }
}

#[wasm_bindgen(js_name = cyclicBounds)]
pub fn cyclic_bounds(first: usize, second: usize, costs: JsValue) -> JsResult<JsValue> {
    let costs = read::<CostsData>(costs)?.checked()?;
    let bounds = with_staged(first, second, |a, b| cyclic::cyclic_bounds(a, b, &costs))?;
    Ok(object(&[("lower", bounds.lower.into()), ("upper", bounds.upper.into())]))
}

#[wasm_bindgen(js_name = cyclicAlignment)]
pub fn cyclic_alignment(first: usize, second: usize, costs: JsValue) -> JsResult<Vec<JsValue>> {
    let costs = read::<CostsData>(costs)?.checked()?;
    let (shift, best) = with_staged(first, second, |a, b| cyclic::cyclic_alignment(a, b, &costs))?;
    Ok(vec![shift.into(), alignment(&best)])
}

#[wasm_bindgen(js_name = cyclicSop)]
pub fn cyclic_sop(first: usize, second: usize, options: JsValue) -> JsResult<JsValue> {
    let (theta, costs) = read::<SopData>(options)?.checked()?;
    let found = with_staged(first, second, |a, b| cyclic::cyclic_sop(a, b, theta, &costs))?;
    Ok(object(&[("expected", found.expected.into()), ("shifts", numbers(&found.shifts))]))
}

#[wasm_bindgen(js_name = fitCyclicWeight)]
pub fn fit_cyclic_weight(symbols: &[Symbol], lengths: &[u32], costs: JsValue) -> JsResult<f64> {
    Ok(cyclic::fit_cyclic_weight(
        split(symbols, lengths).as_chunks().0,
        &read::<CostsData>(costs)?.checked()?,
    )?)
}

/// Lets JavaScript refuse an image before it copies the pixels.
#[wasm_bindgen(js_name = checkImageSize)]
pub fn check_image_size(width: f64, height: f64) -> Result<()> {
    limits::PIXELS.check_product(width as usize, height as usize)
}

/// `data` has a byte for each pixel, or four. `foreground` is an index, like a method's.
#[wasm_bindgen(js_name = traceContour)]
pub fn trace_contour(
    width: usize,
    height: usize,
    data: &[u8],
    foreground: usize,
    directions: f64,
    relative: bool,
) -> Result<JsValue> {
    let foreground = [Foreground::Auto, Foreground::Dark, Foreground::Light, Foreground::Opaque][foreground];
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
