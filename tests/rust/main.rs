//! Tests of the crate's public API. They run natively and on the wasm SIMD build.

mod align;
mod chain_code;
mod cleaning;
mod contour;
mod corpus;
mod cyclic;
mod distribution;
mod edit_model;
mod embedding;
mod enumeration;
mod folding;
mod graph;
mod learn;
#[cfg(not(target_arch = "wasm32"))]
mod oracles;
#[path = "../../src/base/property.rs"]
mod property;
mod recognizer;
mod released_paths;
#[cfg(feature = "serde")]
mod saved;
mod search;
mod string_kernels;
mod sum_over_paths;
mod support;
mod transpositions;
