//! The sizes past which the text reader refuses its input.

use crate::base::limits::Limit;

/// The length of the ink, in steps of about a tenth of a small letter's height. A letter takes about 50.
pub const STEPS: Limit = Limit { what: "steps of ink to read (a letter takes about 50)", most: 1 << 18 };
