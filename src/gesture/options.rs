use std::f64::consts::{PI, TAU};

use crate::base::{Result, require};
use crate::ink::Ink;
use crate::lattice::Theta;

/// The spacing of the rotations that are tried. The networks tolerate the angles in between.
const ANGLE_STEP: f64 = PI / 12.0;

/// How far a drawing may be turned from its template.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Rotation {
    /// Only as far as handwriting tilts.
    #[default]
    None,
    /// This many radians either way, from 0 to π.
    Within(f64),
    /// Any angle.
    Any,
}

/// Whether a stroke may be drawn from its other end.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Direction {
    /// It may, at a small cost, so a reversed circle is a circle. Between labels that differ mainly by direction,
    /// such as "left" and "right", direction decides.
    #[default]
    Preferred,
    /// It may not: a drawing with any stroke reversed does not match.
    Required,
    /// It may, for free.
    Ignored,
}

/// What a [`Recognizer`](crate::Recognizer) treats as the same gesture. Start from `Options::default()`.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Options {
    /// The θ of the alignment between a drawing and a template. The default is 3.
    pub theta: Theta,
    /// How far a drawing may be turned.
    pub rotation: Rotation,
    /// Whether strokes may be reversed.
    pub direction: Direction,
    /// Whether a stroke that ends near its start matches wherever the pen came down, for free.
    pub closed: bool,
    /// The least confidence that gives a label, from 0 to 1. With `None`, a drawing gets a label if it is
    /// likely to be a taught gesture at all, even when two labels are nearly tied.
    pub threshold: Option<f64>,
    /// A stroke no larger than this, in the drawing's own units, is a dot. With 0, only a stroke that is tiny
    /// beside the rest of its drawing is.
    pub dot_size: f64,
    /// Whether a drawing's size counts, so that "c" and "C" differ.
    pub size: bool,
    /// Whether its place from top to bottom counts, so that "," and "'" differ.
    pub height: bool,
    /// The component to switch off.
    #[cfg(feature = "ablation")]
    pub without: Option<Component>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            theta: Theta(3.0),
            rotation: Rotation::default(),
            direction: Direction::default(),
            closed: false,
            threshold: None,
            dot_size: 0.0,
            size: false,
            height: false,
            #[cfg(feature = "ablation")]
            without: None,
        }
    }
}

/// A component of the recogniser that the ablation benchmark can switch off.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Component {
    /// Taking out rests, jitter, hooks, skips and bounces.
    Cleaning,
    /// The embedding's share of the score.
    Embedding,
    /// The alignment's share of the score.
    Alignment,
    /// Reordering, reversing and restarting strokes.
    Retracing,
    /// Letting direction decide between labels that look alike.
    DirectionTieBreak,
    /// Pooling the scores of a label's templates by a soft minimum.
    Pooling,
}

impl Options {
    pub(super) fn check(&self) -> Result<()> {
        if let Rotation::Within(bound) = self.rotation {
            require((0.0..=PI).contains(&bound), "rotation", "from 0 to π radians")?;
        }
        require(self.dot_size >= 0.0 && self.dot_size.is_finite(), "dotSize", "a finite number, 0 or more")?;
        require((0.0..=1.0).contains(&self.threshold.unwrap_or(0.0)), "threshold", "from 0 to 1")
    }

    pub(super) fn clean(&self, drawing: &Ink) -> Ink {
        if self.uses(Component::Cleaning) { drawing.cleaned(self.dot_size) } else { drawing.clone() }
    }

    /// The angles by which to turn a drawing.
    pub(super) fn angles(&self) -> Vec<f64> {
        let bound = match self.rotation {
            Rotation::None => 0.0,
            Rotation::Within(bound) => bound,
            Rotation::Any => PI,
        };
        let steps = (bound / ANGLE_STEP).ceil() as i32;
        // -π and π are one angle.
        let first = -steps + i32::from(2.0 * bound == TAU);
        (first..=steps).map(|step| bound * f64::from(step) / f64::from(steps.max(1))).collect()
    }

    #[cfg(feature = "ablation")]
    pub(super) fn uses(&self, component: Component) -> bool {
        self.without != Some(component)
    }

    #[cfg(not(feature = "ablation"))]
    pub(super) fn uses(&self, _: Component) -> bool {
        true
    }
}
