use super::alignment::{Link, Move};
use super::symbol::Symbol;

/// The cost of each link in a lattice over any kind of item.
pub(crate) trait LinkCosts {
    type Item: Copy;

    fn deletion(&self, item: Self::Item) -> f64;
    fn insertion(&self, item: Self::Item) -> f64;
    fn substitution(&self, from: Self::Item, to: Self::Item) -> f64;

    /// Paid once for each run of deletions or of insertions. Never negative.
    fn gap_open(&self) -> f64 {
        0.0
    }

    /// For cyclic sequences: whether a run of deletions wraps from the lattice's end to its start. It is opened once, at the end.
    fn is_within_deletion(&self) -> bool {
        false
    }

    /// The cost of one path.
    fn total(&self, a: &[Self::Item], b: &[Self::Item], links: &[Link]) -> f64 {
        let mut last = Move::Substitute;
        let cost = |&link: &Link| {
            let is_run = std::mem::replace(&mut last, link.kind()) == link.kind();
            let opening = if is_run { 0.0 } else { self.gap_open() };
            match link {
                Link::Delete(i) => self.deletion(a[i]) + opening,
                Link::Insert(j) => self.insertion(b[j]) + opening,
                Link::Substitute(i, j) => self.substitution(a[i], b[j]),
            }
        };
        links.iter().map(cost).fold(0.0, |sum, cost| sum + cost)
    }
}

/// [`Costs`](super::Costs) as kernels read them. Symbols below `size` are in the table.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ResolvedCosts<'a> {
    pub insert: f64,
    pub delete: f64,
    pub substitute: f64,
    pub keep: f64,
    pub gap_open: f64,
    /// As [`LinkCosts::is_within_deletion`], which the fast all-paths kernels do not read.
    pub is_within_deletion: bool,
    /// Added to every diagonal link.
    pub surcharge: f64,
    pub size: usize,
    pub values: &'a [f64],
    /// The strides of the rows and of the columns of `values`.
    pub strides: [usize; 2],
    pub insertions: &'a [f64],
    pub deletions: &'a [f64],
}

impl ResolvedCosts<'_> {
    pub const FREE: Self = Self {
        insert: 0.0,
        delete: 0.0,
        substitute: 0.0,
        keep: 0.0,
        gap_open: 0.0,
        is_within_deletion: false,
        surcharge: 0.0,
        size: 0,
        values: &[],
        strides: [0, 0],
        insertions: &[],
        deletions: &[],
    };

    /// The same costs for editing the second sequence into the first.
    pub fn reversed(self) -> Self {
        let Self { insert, delete, insertions, deletions, strides: [down, across], .. } = self;
        let strides = [across, down];
        Self { insert: delete, delete: insert, insertions: deletions, deletions: insertions, strides, ..self }
    }

    /// The same problem with the shorter sequence along the top, where it sets the size of the kept row.
    pub fn longer_first<'s>(self, a: &'s [Symbol], b: &'s [Symbol]) -> (&'s [Symbol], &'s [Symbol], Self) {
        if a.len() >= b.len() { (a, b, self) } else { (b, a, self.reversed()) }
    }

    /// Whether `insert`, `delete` and `substitute` are the only costs.
    pub fn is_uniform(&self) -> bool {
        self.size == 0 && self.keep == 0.0 && self.gap_open == 0.0 && self.surcharge == 0.0
    }

    /// Whether every edit costs the same.
    pub fn is_unit(&self) -> bool {
        self.is_uniform() && self.insert == self.delete && self.delete == self.substitute
    }

    /// Each symbol of the table, and then one that stands for all symbols outside it.
    pub fn symbol_classes(&self) -> std::ops::Range<Symbol> {
        0..self.size as Symbol + 1
    }

    pub fn is_symmetric(&self) -> bool {
        self.symbol_classes().all(|x| {
            self.insertion(x) == self.deletion(x)
                && (0..x).all(|y| self.substitution(x, y) == self.substitution(y, x))
        })
    }

    /// The least costs of an insertion, a deletion, and a substitution by another symbol.
    pub fn least(&self) -> [f64; 3] {
        let least = |plain: f64, by_symbol: &[f64]| by_symbol.iter().copied().fold(plain, f64::min);
        let changes = self.values.iter().enumerate().filter(|(at, _)| at % (self.size + 1) != 0);
        let substitution = changes.map(|(_, &cost)| cost).fold(self.substitute, f64::min);
        [least(self.insert, self.insertions), least(self.delete, self.deletions), substitution]
    }
}

impl LinkCosts for ResolvedCosts<'_> {
    type Item = Symbol;

    #[inline(always)]
    fn deletion(&self, symbol: Symbol) -> f64 {
        self.deletions.get(symbol as usize).copied().unwrap_or(self.delete)
    }

    #[inline(always)]
    fn insertion(&self, symbol: Symbol) -> f64 {
        self.insertions.get(symbol as usize).copied().unwrap_or(self.insert)
    }

    #[inline(always)]
    fn substitution(&self, from: Symbol, to: Symbol) -> f64 {
        let cost = if (from.max(to) as usize) < self.size {
            self.values[from as usize * self.strides[0] + to as usize * self.strides[1]]
        } else {
            // Selecting between integers needs no branch, whereas wasm engines branch to select between floats.
            f64::from_bits(std::hint::select_unpredictable(
                from == to,
                self.keep.to_bits(),
                self.substitute.to_bits(),
            ))
        };
        cost + self.surcharge
    }

    fn gap_open(&self) -> f64 {
        self.gap_open
    }

    fn is_within_deletion(&self) -> bool {
        self.is_within_deletion
    }
}
