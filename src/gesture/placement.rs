//! What a figure leaves out, for the options that make it count: a drawing's size, and its height on the line.

/// Sizes whose ratio is e to this power add 1 to the score.
const SIZE_SCALE: f64 = 0.75;
/// So do heights that differ by this share of the line.
const HEIGHT_SCALE: f64 = 0.3;
/// This share of the line is added to each size, so that a dot's size has a ratio to others.
const SIZE_FLOOR: f64 = 0.05;
/// The most that each adds. Beyond it nothing matches anyway.
const MAX_PENALTY: f64 = 4.0;

/// In the caller's own units.
#[derive(Clone, Copy)]
pub(super) struct Placement {
    /// The longer side of the bounding box.
    pub size: f64,
    pub top: f64,
    pub bottom: f64,
}

/// The band that the templates cover, from top to bottom. It is the unit of height.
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

    /// Halved, like the places that it measures, so that no difference overflows.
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
