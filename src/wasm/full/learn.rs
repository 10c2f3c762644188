use serde::Deserialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::base::{Result, limits};
use crate::learn::{self, Choice, Preparation, Rule, ValidationPlan};
use crate::wasm::distance::convert::{JsResult, read};

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
enum RuleName {
    Neighbors,
    Prototype,
    RandomPrototype,
    Centroid,
    Svm,
}

#[derive(Deserialize, Tsify)]
pub struct RuleData {
    kind: RuleName,
    k: f64,
    bags: Option<f64>,
    c: f64,
}

fn rule(RuleData { kind, k, bags, c }: RuleData) -> Rule {
    match (kind, bags) {
        (RuleName::Neighbors, None) => Rule::Neighbors(k as usize),
        (RuleName::Neighbors, Some(bags)) => Rule::BaggedNeighbors { k: k as usize, bags: bags as usize },
        (RuleName::Prototype, _) => Rule::Prototype,
        (RuleName::RandomPrototype, _) => Rule::RandomPrototype,
        (RuleName::Centroid, _) => Rule::Centroid,
        (RuleName::Svm, _) => Rule::Svm(c),
    }
}

#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct PlanData {
    preparations: Vec<Preparation>,
    rules: Vec<RuleData>,
    folds: f64,
    inner_folds: f64,
    seed: f64,
}

fn plan(data: Ts<PlanData>) -> JsResult<ValidationPlan> {
    let PlanData { preparations, rules, folds, inner_folds, seed } = read(data)?;
    let rules = rules.into_iter().map(rule).collect();
    Ok(ValidationPlan {
        preparations,
        rules,
        folds: folds as usize,
        inner_folds: inner_folds as usize,
        seed: seed as u64,
    })
}

// These checks let JavaScript refuse a call before it makes a matrix, which can take minutes.

#[wasm_bindgen(js_name = checkMatrixSize)]
pub fn check_matrix_size(size: f64, count: f64) -> Result<()> {
    limits::MATRIX_ENTRIES.check_product(size as usize, (size * count) as usize)
}

#[wasm_bindgen(js_name = checkDimensions)]
pub fn check_dimensions(dimensions: f64) -> Result<()> {
    learn::mds::check_dimensions(dimensions as usize)
}

#[wasm_bindgen(js_name = checkNeighbors)]
pub fn check_neighbors(k: f64, items: usize) -> Result<()> {
    learn::outliers::check_neighbors(k as usize, items)
}

#[wasm_bindgen(js_name = checkClusters)]
pub fn check_clusters(count: f64, items: usize) -> Result<()> {
    learn::cluster::check_clusters(count as usize, items)
}

#[wasm_bindgen(js_name = checkRule)]
pub fn check_rule(data: Ts<RuleData>) -> JsResult<()> {
    Ok(rule(read(data)?).check()?)
}

#[wasm_bindgen(js_name = checkValidation)]
pub fn check_validation(matrices: usize, items: usize, data: Ts<PlanData>) -> JsResult<()> {
    check_matrix_size(items as f64, matrices as f64)?;
    Ok(plan(data)?.check(matrices, items)?)
}

#[wasm_bindgen]
pub struct Matrix(learn::Matrix);

#[wasm_bindgen]
impl Matrix {
    #[wasm_bindgen(constructor)]
    pub fn new(values: Vec<f64>, is_similarity: bool) -> Result<Self> {
        learn::Matrix::new(values, is_similarity).map(Self)
    }

    pub fn mds(&self, dimensions: f64) -> Result<Vec<f64>> {
        learn::classical_mds(&self.0, dimensions as usize)
    }

    /// Gamma for every item, then Zeta.
    pub fn outliers(&self, k: f64) -> Result<Vec<f64>> {
        learn::outlier_scores(&self.0, k as usize).map(|scores| [scores.gamma, scores.zeta].concat())
    }

    /// Each item's cluster, then three numbers for each merge.
    pub fn cluster(&self, count: f64) -> Result<Vec<f64>> {
        let tree = learn::complete_linkage(&self.0)?;
        let merges =
            tree.merges.iter().flat_map(|merge| [merge.first as f64, merge.second as f64, merge.distance]);
        Ok(tree.cut(count as usize)?.into_iter().map(|cluster| cluster as f64).chain(merges).collect())
    }
}

#[wasm_bindgen]
pub struct Kernel(learn::Kernel, Vec<f64>);

#[wasm_bindgen]
impl Kernel {
    #[wasm_bindgen(constructor)]
    pub fn new(matrix: &Matrix, preparation: Ts<Preparation>) -> JsResult<Self> {
        let (kernel, prepared) = learn::Kernel::fit(&matrix.0, read(preparation)?);
        Ok(Self(kernel, prepared.into_values()))
    }

    /// Gives the fitted items' matrix away.
    pub fn take(&mut self) -> Vec<f64> {
        std::mem::take(&mut self.1)
    }

    pub fn transform(&self, scores: &[f64], own: f64) -> Result<Vec<f64>> {
        self.0.transform(scores, own)
    }
}

#[wasm_bindgen]
pub struct Classifier(learn::Classifier);

#[wasm_bindgen]
impl Classifier {
    /// An empty matrix stands for none.
    #[wasm_bindgen(constructor)]
    pub fn new(
        matrix: &Matrix,
        labels: &[usize],
        preparation: Ts<Preparation>,
        data: Ts<RuleData>,
        seed: f64,
    ) -> JsResult<Self> {
        let (matrix, rule) = (&matrix.0, rule(read(data)?));
        Ok(Self(if matrix.size() == 0 && !labels.is_empty() {
            learn::Classifier::without_matrix(labels, matrix.is_similarity(), rule, seed as u64)?
        } else {
            learn::Classifier::fit(matrix, labels, read(preparation)?, rule, seed as u64)?
        }))
    }

    /// Each class's score, then the chosen class.
    pub fn decide(&self, scores: &[f64], own: f64) -> Result<Vec<f64>> {
        self.0.decide(scores, own).map(|(scores, chosen)| [scores, vec![chosen as f64]].concat())
    }
}

/// The accuracy, its margin and the best choice; each matrix's accuracy; each prediction; then each fold's accuracy and choice.
#[wasm_bindgen(js_name = crossValidate)]
pub fn cross_validate(matrices: Vec<Matrix>, labels: &[usize], data: Ts<PlanData>) -> JsResult<Vec<f64>> {
    let found = learn::cross_validate(
        &matrices.into_iter().map(|matrix| matrix.0).collect::<Vec<_>>(),
        labels,
        &plan(data)?,
    )?;
    let with_choice = |value: f64, choice: Choice| {
        [value, choice.matrix as f64, choice.preparation as f64, choice.rule as f64]
    };
    let mut numbers =
        [&[found.accuracy][..], &with_choice(found.margin, found.best), &found.by_matrix].concat();
    numbers.extend(found.predictions.iter().map(|&class| class as f64));
    numbers.extend(found.folds.iter().flat_map(|&(accuracy, choice)| with_choice(accuracy, choice)));
    Ok(numbers)
}

#[wasm_bindgen(js_name = signTest)]
pub fn sign_test(first: &[f64], second: &[f64]) -> Result<Vec<f64>> {
    learn::sign_test(first, second).map(|test| vec![test.wins as f64, test.losses as f64, test.p])
}

/// The area, then three numbers for each point.
#[wasm_bindgen]
pub fn roc(scores: &[f64], is_positive: &[u8]) -> Result<Vec<f64>> {
    let curve = learn::roc(scores, &is_positive.iter().map(|&flag| flag != 0).collect::<Vec<_>>())?;
    Ok([&[curve.area], curve.points.as_flattened()].concat())
}
