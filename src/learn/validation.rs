//! Nested cross-validation. For each test fold, the model is selected and the kernel is centred and normalised on the
//! other folds only.

use fastrand::Rng;

use super::classifier::{FittedRule, Rule, argmax, count_classes};
use super::kernel::{Kernel, Preparation};
use super::matrix::{Matrix, mean};
use super::statistics::margin_of_error;
use crate::base::sort::sorted_by;
use crate::base::{Result, require};

/// The accuracy of random prototypes is the mean over this many draws.
const DRAWS: u64 = 10;

/// What to try, and how. Every matrix is tried with every preparation and every rule.
#[derive(Clone, Debug)]
pub struct ValidationPlan {
    /// The preparations to choose from.
    pub preparations: Vec<Preparation>,
    /// The rules to choose from.
    pub rules: Vec<Rule>,
    /// The test folds, from 2.
    pub folds: usize,
    /// The number of inner folds, which select the model for each test fold. At least 2.
    pub inner_folds: usize,
    /// The seed of all random draws. The folds depend only on it and on the labels.
    pub seed: u64,
}

/// Indices into the matrices, the preparations and the rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub struct Choice {
    pub matrix: usize,
    pub preparation: usize,
    pub rule: usize,
}

/// How well choosing and then classifying does on unseen items.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Validation {
    /// The mean of the folds' accuracies.
    pub accuracy: f64,
    /// Half the width of its 95% confidence interval, by Student's t over the folds.
    pub margin: f64,
    /// Each test fold's accuracy, and the choice that was made for it.
    pub folds: Vec<(f64, Choice)>,
    /// The class that each item was given when it was tested.
    pub predictions: Vec<usize>,
    /// The choice that does best on all items: the one to use.
    pub best: Choice,
    /// Each matrix's accuracy with its own best preparation and rule. Unlike `accuracy`, these are optimistically
    /// biased, since they are selected on the test folds.
    pub by_matrix: Vec<f64>,
}

struct Split {
    training: Vec<usize>,
    test: Vec<usize>,
}

struct Validator<'a> {
    matrices: &'a [Matrix],
    labels: &'a [usize],
    classes: usize,
    plan: &'a ValidationPlan,
}

impl Validator<'_> {
    /// Stratified folds: each has about the same proportion of every class.
    fn splits(&self, items: &[usize], folds: usize) -> Vec<Split> {
        let mut rng = Rng::with_seed(self.plan.seed);
        let keyed: Vec<(f64, usize)> =
            items.iter().map(|&item| (self.labels[item] as f64 + rng.f64() / 2.0, item)).collect();
        let (dealt, folds) = (sorted_by(keyed, |&(key, _)| key), folds.min(items.len()));
        let split = |fold: usize| {
            let mut split = Split { training: Vec::new(), test: Vec::new() };
            for (place, &(_, item)) in dealt.iter().enumerate() {
                if place % folds == fold { &mut split.test } else { &mut split.training }.push(item);
            }
            split
        };
        (0..folds).map(split).collect()
    }

    /// For each rule, its accuracy on the test items and the classes that it gives them.
    fn test(
        &self,
        split: &Split,
        matrix: &Matrix,
        preparation: Preparation,
        rules: &[Rule],
    ) -> Vec<(f64, Vec<usize>)> {
        let (kernel, prepared) = Kernel::fit(&matrix.submatrix(&split.training), preparation);
        let labels: Vec<usize> = split.training.iter().map(|&item| self.labels[item]).collect();
        let row = |&item: &usize| {
            let scores: Vec<f64> = split.training.iter().map(|&other| matrix.at(item, other)).collect();
            kernel.prepared(&scores, matrix.at(item, item))
        };
        let rows: Vec<Vec<f64>> = split.test.iter().map(row).collect();
        let outcome = |&rule: &Rule| {
            let (draws, mut right, mut given) =
                (if rule == Rule::RandomPrototype { DRAWS } else { 1 }, 0, Vec::new());
            for draw in 0..draws {
                let seed = self.plan.seed.wrapping_add(DRAWS * split.test[0] as u64 + draw);
                let fitted_rule = FittedRule::fit(&prepared, &labels, self.classes, rule, seed);
                given = rows.iter().map(|row| fitted_rule.decide(row).1).collect();
                right += given
                    .iter()
                    .zip(&split.test)
                    .filter(|&(&class, &item)| class == self.labels[item])
                    .count();
            }
            (right as f64 / (draws as usize * rows.len()) as f64, given)
        };
        rules.iter().map(outcome).collect()
    }

    /// The accuracy of every choice, with the rule changing fastest.
    fn accuracies(&self, splits: &[Split]) -> Vec<f64> {
        let mut accuracies = Vec::new();
        for matrix in self.matrices {
            for &preparation in &self.plan.preparations {
                let mut sums = vec![0.0; self.plan.rules.len()];
                for split in splits {
                    let outcomes = self.test(split, matrix, preparation, &self.plan.rules);
                    sums.iter_mut().zip(outcomes).for_each(|(sum, (accuracy, _))| *sum += accuracy);
                }
                accuracies.extend(sums.iter().map(|sum| sum / splits.len() as f64));
            }
        }
        accuracies
    }

    fn choice(&self, index: usize) -> Choice {
        let (preparations, rules) = (self.plan.preparations.len(), self.plan.rules.len());
        Choice {
            matrix: index / rules / preparations,
            preparation: index / rules % preparations,
            rule: index % rules,
        }
    }
}

impl ValidationPlan {
    pub(crate) fn check(&self, matrices: usize, items: usize) -> Result<()> {
        let has_choices = matrices > 0 && !self.preparations.is_empty() && !self.rules.is_empty();
        require(has_choices, "the measures, preparations and classifiers to try", "one or more each")?;
        require(self.folds >= 2 && self.inner_folds >= 2, "folds and innerFolds", "at least 2")?;
        require(items >= 4, "the items to validate on", "at least 4")?;
        self.rules.iter().try_for_each(|rule| rule.check())
    }
}

/// Chooses among matrices over the same items, such as one for each θ, and measures how well that choosing does.
pub fn cross_validate(matrices: &[Matrix], labels: &[usize], plan: &ValidationPlan) -> Result<Validation> {
    plan.check(matrices.len(), labels.len())?;
    require(
        matrices.iter().all(|matrix| matrix.size == labels.len()),
        "labels",
        "one for each item of each matrix",
    )?;
    let choices = matrices.len() * plan.preparations.len() * plan.rules.len();
    let validator = Validator { matrices, labels, classes: count_classes(labels, labels.len())?, plan };
    let splits = validator.splits(&(0..labels.len()).collect::<Vec<_>>(), plan.folds);

    let (mut folds, mut predictions) = (Vec::new(), vec![0; labels.len()]);
    for split in &splits {
        let inner = || argmax(&validator.accuracies(&validator.splits(&split.training, plan.inner_folds)));
        let choice = validator.choice(if choices == 1 { 0 } else { inner() });
        let rule = &plan.rules[choice.rule..=choice.rule];
        let (accuracy, given) = validator
            .test(split, &matrices[choice.matrix], plan.preparations[choice.preparation], rule)
            .remove(0);
        split.test.iter().zip(given).for_each(|(&item, class)| predictions[item] = class);
        folds.push((accuracy, choice));
    }
    let (accuracies, overall): (Vec<f64>, _) =
        (folds.iter().map(|fold| fold.0).collect(), validator.accuracies(&splits));
    Ok(Validation {
        accuracy: mean(&accuracies),
        margin: margin_of_error(&accuracies),
        folds,
        predictions,
        best: validator.choice(argmax(&overall)),
        by_matrix: overall.chunks(choices / matrices.len()).map(|own| own[argmax(own)]).collect(),
    })
}
