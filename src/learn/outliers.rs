//! Outlier scores from nearest neighbours (Rieck and Laskov 2008, section 5.2).

use super::matrix::Matrix;
use crate::base::sort::sorted_by;
use crate::base::{Result, limits, require};

/// Two outlier scores for each item. A higher score means more anomalous.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Outliers {
    /// The mean distance to its `k` nearest neighbours.
    pub gamma: Vec<f64>,
    /// Gamma, less the mean distance among those neighbours.
    pub zeta: Vec<f64>,
}

pub(crate) fn check_neighbors(k: usize, items: usize) -> Result<()> {
    limits::OUTLIER_NEIGHBORS.check(k)?;
    require((1..items).contains(&k), "k", "at least 1, and below the number of items")
}

/// Scores each item against the others.
pub fn outlier_scores(matrix: &Matrix, k: usize) -> Result<Outliers> {
    check_neighbors(k, matrix.size)?;
    let mut scores = Outliers::default();
    for item in 0..matrix.size {
        let others =
            sorted_by((0..matrix.size).filter(|&other| other != item), |&other| matrix.distance(item, other));
        let to_nearest = |from: usize, count: usize| {
            others[..count].iter().map(|&other| matrix.distance(from, other)).sum::<f64>()
        };
        let (gamma, among) = (
            to_nearest(item, k) / k as f64,
            (1..k).map(|place| to_nearest(others[place], place)).sum::<f64>(),
        );
        scores.gamma.push(gamma);
        scores.zeta.push(gamma - among / (k * (k - 1) / 2).max(1) as f64);
    }
    Ok(scores)
}
