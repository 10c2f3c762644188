//! One query against many sequences, with a different sequence in each SIMD lane.
//!
//! Sequences of like length share a lattice as wide as the longest. Columns never affect those to their
//! left, so each lane's answer is read from its own column of the last row.

use super::band::{Band, LastBand};
use super::forward::{Forward, ignore};
use super::precision::Rescaling;
use super::uniform::Uniform;
use crate::base::simd::{F32x4, Lanes};
use crate::sequence::Symbol;

pub(super) const GROUP: usize = F32x4::COUNT;

/// Sequences laid out for the kernel: four at a time, column by column.
pub(crate) struct Batch {
    lengths: Vec<usize>,
    columns: Vec<[Symbol; GROUP]>,
    /// Where each group's columns start.
    starts: Vec<usize>,
}

pub(super) struct Group<'a> {
    pub lengths: &'a [usize],
    pub columns: &'a [[Symbol; GROUP]],
}

impl Group<'_> {
    pub fn sequence(&self, lane: usize) -> Vec<Symbol> {
        self.columns[..self.lengths[lane]].iter().map(|column| column[lane]).collect()
    }
}

/// The forward pass and its buffers, for one query and one lane type.
pub(super) struct BatchKernel<'a, V: Lanes> {
    uniform: Uniform,
    query: &'a [Symbol],
    forward: Forward<V, V::Symbols>,
    last_band: LastBand,
}

impl<'a, V: Lanes> BatchKernel<'a, V> {
    pub fn new(uniform: Uniform, query: &'a [Symbol]) -> Self {
        Self { uniform, query, forward: Forward::new(), last_band: LastBand::default() }
    }

    /// Writes the distance to each of a group's sequences, or gives `None` if that is not safe.
    pub fn run(&mut self, group: &Group, distances: &mut [f64]) -> Option<()> {
        let (uniform, rows) = (&self.uniform, self.query.len());
        let rescaling = uniform.bounds.plan::<V>(rows, group.columns.len())?;
        for (part, (lengths, distances)) in
            group.lengths.chunks(V::COUNT).zip(distances.chunks_mut(V::COUNT)).enumerate()
        {
            self.forward.band = match rescaling {
                Rescaling::Never => self.last_band.covering(lengths, |m| Some(uniform.band(rows, m, 0.0)))?,
                Rescaling::EveryRows(_) => Band::WHOLE,
            };
            let columns = group.columns[..lengths[lengths.len() - 1]].iter();
            let columns = columns.map(|column| V::symbols(|lane| column[(V::COUNT * part + lane) % GROUP]));
            let query = self.query.iter().map(|&symbol| V::symbols(|_| symbol));
            self.forward.run(&uniform.weights(), query, columns, rescaling, ignore);
            for (lane, (&length, distance)) in lengths.iter().zip(distances).enumerate() {
                *distance = uniform.expected(self.forward.expected(length, lane), rows, length);
            }
        }
        Some(())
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
    pub(super) fn group(&self, index: usize, count: usize) -> Group<'_> {
        let lengths = &self.lengths[index * GROUP..][..count];
        Group { lengths, columns: &self.columns[self.starts[index]..][..lengths[count - 1]] }
    }
}
