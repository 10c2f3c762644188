//! Freeman chain codes: a drawing as the compass direction of each equal step along it.

use std::f64::consts::TAU;

use super::drawing::Ink;
use super::point::Point;
use super::trace::Trace;
use crate::base::{Result, limits, require};

/// Differences this small come from rounding, and must not decide between two codes.
const ROUNDING: f64 = 1e-7;

/// How a drawing is cut into steps.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Spacing {
    /// This many steps.
    Length(usize),
    /// As many steps as fit of this size, given as a fraction of the drawing's longer side.
    Step(f64),
}

/// Turns drawings into chain codes. 0 is east, and codes count anticlockwise on the page.
///
/// Strokes are joined by straight moves, so that the code keeps their placing. A dot has the empty code.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ChainCoder {
    /// 4, 8 or 16. The default is 8.
    pub directions: u8,
    /// The default is 32 steps.
    pub spacing: Spacing,
    /// Give each step's turn from the one before, starting with 0, rather than its direction.
    pub relative: bool,
}

impl Default for ChainCoder {
    fn default() -> Self {
        Self { directions: 8, spacing: Spacing::Length(32), relative: false }
    }
}

impl ChainCoder {
    /// One code for each step.
    ///
    /// ```
    /// use sumpaths::{ChainCoder, Ink, Spacing};
    ///
    /// let right_then_up = Ink::new(&[[[0.0, 0.0], [10.0, 0.0], [10.0, -10.0]]])?;
    /// let coder = ChainCoder { spacing: Spacing::Length(4), ..ChainCoder::default() };
    /// assert_eq!(coder.codes(&right_then_up)?, [0, 0, 2, 2]);
    /// # Ok::<(), sumpaths::Error>(())
    /// ```
    pub fn codes(&self, ink: &Ink) -> Result<Vec<u8>> {
        let mut codes = codes_along(&self.cut(&ink.fitted().0)?, self.directions);
        if self.relative {
            let mut before = codes.first().copied().unwrap_or(0);
            for code in &mut codes {
                *code = (*code + self.directions - std::mem::replace(&mut before, *code)) % self.directions;
            }
        }
        Ok(codes)
    }

    /// The ends of the steps, in the drawing's own coordinates: code `k` runs from point `k` to `k + 1`.
    pub fn points(&self, ink: &Ink) -> Result<Vec<Point>> {
        let (fitted, frame) = ink.fitted();
        Ok(self.cut(&fitted)?.into_iter().map(|point| frame.restore(point)).collect())
    }

    fn cut(&self, fitted: &Ink) -> Result<Vec<Point>> {
        require(matches!(self.directions, 4 | 8 | 16), "directions", "4, 8 or 16")?;
        let mut trace = Trace::with_capacity(fitted.point_count());
        fitted.strokes().for_each(|stroke| trace.add_stroke(stroke.iter().copied()));
        let steps = match self.spacing {
            Spacing::Length(length) => {
                require(length >= 1, "length", "at least 1")?;
                length
            }
            Spacing::Step(step) => {
                require(step > 0.0 && step.is_finite(), "step", "a finite number above 0")?;
                ((trace.length() / step + 0.5 + ROUNDING) as usize).max(1)
            }
        };
        limits::CHAIN_STEPS.check(steps)?;
        if trace.length() == 0.0 {
            return Ok(fitted.strokes().take(1).map(|stroke| stroke[0]).collect());
        }
        Ok(trace.resample(steps).map(|mark| mark.point).collect())
    }
}

/// The direction from each point to the next. A step that ends where it began keeps the direction before it.
pub(crate) fn codes_along(points: &[Point], directions: u8) -> Vec<u8> {
    let mut code = 0;
    let next_code = |pair: &[Point]| {
        let step = pair[1] - pair[0];
        if step.length() > ROUNDING * ROUNDING {
            let sectors = (-step.y).atan2(step.x) / TAU * f64::from(directions);
            code = (sectors + f64::from(directions) + 0.5 + ROUNDING) as u8 % directions;
        }
        code
    };
    points.windows(2).map(next_code).collect()
}
