use super::bounds::{self, Bounds};
use super::{branch_and_bound, maes};
use crate::base::{Result, limits, require};
use crate::lattice::best_path::edit_distance::{EditDistance, Kernel, loosened};
use crate::lattice::best_path::traceback::cheapest_path;
use crate::sequence::{Alignment, Costs, EncodedPair, Link, LinkCosts, Prices, Symbol};

/// The weight of the lower bound when none has been fitted. The paper's fits lie from 0.28 to 0.43.
pub const USUAL_CYCLIC_WEIGHT: f64 = 1.0 / 3.0;

/// How a cyclic distance is found. The three estimates (Mollineda, Vidal and Casacuberta) take O(nm) time.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum CyclicMethod {
    /// The distance itself, in O(nm log m) time.
    #[default]
    Exact,
    /// A lower bound: Bunke and Bühler's algorithm (BBA).
    Lower,
    /// An upper bound: its extension to whole alignments (EBBA).
    Upper,
    /// `α × lower + (1 - α) × upper`, for this α from 0 to 1 (WeBBA).
    Weighted(f64),
}

/// The options of [`cyclic_distance`].
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cyclic {
    /// How the distance is found.
    pub method: CyclicMethod,
    /// What each edit costs.
    pub costs: Costs,
    /// Whether to divide by the summed lengths.
    pub normalize: bool,
}

impl Cyclic {
    pub(crate) fn check(&self) -> Result<()> {
        if let CyclicMethod::Weighted(alpha) = self.method {
            require((0.0..=1.0).contains(&alpha), "alpha", "from 0 to 1")?;
        }
        check_costs(&self.costs)
    }

    pub(crate) fn check_lengths(&self, first: usize, second: usize) -> Result<()> {
        limits::check_pair(first, second)?;
        if self.method == CyclicMethod::Exact {
            limits::CYCLIC_CELLS.check_product(first, second)
        } else {
            Ok(())
        }
    }

    pub(crate) fn divisor(&self, a: &[Symbol], b: &[Symbol]) -> f64 {
        if self.normalize { (a.len() + b.len()).max(1) as f64 } else { 1.0 }
    }

    /// For encoded sequences. An exact distance above `max` may come back as ∞.
    pub(crate) fn distance(&self, a: &[Symbol], b: &[Symbol], max: f64) -> f64 {
        let (prices, divisor) = (self.costs.prices(), self.divisor(a, b));
        let distance = match self.method {
            CyclicMethod::Exact => exact(a, b, prices, max * divisor),
            CyclicMethod::Lower => lower_bound(a, b, prices),
            CyclicMethod::Upper => bounds::bounds(a, b, prices).upper,
            CyclicMethod::Weighted(alpha) => bounds::bounds(a, b, prices).weighted(alpha),
        };
        distance / divisor
    }
}

fn check_costs(costs: &Costs) -> Result<()> {
    require(
        costs.prices().gap_open == 0.0,
        "costs.gapOpen",
        "0 for cyclic sequences, where a gap could span the start",
    )
}

pub(super) fn encode<'a>(a: &'a [Symbol], b: &'a [Symbol], costs: &Costs) -> Result<EncodedPair<'a>> {
    check_costs(costs)?;
    costs.encode_pair(a, b)
}

pub(super) fn exact(a: &[Symbol], b: &[Symbol], prices: Prices, max: f64) -> f64 {
    let (a, b, prices) = prices.longer_first(a, b);
    let unit = EditDistance::new(prices);
    if unit.kernel == Kernel::Myers && !b.is_empty() {
        let most_edits = unit.most_edits(loosened(max));
        if let Some(edits) = branch_and_bound::least_edits(a, b, most_edits) {
            return if edits > most_edits { f64::INFINITY } else { edits as f64 * prices.substitute };
        }
    }
    maes::best_shift(a, b, &prices).1
}

pub(crate) fn lower_bound(a: &[Symbol], b: &[Symbol], prices: Prices) -> f64 {
    let (long, short, _) = prices.longer_first(a, b);
    if EditDistance::new(prices).kernel == Kernel::Myers && !short.is_empty() {
        branch_and_bound::lower_bound(long, short) as f64 * prices.substitute
    } else {
        bounds::bounds(a, b, prices).lower
    }
}

/// The least cost of editing `a` into any shift of `b`, or an estimate of it.
///
/// ```
/// use sumpaths::{Cyclic, cyclic_distance, symbols};
///
/// assert_eq!(cyclic_distance(&symbols("00224466"), &symbols("4660022"), &Cyclic::default())?, 1.0);
/// # Ok::<(), sumpaths::Error>(())
/// ```
pub fn cyclic_distance(a: &[Symbol], b: &[Symbol], options: &Cyclic) -> Result<f64> {
    options.check()?;
    options.check_lengths(a.len(), b.len())?;
    let [a, b] = options.costs.encode_pair(a, b)?;
    Ok(options.distance(&a, &b, f64::INFINITY))
}

/// Both bounds on the cyclic distance, from one pass of O(nm) time and one row of memory.
pub fn cyclic_bounds(a: &[Symbol], b: &[Symbol], costs: &Costs) -> Result<Bounds> {
    let [a, b] = encode(a, b, costs)?;
    Ok(bounds::bounds(&a, &b, costs.prices()))
}

/// A best shift of `b`, and its alignment with `a`, whose links index `b` itself.
pub fn cyclic_alignment(a: &[Symbol], b: &[Symbol], costs: &Costs) -> Result<(usize, Alignment)> {
    limits::CYCLIC_CELLS.check_product(a.len(), b.len())?;
    let ([a, b], prices) = (encode(a, b, costs)?, costs.prices());
    // The shorter one is shifted, since the search takes time in the square of that length.
    let [down, across] = match a.len() < b.len() {
        true => [maes::best_shift(&b, &a, &prices.reversed()).0, 0],
        false => [0, maes::best_shift(&a, &b, &prices).0],
    };
    let mut links =
        cheapest_path(&a.repeat(2), &b.repeat(2), down..down + a.len(), across..across + b.len(), &prices);
    for link in &mut links {
        *link = match *link {
            Link::Delete(i) => Link::Delete(i % a.len()),
            Link::Insert(j) => Link::Insert(j % b.len()),
            Link::Substitute(i, j) => Link::Substitute(i % a.len(), j % b.len()),
        };
    }
    let first = links.iter().position(|link| link.indices()[0] == Some(0));
    links.rotate_left(first.filter(|_| down > 0).unwrap_or(0));
    let shift = links.iter().find_map(|link| link.indices()[1]).unwrap_or(0);
    Ok((shift, Alignment { total: prices.total(&a, &b, &links), links }))
}

/// The α of [`CyclicMethod::Weighted`] with the least squared relative error on some pairs. Pairs at distance
/// 0 are left out. If the two bounds agree on all the others, any α is exact, and this gives the usual one.
pub fn fit_cyclic_weight(pairs: &[[impl AsRef<[Symbol]>; 2]], costs: &Costs) -> Result<f64> {
    require(!pairs.is_empty(), "pairs", "one or more")?;
    let lengths = pairs.iter().map(|[a, b]| (a.as_ref().len(), b.as_ref().len()));
    lengths.into_iter().try_for_each(|(rows, columns)| limits::CYCLIC_CELLS.check_product(rows, columns))?;
    let (mut numerator, mut denominator) = (0.0, 0.0);
    for [a, b] in pairs {
        let [a, b] = encode(a.as_ref(), b.as_ref(), costs)?;
        let Bounds { lower, upper } = bounds::bounds(&a, &b, costs.prices());
        let distance = if lower < upper { exact(&a, &b, costs.prices(), f64::INFINITY) } else { 0.0 };
        if distance > 0.0 {
            let spread = (upper - lower) / distance;
            numerator += spread * (upper - distance) / distance;
            denominator += spread * spread;
        }
    }
    let alpha = numerator / denominator;
    Ok(if alpha.is_nan() { USUAL_CYCLIC_WEIGHT } else { alpha.clamp(0.0, 1.0) })
}
