//! A filter that rules out most of a word list in a nearest-neighbour search. It splits each word into a prefix and a
//! suffix at its middle, and sums the lattice of each distinct prefix and suffix only once.
//!
//! Every path leaves the column between the prefix and the suffix exactly once. So a word's sums are the dot product of
//! that column's forward sums and backward sums. Both are computed over tries, with one column for each trie node.
//!
//! Columns use Farrar's striped layout: with `HEIGHT` vectors, row `i` is in lane `i / HEIGHT`. A running sum down a
//! column then takes vector additions and one carry between lanes. A new column is such a running sum, because the
//! difference from a node to its right neighbour obeys `rise(i + 1) = rise(i) + (1 + w)·z(i)`.

use std::array::from_fn;

use super::interner::Interner;
use super::query::Query;
use crate::base::extended_float::two_to;

use crate::base::simd::{F32x4, Lanes};
use crate::lattice::all_paths::sum::{NO_PATHS, Sum};
use crate::sequence::Symbol;

/// The weight of an empty prefix or suffix. It is large enough for its square to be a normal `f32`.
const ORIGIN: f64 = two_to(-60);

/// Beyond this many symbols in a sequence, single precision seldom holds its weights without rescaling.
const MAX_LENGTH: usize = 64;

/// The most vectors of sums that a query may take.
const MAX_VECTORS: usize = 1 << 21;

/// The least number of corpus symbols for each trie node. With less sharing, scoring every sequence is as quick as
/// filtering.
const MIN_SHARING: usize = 4;

/// A trie's nodes after its root, each as its parent and its letter.
type Trie = Vec<[u32; 2]>;

struct Word {
    prefix: u32,
    suffix: u32,
    offset: f64,
}

pub(crate) struct Affixes {
    letters: Vec<Symbol>,
    prefixes: Trie,
    /// The trie of the suffixes, each read backwards from its last symbol.
    suffixes: Trie,
    words: Vec<Word>,
    longest: usize,
}

impl Affixes {
    /// Each sequence comes with the cost of inserting all of it, less its baseline. `None` if the sequences are too
    /// long, or share too few prefixes and suffixes.
    pub fn new<'a>(sequences: impl Iterator<Item = (&'a [Symbol], f64)>, symbols: usize) -> Option<Self> {
        let [mut letters, mut prefixes, mut suffixes] = from_fn(|_| Interner::default());
        let (mut words, mut longest) = (Vec::new(), 0);
        for (sequence, offset) in sequences {
            longest = longest.max(sequence.len());
            let nodes = prefixes.keys.len() + suffixes.keys.len();
            (longest <= MAX_LENGTH && nodes <= MAX_VECTORS.min(symbols / MIN_SHARING)).then_some(())?;
            let mut child =
                |trie: &mut Interner, parent, &symbol| 1 + trie.intern([parent, letters.intern([0, symbol])]);
            let (head, tail) = sequence.split_at(sequence.len().div_ceil(2));
            let prefix = head.iter().fold(0, |parent, symbol| child(&mut prefixes, parent, symbol));
            let suffix = tail.iter().rfold(0, |parent, symbol| child(&mut suffixes, parent, symbol));
            words.push(Word { prefix, suffix, offset });
        }
        let letters = letters.keys.iter().map(|key| key[1]).collect();
        Some(Self { letters, prefixes: prefixes.keys, suffixes: suffixes.keys, words, longest })
    }

    /// The filter for one query, or `None` if the query has 20 symbols or more, or would need too much memory. Gaps
    /// must be linear.
    pub fn filter(&self, query: &Query) -> Option<Box<dyn Filter + '_>> {
        Some(match query.rows.len() {
            0..8 => Box::new(AffixFilter::<2>::new(self, query)?),
            8..12 => Box::new(AffixFilter::<3>::new(self, query)?),
            12..20 => Box::new(AffixFilter::<5>::new(self, query)?),
            _ => return None,
        })
    }
}

pub(crate) trait Filter {
    /// The first sequence from `first` on whose expected cost, less its baseline, may be at most `limit`.
    fn next(&self, first: usize, limit: f64) -> Option<usize>;
}

type Column<const HEIGHT: usize> = [Sum<F32x4>; HEIGHT];

/// One query's forward and backward columns, for every node of the two tries.
struct AffixFilter<'a, const HEIGHT: usize> {
    words: &'a [Word],
    /// For each prefix, the forward sums: the paths that reach each node of its last column.
    arriving: Vec<Column<HEIGHT>>,
    /// For each suffix, the backward sums: the paths that leave each node of its first column other than downwards.
    leaving: Vec<Column<HEIGHT>>,
    unit: f64,
    /// The cost of deleting the whole query, less a bound on the rounding error, so that the filter never rules out too
    /// much.
    floor: f64,
}

impl<'a, const HEIGHT: usize> AffixFilter<'a, HEIGHT> {
    fn new(affixes: &'a Affixes, query: &Query) -> Option<Self> {
        let Affixes { letters, prefixes, suffixes, words, longest } = affixes;
        (HEIGHT * (letters.len() + prefixes.len() + suffixes.len()) <= MAX_VECTORS).then_some(())?;
        let column = |at_row: &dyn Fn(usize) -> Sum<f64>| from_fn(|first| stripe(first, HEIGHT, at_row));
        let (rows, gaps, empty) =
            (query.rows.len(), Sum { weight: 1.0, cost: 0.0 }, Sum { weight: ORIGIN, cost: 0.0 });
        let link = |row, letter| {
            if row < rows { query.link(query.diagonal(row, letter), false).plus(gaps) } else { NO_PATHS }
        };
        let links: Vec<_> = letters.iter().map(|&letter| column(&|row| link(row, letter))).collect();
        let arriving = columns(prefixes, column(&|_| empty), &links, longer_prefix);
        let leaving = columns(
            suffixes,
            column(&|row| if row == rows { empty } else { NO_PATHS }),
            &links,
            longer_suffix,
        );

        // The error bound: the number of roundings along a path in both sums, times the most that its diagonal links
        // can add or save.
        let roundings = 2 * (HEIGHT + 10) * (longest + 1);
        let error = roundings as f64 * two_to(-24) * (rows as f64 * query.max_excess.max(1.0) + 1.0);
        Some(Self { words, arriving, leaving, unit: query.unit, floor: query.deletions - error * query.unit })
    }
}

#[inline(never)]
fn stripe(first: usize, height: usize, at_row: &dyn Fn(usize) -> Sum<f64>) -> Sum<F32x4> {
    let sums: [_; 4] = from_fn(|lane| at_row(lane * height + first));
    Sum { weight: F32x4::from_fn(|lane| sums[lane].weight), cost: F32x4::from_fn(|lane| sums[lane].cost) }
}

/// A column for each node of a trie. `longer` computes one from its parent's column and its letter's links.
#[inline(never)]
fn columns<T>(trie: &Trie, root: T, links: &[T], longer: impl Fn(&T, &T) -> T) -> Vec<T> {
    let mut columns = Vec::with_capacity(trie.len() + 1);
    columns.push(root);
    for &[parent, letter] in trie {
        columns.push(longer(&columns[parent as usize], &links[letter as usize]));
    }
    columns
}

#[inline(always)]
fn longer_prefix<const HEIGHT: usize>(paths: &Column<HEIGHT>, links: &Column<HEIGHT>) -> Column<HEIGHT> {
    let (mut column, mut rise) = (*paths, paths[0].times(links[0]));
    for k in 1..HEIGHT {
        (column[k], rise) = (paths[k].plus(rise), rise.plus(paths[k].times(links[k])));
    }
    let carry = rise.map(|totals| {
        let [a, b, c, _] = totals.to_array();
        F32x4::new([0.0, a, a + b, a + b + c])
    });
    from_fn(|k| column[k].plus(carry))
}

#[inline(always)]
fn longer_suffix<const HEIGHT: usize>(paths: &Column<HEIGHT>, links: &Column<HEIGHT>) -> Column<HEIGHT> {
    let mut below = (1..HEIGHT).fold(paths[0], |total, k| total.plus(paths[k])).map(|totals| {
        let [_, b, c, d] = totals.to_array();
        F32x4::new([b + (c + d), c + d, d, 0.0])
    });
    let mut column = *paths;
    for k in (0..HEIGHT).rev() {
        (column[k], below) = (paths[k].plus(below.times(links[k])), below.plus(paths[k]));
    }
    column
}

impl<const HEIGHT: usize> Filter for AffixFilter<'_, HEIGHT> {
    fn next(&self, first: usize, limit: f64) -> Option<usize> {
        let (arriving, leaving, unit, room) =
            (&self.arriving[..], &self.leaving[..], self.unit, limit - self.floor);
        let is_ruled_out = |word: &Word| {
            let (before, after) = (&arriving[word.prefix as usize], &leaving[word.suffix as usize]);
            let through = |k: usize| before[k].times(after[k]);
            let Sum { weight, cost } = (1..HEIGHT).fold(through(0), |total, k| total.plus(through(k)));
            let [weight, cost] = F32x4::totals(weight, cost).map(f64::from);
            let margin = cost * unit - (room - word.offset) * weight;
            // A sum that overflowed rules nothing out: ∞ × 0 is NaN, which fails the test.
            margin > margin * 0.0
        };
        Some(first + self.words.get(first..)?.iter().position(|word| !is_ruled_out(word))?)
    }
}
