//! The bindings that the smaller build leaves out.

mod align;
mod callback;
mod convert;
mod corpus;
mod costs;
mod cyclic;
mod edit_model;
mod embedding;
mod learn;
mod measure;
mod paint;
mod sum_over_paths;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn report_panics() {
    console_error_panic_hook::set_once();
}
