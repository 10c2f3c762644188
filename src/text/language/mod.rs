//! What may be written, and how likely it is.
//!
//! The `prior` guides the beam search one character at a time, from a `word_list` and its `spelling`. The `context`
//! then scores each word again beside its neighbours, from `bigrams` and the rules of capitals.

pub mod alphabet;
pub mod bigrams;
pub mod context;
pub mod lexicon;
pub mod prior;
pub mod respelling;
pub mod spelling;
pub mod transliteration;
pub mod word_list;
