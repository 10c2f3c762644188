//! From ink to lines of writing.

pub mod lines;
