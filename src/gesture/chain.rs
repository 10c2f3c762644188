//! A chain code with places: each step has a direction, a position, and a share drawn with the pen up.

use super::warp::Warp;
use crate::ink::Point;
use crate::ink::trace::Trace;

pub(super) const STEPS: usize = 24;
pub(super) const FEATURES: usize = 5;

/// Moves between strokes count for more than their length: they say where the strokes are.
pub(super) const LIFT_WEIGHT: f64 = 1.5;

/// The scales of the features. Height varies less between writers than width does, so it counts for more.
const PLACE: Point = Point { x: 0.6, y: 0.8 };
const HEADING: f64 = std::f64::consts::FRAC_1_SQRT_2;
const PEN: f64 = 0.5;

/// Scaled so that substituting one step for another costs their squared distance.
pub(super) type Step = [f32; FEATURES];
pub(super) type Steps = [Step; STEPS];

#[derive(Clone)]
pub(super) struct Chain {
    /// The ends of the steps.
    pub points: [Point; STEPS + 1],
    /// The share of each step that the pen was up for.
    pub lifted: [f64; STEPS],
}

impl Chain {
    pub fn along(trace: &Trace) -> Self {
        let mut chain = Self { points: [Point::default(); STEPS + 1], lifted: [0.0; STEPS] };
        let steps_per_unit = STEPS as f64 / trace.length().max(1e-9);
        let mut lifted_before = 0.0;
        for (index, mark) in trace.cut(STEPS).enumerate() {
            chain.points[index] = mark.point;
            if index > 0 {
                chain.lifted[index - 1] = (mark.lifted - lifted_before) * steps_per_unit;
            }
            lifted_before = mark.lifted;
        }
        chain
    }

    pub fn steps(&self, warp: &Warp) -> Steps {
        let points = self.points.map(|point| warp.apply(point));
        // Against the mean, a step that cuts a corner is short, and so has no firm direction.
        let mean_length = super::figure::length_of(&points) / STEPS as f64;
        let heading_scale = HEADING / mean_length.max(1e-6);
        std::array::from_fn(|k| {
            let (place, heading) =
                ((points[k] + points[k + 1]) * 0.5, (points[k + 1] - points[k]) * heading_scale);
            [place.x * PLACE.x, place.y * PLACE.y, heading.x, heading.y, self.lifted[k] * PEN]
                .map(|value| value as f32)
        })
    }
}
