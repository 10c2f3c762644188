//! The bindings that only the main entry has.

mod align;
mod convert;
mod cyclic;
mod edit_model;
mod embedding;
mod learn;
mod measure;
mod paint;
mod scores;
mod sum_over_paths;
