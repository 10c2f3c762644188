//! Compares sequences over all their alignments, and recognises drawn gestures from a few examples.
//!
//! Comparing two sequences is a walk over a lattice, and [`Theta`] sets how many walks count. Start with
//! [`sop_distance`], [`lattice`] and [`Corpus`] for sequences, and with [`Recognizer`] for drawings.

mod align;
mod corpus;
mod error;
pub mod gesture;
mod heatmap;
mod ink;
pub mod limits;
mod sequence;
mod simd;
mod sop;
#[cfg(feature = "wasm-gesture")]
mod wasm;

pub use corpus::{Corpus, Measure, Neighbor};
pub use error::{Error, Result};
pub use gesture::Recognizer;
pub use heatmap::heatmap;
pub use ink::{ChainCoder, Ink, Point, Spacing};
pub use sequence::{Costs, Symbol, symbols};
pub use sop::{Lattice, Links, Theta, lattice, sop_distance};
