//! The log-domain kernel: the reference for the fast kernels, and their fallback. It is correct for every θ, ∞
//! included, and takes three `exp` and a `log` for each node.
//!
//! Plain log weights would not be enough. At θ = 1e18, rounding in `-θ·cost` would erase the logarithm of the number of
//! tied paths, on which the posteriors then depend. So weights are kept relative to the cheapest path.

use super::back_pointers::BackPointers;
use super::summary::Summary;
use crate::base::exact_sum::ExactSum;
use crate::lattice::algebra::{self, Algebra};
use crate::lattice::best_path::wagner_fischer::cheapest_cost;
use crate::lattice::theta::Theta;
use crate::lattice::walk::{Arrivals, Node};
use crate::sequence::{LinkCosts, Move};

/// The paths that reach one node.
#[derive(Clone, Copy, Default)]
pub(crate) struct Paths {
    cheapest: ExactSum,
    /// `log Σ exp(-θ (cost - cheapest))`.
    log_weight: f64,
    /// The expected cost above the cheapest.
    excess: f64,
    /// The expected number of diagonal links.
    pub diagonals: f64,
}

impl Paths {
    pub fn summary(self) -> Summary {
        let Self { log_weight, excess, .. } = self;
        Summary { expected: self.cheapest.value() + excess, base: self.cheapest.value(), excess, log_weight }
    }
}

/// A callback for the back-pointers of each inner node and leaving move: the fraction of the weight that arrived by
/// each link.
pub(crate) type Record<'a> = &'a mut dyn FnMut(Node, Move, Arrivals<f64>);

struct LogDomain<'a> {
    theta: Theta,
    record: Record<'a>,
}

impl Algebra for LogDomain<'_> {
    type Paths = Paths;

    fn empty_path(&self) -> Paths {
        Paths::default()
    }

    fn extended(&self, paths: Paths, cost: f64) -> Paths {
        Paths { cheapest: paths.cheapest.plus(cost), ..paths }
    }

    fn substituted(&self, paths: Paths, cost: f64) -> Paths {
        Paths { diagonals: paths.diagonals + 1.0, ..self.extended(paths, cost) }
    }

    #[inline(never)]
    fn union(&mut self, node: Node, leaving: Move, from: Arrivals<Paths>) -> Paths {
        let sets = [from.up, from.left, from.diagonal];
        let cheaper = |a: ExactSum, b: ExactSum| if b.minus(a) < 0.0 { b } else { a };
        let cheapest = cheaper(cheaper(sets[0].cheapest, sets[1].cheapest), sets[2].cheapest);
        let above = sets.map(|set| set.cheapest.above(cheapest));
        let logs = [0, 1, 2].map(|k| sets[k].log_weight - self.theta.times(above[k]));
        let largest = logs[0].max(logs[1]).max(logs[2]);
        let weights = logs.map(|log| if log == largest { 1.0 } else { (log - largest).exp() });
        let total: f64 = weights.iter().sum();
        let fractions = weights.map(|weight| weight / total);
        (self.record)(
            node,
            leaving,
            Arrivals { up: fractions[0], left: fractions[1], diagonal: fractions[2] },
        );
        Paths {
            cheapest,
            log_weight: largest + total.ln(),
            excess: (0..3).map(|k| fractions[k] * (sets[k].excess + above[k])).sum(),
            diagonals: (0..3).map(|k| fractions[k] * sets[k].diagonals).sum(),
        }
    }
}

/// Every path through the lattice.
pub(crate) fn all_paths<C: LinkCosts>(
    a: &[C::Item],
    b: &[C::Item],
    theta: Theta,
    costs: &C,
    record: Record,
) -> Paths {
    algebra::all_paths(&mut LogDomain { theta, record }, a, b, costs)
}

pub(crate) fn summarize<C: LinkCosts>(a: &[C::Item], b: &[C::Item], theta: Theta, costs: &C) -> Summary {
    all_paths(a, b, theta, costs, &mut |_, _, _| {}).summary()
}

#[inline]
pub(super) fn back_pointers<C: LinkCosts>(
    a: &[C::Item],
    b: &[C::Item],
    theta: Theta,
    costs: &C,
) -> (BackPointers, Summary) {
    let mut pointers = BackPointers::new(a.len() + 1, b.len() + 1, costs.gap_open() > 0.0);
    let paths =
        all_paths(a, b, theta, costs, &mut |node, leaving, from| pointers.recorder(leaving)(node, from));
    (pointers, paths.summary())
}

/// The expected cost, for links of any kind.
pub(crate) fn expected_cost<C: LinkCosts>(a: &[C::Item], b: &[C::Item], theta: Theta, costs: &C) -> f64 {
    if theta == Theta::BEST_PATH {
        cheapest_cost(a, b, costs)
    } else {
        summarize(a, b, theta, costs).expected
    }
}
