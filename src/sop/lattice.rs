//! The probability that an alignment passes through each node and link, in O(nm) time and memory.
//!
//! The forward pass notes which share of each node's weight came by each link. The backward pass then hands
//! the last node's probability of 1 back along those shares, so it needs no weights and cannot overflow.

use super::sums::Forward;
use super::uniform::Uniform;
use super::{Theta, careful};
use crate::sequence::walk::{Arrivals, Node};
use crate::sequence::{Costs, LinkCosts, Symbol};
use crate::{Result, limits};

/// Smaller probabilities become 0 before they can turn into slow subnormal numbers.
const NEGLIGIBLE: f64 = 1e-150;

/// The probability of each link, indexed like [`Lattice::nodes`] by the node that the link leaves.
#[derive(Clone, Debug, PartialEq)]
pub struct Links {
    /// From `(i, j)` to `(i + 1, j)`: `a[i]` is deleted.
    pub delete: Vec<f64>,
    /// From `(i, j)` to `(i, j + 1)`: `b[j]` is inserted.
    pub insert: Vec<f64>,
    /// From `(i, j)` to `(i + 1, j + 1)`: `a[i]` is kept as, or replaced by, `b[j]`.
    pub substitute: Vec<f64>,
}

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

/// The distribution over all alignments of `a` and `b`. At θ = ∞ it is even over the tied cheapest ones.
pub fn lattice(a: &[Symbol], b: &[Symbol], theta: Theta, costs: &Costs) -> Result<Lattice> {
    limits::LATTICE_NODES.check_product(a.len() + 1, b.len() + 1)?;
    let uniform = Uniform::new(theta, costs);
    let Some(rescaling) = uniform.demands.plan::<f64>(a.len(), b.len()) else {
        return Ok(careful_lattice(a, b, theta, costs));
    };
    let mut shares = Shares::new(a.len() + 1, b.len() + 1);
    let mut forward = Forward::<f64, _>::new();
    let record = |node, arrivals| shares.record(node, arrivals);
    forward.run(&uniform.weights(), a.iter().copied(), b.iter().copied(), rescaling, record);

    let expected = uniform.expected(forward.expected(b.len(), 0), a.len(), b.len());
    let log_partition = forward.log_weight(b.len(), 0) - theta.times(uniform.all_gaps(a.len(), b.len()));
    let entropy = (log_partition + theta.times(expected)).max(0.0);
    Ok(shares.into_lattice(expected, log_partition, entropy))
}

pub(crate) fn careful_lattice<C: LinkCosts>(
    a: &[C::Item],
    b: &[C::Item],
    theta: Theta,
    costs: &C,
) -> Lattice {
    let mut shares = Shares::new(a.len() + 1, b.len() + 1);
    let paths = careful::all_paths(a, b, theta, costs, &mut |node, arrivals| shares.record(node, arrivals));
    shares.into_lattice(paths.expected(), paths.log_partition(theta), paths.entropy(theta))
}

/// For each link, the probability that a path through its end came by it.
struct Shares {
    rows: usize,
    columns: usize,
    links: Links,
}

impl Shares {
    fn new(rows: usize, columns: usize) -> Self {
        let zeros = || vec![0.0; rows * columns];
        let mut links = Links { delete: zeros(), insert: zeros(), substitute: zeros() };
        // Along the two edges there is only one way to arrive.
        links.insert[..columns - 1].fill(1.0);
        links.delete.iter_mut().step_by(columns).take(rows - 1).for_each(|share| *share = 1.0);
        Self { rows, columns, links }
    }

    #[inline(always)]
    fn record(&mut self, (i, j): Node, shares: Arrivals<f64>) {
        let corner = (i - 1) * self.columns + j - 1;
        self.links.substitute[corner] = shares.diagonal;
        self.links.delete[corner + 1] = shares.up;
        self.links.insert[corner + self.columns] = shares.left;
    }

    fn into_lattice(self, expected: f64, log_partition: f64, entropy: f64) -> Lattice {
        let Self { rows, columns, mut links } = self;
        // A row of zeros below the last spares the loop its special case.
        let mut nodes = vec![0.0; (rows + 1) * columns];
        for i in (0..rows).rev() {
            let span = i * columns..(i + 1) * columns;
            let (row, below) = nodes[span.start..].split_at_mut(columns);
            let delete = &mut links.delete[span.clone()];
            let insert = &mut links.insert[span.clone()];
            let substitute = &mut links.substitute[span];
            let mut ending_here = if i == rows - 1 { 1.0 } else { 0.0 };
            let (mut right, mut below_right) = (0.0, 0.0);
            for j in (0..columns).rev() {
                delete[j] *= below[j];
                substitute[j] *= below_right;
                insert[j] *= right;
                let passing = delete[j] + substitute[j] + std::mem::take(&mut ending_here) + insert[j];
                right = if passing < NEGLIGIBLE { 0.0 } else { passing };
                row[j] = if right > 1.0 { 1.0 } else { right };
                below_right = below[j];
            }
        }
        nodes.truncate(rows * columns);
        Lattice { rows, columns, nodes, links, expected, log_partition, entropy }
    }
}
