//! Bit-parallel distances for unit costs (Myers; Hyyrö), in O(nm / 64) time and O(n + m) memory.
//!
//! Neighbouring nodes differ by at most 1, so a word holds the differences down 64 rows of a column. One sequence, the
//! pattern, lies down the side, and the other, the text, is read a symbol at a time.

mod block;
mod diagonals;
mod numbering;
mod pattern;

pub(crate) use block::{Block, Hyyro, Myers, Osa};
pub(crate) use numbering::Numbering;
pub(crate) use pattern::Pattern;

use crate::base::simd::equal_lanes;
use crate::sequence::Symbol;

/// The longest pattern whose match masks come from SIMD comparisons, which is quicker than building a table of them.
const SHORT: usize = 32;
const PAGE: usize = 128;

/// The lengths of the common prefix, and of the common suffix of what is left.
pub(crate) fn common_affixes(a: &[Symbol], b: &[Symbol]) -> (usize, usize) {
    let prefix = a.iter().zip(b).take_while(|(x, y)| x == y).count();
    let suffix = a[prefix..].iter().rev().zip(b[prefix..].iter().rev()).take_while(|(x, y)| x == y).count();
    (prefix, suffix)
}

/// The distance if it is at most `max`, and otherwise some number above `max`.
pub(crate) fn distance<B: Block>(a: &[Symbol], b: &[Symbol], max: usize) -> usize {
    let (mut short, mut long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    if short.len() > SHORT {
        let (prefix, suffix) = common_affixes(short, long);
        (short, long) = (&short[prefix..short.len() - suffix], &long[prefix..long.len() - suffix]);
    }
    match short.len() {
        0 => long.len(),
        1..=8 => short_distance::<B, 2>(short, long),
        9..=16 => short_distance::<B, 4>(short, long),
        length if length <= 64 && is_one_page(short) => paged_distance::<B>(short, long),
        17..=SHORT => short_distance::<B, 8>(short, long),
        _ => {
            let numbering = Numbering::new(short);
            Pattern::<B>::new(numbering.apply(short), numbering.count()).distance(&numbering.apply(long), max)
        }
    }
}

#[inline(always)]
fn short_distance<B: Block, const VECTORS: usize>(pattern: &[Symbol], text: &[Symbol]) -> usize {
    // The vectors are padded with the last symbol. Those rows lie below the pattern's, so they cannot affect the
    // result.
    let symbol = |index: usize| pattern[index.min(pattern.len() - 1)];
    let vectors: [[Symbol; 4]; VECTORS] = std::array::from_fn(|v| std::array::from_fn(|k| symbol(4 * v + k)));
    let mut block = B::FIRST;
    for &symbol in text {
        let matches = (0..VECTORS).fold(0, |bits, v| bits | equal_lanes(vectors[v], symbol) << (4 * v));
        block.step(matches.into(), B::TOP);
    }
    block.bottom(text.len(), pattern.len())
}

/// Whether the symbols all lie in one aligned block of [`PAGE`] values, as ASCII and small numbers do.
fn is_one_page(symbols: &[Symbol]) -> bool {
    symbols.iter().fold(0, |differences, symbol| differences | (symbol ^ symbols[0])) < PAGE as Symbol
}

/// The distance for a pattern of up to 64 symbols that lie in one page, whose table of match masks fits on the stack.
fn paged_distance<B: Block>(pattern: &[Symbol], text: &[Symbol]) -> usize {
    let place = |symbol: Symbol| PAGE.min((symbol ^ pattern[0]) as usize);
    let mut matches = [0; PAGE + 1];
    for (row, &symbol) in pattern.iter().enumerate() {
        matches[place(symbol)] |= 1 << row;
    }
    let mut block = B::FIRST;
    for &symbol in text {
        block.step(matches[place(symbol)], B::TOP);
    }
    block.bottom(text.len(), pattern.len())
}
