//! The bit-parallel recurrences, each for one machine word of rows. In Myers's and Hyyrö's notation, `rises` and
//! `falls` are VP and VN, `row_rises` and `row_falls` are HP and HN, and `same_as_diagonal` is D0.

use crate::base::simd::{U32x4, Word};

/// The vertical deltas of one column, for one word of rows: how each node differs from the node above.
pub(crate) trait Differences<W: Word>: Copy {
    /// The horizontal delta that passes from one word of rows to the word below.
    type Carry: Copy;
    /// Column 0, where each row adds 1.
    const FIRST: Self;
    /// Row 0, where each column adds 1.
    const TOP: Self::Carry;

    /// Advances by one column, given the rows that match its symbol and the carry from the word above. Gives the carry
    /// for the word below.
    fn step(&mut self, matches: W, above: Self::Carry) -> Self::Carry;
    /// The rows that are 1 more than the row above, and those that are 1 less.
    fn rises_and_falls(self) -> (W, W);
}

/// The differences down 64 rows.
pub(crate) trait Block: Differences<u64> {
    /// The same measure down 32 rows, for four texts at once.
    type InLanes: Differences<U32x4>;
    /// Whether it is the plain Levenshtein distance.
    const IS_LEVENSHTEIN: bool = false;

    /// The value `rows` below a node of value `top`, for 1 to 64 rows.
    #[inline(always)]
    fn bottom(self, top: usize, rows: usize) -> usize {
        value_below(self.rises_and_falls(), top, rows)
    }
}

/// A measure whose rows may stay level, so that a path can start anywhere in row 0.
pub(crate) trait Level: Block {
    /// Row 0, where a column adds nothing.
    const FREE: Self::Carry;

    /// The value one column to the right of `value`.
    fn beside(value: usize, carry: Self::Carry) -> usize;
}

#[inline(always)]
pub(super) fn value_below((rises, falls): (u64, u64), top: usize, rows: usize) -> usize {
    let count = |bits: u64| (bits << (64 - rows)).count_ones() as usize;
    top + count(rises) - count(falls)
}

/// The Levenshtein distance (Myers 1999).
#[derive(Clone, Copy)]
pub(crate) struct Myers<W = u64> {
    rises: W,
    falls: W,
}

impl Block for Myers {
    type InLanes = Myers<U32x4>;
    const IS_LEVENSHTEIN: bool = true;
}

impl Level for Myers {
    const FREE: [u8; 2] = [0, 0];

    fn beside(value: usize, [rises, falls]: [u8; 2]) -> usize {
        value + usize::from(rises) - usize::from(falls)
    }
}

impl<W: Word> Myers<W> {
    /// One step, in which transpositions also make the rows of `swaps` equal their diagonal neighbours. Gives all the
    /// rows that equal theirs (D0), and the carry.
    #[inline(always)]
    fn step_with(&mut self, matches: W, swaps: W, above: [W::Bit; 2]) -> (W, [W::Bit; 2]) {
        let [rise_above, fall_above] = above.map(W::from);
        let free = matches | fall_above;
        let same_as_diagonal =
            ((free & self.rises).plus(self.rises) ^ self.rises) | free | self.falls | swaps;
        let row_rises = self.falls | !(same_as_diagonal | self.rises);
        let row_falls = same_as_diagonal & self.rises;
        let rises_above = row_rises.plus(row_rises) | rise_above;
        let falls_above = row_falls.plus(row_falls) | fall_above;
        self.rises = falls_above | !(same_as_diagonal | rises_above);
        self.falls = rises_above & same_as_diagonal;
        (same_as_diagonal, [row_rises.top_bit(), row_falls.top_bit()])
    }
}

impl<W: Word> Differences<W> for Myers<W> {
    /// Whether the row rises, and whether it falls.
    type Carry = [W::Bit; 2];
    const FIRST: Self = Self { rises: W::ONES, falls: W::ZEROS };
    const TOP: Self::Carry = [W::SET, W::CLEAR];

    #[inline(always)]
    fn step(&mut self, matches: W, above: Self::Carry) -> Self::Carry {
        self.step_with(matches, W::ZEROS, above).1
    }

    #[inline(always)]
    fn rises_and_falls(self) -> (W, W) {
        (self.rises, self.falls)
    }
}

/// The optimal string alignment distance, in which swapping two neighbours is one edit too (Hyyrö 2003).
#[derive(Clone, Copy)]
pub(crate) struct Osa<W = u64> {
    myers: Myers<W>,
    /// For the previous column: the rows that equal their diagonal neighbour, and the rows that match its symbol.
    same_as_diagonal: W,
    matches: W,
}

impl Block for Osa {
    type InLanes = Osa<U32x4>;
}

impl Level for Osa {
    const FREE: Self::Carry = (<Myers>::FREE, 0);

    fn beside(value: usize, (carry, _): Self::Carry) -> usize {
        <Myers>::beside(value, carry)
    }
}

impl<W: Word> Differences<W> for Osa<W> {
    /// Myers's carry, and whether a transposition can begin in the word's last row.
    type Carry = ([W::Bit; 2], W::Bit);
    const FIRST: Self = Self { myers: Myers::FIRST, same_as_diagonal: W::ONES, matches: W::ZEROS };
    const TOP: Self::Carry = (Myers::<W>::TOP, W::CLEAR);

    #[inline(always)]
    fn step(&mut self, matches: W, (above, begun_above): Self::Carry) -> Self::Carry {
        let begun = matches & !self.same_as_diagonal;
        let swaps = (begun.plus(begun) | begun_above.into()) & self.matches;
        let (same_as_diagonal, below) = self.myers.step_with(matches, swaps, above);
        (self.same_as_diagonal, self.matches) = (same_as_diagonal, matches);
        (below, begun.top_bit())
    }

    #[inline(always)]
    fn rises_and_falls(self) -> (W, W) {
        self.myers.rises_and_falls()
    }
}

/// The indel distance, by the longest common subsequence (Hyyrö 2004). Every row either rises or falls.
#[derive(Clone, Copy)]
pub(crate) struct Hyyro<W = u64> {
    rises: W,
}

impl Block for Hyyro {
    type InLanes = Hyyro<U32x4>;
}

impl<W: Word> Differences<W> for Hyyro<W> {
    /// Whether the row falls.
    type Carry = W::Bit;
    const FIRST: Self = Self { rises: W::ONES };
    const TOP: W::Bit = W::CLEAR;

    #[inline(always)]
    fn step(&mut self, matches: W, above: W::Bit) -> W::Bit {
        let matched = self.rises & matches;
        let sum = self.rises.plus(matched).plus(above.into());
        let carries = matched | (self.rises & !sum);
        self.rises = sum | (self.rises & !matches);
        carries.top_bit()
    }

    #[inline(always)]
    fn rises_and_falls(self) -> (W, W) {
        (self.rises, !self.rises)
    }
}
