use super::chain::Steps;
use super::embedding::Embedding;
use super::figure::Figure;
use super::options::Options;
use super::route::{Guide, Route};
use super::warp::Warp;
use crate::Ink;

/// One example of a gesture.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Template<'a, Label> {
    /// What [`Recognizer::add`](super::Recognizer::add) returned for it.
    pub id: u32,
    /// The gesture that it shows.
    pub label: &'a Label,
    /// The drawing, as it was given.
    pub ink: &'a Ink,
}

/// A template, with all that a search needs of it.
pub(super) struct Prepared {
    pub id: u32,
    pub ink: Ink,
    pub figure: Figure,
    pub steps: Steps,
    pub guide: Guide,
}

impl Prepared {
    pub fn new(id: u32, ink: Ink, options: &Options) -> (Self, Embedding) {
        let figure = Figure::new(&ink, 0.0, options);
        let chain = Route::as_drawn(&figure).chain(&figure);
        let embedding = Embedding::of(&figure.ink);
        (Self { id, ink, steps: chain.steps(&Warp::default()), guide: Guide::new(&chain), figure }, embedding)
    }
}
