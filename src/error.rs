/// Why an input was refused. A call that returns one has changed nothing.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An argument lies outside the values it may take.
    #[error("{name} must be {expected}")]
    OutOfRange {
        /// The argument.
        name: &'static str,
        /// The values it may take.
        expected: &'static str,
    },
    /// An input is past one of the [`limits`](crate::limits).
    #[error("too many {what}: {size}, where the limit is {limit}")]
    TooLarge {
        /// What was counted.
        what: &'static str,
        /// How many there were.
        size: u64,
        /// How many there may be.
        limit: u64,
    },
    /// A point has a NaN or infinite coordinate.
    #[error("stroke {stroke}, point {point}: coordinates must be finite numbers")]
    BadPoint {
        /// The stroke's index, from 0.
        stroke: usize,
        /// The point's index in that stroke, from 0.
        point: usize,
    },
    /// A drawing with no points was given where one is needed.
    #[error("strokes must hold at least one point")]
    EmptyDrawing,
}

/// The result of any call that checks its input.
pub type Result<T> = std::result::Result<T, Error>;

/// Refuses the argument `name` unless `holds`.
pub(crate) fn require(holds: bool, name: &'static str, expected: &'static str) -> Result<()> {
    if holds { Ok(()) } else { Err(Error::OutOfRange { name, expected }) }
}
