//! The sizes past which input is refused, before any work or allocation.

use super::error::{Error, Result};

/// A bound on how many of something a call accepts.
#[derive(Clone, Copy, Debug)]
pub struct Limit {
    /// What is counted.
    pub what: &'static str,
    /// The largest count accepted.
    pub most: u64,
}

impl Limit {
    /// Refuses a count past the limit.
    pub fn check(self, count: usize) -> Result<()> {
        self.check_product(count, 1)
    }

    /// Refuses `rows × columns` past the limit, without overflow on 32-bit targets.
    pub fn check_product(self, rows: usize, columns: usize) -> Result<()> {
        let size = (rows as u64).saturating_mul(columns as u64);
        if size <= self.most {
            Ok(())
        } else {
            Err(Error::TooLarge { what: self.what, size, limit: self.most })
        }
    }
}

/// The length of one sequence.
pub const SYMBOLS: Limit = Limit { what: "symbols in a sequence", most: 1 << 24 };
/// The product of two lengths, for a score that keeps one row.
pub const CELLS: Limit = Limit { what: "cells (the product of the two lengths)", most: 1 << 34 };
/// The nodes of a lattice that is kept whole.
pub const LATTICE_NODES: Limit = Limit { what: "lattice nodes (rows × columns)", most: 1 << 24 };
/// The nodes of a lattice that is kept whole and has affine gaps, which take three times the memory.
pub const AFFINE_LATTICE_NODES: Limit =
    Limit { what: "lattice nodes (rows × columns) with affine gaps", most: 1 << 22 };
/// The product of two lengths, for an exact cyclic distance or a sum over all shifts.
pub const CYCLIC_CELLS: Limit = Limit {
    what: "cells (the product of the two lengths) for an exact cyclic distance or a sum over shifts",
    most: 1 << 26,
};
/// The product of two lengths and the number of shifts, for a sum over all shifts or a search with affine gaps.
pub const SHIFTED_CELLS: Limit = Limit { what: "cells over all shifts", most: 1 << 31 };
/// Like [`SHIFTED_CELLS`], for a sum with affine gaps, which uses the slower log domain.
pub const AFFINE_SHIFTED_CELLS: Limit =
    Limit { what: "cells over all shifts with affine gaps", most: 1 << 26 };
/// The occurrences of words, over all sequences, that are listed for arrays, tries or IDF.
pub const WORDS: Limit =
    Limit { what: "words to embed (shorter ones, or a suffix array, would do)", most: 1 << 24 };
/// The occurrences of words that are listed for the caller, times the length of the longest.
pub const LISTED_SYMBOLS: Limit = Limit { what: "symbols in the words to list", most: 1 << 26 };
/// The length of one word of a dictionary.
pub const DICTIONARY_WORD: Limit = Limit { what: "symbols in a word of a dictionary", most: 256 };
/// The states of an edit model.
pub const STATES: Limit = Limit { what: "states", most: 64 };
/// The states of an edit model, with one for each duration.
pub const EXPANDED_STATES: Limit = Limit { what: "states, counting each duration", most: 1 << 12 };
/// An edit model's states, times the entries of an edit table plus the cases of all constraints.
pub const PARAMETERS: Limit = Limit { what: "parameters in an edit model", most: 1 << 22 };
/// The nodes of a lattice times an edit model's states and durations, for a probability.
pub const MODEL_CELLS: Limit = Limit { what: "lattice nodes × states", most: 1 << 32 };
/// Like [`MODEL_CELLS`], where every node is kept in memory: for training, scripts and state probabilities.
pub const MODEL_NODES: Limit = Limit { what: "lattice nodes × states to keep", most: 1 << 26 };
/// The steps of training.
pub const ITERATIONS: Limit = Limit { what: "iterations", most: 100_000 };
/// The product of two lengths and a subsequence kernel's `length`, or the number of local alignments.
pub const KERNEL_CELLS: Limit = Limit { what: "cells × passes", most: 1 << 31 };
/// The local alignments of one call.
pub const LOCAL_ALIGNMENTS: Limit = Limit { what: "local alignments", most: 100 };
/// The ends at which a search may match, times the cells that it takes to find the start of each.
pub const MATCH_CELLS: Limit =
    Limit { what: "cells to check the matches (a lower max would do)", most: 1 << 34 };
/// The matches of one search, or the near pairs of one corpus.
pub const RESULTS: Limit = Limit { what: "results (a lower max would do)", most: 1 << 23 };
/// The classes of a classifier.
pub const CLASSES: Limit = Limit { what: "classes", most: 10_000 };
/// The resamplings of bagged neighbours.
pub const BAGS: Limit = Limit { what: "bags", most: 1000 };
/// The neighbours by which an outlier is scored.
pub const OUTLIER_NEIGHBORS: Limit = Limit { what: "neighbours (k) for an outlier", most: 1000 };
/// The dimensions of multidimensional scaling.
pub const DIMENSIONS: Limit = Limit { what: "dimensions", most: 100 };
/// The pixels of an image.
pub const PIXELS: Limit = Limit { what: "pixels", most: 1 << 26 };
/// The symbols of a table of costs or scores.
pub const TABLE_SYMBOLS: Limit = Limit { what: "symbols in a table", most: 1 << 10 };
/// The number of sampled alignments, times the most columns that one can have.
pub const SAMPLED_COLUMNS: Limit = Limit { what: "sampled columns (count × summed lengths)", most: 1 << 23 };
/// The nodes of a graph.
pub const GRAPH_NODES: Limit = Limit { what: "nodes in a graph", most: 1 << 17 };
/// The edges of a graph.
pub const GRAPH_EDGES: Limit = Limit { what: "edges in a graph", most: 1 << 21 };
/// The sequences of one corpus.
pub const CORPUS_SEQUENCES: Limit = Limit { what: "sequences in a corpus", most: 1 << 22 };
/// The summed lengths of one corpus.
pub const CORPUS_SYMBOLS: Limit = Limit { what: "symbols in a corpus", most: 1 << 26 };
/// The entries of a corpus's matrix.
pub const MATRIX_ENTRIES: Limit =
    Limit { what: "matrix entries (items squared, at 8 bytes each)", most: 100_000_000 };
/// The points of one drawing, over all its strokes.
pub const POINTS: Limit = Limit { what: "points in a drawing", most: 1 << 20 };
/// The strokes of one drawing.
pub const STROKES: Limit = Limit { what: "strokes in a drawing", most: 1 << 12 };
/// The length of a chain code.
pub const CHAIN_STEPS: Limit = Limit { what: "steps in a chain code", most: 1 << 20 };
/// The templates of one recogniser.
pub const TEMPLATES: Limit = Limit { what: "templates", most: 100_000 };
/// The templates of a recogniser that is given an unfinished drawing, for which each keeps its prefixes.
pub const UNFINISHED_TEMPLATES: Limit = Limit { what: "templates for an unfinished drawing", most: 10_000 };

/// Refuses two lengths whose lattice is too large to walk.
pub(crate) fn check_pair(first: usize, second: usize) -> Result<()> {
    SYMBOLS.check(first.max(second))?;
    CELLS.check_product(first, second)
}
