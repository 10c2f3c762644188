use super::alignment::StepCosts;
use super::chain::Steps;
use super::comparison::Retraced;
use super::figure::Figure;
use super::route::Route;
use super::search::Ranked;
use crate::ink::{Point, codes_along};
use crate::lattice::all_paths::passages::log_domain_lattice;
use crate::{Lattice, Theta};

/// One side of an explanation's lattice: the way that was taken over a drawing.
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
    /// The label's distance, as [`Recognizer::recognize`](super::Recognizer::recognize) gives it.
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
    /// The alignments of the drawing, as it was retraced and warped, with the template.
    pub lattice: Lattice,
}

fn tracing(figure: &Figure, route: Option<&Route>) -> Tracing {
    let chain = route.unwrap_or(&Route::as_drawn(figure)).chain(figure);
    let points = chain.points.map(|point| figure.restore(point));
    let mut ink = crate::Ink::default();
    ink.push_stroke(points.into_iter());
    Tracing {
        points: points.to_vec(),
        codes: codes_along(ink.fitted().0.stroke(0), 8),
        lifted: chain.lifted.iter().map(|&share| share > 0.5).collect(),
    }
}

impl Explanation {
    pub(super) fn of(ranked: &Ranked, theta: Theta) -> Self {
        let (pairing, attempt) = (ranked.best.pairing, ranked.best.best_attempt());
        let (drawing_route, template_route) = match &attempt.retraced {
            Retraced::Neither => (None, None),
            Retraced::Drawing(route) => (Some(route), None),
            Retraced::Template(route) => (None, Some(route)),
        };
        let [drawn, taught] = [&attempt.drawn, attempt.taught(pairing.template)].map(Steps::listed);
        Self {
            template_id: pairing.template.id,
            distance: ranked.score.exp(),
            shape_distance: ranked.best.shape_distance,
            alignment_distance: ranked.best.alignment_distance,
            retrace_cost: attempt.retrace_cost,
            drawing: tracing(&pairing.view.figure, drawing_route),
            template: tracing(&pairing.template.figure, template_route),
            lattice: log_domain_lattice(&drawn, &taught, theta, &StepCosts),
        }
    }
}
