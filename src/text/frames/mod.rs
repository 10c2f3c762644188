//! From a line of ink to frames: `normalize` brings it to a standard form, `grid` draws that as the network's input,
//! and `posteriors` runs the network.

pub mod grid;
pub mod normalize;
pub mod posteriors;
