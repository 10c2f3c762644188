//! Suffix arrays by induced sorting, or SA-IS (Nong, Zhang and Chan 2009), in linear time for any alphabet.

use crate::lattice::best_path::bit_parallel::Numbering;
use crate::sequence::Symbol;

const VACANT: u32 = u32::MAX;
const BATCH: usize = 64;

/// The suffix array and LCP array of one text, or of two that are joined by a unique separator.
pub(super) struct SuffixArray {
    /// The suffixes' start positions, in lexicographic order.
    pub order: Vec<u32>,
    /// The permuted LCP array: by start position, the length of each suffix's common prefix with its predecessor in
    /// `order`.
    lcp: Vec<u32>,
}

impl SuffixArray {
    pub fn of(first: &[Symbol], second: Option<&[Symbol]>) -> Self {
        let (mut text, alphabet) = {
            let joined = [first, second.unwrap_or_default()].concat();
            let numbering = Numbering::new(&joined);
            (numbering.apply(&joined), numbering.count())
        };
        if second.is_some() {
            text.reserve_exact(1);
            text.insert(first.len(), alphabet as Symbol - 1);
        }
        let mut order = vec![VACANT; text.len()];
        sa_is(&text, alphabet, &mut order);

        // The Φ algorithm (Kärkkäinen, Manzini and Puglisi 2009): from one start position to the next, the LCP falls by
        // at most 1.
        let mut lcp = vec![text.len() as u32; text.len()];
        order.windows(2).for_each(|pair| lcp[pair[1] as usize] = pair[0]);
        let mut length = 0;
        for (start, slot) in lcp.iter_mut().enumerate() {
            let (own, before) = (&text[start..], &text[*slot as usize..]);
            while length < own.len().min(before.len()) && own[length] == before[length] {
                length += 1;
            }
            *slot = length as u32;
            length = length.saturating_sub(1);
        }
        Self { order, lcp }
    }

    /// Each suffix's start position and its LCP with its predecessor, in lexicographic order.
    pub fn iter(&self) -> impl Iterator<Item = (usize, usize)> {
        // LCP values are fetched in batches, so that their cache misses overlap.
        self.order.chunks(BATCH).flat_map(|starts| {
            let mut lcp = [0; BATCH];
            lcp.iter_mut().zip(starts).for_each(|(slot, &start)| *slot = self.lcp[start as usize]);
            starts.iter().zip(lcp).map(|(&start, lcp)| (start as usize, lcp as usize))
        })
    }
}

struct InducedSorter<'a> {
    text: &'a [Symbol],
    /// Whether each suffix is S-type: smaller than the suffix that starts one position later.
    is_s_type: Vec<bool>,
    /// The start of each symbol's bucket, followed by the end of the last.
    buckets: Vec<u32>,
}

impl InducedSorter<'_> {
    /// Whether this is a leftmost S-type (LMS) position: an S-type suffix after one that is not.
    fn is_lms(&self, start: usize) -> bool {
        start > 0 && self.is_s_type[start] && !self.is_s_type[start - 1]
    }

    /// Whether the substrings from two LMS positions to the next LMS position are equal.
    fn are_lms_substrings_equal(&self, first: usize, second: usize) -> bool {
        for (i, j) in (first..self.text.len()).zip(second..self.text.len()) {
            if self.text[i] != self.text[j] || self.is_s_type[i] != self.is_s_type[j] {
                return false;
            }
            if i > first && self.is_lms(i) {
                return true;
            }
        }
        false
    }

    /// Induces the order of all suffixes from the `count` LMS positions at the front of `order`, which must be sorted
    /// at least by their first symbols.
    #[inline(never)]
    fn induce(&self, order: &mut [u32], count: usize) {
        let text = self.text;
        let mut next = self.buckets[1..].to_vec();
        let place_last = |order: &mut [u32], ends: &mut [u32], start: usize| {
            ends[text[start] as usize] -= 1;
            order[ends[text[start] as usize] as usize] = start as u32;
        };
        order[count..].fill(VACANT);
        for k in (0..count).rev() {
            let start = std::mem::replace(&mut order[k], VACANT);
            place_last(order, &mut next, start as usize);
        }
        next.copy_from_slice(&self.buckets[..self.buckets.len() - 1]);
        for k in 0..=text.len() {
            // The empty suffix comes before all.
            let before = if k == 0 { text.len() - 1 } else { order[k - 1].wrapping_sub(1) as usize };
            if self.is_s_type.get(before) == Some(&false) {
                order[next[text[before] as usize] as usize] = before as u32;
                next[text[before] as usize] += 1;
            }
        }
        next.copy_from_slice(&self.buckets[1..]);
        for k in (0..text.len()).rev() {
            let before = order[k].wrapping_sub(1) as usize;
            if self.is_s_type.get(before) == Some(&true) {
                place_last(order, &mut next, before);
            }
        }
    }
}

/// Fills `order` with the suffix array. Each recursive call has at most half the text, and uses `order` as its working
/// memory.
fn sa_is(text: &[Symbol], alphabet: usize, order: &mut [u32]) {
    let Some(last) = text.len().checked_sub(1) else { return };
    let mut sorter =
        InducedSorter { text, is_s_type: vec![false; text.len()], buckets: vec![0; alphabet + 1] };
    for i in (0..last).rev() {
        sorter.is_s_type[i] = text[i] < text[i + 1] || (text[i] == text[i + 1] && sorter.is_s_type[i + 1]);
    }
    text.iter().for_each(|&symbol| sorter.buckets[symbol as usize + 1] += 1);
    (0..alphabet).for_each(|symbol| sorter.buckets[symbol + 1] += sorter.buckets[symbol]);
    let lms_starts = || (0..text.len()).filter(|&start| sorter.is_lms(start));

    // Counting sort by first symbol.
    let mut next = vec![0; alphabet + 1];
    lms_starts().for_each(|start| next[text[start] as usize + 1] += 1);
    (0..alphabet).for_each(|symbol| next[symbol + 1] += next[symbol]);
    let count = next[alphabet];
    for start in lms_starts() {
        order[next[text[start] as usize]] = start as u32;
        next[text[start] as usize] += 1;
    }
    drop(next);
    sorter.induce(order, count);

    // The LMS substrings are now sorted. Their ranks form a shorter text, whose suffixes sort like the LMS suffixes.
    let mut kept = 0;
    for k in 0..text.len() {
        order[kept] = order[k];
        kept += usize::from(sorter.is_lms(order[k] as usize));
    }
    let (sorted, rest) = order.split_at_mut(count);
    rest.fill(VACANT);
    let mut names = 0;
    for (k, &start) in sorted.iter().enumerate() {
        names +=
            u32::from(k == 0 || !sorter.are_lms_substrings_equal(sorted[k - 1] as usize, start as usize));
        rest[start as usize / 2] = names - 1;
    }
    if (names as usize) < count {
        lms_starts().enumerate().for_each(|(k, start)| rest[k] = rest[start / 2]);
        sa_is(&rest[..count], names as usize, sorted);
        lms_starts().enumerate().for_each(|(k, start)| rest[k] = start as u32);
        sorted.iter_mut().for_each(|k| *k = rest[*k as usize]);
    }
    sorter.induce(order, count);
}

#[cfg(test)]
mod tests {
    use proptest::{collection::vec, prelude::*, sample::select};
    #[cfg(target_arch = "wasm32")]
    use wasm_bindgen_test::wasm_bindgen_test as test;

    use crate::base::property::for_all;

    #[test]
    fn agrees_with_sorting_the_suffixes() {
        let units = select(&[1, 2, 3, 70_000u32]).prop_flat_map(|alphabet| vec(0..alphabet, 0..40));
        for_all(600, (units, 1..6usize), |(unit, copies)| {
            let text = [unit.repeat(copies), unit[unit.len() / 2..].to_vec()].concat();
            let mut order: Vec<usize> = (0..text.len()).collect();
            order.sort_by_key(|&start| &text[start..]);
            let lcp = |k: usize| {
                text[order[k - 1]..].iter().zip(&text[order[k]..]).take_while(|(x, y)| x == y).count()
            };
            let expected: Vec<_> =
                (0..text.len()).map(|k| (order[k], if k == 0 { 0 } else { lcp(k) })).collect();
            assert_eq!(super::SuffixArray::of(&text, None).iter().collect::<Vec<_>>(), expected, "{text:?}");
        });
    }
}
