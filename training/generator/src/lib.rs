//! What the data generators share: random distributions, letter forms, reading the data sets, and writing batches for
//! `trainer/generator.py`.

pub mod batch;
pub mod data;
pub mod distributions;
pub mod letterforms;
