//! One module for each way to compare two sequences, and [`Measure`], which names any of them as data.

pub mod align;
pub mod cyclic;
pub mod edit_model;
pub mod embedding;
pub mod graph;
mod measure;
pub mod string_kernels;
pub mod sum_over_paths;

pub use measure::Measure;
