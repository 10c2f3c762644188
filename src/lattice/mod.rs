//! The edit lattice. Comparing two sequences is a walk over it, and [`Theta`] sets how many paths count.
//!
//! The lattice of sequences `a` and `b` has a node `(i, j)` for each pair of prefixes, with `a` down the
//! side and `b` along the top. A link down deletes `a[i]`, a link across inserts `b[j]`, and a diagonal
//! link substitutes one for the other. Each path from corner to corner is one alignment.

pub(crate) mod algebra;
pub(crate) mod all_paths;
pub(crate) mod best_path;
mod heatmap;
mod theta;
pub(crate) mod walk;

pub use all_paths::back_pointers::Links;
pub use all_paths::posteriors::Lattice;
pub use heatmap::heatmap;
pub use theta::Theta;
