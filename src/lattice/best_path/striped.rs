//! Gotoh's recurrence in integer SIMD lanes, for costs that are whole numbers. It takes O(nm / 8) time, or twice that
//! where 16 bits would overflow, and O(m) memory for each distinct symbol down the side.
//!
//! A row is striped across the lanes as by Farrar (2007): each lane walks its own stretch of the columns. A run of
//! insertions that crosses from one lane to the next is found by a prefix scan (Daily 2016), and applied as the next row
//! reads this one. So the time does not depend on the sequences, as it does with Farrar's lazy loop.

use std::ops::Range;

use super::ends::Free;
use crate::base::simd::integers::{Integers, Narrow, Wide};
use crate::lattice::algebra::Departures;
use crate::lattice::walk::{Node, ROWS_PER_CALL};
use crate::sequence::{LinkCosts, ResolvedCosts, Symbol};

/// No cost is larger than this, so that bounds on their sums are exact.
const LARGEST_COST: f64 = (1 << 20) as f64;
/// The profile keeps up to so many rows, and so many vectors in all.
const PROFILE_ROWS: usize = 128;
const PROFILE_VECTORS: usize = 1 << 19;

/// Costs that this kernel can take.
#[derive(Clone, Copy)]
pub(crate) struct WholeCosts<'a> {
    pub costs: ResolvedCosts<'a>,
    /// The largest magnitude of a diagonal link's cost.
    largest: i32,
}

impl<'a> WholeCosts<'a> {
    /// `None` unless all are whole numbers, and a gap costs the same whatever its symbols.
    pub fn of(costs: ResolvedCosts<'a>) -> Option<Self> {
        let is_whole = |cost: &f64| cost.abs() <= LARGEST_COST && cost.trunc() == *cost;
        let diagonals = || costs.values.iter().chain([&costs.keep, &costs.substitute]);
        let fits = diagonals().chain(&[costs.insert, costs.delete, costs.gap_open]).all(is_whole);
        (fits && costs.surcharge == 0.0 && costs.insertions.is_empty() && costs.deletions.is_empty())
            .then(|| Self { costs, largest: diagonals().map(|cost| cost.abs() as i32).max().unwrap_or(0) })
    }
}

/// The query profile: for each symbol down the side, the striped costs of its diagonal links.
struct Profile<V> {
    /// The symbols along the top, in striped order. The last is repeated to fill the lanes.
    symbols: Vec<Symbol>,
    /// A direct-mapped cache, since an alphabet of words would not fit.
    rows: Vec<(Symbol, Vec<V>)>,
}

impl<V: Integers> Profile<V> {
    fn new(top: &[Symbol]) -> Self {
        let segments = top.len().div_ceil(V::COUNT);
        let symbol = |at: usize| top[(at % V::COUNT * segments + at / V::COUNT).min(top.len() - 1)];
        let rows = (PROFILE_VECTORS / segments).clamp(1, PROFILE_ROWS).next_power_of_two();
        Self { symbols: (0..segments * V::COUNT).map(symbol).collect(), rows: vec![(0, Vec::new()); rows] }
    }

    #[inline(always)]
    fn row(&mut self, symbol: Symbol, columns: usize, costs: &WholeCosts) -> &[V] {
        let slot = symbol as usize & (self.rows.len() - 1);
        if self.rows[slot].0 != symbol || self.rows[slot].1.is_empty() {
            self.fill(slot, symbol, columns, costs);
        }
        &self.rows[slot].1
    }

    #[inline(never)]
    fn fill(
        &mut self,
        slot: usize,
        symbol: Symbol,
        columns: usize,
        WholeCosts { costs, largest }: &WholeCosts,
    ) {
        let (segments, (held, row)) = (self.symbols.len() / V::COUNT, &mut self.rows[slot]);
        *held = symbol;
        row.resize(segments, V::all(0));
        let lanes: &mut [V::Lane] = bytemuck::cast_slice_mut(row);
        let pairs = lanes.iter_mut().zip(&self.symbols);
        if (symbol as usize) < costs.size {
            pairs.for_each(|(lane, &other)| *lane = V::narrow(costs.substitution(symbol, other) as i32));
        } else {
            let [keep, substitute] = [costs.keep, costs.substitute].map(|cost| V::narrow(cost as i32));
            pairs.for_each(|(lane, &other)| *lane = if other == symbol { keep } else { substitute });
        }
        // No path gains by the columns past the end.
        for column in columns..lanes.len() {
            lanes[column % segments * V::COUNT + column / segments] = V::narrow(*largest);
        }
    }
}

/// One vector of a row.
#[derive(Clone, Copy)]
struct Segment<V> {
    /// The least cost, but for insertions that began in an earlier lane.
    partial: V,
    /// The least cost of arriving by a deletion.
    deleted: V,
}

/// The constants of the inner loop, in every lane.
struct Gaps<V> {
    insert: V,
    delete: V,
    open: V,
    /// The cost of starting at an inner node.
    floor: V,
    /// More than the cost of any node.
    unreached: V,
}

/// Moves `row` down by one. `carry` is the cost of reaching each lane's first column from an earlier lane, and
/// `diagonal` that of the node before it. Gives what leaves each lane by an insertion, and each lane's least cost.
#[inline(always)]
fn advance<V: Integers>(
    row: &mut [Segment<V>],
    profile: &[V],
    mut carry: V,
    mut diagonal: V,
    gaps: &Gaps<V>,
) -> [V; 2] {
    let Gaps { insert, delete, open, floor, unreached } = *gaps;
    let (mut inserted, mut least) = (unreached, unreached);
    for (segment, &substitution) in row.iter_mut().zip(profile) {
        let above = segment.partial.least(carry);
        carry = carry.plus(insert);
        let deleted = segment.deleted.least(above.plus(open)).plus(delete);
        let from_above = diagonal.plus(substitution).least(floor).least(deleted);
        *segment = Segment { partial: from_above.least(inserted), deleted };
        inserted = from_above.plus(open).least(inserted).plus(insert);
        (least, diagonal) = (least.least(from_above), above);
    }
    [inserted, least]
}

/// The prefix scan: from the cost of entering each lane from the one before, the least from any earlier lane. `crossing` is
/// the cost of inserting a whole lane.
#[inline(always)]
fn scanned<V: Integers>(entering: V, crossing: V, unreached: V) -> V {
    let (twice, near) =
        (crossing.plus(crossing), entering.least(entering.shifted::<1>(unreached).plus(crossing)));
    let far = near.least(near.shifted::<2>(unreached).plus(twice));
    if V::COUNT > 4 { far.least(far.shifted::<4>(unreached).plus(twice).plus(twice)) } else { far }
}

/// Where a pass has got to, besides its row.
struct Sweep<V> {
    gaps: Gaps<V>,
    /// The least cost of reaching each lane's first column from an earlier lane.
    carry: V,
    /// The cost in column 0, and with a deletion opened there.
    edge: [i32; 2],
    /// The cheapest end so far, and a copy of its row if its column is wanted.
    best: (i32, Node),
    best_row: Vec<Segment<V>>,
}

impl<V: Integers> Sweep<V> {
    #[inline(always)]
    fn cost_at(&self, row: &[Segment<V>], segment: usize, insert: i32) -> V {
        row[segment].partial.least(self.carry.plus(V::all(segment as i32 * insert)))
    }
}

/// The sequence along the top, prepared for any number of others. It must not be empty.
pub(crate) struct Striped<'a> {
    pub top: &'a [Symbol],
    pub costs: WholeCosts<'a>,
    /// Whether the column of an end inside the lattice is wanted, which takes a copy of each row that improves on it.
    locates: bool,
    narrow: Option<Profile<Narrow>>,
    wide: Option<Profile<Wide>>,
}

impl<'a> Striped<'a> {
    pub fn new(top: &'a [Symbol], costs: WholeCosts<'a>) -> Self {
        Self { top, costs, locates: true, narrow: None, wide: None }
    }

    /// For a caller that wants only the cost of the cheapest end.
    pub fn for_cost_alone(self) -> Self {
        Self { locates: false, ..self }
    }

    /// Moves the row `cells` down by `rows`. Gives the cost and the node of the first cheapest end, of those that `ends`
    /// frees above the last row or inside. `None`, with `cells` as they were, if even 32 bits would overflow.
    pub fn advance(
        &mut self,
        rows: &[Symbol],
        cells: &mut [Departures<f64>],
        starts: Free,
        ends: Free,
    ) -> Option<(f64, Node)> {
        let pass = Pass { top: self.top, costs: &self.costs, rows, starts, ends, locates: self.locates };
        pass.run(&mut self.narrow, cells).or_else(|| pass.run(&mut self.wide, cells))
    }
}

struct Pass<'a> {
    top: &'a [Symbol],
    costs: &'a WholeCosts<'a>,
    rows: &'a [Symbol],
    starts: Free,
    ends: Free,
    locates: bool,
}

impl Pass<'_> {
    /// Moves `row` down by some of the rows. It is a call of its own, since a wasm engine switches to optimised code only
    /// between calls.
    #[inline(never)]
    fn descend<V: Integers>(
        &self,
        rows: Range<usize>,
        row: &mut [Segment<V>],
        profile: &mut Profile<V>,
        sweep: &mut Sweep<V>,
    ) -> Option<()> {
        let (WholeCosts { costs, largest }, columns, segments) = (self.costs, self.top.len(), row.len());
        let [insert, delete, open] = [costs.insert, costs.delete, costs.gap_open].map(|cost| cost as i32);
        let (crossing, lowest) = (V::all(segments as i32 * insert), largest - V::LIMIT);
        for i in rows {
            if self.ends.side && !self.ends.inside {
                let cost = sweep.cost_at(row, (columns - 1) % segments, insert).lanes()
                    [(columns - 1) / segments]
                    .into();
                sweep.best = if cost < sweep.best.0 { (cost, (i, columns)) } else { sweep.best };
            }
            let diagonal = sweep.cost_at(row, segments - 1, insert).shifted::<1>(V::all(sweep.edge[0]));
            let [inserted, least] = advance(
                row,
                profile.row(self.rows[i], columns, self.costs),
                sweep.carry,
                diagonal,
                &sweep.gaps,
            );
            let edge = if self.starts.side { 0 } else { sweep.edge[1] + delete };
            let entering = inserted.shifted::<1>(V::all(edge + open + insert));
            (sweep.edge, sweep.carry) = ([edge; 2], scanned(entering, crossing, sweep.gaps.unreached));
            if least.is_any_below(V::all(if self.ends.inside { sweep.best.0 } else { lowest })) {
                let least = least.lanes().iter().fold(i32::MAX, |least, &lane| least.min(lane.into()));
                (least >= lowest).then_some(())?;
                sweep.best = (least, (i + 1, 0));
                if self.locates {
                    sweep.best_row.clear();
                    sweep.best_row.extend_from_slice(row);
                }
            }
        }
        Some(())
    }

    fn run<V: Integers>(
        &self,
        profile: &mut Option<Profile<V>>,
        cells: &mut [Departures<f64>],
    ) -> Option<(f64, Node)> {
        let (Self { top, rows, starts, ends, .. }, WholeCosts { costs, largest }) = (self, self.costs);
        let (columns, segments) = (top.len(), top.len().div_ceil(V::COUNT));
        // Lanes hold costs less the least in the first row, which is 0 wherever a start is free.
        let (base, highest) = cells.iter().fold((f64::MAX, f64::MIN), |(low, high), cell| {
            (if cell.all < low { cell.all } else { low }, if cell.all > high { cell.all } else { high })
        });
        let descent = if starts.inside { 1.0 } else { rows.len() as f64 + 1.0 } * costs.delete;
        let unreached = highest - base + descent + 2.0 * costs.gap_open + costs.insert + f64::from(*largest);
        let headroom =
            (4 * segments + 1) as f64 * costs.insert + costs.gap_open + costs.delete + f64::from(*largest);
        (unreached + headroom <= f64::from(V::LIMIT)).then_some(())?;
        let [insert, delete, open, unreached] =
            [costs.insert, costs.delete, costs.gap_open, unreached].map(|cost| cost as i32);
        let floor = V::all(if starts.inside { 0 } else { unreached });
        let gaps = Gaps {
            insert: V::all(insert),
            delete: V::all(delete),
            open: V::all(open),
            floor,
            unreached: V::all(unreached),
        };

        let profile = profile.get_or_insert_with(|| Profile::new(top));
        let mut row = vec![Segment { partial: gaps.unreached, deleted: gaps.unreached }; segments];
        for (lane, cells) in cells[1..].chunks(segments).enumerate() {
            for (segment, cell) in row.iter_mut().zip(cells) {
                segment.partial.lanes_mut()[lane] = V::narrow((cell.all - base) as i32);
                segment.deleted.lanes_mut()[lane] = V::narrow((cell.down - base) as i32);
            }
        }
        let edge = [cells[0].all, cells[0].down].map(|cost| (cost - base) as i32);
        let best = (if ends.inside { 0 } else { i32::MAX }, (0, 0));
        let mut sweep = Sweep { carry: gaps.unreached, gaps, edge, best, best_row: Vec::new() };
        for first in (0..rows.len()).step_by(ROWS_PER_CALL) {
            self.descend(first..rows.len().min(first + ROWS_PER_CALL), &mut row, profile, &mut sweep)?;
        }
        let (mut best, best_row) = (sweep.best, &sweep.best_row);
        let is_best =
            |&column: &usize| best_row[column % segments].partial.lanes()[column / segments].into() == best.0;
        if !best_row.is_empty() {
            best.1.1 = 1 + (0..columns).find(is_best)?;
        }

        let departures = |all: i32, down: i32| {
            let [all, down, across] = [all, down, all + open].map(|cost| f64::from(cost) + base);
            Departures { all, down, across }
        };
        cells[0] = departures(sweep.edge[0], sweep.edge[1]);
        for segment in 0..segments {
            let all = sweep.cost_at(&row, segment, insert);
            let down = row[segment].deleted.least(all.plus(sweep.gaps.open));
            for (lane, cell) in cells[1..].iter_mut().skip(segment).step_by(segments).enumerate() {
                *cell = departures(all.lanes()[lane].into(), down.lanes()[lane].into());
            }
        }
        Some((if best.0 == i32::MAX { f64::INFINITY } else { f64::from(best.0) + base }, best.1))
    }
}
