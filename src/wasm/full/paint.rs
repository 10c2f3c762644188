use wasm_bindgen::Clamped;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, ImageData};

use crate::base::{self, limits};
use crate::lattice;
/// Paints one pixel for each probability, row by row, at the canvas's top left.
#[wasm_bindgen(js_name = paintHeatmap)]
pub fn paint_heatmap(
    context: &CanvasRenderingContext2d,
    probabilities: &[f64],
    columns: u32,
) -> Result<(), JsValue> {
    let pixels = lattice::heatmap(probabilities);
    context.put_image_data(&ImageData::new_with_u8_clamped_array(Clamped(&pixels), columns)?, 0.0, 0.0)
}

/// Lets JavaScript refuse a lattice before it copies the nodes.
#[wasm_bindgen(js_name = checkLatticeSize)]
pub fn check_lattice_size(rows: usize, columns: usize) -> base::Result<()> {
    limits::LATTICE_NODES.check_product(rows, columns)
}
