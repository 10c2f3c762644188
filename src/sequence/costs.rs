use std::borrow::Cow;

use super::resolved_costs::ResolvedCosts;
use super::symbol::Symbol;
use super::table::Table;
use crate::base::{Result, limits, require};

/// Low enough that no path's total can overflow.
const MAX_COST: f64 = 1e100;

/// Two sequences, renamed for [`ResolvedCosts`].
pub(crate) type EncodedPair<'a> = [Cow<'a, [Symbol]>; 2];

/// What each edit costs. Keeping a symbol is free, and by default every other edit costs 1.
#[derive(Clone, Debug, PartialEq)]
pub struct Costs {
    insert: f64,
    delete: f64,
    substitute: f64,
    keep: f64,
    gap_open: f64,
    table: Option<Table>,
}

pub(crate) fn checked_cost(cost: f64, name: &'static str) -> Result<f64> {
    require((0.0..=MAX_COST).contains(&cost), name, "from 0 to 1e100")?;
    Ok(cost)
}

impl Costs {
    /// Costs from 0 to 1e100.
    pub fn new(insert: f64, delete: f64, substitute: f64) -> Result<Self> {
        Ok(Self::uniform(
            checked_cost(insert, "costs.insert")?,
            checked_cost(delete, "costs.delete")?,
            checked_cost(substitute, "costs.substitute")?,
            0.0,
        ))
    }

    /// The costs under which alignments are distributed as in [`sop_similarity`](crate::measures::sum_over_paths::sop_similarity): an
    /// alignment costs half the summed lengths, less its matches.
    pub fn common_subsequence() -> Self {
        Self::uniform(0.5, 0.5, 1.0, 0.0)
    }

    /// Affine gaps: a run of insertions, or of deletions, costs this on top of its symbols.
    pub fn with_gap_open(self, gap_open: f64) -> Result<Self> {
        Ok(Self { gap_open: checked_cost(gap_open, "costs.gapOpen")?, ..self })
    }

    /// Costs by symbol, each from 0 to 1e100. The table's diagonal is the cost of keeping a symbol.
    pub fn with_table(self, table: Table) -> Result<Self> {
        for &cost in table.values.iter().chain(&table.insert).chain(&table.delete) {
            checked_cost(cost, "each cost in costs.table")?;
        }
        Ok(Self { table: Some(table), ..self })
    }

    pub(crate) const fn uniform(insert: f64, delete: f64, substitute: f64, keep: f64) -> Self {
        Self { insert, delete, substitute, keep, gap_open: 0.0, table: None }
    }

    /// The form that kernels read. It takes sequences from [`Self::encode`].
    pub(crate) fn resolved(&self) -> ResolvedCosts<'_> {
        let Self { insert, delete, substitute, keep, gap_open, .. } = *self;
        let plain = ResolvedCosts { insert, delete, substitute, keep, gap_open, ..ResolvedCosts::FREE };
        self.table.as_ref().map_or(plain, |table| ResolvedCosts {
            size: table.size(),
            values: &table.values,
            strides: [table.size(), 1],
            insertions: &table.insert,
            deletions: &table.delete,
            ..plain
        })
    }

    pub(crate) fn encode<'a>(&self, sequence: &'a [Symbol], name: &str) -> Result<Cow<'a, [Symbol]>> {
        self.table.as_ref().map_or(Ok(Cow::Borrowed(sequence)), |table| table.encode(sequence, name))
    }

    /// Refuses a pair that is too large to walk, or has a symbol that the table lacks.
    pub(crate) fn encode_pair<'a>(&self, a: &'a [Symbol], b: &'a [Symbol]) -> Result<EncodedPair<'a>> {
        limits::check_pair(a.len(), b.len())?;
        Ok([self.encode(a, "a")?, self.encode(b, "b")?])
    }
}

impl Default for Costs {
    fn default() -> Self {
        Self::uniform(1.0, 1.0, 1.0, 0.0)
    }
}

/// What each column of an alignment earns. By default a match earns 1, and a mismatch or a gap -1.
#[derive(Clone, Debug, PartialEq)]
pub struct Scores {
    /// The best score is the least cost, negated.
    pub(crate) costs: Costs,
}

fn score_as_cost(score: f64, name: &'static str) -> Result<f64> {
    require(score.abs() <= MAX_COST, name, "from -1e100 to 1e100")?;
    Ok(0.0 - score)
}

fn gap_as_cost(score: f64, name: &'static str) -> Result<f64> {
    require(
        (-MAX_COST..=0.0).contains(&score),
        name,
        "from -1e100 to 0: it is a score, so a penalty is negative",
    )?;
    Ok(0.0 - score)
}

impl Scores {
    /// Scores within ±1e100. That of a gap must not be above 0.
    pub fn new(matched: f64, mismatch: f64, gap: f64) -> Result<Self> {
        let (keep, substitute) = (score_as_cost(matched, "match")?, score_as_cost(mismatch, "mismatch")?);
        let gap = gap_as_cost(gap, "gap")?;
        Ok(Self { costs: Costs::uniform(gap, gap, substitute, keep) })
    }

    /// Affine gaps: a gap of `k` symbols scores `gap_open + k × gap`.
    pub fn with_gap_open(self, gap_open: f64) -> Result<Self> {
        Ok(Self { costs: Costs { gap_open: gap_as_cost(gap_open, "gapOpen")?, ..self.costs } })
    }

    /// Scores by symbol, such as BLOSUM62.
    pub fn with_table(self, mut table: Table) -> Result<Self> {
        for value in &mut table.values {
            *value = score_as_cost(*value, "each score in table.values")?;
        }
        for value in table.insert.iter_mut().chain(&mut table.delete) {
            *value = gap_as_cost(*value, "each gap score in table")?;
        }
        Ok(Self { costs: Costs { table: Some(table), ..self.costs } })
    }

    /// Costs from 0 up that rank alignments alike, and a bonus: a score is `bonus × summed lengths - cost`.
    ///
    /// Every alignment takes each symbol once, so charging the bonus for each adds the same to them all.
    pub(crate) fn as_costs(&self) -> (Costs, f64) {
        let mut costs = self.costs.clone();
        let Costs { insert, delete, substitute, keep, table, .. } = &mut costs;
        let (mut diagonals, mut gaps) = (vec![substitute, keep], vec![insert, delete]);
        if let Some(table) = table {
            diagonals.extend(&mut table.values);
            gaps.extend(table.insert.iter_mut().chain(&mut table.delete));
        }
        let best_score = diagonals.iter().fold(0.0, |best, cost| f64::max(best, 0.0 - **cost));
        diagonals.into_iter().for_each(|cost| *cost += best_score);
        gaps.into_iter().for_each(|cost| *cost += best_score / 2.0);
        (costs, best_score / 2.0)
    }
}

impl Default for Scores {
    fn default() -> Self {
        Self { costs: Costs::uniform(1.0, 1.0, 1.0, -1.0) }
    }
}
