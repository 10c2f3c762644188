//! Chooses the data structure for some sequences (sorted array, trie or suffix array), then embeds and compares them in
//! it.

use std::borrow::Cow;

use super::array::{self, Array, Packer};
use super::measure::VectorMeasure;
use super::options::{Embedding, Structure};
use super::suffix_tree;
use super::tokens::Tokens;
use super::trie::{self, Trie};
use super::words::Vocabulary;
use crate::base::{Error, Result, limits, require};
use crate::sequence::Symbol;

/// With more words than this starting at each token, sorting the suffixes of each pair is quicker than listing them.
const MAX_OVERLAP: f64 = 12.0;

pub(crate) struct Space {
    vocabulary: Vocabulary,
    pub(super) measure: VectorMeasure,
    structure: Structure,
    packer: Option<Packer>,
}

pub(super) enum Form<'a> {
    Array(Array),
    Trie(Trie),
    Tokens(Cow<'a, [Symbol]>),
}

/// One embedded sequence.
pub(crate) struct Vector<'a> {
    pub(super) form: Form<'a>,
    /// The measure's total between this vector and itself.
    pub(super) own: f64,
}

impl Vector<'_> {
    pub fn into_owned(self) -> Vector<'static> {
        let form = match self.form {
            Form::Array(array) => Form::Array(array),
            Form::Trie(trie) => Form::Trie(trie),
            Form::Tokens(tokens) => Form::Tokens(Cow::Owned(tokens.into_owned())),
        };
        Vector { form, own: self.own }
    }
}

impl Space {
    pub fn fit<'a>(
        sequences: &[&'a [Symbol]],
        embedding: &Embedding,
        measure: &VectorMeasure,
    ) -> Result<(Self, Vec<Vector<'a>>)> {
        let (vocabulary, tokens) = Vocabulary::fit(sequences, embedding)?;
        let words: f64 = tokens.iter().map(|tokens| vocabulary.occurrences(tokens.ids.len())).sum();
        let count: usize = tokens.iter().map(|tokens| tokens.ids.len()).sum();
        let suits_suffixes =
            !vocabulary.weighs_each_word() && (vocabulary.length_decay == 1.0 || measure.degree.is_some());
        let is_crowded = words > MAX_OVERLAP * count as f64 || limits::WORDS.check(words as usize).is_err();
        let is_wanted = |structure| embedding.structure.is_none_or(|wanted| wanted == structure);
        let may_pack = embedding.structure == Some(Structure::Array)
            || (is_wanted(Structure::Array) && !(is_crowded && suits_suffixes));
        let all_tokens = || tokens.iter().flat_map(|tokens| tokens.ids.iter().copied()).collect::<Vec<_>>();
        let packer = (may_pack && vocabulary.lengths.1 <= 64)
            .then(|| Packer::new(&all_tokens(), vocabulary.lengths))
            .flatten();

        // A trie pays for itself only when it is compared more than once.
        let prefers_suffixes =
            suits_suffixes && (is_crowded || sequences.len() == 2 || vocabulary.lengths.1 == usize::MAX);
        let best_general = if prefers_suffixes { Structure::SuffixArray } else { Structure::Trie };
        let refusal = |cause: &str| {
            let other = if prefers_suffixes { "suffixArray" } else { "trie" };
            Err(Error::Invalid(format!("{cause}: use the structure \"{other}\"")))
        };
        let structure = match embedding.structure {
            _ if packer.is_some() => Structure::Array,
            Some(Structure::Array) => {
                return refusal("an array needs words that fit in 64 bits, and these do not");
            }
            Some(Structure::SuffixArray) if !suits_suffixes => {
                return refusal("a suffix array cannot apply these weights");
            }
            Some(Structure::Trie) if suits_suffixes => match limits::WORDS.check(words as usize) {
                Err(excess) => return refusal(&format!("there are too many words for a trie ({excess})")),
                Ok(()) => Structure::Trie,
            },
            wanted => wanted.unwrap_or(best_general),
        };
        if structure != Structure::SuffixArray {
            limits::WORDS.check(words as usize)?;
        }
        let space = Self { vocabulary, measure: measure.clone(), structure, packer };
        let vectors = tokens.into_iter().map(|tokens| space.vector(tokens)).collect::<Result<_>>()?;
        Ok((space, vectors))
    }

    fn vector<'a>(&self, tokens: Tokens<'a>) -> Result<Vector<'a>> {
        let with_itself = |values: &[f64]| self.measure.total(values, |value| [value, value]);
        Ok(if let Some(packer) = &self.packer {
            let array = packer.pack(&tokens, &self.vocabulary)?;
            Vector { own: with_itself(&array.values), form: Form::Array(array) }
        } else if self.structure == Structure::Trie {
            let words = self.vocabulary.words(&tokens)?;
            let own = with_itself(&words.iter().map(|word| word.value).collect::<Vec<_>>());
            Vector { own, form: Form::Trie(Trie::new(tokens.ids.into_owned(), &words, &self.measure)) }
        } else {
            Vector { own: 0.0, form: Form::Tokens(tokens.ids) }
        })
    }

    pub fn embed<'a>(&self, sequence: &'a [Symbol]) -> Result<Vector<'a>> {
        self.vector(self.vocabulary.tokenize(sequence)?)
    }

    pub fn compare(&self, x: &Vector, y: &Vector) -> Result<f64> {
        let measure = &self.measure;
        let [between, own @ ..] = match (&x.form, &y.form) {
            (Form::Array(_), _) if std::ptr::eq(x, y) => [x.own; 3],
            (Form::Array(first), Form::Array(second)) => [array::total(first, second, measure), x.own, y.own],
            (Form::Trie(first), Form::Trie(second)) => [trie::total([first, second], measure), x.own, y.own],
            (Form::Tokens(first), Form::Tokens(second)) => {
                suffix_tree::totals(first, second, &self.vocabulary, measure)?
            }
            _ => unreachable!("a space embeds every sequence in one form"),
        };
        require(!between.is_nan(), "the terms of measure.inner", "small enough to add up")?;
        Ok((measure.finish)(between, own))
    }
}
