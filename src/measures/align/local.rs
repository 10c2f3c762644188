//! The best local alignments that share no pair of symbols (Waterman and Eggert 1987).

use crate::base::{Result, limits};
use crate::lattice::best_path::ends::Mode;
use crate::lattice::best_path::hirschberg::cheapest_path;
use crate::lattice::best_path::passes::{Passes, aligned_part};
use crate::sequence::{Alignment, Link, LinkCosts, ResolvedCosts, Scores, Symbol};

/// The cost of a pair that an earlier alignment used. It exceeds any path's cost, but sums of it stay finite.
const FORBIDDEN_COST: f64 = 1e200;

/// Costs over positions in the two sequences, which forbid the pairs that earlier alignments used.
struct MaskedCosts<'a> {
    resolved: ResolvedCosts<'a>,
    sequences: [&'a [Symbol]; 2],
    /// For each symbol of `a`, those of `b` that it has been paired with.
    taken: Vec<Vec<usize>>,
}

impl LinkCosts for MaskedCosts<'_> {
    type Item = usize;

    fn deletion(&self, i: usize) -> f64 {
        self.resolved.deletion(self.sequences[0][i])
    }

    fn insertion(&self, j: usize) -> f64 {
        self.resolved.insertion(self.sequences[1][j])
    }

    #[inline(always)]
    fn substitution(&self, i: usize, j: usize) -> f64 {
        if self.taken[i].contains(&j) {
            FORBIDDEN_COST
        } else {
            self.resolved.substitution(self.sequences[0][i], self.sequences[1][j])
        }
    }

    fn gap_open(&self) -> f64 {
        self.resolved.gap_open
    }
}

impl Passes for MaskedCosts<'_> {}

/// Up to `count` local alignments with scores above 0, best first. Each takes O(nm) time.
pub fn local_alignments(a: &[Symbol], b: &[Symbol], scores: &Scores, count: usize) -> Result<Vec<Alignment>> {
    limits::LOCAL_ALIGNMENTS.check(count)?;
    limits::KERNEL_CELLS.check_product(a.len().saturating_mul(count), b.len())?;
    let [a, b] = scores.costs.encode_pair(a, b)?;
    let mut masked = MaskedCosts {
        resolved: scores.costs.resolved(),
        sequences: [&a, &b],
        taken: vec![Vec::new(); a.len()],
    };
    let ([rows, columns], mut found) =
        ([&a, &b].map(|sequence| (0..sequence.len()).collect::<Vec<_>>()), Vec::new());
    while found.len() < count {
        let (down, across) = aligned_part(&rows, &columns, &masked, Mode::Local);
        let links = cheapest_path(&rows, &columns, down, across, &masked);
        let total = 0.0 - masked.total(&rows, &columns, &links);
        if total <= 0.0 {
            break;
        }
        for link in &links {
            if let Link::Substitute(i, j) = *link {
                masked.taken[i].push(j);
            }
        }
        found.push(Alignment { total, links });
    }
    Ok(found)
}
