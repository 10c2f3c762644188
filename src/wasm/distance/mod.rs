//! The bindings of the small build. They have the names and arguments of those in `full`, so that one TypeScript
//! layer serves both, but they do without serde, which would take a third of the download.

mod corpus;
mod measure;
