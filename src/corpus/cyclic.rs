//! The corpus engine for cyclic distances. A search visits sequences in order of their lower bound, and stops once that
//! bound exceeds the cutoff.

use super::engine::{Engine, search_all};
use super::nearest::Nearest;
use super::sequences::Sequences;
use crate::base::Result;
use crate::base::sort::sorted_by;
use crate::lattice::best_path::edit_distance::with_tolerance;
use crate::measures::cyclic::{Cyclic, CyclicMethod, divisor, lower_bound};
use crate::sequence::Symbol;

pub(super) struct Cycles {
    options: Cyclic,
    encoded: Sequences,
}

impl Cycles {
    pub fn new(sequences: &Sequences, options: Cyclic) -> Result<Self> {
        options.check()?;
        Ok(Self { encoded: sequences.encoded(&options.costs)?, options })
    }
}

impl Engine for Cycles {
    fn score(&self, _: &Sequences, query: &[Symbol], scores: &mut [f64]) -> Result<()> {
        let query = self.options.costs.encode(query, "query")?;
        for (score, sequence) in scores.iter_mut().zip(self.encoded.iter()) {
            *score = self.options.distance(&query, sequence, f64::INFINITY);
        }
        Ok(())
    }

    fn search(&self, sequences: &Sequences, query: &[Symbol], nearest: &mut Nearest) -> Result<()> {
        let Self { options, encoded } = self;
        if options.method == CyclicMethod::Lower {
            return search_all(self, sequences, query, nearest);
        }
        let query = options.costs.encode(query, "query")?;
        let bound = |other| {
            lower_bound(&query, other, options.costs.resolved()) / divisor(&query, other, options.normalize)
        };
        for (rank, bound) in sorted_by(encoded.iter().map(bound).enumerate(), |&(_, bound)| bound) {
            if bound > with_tolerance(nearest.cutoff()) {
                break;
            }
            nearest.offer(
                sequences.indices[rank],
                options.distance(&query, encoded.get(rank), nearest.cutoff()),
            );
        }
        Ok(())
    }

    fn check_lengths(&self, query: usize, longest: usize) -> Result<()> {
        self.options.check_lengths(query, longest)
    }
}
