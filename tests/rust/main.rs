//! Tests of the crate's public API. They run natively and on the wasm SIMD build.

mod chain_code;
mod corpus;
mod enumeration;
mod recognizer;
mod sop;
mod support;
