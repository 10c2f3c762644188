//! Every measure is an inner function of a word's two values, and an outer operator over all words.

use std::sync::Arc;

use crate::base::simd::lesser;
use crate::base::{Result, require};

/// How the words' terms combine.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Deserialize, tsify::Tsify), serde(rename_all = "camelCase"))]
pub enum Outer {
    /// They are added.
    Sum,
    /// The largest is kept, or 0.
    Max,
}

impl Outer {
    #[inline(always)]
    pub(super) fn apply(self, total: f64, term: f64) -> f64 {
        if self == Self::Sum { total + term } else { total.max(term) }
    }
}

/// A word's two values, and how many words have them.
pub(super) type Term = [f64; 3];

/// A word's value in one sequence of a corpus, and the term that it gives if the query lacks it.
#[derive(Clone, Copy, Default)]
pub(super) struct Posting {
    pub rank: usize,
    pub value: f64,
    pub alone: f64,
}

/// An inner function together with the loops that call it, so that no data structure is compiled once for each.
pub(super) trait Inner: Send + Sync {
    fn term(&self, x: f64, y: f64) -> f64;

    fn fold(&self, outer: Outer, total: f64, terms: &[Term]) -> f64 {
        terms.iter().fold(total, |total, &[x, y, times]| outer.apply(total, self.term(x, y) * times))
    }

    /// Corrects sums that counted a word as occurring in only one sequence, once it is found in both.
    fn add_matches(&self, x: f64, postings: &[Posting], sums: &mut [f64]) {
        let alone = self.term(x, 0.0);
        for posting in postings {
            let Some(sum) = sums.get_mut(posting.rank) else { break };
            *sum += self.term(x, posting.value) - alone - posting.alone;
        }
    }
}

impl<F: Fn(f64, f64) -> f64 + Send + Sync> Inner for F {
    #[inline(always)]
    fn term(&self, x: f64, y: f64) -> f64 {
        self(x, y)
    }
}

type Finish = dyn Fn(f64, [f64; 2]) -> f64 + Send + Sync;

/// A way to compare two embeddings.
///
/// ```
/// use sumpaths::{Embedding, Language, Outer, VectorMeasure, embedded_score, symbols};
///
/// let lorentzian = VectorMeasure::distance(|x, y| (x - y).abs().ln_1p(), Outer::Sum);
/// let score = embedded_score(&symbols("aab"), &symbols("b"), &Embedding::new(Language::KGrams(1)), &lorentzian)?;
/// assert_eq!(score, 2f64.ln_1p());
/// # Ok::<(), sumpaths::Error>(())
/// ```
#[derive(Clone)]
pub struct VectorMeasure {
    pub(super) inner: Arc<dyn Inner>,
    pub(super) outer: Outer,
    pub(super) finish: Arc<Finish>,
    /// Whether only shared words give a term.
    pub(super) is_conjunctive: bool,
    pub(super) degree: Option<f64>,
    pub(crate) is_similarity: bool,
    pub(crate) is_symmetric: bool,
}

impl std::fmt::Debug for VectorMeasure {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.debug_struct("VectorMeasure").field("outer", &self.outer).finish_non_exhaustive()
    }
}

/// The similarity coefficients of the paper's Table 3. `a` is the overlap, and `b` and `c` what each side has besides.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Coefficient {
    /// `a / min(a + b, a + c)`.
    Simpson,
    /// `a / (a + b + c)`.
    Jaccard,
    /// `a / max(a + b, a + c)`.
    BraunBlanquet,
    /// `2a / (2a + b + c)`, also named after Czekanowski.
    SorensenDice,
    /// `a / (b + c)`, which is ∞ between equal vectors.
    Kulczynski1,
    /// The mean of `a / (a + b)` and `a / (a + c)`.
    Kulczynski2,
    /// `a / √((a + b)(a + c))`, also named after Otsuka.
    Ochiai,
    /// `a / (a + 2(b + c))`, also named after Anderberg.
    SokalSneath,
}

/// The quotient, with 0/0 as 0.
fn ratio(above: f64, below: f64) -> f64 {
    if above == 0.0 { 0.0 } else { above / below }
}

impl VectorMeasure {
    /// A measure by which lower is nearer. `inner` must give 0 for two zeros.
    pub fn distance(inner: impl Fn(f64, f64) -> f64 + Send + Sync + 'static, outer: Outer) -> Self {
        Self::of(Arc::new(inner), outer)
    }

    /// A measure by which higher is nearer. `inner` must give 0 for two zeros.
    pub fn similarity(inner: impl Fn(f64, f64) -> f64 + Send + Sync + 'static, outer: Outer) -> Self {
        Self { is_similarity: true, ..Self::distance(inner, outer) }
    }

    /// A [`Self::similarity`] whose `inner` gives 0 if either value is 0, so that only shared words are visited.
    pub fn kernel(inner: impl Fn(f64, f64) -> f64 + Send + Sync + 'static, outer: Outer) -> Self {
        Self { is_conjunctive: true, ..Self::similarity(inner, outer) }
    }

    fn of(inner: Arc<dyn Inner>, outer: Outer) -> Self {
        let finish = Arc::new(|total, _| total);
        Self {
            inner,
            outer,
            finish,
            is_conjunctive: false,
            degree: None,
            is_similarity: false,
            is_symmetric: false,
        }
    }

    /// Passes the total through `finish`, with each vector's total against itself.
    pub fn finished(self, finish: impl Fn(f64, [f64; 2]) -> f64 + Send + Sync + 'static) -> Self {
        Self { finish: Arc::new(finish), ..self }
    }

    /// Declares that the measure is symmetric, and that scaling both values by `w` scales a term by `w` to the
    /// power `degree`. That halves a matrix's work, and lets a suffix array apply length weights.
    pub fn homogeneous(self, degree: f64) -> Self {
        Self { degree: Some(degree), is_symmetric: true, ..self }
    }

    /// The term of one word.
    pub fn term(&self, x: f64, y: f64) -> f64 {
        self.inner.term(x, y)
    }

    /// `Σ xy`.
    pub fn linear() -> Self {
        Self::kernel(|x, y| x * y, Outer::Sum).homogeneous(2.0)
    }

    /// `(Σ xy + offset)` to the power `degree`.
    pub fn polynomial(offset: f64, degree: f64) -> Result<Self> {
        require(offset >= 0.0 && offset.is_finite(), "offset", "a finite number from 0 up")?;
        require(degree > 0.0 && degree.is_finite(), "degree", "a finite number above 0")?;
        Ok(Self::linear().finished(move |dot, _| (dot + offset).powf(degree)))
    }

    /// `tanh(Σ xy + offset)`.
    pub fn sigmoidal(offset: f64) -> Result<Self> {
        require(offset.is_finite(), "offset", "a finite number")?;
        Ok(Self::linear().finished(move |dot, _| (dot + offset).tanh()))
    }

    /// `exp(-d² / 2σ²)`, for the Euclidean distance `d`.
    pub fn gaussian(sigma: f64) -> Result<Self> {
        require(sigma > 0.0 && sigma.is_finite(), "sigma", "a finite number above 0")?;
        let kernel = Self::euclidean().finished(move |squares, _| (-0.5 * (squares / sigma) / sigma).exp());
        Ok(Self { is_similarity: true, ..kernel })
    }

    /// `Σ min(x, y)`.
    pub fn histogram_intersection() -> Self {
        Self::kernel(lesser, Outer::Sum).homogeneous(1.0)
    }

    /// `Σ |x - y|`.
    pub fn manhattan() -> Self {
        Self::distance(|x, y| (x - y).abs(), Outer::Sum).homogeneous(1.0)
    }

    /// `√Σ (x - y)²`.
    pub fn euclidean() -> Self {
        Self::distance(|x, y| (x - y) * (x - y), Outer::Sum)
            .homogeneous(2.0)
            .finished(|squares, _| squares.sqrt())
    }

    /// `Σ (x - y)² / (x + y)`.
    pub fn chi_squared() -> Self {
        Self::distance(|x, y| (x - y) * ratio(x - y, x + y), Outer::Sum).homogeneous(1.0)
    }

    /// `Σ |x - y| / (x + y)`.
    pub fn canberra() -> Self {
        Self::distance(|x, y| ratio((x - y).abs(), x + y), Outer::Sum).homogeneous(0.0)
    }

    /// `Σ |x - y|ᵖ`. As in the paper, no root is taken.
    pub fn minkowski(p: f64) -> Result<Self> {
        require(p > 0.0 && p.is_finite(), "p", "a finite number above 0")?;
        Ok(Self::distance(move |x, y| (x - y).abs().powf(p), Outer::Sum).homogeneous(p))
    }

    /// `max |x - y|`.
    pub fn chebyshev() -> Self {
        Self { outer: Outer::Max, ..Self::manhattan() }
    }

    /// The angle between the vectors: `arccos Σ xy` once each has length 1. An empty vector is at 0 from another,
    /// and at π/2 from the rest.
    pub fn geodesic() -> Self {
        let angle = |dot: f64, [x, y]: [f64; 2]| {
            let cosine = if x + y == 0.0 { 1.0 } else { ratio(dot, x.sqrt() * y.sqrt()) };
            // Near 1, the arccosine would magnify rounding errors to 1e-8.
            if cosine > 1.0 - 4.0 * f64::EPSILON { 0.0 } else { cosine.acos() }
        };
        Self { is_similarity: false, ..Self::linear().finished(angle) }
    }

    /// `Σ (√x - √y)²`. As in the paper, no root is taken.
    pub fn hellinger() -> Self {
        Self::distance(|x, y| (x.sqrt() - y.sqrt()).powi(2), Outer::Sum).homogeneous(1.0)
    }

    /// `Σ x ln(2x / (x + y)) + y ln(2y / (x + y))`.
    pub fn jensen_shannon() -> Self {
        let half = |x: f64, sum: f64| if x > 1e-300 * sum { x * (2.0 * x / sum).ln() } else { 0.0 };
        Self::distance(move |x, y| (half(x, x + y) + half(y, x + y)).max(0.0), Outer::Sum).homogeneous(1.0)
    }

    /// A coefficient. Each is 0 between vectors that share no word, empty ones included.
    pub fn coefficient(coefficient: Coefficient) -> Self {
        Self::histogram_intersection().finished(move |a, [x, y]| {
            // Equal sums that were added in different orders differ by rounding error, which counts as 0.
            let [b, c] = [x, y].map(|own| if own - a > 1e-12 * own { own - a } else { 0.0 });
            match coefficient {
                Coefficient::Simpson => ratio(a, a + b.min(c)),
                Coefficient::Jaccard => ratio(a, a + b + c),
                Coefficient::BraunBlanquet => ratio(a, a + b.max(c)),
                Coefficient::SorensenDice => ratio(2.0 * a, 2.0 * a + b + c),
                Coefficient::Kulczynski1 => ratio(a, b + c),
                Coefficient::Kulczynski2 => (ratio(a, a + b) + ratio(a, a + c)) / 2.0,
                Coefficient::Ochiai => (ratio(a, a + b) * ratio(a, a + c)).sqrt(),
                Coefficient::SokalSneath => ratio(a, a + 2.0 * (b + c)),
            }
        })
    }

    /// The total over some words' values, each paired as `pair` says.
    pub(super) fn total(&self, values: &[f64], pair: fn(f64) -> [f64; 2]) -> f64 {
        values
            .iter()
            .map(|&value| pair(value))
            .fold(0.0, |total, [x, y]| self.outer.apply(total, self.term(x, y)))
    }
}
