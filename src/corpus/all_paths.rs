//! The sum-over-paths measures, with a sequence in each SIMD lane.

use std::sync::OnceLock;

use super::engine::{Engine, search_all};
use super::nearest::Nearest;
use super::sequences::Sequences;
use crate::base::sort::sorted_by;
use crate::base::{Result, limits};
use crate::lattice::Theta;
use crate::lattice::all_paths::batch::affixes::Affixes;
use crate::lattice::all_paths::batch::groups::{Batch, GROUP};
use crate::lattice::all_paths::precision::CORPUS_TOLERANCE;
use crate::lattice::all_paths::strategy::{BatchCosts, TwoLanes, expected_cost};
use crate::measures::sum_over_paths::{divergence, matches_at};
use crate::sequence::{Costs, LinkCosts, Symbol};

/// The quantity that a measure derives from the sums over paths.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Statistic {
    Expected,
    Matches,
    /// The bonus for each symbol of the two sequences, less the expected cost.
    Score {
        bonus: f64,
    },
    Divergence,
    FreeEnergy,
}

/// The corpus engine for sum-over-paths measures. Each statistic except the free energy is derived from the expected
/// cost less a baseline, which is the mean of the two sequences' self terms.
pub(super) struct AllPaths {
    theta: Theta,
    costs: Costs,
    statistic: Statistic,
    /// The distinct sequences. Rounding depends on a sequence's group, so equal ones must be scored once to tie.
    encoded: Sequences,
    /// For each rank of the corpus, its sequence in `encoded`. Then the ranks again, sorted by that.
    places: Vec<usize>,
    by_place: Vec<usize>,
    batch: Batch,
    self_terms: Vec<f64>,
    /// The prefix and suffix tries for the search filter, built by the first search.
    affixes: OnceLock<Option<Affixes>>,
}

/// One query, ready to be scored against any group.
struct Scorer<'a> {
    symbols: &'a [Symbol],
    self_term: f64,
    costs: BatchCosts<'a>,
}

impl AllPaths {
    pub fn new(sequences: &Sequences, theta: Theta, costs: Costs, statistic: Statistic) -> Result<Self> {
        let (encoded, places) = sequences.encoded(&costs)?.distinct()?;
        let (self_terms, by_place) =
            (vec![0.0; encoded.len()], sorted_by(0..places.len(), |&rank| places[rank] as f64));
        let batch = Batch::new(&encoded.iter().collect::<Vec<_>>());
        let mut engine = Self {
            theta,
            costs,
            statistic,
            encoded,
            places,
            by_place,
            batch,
            self_terms,
            affixes: OnceLock::new(),
        };
        // Longest first, so that a sequence past a limit is refused before any work.
        for rank in (0..engine.encoded.len()).rev() {
            engine.self_terms[rank] = engine.self_term(engine.encoded.get(rank))?;
        }
        Ok(engine)
    }

    fn self_term(&self, sequence: &[Symbol]) -> Result<f64> {
        Ok(match self.statistic {
            Statistic::Expected | Statistic::FreeEnergy => 0.0,
            Statistic::Matches => sequence.len() as f64,
            Statistic::Score { bonus } => 2.0 * bonus * sequence.len() as f64,
            Statistic::Divergence => {
                limits::check_pair(sequence.len(), sequence.len())?;
                expected_cost(sequence, sequence, self.theta, self.costs.resolved())
            }
        })
    }

    fn scorer<'a>(&'a self, symbols: &'a [Symbol]) -> Result<Scorer<'a>> {
        let (self_term, is_difference) = (self.self_term(symbols)?, self.statistic != Statistic::Expected);
        Ok(Scorer {
            symbols,
            self_term,
            costs: BatchCosts::new(symbols, self.theta, self.costs.resolved(), is_difference),
        })
    }

    /// Scores the first `scores.len()` sequences of the group that starts at rank `first`.
    fn score_group(&self, scorer: &mut Scorer, first: usize, scores: &mut [f64]) {
        let (self_terms, mut baselines) = (&self.self_terms[first..][..scores.len()], [0.0; GROUP]);
        baselines.iter_mut().zip(self_terms).for_each(|(mean, own)| *mean = (scorer.self_term + own) / 2.0);
        scorer.costs.score(&self.batch.group(first / GROUP, scores.len()), &baselines, scores);
        for ((score, &self_term), rank) in scores.iter_mut().zip(self_terms).zip(first..) {
            *score = match self.statistic {
                Statistic::Expected | Statistic::FreeEnergy => return,
                Statistic::Matches => matches_at(*score, scorer.symbols.len() + self.encoded.get(rank).len()),
                Statistic::Score { .. } => (scorer.self_term + self_term) / 2.0 - *score,
                Statistic::Divergence if scorer.symbols == self.encoded.get(rank) => 0.0,
                Statistic::Divergence => divergence(*score, scorer.self_term, self_term),
            };
        }
    }

    fn free_energies(&self, query: &[Symbol], scores: &mut [f64]) {
        let lanes = TwoLanes::new(self.theta, self.costs.resolved());
        for (first, scores) in (0..).step_by(2).zip(scores.chunks_mut(2)) {
            let pair = [first, first + scores.len() - 1].map(|rank| self.encoded.get(rank));
            for (score, summary) in scores.iter_mut().zip(lanes.summarize(query, pair)) {
                *score = summary.free_energy(self.theta);
            }
        }
    }

    fn affixes(&self) -> Option<&Affixes> {
        let resolved = self.costs.resolved();
        let insertions = |sequence: &[Symbol]| sequence.iter().map(|&y| resolved.insertion(y)).sum::<f64>();
        let words =
            self.encoded.iter().zip(&self.self_terms).map(|(word, own)| (word, insertions(word) - own / 2.0));
        self.affixes.get_or_init(|| Affixes::new(words, self.encoded.symbols.len())).as_ref()
    }
}

impl Engine for AllPaths {
    fn score(&self, _: &Sequences, query: &[Symbol], scores: &mut [f64]) -> Result<()> {
        let (query, places) = (self.costs.encode(query, "query")?, &self.places[..scores.len()]);
        let has_twins = self.encoded.len() < self.places.len();
        let count = if has_twins { places.iter().max().map_or(0, |last| last + 1) } else { places.len() };
        if self.statistic == Statistic::FreeEnergy {
            self.free_energies(&query, &mut scores[..count]);
        } else {
            let mut scorer = self.scorer(&query)?;
            for (first, scores) in (0..).step_by(GROUP).zip(scores[..count].chunks_mut(GROUP)) {
                self.score_group(&mut scorer, first, scores);
            }
        }
        if has_twins {
            // No place is above its rank, so each score is copied before it is overwritten.
            places.iter().enumerate().rev().for_each(|(rank, &place)| scores[rank] = scores[place]);
        }
        Ok(())
    }

    /// A sequence that passes the filter is scored with its whole group, so that its score is identical to the one from
    /// `score`.
    fn search(&self, sequences: &Sequences, query: &[Symbol], nearest: &mut Nearest) -> Result<()> {
        if self.statistic == Statistic::FreeEnergy {
            return search_all(self, sequences, query, nearest);
        }
        let query = self.costs.encode(query, "query")?;
        let mut scorer = self.scorer(&query)?;
        let filter = scorer.costs.filter(|| self.affixes());
        let mut first = 0;
        while first < self.encoded.len() {
            if let Some(filter) = &filter {
                let worst = if matches!(self.statistic, Statistic::Matches | Statistic::Score { .. }) {
                    -nearest.cutoff()
                } else {
                    nearest.cutoff()
                };
                let limit = scorer.self_term / 2.0 + worst + 2.0 * CORPUS_TOLERANCE * worst.abs().max(1.0);
                let Some(rank) = filter.next(first, limit) else { break };
                first = rank / GROUP * GROUP;
            }
            let scores = &mut [0.0; GROUP][..GROUP.min(self.encoded.len() - first)];
            self.score_group(&mut scorer, first, scores);
            let ranks = &self.by_place[self.by_place.partition_point(|&rank| self.places[rank] < first)..];
            for &rank in ranks.iter().take_while(|&&rank| self.places[rank] < first + GROUP) {
                nearest.offer(sequences.indices[rank], scores[self.places[rank] - first]);
            }
            first += GROUP;
        }
        Ok(())
    }
}
