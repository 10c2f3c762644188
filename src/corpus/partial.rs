//! The corpus engine for the distance to a prefix or a substring.

use super::engine::Engine;
use super::nearest::Nearest;
use super::sequences::Sequences;
use crate::base::Result;
use crate::lattice::best_path::bit_parallel::Numbering;
use crate::lattice::best_path::edit_distance::with_tolerance;
use crate::lattice::best_path::partial::{PartialQuery, TextPart};
use crate::measures::align::FuzzySearch;
use crate::sequence::Symbol;

pub(super) struct Partial {
    search: FuzzySearch,
    part: TextPart,
    numbering: Option<Numbering>,
    encoded: Sequences,
}

impl Partial {
    pub fn new(sequences: &Sequences, search: FuzzySearch, part: TextPart) -> Result<Self> {
        let numbering = PartialQuery::numbering(search.edit_distance()?, &sequences.symbols);
        Ok(Self { encoded: sequences.numbered(numbering.as_ref(), &search.costs)?, search, part, numbering })
    }

    fn prepare(&self, query: &[Symbol]) -> Result<PartialQuery<'_>> {
        let query = self.search.costs.encode(query, "query")?;
        Ok(PartialQuery::new(&query, self.search.edit_distance()?, self.numbering.as_ref()))
    }
}

impl Engine for Partial {
    fn score(&self, _: &Sequences, query: &[Symbol], scores: &mut [f64]) -> Result<()> {
        let mut query = self.prepare(query)?;
        for (score, text) in scores.iter_mut().zip(self.encoded.iter()) {
            *score = query.within(text, self.part, self.search.max);
        }
        Ok(())
    }

    fn search(&self, sequences: &Sequences, query: &[Symbol], nearest: &mut Nearest) -> Result<()> {
        let (distance, mut prepared) = (self.search.edit_distance()?, self.prepare(query)?);
        for rank in (0..sequences.len()).rev() {
            let (text, max) = (self.encoded.get(rank), self.search.max.min(nearest.cutoff()));
            // The rest are shorter still.
            if distance.lower_bound(query.len(), text.len().min(query.len())) > with_tolerance(max) {
                break;
            }
            nearest.offer(sequences.indices[rank], prepared.within(text, self.part, max));
        }
        Ok(())
    }
}
