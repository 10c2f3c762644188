//! A sequence's distinct words in order, with their values and weights.

use std::ops::Range;

use super::options::{Embedding, Idf, Values};
use super::prefix_map::{Interner, PrefixMap};
use super::suffix_array::SuffixArray;
use super::tokens::{Tokenizer, Tokens};
use crate::base::{Result, limits, require};
use crate::sequence::Symbol;

/// A distinct word, as one run of tokens that spells it.
#[derive(Clone, Copy)]
pub(super) struct DistinctWord {
    pub start: u32,
    pub length: u32,
    /// How many tokens it shares with the word before it.
    pub shared: u32,
    count: u32,
    pub value: f64,
}

impl DistinctWord {
    pub fn run(&self) -> Range<usize> {
        self.start as usize..(self.start + self.length) as usize
    }
}

/// The tokens and weights fitted to some sequences, with which their words and those of later queries are found and
/// weighted.
pub(super) struct Vocabulary {
    pub tokenizer: Tokenizer,
    names: Interner,
    pub lengths: (usize, usize),
    pub values: Values,
    pub length_decay: f64,
    /// The running totals of the positions' weights.
    positions: Option<Vec<f64>>,
    /// For IDF: the number of documents that hold each word, and the number of documents in all.
    documents: Option<(PrefixMap, usize)>,
}

impl Vocabulary {
    pub fn fit<'a>(sequences: &[&'a [Symbol]], embedding: &Embedding) -> Result<(Self, Vec<Tokens<'a>>)> {
        embedding.check()?;
        let (tokenizer, mut names) = (Tokenizer::new(embedding)?, Interner::default());
        let mut tokenize = |sequence| tokenizer.tokenize(sequence, &mut |key| names.intern(key));
        let tokens = sequences.iter().map(|&sequence| tokenize(sequence)).collect::<Result<Vec<_>>>()?;
        let others = if let Some(Idf::Of(others)) = &embedding.idf { &others[..] } else { &[] };
        let others = others
            .iter()
            .map(|other| tokenizer.tokenize(other, &mut |key| names.intern(key)))
            .collect::<Result<Vec<_>>>()?;
        let running = |weights: &Vec<f64>| {
            [0.0]
                .iter()
                .chain(weights)
                .scan(0.0, |sum, weight| Some(*sum + weight).inspect(|next| *sum = *next))
                .collect()
        };
        let mut vocabulary = Self {
            tokenizer,
            names,
            lengths: embedding.language.lengths(),
            values: embedding.values,
            length_decay: embedding.length_decay,
            positions: embedding.position_weights.as_ref().map(running),
            documents: None,
        };
        if let Some(idf) = &embedding.idf {
            let documents = if *idf == Idf::Own { &tokens[..] } else { &others[..] };
            vocabulary.documents = Some((vocabulary.count_documents(documents)?, documents.len().max(1)));
        }
        Ok((vocabulary, tokens))
    }

    /// Tokenises a query. Unknown tokens get temporary numbers, which are not added to the vocabulary.
    pub fn tokenize<'a>(&self, sequence: &'a [Symbol]) -> Result<Tokens<'a>> {
        let (known, mut new) = (&self.names, Interner::default());
        self.tokenizer.tokenize(sequence, &mut |key| {
            known.get(key).unwrap_or_else(|| known.len() as Symbol + new.intern(key))
        })
    }

    /// Whether a word's weight depends on more than its number of tokens.
    pub fn weighs_each_word(&self) -> bool {
        self.positions.is_some()
            || self.documents.is_some()
            || (self.length_decay != 1.0 && !self.tokenizer.keeps_symbols())
    }

    /// The number of word occurrences in a sequence of this many tokens.
    pub fn occurrences(&self, tokens: usize) -> f64 {
        let (min, max) = (self.lengths.0 as f64, self.lengths.1.min(tokens) as f64);
        (max - min + 1.0).max(0.0) * (tokens as f64 + 1.0 - (min + max) / 2.0).max(0.0)
    }

    /// An upper bound on the total number of tokens in all word occurrences, for a sequence of this many tokens.
    pub fn listed_length(&self, tokens: usize) -> usize {
        (self.occurrences(tokens) * self.lengths.1.min(tokens) as f64) as usize
    }

    /// The weight of a word of so many symbols.
    pub fn length_weight(&self, symbols: usize) -> Result<f64> {
        let weight = if self.length_decay == 1.0 { 1.0 } else { self.length_decay.powf(-(symbols as f64)) };
        require(
            weight <= 1e100,
            "weights.length",
            "nearer 1, or the words shorter: a word's weight passes 1e100",
        )?;
        Ok(weight.max(1e-250))
    }

    /// The words, each valued at the summed position weight of its occurrences.
    fn distinct(&self, tokens: &Tokens) -> Vec<DistinctWord> {
        let (min, max) = (self.lengths.0, self.lengths.1.min(tokens.ids.len()));
        // For each length, the word that the current suffix starts with.
        let (mut open, mut words) = (vec![0; (max + 1).saturating_sub(min)], Vec::<DistinctWord>::new());
        let mut shared = 0;
        for (start, with_previous) in SuffixArray::of(&tokens.ids, None).iter() {
            shared = shared.min(with_previous);
            for (length, open) in (min..=max.min(tokens.ids.len() - start)).zip(&mut open) {
                if length > with_previous {
                    *open = words.len();
                    let shared = std::mem::replace(&mut shared, length) as u32;
                    words.push(DistinctWord {
                        start: start as u32,
                        length: length as u32,
                        shared,
                        count: 0,
                        value: 0.0,
                    });
                }
                words[*open].count += 1;
                words[*open].value += self.positions.as_ref().map_or(1.0, |totals| {
                    let (place, last) = (tokens.place(start..start + length), totals.len() - 1);
                    totals[place.end.min(last)] - totals[place.start.min(last)]
                });
            }
        }
        words
    }

    fn count_documents(&self, documents: &[Tokens]) -> Result<PrefixMap> {
        let prefixes = |tokens: &Tokens| self.occurrences(tokens.ids.len()) * self.lengths.0 as f64;
        limits::WORDS.check(documents.iter().map(prefixes).sum::<f64>() as usize)?;
        let (mut counts, mut path) = (PrefixMap::default(), vec![0]);
        for tokens in documents {
            for word in self.distinct(tokens) {
                path.truncate(word.shared as usize + 1);
                for &token in &tokens.ids[word.run()][word.shared as usize..] {
                    path.push(counts.extend(path[path.len() - 1], token));
                }
                counts.tally(path[path.len() - 1]);
            }
        }
        Ok(counts)
    }

    pub fn words(&self, tokens: &Tokens) -> Result<Vec<DistinctWord>> {
        let occurrences = self.occurrences(tokens.ids.len());
        limits::WORDS.check(occurrences as usize)?;
        let (mut words, mut path) = (self.distinct(tokens), vec![0]);
        for word in &mut words {
            let count = f64::from(word.count);
            word.value *= self.values.of(count, occurrences) / count;
            if self.length_decay != 1.0 {
                word.value *= self.length_weight(tokens.symbols(word.run()))?;
            }
            if let Some((counts, all)) = &self.documents {
                path.truncate(word.shared as usize + 1);
                let rest = tokens.ids[word.run()][path.len() - 1..].iter();
                let first = path[path.len() - 1];
                path.extend(
                    rest.scan(first, |node, &token| counts.step(*node, token).inspect(|&next| *node = next)),
                );
                let holding = path.get(word.length as usize).map_or(0, |&node| counts.count(node));
                word.value *= (*all as f64 / f64::from(holding.max(1))).ln() * std::f64::consts::LOG2_E + 1.0;
            }
        }
        Ok(words)
    }
}
