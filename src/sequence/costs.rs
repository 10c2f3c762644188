use super::Symbol;
use crate::Result;
use crate::error::require;

/// Low enough that no path's total can overflow.
const DEAREST: f64 = 1e100;

/// The price of each link in a lattice over any kind of item.
pub(crate) trait LinkCosts {
    type Item: Copy;

    fn deletion(&self, item: Self::Item) -> f64;
    fn insertion(&self, item: Self::Item) -> f64;
    fn substitution(&self, from: Self::Item, to: Self::Item) -> f64;
}

/// What each edit costs. Keeping a symbol is free, and by default every other edit costs 1.
#[derive(Clone, Debug, PartialEq)]
pub struct Costs {
    pub(crate) insert: f64,
    pub(crate) delete: f64,
    pub(crate) substitute: f64,
}

fn checked(cost: f64, name: &'static str) -> Result<f64> {
    require((0.0..=DEAREST).contains(&cost), name, "from 0 to 1e100")?;
    Ok(cost)
}

impl Costs {
    /// Costs from 0 to 1e100.
    pub fn new(insert: f64, delete: f64, substitute: f64) -> Result<Self> {
        Ok(Self {
            insert: checked(insert, "costs.insert")?,
            delete: checked(delete, "costs.delete")?,
            substitute: checked(substitute, "costs.substitute")?,
        })
    }

    /// The same prices for editing the second sequence into the first.
    pub(crate) fn reversed(&self) -> Self {
        Self { insert: self.delete, delete: self.insert, substitute: self.substitute }
    }

    pub(crate) fn is_symmetric(&self) -> bool {
        self.insert == self.delete
    }

    /// The same problem with the shorter sequence along the top, where it sets the size of the kept row.
    pub(crate) fn longer_first<'a>(
        &self,
        a: &'a [Symbol],
        b: &'a [Symbol],
    ) -> (&'a [Symbol], &'a [Symbol], Self) {
        if a.len() >= b.len() { (a, b, self.clone()) } else { (b, a, self.reversed()) }
    }
}

impl Default for Costs {
    fn default() -> Self {
        Self { insert: 1.0, delete: 1.0, substitute: 1.0 }
    }
}

impl LinkCosts for Costs {
    type Item = Symbol;

    fn deletion(&self, _: Symbol) -> f64 {
        self.delete
    }

    fn insertion(&self, _: Symbol) -> f64 {
        self.insert
    }

    fn substitution(&self, from: Symbol, to: Symbol) -> f64 {
        if from == to { 0.0 } else { self.substitute }
    }
}
