//! The sum-over-paths measures, with a sequence in each SIMD lane. They are no metrics, so nothing is pruned.

use super::engine::Engine;
use super::sequences::Sequences;
use crate::base::{Result, limits};
use crate::lattice::Theta;
use crate::lattice::all_paths::batch::Batch;
use crate::lattice::all_paths::strategy::{TwoLanes, batch_costs, expected_cost};
use crate::measures::sum_over_paths::{divergence, matches_at};
use crate::sequence::{Costs, Symbol};

/// The distance under uniform costs: four lanes, where single precision is enough.
pub(super) struct LaneDistances {
    theta: Theta,
    costs: Costs,
    batch: Batch,
}

impl LaneDistances {
    pub fn new(sequences: &Sequences, theta: Theta, costs: Costs) -> Self {
        Self { theta, costs, batch: Batch::new(&sequences.iter().collect::<Vec<_>>()) }
    }
}

impl Engine for LaneDistances {
    fn score(&self, _: &Sequences, query: &[Symbol], scores: &mut [f64]) -> Result<()> {
        batch_costs(query, &self.batch, self.theta, self.costs.prices(), scores);
        Ok(())
    }
}

/// What to take from the sums.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Reading {
    Expected,
    Matches,
    Divergence,
    FreeEnergy,
}

/// Any costs, and any measure that is a difference: two lanes of double precision.
pub(super) struct AllPaths {
    theta: Theta,
    costs: Costs,
    reading: Reading,
    encoded: Sequences,
    /// Each sequence's distance to itself, for the divergence.
    to_itself: Vec<f64>,
}

impl AllPaths {
    pub fn new(sequences: &Sequences, theta: Theta, costs: Costs, reading: Reading) -> Result<Self> {
        let (encoded, mut to_itself) = (sequences.encoded(&costs)?, Vec::new());
        if reading == Reading::Divergence {
            limits::check_pair(encoded.longest(), encoded.longest())?;
            to_itself.extend(
                encoded.iter().map(|sequence| expected_cost(sequence, sequence, theta, costs.prices())),
            );
        }
        Ok(Self { theta, costs, reading, encoded, to_itself })
    }
}

impl Engine for AllPaths {
    fn score(&self, _: &Sequences, query: &[Symbol], scores: &mut [f64]) -> Result<()> {
        let (query, prices) = (&*self.costs.encode(query, "query")?, self.costs.prices());
        let mut query_to_itself = 0.0;
        if self.reading == Reading::Divergence {
            limits::check_pair(query.len(), query.len())?;
            query_to_itself = expected_cost(query, query, self.theta, prices);
        }
        let lanes = TwoLanes::new(self.theta, prices);
        for (first, scores) in (0..).step_by(2).zip(scores.chunks_mut(2)) {
            let pair = [first, first + scores.len() - 1].map(|rank| self.encoded.get(rank));
            for (k, (score, summary)) in scores.iter_mut().zip(lanes.summarize(query, pair)).enumerate() {
                *score = match self.reading {
                    Reading::Expected => summary.expected,
                    Reading::Matches => matches_at(summary.expected, query.len() + pair[k].len()),
                    Reading::Divergence if query == pair[k] => 0.0,
                    Reading::Divergence => {
                        divergence(summary.expected, query_to_itself, self.to_itself[first + k])
                    }
                    Reading::FreeEnergy => summary.free_energy(self.theta),
                };
            }
        }
        Ok(())
    }
}
