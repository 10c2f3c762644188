//! The bindings of `sumpaths/distance`, on which those of the main entry build.

pub mod callback;
pub mod convert;
pub mod corpus;
pub mod costs;
pub mod measure;
mod pairs;
pub mod stage;
