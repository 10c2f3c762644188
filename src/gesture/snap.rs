//! Shape beautification: fits a template to a drawing.
//!
//! The lattice's link posteriors give soft correspondences between the steps of the two, from which least squares gives
//! a first fit. Iterative closest points refine it. A fit that is nearly axis-aligned, uniformly scaled or square is
//! then constrained to be exactly so, and `misfit` judges the result.

use std::f64::consts::FRAC_PI_4;

use super::alignment::lattice;
use super::chain::STEPS;
use super::comparison::Comparison;
use super::index::Index;
use super::options::{Options, Rotation};
use super::outline::Outline;
use super::search::{ExtraLabels, Ranked, rank};
use super::view::View;
use crate::ink::stretch::{Constraints, Correspondences, Stretch};
use crate::ink::{Ink, Point};
use crate::lattice::Theta;

/// A rotation within this many radians (4°) of a multiple of 90° is snapped to it.
const ANGLE_TOLERANCE: f64 = 0.07;
/// A rough drawing says less of its angle, so its tolerance is this many times the fit's residual, up to 14°. A thin
/// one says more, and gets less.
const ANGLE_PER_RESIDUAL: f64 = 12.0;
const WIDEST_TOLERANCE: f64 = 0.24;
/// Two scale factors, or two sides, are made equal if the logarithm of their ratio is within this of 0.
const RATIO_TOLERANCE: f64 = 0.1;
/// How many of a label's templates are laid over the drawing.
const TEMPLATES_TRIED: usize = 12;
/// Labels whose scores are within this of the best are fitted too, since the residual can separate labels that the
/// score cannot.
const RIVAL_MARGIN: f64 = 0.55;
/// The most that a worse score adds to a fit's cost.
const SCORE_PENALTY: f64 = 0.3;
const LABELS_TRIED: usize = 3;
/// Added to a fit's residual before its logarithm is taken as the fit's cost.
const RESIDUAL_FLOOR: f64 = 0.003;
/// The unit of the penalties on a fit's cost: for uneven scaling, and for each 45° of rotation.
const IRREGULARITY_PENALTY: f64 = 0.12;
/// The penalty for a label whose best fit is not level. It makes a level square a rectangle, and one on its corner a
/// diamond.
const TILT_PENALTY: f64 = 0.55;
/// The θ of the posteriors. It is fixed, because the recogniser's θ may be 0, where they would not depend on the
/// drawings.
const THETA: Theta = Theta(3.0);

/// A template, laid over a drawing.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Snap<'a, Label> {
    /// The template's label.
    pub label: &'a Label,
    /// What [`Recognizer::add`](crate::Recognizer::add) returned for it.
    pub template_id: u32,
    /// Its strokes, in the drawing's coordinates.
    pub ink: Ink,
    /// `[a, b, c, d, e, f]`, which takes the template's (x, y) to (ax + cy + e, bx + dy + f).
    pub transform: [f64; 6],
}

/// Pairs every step of the template with every step of the drawing, weighted by the posterior probability that the two
/// are aligned.
fn correspondences(
    comparison: &Comparison,
    taught: &Outline,
    drawn: &Outline,
    options: &Options,
) -> Correspondences {
    let attempt = comparison.best_attempt();
    let [drawing_route, template_route] = attempt.routes();
    let places = |view: &View, route, outline: &Outline| -> [(Point, f64); STEPS] {
        let chain = view.chain(route);
        // Pen-up steps keep a small weight, because a drawing made of dots has no other steps.
        std::array::from_fn(|step| {
            (outline.place(view.figure.restore(chain.middle(step))), 1.05 - f64::from(chain.lifted[step]))
        })
    };
    let rows = places(comparison.view, drawing_route, drawn);
    let columns = places(comparison.template.view(options), template_route, taught);
    let (down, across) = comparison.steps(attempt);
    let (substitutions, mut pairs) =
        (lattice(down, across, THETA).links.substitute, Correspondences::default());
    for (row, &(to, drawn_ink)) in rows.iter().enumerate() {
        for (column, &(from, taught_ink)) in columns.iter().enumerate() {
            pairs.add(from, to, substitutions[row * (STEPS + 1) + column] * drawn_ink * taught_ink);
        }
    }
    pairs
}

/// The constraints that `fit` meets to within the tolerances, and that the user therefore probably intended.
fn snap_constraints(fit: Stretch, residual: f64, taught: &Outline) -> Constraints {
    let ratio = fit.scale.x / fit.scale.y;
    let aspect = (ratio * taught.aspect()).abs();
    let roughness = residual * aspect.min(1.0 / aspect).sqrt();
    let tolerance = (ANGLE_PER_RESIDUAL * roughness).clamp(ANGLE_TOLERANCE, WIDEST_TOLERANCE);
    let right_angles = [(1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0)].map(|(x, y)| Point { x, y });
    Constraints {
        ratio: [1.0, 1.0 / taught.aspect()]
            .into_iter()
            .find(|even| (ratio / even).ln().abs() <= RATIO_TOLERANCE),
        turn: right_angles.into_iter().find(|&turn| (fit.turn - turn).length() <= tolerance),
    }
}

/// One template fitted to the drawing. The trial of least cost is the result.
struct Trial<'a> {
    comparison: &'a Comparison<'a>,
    taught: Outline,
    fit: Stretch,
    residual: f64,
    is_level: bool,
    cost: f64,
}

fn cheapest<'a>(trials: impl Iterator<Item = Trial<'a>>) -> Option<Trial<'a>> {
    trials.min_by(|a, b| a.cost.total_cmp(&b.cost))
}

impl<'a> Trial<'a> {
    fn new(comparison: &'a Comparison<'a>, drawn: &Outline, options: &Options) -> Self {
        let template = comparison.template;
        let taught = Outline::of(&template.view(options).figure).upright(&options.clean(&template.ink));
        let first = correspondences(comparison, &taught, drawn, options).fit(Constraints::default());
        let (fit, residual) = taught.refine_by_icp(drawn, first, Constraints::default());
        let Constraints { ratio, turn } = snap_constraints(fit, residual, &taught);
        let irregularities = f64::from(ratio != Some(1.0)) + taught.rotation(fit) / FRAC_PI_4;
        let cost = (residual + RESIDUAL_FLOOR).ln() + IRREGULARITY_PENALTY * irregularities;
        Self { comparison, taught, fit, residual, is_level: turn.is_some(), cost }
    }
}

/// The best fit among the first labels of `ranking`. `None` if its coordinates would not be finite, or if it
/// fits badly and `is_forced` is not set.
pub(super) fn snap<'a, Label>(
    index: &Index,
    labels: &'a [Label],
    drawing: &Ink,
    ranking: &[Ranked],
    is_forced: bool,
) -> Option<Snap<'a, Label>> {
    let (options, best_score) = (&index.options, ranking.first()?.score);
    // The labels are already chosen, so their templates may be fitted at any rotation, whatever the options say.
    let views = View::all(drawing, &Options { rotation: Rotation::Any, ..*options });
    let drawn = Outline::of(&ranking[0].best().view.figure);
    let is_close = |ranked: &&Ranked| ranked.score <= best_score + RIVAL_MARGIN;
    let mut contenders: Vec<&Ranked> = ranking.iter().take(LABELS_TRIED).filter(is_close).collect();
    // Where rotation is free, labels that are one shape at several angles tie. The one that matches as drawn is tried too.
    let unturned = View::all(drawing, &Options { rotation: Rotation::None, ..*options });
    let as_drawn =
        if is_forced { Vec::new() } else { rank(index, &unturned, &|_| true, ExtraLabels::Nearest(1)) };
    let is_new = |ranked: &&Ranked| contenders.iter().all(|other| other.class != ranked.class);
    contenders.extend(as_drawn.first().filter(is_new));
    let at_any_angle = |ranked: &&Ranked| {
        rank(index, &views, &|entry| index.classes[entry] == ranked.class, ExtraLabels::Class(ranked.class))
    };
    let at_any_angle: Vec<_> = contenders.iter().flat_map(at_any_angle).collect();

    let by_label = contenders.iter().zip(&at_any_angle).filter_map(|(ranked, turned)| {
        let tried =
            ranked.distinct().take(TEMPLATES_TRIED / 3).chain(turned.distinct().take(TEMPLATES_TRIED));
        let trial = cheapest(tried.map(|comparison| Trial::new(comparison, &drawn, options)))?;
        let penalty = (ranked.score - best_score).min(SCORE_PENALTY);
        let penalty = if trial.is_level { penalty } else { TILT_PENALTY };
        Some(Trial { cost: trial.cost + penalty, ..trial })
    });
    let Trial { comparison, taught, fit, residual, .. } = cheapest(by_label)?;
    if !is_forced && !taught.misfit(&drawn, fit, residual).is_small() {
        return None;
    }
    let regular = taught.refine_by_icp(&drawn, fit, snap_constraints(fit, residual, &taught)).0;
    let transform @ [a, b, c, d, e, f] = taught.transform(&drawn, regular);
    let ink =
        comparison.template.ink.map(|Point { x, y }| Point { x: a * x + c * y + e, y: b * x + d * y + f });
    let is_finite = ink.strokes().flatten().all(|point| point.x.is_finite() && point.y.is_finite());
    is_finite.then(|| Snap {
        label: &labels[comparison.class],
        template_id: comparison.template.id,
        ink,
        transform,
    })
}
