//! The forward pass over a lattice, in O(nm) time and one row of memory.
//!
//! Measures differ only in their [`Recurrence`]: what a node holds, and how three arrivals combine.

pub(crate) const ROWS_PER_CALL: usize = 64;

/// A node's row and column.
pub(crate) type Node = (usize, usize);

/// The three nodes from which links arrive.
#[derive(Clone, Copy)]
pub(crate) struct Arrivals<Cell> {
    pub up: Cell,
    pub left: Cell,
    pub diagonal: Cell,
}

pub(crate) trait Recurrence {
    /// What a node holds.
    type Cell: Copy;
    /// The data that the recurrence needs for one symbol of the sequence down the side.
    type Row: Copy;
    /// The data that it needs for one symbol of the sequence along the top.
    type Column: Copy;

    /// Whether a node takes so little work that the loop mostly waits for the left neighbour's result. If so, two rows
    /// are computed together to hide that latency, which triples the size of the code.
    const IS_LATENCY_BOUND: bool;

    fn origin(&self) -> Self::Cell;
    fn top_edge(&mut self, j: usize, left: Self::Cell, column: Self::Column) -> Self::Cell;
    fn left_edge(&mut self, i: usize, up: Self::Cell, row: Self::Row) -> Self::Cell;
    fn inner(
        &mut self,
        node: Node,
        from: Arrivals<Self::Cell>,
        row: Self::Row,
        column: Self::Column,
    ) -> Self::Cell;
}

/// Fills `cells` with row 0.
pub(crate) fn start<R: Recurrence>(recurrence: &mut R, columns: &[R::Column], cells: &mut Vec<R::Cell>) {
    let mut cell = recurrence.origin();
    cells.clear();
    cells.reserve(columns.len() + 1);
    cells.push(cell);
    cells.extend(columns.iter().enumerate().map(|(j, &column)| {
        cell = recurrence.top_edge(j + 1, cell, column);
        cell
    }));
}

/// Moves `cells`, which hold row `done`, down by `rows`.
#[inline(always)]
pub(crate) fn advance<R: Recurrence>(
    recurrence: &mut R,
    mut done: usize,
    mut rows: impl Iterator<Item = R::Row>,
    columns: &[R::Column],
    cells: &mut [R::Cell],
) {
    if !R::IS_LATENCY_BOUND {
        return rows.zip(done..).for_each(|(row, done)| strip(recurrence, done, [row], columns, cells));
    }
    while let Some(first) = rows.next() {
        match rows.next() {
            Some(second) => strip(recurrence, done, [first, second], columns, cells),
            None => return strip(recurrence, done, [first], columns, cells),
        }
        done += 2;
    }
}

/// [`advance`], never inlined. A wasm engine switches to optimised code only between calls, so a long pass without any
/// would run unoptimised to its end.
#[inline(never)]
pub(crate) fn advance_by_call<R: Recurrence>(
    recurrence: &mut R,
    done: usize,
    rows: impl Iterator<Item = R::Row>,
    columns: &[R::Column],
    cells: &mut [R::Cell],
) {
    advance(recurrence, done, rows, columns, cells);
}

#[inline(always)]
fn strip<R: Recurrence, const HEIGHT: usize>(
    recurrence: &mut R,
    done: usize,
    rows: [R::Row; HEIGHT],
    columns: &[R::Column],
    cells: &mut [R::Cell],
) {
    let Some((edge, cells)) = cells.split_first_mut() else { return };
    let mut corner = *edge;
    let mut lefts = [corner; HEIGHT];
    for k in 0..HEIGHT {
        *edge = recurrence.left_edge(done + k + 1, *edge, rows[k]);
        lefts[k] = *edge;
    }
    for (j, (cell, &column)) in cells.iter_mut().zip(columns).enumerate() {
        let mut up = *cell;
        let mut diagonal = std::mem::replace(&mut corner, up);
        for k in 0..HEIGHT {
            let from = Arrivals { up, left: lefts[k], diagonal };
            up = recurrence.inner((done + k + 1, j + 1), from, rows[k], column);
            diagonal = std::mem::replace(&mut lefts[k], up);
        }
        *cell = up;
    }
}

/// The last row of the lattice.
pub(crate) fn last_row<R: Recurrence>(
    recurrence: &mut R,
    rows: &[R::Row],
    columns: &[R::Column],
) -> Vec<R::Cell> {
    let mut cells = Vec::new();
    start(recurrence, columns, &mut cells);
    for (index, rows) in rows.chunks(ROWS_PER_CALL).enumerate() {
        advance_by_call(recurrence, index * ROWS_PER_CALL, rows.iter().copied(), columns, &mut cells);
    }
    cells
}
