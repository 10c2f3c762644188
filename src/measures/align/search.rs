//! Approximate string matching: the distance from a query to part of a text, and the places where it occurs.

use std::collections::BTreeMap;
use std::ops::Range;

use unicode_normalization::char::is_combining_mark;

use crate::base::{Result, limits, require};
use crate::lattice::best_path::edit_distance::{EditDistance, check_max, with_tolerance};
use crate::lattice::best_path::partial::{PartialQuery, TextPart};
use crate::sequence::{Costs, Ignore, Symbol, checked_cost};

/// What counts as near, in a search for a query inside a text. The default is unit costs with no `max`.
///
/// It takes O(nm / 64) time when all edits cost the same, and otherwise O(nm).
///
/// ```
/// use sumpaths::{FuzzySearch, Ignore, TextPart, symbols};
///
/// let search = FuzzySearch { max: 1.0, ..FuzzySearch::default() };
/// assert_eq!(search.distance(&symbols("kitt"), &symbols("kitchen"), TextPart::Prefix)?, 1.0);
///
/// let text = "A Café, or a cave?";
/// let found = search.find_in_text("cafe", text, Ignore::CASE_AND_ACCENTS)?;
/// assert_eq!(found.iter().map(|each| &text[each.range.clone()]).collect::<Vec<_>>(), ["Café", "cave"]);
/// # Ok::<(), sumpaths::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct FuzzySearch {
    /// The costs of editing the query into the text.
    pub costs: Costs,
    /// The cost of swapping two neighbours, if that is an edit.
    pub transpose: Option<f64>,
    /// The greatest distance that counts.
    pub max: f64,
}

impl Default for FuzzySearch {
    fn default() -> Self {
        Self { costs: Costs::default(), transpose: None, max: f64::INFINITY }
    }
}

/// A place where a query occurs.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Occurrence {
    /// Its place in the text.
    pub range: Range<usize>,
    /// The edit distance from the query to it.
    pub distance: f64,
}

impl FuzzySearch {
    pub(crate) fn edit_distance(&self) -> Result<EditDistance<'_>> {
        check_max(self.max)?;
        self.transpose.map(|cost| checked_cost(cost, "costs.transpose")).transpose()?;
        Ok(EditDistance::new(self.costs.resolved()).with_transpositions(self.transpose))
    }

    /// The edit distance from `query` to the nearest such part of `text`, or ∞ if that is above `max`.
    pub fn distance(&self, query: &[Symbol], text: &[Symbol], part: TextPart) -> Result<f64> {
        let (distance, [query, text]) = (self.edit_distance()?, self.costs.encode_pair(query, text)?);
        let numbering = PartialQuery::numbering(distance, &query);
        let text = numbering.as_ref().map_or(text.clone(), |numbering| numbering.apply(&text).into());
        Ok(PartialQuery::new(&query, distance, numbering.as_ref()).within(&text, part, self.max))
    }

    /// The places where `query` occurs within `max`, in order and without overlaps, in time linear in the text.
    ///
    /// Nearer matches are placed first, and then those further left. Each is as long as its distance allows, short of a
    /// space or punctuation. A place that is no nearer than the empty text is no match.
    pub fn find_all(&self, query: &[Symbol], text: &[Symbol]) -> Result<Vec<Occurrence>> {
        self.find_between(query, text, &|_| true)
    }

    /// [`Self::find_all`] in a string. The ranges are in bytes, and never split a character from its accents.
    pub fn find_in_text(&self, query: &str, text: &str, ignore: Ignore) -> Result<Vec<Occurrence>> {
        let (characters, folded): (Vec<_>, _) = (text.char_indices().collect(), ignore.fold(text));
        let origin = |at: usize| folded.origins.get(at).map(|&index| characters[index]);
        let is_boundary = |at: usize| {
            at == 0 || origin(at).is_none_or(|own| !is_combining_mark(own.1) && Some(own) != origin(at - 1))
        };
        let mut found = self.find_between(&ignore.fold(query).symbols, &folded.symbols, &is_boundary)?;
        for Occurrence { range, .. } in &mut found {
            let [start, end] =
                [range.start, range.end].map(|at| origin(at).map_or(text.len(), |(byte, _)| byte));
            *range = start..end;
        }
        Ok(found)
    }

    /// [`Self::find_all`], where a match may start and end only at the indices that are boundaries.
    pub(crate) fn find_between(
        &self,
        query: &[Symbol],
        given: &[Symbol],
        is_boundary: &dyn Fn(usize) -> bool,
    ) -> Result<Vec<Occurrence>> {
        let (distance, [query, text]) = (self.edit_distance()?, self.costs.encode_pair(query, given)?);
        require(
            distance.max_insertions(0.0) == 0,
            "costs.insert",
            "above 0, or a match could have any length",
        )?;
        let numbering = PartialQuery::numbering(distance, &query);
        let text = numbering.as_ref().map_or(text.clone(), |numbering| numbering.apply(&text).into());
        let reversed: Vec<Symbol> = query.iter().rev().copied().collect();
        let [mut forward, backward] =
            [&query[..], &reversed].map(|query| PartialQuery::new(query, distance, numbering.as_ref()));

        let (mut ends, mut max, mut count) = (Ends::new(), self.max, 0);
        forward.ends(&text, TextPart::Substring, |end, cost| {
            if end == 0 {
                max = with_tolerance(max).min(cost * (1.0 - 1e-12) - f64::MIN_POSITIVE);
            } else if cost <= max && is_boundary(end) {
                ends.entry(cost.abs().to_bits()).or_default().push(end);
                count += 1;
            }
        });
        let longest = forward.longest_match(max).min(text.len());
        limits::MATCH_CELLS.check_product(count, longest.saturating_mul(query.len()))?;
        let mut placer = Placer {
            text: &text,
            given,
            is_boundary,
            forward,
            backward,
            longest,
            is_taken: vec![false; text.len()],
        };
        let mut found = placer.place(ends, max)?;
        found.sort_unstable_by_key(|occurrence| occurrence.range.start);
        found.iter_mut().for_each(|occurrence| placer.widen(occurrence));
        Ok(found)
    }
}

/// The places where a match may end, by the bits of the least distance that it may have.
type Ends = BTreeMap<u64, Vec<usize>>;

/// Chooses matches that do not overlap.
struct Placer<'a> {
    text: &'a [Symbol],
    /// The text before its symbols were numbered.
    given: &'a [Symbol],
    is_boundary: &'a dyn Fn(usize) -> bool,
    forward: PartialQuery<'a>,
    backward: PartialQuery<'a>,
    longest: usize,
    is_taken: Vec<bool>,
}

impl Placer<'_> {
    /// The start and the distance of each match from `first` or later to `end`, shortest first.
    fn starts(&mut self, first: usize, end: usize) -> Vec<(usize, f64)> {
        let (reversed, mut starts): (Vec<_>, _) =
            (self.text[first..end].iter().rev().copied().collect(), Vec::new());
        self.backward.ends(&reversed, TextPart::Prefix, |length, cost| starts.push((end - length, cost)));
        starts.retain(|&(start, _)| start < end && (self.is_boundary)(start));
        starts
    }

    /// An end's distance is a lower bound, since its best start may be taken or no boundary. If so, it waits its turn again.
    fn place(&mut self, mut ends: Ends, max: f64) -> Result<Vec<Occurrence>> {
        let mut found = Vec::new();
        while let Some((bound, mut tied)) = ends.pop_first() {
            tied.sort_unstable();
            for end in tied {
                let room =
                    self.is_taken[..end].iter().rev().take(self.longest).take_while(|&&taken| !taken).count();
                let starts = if room == 0 { Vec::new() } else { self.starts(end - room, end) };
                match starts.into_iter().min_by(|a, b| a.1.total_cmp(&b.1)) {
                    Some((start, distance)) if distance <= with_tolerance(f64::from_bits(bound)) => {
                        self.is_taken[start..end].fill(true);
                        found.push(Occurrence { range: start..end, distance });
                        limits::RESULTS.check(found.len())?;
                    }
                    Some((_, distance)) if distance <= max => {
                        ends.entry(distance.to_bits()).or_default().push(end)
                    }
                    _ => {}
                }
            }
        }
        Ok(found)
    }

    /// Takes in more of the word at each end, where that costs nothing: "hello" for "helo", and not just "hel".
    fn widen(&mut self, Occurrence { range, distance }: &mut Occurrence) {
        let (spare, most) = (self.longest - range.len(), with_tolerance(*distance));
        let is_open = |&at: &usize| {
            let is_separator =
                char::from_u32(self.given[at]).is_some_and(|c| c.is_whitespace() || c.is_ascii_punctuation());
            !self.is_taken[at] && !is_separator
        };
        let after = (range.end..self.text.len()).take(spare).take_while(is_open).count();
        let before = (0..range.start).rev().take(spare).take_while(is_open).count();
        let Range { start, end } = *range;
        if after > 0 {
            self.forward.ends(&self.text[start..end + after], TextPart::Prefix, |length, cost| {
                if cost <= most && (self.is_boundary)(start + length) {
                    range.end = range.end.max(start + length);
                }
            });
        }
        if before > 0 {
            let starts = self.starts(start - before, range.end);
            range.start = starts.iter().rfind(|&&(_, cost)| cost <= most).map_or(start, |&(start, _)| start);
        }
        self.is_taken[range.clone()].fill(true);
    }
}
