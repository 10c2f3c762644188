use std::sync::Arc;

use crate::base::{Result, require};
use crate::sequence::Symbol;

type CasesOf = dyn Fn(&[Symbol]) -> Result<Vec<usize>> + Send + Sync;

/// A caller's function, with the number of cases that it tells apart.
#[derive(Clone)]
pub struct Callback(usize, Arc<CasesOf>);

impl std::fmt::Debug for Callback {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.debug_tuple("Callback").field(&self.0).finish_non_exhaustive()
    }
}

/// What a state's transitions depend on. Each case has a row of its own.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub enum Constraint {
    /// Nothing, as in a pair HMM.
    #[default]
    None,
    /// This many symbols of `x` just consumed. They are the case's digits, the nearest lowest, numbered like the
    /// rows of [`State::edits`](super::State::edits), with 0 for before the start.
    Previous(usize),
    /// This many symbols of `x` still to come, numbered alike.
    Next(usize),
    /// How many symbols are consumed, in stretches of `step`. The last case covers all the rest.
    Position {
        /// The number of cases.
        cases: usize,
        /// The length of each stretch.
        step: usize,
    },
    /// How many edits the machine has made since it entered the state: 1, 2, and so on up to this many or more.
    Duration(usize),
    /// Made by [`Constraint::function`].
    Function(Callback),
}

impl Constraint {
    /// Any function of `x` and the number of its symbols consumed, which gives a case below `cases`.
    pub fn function(cases: usize, case: impl Fn(&[Symbol], usize) -> usize + Send + Sync + 'static) -> Self {
        Self::all_positions(cases, move |x| Ok((0..=x.len()).map(|consumed| case(x, consumed)).collect()))
    }

    pub(crate) fn all_positions(
        cases: usize,
        of: impl Fn(&[Symbol]) -> Result<Vec<usize>> + Send + Sync + 'static,
    ) -> Self {
        Self::Function(Callback(cases, Arc::new(of)))
    }

    /// The number of cases, for edit tables with `side` rows.
    pub(super) fn cases(&self, side: usize) -> Result<usize> {
        let cases = match *self {
            Self::None => 1,
            Self::Previous(count) | Self::Next(count) => side.saturating_pow(count.min(64) as u32),
            Self::Position { cases, step } => cases * usize::from(step > 0),
            Self::Duration(cases) | Self::Function(Callback(cases, _)) => cases,
        };
        require(cases > 0, "a constraint's cases and step", "at least 1")?;
        Ok(cases)
    }

    /// The states into which a state with this constraint is expanded.
    pub(super) fn durations(&self) -> usize {
        if let Self::Duration(longest) = *self { longest } else { 1 }
    }

    /// The first case for each number of symbols consumed. `rows` holds each symbol's row of the edit table.
    pub(super) fn along(&self, x: &[Symbol], rows: &[usize], side: usize) -> Result<Vec<usize>> {
        if let Self::Function(Callback(count, of)) = self {
            let cases = of(x)?;
            let is_sound = cases.len() == x.len() + 1 && cases.iter().all(|case| case < count);
            require(
                is_sound,
                "what a constraint's function gives",
                "a whole number from 0 to below its cases",
            )?;
            return Ok(cases);
        }
        let case = |consumed: usize| match *self {
            Self::Previous(count) => {
                rows[consumed.saturating_sub(count)..consumed].iter().fold(0, |case, row| case * side + row)
            }
            Self::Next(count) => {
                rows[consumed..].iter().take(count).rev().fold(0, |case, row| case * side + row)
            }
            Self::Position { cases, step } => (consumed / step).min(cases - 1),
            _ => 0,
        };
        Ok((0..=x.len()).map(case).collect())
    }
}
