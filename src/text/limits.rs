//! The sizes past which the text reader refuses its input.

use crate::base::limits::Limit;

/// The strokes of a page.
pub const STROKES: Limit = Limit { what: "strokes on a page", most: 1 << 14 };
/// The length of the ink, in steps of about a tenth of a small letter's height.
pub const STEPS: Limit = Limit { what: "steps of ink to read (a letter takes about 50)", most: 1 << 19 };
/// The summed widths of the lines.
pub const FRAMES: Limit = Limit { what: "frames of writing to read (a letter takes about 3)", most: 1 << 15 };
/// The width of writing that is read by a type or a pattern.
pub const FIELD_FRAMES: Limit = Limit {
    what: "frames of writing to read by a type or a pattern (a letter takes about 3)",
    most: 1 << 10,
};
/// The length of a pattern, and its characters and classes with each repeat written out: `\d{4}` has four.
pub const PATTERN_SIZE: Limit =
    Limit { what: "characters in a pattern, with its repeats written out", most: 1 << 13 };
/// The pairs of those that may follow each other.
pub const PATTERN_TRANSITIONS: Limit = Limit { what: "transitions in a pattern's automaton", most: 1 << 16 };
/// The depth of a pattern's syntax, to which each group, alternation, sequence, repeat and class adds one.
pub const PATTERN_DEPTH: Limit = Limit { what: "levels of nesting in a pattern", most: 100 };
/// The entries of a word list.
pub const WORDS: Limit = Limit { what: "words in a list", most: 1 << 19 };
/// The characters of all the entries of a word list.
pub const LIST_CHARACTERS: Limit = Limit { what: "characters in a word list", most: 1 << 22 };
/// The length of one entry.
pub const WORD_CHARACTERS: Limit = Limit { what: "characters in a word", most: 64 };
/// The length of what is searched for.
pub const QUERY_CHARACTERS: Limit = Limit { what: "characters in a query", most: 128 };
/// The candidates of one reading.
pub const CANDIDATES: Limit = Limit { what: "candidates", most: 100 };
/// The nodes of the lattice of a text against the ink.
pub const LATTICE_NODES: Limit = Limit { what: "lattice nodes (characters × frames)", most: 1 << 21 };
