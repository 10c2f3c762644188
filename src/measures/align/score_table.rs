use crate::base::{Result, limits};
use crate::lattice::algebra;
use crate::lattice::best_path::ends::{Mode, Starting};
use crate::lattice::walk::Arrivals;
use crate::sequence::{Scores, Symbol};

/// The table that dynamic programming fills, with its traceback arrows.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct ScoreTable {
    /// The length of `a`, plus 1.
    pub rows: usize,
    /// The length of `b`, plus 1.
    pub columns: usize,
    /// At `i * columns + j`, the best score of a path to node `(i, j)`.
    pub scores: Vec<f64>,
    /// For each node, a bit for each neighbour from which such a path comes. With affine gaps, a path that
    /// goes on in a gap may have come by another.
    pub arrows: Vec<u8>,
}

impl ScoreTable {
    /// From `(i - 1, j - 1)`.
    pub const DIAGONAL: u8 = 1;
    /// From `(i - 1, j)`.
    pub const UP: u8 = 2;
    /// From `(i, j - 1)`.
    pub const LEFT: u8 = 4;
}

/// The whole table behind [`align`](super::align), for teaching. It takes O(nm) memory.
pub fn score_table(a: &[Symbol], b: &[Symbol], scores: &Scores, mode: Mode) -> Result<ScoreTable> {
    let (rows, columns) = (a.len() + 1, b.len() + 1);
    limits::LATTICE_NODES.check_product(rows, columns)?;
    let [a, b] = scores.costs.encode_pair(a, b)?;
    let mut table =
        ScoreTable { rows, columns, scores: vec![0.0; rows * columns], arrows: vec![0; rows * columns] };
    let visit = |(i, j), least: f64, from: Arrivals<f64>| {
        // Costs that should tie may differ by rounding, so they are compared with a tolerance.
        let arrow = |cost: f64, bit: u8| if cost - least <= 1e-12 * least.abs() { bit } else { 0 };
        table.scores[i * columns + j] = 0.0 - least;
        table.arrows[i * columns + j] = arrow(from.diagonal, ScoreTable::DIAGONAL)
            | arrow(from.up, ScoreTable::UP)
            | arrow(from.left, ScoreTable::LEFT);
    };
    algebra::all_paths(&mut Starting::new(mode.into(), visit), &a, &b, &scores.costs.resolved());
    Ok(table)
}
