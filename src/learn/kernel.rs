//! Scores as inner products (García-Díez and others 2011, section 3.2).

use super::matrix::{Matrix, check_scores, mean};
use crate::base::simd::slices::add_multiple;
use crate::base::{Result, require};

/// How a matrix of scores is turned into a kernel matrix. A distance Δ first becomes the similarity `-Δ/2`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Deserialize, tsify::Tsify), serde(rename_all = "camelCase"))]
pub struct Preparation {
    /// Moves the items' mean to the origin: `HKH`.
    pub center: bool,
    /// Then scales each item to length 1. Distances are always centred first, since they have no lengths.
    pub normalize: bool,
}

/// A preparation as it was fitted on some items, so that it applies to new ones too.
#[derive(Clone, Debug)]
pub struct Kernel {
    factor: f64,
    size: usize,
    /// Each column's mean, and the mean of all.
    means: Option<(Vec<f64>, f64)>,
    /// The inverse of each item's length.
    scales: Option<Vec<f64>>,
}

/// Scores that are no true kernel can give an item a squared length of 0 or less.
fn inverse_length(squared: f64) -> f64 {
    if squared.abs() > 1e-100 { 1.0 / squared.abs().sqrt() } else { 0.0 }
}

impl Kernel {
    /// Fits a preparation, and gives the items' own prepared matrix.
    pub fn fit(matrix: &Matrix, preparation: Preparation) -> (Self, Matrix) {
        let (size, mut kernel) = (matrix.size, Self::plain(matrix.size, matrix.is_similarity));
        if preparation.center || (preparation.normalize && !matrix.is_similarity) {
            let mut means = vec![0.0; size];
            (0..size).for_each(|row| add_multiple(&mut means, kernel.factor / size as f64, matrix.row(row)));
            let overall = mean(&means);
            kernel.means = Some((means, overall));
        }
        if preparation.normalize {
            let own = |item| kernel.centered(matrix.row(item), matrix.at(item, item)).1;
            kernel.scales = Some((0..size).map(own).map(inverse_length).collect());
        }
        let mut values = Vec::with_capacity(size * size);
        (0..size).for_each(|item| values.extend(kernel.prepared(matrix.row(item), matrix.at(item, item))));
        (kernel, Matrix { size, values, is_similarity: true })
    }

    pub(super) fn plain(size: usize, is_similarity: bool) -> Self {
        Self { factor: if is_similarity { 1.0 } else { -0.5 }, size, means: None, scales: None }
    }

    /// A new item's row, from its `scores` against the fitted items and its `own` score against itself.
    pub fn transform(&self, scores: &[f64], own: f64) -> Result<Vec<f64>> {
        require(scores.len() == self.size, "scores", "one for each fitted item")?;
        check_scores(scores, "scores")?;
        require(own.abs() <= 1e100, "an item's score with itself", "within ±1e100")?;
        Ok(self.prepared(scores, own))
    }

    fn centered(&self, scores: &[f64], own: f64) -> (Vec<f64>, f64) {
        let (mut row, own): (Vec<f64>, _) =
            (scores.iter().map(|score| self.factor * score).collect(), self.factor * own);
        let Some((means, overall)) = &self.means else { return (row, own) };
        let average = mean(&row);
        row.iter_mut().zip(means).for_each(|(value, column)| *value += overall - average - column);
        (row, own + overall - 2.0 * average)
    }

    #[inline(never)]
    pub(super) fn prepared(&self, scores: &[f64], own: f64) -> Vec<f64> {
        let (mut row, own) = self.centered(scores, own);
        let scale = inverse_length(own);
        row.iter_mut().zip(self.scales.iter().flatten()).for_each(|(value, other)| *value *= scale * other);
        row
    }
}
