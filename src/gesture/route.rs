//! Retracing: following a figure's strokes in another order, from their other ends, or round a loop from another start.
//!
//! Trying every route would take n! 2ⁿ alignments. Instead, each stroke is located along the chain to be matched, and
//! the strokes are sorted by those positions.

use std::array::from_fn;

use super::chain::{Chain, STEPS};
use super::figure::Figure;
use crate::base::sort::sorted_by;
use crate::ink::Point;
use crate::ink::trace::Trace;

/// The number of segments, called probes, that are sampled from a stroke to locate it along a guide.
const PROBES: usize = 5;
/// The penalty for matching a probe to a step where the pen was up.
const LIFT_COST: f32 = 0.5;
/// A stroke counts as reversed against a guide if reversing it lowers its mean probe cost by more than this.
const REVERSAL_MARGIN: f32 = 0.45;
/// The cap on the cost between two steps, so that a few outliers cannot dominate a mismatch.
const MAX_MISMATCH: f32 = 1.5;

/// A chain that strokes are ordered along. Its steps are stored feature by feature, so that the search for the nearest
/// one vectorises.
#[derive(Clone)]
pub(super) struct Guide {
    start: Point,
    /// Four rows: the x and y of each step's midpoint, and the x and y of its direction.
    steps: [[f32; STEPS]; 4],
    lift_costs: [f32; STEPS],
}

/// The step of a guide that a probe or a stroke matches, and the mean cost of that match.
#[derive(Clone, Copy)]
struct StepMatch {
    step: u32,
    cost: f32,
}

fn middle_and_heading(from: Point, to: Point) -> [f32; 4] {
    let (middle, heading) = ((from + to) * 0.5, (to - from) / (to - from).length().max(1e-9));
    [middle.x, middle.y, heading.x, heading.y].map(|value| value as f32)
}

impl Guide {
    pub fn new(chain: &Chain) -> Self {
        let steps: [_; STEPS] = from_fn(|step| middle_and_heading(chain.node(step), chain.node(step + 1)));
        Self {
            start: chain.node(0),
            steps: from_fn(|feature| from_fn(|step| steps[step][feature])),
            lift_costs: chain.lifted.map(|share| share * LIFT_COST),
        }
    }

    /// The squared distance plus the cosine distance between a step and a segment of ink. It is never negative.
    #[inline(always)]
    fn cost(&self, step: usize, [x, y, across, down]: [f32; 4]) -> f32 {
        let [xs, ys, acrosses, downs] = &self.steps;
        let cosine = across * acrosses[step] + down * downs[step];
        (x - xs[step]).powi(2) + (y - ys[step]).powi(2) + (1.0 - cosine).abs()
    }

    /// The mean cost between corresponding steps of two chains: a cheap estimate of their distance, with no alignment.
    pub fn mismatch(&self, other: &Self) -> f32 {
        let cost = |step: usize| {
            let lift = (self.lift_costs[step] - other.lift_costs[step]).abs();
            self.cost(step, from_fn(|feature| other.steps[feature][step])) + lift
        };
        // Positive floats order like their bits, and integers vectorise.
        let capped: [f32; STEPS] =
            from_fn(|step| f32::from_bits(cost(step).to_bits().min(MAX_MISMATCH.to_bits())));
        capped.iter().sum::<f32>() / STEPS as f32
    }

    fn nearest(&self, piece: [f32; 4]) -> StepMatch {
        // The step's index replaces the low bits of its cost, so one SIMD minimum gives both the minimum and its index.
        let key =
            |step: usize| (self.cost(step, piece) + self.lift_costs[step]).to_bits() & !0xff | step as u32;
        let least = (0..STEPS).map(key).fold(u32::MAX, u32::min);
        StepMatch { step: least & 0xff, cost: f32::from_bits(least) }
    }

    /// Locates a stroke at the median step of its probes, both as drawn and reversed.
    fn place(&self, stroke: &[Point]) -> [StepMatch; 2] {
        let segments = stroke.len() - 1;
        let probes = segments.min(PROBES);
        let pieces: [_; PROBES] = from_fn(|probe| {
            let segment = ((2 * probe + 1) * segments / (2 * probes)).min(segments - 1);
            middle_and_heading(stroke[segment], stroke[segment + 1])
        });
        [1.0, -1.0].map(|sign| {
            let spots = pieces.map(|[x, y, across, down]| self.nearest([x, y, sign * across, sign * down]));
            let steps = spots[..probes].iter().map(|spot| spot.step);
            let is_past_half =
                |&step: &u32| steps.clone().filter(|&other| other <= step).count() > probes / 2;
            let cost = spots[..probes].iter().map(|spot| spot.cost).sum::<f32>() / probes as f32;
            StepMatch { step: steps.clone().filter(is_past_half).min().unwrap_or(0), cost }
        })
    }

    /// Whether any stroke of `figure` clearly runs in the opposite direction to this chain. Dots have no direction.
    pub fn opposes(&self, figure: &Figure) -> bool {
        figure.ink.strokes().filter(|stroke| stroke.len() > 2).any(|stroke| {
            let [as_drawn, reversed] = self.place(stroke);
            as_drawn.cost - reversed.cost > REVERSAL_MARGIN
        })
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct Visit {
    stroke: usize,
    is_reversed: bool,
}

/// An order and a direction for each of a figure's strokes.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Route {
    visits: Vec<Visit>,
    /// The index of the point at which a loop starts: 0 unless it is restarted.
    entry: usize,
}

impl Route {
    pub fn as_drawn(figure: &Figure) -> Self {
        let visits = (0..figure.ink.strokes().len()).map(|stroke| Visit { stroke, is_reversed: false });
        Self { visits: visits.collect(), entry: 0 }
    }

    /// The route over `figure` that best matches `guide`, and its chain. `None` if no route beats the figure as drawn,
    /// whose guide is `own`.
    pub fn better(figure: &Figure, own: &Guide, guide: &Guide, may_reverse: bool) -> Option<(Self, Chain)> {
        let following = Self::following(figure, guide, may_reverse);
        let from_elsewhere = following.restarted_like(figure, guide);
        let (mut best, mut least) = (None, own.mismatch(guide));
        for route in [Some(following), from_elsewhere].into_iter().flatten() {
            if route.entry > 0 || !route.keeps_strokes() {
                let chain = route.chain(figure);
                let mismatch = Guide::new(&chain).mismatch(guide);
                if mismatch < least {
                    (best, least) = (Some((route, chain)), mismatch);
                }
            }
        }
        best
    }

    /// Orders and orients the figure's strokes by where they lie along `guide`.
    fn following(figure: &Figure, guide: &Guide, may_reverse: bool) -> Self {
        let place = |(stroke, points): (usize, &[Point])| {
            let places = guide.place(points);
            let is_reversed = may_reverse && points.len() > 2 && places[1].cost < places[0].cost;
            (places[usize::from(is_reversed)].step, Visit { stroke, is_reversed })
        };
        let placed = sorted_by(figure.ink.strokes().enumerate().map(place), |&(step, _)| step.into());
        Self { visits: placed.into_iter().map(|(_, visit)| visit).collect(), entry: 0 }
    }

    /// This route restarted at the point nearest to the guide's start, if the figure is a loop that starts elsewhere.
    fn restarted_like(&self, figure: &Figure, guide: &Guide) -> Option<Self> {
        let stroke = figure.ink.stroke(0);
        let last = if figure.is_loop { stroke.len() - 1 } else { 0 };
        let squared_distance = |&k: &usize| (stroke[k] - guide.start).dot(stroke[k] - guide.start).to_bits();
        let entry = (0..last).min_by_key(squared_distance)?;
        (entry > 1 && entry < last - 1).then(|| Self { visits: self.visits.clone(), entry })
    }

    /// Whether every stroke keeps its place in the order, and its direction.
    pub fn keeps_strokes(&self) -> bool {
        self.visits.iter().enumerate().all(|(k, visit)| visit.stroke == k && !visit.is_reversed)
    }

    pub fn reverses(&self) -> bool {
        self.visits.iter().any(|visit| visit.is_reversed)
    }

    pub fn chain(&self, figure: &Figure) -> Chain {
        let mut trace = Trace::with_capacity(figure.ink.point_count() + 1);
        for visit in &self.visits {
            let stroke = figure.ink.stroke(visit.stroke);
            let wrapped = if self.entry > 0 { &stroke[..=self.entry] } else { &[] };
            let points = stroke[self.entry..].iter().chain(wrapped).copied();
            if visit.is_reversed {
                trace.add_stroke(points.rev());
            } else {
                trace.add_stroke(points);
            }
        }
        Chain::along(&trace)
    }
}
