//! A drawing against a few templates: warp it towards each, align the chains, and combine the two distances.
//!
//! The embedding is blind to stroke order and the alignment to little else, so each rescues the other's
//! failures. They are multiplied, which on the log scale used here is a weighted mean.

use std::cell::OnceCell;

use super::alignment::{expected_costs, unaligned_cost};
use super::chain::{Chain, STEPS, Steps};
use super::embedding::Embedding;
use super::figure::Figure;
use super::options::{Direction, Options, Part};
use super::route::{Guide, Route};
use super::template::Prepared;
use super::warp::{Tangents, Warp};
use crate::Ink;
use crate::measures::embedding::measure::hellinger_from_affinity;

/// The alignment's share of the score. The embedding has the rest.
const ALIGNMENT_SHARE: f64 = 0.66;
/// Keep a perfect match by one distance from hiding what the other says.
const SHAPE_FLOOR: f64 = 0.01;
const ALIGNMENT_FLOOR: f64 = 0.02;
/// A clean line and its reverse have one embedding, so its floor rises with the alignment's distance.
const SHAPE_FLOOR_PER_ALIGNMENT: f64 = 0.03;
/// What it costs, per step, to go over the ink another way than it was drawn.
const RETRACE_COST: f64 = 0.06;
/// An attempt whose estimate is this much worse than another's, per step, is not aligned.
const PROMISING_MARGIN: f64 = 0.3;
/// Intricate figures are copied less exactly than simple ones, and are allowed this power of their length.
const LENGTH_ALLOWANCE: f64 = 0.25;
/// The length that gets no allowance: about that of a circle.
const USUAL_LENGTH: f64 = 6.5;

/// A drawing at one angle.
pub(super) struct View {
    pub figure: Figure,
    pub embedding: Embedding,
    details: OnceCell<Details>,
}

/// What only a view that reaches the shortlist needs.
struct Details {
    tangents: Tangents,
    chain: Chain,
    guide: Guide,
}

impl View {
    pub fn new(drawing: &Ink, angle: f64, options: &Options) -> Self {
        let figure = Figure::new(drawing, angle, options);
        Self { embedding: Embedding::of(&figure.ink), figure, details: OnceCell::new() }
    }

    fn details(&self) -> &Details {
        self.details.get_or_init(|| {
            let chain = Route::as_drawn(&self.figure).chain(&self.figure);
            Details {
                tangents: Tangents::of(&self.figure.ink, &self.embedding),
                guide: Guide::new(&chain),
                chain,
            }
        })
    }
}

/// A view and a template that are worth comparing.
#[derive(Clone, Copy)]
pub(super) struct Pairing<'a> {
    pub view: &'a View,
    pub template: &'a Prepared,
    pub embedding: &'a Embedding,
    pub class: usize,
}

/// Which of the two is gone over another way, if either.
pub(super) enum Retraced {
    Neither,
    Drawing(Route),
    Template(Route),
}

/// Two chains to align.
pub(super) struct Attempt {
    pub retraced: Retraced,
    pub drawn: Steps,
    /// `None` stands for the template's own steps.
    taught: Option<Box<Steps>>,
    pub retrace_cost: f64,
}

impl Attempt {
    pub fn taught<'a>(&'a self, template: &'a Prepared) -> &'a Steps {
        self.taught.as_deref().unwrap_or(&template.steps)
    }
}

pub(super) struct Comparison<'a> {
    pub pairing: Pairing<'a>,
    /// The ways in which the two were aligned, and which did best.
    attempts: Vec<Attempt>,
    best: usize,
    /// The squared Hellinger distance between the embeddings, after warping.
    pub shape_distance: f64,
    /// The best attempt's expected cost per step, with its retrace cost.
    pub alignment_distance: f64,
    /// The logarithm of the combined distance.
    pub score: f64,
}

impl<'a> Comparison<'a> {
    /// Everything but the alignments, which are done together.
    fn planned(pairing: Pairing<'a>, options: &Options) -> Self {
        let similarity = pairing.view.embedding.similarity(pairing.embedding);
        let (warp, gain) = match options.uses(Part::Warping) {
            true => pairing.view.details().tangents.fit(pairing.embedding, similarity),
            false => (Warp::default(), 0.0),
        };
        Self {
            pairing,
            attempts: promising(attempts(pairing, &warp, options), pairing.template),
            best: 0,
            shape_distance: f64::from(hellinger_from_affinity(similarity) - gain).max(0.0),
            alignment_distance: f64::INFINITY,
            score: 0.0,
        }
    }

    pub fn best_attempt(&self) -> &Attempt {
        &self.attempts[self.best]
    }

    fn combined(&self, options: &Options) -> f64 {
        let share = match (options.uses(Part::Alignment), options.uses(Part::Embedding)) {
            (false, _) => return (self.shape_distance + SHAPE_FLOOR).ln(),
            (true, false) => 1.0,
            (true, true) => ALIGNMENT_SHARE,
        };
        let shape = self.shape_distance + SHAPE_FLOOR + SHAPE_FLOOR_PER_ALIGNMENT * self.alignment_distance;
        share * (self.alignment_distance + ALIGNMENT_FLOOR).ln() + (1.0 - share) * shape.ln()
    }

    fn length_allowance(&self, options: &Options) -> f64 {
        // The floor serves dots, which have no length.
        let length = self.pairing.template.figure.length.max(USUAL_LENGTH / 4.0);
        if options.uses(Part::LengthAllowance) {
            LENGTH_ALLOWANCE * (length / USUAL_LENGTH).ln()
        } else {
            0.0
        }
    }
}

fn attempts(Pairing { view, template, .. }: Pairing, warp: &Warp, options: &Options) -> Vec<Attempt> {
    let drawn = view.details().chain.steps(warp);
    let mut attempts = Vec::with_capacity(3);
    attempts.push(Attempt { retraced: Retraced::Neither, drawn, taught: None, retrace_cost: 0.0 });
    if !options.uses(Part::Retracing) {
        return attempts;
    }
    let may_reverse = options.direction != Direction::Required;
    let retrace_cost = if options.direction == Direction::Ignored { 0.0 } else { RETRACE_COST };

    let route = Route::following(&view.figure, &template.guide, may_reverse);
    let from_elsewhere = route.entered_like(&view.figure, &template.guide);
    let around = |is_reversed: bool| {
        (may_reverse || !is_reversed).then(|| Route::around(&view.figure, is_reversed, &template.steps))?
    };
    let routes = [Some(route), from_elsewhere, around(false), around(true)];
    for route in routes.into_iter().flatten().filter(|route| !route.is_as_drawn()) {
        let retrace_cost = if view.figure.is_closed && route.keeps_strokes() { 0.0 } else { retrace_cost };
        let drawn = route.chain(&view.figure).steps(warp);
        attempts.push(Attempt { retraced: Retraced::Drawing(route), drawn, taught: None, retrace_cost });
    }
    // The one with more strokes has more ways to follow the other.
    if template.figure.ink.strokes().len() > view.figure.ink.strokes().len() {
        let route = Route::following(&template.figure, &view.details().guide, may_reverse);
        if !route.is_as_drawn() {
            let taught = Some(Box::new(route.chain(&template.figure).steps(&Warp::default())));
            attempts.push(Attempt { retraced: Retraced::Template(route), drawn, taught, retrace_cost });
        }
    }
    attempts
}

/// Aligning is the dear step, so attempts are first judged step against step.
fn promising(mut attempts: Vec<Attempt>, template: &Prepared) -> Vec<Attempt> {
    if attempts.len() > 1 {
        let estimate = |attempt: &Attempt| {
            unaligned_cost(&attempt.drawn, attempt.taught(template)) + attempt.retrace_cost
        };
        let least = attempts.iter().map(estimate).fold(f64::INFINITY, f64::min);
        attempts.retain(|attempt| estimate(attempt) <= least + PROMISING_MARGIN);
    }
    attempts
}

pub(super) fn compare<'a>(pairings: &[Pairing<'a>], options: &Options) -> Vec<Comparison<'a>> {
    let mut comparisons: Vec<_> =
        pairings.iter().map(|&pairing| Comparison::planned(pairing, options)).collect();
    let mut pairs = Vec::new();
    for Comparison { attempts, pairing, .. } in &comparisons {
        pairs.extend(attempts.iter().map(|attempt| (&attempt.drawn, attempt.taught(pairing.template))));
    }
    let mut costs = expected_costs(&pairs, options.theta).into_iter();
    for comparison in &mut comparisons {
        for (index, (attempt, cost)) in comparison.attempts.iter().zip(&mut costs).enumerate() {
            let distance = cost / STEPS as f64 + attempt.retrace_cost;
            if distance < comparison.alignment_distance {
                (comparison.best, comparison.alignment_distance) = (index, distance);
            }
        }
        comparison.score = comparison.combined(options) - comparison.length_allowance(options);
    }
    comparisons
}
