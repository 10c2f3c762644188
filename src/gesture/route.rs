//! Other ways to go over the same ink: strokes in another order, from their other ends, or a loop from
//! another start. Trying all of them would take n! 2ⁿ alignments, so one is read off the chain to be matched.

use super::alignment::unaligned_cost;
use super::chain::{Chain, LIFT_WEIGHT, STEPS, Steps};
use super::figure::{Figure, is_loop};
use super::warp::Warp;
use crate::base::sort::sorted_by;
use crate::ink::Point;
use crate::ink::trace::Trace;

/// How many places of a stroke vote on where it belongs.
const PROBES: usize = 5;
/// A stroke is a loop if its ends are this near, against its length.
const LOOP_GAP: f64 = 0.12;
/// What it costs a probe to land where the pen was up.
const LIFT_COST: f32 = 0.5;

/// A chain's steps, feature by feature, for finding the one nearest to a piece of ink.
pub(super) struct Guide {
    start: Point,
    x: [f32; STEPS],
    y: [f32; STEPS],
    across: [f32; STEPS],
    down: [f32; STEPS],
    lift_cost: [f32; STEPS],
}

fn middle_and_heading(from: Point, to: Point) -> [f32; 4] {
    let (middle, heading) = ((from + to) * 0.5, (to - from) / (to - from).length().max(1e-9));
    [middle.x, middle.y, heading.x, heading.y].map(|value| value as f32)
}

impl Guide {
    pub fn new(chain: &Chain) -> Self {
        let steps: [_; STEPS] =
            std::array::from_fn(|k| middle_and_heading(chain.points[k], chain.points[k + 1]));
        let [x, y, across, down] = [0, 1, 2, 3].map(|feature| steps.map(|step| step[feature]));
        Self {
            start: chain.points[0],
            x,
            y,
            across,
            down,
            lift_cost: chain.lifted.map(|up| up as f32 * LIFT_COST),
        }
    }

    /// The step nearest to a segment, whichever way it runs, and the cosine between the two.
    fn nearest(&self, from: Point, to: Point) -> (usize, f32) {
        let [x, y, across, down] = middle_and_heading(from, to);
        let cosine = |k: usize| across * self.across[k] + down * self.down[k];
        let cost = |k: usize| {
            (x - self.x[k]).powi(2) + (y - self.y[k]).powi(2) + (2.0 - cosine(k).abs()) + self.lift_cost[k]
        };
        // Positive floats order like their bits. With the step in the low bits, one vector minimum finds both.
        let least = (0..STEPS).map(|k| cost(k).to_bits() & !0xff | k as u32).fold(u32::MAX, u32::min);
        let step = (least & 0xff) as usize;
        (step, cosine(step))
    }

    /// Where along the guide a stroke belongs, and whether it runs against it.
    fn locate(&self, stroke: &[Point]) -> (usize, bool) {
        let segments = stroke.len() - 1;
        let probes = segments.min(PROBES);
        let (mut places, mut agreement) = ([0; PROBES], 0.0);
        for (probe, place) in places[..probes].iter_mut().enumerate() {
            let segment = (2 * probe + 1) * segments / (2 * probes);
            let (step, cosine) = self.nearest(stroke[segment], stroke[segment + 1]);
            *place = step;
            agreement += cosine;
        }
        let places = &places[..probes];
        let is_past_half = |place: &&usize| places.iter().filter(|other| other <= place).count() > probes / 2;
        let median = places.iter().filter(is_past_half).min();
        (median.copied().unwrap_or(0), agreement < 0.0)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct Visit {
    stroke: usize,
    is_reversed: bool,
}

#[derive(Clone, PartialEq, Eq)]
pub(super) struct Route {
    visits: Vec<Visit>,
    /// The point at which a lone loop is entered.
    entry: usize,
}

impl Route {
    pub fn as_drawn(figure: &Figure) -> Self {
        let visits = (0..figure.ink.strokes().len()).map(|stroke| Visit { stroke, is_reversed: false });
        Self { visits: visits.collect(), entry: 0 }
    }

    /// The order and directions in which `guide` goes over the figure's strokes.
    pub fn following(figure: &Figure, guide: &Guide, may_reverse: bool) -> Self {
        let place = |(stroke, points)| {
            let (place, runs_against) = guide.locate(points);
            (place, Visit { stroke, is_reversed: may_reverse && runs_against })
        };
        let placed = sorted_by(figure.ink.strokes().enumerate().map(place), |&(place, _)| place as f64);
        Self { visits: placed.into_iter().map(|(_, visit)| visit).collect(), entry: 0 }
    }

    /// This route entered where `guide` starts, if the figure is a lone loop that starts elsewhere.
    pub fn entered_like(&self, figure: &Figure, guide: &Guide) -> Option<Self> {
        let stroke = figure.ink.stroke(0);
        let last = stroke.len() - 1;
        if !is_loop(&figure.ink, LOOP_GAP) {
            return None;
        }
        let remoteness = |&k: &usize| (stroke[k] - guide.start).dot(stroke[k] - guide.start).to_bits();
        let entry = (0..last).min_by_key(remoteness)?;
        (entry > 1 && entry < last - 1).then(|| Self { visits: self.visits.clone(), entry })
    }

    /// A closed figure's one stroke, entered where its cyclic shift is most like `taught`. `None` if it is not closed.
    pub fn around(figure: &Figure, is_reversed: bool, taught: &Steps) -> Option<Self> {
        let route =
            figure.is_closed.then(|| Self { visits: vec![Visit { stroke: 0, is_reversed }], entry: 0 })?;
        let steps = route.chain(figure).steps(&Warp::default());
        let cost = |&shift: &usize| unaligned_cost(&steps.shifted(shift), taught).max(0.0).to_bits();
        let shift = (0..STEPS).min_by_key(cost)?;
        let segments = figure.ink.stroke(0).len() - 1;
        let along = if is_reversed { STEPS - shift } else { shift };
        Some(Self { entry: (along * segments + STEPS / 2) / STEPS % segments, ..route })
    }

    /// Whether every stroke keeps its place in the order, and its direction.
    pub fn keeps_strokes(&self) -> bool {
        self.visits.iter().enumerate().all(|(k, visit)| visit.stroke == k && !visit.is_reversed)
    }

    pub fn is_as_drawn(&self) -> bool {
        self.entry == 0 && self.keeps_strokes()
    }

    pub fn chain(&self, figure: &Figure) -> Chain {
        let mut trace = Trace::with_capacity(figure.ink.point_count() + 1);
        for visit in &self.visits {
            let stroke = figure.ink.stroke(visit.stroke);
            let wrapped = if self.entry > 0 { &stroke[..=self.entry] } else { &[] };
            let points = stroke[self.entry..].iter().chain(wrapped).copied();
            if visit.is_reversed {
                trace.add_stroke(points.rev(), LIFT_WEIGHT);
            } else {
                trace.add_stroke(points, LIFT_WEIGHT);
            }
        }
        Chain::along(&trace)
    }
}
