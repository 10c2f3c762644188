//! Compares sequences over all their alignments, and recognises drawn gestures from a few examples.
//!
//! Comparing two sequences is a walk over a lattice, and [`Theta`] sets how many walks count. Start with
//! [`sop_distance`], [`lattice`](fn@lattice) and [`Corpus`] for sequences, and with [`Recognizer`] for drawings.
//! [`levenshtein`] and [`align()`] keep the best path alone, [`cyclic_distance`] frees the start, [`embedded_score`]
//! needs no alignment, [`EditModel`] learns its costs, and [`learn`] classifies and clusters with any of them.

pub mod base;
pub mod corpus;
pub mod gesture;
pub mod ink;
pub mod lattice;
pub mod learn;
pub mod measures;
mod network;
pub mod sequence;
pub mod text;
#[cfg(feature = "bindings")]
mod wasm;

// Hidden only so that the front page lists the modules. These paths are as stable as the long ones.
#[doc(hidden)]
pub use {
    base::{Error, Result, limits},
    corpus::*,
    gesture::Recognizer,
    ink::{ChainCoder, Contour, Foreground, Ink, Mask, Point, Spacing},
    lattice::{Lattice, Links, Theta, heatmap},
    measures::{
        Measure, align::*, cyclic::*, edit_model::*, embedding::*, graph::*, string_kernels::*,
        sum_over_paths::*,
    },
    sequence::*,
};
