//! Drawings: their cleaning, chain codes and contours.

mod chain_code;
mod cleaning;
mod contour;
mod drawing;
mod mask;
mod point;
pub(crate) mod stretch;
pub(crate) mod trace;

pub(crate) use chain_code::codes_along;
pub use chain_code::{ChainCoder, Spacing};
pub use contour::Contour;
pub use drawing::Ink;
pub(crate) use drawing::{Frame, length_of};
pub use mask::{Foreground, Mask};
pub use point::Point;
