//! The driver that the batch kernels share. It splits a group into vectors, plans the arithmetic for each, and checks
//! the precision of each result.

use super::groups::{GROUP, Group, Subgroup};
use super::plan::Plan;
use super::query::Query;
use crate::base::simd::{Lanes, Vector};
use crate::lattice::all_paths::sum::{NO_PATHS, Sum};

pub(crate) trait Kernel {
    type Vector: Vector;
    /// Whether the kernel uses links with the `counts_rows` of [`Query::link`]. Only such kernels rescale.
    const COUNTS_ROWS: bool;

    /// Writes the sums at the last node of each lane.
    fn sum(&mut self, query: &Query, subgroup: Subgroup, plan: &Plan, ends: &mut [Sum<f64>]);
}

pub(crate) trait GroupKernel {
    /// Writes the expected cost from the query to each of a group's sequences. Gives `None` unless every cost, less its
    /// baseline, is within a corpus's tolerance.
    fn run(&mut self, query: &Query, group: &Group, baselines: &[f64], costs: &mut [f64]) -> Option<()>;
}

/// Wraps a kernel with planning and checking. It declines groups whose paths can be longer than `max_steps`.
pub(crate) fn checked(kernel: impl Kernel + 'static, max_steps: usize) -> Box<dyn GroupKernel> {
    Box::new(Checked { kernel, max_steps, last_plan: None })
}

struct Checked<K> {
    kernel: K,
    max_steps: usize,
    /// The last plan, with the shortest and longest lengths that it was made for. Groups come sorted by length, so
    /// caching one plan is enough.
    last_plan: Option<([usize; 2], Option<Plan>)>,
}

impl<K: Kernel> GroupKernel for Checked<K> {
    fn run(&mut self, query: &Query, group: &Group, baselines: &[f64], costs: &mut [f64]) -> Option<()> {
        for first in (0..GROUP).step_by(K::Vector::COUNT).take_while(|&first| first < group.lengths.len()) {
            let subgroup = group.subgroup(first, K::Vector::COUNT.min(group.lengths.len() - first));
            let lengths = [subgroup.lengths[0], subgroup.columns.len()];
            if self.last_plan.as_ref().is_none_or(|(known, _)| *known != lengths) {
                (query.rows.len() + lengths[1] <= self.max_steps).then_some(())?;
                let plan = Plan::new(query, lengths, K::Vector::IS_SINGLE_PRECISION, K::COUNTS_ROWS);
                self.last_plan = Some((lengths, plan));
            }
            let plan = self.last_plan.as_ref()?.1.as_ref()?;
            let mut ends = [NO_PATHS; GROUP];
            self.kernel.sum(query, subgroup, plan, &mut ends[..subgroup.lengths.len()]);
            for ((lane, &length), &end) in (first..).zip(subgroup.lengths).zip(&ends) {
                let insertions = query.insertions(group, lane);
                costs[lane] = plan.checked_cost(query, end, length, insertions, baselines[lane])?;
            }
        }
        Some(())
    }
}
