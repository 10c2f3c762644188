//! The probability that an alignment passes through each node and link, in O(nm) time and memory.

use super::back_pointers::{BackPointers, Links};
use super::log_domain;
use super::summary::{Summary, fast_summary};
use crate::base::{Result, limits};
use crate::lattice::theta::Theta;
use crate::sequence::{Costs, EncodedPair, LinkCosts, Move, Symbol};

/// The distribution over all alignments of two sequences.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Lattice {
    /// The length of `a`, plus 1.
    pub rows: usize,
    /// The length of `b`, plus 1.
    pub columns: usize,
    /// At `i * columns + j`, the probability that an alignment pairs the first `i` symbols of `a` with the
    /// first `j` of `b`.
    pub nodes: Vec<f64>,
    /// The probability of each link.
    pub links: Links,
    /// The expected cost: the sum-over-paths distance.
    pub expected: f64,
    /// log Z, where Z is the sum of `exp(-θ cost)` over all alignments. At θ = ∞ it is -∞ unless one is free.
    pub log_partition: f64,
    /// The entropy of the distribution, in nats.
    pub entropy: f64,
}

impl Lattice {
    #[inline]
    pub(crate) fn new(shares: BackPointers, is_affine: bool, summary: Summary, theta: Theta) -> Self {
        let (rows, columns) = (shares.rows, shares.columns);
        let (nodes, links) = if is_affine {
            let (nodes, links, _) = shares.passages();
            (nodes, links)
        } else {
            shares.into_linear_passages()
        };
        let (log_partition, entropy) = (summary.log_partition(theta), summary.entropy(theta));
        Self { rows, columns, nodes, links, expected: summary.expected, log_partition, entropy }
    }

    /// The expected total, along an alignment, of any quantity on the links (the paper's Eq. 11).
    ///
    /// `quantity` is given each link that an alignment can take, as its move and the row and column it leaves.
    pub fn expectation(&self, mut quantity: impl FnMut(Move, usize, usize) -> f64) -> f64 {
        let Links { delete, insert, substitute } = &self.links;
        let mut total = 0.0;
        for (way, probabilities) in
            [(Move::Delete, delete), (Move::Insert, insert), (Move::Substitute, substitute)]
        {
            for (node, &probability) in probabilities.iter().enumerate().filter(|(_, p)| **p > 0.0) {
                total += probability * quantity(way, node / self.columns, node % self.columns);
            }
        }
        total
    }
}

pub(crate) fn forward_pass<'a>(
    a: &'a [Symbol],
    b: &'a [Symbol],
    theta: Theta,
    costs: &Costs,
) -> Result<(EncodedPair<'a>, BackPointers, Summary)> {
    let (prices, rows, columns) = (costs.prices(), a.len() + 1, b.len() + 1);
    let is_affine = prices.gap_open > 0.0;
    if is_affine { limits::AFFINE_LATTICE_NODES } else { limits::LATTICE_NODES }
        .check_product(rows, columns)?;
    let [a, b] = costs.encode_pair(a, b)?;
    let mut shares = BackPointers::new(rows, columns, is_affine);
    let fast =
        if is_affine { None } else { fast_summary(&a, &b, theta, prices, shares.recorder(Move::Substitute)) };
    let summary = fast.unwrap_or_else(|| log_domain_pass(&a, &b, theta, &prices, &mut shares));
    Ok(([a, b], shares, summary))
}

fn log_domain_pass<C: LinkCosts>(
    a: &[C::Item],
    b: &[C::Item],
    theta: Theta,
    costs: &C,
    shares: &mut BackPointers,
) -> Summary {
    log_domain::all_paths(a, b, theta, costs, &mut |node, leaving, from| shares.recorder(leaving)(node, from))
        .summary()
}

pub(crate) fn log_domain_lattice<C: LinkCosts>(
    a: &[C::Item],
    b: &[C::Item],
    theta: Theta,
    costs: &C,
) -> Lattice {
    let is_affine = costs.gap_open() > 0.0;
    let mut shares = BackPointers::new(a.len() + 1, b.len() + 1, is_affine);
    let summary = log_domain_pass(a, b, theta, costs, &mut shares);
    Lattice::new(shares, is_affine, summary, theta)
}
