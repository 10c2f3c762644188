//! Loops over slices of doubles, two lanes at a time. The first slice sets the length, and the others may be longer.

use super::lanes::Lanes;
use super::vectors::F64x2;

#[inline(always)]
fn pairs(values: &[f64], length: usize) -> impl Iterator<Item = F64x2> {
    values[..length].as_chunks::<2>().0.iter().map(|pair| F64x2::from_fn(|lane| pair[lane]))
}

#[inline(always)]
fn lanes(vector: F64x2) -> [f64; 2] {
    [vector.lane(0), vector.lane(1)]
}

#[inline(always)]
pub(crate) fn dot(a: &[f64], b: &[f64]) -> f64 {
    let odd = if a.len() % 2 == 1 { a[a.len() - 1] * b[a.len() - 1] } else { 0.0 };
    let sums = pairs(a, a.len()).zip(pairs(b, a.len())).fold(F64x2::splat(0.0), |sums, (x, y)| sums + x * y);
    sums.lane(0) + sums.lane(1) + odd
}

/// Replaces each value by `combine` of itself, `a` and `b`.
#[inline(always)]
fn update(values: &mut [f64], a: &[f64], b: &[f64], combine: impl Fn(F64x2, F64x2, F64x2) -> F64x2) {
    let length = values.len();
    let (chunks, odd) = values.as_chunks_mut::<2>();
    for (chunk, (x, y)) in chunks.iter_mut().zip(pairs(a, length).zip(pairs(b, length))) {
        *chunk = lanes(combine(F64x2::from_fn(|lane| chunk[lane]), x, y));
    }
    if let [value] = odd {
        *value =
            combine(F64x2::splat(*value), F64x2::splat(a[length - 1]), F64x2::splat(b[length - 1])).lane(0);
    }
}

/// `values = a × b`.
#[inline(always)]
pub(crate) fn scaled(values: &mut [f64], a: &[f64], b: &[f64]) {
    update(values, a, b, |_, x, y| x * y);
}

/// `values += a × b`.
#[inline(always)]
pub(crate) fn add_products(values: &mut [f64], a: &[f64], b: &[f64]) {
    update(values, a, b, |sum, x, y| sum + x * y);
}

/// `values += factor × other`.
#[inline(always)]
pub(crate) fn add_multiple(values: &mut [f64], factor: f64, other: &[f64]) {
    update(values, other, other, |sum, x, _| sum + x * F64x2::splat(factor));
}

/// Fills `values` with a weighted sum of three slices, and gives its total.
#[inline(always)]
pub(crate) fn weighted_sum(values: &mut [f64], [a, b, c]: [&[f64]; 3], factors: [f64; 3]) -> f64 {
    let (length, mut totals) = (values.len(), F64x2::splat(0.0));
    let (chunks, odd) = values.as_chunks_mut::<2>();
    for (chunk, ((x, y), z)) in
        chunks.iter_mut().zip(pairs(a, length).zip(pairs(b, length)).zip(pairs(c, length)))
    {
        let sum = x * F64x2::splat(factors[0]) + y * F64x2::splat(factors[1]) + z * F64x2::splat(factors[2]);
        (*chunk, totals) = (lanes(sum), totals + sum);
    }
    let mut total = totals.lane(0) + totals.lane(1);
    if let [value] = odd {
        *value = a[length - 1] * factors[0] + b[length - 1] * factors[1] + c[length - 1] * factors[2];
        total += *value;
    }
    total
}
