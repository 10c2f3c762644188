//! The edit distance between cyclic sequences, which have no start: the least over all shifts of one of them.
//!
//! Shift `s` of `b` is `b[s..]` followed by `b[..s]`. Every shift is a stretch of `b` written twice, so one
//! doubled lattice holds them all. With affine gaps, one that spans the start is opened once.

mod affine;
mod all_shifts;
mod bounds;
mod branch_and_bound;
mod distance;
mod maes;

pub use all_shifts::{ShiftDistribution, cyclic_sop, cyclic_sop_distance};
pub use bounds::Bounds;
pub use distance::{
    Cyclic, CyclicMethod, USUAL_CYCLIC_WEIGHT, cyclic_alignment, cyclic_bounds, cyclic_distance,
    fit_cyclic_weight, maes_distance,
};
pub(crate) use distance::{divisor, lower_bound};
