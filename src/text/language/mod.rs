//! What may be written, and how likely it is.
//!
//! The `prior` guides the beam search one character at a time, from a `word_list` and its `spelling`. The `context`
//! then scores each word again beside its neighbours, from `bigrams` and the rules of capitals. A `field` narrows one
//! reading to a `text_type` or a `pattern`.

pub mod alphabet;
pub mod bigrams;
pub mod context;
pub mod field;
pub mod lexicon;
pub mod lone;
pub mod pattern;
pub mod prior;
pub mod respelling;
pub mod spelling;
pub mod text_type;
pub mod transliteration;
pub mod word_list;

/// What a reader expects, whatever the field.
pub struct Language {
    pub list: word_list::WordList,
    pub bigrams: bigrams::Bigrams,
    pub allowed: alphabet::Allowed,
}
