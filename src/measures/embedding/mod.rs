//! Linear-time similarity (Rieck and Laskov 2008): a sequence becomes a sparse vector with a value for each
//! word of a [`Language`], and a [`VectorMeasure`] compares two vectors.
//!
//! `tokens` reduces every language to runs of tokens, and `words` lists a sequence's distinct runs. `array`,
//! `trie` and `suffix_tree` pair up two sequences' words. No word is hashed to a number, so none can collide.

mod array;
mod index;
pub(crate) mod measure;
mod options;
mod prefix_map;
mod space;
mod suffix_array;
mod suffix_tree;
mod tokens;
mod trie;
mod words;

use std::cmp::Ordering;
use std::ops::Range;

pub(crate) use index::InvertedIndex;
pub use measure::{Coefficient, Outer, VectorMeasure};
pub use options::{Embedding, Idf, Language, Structure, USUAL_DELIMITERS, Values};
pub(crate) use space::{Space, Vector};
use words::Vocabulary;

use crate::base::{Result, limits};
use crate::sequence::Symbol;

/// Compares the embeddings of `a` and `b`.
///
/// ```
/// use sumpaths::{Embedding, Language, VectorMeasure, embedded_score, symbols};
///
/// let trigrams = Embedding::new(Language::KGrams(3));
/// assert_eq!(embedded_score(&symbols("abbaa"), &symbols("baaaab"), &trigrams, &VectorMeasure::manhattan())?, 5.0);
/// # Ok::<(), sumpaths::Error>(())
/// ```
pub fn embedded_score(
    a: &[Symbol],
    b: &[Symbol],
    embedding: &Embedding,
    measure: &VectorMeasure,
) -> Result<f64> {
    let (space, vectors) = Space::fit(&[a, b], embedding, measure)?;
    space.compare(&vectors[0], &vectors[1])
}

/// A word of a sequence, and its value there.
#[derive(Clone, Debug, PartialEq)]
pub struct Word {
    /// One of the places where it lies.
    pub place: Range<usize>,
    /// Its value, with every weight applied.
    pub value: f64,
}

/// The distinct words of a sequence. [`Idf::Own`] gives them all a weight of 1.
pub fn embedded_words(sequence: &[Symbol], embedding: &Embedding) -> Result<Vec<Word>> {
    Ok(word_pairs(sequence, None, embedding)?.into_iter().filter_map(|[word, _]| word).collect())
}

/// Each word of either sequence, as it is in `a` and as it is in `b`.
pub fn paired_words(a: &[Symbol], b: &[Symbol], embedding: &Embedding) -> Result<Vec<[Option<Word>; 2]>> {
    word_pairs(a, Some(b), embedding)
}

fn word_pairs(a: &[Symbol], b: Option<&[Symbol]>, embedding: &Embedding) -> Result<Vec<[Option<Word>; 2]>> {
    let (vocabulary, tokens) = Vocabulary::fit(&[a].into_iter().chain(b).collect::<Vec<_>>(), embedding)?;
    limits::LISTED_SYMBOLS.check(
        tokens.iter().map(|tokens| vocabulary.listed_length(tokens.ids.len())).fold(0, usize::saturating_add),
    )?;
    let lists = tokens.iter().map(|tokens| vocabulary.words(tokens)).collect::<Result<Vec<_>>>()?;
    let (mut next, mut pairs) = ([0, 0], Vec::new());
    loop {
        let heads = [0, 1].map(|side| lists.get(side).and_then(|list| list.get(next[side])));
        let order = match heads {
            [None, None] => return Ok(pairs),
            [Some(x), Some(y)] => tokens[0].ids[x.run()].cmp(&tokens[1].ids[y.run()]),
            [Some(_), None] => Ordering::Less,
            [None, Some(_)] => Ordering::Greater,
        };
        pairs.push([0, 1].map(|side| {
            let word = heads[side].filter(|_| [order.is_le(), order.is_ge()][side])?;
            next[side] += 1;
            Some(Word { place: tokens[side].place(word.run()), value: word.value })
        }));
    }
}
