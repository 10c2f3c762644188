use js_sys::Function;
use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::convert::alignment;
use crate::base::{Result, limits};
use crate::lattice::Theta;
use crate::measures::graph::{self, Edge};
use crate::measures::sum_over_paths;
use crate::sequence::{Costs, Move, Symbol};
use crate::wasm::distance::convert::{JsResult, read};
use crate::wasm::distance::costs::{CostsData, SopData};
use crate::wasm::distance::stage::with_staged;
use crate::wasm::values::{self, numbers, object};

fn with_options<T>(
    (first, second): (usize, usize),
    options: Ts<SopData>,
    work: impl FnOnce(&[Symbol], &[Symbol], Theta, &Costs) -> Result<T>,
) -> JsResult<T> {
    let (theta, costs) = read(options)?.checked()?;
    Ok(with_staged(first, second, |a, b| work(a, b, theta, &costs))?)
}

#[wasm_bindgen]
pub fn lattice(first: usize, second: usize, options: Ts<SopData>) -> JsResult<JsValue> {
    Ok(values::lattice(&with_options((first, second), options, sum_over_paths::lattice)?))
}

/// `quantity` is given the move and the node.
#[wasm_bindgen]
pub fn expectation(first: usize, second: usize, options: Ts<SopData>, quantity: &Function) -> JsResult<f64> {
    let lattice = with_options((first, second), options, sum_over_paths::lattice)?;
    let name = |way: Move| serde_wasm_bindgen::to_value(&way).unwrap_or_default();
    let mut outcome = Ok(JsValue::UNDEFINED);
    let total = lattice.expectation(|way, i, j| {
        if outcome.is_ok() {
            outcome = quantity.call3(&JsValue::UNDEFINED, &name(way), &i.into(), &j.into());
        }
        outcome.as_ref().ok().and_then(JsValue::as_f64).unwrap_or(0.0)
    });
    outcome.map(|_| total)
}

#[wasm_bindgen(js_name = logPartitionGradient)]
pub fn log_partition_gradient(first: usize, second: usize, options: Ts<SopData>) -> JsResult<JsValue> {
    let gradient = with_options((first, second), options, sum_over_paths::log_partition_gradient)?;
    Ok(object(&[
        ("insert", gradient.insert.into()),
        ("delete", gradient.delete.into()),
        ("substitute", gradient.substitute.into()),
        ("gapOpen", gradient.gap_open.into()),
        ("values", numbers(&gradient.table_values)),
        ("insertions", numbers(&gradient.table_insert)),
        ("deletions", numbers(&gradient.table_delete)),
    ]))
}

#[wasm_bindgen(js_name = sampleAlignments)]
pub fn sample_alignments(
    first: usize,
    second: usize,
    options: Ts<SopData>,
    count: f64,
    seed: f64,
) -> JsResult<Vec<JsValue>> {
    let samples = with_options((first, second), options, |a, b, theta, costs| {
        sum_over_paths::sample_alignments(a, b, theta, costs, count as usize, seed as u64)
    })?;
    Ok(samples.iter().map(alignment).collect())
}

#[wasm_bindgen(js_name = mostAccurateAlignment)]
pub fn most_accurate_alignment(first: usize, second: usize, options: Ts<SopData>) -> JsResult<JsValue> {
    Ok(alignment(&with_options((first, second), options, sum_over_paths::most_accurate_alignment)?))
}

#[wasm_bindgen(js_name = thetaForEntropy)]
pub fn theta_for_entropy(first: usize, second: usize, entropy: f64, costs: Ts<CostsData>) -> JsResult<f64> {
    let costs = read(costs)?.checked()?;
    Ok(with_staged(first, second, |a, b| sum_over_paths::theta_for_entropy(a, b, entropy, &costs))?.value())
}

/// Lets JavaScript refuse a graph before it copies the edges.
#[wasm_bindgen(js_name = checkGraphSize)]
pub fn check_graph_size(edges: f64) -> Result<()> {
    limits::GRAPH_EDGES.check(edges as usize)
}

/// `edges` has three numbers for each.
#[wasm_bindgen(js_name = sopGraph)]
pub fn sop_graph(edges: &[f64], source: f64, target: f64, theta: f64) -> Result<JsValue> {
    let edge = |&[from, to, cost]: &[f64; 3]| Edge { from: from as usize, to: to as usize, cost };
    let edges: Vec<Edge> = edges.as_chunks().0.iter().map(edge).collect();
    let passages = graph::sop_graph(&edges, source as usize, target as usize, Theta::new(theta)?)?;
    Ok(object(&[
        ("expected", passages.expected.into()),
        ("logPartition", passages.log_partition.into()),
        ("nodes", numbers(&passages.nodes)),
        ("links", numbers(&passages.links)),
    ]))
}
