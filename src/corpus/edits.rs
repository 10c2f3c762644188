//! The corpus engine for edit distances and the longest common subsequence. A search skips sequences whose difference
//! in length already rules them out.

use std::ops::Range;

use super::deletions::{Candidates, candidates};
use super::engine::Engine;
use super::nearest::Nearest;
use super::pairs::Pairs;
use super::sequences::Sequences;
use crate::base::Result;
use crate::lattice::best_path::bit_parallel::{Block, Hyyro, Myers, Numbering, Osa, Pattern};
use crate::lattice::best_path::edit_distance::{EditDistance, Kernel, capped, check_max, with_tolerance};
use crate::sequence::{Costs, Symbol, checked_cost};

/// The number of sequences that a search scores between updates of its cutoff.
const STRIDE: usize = 32;

pub(super) struct Edits {
    costs: Costs,
    transpose: Option<f64>,
    max: f64,
    counts_matches: bool,
    /// The dense alphabet of the bit-parallel kernels. `None` if the costs do not allow those kernels.
    numbering: Option<Numbering>,
    encoded: Sequences,
}

/// Scores one query against a range of ranks. Distances above the given maximum need not be exact.
type Scorer<'a> = Box<dyn FnMut(Range<usize>, f64, &mut [f64]) + 'a>;

impl Edits {
    pub fn distances(sequences: &Sequences, costs: Costs, transpose: Option<f64>, max: f64) -> Result<Self> {
        check_max(max)?;
        transpose.map(|cost| checked_cost(cost, "costs.transpose")).transpose()?;
        let is_bit_parallel = EditDistance::new(costs.resolved()).with_transpositions(transpose).kernel
            != Kernel::WagnerFischer;
        let numbering = is_bit_parallel.then(|| Numbering::new(&sequences.symbols));
        let encoded = sequences.numbered(numbering.as_ref(), &costs)?;
        Ok(Self { costs, transpose, max, counts_matches: false, numbering, encoded })
    }

    pub fn matches(sequences: &Sequences) -> Result<Self> {
        Ok(Self {
            counts_matches: true,
            ..Self::distances(sequences, Costs::common_subsequence(), None, f64::INFINITY)?
        })
    }

    fn distance(&self) -> EditDistance<'_> {
        EditDistance::new(self.costs.resolved()).with_transpositions(self.transpose)
    }

    fn score_of(&self, distance: f64, summed_lengths: usize) -> f64 {
        if self.counts_matches { summed_lengths as f64 / 2.0 - distance } else { distance }
    }

    fn scorer<'a>(&'a self, query: &'a [Symbol], distance: EditDistance<'a>) -> Result<Scorer<'a>> {
        Ok(match &self.numbering {
            Some(numbering) if distance.kernel == Kernel::Myers => {
                self.bit_scorer::<Myers>(query, numbering, distance)
            }
            Some(numbering) if distance.kernel == Kernel::Osa => {
                self.bit_scorer::<Osa>(query, numbering, distance)
            }
            Some(numbering) => self.bit_scorer::<Hyyro>(query, numbering, distance),
            None => {
                let query = self.costs.encode(query, "query")?;
                Box::new(move |ranks, max, scores| {
                    for (rank, score) in ranks.zip(scores) {
                        *score = distance.within(&query, self.encoded.get(rank), max);
                    }
                })
            }
        })
    }

    fn bit_scorer<'a, B: Block + 'a>(
        &'a self,
        query: &[Symbol],
        numbering: &Numbering,
        distance: EditDistance<'a>,
    ) -> Scorer<'a> {
        let (mut pattern, rows) = (Pattern::<B>::new(numbering.apply(query), numbering.count()), query.len());
        Box::new(move |ranks, max, scores| {
            let max_edits = distance.max_edits(max);
            for (first, scores) in ranks.step_by(4).zip(scores.chunks_mut(4)) {
                let text = |k: usize| if k < scores.len() { self.encoded.get(first + k) } else { &[] };
                let texts = std::array::from_fn(text);
                for ((score, edits), text) in
                    scores.iter_mut().zip(pattern.distances(texts, max_edits)).zip(texts)
                {
                    let cost = if edits > max_edits {
                        f64::INFINITY
                    } else {
                        distance.cost_of(edits, rows, text.len())
                    };
                    *score = self.score_of(capped(cost, max), rows + text.len());
                }
            }
        })
    }
}

impl Engine for Edits {
    fn score(&self, _: &Sequences, query: &[Symbol], scores: &mut [f64]) -> Result<()> {
        self.scorer(query, self.distance())?(0..scores.len(), self.max, scores);
        Ok(())
    }

    fn join(&self, sequences: &Sequences, pairs: &mut Pairs) -> Result<bool> {
        check_max(pairs.max)?;
        let (distance, max, indices) = (self.distance(), self.max.min(pairs.max), &sequences.indices);
        let (is_symmetric, mut scores) = (self.costs.resolved().is_symmetric(), Vec::new());
        let offer = |pairs: &mut Pairs, ranks: [usize; 2]| {
            let [a, b] = if indices[ranks[0]] < indices[ranks[1]] { ranks } else { [ranks[1], ranks[0]] };
            pairs.offer(
                indices[a],
                indices[b],
                distance.within(self.encoded.get(a), self.encoded.get(b), max),
            )
        };
        candidates(&self.encoded, distance.max_edits(max), |rank, candidates| match candidates {
            Candidates::These(others) => others.iter().try_for_each(|&other| offer(pairs, [rank, other])),
            Candidates::All(mut others) if !is_symmetric => {
                others.try_for_each(|other| offer(pairs, [rank, other]))
            }
            Candidates::All(others) => {
                scores.resize(others.len(), 0.0);
                self.scorer(sequences.get(rank), distance)?(others.clone(), max, &mut scores);
                others
                    .zip(&scores)
                    .try_for_each(|(other, &score)| pairs.offer(indices[rank], indices[other], score))
            }
        })?;
        Ok(true)
    }

    fn search(&self, sequences: &Sequences, query: &[Symbol], nearest: &mut Nearest) -> Result<()> {
        let distance = self.distance();
        let mut scorer = self.scorer(query, distance)?;
        // Scores `ranks`, unless even the one whose length is nearest the query's is too far.
        let mut visit = |ranks: Range<usize>, likeliest: usize| {
            let length = sequences.get(likeliest).len();
            let bound = distance.lower_bound(query.len(), length);
            let max = if self.counts_matches { self.max } else { self.max.min(nearest.cutoff()) };
            let can_qualify = if self.counts_matches {
                nearest.would_keep(self.score_of(bound, query.len() + length))
            } else {
                bound <= with_tolerance(max)
            };
            if can_qualify {
                let mut scores = [0.0; STRIDE];
                scorer(ranks.clone(), max, &mut scores[..ranks.len()]);
                ranks.zip(scores).for_each(|(rank, score)| nearest.offer(sequences.indices[rank], score));
            }
            can_qualify
        };
        let mut above = sequences.first_of_length(query.len());
        let mut below = above;
        while below > 0 || above < sequences.len() {
            if above < sequences.len() {
                let end = sequences.len().min(above + STRIDE);
                above = if visit(above..end, above) { end } else { sequences.len() };
            }
            if below > 0 {
                let start = below.saturating_sub(STRIDE);
                below = if visit(start..below, below - 1) { start } else { 0 };
            }
        }
        Ok(())
    }
}
