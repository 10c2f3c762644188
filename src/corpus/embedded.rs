//! The corpus engine for embeddings, which embeds each sequence once.

use super::engine::Engine;
use super::sequences::Sequences;
use crate::base::{Result, limits};
use crate::measures::embedding::{Embedding, InvertedIndex, Space, Vector, VectorMeasure};
use crate::sequence::Symbol;

pub(super) struct Embedded {
    space: Space,
    vectors: Vec<Vector<'static>>,
    index: Option<InvertedIndex>,
}

impl Embedded {
    pub fn new(sequences: &Sequences, embedding: &Embedding, measure: &VectorMeasure) -> Result<Self> {
        let (space, vectors) = Space::fit(&sequences.iter().collect::<Vec<_>>(), embedding, measure)?;
        let vectors: Vec<_> = vectors.into_iter().map(Vector::into_owned).collect();
        Ok(Self { index: InvertedIndex::new(&space, &vectors), space, vectors })
    }

    fn score_vector(&self, query: &Vector, scores: &mut [f64]) -> Result<()> {
        if let Some(index) = &self.index {
            return index.score(&self.space, query, &self.vectors, scores);
        }
        for (score, vector) in scores.iter_mut().zip(&self.vectors) {
            *score = self.space.compare(query, vector)?;
        }
        Ok(())
    }
}

impl Engine for Embedded {
    fn score(&self, _: &Sequences, query: &[Symbol], scores: &mut [f64]) -> Result<()> {
        self.score_vector(&self.space.embed(query)?, scores)
    }

    fn score_own(&self, _: &Sequences, rank: usize, scores: &mut [f64]) -> Result<()> {
        self.score_vector(&self.vectors[rank], scores)
    }

    fn self_score(&self, query: &[Symbol]) -> Option<Result<f64>> {
        Some(self.space.embed(query).and_then(|vector| self.space.compare(&vector, &vector)))
    }

    fn check_lengths(&self, query: usize, _: usize) -> Result<()> {
        limits::SYMBOLS.check(query)
    }
}
