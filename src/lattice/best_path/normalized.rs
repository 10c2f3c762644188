//! The normalised edit distance (Marzal and Vidal 1993): the least ratio of an alignment's cost to its columns.
//!
//! It is the λ at which the least `cost - λ·columns` is 0, and Dinkelbach's iteration finds it in a few passes.
//! Each diagonal link saves a column, so that is the cheapest path with λ added to those links.

use crate::lattice::algebra::{self, Algebra};
use crate::lattice::walk::{Arrivals, Node};
use crate::sequence::{Move, ResolvedCosts, Symbol};

#[derive(Clone, Copy)]
struct Path {
    /// The cost including the surcharge λ on each diagonal link.
    charged: f64,
    /// The cost without surcharges. It is summed separately to avoid the rounding of a subtraction.
    cost: f64,
    diagonals: usize,
}

struct Surcharged(f64);

impl Algebra for Surcharged {
    type Paths = Path;

    fn empty_path(&self) -> Path {
        Path { charged: 0.0, cost: 0.0, diagonals: 0 }
    }

    fn extended(&self, path: Path, cost: f64) -> Path {
        Path { charged: path.charged + cost, cost: path.cost + cost, ..path }
    }

    fn substituted(&self, path: Path, cost: f64) -> Path {
        Path {
            charged: path.charged + (cost + self.0),
            cost: path.cost + cost,
            diagonals: path.diagonals + 1,
        }
    }

    fn union(&mut self, _: Node, _: Move, from: Arrivals<Path>) -> Path {
        let cheaper = |a: Path, b: Path| if b.charged < a.charged { b } else { a };
        cheaper(cheaper(from.diagonal, from.up), from.left)
    }
}

/// The least cost per column of any alignment, or 0 for two empty sequences.
pub(crate) fn normalized_edit_distance(a: &[Symbol], b: &[Symbol], costs: ResolvedCosts) -> f64 {
    let (a, b, costs) = costs.longer_first(a, b);
    let ratio_at = |surcharge: f64| {
        let path = algebra::all_paths(&mut Surcharged(surcharge), a, b, &costs);
        path.cost / (a.len() + b.len() - path.diagonals).max(1) as f64
    };
    let mut ratio = ratio_at(0.0);
    loop {
        let next = ratio_at(ratio);
        if next >= ratio {
            return ratio;
        }
        ratio = next;
    }
}
