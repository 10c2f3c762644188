//! From frames to text.
//!
//! `chunks` cuts a line at its clear spaces, and `beam_search` finds the likely texts of each chunk, under a
//! pattern's `constraint` if there is one. The `decoder` scores those over all their alignments (`ctc`) and weighs them in context (`chain`). `ranking` joins the chunks
//! into candidates, and `segmentation` shares the points among the characters. `words` gives each word its alternatives,
//! and `spotting` searches the frames for a query.

pub mod beam_search;
pub mod chain;
pub mod chunks;
pub mod constraint;
pub mod ctc;
pub mod decoder;
pub mod ranking;
pub mod segmentation;
pub mod spotting;
pub mod words;
