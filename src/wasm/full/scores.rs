//! Alignment scores, as JavaScript sends them once it has checked their types.

use serde::Deserialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::base::Result;
use crate::measures::align::Mode;
use crate::sequence::Scores;
use crate::wasm::distance::costs::TableData;

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct ScoresData {
    r#match: f64,
    mismatch: f64,
    gap: f64,
    gap_open: f64,
    table: Option<TableData>,
}

impl ScoresData {
    pub fn checked(self) -> Result<Scores> {
        let scores = Scores::new(self.r#match, self.mismatch, self.gap)?.with_gap_open(self.gap_open)?;
        self.table.into_iter().try_fold(scores, |scores, table| scores.with_table(table.checked()?))
    }
}

#[derive(Deserialize, Tsify)]
pub struct AlignData {
    scores: ScoresData,
    mode: Mode,
}

impl AlignData {
    pub fn checked(self) -> Result<(Scores, Mode)> {
        Ok((self.scores.checked()?, self.mode))
    }
}

#[derive(Deserialize, Tsify)]
pub struct LocalData(pub ScoresData, pub f64);
