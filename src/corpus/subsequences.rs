//! The corpus engine for subsequence kernels, which computes each sequence's kernel with itself once.

use super::engine::Engine;
use super::sequences::Sequences;
use crate::base::Result;
use crate::base::extended_float::ExtendedFloat;
use crate::measures::string_kernels::SubsequenceKernel;
use crate::sequence::Symbol;

pub(super) struct Subsequences {
    kernel: SubsequenceKernel,
    own: Vec<ExtendedFloat>,
}

impl Subsequences {
    pub fn new(sequences: &Sequences, kernel: SubsequenceKernel) -> Result<Self> {
        kernel.check_lengths(0, sequences.longest())?;
        Ok(Self { kernel, own: sequences.iter().map(|sequence| kernel.with_itself(sequence)).collect() })
    }
}

impl Engine for Subsequences {
    fn score(&self, sequences: &Sequences, query: &[Symbol], scores: &mut [f64]) -> Result<()> {
        let query_own = self.kernel.with_itself(query);
        for ((score, sequence), &own) in scores.iter_mut().zip(sequences.iter()).zip(&self.own) {
            *score = self.kernel.scaled(self.kernel.count(query, sequence), [query_own, own])?;
        }
        Ok(())
    }

    fn check_lengths(&self, query: usize, longest: usize) -> Result<()> {
        self.kernel.check_lengths(query, longest)
    }
}
