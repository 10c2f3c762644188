//! Reads handwritten words, numbers and lines, in time and memory linear in the length of the writing.
//!
//! The score of a text is the sum over every way of aligning it with the ink. On the way there:
//!
//! 1. `lines` sorts the strokes into lines, `normalize` brings each to a standard form, and `grid` counts its ink.
//! 2. `frames` runs the network, which gives each character a probability at each place along the line.
//! 3. `search` finds the likely texts under the `prior`, which draws on a `word_list` and its `spelling`.
//! 4. `decoder` scores them again over all their `alignment`s with several views of the line.
//! 5. `ranking` joins the parts into candidates, and `segmentation` shares the points among the characters.

mod alignment;
mod alphabet;
mod decoder;
mod frames;
mod grid;
pub mod limits;
mod lines;
mod normalize;
mod prior;
mod ranking;
mod reader;
mod search;
mod segmentation;
mod spelling;
#[cfg(test)]
mod tests;
#[cfg(feature = "training")]
pub mod training;
mod word_list;

pub use alignment::TextLattice;
pub use alphabet::CHARACTERS;
pub use reader::{Candidate, Reading, TextOptions, TextReader};
pub use segmentation::{Character, Span};
