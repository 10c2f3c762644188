//! What the feeds share: chance, reading the data sets, and writing batches for `trainer/feed.py`.

pub mod batch;
pub mod chance;
pub mod data;
