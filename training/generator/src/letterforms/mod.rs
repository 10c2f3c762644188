//! Model-authored forms of the characters, and the pen that draws them.

pub mod allographs;
pub mod glyph;
pub mod pen;
pub mod warp;
