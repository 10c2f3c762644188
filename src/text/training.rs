//! What the trainer's data generator shares with the reader. Not part of the API.

pub use super::alphabet::{NOT_TEXT, class_of};
pub use super::grid::{CHANNELS, COLUMNS_PER_FRAME, ROWS, View};
pub use super::normalize::Line;
pub use crate::network::Tensor;
