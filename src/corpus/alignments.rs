//! The corpus engine for alignment scores. The query lies along the top, so that one profile serves every sequence.

use super::engine::Engine;
use super::sequences::Sequences;
use crate::base::Result;
use crate::lattice::best_path::ends::{Free, Mode};
use crate::lattice::best_path::passes::{least_cost, striped_end};
use crate::lattice::best_path::striped::{Striped, WholeCosts};
use crate::sequence::{Costs, Symbol};

/// A global alignment of a longer query may gain more from a band than from the shared profile.
const LONGEST_UNBANDED: usize = 2048;

pub(super) struct Alignments {
    costs: Costs,
    mode: Mode,
    encoded: Sequences,
}

impl Alignments {
    pub fn new(sequences: &Sequences, costs: Costs, mode: Mode) -> Result<Self> {
        Ok(Self { encoded: sequences.encoded(&costs)?, costs, mode })
    }
}

impl Engine for Alignments {
    fn score(&self, _: &Sequences, query: &[Symbol], scores: &mut [f64]) -> Result<()> {
        let (query, costs) = (self.costs.encode(query, "query")?, self.costs.resolved());
        let is_striped = !query.is_empty() && (self.mode != Mode::Global || query.len() <= LONGEST_UNBANDED);
        let mut striped = WholeCosts::of(costs.reversed())
            .filter(|_| is_striped)
            .map(|whole| Striped::new(&query, whole).for_cost_alone());
        let free = Free::from(self.mode).transposed();
        for (score, sequence) in scores.iter_mut().zip(self.encoded.iter()) {
            let fast = striped.as_mut().and_then(|striped| striped_end(striped, sequence, free, free));
            *score =
                0.0 - fast.map_or_else(|| least_cost(&query, sequence, costs, self.mode), |(cost, _)| cost);
        }
        Ok(())
    }
}
