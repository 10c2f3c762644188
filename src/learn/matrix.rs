use crate::base::{Error, Result, limits, require};
use crate::corpus::Corpus;

/// The scores between every two of some items, row by row.
#[derive(Clone, Debug, PartialEq)]
pub struct Matrix {
    pub(super) size: usize,
    pub(super) values: Vec<f64>,
    pub(super) is_similarity: bool,
}

/// Refuses NaN, and scores so large that sums of their products could overflow.
pub(super) fn check_scores(scores: &[f64], name: &str) -> Result<()> {
    match scores.iter().position(|score| score.is_nan() || score.abs() > 1e100) {
        Some(at) => Err(Error::Invalid(format!(
            "{name}[{at}] is {}, and scores to learn from must lie within ±1e100",
            scores[at]
        ))),
        None => Ok(()),
    }
}

pub(super) fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len().max(1) as f64
}

impl Matrix {
    /// From finite scores, of which higher ones mean more alike if `is_similarity`.
    pub fn new(values: Vec<f64>, is_similarity: bool) -> Result<Self> {
        limits::MATRIX_ENTRIES.check(values.len())?;
        let size = values.len().isqrt();
        require(size * size == values.len(), "the matrix", "square")?;
        check_scores(&values, "matrix")?;
        Ok(Self { size, values, is_similarity })
    }

    /// A corpus's scores with itself.
    pub fn of(corpus: &Corpus) -> Result<Self> {
        Self::new(corpus.matrix()?, corpus.is_similarity())
    }

    /// The number of items.
    pub fn size(&self) -> usize {
        self.size
    }

    /// The scores, row by row.
    pub fn values(&self) -> &[f64] {
        &self.values
    }

    /// The scores, without a copy.
    pub fn into_values(self) -> Vec<f64> {
        self.values
    }

    /// Whether higher scores mean more alike.
    pub fn is_similarity(&self) -> bool {
        self.is_similarity
    }

    pub(super) fn row(&self, index: usize) -> &[f64] {
        &self.values[index * self.size..][..self.size]
    }

    pub(super) fn at(&self, row: usize, column: usize) -> f64 {
        self.values[row * self.size + column]
    }

    pub(super) fn submatrix(&self, items: &[usize]) -> Self {
        let mut values = Vec::with_capacity(items.len().pow(2));
        items.iter().for_each(|&row| values.extend(items.iter().map(|&column| self.at(row, column))));
        Self { size: items.len(), values, ..*self }
    }

    /// The distance between two items, averaged over both orders. For a similarity it is the distance in feature space,
    /// `√(kxx + kyy - 2kxy)`.
    pub(super) fn distance(&self, a: usize, b: usize) -> f64 {
        let both = self.at(a, b) + self.at(b, a);
        match self.is_similarity {
            _ if a == b => 0.0,
            true => (self.at(a, a) + self.at(b, b) - both).max(0.0).sqrt(),
            false => both / 2.0,
        }
    }
}
