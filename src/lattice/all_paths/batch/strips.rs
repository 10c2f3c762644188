//! The batch kernel for any costs and lengths. It sums a strip of columns at a time, from the top of the band to its
//! bottom.
//!
//! As in `forward`, gap links weigh 1. The arithmetic is block floating point: each block of rows has its own scale, a
//! power of two that is updated every few strips. So single precision can hold weights whose exponents differ by
//! thousands, at little cost for each node.

use std::array::from_fn;
use std::cell::Cell;

use super::groups::{GROUP, Subgroup};
use super::kernel::Kernel;
use super::plan::{BLOCK, Plan};
use super::profile::Profile;
use super::query::Query;
use crate::base::simd::Vector;
use crate::lattice::all_paths::gaps::Gaps;
use crate::lattice::all_paths::sum::{NO_PATHS, Sum};
use crate::lattice::walk::Arrivals;

/// The strip kernel, `WIDTH` columns wide. With `READS_TABLE` false the costs must have no table, and the profile is
/// quicker to fill.
pub(crate) struct Strips<V: Vector, G, const WIDTH: usize, const READS_TABLE: bool> {
    gaps: G,
    profile: Profile<V, WIDTH>,
    /// For each block, the factor that converts values of the block above into its scale.
    ratios: Vec<V>,
}

struct Row<'a, V: Vector, G: Gaps<V>, const WIDTH: usize> {
    /// This row's node in the last column that was summed.
    node: G::Cell,
    /// The diagonal links that arrive in this row.
    links: &'a [Cell<Sum<V>>; WIDTH],
}

impl<V: Vector, G: Gaps<V>, const WIDTH: usize, const READS_TABLE: bool> Kernel
    for Strips<V, G, WIDTH, READS_TABLE>
{
    type Vector = V;
    const COUNTS_ROWS: bool = true;

    fn sum(&mut self, query: &Query, subgroup: Subgroup, plan: &Plan, ends: &mut [Sum<f64>]) {
        let height = query.rows.len() + 1;
        let (origin, none) = (Sum { weight: plan.precision.origin, cost: 0.0 }.splat(), NO_PATHS.splat());
        let mut rows = Vec::with_capacity(height);
        let node = self.gaps.node(origin, Arrivals { up: none, left: none, diagonal: origin });
        rows.push(Row { node, links: &self.profile.links[0] });
        let mut ratios = std::mem::take(&mut self.ratios);
        ratios.fill(V::splat(1.0));
        let (mut lane, mut done) = (0, 0);
        while lane < ends.len() {
            if done > 0 {
                let first = plan.band.span(done, WIDTH, height).start / BLOCK;
                V::call(
                    #[inline(always)]
                    || Self::rescale(&mut rows[first * BLOCK..], &mut ratios[first..], origin.weight),
                );
            }
            V::call(
                #[inline(always)]
                || {
                    for _ in 0..plan.columns_per_scale / WIDTH {
                        let span = plan.band.span(done, WIDTH, height);
                        let (first, end) = (span.start / BLOCK, height.min(span.end.next_multiple_of(BLOCK)));
                        if end > rows.len() {
                            self.reach(&mut rows, &query.rows[..end - 1]);
                        }
                        let columns = from_fn(|k| subgroup.columns.get(done + k).unwrap_or(&[0; GROUP]));
                        self.profile.fill::<READS_TABLE>(query, subgroup, columns);
                        let last_row = self.descend(&mut rows[first * BLOCK..], &ratios[first..]);
                        done += WIDTH;
                        while subgroup.lengths[lane] <= done {
                            // For an empty sequence this is the wrong column, but `checked_cost` ignores its sums.
                            let Sum { weight, cost } = last_row[(subgroup.lengths[lane] + WIDTH - 1) % WIDTH];
                            ends[lane] = Sum { weight: weight.lane(lane), cost: cost.lane(lane) };
                            lane += 1;
                            if lane == ends.len() {
                                return;
                            }
                        }
                    }
                },
            );
        }
        self.ratios = ratios;
    }
}

impl<V: Vector, G: Gaps<V>, const WIDTH: usize, const READS_TABLE: bool> Strips<V, G, WIDTH, READS_TABLE> {
    pub fn new(query: &Query, gaps: G) -> Self {
        Self { gaps, profile: Profile::new(query), ratios: vec![V::splat(1.0); query.rows.len() / BLOCK + 1] }
    }

    /// The paths that leave a node by a deletion, which costs a unit.
    #[inline(always)]
    fn down(up: G::Cell) -> Sum<V> {
        let paths = G::departures(up).down;
        Sum { cost: paths.cost + paths.weight, ..paths }
    }

    /// Extends `rows` to cover `letters` as the band moves down. So far the new rows can only be reached by deletions.
    #[inline(always)]
    fn reach<'a>(&'a self, rows: &mut Vec<Row<'a, V, G, WIDTH>>, letters: &[u32]) {
        let (last, none) = (rows.len() - 1, NO_PATHS.splat());
        let mut node = rows[last].node;
        rows.extend(letters[last..].iter().map(|&letter| {
            let up = Self::down(node);
            node = self.gaps.node(up, Arrivals { up, left: none, diagonal: none });
            Row { node, links: &self.profile.links[letter as usize] }
        }));
    }

    /// Rescales each block so that its first weight is about `origin` again.
    #[inline(always)]
    fn rescale(rows: &mut [Row<V, G, WIDTH>], ratios: &mut [V], origin: V) {
        let (blocks, rest) = rows.as_chunks_mut::<BLOCK>();
        let mut scale_above = origin;
        for (block, ratio) in blocks.iter_mut().zip(&mut *ratios) {
            Self::rescale_block(block, ratio, &mut scale_above, origin);
        }
        if !rest.is_empty() {
            Self::rescale_block(rest, &mut ratios[blocks.len()], &mut scale_above, origin);
        }
    }

    #[inline(always)]
    fn rescale_block(block: &mut [Row<V, G, WIDTH>], ratio: &mut V, scale_above: &mut V, origin: V) {
        let scale = G::departures(block[0].node).all.weight.power_of_two();
        let inverse = V::splat(1.0) / scale;
        *ratio = *ratio * (std::mem::replace(scale_above, scale) * inverse);
        for row in block {
            row.node = G::map(row.node, |paths| paths.map(|value| value * inverse * origin));
        }
    }

    /// Advances the rows by one strip of columns, and gives the sums at the last row's nodes in that strip.
    #[inline(always)]
    fn descend(&self, rows: &mut [Row<V, G, WIDTH>], ratios: &[V]) -> [Sum<V>; WIDTH] {
        let none = NO_PATHS.splat();
        let mut corner = self.gaps.node(none, Arrivals { up: none, left: none, diagonal: none });
        let mut above = [corner; WIDTH];
        let (blocks, rest) = rows.as_chunks_mut::<BLOCK>();
        for (block, &ratio) in blocks.iter_mut().zip(ratios) {
            self.cross(block, ratio, &mut corner, &mut above);
        }
        if !rest.is_empty() {
            self.cross(rest, ratios[blocks.len()], &mut corner, &mut above);
        }
        from_fn(|k| G::departures(above[k]).all)
    }

    /// Advances one block by a strip. `corner` and `above` hold the row above the block on entry, and its last row on
    /// return.
    #[inline(always)]
    fn cross(
        &self,
        block: &mut [Row<V, G, WIDTH>],
        ratio: V,
        corner: &mut G::Cell,
        above: &mut [G::Cell; WIDTH],
    ) {
        let in_scale = |node| G::map(node, |paths| paths.map(|value| value * ratio));
        (*corner, *above) = (in_scale(*corner), from_fn(|k| in_scale(above[k])));
        for row in block {
            let mut node = row.node;
            let mut before = std::mem::replace(corner, node);
            for (link, above) in row.links.iter().zip(&mut *above) {
                let (link, from) = (link.get(), G::departures(before).all);
                let (up, left) = (Self::down(*above), G::departures(node).across);
                // `up` is added last, because it is on the dependency chain from row to row.
                let all = Sum {
                    weight: link.weight.mul_add(from.weight, left.weight) + up.weight,
                    cost: link.weight.mul_add(from.cost, link.cost.mul_add(from.weight, left.cost)) + up.cost,
                };
                node = self.gaps.node(all, Arrivals { up, left, diagonal: from.times(link) });
                before = std::mem::replace(above, node);
            }
            row.node = node;
        }
    }
}
