//! Decides, from θ, the costs and the lengths alone, whether plain floating point can hold a lattice's sums.
//!
//! With the gap costs taken out, a node is `z = up + left + w·diagonal`. So `z` never falls along a row or a
//! column, and only overflow is a danger. With `w` the heaviest diagonal weight:
//!
//! - `z(i, j) ≤ (1 + √(1 + w))^(i + j)`, by induction. If that fits, nothing more is needed.
//! - One step multiplies `z` by at most `(length + 1)(1 + w)`. If a few steps fit, it is enough to give each
//!   column a scale of its own and renew it every few rows.
//!
//! With affine gaps, where opening a gap has weight `o`, `z` can fall to `o²` times an earlier node's value but no
//! lower, and one step can multiply it by a further `1 / o`.

use std::f64::consts::LN_2;

use crate::base::extended_float::two_to;
use crate::base::simd::Lanes;

/// The numerical limits of the forward kernel in one float type.
pub(crate) struct Precision {
    /// The weight of the empty path. It is far below 1 so that the sums can use the negative exponents too.
    pub origin: f64,
    /// Lighter links are dropped: they change no digit, and would bring in slow subnormal numbers.
    pub negligible: f64,
    /// The highest cost of a link, in the units that the kernel sums.
    max_cost: f64,
    /// The base-2 logarithm of the growth that fits between `origin` and overflow, after reserving room for the
    /// costliest path's cost.
    headroom: f64,
    /// The length of the longest path for which worst-case rounding errors stay within the documented precision.
    pub steps: f64,
}

const SINGLE: Precision =
    Precision { origin: two_to(-60), negligible: two_to(-50), max_cost: 1e6, headroom: 157.0, steps: 320.0 };
const DOUBLE: Precision = Precision {
    origin: two_to(-500),
    negligible: two_to(-200),
    max_cost: 1e30,
    headroom: 1390.0,
    steps: f64::INFINITY,
};

/// The most by which a final subtraction may magnify rounding errors.
const MAX_CANCELLATION: f64 = 16.0;

/// The least weight of a gap opening for which dropping `negligible` links is still harmless.
const MIN_OPENING_WEIGHT: f64 = two_to(-60);

impl Precision {
    pub const fn of<V: Lanes>() -> Self {
        if V::IS_SINGLE_PRECISION { SINGLE } else { DOUBLE }
    }
}

/// How often each column's scale must be renewed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Rescaling {
    Never,
    EveryRows(usize),
}

/// Bounds on the links of a lattice, from which the arithmetic is chosen.
#[derive(Clone, Copy)]
pub(crate) struct WeightBounds {
    /// `1 + w`, for the heaviest diagonal weight `w`.
    step_growth: f64,
    log2_growth_per_symbol: f64,
    max_cost: f64,
    /// How much rounding errors are magnified when there are more columns than rows.
    cancellation: f64,
}

impl WeightBounds {
    pub fn new(max_weight: f64, max_cost: f64, cancellation: f64) -> Self {
        let step_growth = 1.0 + max_weight;
        let log2_growth_per_symbol = (1.0 + step_growth.sqrt()).ln() / LN_2;
        Self { step_growth, log2_growth_per_symbol, max_cost, cancellation }
    }

    /// The bounds of the same links with affine gaps, in double precision.
    pub fn with_opening(self, weight: f64) -> Self {
        let max_cost = if weight >= MIN_OPENING_WEIGHT { self.max_cost } else { f64::INFINITY };
        Self { step_growth: self.step_growth / weight, max_cost, ..self }
    }

    /// The base-2 logarithm of the most that a weight can grow in a lattice of this size.
    pub fn log2_growth(&self, rows: usize, columns: usize) -> f64 {
        // Two extra steps, so that the link weights themselves fit even when a sequence is empty.
        (rows + columns + 2) as f64 * self.log2_growth_per_symbol
    }

    /// How `V` can sum a lattice of this size, or `None` if it cannot. A NaN bound gives `None`.
    pub fn plan<V: Lanes>(&self, rows: usize, columns: usize) -> Option<Rescaling> {
        let precision = Precision::of::<V>();
        let steps = (rows + columns) as f64;
        let cancellation = if columns > rows { self.cancellation } else { 1.0 };
        let is_precise = cancellation <= MAX_CANCELLATION && steps * cancellation <= precision.steps;
        if !(is_precise && self.max_cost <= precision.max_cost) {
            return None;
        }
        if self.log2_growth(rows, columns) <= precision.headroom {
            return Some(Rescaling::Never);
        }
        let log2_growth_per_row = ((rows.max(columns) + 1) as f64 * self.step_growth).ln() / LN_2;
        // One step is reserved for the intermediate sum, before it is converted to its column's scale.
        let rows_that_fit = precision.headroom / log2_growth_per_row - 1.0;
        // An even count, because the walk takes two rows at a time.
        (rows_that_fit >= 2.0).then_some(Rescaling::EveryRows(rows_that_fit as usize & !1))
    }
}

/// The error allowed in a corpus's scores: relative for scores above 1, and absolute for those below.
pub(crate) const CORPUS_TOLERANCE: f64 = 1e-4;

/// The numerical limits of the batch kernels in one float type. Those kernels also check each result.
#[derive(Clone, Copy)]
pub(super) struct BatchPrecision {
    /// The weight of the empty path, and of the first node of a block after rescaling.
    pub origin: f64,
    /// How many steps down or across fit in one scale: `usize::MAX` if the whole lattice does.
    pub steps_per_scale: usize,
    /// The factor for each column and each two rows. Every path crosses them all, so it cancels in the result.
    pub damping: f64,
    /// The unit roundoff: the largest relative error of one operation.
    roundoff: f64,
    /// The error in an expected cost, for each step, from underflow and from preparing the links.
    noise: f64,
}

impl BatchPrecision {
    /// For a lattice of this size, with these weights of the heaviest diagonal and of opening a gap.
    pub fn new(is_single: bool, max_weight: f64, opening: f64, rows: usize, columns: usize) -> Self {
        let [floor, ceiling, roundoff, noise] = Self::limits(is_single);
        // A node's weight can be two gap openings below an earlier node's, and the paths that leave it three.
        let floor = floor / (opening * opening * opening);
        let (bounds, headroom) = (WeightBounds::new(max_weight, 0.0, 1.0), ceiling.ln() - floor.ln());
        if bounds.log2_growth(rows, columns) * LN_2 <= headroom {
            return Self { origin: floor, steps_per_scale: usize::MAX, damping: 1.0, roundoff, noise };
        }
        // One step is reserved for the row above a block, whose weight can be that much below that of the block's first
        // row.
        let growth = (rows.max(columns) + 1) as f64 * bounds.step_growth / opening;
        let steps_per_scale = (headroom / growth.ln() - 1.0) as usize;
        Self { origin: floor * growth, steps_per_scale, damping: 1.0, roundoff, noise }
    }

    /// For a kernel that cannot rescale, with linear gaps. Damping cancels the growth that the lightest diagonal link
    /// gives to any lattice, so only matches make the weights grow. They cannot underflow. They overflow for similar
    /// sequences, which the check of the result catches. `None` if sequences that half match would overflow too.
    /// No node is further than `reach` from the diagonal.
    pub fn damped(
        is_single: bool,
        [lightest, heaviest]: [f64; 2],
        rows: usize,
        columns: usize,
        reach: usize,
    ) -> Option<Self> {
        let [floor, ceiling, roundoff, noise] = Self::limits(is_single);
        // A diagonal link is damped one and a half times.
        let log_damping = -lightest.max(1.0).ln() / 1.5;
        let origin = floor * (-log_damping * reach as f64).exp();
        let growth =
            WeightBounds::new((lightest * heaviest).sqrt(), 0.0, 1.0).log2_growth(rows, columns) * LN_2;
        (growth + log_damping * (rows / 2 + columns) as f64 <= ceiling.ln() - origin.ln()).then_some(Self {
            origin,
            steps_per_scale: usize::MAX,
            damping: log_damping.exp(),
            roundoff,
            noise,
        })
    }

    /// The floor and the ceiling of the weights, which leave room for weight × cost, then `roundoff` and `noise`.
    fn limits(is_single: bool) -> [f64; 4] {
        if is_single {
            [two_to(-110), two_to(115), two_to(-24), two_to(-35)]
        } else {
            [two_to(-900), two_to(900), two_to(-53), two_to(-48)]
        }
    }

    /// The error to allow for in a sum over paths of this many steps: a relative and an absolute term.
    ///
    /// It allows one unit roundoff for each step. A step rounds about four times, so this is an estimate and not a
    /// proven bound: it assumes that the errors are not all maximal and of one sign. Tests check that even the most
    /// repetitive input stays within half of it.
    pub fn rounding(&self, steps: usize) -> [f64; 2] {
        [self.roundoff, self.noise].map(|error| (steps + 16) as f64 * error)
    }
}
