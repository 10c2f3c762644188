//! Compares sequences over all their alignments, and recognises drawn gestures from a few examples.
//!
//! Comparing two sequences is a walk over a lattice, and [`Theta`] sets how many walks count. Start with
//! [`sop_distance`] and [`Corpus`] for sequences, and with [`Recognizer`] for drawings.
//!
//! Each layer builds only on those below it:
//!
//! | Layer | Holds |
//! | --- | --- |
//! | [`learn`] | Classifiers, clusters and maps, on any measure |
//! | [`corpus`], [`gesture`], [`text`] | A measure over many sequences; the recogniser; the text reader |
//! | [`ink`] | Drawings, chain codes and contours |
//! | [`measures`] | A module for each way to compare two sequences |
//! | [`lattice`](mod@lattice) | The walk, θ, and the distribution over its paths |
//! | [`sequence`] | Symbols, costs, tables and alignments |
//! | [`base`] | Errors and limits |
//!
//! Most items can be named from the root too, as in `sumpaths::levenshtein`.

pub mod base;
pub mod corpus;
pub mod gesture;
pub mod ink;
pub mod lattice;
pub mod learn;
pub mod measures;
mod network;
#[cfg(feature = "serde")]
mod saved;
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

#[cfg(all(doctest, feature = "serde"))]
#[doc = include_str!("../README.md")]
struct Readme;
