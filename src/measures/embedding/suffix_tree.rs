//! The generalised suffix tree of two sequences, walked bottom-up from their suffix array (Kasai and others 2001).
//!
//! All the words that end on one edge occur equally often, so an edge gives one term, however long it is.

use super::measure::{Outer, Term, VectorMeasure};
use super::suffix_array::SuffixArray;
use super::words::Vocabulary;
use crate::base::Result;
use crate::sequence::Symbol;

/// How many terms are gathered for each call into the measure.
const BATCH: usize = 512;

/// A node whose subtree is still being read.
#[derive(Clone, Copy)]
struct OpenNode {
    depth: u32,
    counts: [u32; 2],
}

struct Walk<'a> {
    vocabulary: &'a Vocabulary,
    measure: &'a VectorMeasure,
    occurrences: [f64; 2],
    /// The logarithm of the factor by which a term grows with each token of its word.
    growth: f64,
    terms: Vec<Term>,
    /// The measure's totals so far: between the two sequences, and of each with itself.
    totals: [f64; 3],
}

impl Walk<'_> {
    /// Adds the term for the edge into `node` from a parent of depth `above`, which covers the words that end on that
    /// edge.
    #[inline]
    fn edge(&mut self, above: u32, node: OpenNode) {
        let (first, last) = (
            self.vocabulary.lengths.0.max(above as usize + 1),
            self.vocabulary.lengths.1.min(node.depth as usize),
        );
        if first > last {
            return;
        }
        let (words, growth) = ((last + 1 - first) as f64, self.growth);
        let max_weight =
            if growth == 0.0 { 1.0 } else { (growth * if growth > 0.0 { last } else { first } as f64).exp() };
        let times = match self.measure.outer {
            Outer::Max => max_weight,
            Outer::Sum if growth == 0.0 => words,
            Outer::Sum => max_weight * (-growth.abs() * words).exp_m1() / (-growth.abs()).exp_m1(),
        };
        let [x, y] =
            [0, 1].map(|side| self.vocabulary.values.of(node.counts[side].into(), self.occurrences[side]));
        // Kept finite and above 0, so that no term of 0 or ∞ can make a NaN.
        self.terms.push([x, y, times.clamp(f64::MIN_POSITIVE, f64::MAX)]);
        if self.terms.len() == BATCH {
            self.flush();
        }
    }

    #[inline(never)]
    fn flush(&mut self) {
        let VectorMeasure { inner, outer, .. } = self.measure;
        self.totals[0] = inner.fold(*outer, self.totals[0], &self.terms);
        for side in 0..2 {
            let own: Vec<Term> = self.terms.iter().map(|term| [term[side], term[side], term[2]]).collect();
            self.totals[side + 1] = inner.fold(*outer, self.totals[side + 1], &own);
        }
        self.terms.clear();
    }
}

/// The total between `x` and `y`, and that of each with itself.
pub(super) fn totals(
    x: &[Symbol],
    y: &[Symbol],
    vocabulary: &Vocabulary,
    measure: &VectorMeasure,
) -> Result<[f64; 3]> {
    vocabulary.length_weight(vocabulary.lengths.1.min(x.len().max(y.len())))?;
    let occurrences = [x, y].map(|tokens| vocabulary.occurrences(tokens.len()));
    let growth = -vocabulary.length_decay.ln() * measure.degree.unwrap_or(0.0);
    let mut walk = Walk { vocabulary, measure, occurrences, growth, terms: Vec::new(), totals: [0.0; 3] };
    let mut path = vec![OpenNode { depth: 0, counts: [0, 0] }];
    let suffixes = SuffixArray::of(x, Some(y));
    // An empty sentinel suffix at the end closes every open node.
    for (start, lcp) in suffixes.iter().chain([(x.len(), 0)]) {
        let lcp = lcp as u32;
        while let Some(done) = path.pop_if(|last| last.depth > lcp) {
            if path.last().is_some_and(|parent| parent.depth < lcp) {
                path.push(OpenNode { depth: lcp, counts: [0, 0] });
            }
            if let Some(parent) = path.last_mut() {
                parent.counts = [0, 1].map(|side| parent.counts[side] + done.counts[side]);
                walk.edge(parent.depth, done);
            }
        }
        let (end, counts) =
            if start <= x.len() { (x.len(), [1, 0]) } else { (x.len() + 1 + y.len(), [0, 1]) };
        match path.last_mut() {
            // A suffix that ends at a node is counted there.
            Some(node) if node.depth as usize == end - start => {
                node.counts = [0, 1].map(|side| node.counts[side] + counts[side])
            }
            _ => path.push(OpenNode { depth: (end - start) as u32, counts }),
        }
    }
    walk.flush();
    Ok(walk.totals)
}
