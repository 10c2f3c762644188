//! The global allocator. Both kinds make wasm memory grow by a quarter at a time, because V8 answers many small
//! steps with a full garbage collection, so that filling a large memory would take quadratic time.

#![allow(unsafe_code, reason = "an allocator cannot be written without it")]

#[cfg(not(any(feature = "wasm", feature = "wasm-text")))]
mod size_classes;
#[cfg(any(feature = "wasm", feature = "wasm-text"))]
mod standard;

const PAGE: usize = 1 << 16;
