//! One query against many sequences, with a different sequence in each SIMD lane.
//!
//! Sequences of like length share a lattice as wide as the longest. Columns never affect those to their
//! left, so each lane's answer is read from its own column of the last row. A group takes the quickest way
//! that is precise enough: by savings, in single precision, in double, or else pair by pair.

use super::band::{Band, LastBand};
use super::difference::DifferenceKernel;
use super::forward::Forward;
use super::general::ignore;
use super::precision::Rescaling;
use super::summary::expected_cost;
use super::uniform::Uniform;
use crate::base::simd::{F32x4, F64x2, Lanes};
use crate::lattice::theta::Theta;
use crate::sequence::{Prices, Symbol};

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

/// The forward pass and its buffers, for one query and one lane type.
struct Kernel<'a, V: Lanes> {
    uniform: Uniform,
    query: &'a [Symbol],
    forward: Forward<V, V::Symbols>,
    last_band: LastBand,
}

impl<'a, V: Lanes> Kernel<'a, V> {
    fn new(uniform: Uniform, query: &'a [Symbol]) -> Self {
        Self { uniform, query, forward: Forward::new(), last_band: LastBand::default() }
    }

    /// Writes the distance to each of a group's sequences, or gives `None` if that is not safe.
    fn run(&mut self, group: &Group, distances: &mut [f64]) -> Option<()> {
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

    /// Fills `distances` with the distance from `query` to that many of the first sequences, for uniform prices.
    pub fn distances(&self, query: &[Symbol], theta: Theta, prices: Prices, distances: &mut [f64]) {
        let uniform = Uniform::new(theta, &prices);
        let mut savings = DifferenceKernel::new(uniform, query);
        let (mut single, mut double) =
            (Kernel::<F32x4>::new(uniform, query), Kernel::<F64x2>::new(uniform, query));
        for (index, distances) in distances.chunks_mut(GROUP).enumerate() {
            let lengths = &self.lengths[index * GROUP..][..distances.len()];
            let columns = &self.columns[self.starts[index]..][..lengths[distances.len() - 1]];
            let group = Group { lengths, columns };
            let summed = (savings.as_mut().and_then(|savings| savings.run(&group, distances)))
                .or_else(|| single.run(&group, distances))
                .or_else(|| double.run(&group, distances));
            if summed.is_none() {
                for (lane, distance) in distances.iter_mut().enumerate() {
                    let sequence: Vec<_> =
                        columns[..lengths[lane]].iter().map(|column| column[lane]).collect();
                    *distance = expected_cost(query, &sequence, theta, prices);
                }
            }
        }
    }
}
