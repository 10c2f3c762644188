use super::symbol::Symbol;

/// The three ways to leave a node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify), serde(rename_all = "camelCase"))]
pub enum Move {
    /// Down.
    Delete,
    /// Across.
    Insert,
    /// Along the diagonal, whether or not the symbols are equal.
    Substitute,
}

/// One column of an alignment, by index into the two sequences.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Link {
    /// `a[i]` against a gap.
    Delete(usize),
    /// A gap against `b[j]`.
    Insert(usize),
    /// `a[i]` against `b[j]`, whether or not they are equal.
    Substitute(usize, usize),
}

impl Link {
    /// The link's direction in the lattice.
    pub fn kind(self) -> Move {
        match self {
            Self::Delete(_) => Move::Delete,
            Self::Insert(_) => Move::Insert,
            Self::Substitute(..) => Move::Substitute,
        }
    }

    /// The same column, for editing `b` into `a`.
    pub(crate) fn reversed(self) -> Self {
        match self {
            Self::Delete(i) => Self::Insert(i),
            Self::Insert(j) => Self::Delete(j),
            Self::Substitute(i, j) => Self::Substitute(j, i),
        }
    }

    /// The index into each sequence, or `None` for a gap.
    pub fn indices(self) -> [Option<usize>; 2] {
        match self {
            Self::Delete(i) => [Some(i), None],
            Self::Insert(j) => [None, Some(j)],
            Self::Substitute(i, j) => [Some(i), Some(j)],
        }
    }
}

/// One step of editing `a` into `b`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edit {
    /// The symbol stays.
    Keep(Symbol),
    /// The first symbol is replaced by the second.
    Substitute(Symbol, Symbol),
    /// The symbol is added.
    Insert(Symbol),
    /// The symbol is dropped.
    Delete(Symbol),
}

/// One path through a lattice.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Alignment {
    /// The path's score or its cost, whichever the function that found it works in.
    pub total: f64,
    /// The columns, in order.
    pub links: Vec<Link>,
}

impl Alignment {
    /// The edit that each column stands for. Columns outside the given sequences are left out.
    pub fn edits(&self, a: &[Symbol], b: &[Symbol]) -> Vec<Edit> {
        let edit = |&link: &Link| {
            Some(match link {
                Link::Delete(i) => Edit::Delete(*a.get(i)?),
                Link::Insert(j) => Edit::Insert(*b.get(j)?),
                Link::Substitute(i, j) if a.get(i)? == b.get(j)? => Edit::Keep(a[i]),
                Link::Substitute(i, j) => Edit::Substitute(a[i], b[j]),
            })
        };
        self.links.iter().filter_map(edit).collect()
    }

    /// Three lines, for sequences of code points: `a` with `-` for gaps, `|` at each match, and `b`.
    pub fn to_text(&self, a: &[Symbol], b: &[Symbol]) -> String {
        let show = |symbol| char::from_u32(symbol).unwrap_or(char::REPLACEMENT_CHARACTER);
        let column = |edit: Edit| match edit {
            Edit::Keep(symbol) => [show(symbol), '|', show(symbol)],
            Edit::Substitute(from, to) => [show(from), ' ', show(to)],
            Edit::Insert(symbol) => ['-', ' ', show(symbol)],
            Edit::Delete(symbol) => [show(symbol), ' ', '-'],
        };
        let columns: Vec<_> = self.edits(a, b).into_iter().map(column).collect();
        [0, 1, 2].map(|line| columns.iter().map(|column| column[line]).collect::<String>()).join("\n")
    }
}
