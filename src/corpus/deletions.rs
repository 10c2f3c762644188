//! Finds the pairs of sequences that may be within k edits, by their deletion neighbourhoods (FastSS; Bocek, Hunt and
//! Stiller 2007).
//!
//! If two sequences are that near, deleting k symbols from the longer leaves a subsequence of the shorter. That holds
//! with transpositions, and for prefixes of one length too, so long sequences are indexed by a prefix. Variants meet only
//! others of their own length, so one length is indexed at a time.

use std::ops::Range;

use super::sequences::Sequences;
use crate::base::Result;
use crate::sequence::Symbol;

const LONGEST_PREFIX: usize = 64;
/// The most variants to index. Each takes up to 16 bytes, and about the time of scoring so many pairs.
const MOST_VARIANTS: f64 = (1 << 24) as f64;
const PAIRS_PER_VARIANT: f64 = 16.0;
const MULTIPLIER: u64 = 0x9e37_79b9_7f4a_7c15;
const END: u32 = u32::MAX;

/// The earlier ranks that a sequence must be scored against.
pub(super) enum Candidates<'a> {
    These(&'a [usize]),
    All(Range<usize>),
}

/// The number of ways to delete up to `edits` of `length` symbols.
fn variant_count(length: usize, edits: usize) -> f64 {
    let ways = (0..edits.min(length)).scan(1.0, |ways, deleted| {
        *ways *= (length - deleted) as f64 / (deleted + 1) as f64;
        Some(*ways)
    });
    1.0 + ways.sum::<f64>()
}

/// The longest prefix whose variants are few enough to repay their index, or 0.
fn prefix_length(sequences: &Sequences, edits: usize) -> usize {
    let budget = MOST_VARIANTS.min((sequences.len() as f64).powi(2) / 2.0 / PAIRS_PER_VARIANT);
    let variants = |prefix: usize| -> f64 {
        let at_least = |length: usize| (sequences.len() - sequences.first_of_length(length)) as f64;
        let shorter = (0..prefix)
            .map(|length| (at_least(length) - at_least(length + 1)) * variant_count(length, edits));
        shorter.sum::<f64>() + at_least(prefix) * variant_count(prefix, edits)
    };
    (edits.saturating_add(1)..=LONGEST_PREFIX)
        .take_while(|&prefix| variants(prefix) <= budget)
        .last()
        .unwrap_or(0)
}

/// Polynomial hashes of the variants of one sequence, each in constant time.
struct Variants<'a> {
    symbols: &'a [Symbol],
    /// For each suffix, its hash and the power of the multiplier that makes room for it.
    suffixes: [(u64, u64); LONGEST_PREFIX + 1],
}

impl<'a> Variants<'a> {
    fn new(symbols: &'a [Symbol]) -> Self {
        let mut suffixes = [(0_u64, 1_u64); LONGEST_PREFIX + 1];
        for (at, &symbol) in symbols.iter().enumerate().rev() {
            let (hash, power) = suffixes[at + 1];
            suffixes[at] =
                (hash.wrapping_add(power.wrapping_mul(symbol.into())), power.wrapping_mul(MULTIPLIER));
        }
        Self { symbols, suffixes }
    }

    /// Adds those that lack `count` more symbols from `start` on. `hash` is that of what was kept before.
    fn list(&self, start: usize, mut hash: u64, count: usize, hashes: &mut Vec<u64>) {
        if count == 0 {
            let (rest, power) = self.suffixes[start];
            let hash = hash.wrapping_mul(power).wrapping_add(rest);
            return hashes.push((hash ^ hash >> 29).wrapping_mul(MULTIPLIER));
        }
        for at in start..=self.symbols.len() - count {
            // Deleting any symbol of a run leaves the same.
            if at == start || self.symbols[at] != self.symbols[at - 1] {
                self.list(at + 1, hash, count - 1, hashes);
            }
            hash = hash.wrapping_mul(MULTIPLIER).wrapping_add(self.symbols[at].into());
        }
    }
}

/// Gives `visit` each rank, with the earlier ones that may be within `edits` of it.
pub(super) fn candidates(
    sequences: &Sequences,
    edits: usize,
    mut visit: impl FnMut(usize, Candidates) -> Result<()>,
) -> Result<()> {
    let prefix = prefix_length(sequences, edits);
    let of_like_length =
        |rank: usize| sequences.first_of_length(sequences.get(rank).len().saturating_sub(edits))..rank;
    let unindexed = if prefix == 0 { sequences.len() } else { sequences.first_of_length(edits + 1) };
    (0..unindexed).try_for_each(|rank| visit(rank, Candidates::All(of_like_length(rank))))?;

    let (mut last_seen_by, mut hashes, mut found) = (vec![END; sequences.len()], Vec::new(), Vec::new());
    for length in 1..=prefix.saturating_sub(edits) {
        let [first, probing] = [length, length + edits].map(|length| sequences.first_of_length(length));
        let end = if length + edits == prefix {
            sequences.len()
        } else {
            sequences.first_of_length(length + edits + 1)
        };
        if probing == end {
            continue;
        }
        let expected =
            (end - probing) as f64 * variant_count(length + edits, edits) + (probing - first) as f64;
        let bits = (expected as usize).max(2).ilog2() + 1;
        // A hash table with chains: each link is a rank, and the link that was first in its bucket before.
        let (mut heads, mut links) = (vec![END; 1 << bits], Vec::<(u32, u32)>::new());
        for rank in first..end {
            let symbols = &sequences.get(rank)[..sequences.get(rank).len().min(prefix)];
            hashes.clear();
            Variants::new(symbols).list(0, 0, symbols.len() - length, &mut hashes);
            let earlier = links.len();
            for hash in &hashes {
                let head = &mut heads[(hash >> (64 - bits)) as usize];
                links.push((rank as u32, std::mem::replace(head, links.len() as u32)));
            }
            if rank < probing {
                continue;
            }
            let (all, links) = (of_like_length(rank), &links);
            let chain = |&(_, next): &(u32, u32)| {
                std::iter::successors(links.get(next as usize), |link| links.get(link.1 as usize))
            };
            let mut others = links[earlier..].iter().flat_map(chain).map(|link| link.0 as usize);
            let is_new = |&other: &usize| {
                all.contains(&other)
                    && std::mem::replace(&mut last_seen_by[other], rank as u32) != rank as u32
            };
            found.clear();
            found.extend(others.by_ref().take(all.len() / 2).filter(is_new));
            // Where many sequences share their prefixes, scoring them all is quicker than following the chains.
            visit(
                rank,
                if others.next().is_some() { Candidates::All(all) } else { Candidates::These(&found) },
            )?;
        }
    }
    Ok(())
}
