//! Sorted arrays of words, each packed into 64 bits as the digits of one number.

use super::measure::{Term, VectorMeasure};
use super::tokens::Tokens;
use super::words::Vocabulary;
use crate::base::{Result, limits};
use crate::lattice::best_path::bit_parallel::Numbering;
use crate::sequence::Symbol;

pub(super) struct Packer {
    numbering: Numbering,
    /// The digit of each number that is in use.
    digits: Vec<Option<u64>>,
    /// The place value of each position in a word, from the left, so that keys sort in lexicographic order.
    places: Vec<u64>,
}

pub(super) struct Array {
    pub keys: Vec<u64>,
    /// The value of each key, followed by the values of words that have a token unknown to the packer. Those can match
    /// nothing.
    pub values: Vec<f64>,
}

impl Packer {
    /// `None` if the longest word over these tokens would not fit. `max` must be at most 64.
    pub fn new(all_tokens: &[Symbol], (min, max): (usize, usize)) -> Option<Self> {
        let numbering = Numbering::new(all_tokens);
        let mut digits = vec![None; numbering.count()];
        numbering.apply(all_tokens).into_iter().for_each(|number| digits[number as usize] = Some(0));
        // If words can differ in length, the digit 0 is reserved to pad the shorter ones.
        let mut base = u64::from(min < max);
        for digit in digits.iter_mut().flatten() {
            *digit = base;
            base += 1;
        }
        let mut places = vec![1u64; max];
        for place in (1..max).rev() {
            places[place - 1] = places[place].checked_mul(base)?;
        }
        places[0].checked_mul(base.saturating_sub(1))?.checked_add(places[0].saturating_sub(1))?;
        Some(Self { numbering, digits, places })
    }

    pub fn pack(&self, tokens: &Tokens, vocabulary: &Vocabulary) -> Result<Array> {
        let digits: Vec<_> = self
            .numbering
            .apply(&tokens.ids)
            .into_iter()
            .map(|number| self.digits[number as usize])
            .collect();
        if !vocabulary.weighs_each_word() && vocabulary.length_decay == 1.0 && !digits.contains(&None) {
            return self.count(&digits, vocabulary);
        }
        let (mut array, mut unpacked) = (Array { keys: Vec::new(), values: Vec::new() }, Vec::new());
        for word in vocabulary.words(tokens)? {
            match digits[word.run()]
                .iter()
                .zip(&self.places)
                .try_fold(0, |key, (&digit, place)| Some(key + digit? * place))
            {
                Some(key) => {
                    array.keys.push(key);
                    array.values.push(word.value);
                }
                None => unpacked.push(word.value),
            }
        }
        array.values.append(&mut unpacked);
        Ok(array)
    }

    /// The fast path for unweighted words: packs every occurrence, sorts the keys, and counts the runs.
    fn count(&self, digits: &[Option<u64>], vocabulary: &Vocabulary) -> Result<Array> {
        let occurrences = vocabulary.occurrences(digits.len());
        limits::WORDS.check(occurrences as usize)?;
        let mut keys = Vec::with_capacity(occurrences as usize);
        for start in 0..digits.len() {
            let mut key = 0;
            for (length, (digit, place)) in (1..).zip(digits[start..].iter().zip(&self.places)) {
                key += digit.unwrap_or(0) * place;
                if length >= vocabulary.lengths.0 {
                    keys.push(key);
                }
            }
        }
        keys.sort_unstable();
        let values = keys
            .chunk_by(|a, b| a == b)
            .map(|run| vocabulary.values.of(run.len() as f64, occurrences))
            .collect();
        keys.dedup();
        Ok(Array { keys, values })
    }
}

/// The measure's total over the words of two arrays. At most one of them may have words without a key.
pub(super) fn total(x: &Array, y: &Array, measure: &VectorMeasure) -> f64 {
    let (fewer, more) = (x.keys.len().min(y.keys.len()), x.keys.len().max(y.keys.len()));
    let is_lopsided = fewer * (more.max(1).ilog2() as usize) < more;
    let terms = if measure.is_conjunctive && is_lopsided {
        terms_by_binary_search(x, y)
    } else {
        terms_by_merging(x, y)
    };
    measure.inner.fold(measure.outer, 0.0, &terms)
}

/// The shared words, by looking each of the shorter array's up in the longer (Sonnenburg and others 2007).
fn terms_by_binary_search(x: &Array, y: &Array) -> Vec<Term> {
    let is_x_shorter = x.keys.len() <= y.keys.len();
    let (short, long) = if is_x_shorter { (x, y) } else { (y, x) };
    let term = |(key, &own): (&u64, &f64)| {
        let other = long.values[long.keys.binary_search(key).ok()?];
        Some(if is_x_shorter { [own, other, 1.0] } else { [other, own, 1.0] })
    };
    short.keys.iter().zip(&short.values).filter_map(term).collect()
}

fn terms_by_merging(x: &Array, y: &Array) -> Vec<Term> {
    let (mut i, mut j, mut terms) = (0, 0, Vec::with_capacity(x.values.len() + y.values.len()));
    while i < x.keys.len() && j < y.keys.len() {
        let [in_x, in_y] = [x.keys[i] <= y.keys[j], y.keys[j] <= x.keys[i]].map(u8::from);
        terms.push([x.values[i] * f64::from(in_x), y.values[j] * f64::from(in_y), 1.0]);
        (i, j) = (i + usize::from(in_x), j + usize::from(in_y));
    }
    terms.extend(x.values[i..].iter().map(|&value| [value, 0.0, 1.0]));
    terms.extend(y.values[j..].iter().map(|&value| [0.0, value, 1.0]));
    terms
}
