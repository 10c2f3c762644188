/// The differences down 64 rows of one column.
pub(crate) trait Block: Copy {
    /// The difference from one column to the next, along a row.
    type Carry: Copy;
    /// Column 0, where each row adds 1.
    const FIRST: Self;
    /// Row 0, where each column adds 1.
    const TOP: Self::Carry;

    /// Moves one column on, given the rows that match its symbol and the carry above. Gives the carry below.
    fn step(&mut self, matches: u64, above: Self::Carry) -> Self::Carry;
    /// The rows that are 1 more than the row above, and those that are 1 less.
    fn rises_and_falls(self) -> (u64, u64);

    /// The value `rows` below a node of value `top`, for 1 to 64 rows.
    #[inline(always)]
    fn bottom(self, top: usize, rows: usize) -> usize {
        let count = |bits: u64| (bits << (64 - rows)).count_ones() as usize;
        let (rises, falls) = self.rises_and_falls();
        top + count(rises) - count(falls)
    }
}

/// The Levenshtein distance (Myers 1999).
#[derive(Clone, Copy)]
pub(crate) struct Myers {
    rises: u64,
    falls: u64,
}

impl Block for Myers {
    /// Whether the row rises, and whether it falls.
    type Carry = [u8; 2];
    const FIRST: Self = Self { rises: !0, falls: 0 };
    const TOP: [u8; 2] = [1, 0];

    #[inline(always)]
    fn step(&mut self, matches: u64, above: [u8; 2]) -> [u8; 2] {
        let [rise_above, fall_above] = above.map(u64::from);
        let free = matches | fall_above;
        let same_as_diagonal =
            ((free & self.rises).wrapping_add(self.rises) ^ self.rises) | free | self.falls;
        let row_rises = self.falls | !(same_as_diagonal | self.rises);
        let row_falls = same_as_diagonal & self.rises;
        let (rises_above, falls_above) = (row_rises << 1 | rise_above, row_falls << 1 | fall_above);
        self.rises = falls_above | !(same_as_diagonal | rises_above);
        self.falls = rises_above & same_as_diagonal;
        [(row_rises >> 63) as u8, (row_falls >> 63) as u8]
    }

    #[inline(always)]
    fn rises_and_falls(self) -> (u64, u64) {
        (self.rises, self.falls)
    }
}

/// The indel distance, by the longest common subsequence (Hyyrö 2004). Every row either rises or falls.
#[derive(Clone, Copy)]
pub(crate) struct Hyyro {
    rises: u64,
}

impl Block for Hyyro {
    /// Whether the row falls.
    type Carry = u8;
    const FIRST: Self = Self { rises: !0 };
    const TOP: u8 = 0;

    #[inline(always)]
    fn step(&mut self, matches: u64, above: u8) -> u8 {
        let matched = self.rises & matches;
        let sum = self.rises.wrapping_add(matched).wrapping_add(above.into());
        let carry = (matched | (self.rises & !sum)) >> 63;
        self.rises = sum | (self.rises & !matches);
        carry as u8
    }

    #[inline(always)]
    fn rises_and_falls(self) -> (u64, u64) {
        (self.rises, !self.rises)
    }
}
