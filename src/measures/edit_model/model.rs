use std::ops::Range;

use super::constraint::Constraint;
use super::memoryless::Memoryless;
#[cfg(feature = "serde")]
use super::names::{SymbolName, usual_names};
use crate::base::sort::sorted_by;
use crate::base::{Error, Result, limits, require};
use crate::sequence::{Costs, Symbol, Table};

/// How far from 1 a distribution's sum may be.
const TOLERANCE: f64 = 1e-6;
/// The cost of an impossible edit: above that of the least probability that a float can hold.
const IMPOSSIBLE: f64 = 750.0;

/// Which distribution a model gives.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Deserialize, serde::Serialize), serde(rename_all = "camelCase"))]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub enum Form {
    /// p(y | x). For each symbol, its row of a table and the insertions add up to 1.
    #[default]
    Conditional,
    /// p(x, y). A whole table adds up to 1.
    Joint,
}

/// One state of an [`EditModel`].
#[derive(Clone, Debug)]
pub struct State {
    /// The probability of starting here.
    pub initial: f64,
    /// What the transitions depend on.
    pub constraint: Constraint,
    /// A square table, row by row, of the probability of each edit from a row's symbol to a column's. Index 0 is
    /// no symbol, then come the model's symbols, and the last stands for all others. So row 0 holds insertions,
    /// column 0 deletions, and their corner the probability of stopping.
    pub edits: Vec<f64>,
    /// For each case of the constraint, the probability of each next state.
    pub transitions: Vec<f64>,
}

/// A state as the kernels read it.
#[derive(Clone, Debug)]
pub(super) struct Layout {
    /// The states that it is expanded into: one for each duration that its constraint tells apart.
    pub expanded: Range<usize>,
    pub cases: usize,
    /// The transitions, transposed, so that those into one state are contiguous.
    pub toward: Vec<f64>,
}

/// A probabilistic machine that edits one sequence into another.
///
/// ```
/// use sumpaths::{EditModel, Training, symbols};
///
/// let pairs = [["colour", "color"], ["honour", "honor"]].map(|pair| pair.map(symbols));
/// let model = EditModel::train(&pairs, &Training::default())?;
/// let likelihood = |y| model.log_probability(&symbols("our"), &symbols(y));
/// assert!(likelihood("or")? > likelihood("ur")?);
/// # Ok::<(), sumpaths::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct EditModel {
    symbols: Vec<Symbol>,
    /// Each symbol and its row, sorted by symbol.
    rows: Vec<(Symbol, usize)>,
    pub(super) form: Form,
    pub(super) states: Vec<State>,
    pub(super) layouts: Vec<Layout>,
    pub(super) memoryless: Option<Memoryless>,
    #[cfg(feature = "serde")]
    pub(super) names: Vec<SymbolName>,
}

/// The number of cases of each constraint, once the model is known to be within the limits.
pub(super) fn checked_cases(symbols: usize, form: Form, constraints: &[&Constraint]) -> Result<Vec<usize>> {
    require(!constraints.is_empty(), "states", "at least 1")?;
    limits::STATES.check(constraints.len())?;
    limits::TABLE_SYMBOLS.check(symbols)?;
    let looks_ahead = constraints.iter().any(|constraint| matches!(constraint, Constraint::Next(_)));
    require(
        form == Form::Conditional || !looks_ahead,
        "a joint model's constraint",
        "blind to the symbols that it has yet to make",
    )?;
    let cases =
        constraints.iter().map(|constraint| constraint.cases(symbols + 2)).collect::<Result<Vec<_>>>()?;
    let rows = cases.iter().copied().fold((symbols + 2).pow(2), usize::saturating_add);
    limits::PARAMETERS.check_product(constraints.len(), rows)?;
    limits::EXPANDED_STATES.check(constraints.iter().map(|constraint| constraint.durations()).sum())?;
    Ok(cases)
}

fn check_distribution<'a>(parts: impl IntoIterator<Item = &'a f64>, name: &dyn Fn() -> String) -> Result<()> {
    let sum: f64 = parts.into_iter().map(|&part| if part >= 0.0 { part } else { f64::NAN }).sum();
    if (sum - 1.0).abs() <= TOLERANCE {
        Ok(())
    } else {
        Err(Error::Invalid(format!("{} must be probabilities that add up to 1", name())))
    }
}

impl EditModel {
    /// A model from its parts, which are checked.
    pub fn new(symbols: Vec<Symbol>, form: Form, states: Vec<State>) -> Result<Self> {
        let all_cases = checked_cases(
            symbols.len(),
            form,
            &states.iter().map(|state| &state.constraint).collect::<Vec<_>>(),
        )?;
        let rows = sorted_by(symbols.iter().copied().zip(1..), |&(symbol, _)| symbol.into());
        require(rows.windows(2).all(|pair| pair[0].0 != pair[1].0), "symbols", "all different")?;
        check_distribution(states.iter().map(|state| &state.initial), &|| {
            "the states' initial values".into()
        })?;

        let (side, count, mut layouts) = (symbols.len() + 2, states.len(), Vec::<Layout>::new());
        for (index, (State { edits, transitions, constraint, .. }, cases)) in
            states.iter().zip(all_cases).enumerate()
        {
            require(
                edits.len() == side * side,
                "each state's edits",
                "a square table, two wider than the symbols",
            )?;
            require(
                transitions.len() == cases * count,
                "each state's transitions",
                "a row for each case, with a value for each state",
            )?;
            for (row, parts) in edits.chunks(if form == Form::Joint { side * side } else { side }).enumerate()
            {
                let insertions = if row == 0 { &[] } else { &edits[1..side] };
                let name = || {
                    format!(
                        "states[{index}].edits{}",
                        if row == 0 { String::new() } else { format!("[{row}] and the insertions") }
                    )
                };
                check_distribution(parts.iter().chain(insertions), &name)?;
            }
            for (case, row) in transitions.chunks(count).enumerate() {
                check_distribution(row, &|| format!("states[{index}].transitions[{case}]"))?;
            }
            let start = layouts.last().map_or(0, |layout| layout.expanded.end);
            let toward = (0..cases * count).map(|at| transitions[at % cases * count + at / cases]).collect();
            layouts.push(Layout { expanded: start..start + constraint.durations(), cases, toward });
        }
        let memoryless = if count == 1 { Memoryless::new(&states[0].edits, side) } else { None };
        Ok(Self {
            #[cfg(feature = "serde")]
            names: usual_names(&symbols),
            symbols,
            rows,
            form,
            states,
            layouts,
            memoryless,
        })
    }

    /// The symbols, in the order of the tables.
    pub fn symbols(&self) -> &[Symbol] {
        &self.symbols
    }

    /// Which distribution the model gives.
    pub fn form(&self) -> Form {
        self.form
    }

    /// The states, with their tables.
    pub fn states(&self) -> &[State] {
        &self.states
    }

    #[cfg(feature = "serde")]
    pub(super) fn named_like(self, other: &Self) -> Self {
        Self { names: other.names.clone(), ..self }
    }

    pub(super) fn side(&self) -> usize {
        self.symbols.len() + 2
    }

    pub(super) fn expanded(&self) -> usize {
        self.layouts[self.layouts.len() - 1].expanded.end
    }

    /// Each symbol's index into the tables.
    pub(super) fn indices(&self, sequence: &[Symbol]) -> Vec<usize> {
        let found = |symbol| self.rows.binary_search_by_key(symbol, |&(known, _)| known);
        sequence.iter().map(|symbol| found(symbol).map_or(self.side() - 1, |at| self.rows[at].1)).collect()
    }

    /// One state's table as costs: minus the logarithm of each probability.
    pub fn costs(&self, state: usize) -> Result<Costs> {
        require(state < self.states.len(), "state", "the index of a state")?;
        let (side, edits) = (self.side(), &self.states[state].edits);
        let cost = |from: usize, to: usize| (0.0 - edits[from * side + to].ln()).clamp(0.0, IMPOSSIBLE);
        let known = || 1..side - 1;
        let table = Table::new(
            &self.symbols,
            known().flat_map(|from| known().map(move |to| cost(from, to))).collect(),
        )?
        .with_insertions(known().map(|to| cost(0, to)).collect())?
        .with_deletions(known().map(|from| cost(from, 0)).collect())?;
        Costs::new(cost(0, side - 1), cost(side - 1, 0), cost(side - 1, 1))?.with_table(table.partial())
    }
}
