//! Compares sequences over all their alignments, and recognises drawn gestures from a few examples.
//!
//! Comparing two sequences is a walk over a lattice, and [`Theta`] sets how many walks count. Start with
//! [`sop_distance`], [`lattice()`] and [`Corpus`] for sequences, and with [`Recognizer`] for drawings.
//! [`levenshtein`] and [`align()`] keep the best path alone, [`cyclic_distance`] frees the start, [`embedded_score`]
//! needs no alignment, [`EditModel`] learns its costs, and [`learn`] classifies and clusters with any of them.

mod align;
mod base;
mod corpus;
mod csm;
mod cyclic;
mod embed;
pub mod gesture;
mod graph;
mod heatmap;
mod ink;
mod kernels;
pub mod learn;
mod measure;
mod network;
mod sequence;
mod sop;
pub mod text;
#[cfg(feature = "bindings")]
mod wasm;

pub use align::{
    Mode, ScoreTable, align, align_score, cheapest_alignment, indel_distance, lcs, lcs_indices, lcs_length,
    levenshtein, levenshtein_within, local_alignments, score_table,
};
pub use base::error::{Error, Result};
pub use base::limits;
pub use corpus::{Corpus, Neighbor};
pub use csm::{Constraint, EditModel, Form, Script, State, Trainer, Training};
pub use cyclic::{
    Bounds, Cyclic, CyclicMethod, ShiftDistribution, USUAL_CYCLIC_WEIGHT, cyclic_alignment, cyclic_bounds,
    cyclic_distance, cyclic_sop, cyclic_sop_distance, fit_cyclic_weight,
};
pub use embed::{
    Coefficient, Embedding, Idf, Language, Outer, Structure, USUAL_DELIMITERS, Values, VectorMeasure, Word,
    embedded_score, embedded_words, paired_words,
};
pub use gesture::Recognizer;
pub use graph::{Edge, Passages, sop_graph};
pub use heatmap::heatmap;
pub use ink::{ChainCoder, Contour, Foreground, Ink, Mask, Point, Spacing};
pub use kernels::{Scale, SubsequenceKernel};
pub use measure::Measure;
pub use sequence::{Alignment, Costs, Edit, Link, Move, Scores, Symbol, Table, symbols};
pub use sop::{
    ErrorModel, Gradient, Lattice, Links, Theta, free_energy, lattice, log_partition_gradient,
    most_accurate_alignment, normalized_sop_distance, sample_alignments, sop_distance, sop_divergence,
    sop_similarity, stochastic_distance, theta_for_entropy,
};
