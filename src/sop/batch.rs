//! One query against many sequences, with a different sequence in each SIMD lane.
//!
//! Sequences of like length share a lattice as wide as the longest. Columns never affect those to their
//! left, so each lane's answer is read from its own column of the last row. A group is summed in single
//! precision where that is precise enough, else in double, and else pair by pair.

use super::band::Band;
use super::forward::{Forward, Weights};
use super::range::{Demands, Rescaling};
use super::savings::Savings;
use super::uniform::{Uniform, UniformWeights};
use super::{Theta, distance};
use crate::sequence::{Prices, Symbol};
use crate::simd::{F32x4, F64x2, Lanes};

const GROUP: usize = F32x4::COUNT;

/// Sequences laid out for the kernel: four at a time, column by column.
pub(crate) struct Batch {
    lengths: Vec<usize>,
    columns: Vec<[Symbol; GROUP]>,
    /// Where each group's columns start.
    starts: Vec<usize>,
}

struct Group<'a> {
    lengths: &'a [usize],
    columns: &'a [[Symbol; GROUP]],
}

/// Weights for comparing symbols, and how to read a distance from their sums.
pub(super) trait LaneWeights<V: Lanes>: Weights<V, Row = V::Symbols, Column = V::Symbols> {
    fn demands(&self) -> &Demands;
    /// The part of a lattice that can matter, or `None` if one of this size would not come out precisely.
    fn band(&self, rows: usize, columns: usize) -> Option<Band>;
    /// The distance, from the kernel's expected cost, or `None` if it did not come out precisely.
    fn distance(&self, in_units: f64, rows: usize, columns: usize) -> Option<f64>;
}

/// One query's weights and buffers for one lane type.
struct Kernel<V: Lanes, W> {
    weights: W,
    forward: Forward<V, V::Symbols>,
    /// Lengths come in order, so one remembered band serves.
    last_band: Option<(usize, Band)>,
}

impl<V: Lanes, W: LaneWeights<V>> Kernel<V, W> {
    fn new(weights: W) -> Self {
        Self { weights, forward: Forward::new(), last_band: None }
    }

    fn band(&mut self, rows: usize, lengths: &[usize]) -> Option<Band> {
        lengths.iter().try_fold(Band::default(), |all, &length| {
            if self.last_band.is_none_or(|(known, _)| known != length) {
                self.last_band = Some((length, self.weights.band(rows, length)?));
            }
            Some(all.union(self.last_band?.1))
        })
    }

    /// Writes the distance to each of a group's sequences, or gives `None` if this lane type cannot.
    fn run(&mut self, query: &[Symbol], group: &Group, distances: &mut [f64]) -> Option<()> {
        let rescaling = self.weights.demands().plan::<V>(query.len(), group.columns.len())?;
        // A constant range, so that a whole column is one load.
        for first in (0..GROUP / V::COUNT).map(|part| part * V::COUNT) {
            if first >= distances.len() {
                break;
            }
            let lanes = first..distances.len().min(first + V::COUNT);
            if rescaling == Rescaling::Never || V::IS_SINGLE_PRECISION {
                self.forward.band = self.band(query.len(), &group.lengths[lanes.clone()])?;
            }
            let columns = &group.columns[..group.lengths[lanes.end - 1]];
            let columns = columns.iter().map(|column| V::symbols(|lane| column[(first + lane) % GROUP]));
            let rows = query.iter().map(|&symbol| V::symbols(|_| symbol));
            self.forward.run(&self.weights, rows, columns, rescaling, |_, _| {});
            for k in lanes {
                let in_units = self.forward.expected(group.lengths[k], k - first);
                distances[k] = self.weights.distance(in_units, query.len(), group.lengths[k])?;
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
        let mut single = Savings::new(&uniform).map(Kernel::<F32x4, _>::new);
        let mut double = Kernel::<F64x2, UniformWeights<_>>::new(uniform.weights());
        for (index, distances) in distances.chunks_mut(GROUP).enumerate() {
            let lengths = &self.lengths[index * GROUP..][..distances.len()];
            let columns = &self.columns[self.starts[index]..][..lengths[distances.len() - 1]];
            let group = Group { lengths, columns };
            let in_single = single.as_mut().and_then(|kernel| kernel.run(query, &group, distances));
            if in_single.or_else(|| double.run(query, &group, distances)).is_none() {
                for (lane, distance) in distances.iter_mut().enumerate() {
                    let sequence: Vec<_> =
                        columns[..lengths[lane]].iter().map(|column| column[lane]).collect();
                    *distance = distance::expected_cost(query, &sequence, theta, prices);
                }
            }
        }
    }
}
