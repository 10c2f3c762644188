//! The plain twin of the fast kernel: right for every θ, ∞ included, at three `exp` and a `log` a node.
//!
//! The log domain alone would not do. At θ = 1e18, `-θ·cost` swallows the logarithm of the number of paths,
//! which is all that tells tied paths' nodes apart. So weights are kept relative to the cheapest path.

use super::Theta;
use crate::sequence::LinkCosts;
use crate::sequence::walk::{self, Arrivals, Node, Recurrence};

/// A sum that keeps its own rounding error, so that the order of its terms cannot break a tie.
#[derive(Clone, Copy, Default)]
struct ExactSum {
    rounded: f64,
    error: f64,
}

impl ExactSum {
    /// Knuth's two-sum.
    fn plus(self, term: f64) -> Self {
        let rounded = self.rounded + term;
        let taken = rounded - self.rounded;
        Self { rounded, error: self.error + ((self.rounded - (rounded - taken)) + (term - taken)) }
    }

    fn minus(self, other: Self) -> f64 {
        (self.rounded - other.rounded) + (self.error - other.error)
    }

    /// How far above `least` this is. Costs of 0.1 + 0.2 and 0.3 tie, as whoever wrote them meant.
    fn above(self, least: Self) -> f64 {
        let difference = self.minus(least);
        let noise = (2.0 * f64::EPSILON * least.rounded.abs()).min(1e-9);
        if difference <= noise { 0.0 } else { difference }
    }
}

/// The paths that reach one node.
#[derive(Clone, Copy, Default)]
pub(crate) struct Paths {
    cheapest: ExactSum,
    /// `log Σ exp(-θ (cost - cheapest))`.
    log_weight: f64,
    /// The expected cost above the cheapest.
    excess: f64,
}

impl Paths {
    fn extended(self, cost: f64) -> Self {
        Self { cheapest: self.cheapest.plus(cost), ..self }
    }

    /// The union of three sets of paths, and each one's share of its weight.
    fn union(theta: Theta, sets: [Self; 3]) -> (Self, [f64; 3]) {
        let cheaper = |a: ExactSum, b: ExactSum| if b.minus(a) < 0.0 { b } else { a };
        let cheapest = cheaper(cheaper(sets[0].cheapest, sets[1].cheapest), sets[2].cheapest);
        let above = sets.map(|set| set.cheapest.above(cheapest));
        let logs = [0, 1, 2].map(|k| sets[k].log_weight - theta.times(above[k]));
        let largest = logs[0].max(logs[1]).max(logs[2]);
        let weights = logs.map(|log| if log == largest { 1.0 } else { (log - largest).exp() });
        let total: f64 = weights.iter().sum();
        let shares = weights.map(|weight| weight / total);
        let excess = (0..3).map(|k| shares[k] * (sets[k].excess + above[k])).sum();
        (Self { cheapest, log_weight: largest + total.ln(), excess }, shares)
    }

    pub fn expected(self) -> f64 {
        self.cheapest.rounded + (self.cheapest.error + self.excess)
    }

    pub fn log_partition(self, theta: Theta) -> f64 {
        self.log_weight - theta.times(self.cheapest.rounded + self.cheapest.error)
    }

    pub fn entropy(self, theta: Theta) -> f64 {
        self.log_weight + theta.times(self.excess)
    }
}

struct Careful<'a, C> {
    theta: Theta,
    costs: &'a C,
    record: &'a mut dyn FnMut(Node, Arrivals<f64>),
}

impl<C: LinkCosts> Recurrence for Careful<'_, C> {
    type Cell = Paths;
    type Row = C::Item;
    type Column = C::Item;

    fn origin(&self) -> Paths {
        Paths::default()
    }

    fn top_edge(&self, left: Paths, column: C::Item) -> Paths {
        left.extended(self.costs.insertion(column))
    }

    fn left_edge(&self, up: Paths, row: C::Item) -> Paths {
        up.extended(self.costs.deletion(row))
    }

    #[inline(never)]
    fn inner(&mut self, node: Node, from: Arrivals<Paths>, row: C::Item, column: C::Item) -> Paths {
        let substituted = from.diagonal.extended(self.costs.substitution(row, column));
        let sets = [self.left_edge(from.up, row), self.top_edge(from.left, column), substituted];
        let (paths, [up, left, diagonal]) = Paths::union(self.theta, sets);
        (self.record)(node, Arrivals { up, left, diagonal });
        paths
    }
}

/// Every path through the lattice. `record` is told which share of each inner node's weight came by each link.
pub(crate) fn all_paths<C: LinkCosts>(
    a: &[C::Item],
    b: &[C::Item],
    theta: Theta,
    costs: &C,
    record: &mut dyn FnMut(Node, Arrivals<f64>),
) -> Paths {
    walk::last_node(&mut Careful { theta, costs, record }, a, b)
}

/// The expected cost, for links of any kind.
pub(crate) fn expected_cost<C: LinkCosts>(a: &[C::Item], b: &[C::Item], theta: Theta, costs: &C) -> f64 {
    if theta == Theta::BEST_PATH {
        crate::align::cheapest_cost(a, b, costs)
    } else {
        all_paths(a, b, theta, costs, &mut |_, _| {}).expected()
    }
}
