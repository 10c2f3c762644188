//! The networks' inputs, for the trainer's data generator. Not part of the API.

use super::chain::{Chain, STEPS};
use super::figure::Figure;
pub use super::grid::SIDE;
use super::grid::grid;
use super::route::{Guide, Route};
use crate::ink::Ink;

/// A drawing as the recogniser would see it.
pub struct Inputs {
    figure: Figure,
    chain: Chain,
}

impl Inputs {
    /// `drawing` must have a point.
    pub fn new(drawing: &Ink, closes: bool) -> Self {
        let figure = Figure::new(&drawing.cleaned(0.0), 0.0, closes);
        Self { chain: Route::as_drawn(&figure).chain(&figure), figure }
    }

    /// The rasterised figure, indexed by row, column and orientation.
    pub fn grid(&self) -> Vec<f32> {
        grid(&self.figure).values
    }

    /// Each step's geometry, on the route that best follows `other`.
    pub fn steps_following(&self, other: &Self) -> Vec<f32> {
        let better = Route::better(&self.figure, &Guide::new(&self.chain), &Guide::new(&other.chain), true);
        let chain = better.as_ref().map_or(&self.chain, |(_, chain)| chain);
        (0..STEPS).flat_map(|step| chain.geometry(step)).collect()
    }
}
