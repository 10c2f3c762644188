use super::bounds::{self, Bounds};
use super::{affine, branch_and_bound, maes};
use crate::base::{Result, limits, require};
use crate::lattice::best_path::edit_distance::{EditDistance, Kernel, with_tolerance};
use crate::lattice::best_path::hirschberg::cheapest_path;
use crate::sequence::{Alignment, Costs, Link, ResolvedCosts, Symbol};

/// The weight of the lower bound when none has been fitted. Mollineda, Vidal and Casacuberta's fits lie from 0.28 to
/// 0.43.
pub const USUAL_CYCLIC_WEIGHT: f64 = 1.0 / 3.0;

/// How a cyclic distance is found. The three estimates (Mollineda, Vidal and Casacuberta) take O(nm) time.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum CyclicMethod {
    /// The distance itself, in O(nm log m) time, or at worst O(nm²) with affine gaps.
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
        Ok(())
    }

    pub(crate) fn check_lengths(&self, first: usize, second: usize) -> Result<()> {
        limits::check_pair(first, second)?;
        if self.method == CyclicMethod::Exact { check_search(first, second, &self.costs) } else { Ok(()) }
    }

    /// For encoded sequences. An exact distance above `max` may come back as ∞.
    pub(crate) fn distance(&self, a: &[Symbol], b: &[Symbol], max: f64) -> f64 {
        let (resolved, divisor) = (self.costs.resolved(), divisor(a, b, self.normalize));
        let distance = match self.method {
            CyclicMethod::Exact => exact(a, b, resolved, max * divisor),
            CyclicMethod::Lower => lower_bound(a, b, resolved),
            CyclicMethod::Upper => both_bounds(a, b, resolved).upper,
            CyclicMethod::Weighted(alpha) => both_bounds(a, b, resolved).weighted(alpha),
        };
        distance / divisor
    }
}

pub(crate) fn divisor(a: &[Symbol], b: &[Symbol], normalize: bool) -> f64 {
    if normalize { (a.len() + b.len()).max(1) as f64 } else { 1.0 }
}

/// Refuses a pair that is too large for a search over its shifts.
fn check_search(first: usize, second: usize, costs: &Costs) -> Result<()> {
    limits::CYCLIC_CELLS.check_product(first, second)?;
    let shifts = if costs.resolved().gap_open > 0.0 { first.min(second) } else { 1 };
    limits::SHIFTED_CELLS.check_product(first * second, shifts)
}

fn both_bounds(a: &[Symbol], b: &[Symbol], resolved: ResolvedCosts) -> Bounds {
    let (a, b, resolved) = resolved.longer_first(a, b);
    if resolved.gap_open > 0.0 {
        affine::Shifts::new(a, b, resolved).bounds()
    } else {
        bounds::bounds(a, b, resolved)
    }
}

pub(super) fn exact(a: &[Symbol], b: &[Symbol], resolved: ResolvedCosts, max: f64) -> f64 {
    let (a, b, resolved) = resolved.longer_first(a, b);
    if resolved.gap_open > 0.0 {
        return affine::Shifts::new(a, b, resolved).best(with_tolerance(max)).1;
    }
    let unit = EditDistance::new(resolved);
    if unit.kernel == Kernel::Myers && !b.is_empty() {
        let max_edits = unit.max_edits(with_tolerance(max));
        if let Some(edits) = branch_and_bound::least_edits(a, b, max_edits) {
            return if edits > max_edits { f64::INFINITY } else { edits as f64 * resolved.substitute };
        }
    }
    maes::best_shift(a, b, &resolved).1
}

pub(crate) fn lower_bound(a: &[Symbol], b: &[Symbol], resolved: ResolvedCosts) -> f64 {
    let (long, short, _) = resolved.longer_first(a, b);
    if EditDistance::new(resolved).kernel == Kernel::Myers && !short.is_empty() {
        branch_and_bound::lower_bound(long, short) as f64 * resolved.substitute
    } else {
        both_bounds(a, b, resolved).lower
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

/// The exact cyclic distance by Maes's algorithm. [`CyclicMethod::Exact`] gives the same value, by a quicker search
/// where it can.
///
/// Maes's algorithm assumes that cheapest paths do not cross, which fails with affine gaps. With those, both use branch
/// and bound.
pub fn maes_distance(a: &[Symbol], b: &[Symbol], costs: &Costs) -> Result<f64> {
    check_search(a.len(), b.len(), costs)?;
    let [a, b] = costs.encode_pair(a, b)?;
    let (a, b, resolved) = costs.resolved().longer_first(&a, &b);
    Ok(if resolved.gap_open > 0.0 {
        exact(a, b, resolved, f64::INFINITY)
    } else {
        maes::best_shift(a, b, &resolved).1
    })
}

/// Both bounds on the cyclic distance, in O(nm) time and one row of memory.
pub fn cyclic_bounds(a: &[Symbol], b: &[Symbol], costs: &Costs) -> Result<Bounds> {
    let [a, b] = costs.encode_pair(a, b)?;
    Ok(both_bounds(&a, &b, costs.resolved()))
}

/// A cheapest alignment at a best shift. Its links index each sequence written twice.
fn best_shifted_path(a: &[Symbol], b: &[Symbol], resolved: ResolvedCosts) -> Vec<Link> {
    // The shorter one is shifted, since the search takes time in the square of that length.
    let (long, short, turned) = resolved.longer_first(a, b);
    let is_turned = a.len() < b.len();
    if resolved.gap_open > 0.0 {
        let links = affine::Shifts::new(long, short, turned).cheapest_path();
        return if is_turned { links.into_iter().map(Link::reversed).collect() } else { links };
    }
    let shift = maes::best_shift(long, short, &turned).0;
    let [down, across] = if is_turned { [shift, 0] } else { [0, shift] };
    cheapest_path(&a.repeat(2), &b.repeat(2), down..down + a.len(), across..across + b.len(), &resolved)
}

/// A best shift of `b`, and its alignment with `a`, whose links index `b` itself.
pub fn cyclic_alignment(a: &[Symbol], b: &[Symbol], costs: &Costs) -> Result<(usize, Alignment)> {
    check_search(a.len(), b.len(), costs)?;
    let ([a, b], resolved) = (costs.encode_pair(a, b)?, costs.resolved());
    let mut links = best_shifted_path(&a, &b, resolved);
    for link in &mut links {
        *link = match *link {
            Link::Delete(i) => Link::Delete(i % a.len()),
            Link::Insert(j) => Link::Insert(j % b.len()),
            Link::Substitute(i, j) => Link::Substitute(i % a.len(), j % b.len()),
        };
    }
    let is_a_shifted = links.iter().find_map(|link| link.indices()[0]) != Some(0);
    let first = links.iter().position(|link| link.indices()[0] == Some(0));
    links.rotate_left(first.filter(|_| is_a_shifted).unwrap_or(0));
    let shift = links.iter().find_map(|link| link.indices()[1]).unwrap_or(0);
    Ok((shift, Alignment { total: affine::closed_total(&a, &b, &links, resolved), links }))
}

/// The α of [`CyclicMethod::Weighted`] with the least squared relative error on some pairs. Pairs at distance
/// 0 are left out. If the two bounds agree on all the others, any α is exact, and this gives the usual one.
pub fn fit_cyclic_weight(pairs: &[[impl AsRef<[Symbol]>; 2]], costs: &Costs) -> Result<f64> {
    require(!pairs.is_empty(), "pairs", "one or more")?;
    let lengths = pairs.iter().map(|[a, b]| (a.as_ref().len(), b.as_ref().len()));
    lengths.into_iter().try_for_each(|(rows, columns)| check_search(rows, columns, costs))?;
    let (mut numerator, mut denominator) = (0.0, 0.0);
    for [a, b] in pairs {
        let [a, b] = costs.encode_pair(a.as_ref(), b.as_ref())?;
        let Bounds { lower, upper } = both_bounds(&a, &b, costs.resolved());
        let distance = if lower < upper { exact(&a, &b, costs.resolved(), f64::INFINITY) } else { 0.0 };
        if distance > 0.0 {
            let spread = (upper - lower) / distance;
            numerator += spread * (upper - distance) / distance;
            denominator += spread * spread;
        }
    }
    let alpha = numerator / denominator;
    Ok(if alpha.is_nan() { USUAL_CYCLIC_WEIGHT } else { alpha.clamp(0.0, 1.0) })
}
