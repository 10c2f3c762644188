//! A corpus transposed for inter-sequence SIMD, with one sequence in each lane.
//!
//! Sequences of similar length share a lattice as wide as the longest. A column never affects those to its left, so
//! each lane's result is read from its own column of the last row.

use crate::base::simd::{Lanes, MAX_LANES};
use crate::sequence::Symbol;

/// The number of sequences that are scored together.
pub(crate) const GROUP: usize = MAX_LANES;

pub(crate) struct Batch {
    lengths: Vec<usize>,
    columns: Vec<[Symbol; GROUP]>,
    /// Where each group's columns start.
    starts: Vec<usize>,
}

pub(crate) struct Group<'a> {
    /// The sequences' lengths in ascending order. There is at least one.
    pub lengths: &'a [usize],
    pub columns: &'a [[Symbol; GROUP]],
}

/// The sequences of a group that fill one vector.
#[derive(Clone, Copy)]
pub(crate) struct Subgroup<'a> {
    first: usize,
    pub lengths: &'a [usize],
    /// The group's columns, up to the length of the subgroup's longest sequence.
    pub columns: &'a [[Symbol; GROUP]],
}

impl Subgroup<'_> {
    #[inline(always)]
    pub fn symbol<V: Lanes>(self, column: &[Symbol; GROUP], lane: usize) -> Symbol {
        // The arithmetic leaves `first` unchanged, but shows the compiler that it is aligned, so a vector of symbols
        // takes one load.
        column[self.first % GROUP / V::COUNT * V::COUNT + lane]
    }

    #[inline(always)]
    pub fn symbols<V: Lanes>(self, column: &[Symbol; GROUP]) -> V::Symbols {
        V::symbols(|lane| self.symbol::<V>(column, lane))
    }
}

impl Group<'_> {
    pub fn subgroup(&self, first: usize, count: usize) -> Subgroup<'_> {
        let lengths = &self.lengths[first..][..count];
        Subgroup { first, lengths, columns: &self.columns[..lengths[count - 1]] }
    }

    pub fn sequence(&self, lane: usize) -> impl Iterator<Item = Symbol> {
        self.columns[..self.lengths[lane]].iter().map(move |column| column[lane])
    }
}

impl Batch {
    /// `sequences` must be sorted by length.
    pub fn new(sequences: &[&[Symbol]]) -> Self {
        let (mut columns, mut starts) = (Vec::new(), Vec::new());
        for group in sequences.chunks(GROUP) {
            let symbol =
                |lane: usize, j: usize| group.get(lane).and_then(|sequence| sequence.get(j)).copied();
            let width = group[group.len() - 1].len();
            starts.push(columns.len());
            columns.extend((0..width).map(|j| std::array::from_fn(|lane| symbol(lane, j).unwrap_or(0))));
        }
        Self { lengths: sequences.iter().map(|sequence| sequence.len()).collect(), columns, starts }
    }

    /// The first `count` sequences of the group at `index`.
    #[inline]
    pub fn group(&self, index: usize, count: usize) -> Group<'_> {
        let lengths = &self.lengths[index * GROUP..][..count];
        Group { lengths, columns: &self.columns[self.starts[index]..][..lengths[count - 1]] }
    }
}
