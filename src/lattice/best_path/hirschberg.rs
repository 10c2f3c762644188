//! Traces a cheapest path in O(n + m) memory, in twice the time that its cost alone takes (Hirschberg 1975; Myers and
//! Miller 1988).
//!
//! A forward pass down to the middle symbol of `a`, and a backward pass up to it, find the link that consumes that
//! symbol. The rectangles above and below that link are then solved recursively.

use std::ops::Range;

use super::wagner_fischer::MinPlus;
use crate::lattice::algebra;
use crate::sequence::{Link, LinkCosts};

/// A rectangle of the lattice that is still to be traced. The flags say whether a deletion adjoins its start or its
/// end, in which case a gap that continues that deletion pays no opening.
struct Subproblem {
    rows: Range<usize>,
    columns: Range<usize>,
    follows_deletion: bool,
    precedes_deletion: bool,
}

struct Hirschberg<'a, C: LinkCosts> {
    costs: &'a C,
    forward: [&'a [C::Item]; 2],
    backward: [Vec<C::Item>; 2],
    links: Vec<Link>,
}

impl<C: LinkCosts> Hirschberg<'_, C> {
    fn trace(&mut self, subproblem: Subproblem) {
        if subproblem.rows.is_empty() || subproblem.columns.is_empty() {
            self.links.extend(subproblem.rows.map(Link::Delete).chain(subproblem.columns.map(Link::Insert)));
            return;
        }
        let middle = subproblem.rows.start + subproblem.rows.len() / 2;
        let (column, is_deleted) = self.crossing(&subproblem, middle);
        let Subproblem { rows, columns, .. } = &subproblem;
        let (above, below) = (rows.start..middle, middle + 1..rows.end);
        let (before, after) = (columns.start..column, column + usize::from(!is_deleted)..columns.end);
        self.trace(Subproblem { rows: above, columns: before, precedes_deletion: is_deleted, ..subproblem });
        self.links.push(if is_deleted { Link::Delete(middle) } else { Link::Substitute(middle, column) });
        self.trace(Subproblem { rows: below, columns: after, follows_deletion: is_deleted, ..subproblem });
    }

    /// The column from which a cheapest path leaves row `middle`, and whether it goes straight down.
    fn crossing(&self, subproblem: &Subproblem, middle: usize) -> (usize, bool) {
        let (Subproblem { rows, columns, .. }, [a, b], costs) = (subproblem, self.forward, self.costs);
        let upper = (&a[rows.start..middle], &b[columns.clone()]);
        let lower = (
            &self.backward[0][a.len() - rows.end..a.len() - middle - 1],
            &self.backward[1][b.len() - columns.end..b.len() - columns.start],
        );
        let above = algebra::last_row(&mut MinPlus, upper, costs, subproblem.follows_deletion);
        let below = algebra::last_row(&mut MinPlus, lower, costs, subproblem.precedes_deletion);

        let width = columns.len();
        let substitutions = (0..width).map(|k| {
            let link = costs.substitution(a[middle], b[columns.start + k]);
            (above[k].all + link + below[width - k - 1].all, k, false)
        });
        // Both passes have paid to open this gap, so one opening is refunded.
        let link = costs.deletion(a[middle]) - costs.gap_open();
        let deletions = (0..=width).map(|k| (above[k].down + link + below[width - k].down, k, true));
        let cheaper =
            |best: (f64, usize, bool), next: (f64, usize, bool)| if next.0 < best.0 { next } else { best };
        let (_, k, is_deleted) = substitutions.chain(deletions).fold((f64::INFINITY, 0, true), cheaper);
        (columns.start + k, is_deleted)
    }
}

/// A cheapest path that aligns `a[rows]` with `b[columns]`.
pub(crate) fn cheapest_path<C: LinkCosts>(
    a: &[C::Item],
    b: &[C::Item],
    rows: Range<usize>,
    columns: Range<usize>,
    costs: &C,
) -> Vec<Link> {
    let backward = [a, b].map(|items| items.iter().rev().copied().collect());
    let mut hirschberg = Hirschberg { costs, forward: [a, b], backward, links: Vec::new() };
    let is_within = costs.is_within_deletion();
    hirschberg.trace(Subproblem { rows, columns, follows_deletion: is_within, precedes_deletion: is_within });
    hirschberg.links
}
