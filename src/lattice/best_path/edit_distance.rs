//! The edit distance, by a bit-parallel kernel wherever the costs allow one.

use super::bit_parallel;
use super::ends::Mode;
use super::osa::osa_cost;
use super::passes::least_cost;
use crate::base::{Result, require};
use crate::lattice::best_path::bit_parallel::{Hyyro, Myers, Osa};
use crate::sequence::{ResolvedCosts, Symbol};

pub(crate) fn check_max(max: f64) -> Result<()> {
    require(max >= 0.0, "max", "from 0 to Infinity")
}

/// Raises a bound by a relative tolerance, since a sum of costs that should equal it may exceed it by rounding.
pub(crate) fn with_tolerance(bound: f64) -> f64 {
    bound * (1.0 + 1e-13)
}

pub(crate) fn capped(distance: f64, max: f64) -> f64 {
    if distance <= with_tolerance(max) { distance } else { f64::INFINITY }
}

/// The algorithm that computes the edit distance for given costs.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kernel {
    /// Every edit costs the same.
    Myers,
    /// Every edit costs the same, including a transposition of two neighbours.
    Osa,
    /// A substitution costs at least an insertion plus a deletion, so the distance follows from the longest common
    /// subsequence.
    Hyyro,
    /// Any other costs.
    WagnerFischer,
}

#[derive(Clone, Copy)]
pub(crate) struct EditDistance<'a> {
    pub costs: ResolvedCosts<'a>,
    pub kernel: Kernel,
    least: [f64; 3],
    pub transpose: Option<f64>,
}

impl<'a> EditDistance<'a> {
    pub fn new(costs: ResolvedCosts<'a>) -> Self {
        let ResolvedCosts { insert, delete, substitute, .. } = costs;
        let kernel = match costs.is_uniform() {
            true if costs.is_unit() => Kernel::Myers,
            true if substitute >= insert + delete => Kernel::Hyyro,
            _ => Kernel::WagnerFischer,
        };
        Self { costs, kernel, least: costs.least(), transpose: None }
    }

    /// Allows transpositions of two neighbours, if `transpose` gives their cost.
    pub fn with_transpositions(self, transpose: Option<f64>) -> Self {
        let Some(cost) = transpose else { return self };
        let is_unit = self.kernel == Kernel::Myers && cost == self.costs.substitute;
        let [insert, delete, substitute] = self.least;
        let kernel = if is_unit { Kernel::Osa } else { Kernel::WagnerFischer };
        Self { kernel, least: [insert, delete, substitute.min(cost)], transpose, ..self }
    }

    /// A lower bound on the distance: the least cost of the gaps that the difference in length forces.
    pub fn lower_bound(&self, rows: usize, columns: usize) -> f64 {
        rows.abs_diff(columns) as f64 * self.least[usize::from(rows > columns)]
    }

    /// The distance, from the count of edits that a bit-parallel kernel gives.
    pub fn cost_of(&self, edits: usize, rows: usize, columns: usize) -> f64 {
        if self.kernel != Kernel::Hyyro {
            return edits as f64 * self.costs.substitute;
        }
        let common = (rows + columns).saturating_sub(edits) / 2;
        (rows - common) as f64 * self.costs.delete + (columns - common) as f64 * self.costs.insert
    }

    /// The largest number of edits whose total cost can be within `max`.
    pub fn max_edits(&self, max: f64) -> usize {
        let cheapest = self.least.into_iter().fold(f64::INFINITY, f64::min);
        if cheapest > 0.0 { (with_tolerance(max) / cheapest) as usize } else { usize::MAX }
    }

    /// The largest number of insertions whose total cost can be within `max`.
    pub fn max_insertions(&self, max: f64) -> usize {
        if self.least[0] > 0.0 { (with_tolerance(max) / self.least[0]) as usize } else { usize::MAX }
    }

    pub fn within(&self, a: &[Symbol], b: &[Symbol], max: f64) -> f64 {
        if self.lower_bound(a.len(), b.len()) > with_tolerance(max) {
            return f64::INFINITY;
        }
        let max_edits = self.max_edits(max);
        let kernel = match self.kernel {
            Kernel::Hyyro => bit_parallel::distance::<Hyyro>,
            _ if self.transpose.is_some() => bit_parallel::distance::<Osa>,
            _ => bit_parallel::distance::<Myers>,
        };
        let count = || Some(kernel(a, b, max_edits)).filter(|&edits| edits <= max_edits);
        let distance = match self.kernel {
            // The bit-parallel count of edits is far quicker than the weighted distance, and rules most pairs out.
            Kernel::WagnerFischer if max_edits < a.len().max(b.len()) && count().is_none() => None,
            Kernel::WagnerFischer => {
                let (a, b, costs) = self.costs.longer_first(a, b);
                Some(match self.transpose {
                    Some(transpose) => osa_cost(a, b, costs, transpose),
                    None => least_cost(a, b, costs, Mode::Global),
                })
            }
            _ => count().map(|edits| self.cost_of(edits, a.len(), b.len())),
        };
        distance.map_or(f64::INFINITY, |distance| capped(distance, max))
    }
}
