//! The best path alone: edit distances, common subsequences, and global and local alignments.

mod best;
mod distance;
mod local;
mod score_table;
mod search;
mod subsequence;

pub use best::{align, align_score, cheapest_alignment};
pub use distance::{levenshtein, levenshtein_within, osa_distance};
pub use local::local_alignments;
pub use score_table::{ScoreTable, score_table};
pub use search::{FuzzySearch, Occurrence};
pub use subsequence::{indel_distance, lcs, lcs_indices, lcs_length};

pub use crate::lattice::best_path::ends::Mode;
pub use crate::lattice::best_path::partial::TextPart;
