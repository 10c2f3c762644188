//! The bindings under the TypeScript package. They convert, and nothing more: types are checked on the
//! JavaScript side, and ranges by the library. Each `wasm` feature adds the exports of one entry.

#[cfg(feature = "wasm-distance")]
mod distance;
#[cfg(feature = "wasm")]
mod full;
#[cfg(feature = "wasm-gesture")]
mod ink;
#[cfg(target_arch = "wasm32")]
mod memory;
#[cfg(feature = "wasm-gesture")]
mod recognizer;
#[cfg(feature = "wasm-gesture")]
mod saved;
#[cfg(feature = "wasm-text")]
mod text;
#[cfg(feature = "wasm-gesture")]
mod values;

use wasm_bindgen::prelude::*;

use crate::base::Error;

/// Without the hook, a panic reaches JavaScript only as "unreachable".
#[wasm_bindgen(start)]
fn report_panics() {
    console_error_panic_hook::set_once();
}

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        js_sys::RangeError::new(&error.to_string()).into()
    }
}

/// Lets JavaScript refuse a drawing before it copies the points.
#[cfg(feature = "wasm-gesture")]
#[wasm_bindgen(js_name = checkDrawingSize)]
pub fn check_drawing_size(strokes: f64, points: f64) -> crate::base::Result<()> {
    use crate::base::limits;
    limits::STROKES.check(strokes as usize)?;
    limits::POINTS.check(points as usize)
}
