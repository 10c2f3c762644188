//! From ink to lines of writing.

pub mod joining;
pub mod lines;
