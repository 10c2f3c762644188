//! The distribution over all alignments, and single alignments drawn from it or chosen by it.

use fastrand::Rng;

use crate::base::{Result, limits};
use crate::lattice::all_paths::back_pointers::BackPointers;
use crate::lattice::all_paths::strategy::back_pointers;
use crate::lattice::all_paths::summary::Summary;
use crate::lattice::best_path::hirschberg::cheapest_path;
use crate::lattice::best_path::passes::Passes;
use crate::lattice::{Lattice, Theta};
use crate::sequence::{Alignment, Costs, EncodedPair, Link, LinkCosts, Move, Symbol};

/// The distribution over all alignments of `a` and `b`. At θ = ∞ it is even over the tied cheapest ones.
pub fn lattice(a: &[Symbol], b: &[Symbol], theta: Theta, costs: &Costs) -> Result<Lattice> {
    let (_, pointers, summary) = forward_pass(a, b, theta, costs)?;
    Ok(Lattice::new(pointers, costs.resolved().gap_open, summary, theta))
}

pub(super) fn forward_pass<'a>(
    a: &'a [Symbol],
    b: &'a [Symbol],
    theta: Theta,
    costs: &Costs,
) -> Result<(EncodedPair<'a>, BackPointers, Summary)> {
    let limit =
        if costs.resolved().gap_open > 0.0 { limits::AFFINE_LATTICE_NODES } else { limits::LATTICE_NODES };
    limit.check_product(a.len() + 1, b.len() + 1)?;
    let [a, b] = costs.encode_pair(a, b)?;
    let (pointers, summary) = back_pointers(&a, &b, theta, costs.resolved());
    Ok(([a, b], pointers, summary))
}

/// `count` independent alignments, each drawn with its probability and given with its cost. The same `seed`
/// gives the same ones.
pub fn sample_alignments(
    a: &[Symbol],
    b: &[Symbol],
    theta: Theta,
    costs: &Costs,
    count: usize,
    seed: u64,
) -> Result<Vec<Alignment>> {
    limits::SAMPLED_COLUMNS.check_product(count, (a.len() + b.len()).max(1))?;
    let ([a, b], pointers, _) = forward_pass(a, b, theta, costs)?;
    let mut rng = Rng::with_seed(seed);
    let sample = |_| {
        let (mut i, mut j, mut links) = (a.len(), b.len(), Vec::<Link>::new());
        while i > 0 || j > 0 {
            let from = pointers.arrivals((i, j), links.last().map_or(Move::Substitute, |link| link.kind()));
            let draw = rng.f64() * (from.up + from.left + from.diagonal);
            let link = match draw {
                _ if j == 0 || draw < from.up => Link::Delete(i - 1),
                _ if i == 0 || draw < from.up + from.left => Link::Insert(j - 1),
                _ => Link::Substitute(i - 1, j - 1),
            };
            let [row, column] = link.indices();
            (i, j) = (row.unwrap_or(i), column.unwrap_or(j));
            links.push(link);
        }
        links.reverse();
        Alignment { total: costs.resolved().total(&a, &b, &links), links }
    };
    Ok((0..count).map(sample).collect())
}

/// Costs for the maximum expected accuracy alignment: pairing two positions costs minus its posterior probability, and
/// gaps are free.
struct PairProbabilities(Lattice);

impl Passes for PairProbabilities {}

impl LinkCosts for PairProbabilities {
    type Item = usize;

    fn deletion(&self, _: usize) -> f64 {
        0.0
    }

    fn insertion(&self, _: usize) -> f64 {
        0.0
    }

    fn substitution(&self, i: usize, j: usize) -> f64 {
        // A pair of probability 0 gets a positive cost, so that two gaps are strictly better.
        let probability = self.0.links.substitute[i * self.0.columns + j];
        if probability > 0.0 { -probability } else { 1.0 }
    }
}

/// The alignment of highest expected accuracy. Its total is the expected number of its pairs of symbols that an
/// alignment drawn at random has too.
pub fn most_accurate_alignment(a: &[Symbol], b: &[Symbol], theta: Theta, costs: &Costs) -> Result<Alignment> {
    let probabilities = PairProbabilities(lattice(a, b, theta, costs)?);
    let [rows, columns] = [a, b].map(|sequence| (0..sequence.len()).collect::<Vec<_>>());
    let links = cheapest_path(&rows, &columns, 0..a.len(), 0..b.len(), &probabilities);
    Ok(Alignment { total: 0.0 - probabilities.total(&rows, &columns, &links), links })
}
