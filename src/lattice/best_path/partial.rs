//! The edit distance from a query to the prefixes or the substrings of a text (Sellers 1980), which is the lattice's last row.

use super::band::Band;
use super::bit_parallel::{Myers, Numbering, Osa, Pattern};
use super::edit_distance::{EditDistance, Kernel, capped};
use super::osa::osa_row;
use crate::sequence::Symbol;

/// The part of a text against which a query is compared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(
    feature = "wasm-distance",
    derive(serde::Deserialize, tsify::Tsify),
    serde(rename_all = "camelCase")
)]
pub enum TextPart {
    /// Its nearest beginning, as for type-ahead.
    Prefix,
    /// Its nearest run of symbols, anywhere.
    Substring,
}

enum Prepared {
    Myers(Pattern<Myers>),
    Osa(Pattern<Osa>),
    Plain(Vec<Symbol>),
}

/// A query, prepared for many texts.
pub(crate) struct PartialQuery<'a> {
    distance: EditDistance<'a>,
    prepared: Prepared,
    length: usize,
}

impl<'a> PartialQuery<'a> {
    /// The numbering that the bit-parallel kernels need for some symbols, or `None` if the costs rule those kernels out.
    pub fn numbering(distance: EditDistance, symbols: &[Symbol]) -> Option<Numbering> {
        matches!(distance.kernel, Kernel::Myers | Kernel::Osa).then(|| Numbering::new(symbols))
    }

    /// Texts must come numbered by `numbering`, which is from [`Self::numbering`].
    pub fn new(query: &[Symbol], distance: EditDistance<'a>, numbering: Option<&Numbering>) -> Self {
        let prepared = match numbering.map(|numbering| (numbering.apply(query), numbering.count())) {
            Some((symbols, count)) if distance.kernel == Kernel::Osa => {
                Prepared::Osa(Pattern::new(symbols, count))
            }
            Some((symbols, count)) => Prepared::Myers(Pattern::new(symbols, count)),
            None => Prepared::Plain(query.to_vec()),
        };
        Self { distance, prepared, length: query.len() }
    }

    /// Gives `visit` each end in the text, from 0 to its length, and the distance to the nearest part that ends there.
    #[inline]
    pub fn ends(&mut self, text: &[Symbol], part: TextPart, mut visit: impl FnMut(usize, f64)) {
        let (EditDistance { costs, transpose, .. }, is_free) = (self.distance, part == TextPart::Substring);
        let free = [if is_free { text.len() } else { 0 }, text.len()];
        let counted = |end: usize, edits: usize| visit(end, edits as f64 * costs.substitute);
        match &mut self.prepared {
            Prepared::Myers(pattern) => pattern.last_row(text, free, Band::WHOLE, counted),
            Prepared::Osa(pattern) => pattern.last_row(text, free, Band::WHOLE, counted),
            Prepared::Plain(query) => {
                let row = osa_row(query, text, costs, transpose.unwrap_or(f64::INFINITY), is_free);
                row.enumerate().for_each(|(end, cost)| visit(end, cost));
            }
        }
    }

    /// The most symbols that a part within `max` of the query can have.
    pub fn longest_match(&self, max: f64) -> usize {
        self.length.saturating_add(self.distance.max_insertions(max))
    }

    /// The distance to the nearest part, or ∞ if that is above `max`.
    pub fn within(&mut self, text: &[Symbol], part: TextPart, max: f64) -> f64 {
        let length =
            if part == TextPart::Prefix { text.len().min(self.longest_match(max)) } else { text.len() };
        // Costs are never negative, so they order like their bits, and an integer minimum needs no branch.
        let mut least = u64::MAX;
        self.ends(&text[..length], part, |_, cost| least = least.min(cost.abs().to_bits()));
        capped(f64::from_bits(least), max)
    }
}
