//! What the saved formats share. Each format is a set of structs with serde's derives, which both Rust and the
//! JavaScript bindings use. `docs/formats.md` describes them.

mod fields;
mod format;
mod refusal;

pub(crate) use fields::{Number, Object, Scalar, present};
pub(crate) use format::{Format, Source, buffered};
pub(crate) use refusal::{Opened, Refusal};
