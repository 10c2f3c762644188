//! Inflates the module that an entry embeds. Browsers have no synchronous inflater, and one in JavaScript is
//! several times slower than this on its first and only call.

use miniz_oxide::inflate::TINFLStatus;
use miniz_oxide::inflate::core::inflate_flags::TINFL_FLAG_USING_NON_WRAPPING_OUTPUT_BUF;
use miniz_oxide::inflate::core::{DecompressorOxide, decompress};
use wasm_bindgen::prelude::wasm_bindgen;

/// Gives the `size` bytes of a raw deflate stream, or none if it is damaged.
#[wasm_bindgen]
pub fn inflate(deflated: &[u8], size: usize) -> Vec<u8> {
    let (mut bytes, flags) = (vec![0; size], TINFL_FLAG_USING_NON_WRAPPING_OUTPUT_BUF);
    let (status, ..) = decompress(&mut DecompressorOxide::new(), deflated, &mut bytes, 0, flags);
    if status == TINFLStatus::Done { bytes } else { Vec::new() }
}
