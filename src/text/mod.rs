//! Reads handwritten words, numbers and lines, in time and memory linear in the length of the writing.
//!
//! It is a convolutional network trained by connectionist temporal classification (CTC), and a beam search with a
//! language model. The score of a text is the sum over every way of aligning it with the ink.
//!
//! | Stage | Does |
//! | --- | --- |
//! | `layout` | Sorts the strokes into writing and the rest, and the writing into lines |
//! | `frames` | Runs the network, which gives each character a probability at each place along a line |
//! | `language` | Says what may be written, and how likely it is before any ink is seen |
//! | `decode` | Finds the likely texts of the frames, and the ink behind each character |
//!
//! A [`TextReader`] reads some ink once. An [`InkPage`] keeps its lines between readings, and can be searched.

mod decode;
mod frames;
mod language;
mod layout;
pub mod limits;
mod log_domain;
mod model;
mod page;
mod reader;
mod reading;
mod sheet;
#[cfg(test)]
mod tests;
mod text_line;
#[cfg(feature = "training")]
pub mod training;

pub use decode::ctc::TextLattice;
pub use decode::segmentation::{Character, Span};
pub use decode::words::Alternative;
pub use language::lexicon::*;
pub use language::pattern::Pattern;
pub use language::text_type::TextType;
pub use layout::bounds::Bounds;
pub use model::CHARACTERS;
pub use page::{FindOptions, Hit, InkPage};
pub use reader::{ReadOptions, TextOptions, TextReader};
pub use reading::{Candidate, Reading, Word};
