//! Recognises drawings from a few examples of each.
//!
//! A drawing is cleaned, normalised (`figure`) and described by small networks (`model`). The templates with the
//! nearest embeddings are shortlisted (`search`). Against each, the drawing is retraced (`route`) and aligned over all
//! paths, with learned costs (`alignment`). `comparison` gives the score, and `confidence` makes probabilities.

mod alignment;
mod chain;
mod comparison;
mod confidence;
mod confusion;
mod explanation;
mod figure;
mod grid;
mod index;
#[cfg(feature = "training")]
pub mod inputs;
mod misfit;
mod model;
mod options;
mod outline;
mod placement;
mod prefixes;
mod recognizer;
mod results;
mod route;
#[cfg(feature = "serde")]
pub(crate) mod saved;
mod search;
mod segment;
mod snap;
mod top_k;
mod view;

pub use confusion::Confusion;
pub use explanation::{Explanation, Tracing};
#[cfg(feature = "ablation")]
pub use options::Component;
pub use options::{Direction, Options, Rotation};
pub use recognizer::Recognizer;
pub use results::{Answer, Candidate, Query, Recognition, Template};
pub use snap::Snap;
