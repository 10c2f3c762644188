//! A figure's pen trajectory, resampled into steps of equal length: like a chain code, but with positions.

use crate::ink::Point;
use crate::ink::trace::Trace;

pub(super) const STEPS: usize = 24;
/// The number of geometric features of one step, which are inputs of the step network.
pub(super) const GEOMETRY: usize = 8;

#[derive(Clone)]
pub(super) struct Chain {
    /// The ends of the steps, with the middle of each in between.
    marks: [Point; 2 * STEPS + 1],
    /// The fraction of each step during which the pen was up.
    pub lifted: [f32; STEPS],
    step_length: f64,
}

impl Chain {
    pub fn along(trace: &Trace) -> Self {
        let step_length = trace.length().max(1e-9) / STEPS as f64;
        let mut chain = Self { marks: [Point::default(); 2 * STEPS + 1], lifted: [0.0; STEPS], step_length };
        let mut lifted_before = 0.0;
        for (index, mark) in trace.resample(2 * STEPS).enumerate() {
            chain.marks[index] = mark.point;
            if index > 0 {
                chain.lifted[(index - 1) / 2] += ((mark.lifted - lifted_before) / step_length) as f32;
            }
            lifted_before = mark.lifted;
        }
        chain
    }

    /// The start of step `node`, which is also the end of the step before.
    pub fn node(&self, node: usize) -> Point {
        self.marks[2 * node]
    }

    pub fn middle(&self, step: usize) -> Point {
        self.marks[2 * step + 1]
    }

    /// A step's midpoint, the direction vectors of its two halves, its pen-up fraction, and its length. The vectors are
    /// not normalised: a half that cuts a corner gives a short one, which marks its direction as uncertain.
    pub fn geometry(&self, step: usize) -> [f32; GEOMETRY] {
        let middle = self.middle(step);
        let [first, second] = [middle - self.node(step), self.node(step + 1) - middle]
            .map(|half| half * (2.0 / self.step_length));
        let (lifted, length) = (self.lifted[step].into(), self.step_length.min(2.0));
        [middle.x, middle.y, first.x, first.y, second.x, second.y, lifted, length].map(|value| value as f32)
    }
}
