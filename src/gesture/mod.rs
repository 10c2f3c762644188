//! Recognises drawings from a few examples of each.
//!
//! A drawing is normalised (`figure`) and embedded (`embedding`). The templates with the nearest embeddings
//! are shortlisted (`search`). Against each, the drawing is warped (`warp`), retraced (`route`) and aligned
//! over all paths (`alignment`). `comparison` combines the distances, and `confidence` makes probabilities.

mod alignment;
mod chain;
mod comparison;
mod confidence;
mod confusion;
mod embedding;
mod explanation;
mod figure;
mod options;
mod recognizer;
mod route;
mod search;
mod store;
mod template;
mod warp;

pub use confusion::Confusion;
pub use explanation::{Explanation, Tracing};
#[cfg(feature = "ablation")]
pub use options::Part;
pub use options::{Direction, Options, Rotation};
pub use recognizer::{Candidate, Recognition, Recognizer};
pub use template::Template;
