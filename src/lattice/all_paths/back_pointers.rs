//! The backward pass of the forward-backward algorithm.
//!
//! The forward pass records soft back-pointers: the fraction of each node's weight that arrived by each link.
//! Propagating a probability of 1 back along them from the last node gives the posteriors. That uses no weights, so it
//! cannot overflow.

use crate::lattice::walk::{Arrivals, Node};
use crate::sequence::Move;

/// Smaller probabilities become 0 before they can turn into slow subnormal numbers.
const NEGLIGIBLE: f64 = 1e-150;

fn flushed_to_zero(probability: f64) -> f64 {
    if probability < NEGLIGIBLE { 0.0 } else { probability }
}

/// The probability of each link, indexed like [`Lattice::nodes`](super::posteriors::Lattice::nodes) by the node that the link leaves.
#[derive(Clone, Debug, PartialEq)]
pub struct Links {
    /// From `(i, j)` to `(i + 1, j)`: `a[i]` is deleted.
    pub delete: Vec<f64>,
    /// From `(i, j)` to `(i, j + 1)`: `b[j]` is inserted.
    pub insert: Vec<f64>,
    /// From `(i, j)` to `(i + 1, j + 1)`: `a[i]` is kept as, or replaced by, `b[j]`.
    pub substitute: Vec<f64>,
}

impl Links {
    fn zeros(nodes: usize) -> Self {
        Self { delete: vec![0.0; nodes], insert: vec![0.0; nodes], substitute: vec![0.0; nodes] }
    }
}

/// For each link, the probability that a path through the link's end node arrived by it.
pub(crate) struct BackPointers {
    pub rows: usize,
    pub columns: usize,
    /// One layer for linear gaps. With affine gaps the probability depends on the next move, so there is a layer for
    /// each [`Move`].
    layers: Vec<Links>,
}

impl BackPointers {
    pub fn new(rows: usize, columns: usize, is_affine: bool) -> Self {
        let layer = |_| {
            let mut links = Links::zeros(rows * columns);
            // Along the two edges there is only one way to arrive.
            links.insert[..columns - 1].fill(1.0);
            links.delete.iter_mut().step_by(columns).take(rows - 1).for_each(|share| *share = 1.0);
            links
        };
        Self { rows, columns, layers: (0..if is_affine { 3 } else { 1 }).map(layer).collect() }
    }

    fn layer(&self, leaving: Move) -> usize {
        (leaving as usize).min(self.layers.len() - 1)
    }

    /// A callback that records the pointers of inner nodes, for paths whose next move is `leaving`.
    #[inline(always)]
    pub fn recorder(&mut self, leaving: Move) -> impl FnMut(Node, Arrivals<f64>) {
        let (columns, layer) = (self.columns, self.layer(leaving));
        let Links { delete, insert, substitute } = &mut self.layers[layer];
        let (delete, insert, substitute) = (&mut delete[..], &mut insert[..], &mut substitute[..]);
        move |(i, j), pointers| {
            let corner = (i - 1) * columns + j - 1;
            substitute[corner] = pointers.diagonal;
            delete[corner + 1] = pointers.up;
            insert[corner + columns] = pointers.left;
        }
    }

    /// A callback that records all three layers, given the pointers without gap openings. A path that starts a gap at
    /// the node has its weight multiplied by `opening`.
    pub fn affine_recorder(&mut self, opening: f64) -> impl FnMut(Node, Arrivals<f64>) {
        move |node, all| {
            let Arrivals { up, left, diagonal } = all;
            let fractions = |up: f64, left: f64| {
                let inverse = 1.0 / (up + left + diagonal * opening);
                Arrivals { up: up * inverse, left: left * inverse, diagonal: diagonal * opening * inverse }
            };
            self.recorder(Move::Substitute)(node, all);
            self.recorder(Move::Delete)(node, fractions(up, left * opening));
            self.recorder(Move::Insert)(node, fractions(up * opening, left));
        }
    }

    #[inline(always)]
    pub fn arrivals(&self, (i, j): Node, leaving: Move) -> Arrivals<f64> {
        let (links, node) = (&self.layers[self.layer(leaving)], i * self.columns + j);
        Arrivals {
            up: if i > 0 { links.delete[node - self.columns] } else { 0.0 },
            left: if j > 0 { links.insert[node - 1] } else { 0.0 },
            diagonal: if i > 0 && j > 0 { links.substitute[node - self.columns - 1] } else { 0.0 },
        }
    }

    /// The posterior probability of each node and link, and the expected number of gaps.
    pub fn posteriors(&self) -> (Vec<f64>, Links, f64) {
        let (columns, size) = (self.columns, self.rows * self.columns);
        let (mut nodes, mut links, mut gaps) = (vec![0.0; size], Links::zeros(size), 0.0);
        for (i, j) in (0..self.rows).rev().flat_map(|i| (0..columns).rev().map(move |j| (i, j))) {
            let node = i * columns + j;
            let ending = if node == size - 1 { 1.0 } else { 0.0 };
            let flows = [links.delete[node], links.insert[node], links.substitute[node] + ending];
            let pointers =
                [Move::Delete, Move::Insert, Move::Substitute].map(|way| self.arrivals((i, j), way));
            let arriving = |by: fn(Arrivals<f64>) -> f64| {
                flushed_to_zero((0..3).map(|k| flows[k] * by(pointers[k])).sum())
            };
            nodes[node] = flows.iter().sum::<f64>().min(1.0);
            gaps += flows[0] * (1.0 - pointers[0].up) + flows[1] * (1.0 - pointers[1].left);
            if i > 0 {
                links.delete[node - columns] = arriving(|from| from.up);
            }
            if j > 0 {
                links.insert[node - 1] = arriving(|from| from.left);
            }
            if i > 0 && j > 0 {
                links.substitute[node - columns - 1] = arriving(|from| from.diagonal);
            }
        }
        (nodes, links, gaps)
    }

    /// The node and link probabilities of [`Self::posteriors`] for linear gaps. It works in place, and is several times
    /// quicker.
    pub fn into_linear_posteriors(mut self) -> (Vec<f64>, Links) {
        let (rows, columns, mut links) = (self.rows, self.columns, self.layers.swap_remove(0));
        // An extra row of zeros at the bottom avoids a special case for the last row.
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
                right =
                    flushed_to_zero(delete[j] + substitute[j] + std::mem::take(&mut ending_here) + insert[j]);
                row[j] = if right > 1.0 { 1.0 } else { right };
                below_right = below[j];
            }
        }
        nodes.truncate(rows * columns);
        (nodes, links)
    }
}
