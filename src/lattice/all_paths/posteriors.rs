//! Posteriors: the probability that an alignment passes through each node and link, in O(nm) time and memory.

use super::back_pointers::{BackPointers, Links};
use super::log_domain;
use super::summary::Summary;
use crate::lattice::theta::Theta;
use crate::sequence::{LinkCosts, Move};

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
    /// Inlined, so that a build with linear gaps alone leaves out the affine pass.
    #[inline]
    pub(crate) fn new(pointers: BackPointers, gap_open: f64, summary: Summary, theta: Theta) -> Self {
        let (rows, columns) = (pointers.rows, pointers.columns);
        let (nodes, links) = if gap_open > 0.0 {
            let (nodes, links, _) = pointers.posteriors();
            (nodes, links)
        } else {
            pointers.into_linear_posteriors()
        };
        let (log_partition, entropy) = (summary.log_partition(theta), summary.entropy(theta));
        Self { rows, columns, nodes, links, expected: summary.expected, log_partition, entropy }
    }

    /// The expected total, along an alignment, of any quantity on the links (García-Díez and others 2011, Eq. 11).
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

/// The lattice for links of any kind.
pub(crate) fn log_domain_lattice<C: LinkCosts>(
    a: &[C::Item],
    b: &[C::Item],
    theta: Theta,
    costs: &C,
) -> Lattice {
    let (pointers, summary) = log_domain::back_pointers(a, b, theta, costs);
    Lattice::new(pointers, costs.gap_open(), summary, theta)
}
