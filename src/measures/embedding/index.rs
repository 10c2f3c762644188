//! An inverted index over a corpus's sorted arrays. A query visits only the words that it shares with each sequence,
//! and precomputed totals account for the other words.

use super::measure::{Outer, Posting};
use super::space::{Form, Space, Vector};
use crate::base::Result;

/// A sum below this fraction of its terms has lost too many digits to cancellation, and is recomputed word by word.
const MIN_SHARE: f64 = 1e-6;

pub(crate) struct InvertedIndex {
    keys: Vec<u64>,
    /// Where each key's postings start, and then where the last ones end.
    starts: Vec<usize>,
    postings: Vec<Posting>,
    /// Each sequence's total against a sequence that shares none of its words.
    alone: Vec<f64>,
}

impl InvertedIndex {
    /// `None` unless the vectors are arrays and the measure is a sum.
    pub fn new(space: &Space, vectors: &[Vector]) -> Option<Self> {
        let measure = Some(&space.measure).filter(|measure| measure.outer == Outer::Sum)?;
        let arrays = vectors
            .iter()
            .map(|vector| if let Form::Array(array) = &vector.form { Some(array) } else { None });
        let arrays = arrays.collect::<Option<Vec<_>>>()?;
        let mut keys: Vec<u64> = arrays.iter().flat_map(|array| array.keys.iter().copied()).collect();
        keys.sort_unstable();
        let mut postings = vec![Posting::default(); keys.len()];
        let mut starts = vec![0];
        keys.chunk_by(|a, b| a == b).for_each(|run| starts.push(starts[starts.len() - 1] + run.len()));
        keys.dedup();

        let (mut next, mut alone) = (starts.clone(), vec![0.0; arrays.len()]);
        for (rank, array) in arrays.iter().enumerate() {
            for (key, &value) in array.keys.iter().zip(&array.values) {
                let slot = &mut next[keys.binary_search(key).ok()?];
                postings[*slot] = Posting { rank, value, alone: measure.term(0.0, value) };
                alone[rank] += postings[*slot].alone;
                *slot += 1;
            }
        }
        Some(Self { keys, starts, postings, alone })
    }

    /// Scores `query` against the first `scores.len()` vectors.
    pub fn score(&self, space: &Space, query: &Vector, vectors: &[Vector], scores: &mut [f64]) -> Result<()> {
        let (measure, Form::Array(array)) = (&space.measure, &query.form) else { return Ok(()) };
        let alone = measure.total(&array.values, |value| [value, 0.0]);
        scores.iter_mut().zip(&self.alone).for_each(|(sum, other)| *sum = alone + other);
        for (key, &value) in array.keys.iter().zip(&array.values) {
            if let Ok(found) = self.keys.binary_search(key) {
                measure.inner.add_matches(
                    value,
                    &self.postings[self.starts[found]..self.starts[found + 1]],
                    scores,
                );
            }
        }
        for ((score, other), vector) in scores.iter_mut().zip(&self.alone).zip(vectors) {
            let is_precise = score.abs() >= MIN_SHARE * (alone.abs() + other.abs());
            *score = if is_precise {
                (measure.finish)(*score, [query.own, vector.own])
            } else {
                space.compare(query, vector)?
            };
        }
        Ok(())
    }
}
