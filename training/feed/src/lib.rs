//! What the feeds share: reading the data sets, and writing batches for `trainer/feed.py`.

pub mod batch;
pub mod data;
