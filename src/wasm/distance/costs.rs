//! Costs, as JavaScript sends them once it has checked their types.

use js_sys::{Float64Array, Uint32Array};
use serde::Deserialize;
use serde_wasm_bindgen::preserve;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::base::{Result, limits};
use crate::lattice::Theta;
use crate::sequence::{Costs, Table};

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct TableData {
    #[serde(with = "preserve")]
    symbols: Uint32Array,
    #[serde(with = "preserve")]
    values: Float64Array,
    insert: Option<Vec<f64>>,
    delete: Option<Vec<f64>>,
    is_partial: bool,
}

impl TableData {
    pub fn checked(self) -> Result<Table> {
        let mut table = Table::new(&self.symbols.to_vec(), self.values.to_vec())?;
        if let Some(insert) = self.insert {
            table = table.with_insertions(insert)?;
        }
        if let Some(delete) = self.delete {
            table = table.with_deletions(delete)?;
        }
        Ok(if self.is_partial { table.partial() } else { table })
    }
}

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct CostsData {
    insert: f64,
    delete: f64,
    substitute: f64,
    gap_open: f64,
    table: Option<TableData>,
}

impl CostsData {
    pub fn checked(self) -> Result<Costs> {
        let costs = Costs::new(self.insert, self.delete, self.substitute)?.with_gap_open(self.gap_open)?;
        self.table.into_iter().try_fold(costs, |costs, table| costs.with_table(table.checked()?))
    }
}

#[derive(Deserialize, Tsify)]
pub struct SopData {
    theta: f64,
    costs: CostsData,
}

impl SopData {
    pub fn checked(self) -> Result<(Theta, Costs)> {
        Ok((Theta::new(self.theta)?, self.costs.checked()?))
    }
}

/// Lets JavaScript refuse a table before it copies the values.
#[wasm_bindgen(js_name = checkTableSize)]
pub fn check_table_size(symbols: f64) -> Result<()> {
    limits::TABLE_SYMBOLS.check(symbols as usize)
}

#[wasm_bindgen(js_name = angleCosts)]
pub fn angle_costs(directions: f64) -> Result<Vec<f64>> {
    Ok(Table::by_angle(if directions.fract() == 0.0 { directions as u32 } else { 0 })?.values().to_vec())
}
