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
    /// An input is past one of the [`limits`](crate::base::limits).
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
    /// A sequence has a symbol that the [`Table`](crate::sequence::Table) lacks.
    #[error("{place} is not in the table")]
    NotInTable {
        /// The sequence and the symbol's index in it.
        place: String,
    },
    /// No path of a graph leads from the source to the target.
    #[error("the target is unreachable from the source")]
    Unreachable,
    /// A graph's cycles are so cheap that longer paths never stop adding to the sum.
    #[error(
        "the sum over paths diverges at theta = {theta}, or is too near it to solve: raise theta or the costs of the cycles"
    )]
    Diverges {
        /// θ, as text, so that errors can be compared for equality.
        theta: String,
    },
    /// An input cannot be used, for the reason given.
    #[error("{0}")]
    Invalid(String),
}

/// The result of any call that checks its input.
pub type Result<T> = std::result::Result<T, Error>;

/// Refuses the argument `name` unless `holds`.
pub(crate) fn require(holds: bool, name: &'static str, expected: &'static str) -> Result<()> {
    if holds { Ok(()) } else { Err(Error::OutOfRange { name, expected }) }
}
