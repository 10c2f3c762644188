//! One query against many sequences, with a different sequence in each SIMD lane and the query down the side.
//!
//! `strips` sums any lattice, and `difference` sums small ones with uniform costs. `plan` chooses their scaling and
//! band, and checks the precision of their results. `affixes` lets a search skip most sequences.

pub(crate) mod affixes;
mod band;
pub(super) mod difference;
pub(crate) mod groups;
mod interner;
pub(super) mod kernel;
mod plan;
mod profile;
pub(super) mod query;
pub(super) mod strips;

#[cfg(test)]
mod tests;
