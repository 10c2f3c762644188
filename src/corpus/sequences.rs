use std::collections::HashMap;

use crate::base::sort::sorted_by;
use crate::base::{Result, limits};
use crate::lattice::best_path::bit_parallel::Numbering;
use crate::sequence::{Costs, Symbol};

/// A corpus's sequences, shortest first. A sequence's place in that order is its rank.
#[derive(Clone)]
pub(super) struct Sequences {
    /// All the sequences, concatenated in order of rank.
    pub symbols: Vec<Symbol>,
    starts: Vec<usize>,
    /// The caller's index for each rank.
    pub indices: Vec<usize>,
}

impl Sequences {
    pub fn new(sequences: &[&[Symbol]]) -> Result<Self> {
        let lengths = || sequences.iter().map(|sequence| sequence.len());
        limits::CORPUS_SEQUENCES.check(sequences.len())?;
        limits::CORPUS_SYMBOLS.check(lengths().fold(0, usize::saturating_add))?;
        limits::SYMBOLS.check(lengths().max().unwrap_or(0))?;

        let indices = sorted_by(0..sequences.len(), |&index| sequences[index].len() as f64);
        let (mut symbols, mut starts) = (Vec::with_capacity(lengths().sum()), vec![0]);
        for &index in &indices {
            symbols.extend_from_slice(sequences[index]);
            starts.push(symbols.len());
        }
        Ok(Self { symbols, starts, indices })
    }

    /// The same sequences, with their symbols renumbered for the table of `costs`.
    pub fn encoded(&self, costs: &Costs) -> Result<Self> {
        let mut symbols = Vec::with_capacity(self.symbols.len());
        for (sequence, index) in self.iter().zip(&self.indices) {
            // The name is only made if it is needed for the error.
            let named = |_| costs.encode(sequence, &format!("sequences[{index}]"));
            symbols.extend_from_slice(&costs.encode(sequence, "").or_else(named)?);
        }
        Ok(self.with_symbols(symbols))
    }

    /// The same sequences for a bit-parallel kernel, or without a `numbering` for the table of `costs`.
    pub fn numbered(&self, numbering: Option<&Numbering>, costs: &Costs) -> Result<Self> {
        numbering.map_or_else(
            || self.encoded(costs),
            |numbering| Ok(self.with_symbols(numbering.apply(&self.symbols))),
        )
    }

    /// The first of each set of equal sequences, and for each rank the place of its set among those.
    pub fn distinct(&self) -> Result<(Self, Vec<usize>)> {
        let (mut known, mut firsts) = (HashMap::new(), Vec::new());
        let place = |sequence| {
            *known.entry(sequence).or_insert_with(|| {
                firsts.push(sequence);
                firsts.len() - 1
            })
        };
        let places = self.iter().map(place).collect();
        Ok((Self::new(&firsts)?, places))
    }

    fn with_symbols(&self, symbols: Vec<Symbol>) -> Self {
        Self { symbols, starts: self.starts.clone(), indices: self.indices.clone() }
    }

    pub fn len(&self) -> usize {
        self.indices.len()
    }

    #[inline]
    pub fn get(&self, rank: usize) -> &[Symbol] {
        &self.symbols[self.starts[rank]..self.starts[rank + 1]]
    }

    pub fn iter(&self) -> impl Iterator<Item = &[Symbol]> {
        (0..self.len()).map(|rank| self.get(rank))
    }

    pub fn longest(&self) -> usize {
        self.len().checked_sub(1).map_or(0, |rank| self.get(rank).len())
    }

    /// The first rank whose sequence is at least this long.
    pub fn first_of_length(&self, length: usize) -> usize {
        let (mut low, mut high) = (0, self.len());
        while low < high {
            let middle = (low + high) / 2;
            if self.get(middle).len() < length { low = middle + 1 } else { high = middle }
        }
        low
    }
}
