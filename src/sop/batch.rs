//! One query against many sequences, with a different sequence in each SIMD lane.
//!
//! Sequences of like length share a lattice as wide as the longest. Columns never affect those to their
//! left, so each lane's answer is read from its own column of the last row.

use super::band::Band;
use super::range::Rescaling;
use super::sums::Forward;
use super::uniform::{Uniform, UniformWeights};
use super::{Theta, distance};
use crate::sequence::{Costs, Symbol};
use crate::simd::{F32x4, F64x2, Lanes};

const GROUP: usize = F32x4::COUNT;

/// Sequences laid out for the kernel: four at a time, column by column.
pub(crate) struct Batch {
    lengths: Vec<usize>,
    columns: Vec<[Symbol; GROUP]>,
    /// Where each group's columns start, and where the last one's end.
    starts: Vec<usize>,
}

/// The buffers of one lane type.
struct Kernel<V: Lanes> {
    weights: UniformWeights<V>,
    forward: Forward<V, V::Symbols>,
}

impl<V: Lanes> Kernel<V> {
    fn new(uniform: &Uniform) -> Self {
        Self { weights: uniform.weights(), forward: Forward::new() }
    }

    /// Writes, for each of a group's sequences, the expected cost in the kernel's units.
    fn run(
        &mut self,
        query: &[Symbol],
        group: &Group,
        rescaling: Rescaling,
        bands: &mut Bands,
        results: &mut [f64],
    ) {
        for first in (0..results.len()).step_by(V::COUNT) {
            let lanes = first..results.len().min(first + V::COUNT);
            let columns = &group.columns[..group.lengths[lanes.end - 1]];
            let rows = query.iter().map(|&symbol| V::symbols(|_| symbol));
            let columns = columns.iter().map(|column| V::symbols(|lane| column[(first + lane) % GROUP]));
            if rescaling == Rescaling::Never {
                self.forward.band = bands.covering(&group.lengths[lanes.clone()]);
            }
            self.forward.run(&self.weights, rows, columns, rescaling, |_, _| {});
            for k in lanes {
                results[k] = self.forward.expected(group.lengths[k], k - first);
            }
        }
    }
}

struct Group<'a> {
    lengths: &'a [usize],
    columns: &'a [[Symbol; GROUP]],
}

/// The bands of one query, of which the last is kept: lengths come in order.
struct Bands<'a> {
    uniform: &'a Uniform,
    rows: usize,
    last: Option<(usize, Band)>,
}

impl Bands<'_> {
    fn covering(&mut self, lengths: &[usize]) -> Band {
        lengths.iter().fold(Band::default(), |all, &length| {
            let known = self.last.filter(|&(columns, _)| columns == length);
            let entry = known.unwrap_or_else(|| (length, self.uniform.band(self.rows, length)));
            all.union(self.last.insert(entry).1)
        })
    }
}

impl Batch {
    /// `sequences` must be sorted by length.
    pub fn new(sequences: &[&[Symbol]]) -> Self {
        let mut columns = Vec::new();
        let mut starts = vec![0];
        for group in sequences.chunks(GROUP) {
            let symbol =
                |lane: usize, j: usize| group.get(lane).and_then(|sequence| sequence.get(j)).copied();
            let width = group[group.len() - 1].len();
            columns.extend((0..width).map(|j| std::array::from_fn(|lane| symbol(lane, j).unwrap_or(0))));
            starts.push(columns.len());
        }
        Self { lengths: sequences.iter().map(|sequence| sequence.len()).collect(), columns, starts }
    }

    /// Fills `distances` with the distance from `query` to that many of the first sequences.
    pub fn distances(&self, query: &[Symbol], theta: Theta, costs: &Costs, distances: &mut [f64]) {
        let uniform = Uniform::new(theta, costs);
        let (mut single, mut double) = (Kernel::<F32x4>::new(&uniform), Kernel::<F64x2>::new(&uniform));
        let mut bands = Bands { uniform: &uniform, rows: query.len(), last: None };
        for (index, results) in distances.chunks_mut(GROUP).enumerate() {
            let lengths = &self.lengths[index * GROUP..][..results.len()];
            let columns = &self.columns[self.starts[index]..][..lengths[results.len() - 1]];
            let group = Group { lengths, columns };
            if let Some(rescaling) = uniform.demands.plan::<F32x4>(query.len(), columns.len()) {
                single.run(query, &group, rescaling, &mut bands, results);
            } else if let Some(rescaling) = uniform.demands.plan::<F64x2>(query.len(), columns.len()) {
                double.run(query, &group, rescaling, &mut bands, results);
            } else {
                for (lane, result) in results.iter_mut().enumerate() {
                    let sequence: Vec<_> =
                        columns[..lengths[lane]].iter().map(|column| column[lane]).collect();
                    *result = distance::expected_cost(query, &sequence, theta, costs);
                }
                continue;
            }
            for (result, &length) in results.iter_mut().zip(lengths) {
                *result = uniform.expected(*result, query.len(), length);
            }
        }
    }
}
