//! Reads handwritten words, numbers and lines.

mod alphabet;
mod grid;
pub mod limits;
mod normalize;

/// What the trainer's feed shares with the reader. Not part of the API.
#[cfg(feature = "training")]
pub mod training {
    pub use super::alphabet::{CLASSES, NOT_TEXT, class_of};
    pub use super::grid::{CHANNELS, COLUMNS_PER_FRAME, ORIENTATIONS, ROWS, View};
    pub use super::normalize::Line;
    pub use crate::network::Tensor;
}
