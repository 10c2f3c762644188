//! Tests of the crate's public API. They run natively and on the wasm SIMD build.

mod align;
mod chain_code;
mod contour;
mod corpus;
mod csm;
mod cyclic;
mod distribution;
mod embed;
mod enumeration;
mod graph;
mod kernels;
mod learn;
#[cfg(not(target_arch = "wasm32"))]
mod oracles;
mod recognizer;
mod sop;
mod support;
