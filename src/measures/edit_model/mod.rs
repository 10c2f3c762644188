//! Learned edit distances: constrained state machines (Boyer, Gandrillon, Habrard, Pellerin and Sebban 2009).
//!
//! A machine in some state makes one edit, by that state's table, and then moves to a state by a row of
//! transitions that its constraint chooses. The constraint sees how much of `x` is consumed once the edit is
//! done. When `x` is used up, the machine stops with the probability that it does not insert.

mod backward;
mod constraint;
mod forward;
mod maximize;
mod memoryless;
mod model;
#[cfg(feature = "serde")]
mod names;
mod sample;
#[cfg(feature = "serde")]
pub(crate) mod saved;
#[cfg(feature = "serde")]
pub(crate) mod saved_constraint;
mod train;
mod viterbi;

pub use constraint::Constraint;
pub use model::{EditModel, Form, State};
#[cfg(feature = "serde")]
pub use names::SymbolName;
pub use train::{Trainer, Training};
pub use viterbi::Script;
