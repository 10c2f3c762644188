//! A chain code with places: each step has a direction, a position, and a share drawn with the pen up.

use std::array::from_fn;

use super::warp::Warp;
use crate::base::simd::{F32x4, Lanes};
use crate::ink::Point;
use crate::ink::trace::Trace;

pub(super) const STEPS: usize = 24;
pub(super) const FEATURES: usize = 5;

/// Moves between strokes count for more than their length: they say where the strokes are.
pub(super) const LIFT_WEIGHT: f64 = 1.5;

/// The scales of the features. Height varies less between writers than width does, so it counts for more.
const PLACE: Point = Point { x: 0.6, y: 0.8 };
const HEADING: f32 = std::f32::consts::FRAC_1_SQRT_2;
const PEN: f64 = 0.5;

/// Scaled so that substituting one step for another costs their squared distance.
pub(super) type Step = [f32; FEATURES];

/// A chain's steps, feature by feature, so that four steps are one vector.
#[derive(Clone, Copy)]
pub(super) struct Steps(pub [[f32; STEPS]; FEATURES]);

impl Steps {
    pub fn listed(&self) -> [Step; STEPS] {
        from_fn(|step| self.0.each_ref().map(|feature| feature[step]))
    }

    /// The same loop, entered `shift` steps later.
    #[inline(never)]
    pub fn shifted(&self, shift: usize) -> Self {
        let mut shifted = *self;
        for (to, from) in shifted.0.iter_mut().zip(&self.0) {
            to[..STEPS - shift].copy_from_slice(&from[shift..]);
            to[STEPS - shift..].copy_from_slice(&from[..shift]);
        }
        shifted
    }
}

/// The four values from `first` on.
#[inline(always)]
pub(super) fn four(values: &[f32], first: usize) -> F32x4 {
    F32x4::new(from_fn(|k| values[first + k]))
}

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
        let mut warped = [[[0.0; 4]; STEPS / 4 + 1]; 2];
        let [xs, ys] = &mut warped;
        for (part, (x, y)) in xs.iter_mut().zip(ys).enumerate() {
            let point = |lane: usize| self.points[STEPS.min(4 * part + lane)];
            let moved =
                warp.apply(F32x4::from_fn(|lane| point(lane).x), F32x4::from_fn(|lane| point(lane).y));
            [*x, *y] = moved.map(F32x4::to_array);
        }
        let (mut steps, mut lengths) = ([[0.0; STEPS]; FEATURES], F32x4::all(0.0));
        for first in (0..STEPS).step_by(4) {
            let [from, to] =
                [first, first + 1].map(|at| [0, 1].map(|axis| four(warped[axis].as_flattened(), at)));
            let (across, down) = (to[0] - from[0], to[1] - from[1]);
            lengths = lengths + (across * across + down * down).sqrt();
            let place = |axis: usize, scale: f64| (from[axis] + to[axis]) * F32x4::splat(0.5 * scale);
            let pen = F32x4::from_fn(|lane| self.lifted[first + lane] * PEN);
            for (feature, values) in
                steps.iter_mut().zip([place(0, PLACE.x), place(1, PLACE.y), across, down, pen])
            {
                feature[first..first + 4].copy_from_slice(&values.to_array());
            }
        }
        // Against the mean, a step that cuts a corner is short, and so has no firm direction.
        let mean_length = lengths.to_array().iter().sum::<f32>() / STEPS as f32;
        let heading_scale = HEADING / mean_length.max(1e-6);
        let [_, _, across, down, _] = &mut steps;
        across.iter_mut().chain(down).for_each(|heading| *heading *= heading_scale);
        Steps(steps)
    }
}
