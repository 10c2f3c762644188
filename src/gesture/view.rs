use std::sync::OnceLock;

use super::chain::Chain;
use super::figure::Figure;
use super::grid::grid;
use super::model::{Description, Steps};
use super::options::Options;
use super::route::{Guide, Route};
use crate::ink::Ink;

/// A drawing at one rotation: its normalised figure, and the networks' outputs for it.
pub(super) struct View {
    pub figure: Figure,
    pub description: Description,
    as_drawn: OnceLock<ChainFeatures>,
}

/// The two forms of one chain: a guide for choosing routes, and the step network's outputs for aligning.
#[derive(Clone)]
pub(super) struct ChainFeatures {
    pub guide: Guide,
    pub steps: Steps,
}

impl View {
    /// `cleaned` must have a point.
    pub fn new(cleaned: &Ink, angle: f64, options: &Options) -> Self {
        let figure = Figure::new(cleaned, angle, options.closed);
        Self { description: Description::of(grid(&figure)), figure, as_drawn: OnceLock::new() }
    }

    /// One for each angle that the options allow, or none if the drawing is empty.
    pub fn all(drawing: &Ink, options: &Options) -> Vec<Self> {
        let cleaned = options.clean(drawing);
        let angles = if drawing.is_empty() { Vec::new() } else { options.angles() };
        angles.into_iter().map(|angle| Self::new(&cleaned, angle, options)).collect()
    }

    /// The chain along `route`, or along the strokes as drawn if that is `None`.
    pub fn chain(&self, route: Option<&Route>) -> Chain {
        route.unwrap_or(&Route::as_drawn(&self.figure)).chain(&self.figure)
    }

    /// The features of the chain as drawn. They are computed on demand, since only shortlisted views need them.
    pub fn as_drawn(&self) -> &ChainFeatures {
        self.as_drawn.get_or_init(|| {
            let chain = self.chain(None);
            ChainFeatures { guide: Guide::new(&chain), steps: self.description.steps(&chain) }
        })
    }
}
