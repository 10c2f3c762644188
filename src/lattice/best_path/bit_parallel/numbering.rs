use crate::sequence::Symbol;

/// Symbols this close together are numbered by subtraction: ASCII, DNA, chain codes, most alphabets.
const WIDEST_SPAN: Symbol = 256;

/// Maps a set of symbols to a dense alphabet of small numbers that can index a table. All other symbols share the last
/// number.
pub(crate) enum Numbering {
    Span { first: Symbol, length: Symbol },
    Sorted(Vec<Symbol>),
}

impl Numbering {
    pub fn new(symbols: &[Symbol]) -> Self {
        let first = symbols.iter().copied().min().unwrap_or(0);
        let span = symbols.iter().copied().max().unwrap_or(0) - first;
        if span < WIDEST_SPAN {
            return Self::Span { first, length: span + 1 };
        }
        let mut sorted: Vec<u64> = symbols.iter().copied().map(u64::from).collect();
        sorted.sort_unstable();
        sorted.dedup();
        Self::Sorted(sorted.iter().map(|&symbol| symbol as Symbol).collect())
    }

    /// How many numbers are in use.
    pub fn count(&self) -> usize {
        match self {
            Self::Span { length, .. } => *length as usize + 1,
            Self::Sorted(sorted) => sorted.len() + 1,
        }
    }

    pub fn apply(&self, symbols: &[Symbol]) -> Vec<Symbol> {
        match self {
            Self::Span { first, length } => {
                symbols.iter().map(|symbol| symbol.wrapping_sub(*first).min(*length)).collect()
            }
            Self::Sorted(sorted) => symbols
                .iter()
                .map(|symbol| sorted.binary_search(symbol).unwrap_or(sorted.len()) as Symbol)
                .collect(),
        }
    }
}
