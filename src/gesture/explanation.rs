use super::alignment::lattice;
use super::comparison::Comparison;
use super::options::Options;
use super::route::Route;
use super::view::View;
use crate::ink::{Ink, Point, codes_along};
use crate::lattice::{Lattice, Theta};

/// One side of an explanation's lattice: the resampled trajectory of the drawing or the template, after any retracing.
#[derive(Clone, Debug, PartialEq)]
pub struct Tracing {
    /// The place of each row or column of the lattice, in the drawing's own coordinates.
    pub points: Vec<Point>,
    /// The Freeman code, of 8 directions, from each point to the next.
    pub codes: Vec<u8>,
    /// Whether the pen was up for most of each step.
    pub lifted: Vec<bool>,
}

/// How a drawing's distance to one label came about.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Explanation {
    /// The id of the label's nearest template.
    pub template_id: u32,
    /// The label's distance, as [`Recognizer::recognize`](crate::Recognizer::recognize) gives it.
    pub distance: f64,
    /// How unlike the two look, whatever the order of their strokes.
    pub shape_distance: f64,
    /// The lattice's expected cost per step at the recogniser's own θ, plus `retrace_cost`.
    pub alignment_distance: f64,
    /// What was charged for reordering, reversing or restarting strokes.
    pub retrace_cost: f64,
    /// Down the side of the lattice.
    pub drawing: Tracing,
    /// Along the top.
    pub template: Tracing,
    /// The alignments of the drawing, as it was retraced, with the template.
    pub lattice: Lattice,
}

fn tracing(view: &View, route: Option<&Route>) -> Tracing {
    let chain = view.chain(route);
    let mut ink = Ink::default();
    ink.push_stroke((0..=chain.lifted.len()).map(|node| view.figure.restore(chain.node(node))));
    Tracing {
        points: ink.stroke(0).to_vec(),
        codes: codes_along(ink.fitted().0.stroke(0), 8),
        lifted: chain.lifted.iter().map(|&share| share > 0.5).collect(),
    }
}

impl Explanation {
    pub(super) fn of(comparison: &Comparison, score: f64, theta: Theta, options: &Options) -> Self {
        let attempt = comparison.best_attempt();
        let [drawing_route, template_route] = attempt.routes();
        let (drawn, taught) = comparison.steps(attempt);
        Self {
            template_id: comparison.template.id,
            distance: score.exp(),
            shape_distance: comparison.shape_distance,
            alignment_distance: attempt.distance,
            retrace_cost: attempt.retrace_cost,
            drawing: tracing(comparison.view, drawing_route),
            template: tracing(comparison.template.view(options), template_route),
            lattice: lattice(drawn, taught, theta),
        }
    }
}
