use std::array::from_fn;
use std::ops::Range;

use super::block::{Block, Differences, Level, value_below};
use super::diagonals;
use crate::base::simd::U32x4;
use crate::lattice::best_path::band::Band;
use crate::sequence::Symbol;

/// The number of 64-row blocks that advance through the text together. Each has its own dependency chain, so the
/// processor can overlap them.
const STRIPE: usize = 4;
const STRIPE_ROWS: usize = 64 * STRIPE;
/// From this pattern length, a narrow band is tried first. It costs little compared with the whole lattice, and often
/// gives the exact distance.
const MIN_TRIAL_LENGTH: usize = 4096;
const TRIAL_SLACK: usize = 128;

/// A pattern with its match masks, prepared for many texts. Its symbols and theirs must come from one
/// [`Numbering`](super::Numbering).
pub(crate) struct Pattern<B: Block> {
    symbols: Vec<Symbol>,
    /// The match masks (Myers's Peq): for each symbol, the rows of the current stripe that hold it, in `words` words.
    matches: Vec<u64>,
    words: usize,
    /// The first row of the current stripe.
    loaded: usize,
    /// The carries along the bottom row of the previous stripe, one for each column.
    carries: Vec<B::Carry>,
}

impl<B: Block> Pattern<B> {
    pub fn new(symbols: Vec<Symbol>, alphabet: usize) -> Self {
        let words = symbols.len().div_ceil(64).clamp(1, STRIPE);
        let mut pattern =
            Self { symbols, matches: vec![0; alphabet * words], words, loaded: 0, carries: Vec::new() };
        pattern.toggle_stripe(0);
        pattern
    }

    fn toggle_stripe(&mut self, first: usize) {
        for (row, &symbol) in self.symbols[first..].iter().take(STRIPE_ROWS).enumerate() {
            self.matches[symbol as usize * self.words + row / 64] ^= 1 << (row % 64);
        }
    }

    fn load_stripe(&mut self, first: usize) {
        if first != self.loaded {
            self.toggle_stripe(self.loaded);
            self.toggle_stripe(first);
            self.loaded = first;
        }
    }

    /// The distance if it is at most `max`, and otherwise some number above `max`.
    pub fn distance(&mut self, text: &[Symbol], max: usize) -> usize {
        let surplus = self.symbols.len().abs_diff(text.len());
        if surplus > max || self.symbols.is_empty() {
            return surplus;
        }
        match self.symbols.len() {
            ..=64 => self.one_stripe::<1>(text),
            65..=128 => self.one_stripe::<2>(text),
            129..=192 => self.one_stripe::<3>(text),
            193..=STRIPE_ROWS => self.one_stripe::<STRIPE>(text),
            length if length < MIN_TRIAL_LENGTH => self.banded(text, max),
            _ => self.long_distance(text, max, surplus + TRIAL_SLACK),
        }
    }

    fn long_distance(&mut self, text: &[Symbol], max: usize, trial: usize) -> usize {
        if let Some(distance) = B::IS_LEVENSHTEIN.then(|| diagonals::distance(&self.symbols, text)).flatten()
        {
            return distance;
        }
        if max <= trial + TRIAL_SLACK {
            return self.banded(text, max);
        }
        match self.banded(text, trial) {
            exact if exact <= trial => exact,
            upper_bound => self.banded(text, max.min(upper_bound)),
        }
    }

    /// The distances to four texts. If the pattern fits in one word, they are computed together.
    pub fn distances(&mut self, texts: [&[Symbol]; 4], max: usize) -> [usize; 4] {
        match self.symbols.len() {
            1..=32 => self.in_lanes(texts),
            33..=64 => self.interleaved(texts),
            _ => texts.map(|text| self.distance(text, max)),
        }
    }

    fn in_lanes(&self, texts: [&[Symbol]; 4]) -> [usize; 4] {
        let matches = |symbol: Symbol| self.matches[symbol as usize] as u32;
        let common = texts.iter().map(|text| text.len()).min().unwrap_or(0);
        let heads = texts.map(|text| &text[..common]);
        let mut lanes = B::InLanes::FIRST;
        for j in 0..common {
            lanes.step(U32x4::new(heads.map(|head| matches(head[j]))), B::InLanes::TOP);
        }
        from_fn(|k| {
            let mut lanes = lanes;
            for &symbol in &texts[k][common..] {
                lanes.step(U32x4::new([matches(symbol); 4]), B::InLanes::TOP);
            }
            let ((rises, falls), own) = (lanes.rises_and_falls(), |bits: U32x4| bits.to_array()[k].into());
            value_below((own(rises), own(falls)), texts[k].len(), self.symbols.len())
        })
    }

    fn interleaved(&self, texts: [&[Symbol]; 4]) -> [usize; 4] {
        let common = texts.iter().map(|text| text.len()).min().unwrap_or(0);
        let heads = texts.map(|text| &text[..common]);
        let mut blocks = [B::FIRST; 4];
        for j in 0..common {
            for (block, head) in blocks.iter_mut().zip(heads) {
                block.step(self.matches[head[j] as usize], B::TOP);
            }
        }
        from_fn(|k| {
            let mut block = blocks[k];
            for &symbol in &texts[k][common..] {
                block.step(self.matches[symbol as usize], B::TOP);
            }
            block.bottom(texts[k].len(), self.symbols.len())
        })
    }

    fn one_stripe<const WORDS: usize>(&self, text: &[Symbol]) -> usize {
        let matches = self.matches.as_chunks::<WORDS>().0;
        let mut blocks = [B::FIRST; WORDS];
        for &symbol in text {
            step(&mut blocks, &matches[symbol as usize], B::TOP);
        }
        bottom(blocks, text.len(), self.symbols.len())
    }

    /// Ukkonen's band (1985): skips the corners that no path of cost up to `max` reaches. The result is the cost of a
    /// real path, and so an upper bound.
    fn banded(&mut self, text: &[Symbol], max: usize) -> usize {
        let (rows, columns) = (self.symbols.len(), text.len());
        // The band is one wider, because a transposition reads two columns back.
        let slack = (max.min(rows + columns) - rows.abs_diff(columns)) / 2 + 1;
        let band = Band::new(rows, columns, slack);
        self.carries.clear();
        self.carries.resize(columns, B::TOP);
        // The value at the right end of the last stripe's bottom row.
        let (mut value, mut reached) = (0, 0);
        for first in (0..rows).step_by(STRIPE_ROWS) {
            self.load_stripe(first);
            let height = STRIPE_ROWS.min(rows - first);
            let span = band.span(first..first + height, columns);
            let matches = self.matches.as_chunks::<STRIPE>().0;
            let mut blocks = [B::FIRST; STRIPE];
            for (&symbol, carry) in text[span.clone()].iter().zip(&mut self.carries[span.clone()]) {
                *carry = step(&mut blocks, &matches[symbol as usize], *carry);
            }
            value = bottom(blocks, value + (span.end - reached), height);
            reached = span.end;
        }
        value
    }
}

impl<B: Level> Pattern<B> {
    /// The semi-global distance to `text`: up to `skip` of its first symbols and `spare` of its last are free to leave out.
    pub fn semi_global_distance(&mut self, text: &[Symbol], skip: usize, spare: usize) -> usize {
        let mut least = usize::MAX;
        self.last_row(text, [skip, spare], Band::WHOLE, |_, value| least = least.min(value));
        least
    }

    /// Gives `visit` each column of the last row that is in `band` and within `spare` of the end, with its value. Up to
    /// `skip` of the text's first symbols are free to leave out.
    #[inline]
    pub fn last_row(
        &mut self,
        text: &[Symbol],
        [skip, spare]: [usize; 2],
        band: Band,
        mut visit: impl FnMut(usize, usize),
    ) {
        let (rows, from) = (self.symbols.len(), text.len().saturating_sub(spare));
        if (1..=64).contains(&rows) {
            let mut block = B::FIRST;
            if from == 0 {
                visit(0, rows);
            }
            for (column, &symbol) in (1..).zip(text) {
                block.step(self.matches[symbol as usize], if column <= skip { B::FREE } else { B::TOP });
                if column >= from {
                    visit(column, block.bottom(column.saturating_sub(skip), rows));
                }
            }
            return;
        }
        self.carries.clear();
        self.carries.resize(skip.min(text.len()), B::FREE);
        self.carries.resize(text.len(), B::TOP);
        // The value at the top left of the current stripe, and its column.
        let (mut corner, mut start) = (0, 0);
        for first in (0..rows.max(1)).step_by(STRIPE_ROWS) {
            self.load_stripe(first);
            let height = STRIPE_ROWS.min(rows - first);
            let span = band.span(first..first + height, text.len());
            corner =
                self.carries[start..span.start].iter().fold(corner, |value, &carry| B::beside(value, carry));
            let visit = (first + height == rows).then_some((from, &mut visit));
            match self.words {
                1 => self.stripe::<1>(text, span.clone(), corner, visit),
                2 => self.stripe::<2>(text, span.clone(), corner, visit),
                3 => self.stripe::<3>(text, span.clone(), corner, visit),
                _ => self.stripe::<STRIPE>(text, span.clone(), corner, visit),
            }
            (corner, start) = (corner + height, span.start);
        }
    }

    /// Runs the current stripe over some columns. `visit` gets the values along its bottom, from a column on.
    fn stripe<const WORDS: usize>(
        &mut self,
        text: &[Symbol],
        span: Range<usize>,
        mut top: usize,
        visit: Option<(usize, &mut impl FnMut(usize, usize))>,
    ) {
        let (matches, height) =
            (self.matches.as_chunks::<WORDS>().0, STRIPE_ROWS.min(self.symbols.len() - self.loaded));
        let (mut blocks, columns) =
            ([B::FIRST; WORDS], text[span.clone()].iter().zip(&mut self.carries[span.clone()]));
        let Some((from, visit)) = visit else {
            return columns
                .for_each(|(&symbol, carry)| *carry = step(&mut blocks, &matches[symbol as usize], *carry));
        };
        if span.start >= from {
            visit(span.start, top + height);
        }
        for (column, (&symbol, &mut carry)) in (span.start + 1..).zip(columns) {
            top = B::beside(top, carry);
            step(&mut blocks, &matches[symbol as usize], carry);
            if column >= from {
                visit(column, bottom(blocks, top, height));
            }
        }
    }
}

#[inline(always)]
fn step<B: Block, const WORDS: usize>(
    blocks: &mut [B; WORDS],
    matches: &[u64; WORDS],
    above: B::Carry,
) -> B::Carry {
    blocks.iter_mut().zip(matches).fold(above, |carry, (block, &matches)| block.step(matches, carry))
}

#[inline(always)]
fn bottom<B: Block, const WORDS: usize>(blocks: [B; WORDS], top: usize, rows: usize) -> usize {
    let firsts = (0..rows).step_by(64);
    blocks
        .into_iter()
        .zip(firsts)
        .fold(top, |value, (block, first)| block.bottom(value, (rows - first).min(64)))
}
