//! A drawing's size and vertical position. Normalisation removes both, and the options `size` and `height` add
//! penalties for them.

/// A size ratio of e to this power adds 1 to the score.
const SIZE_SCALE: f64 = 0.75;
/// A vertical offset of this fraction of the writing line's height adds 1 to the score.
const HEIGHT_SCALE: f64 = 0.3;
/// This fraction of the line's height is added to each size, so that a dot has a finite ratio to other sizes.
const SIZE_FLOOR: f64 = 0.05;
/// The cap on each penalty. It is already enough to prevent a match.
const MAX_PENALTY: f64 = 4.0;

/// A drawing's size and vertical extent, in the caller's units.
#[derive(Clone, Copy)]
pub(super) struct Placement {
    /// The longer side of the bounding box.
    pub size: f64,
    pub top: f64,
    pub bottom: f64,
}

/// The vertical band that all the templates cover. Its height is the unit for sizes and vertical offsets.
#[derive(Clone, Copy)]
pub(super) struct WritingLine {
    top: f64,
    bottom: f64,
}

impl WritingLine {
    pub const EMPTY: Self = Self { top: f64::MAX, bottom: f64::MIN };

    pub fn including(self, placement: Placement) -> Self {
        Self { top: self.top.min(placement.top), bottom: self.bottom.max(placement.bottom) }
    }

    /// Half the line's height, or half the larger size if that is more. Values are halved so that differences cannot
    /// overflow.
    fn half_height(self, a: Placement, b: Placement) -> f64 {
        (self.bottom / 2.0 - self.top / 2.0).max(a.size.max(b.size) / 2.0).max(f64::MIN_POSITIVE)
    }

    pub fn size_penalty(self, a: Placement, b: Placement) -> f64 {
        let padded = |size: f64| size / 2.0 / self.half_height(a, b) + SIZE_FLOOR;
        ((padded(a.size) / padded(b.size)).ln() / SIZE_SCALE).powi(2).min(MAX_PENALTY)
    }

    pub fn height_penalty(self, a: Placement, b: Placement) -> f64 {
        let half_middle = |placement: Placement| placement.top / 4.0 + placement.bottom / 4.0;
        ((half_middle(a) - half_middle(b)) / self.half_height(a, b) / HEIGHT_SCALE).powi(2).min(MAX_PENALTY)
    }
}
