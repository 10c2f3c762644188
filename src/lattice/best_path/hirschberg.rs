//! Traces a cheapest path in O(n + m) memory, in twice the time that its cost alone takes (Hirschberg 1975; Myers and
//! Miller 1988).
//!
//! A forward pass down to the middle symbol of `a`, and a backward pass up to it, find the link that consumes that
//! symbol. The rectangles above and below that link are then solved recursively.

use std::ops::Range;

use super::band::Band;
use super::passes::{Passes, in_band};
use crate::sequence::Link;

/// A rectangle of the lattice that is still to be traced. The flags say whether a deletion adjoins its start or its
/// end, in which case a gap that continues that deletion pays no opening.
struct Subproblem {
    rows: Range<usize>,
    columns: Range<usize>,
    follows_deletion: bool,
    precedes_deletion: bool,
    /// No less than the cost of its cheapest path, which bounds its band.
    cost: f64,
}

/// The link by which a cheapest path leaves the middle row, and the costs before and after it.
struct Crossing {
    column: usize,
    is_deleted: bool,
    costs: [f64; 2],
}

struct Hirschberg<'a, C: Passes> {
    costs: &'a C,
    forward: [&'a [C::Item]; 2],
    backward: [Vec<C::Item>; 2],
    links: Vec<Link>,
}

impl<C: Passes> Hirschberg<'_, C> {
    fn trace(&mut self, subproblem: Subproblem) {
        if subproblem.rows.is_empty() || subproblem.columns.is_empty() {
            self.links.extend(subproblem.rows.map(Link::Delete).chain(subproblem.columns.map(Link::Insert)));
            return;
        }
        let (Subproblem { rows, columns, .. }, [a, b]) = (&subproblem, self.forward);
        if self.costs.is_diagonal(&a[rows.clone()], &b[columns.clone()]) {
            self.links.extend(rows.clone().zip(columns.clone()).map(|(i, j)| Link::Substitute(i, j)));
            return;
        }
        let (middle, size) = (rows.start + rows.len() / 2, (rows.len(), columns.len()));
        let Crossing { column, is_deleted, costs: [upper, lower] } =
            in_band(self.costs, size, subproblem.cost, |band| self.crossing(&subproblem, middle, band));
        let (above, below) = (rows.start..middle, middle + 1..rows.end);
        let (before, after) = (columns.start..column, column + usize::from(!is_deleted)..columns.end);
        self.trace(Subproblem {
            rows: above,
            columns: before,
            precedes_deletion: is_deleted,
            cost: upper,
            ..subproblem
        });
        self.links.push(if is_deleted { Link::Delete(middle) } else { Link::Substitute(middle, column) });
        self.trace(Subproblem {
            rows: below,
            columns: after,
            follows_deletion: is_deleted,
            cost: lower,
            ..subproblem
        });
    }

    /// How the cheapest path within `band` leaves row `middle`, and its cost.
    fn crossing(&self, subproblem: &Subproblem, middle: usize, band: Band) -> (Crossing, f64) {
        let (Subproblem { rows, columns, .. }, [a, b], costs) = (subproblem, self.forward, self.costs);
        let upper = (&a[rows.start..middle], &b[columns.clone()]);
        let lower = (
            &self.backward[0][a.len() - rows.end..a.len() - middle - 1],
            &self.backward[1][b.len() - columns.end..b.len() - columns.start],
        );
        let above = costs.last_row(upper.0, upper.1, subproblem.follows_deletion, band);
        let below = costs.last_row(lower.0, lower.1, subproblem.precedes_deletion, band);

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
        let (cost, k, is_deleted) = substitutions.chain(deletions).fold((f64::INFINITY, 0, true), cheaper);
        let costs = if is_deleted {
            [above[k].down, below[width - k].down]
        } else {
            [above[k].all, below[width - k - 1].all]
        };
        (Crossing { column: columns.start + k, is_deleted, costs }, cost)
    }
}

/// A cheapest path that aligns `a[rows]` with `b[columns]`.
pub(crate) fn cheapest_path<C: Passes>(
    a: &[C::Item],
    b: &[C::Item],
    rows: Range<usize>,
    columns: Range<usize>,
    costs: &C,
) -> Vec<Link> {
    let backward = [a, b].map(|items| items.iter().rev().copied().collect());
    let mut hirschberg = Hirschberg { costs, forward: [a, b], backward, links: Vec::new() };
    let is_within = costs.is_within_deletion();
    hirschberg.trace(Subproblem {
        rows,
        columns,
        follows_deletion: is_within,
        precedes_deletion: is_within,
        cost: f64::INFINITY,
    });
    hirschberg.links
}
