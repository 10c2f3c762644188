use fastrand::Rng;

use super::kernel::{Kernel, Preparation};
use super::matrix::Matrix;
use super::svm;
use crate::base::simd::slices::dot;
use crate::base::sort::sorted_by;
use crate::base::{Result, limits, require};

/// How a class is chosen.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Rule {
    /// The vote of this many nearest items. A tie goes to the class with the nearest.
    Neighbors(usize),
    /// Such votes, summed over resamplings of the items.
    BaggedNeighbors {
        /// The neighbours in each bag.
        k: usize,
        /// The number of resamplings.
        bags: usize,
    },
    /// The nearest of each class's most central item.
    Prototype,
    /// The nearest of one item of each class, drawn at random.
    RandomPrototype,
    /// The nearest class mean, in the kernel's feature space.
    Centroid,
    /// A linear SVM on the kernel's rows, with this cost of errors (C).
    Svm(f64),
}

impl Rule {
    pub(crate) fn check(self) -> Result<()> {
        match self {
            Self::Neighbors(k) => require(k > 0, "k", "at least 1"),
            Self::BaggedNeighbors { k, bags } => {
                require(k > 0 && bags > 0, "k and bags", "at least 1")?;
                limits::BAGS.check(bags)
            }
            Self::Svm(cost) => require((1e-30..=1e30).contains(&cost), "c", "from 1e-30 to 1e30"),
            _ => Ok(()),
        }
    }
}

/// A fitted [`Rule`], which classifies a row of the prepared kernel matrix.
#[derive(Clone, Debug)]
pub(super) enum FittedRule {
    /// Nearest neighbours. `bags` holds the number of times that each item was drawn into each bag.
    Votes { k: usize, bags: Vec<Vec<u32>>, labels: Vec<usize>, classes: usize },
    /// For each class, a weight for each item and then a bias.
    Linear(Vec<Vec<f64>>),
}

/// The number of classes, for labels that are numbered from 0.
pub(super) fn count_classes(labels: &[usize], items: usize) -> Result<usize> {
    require(items > 0, "the items to learn from", "one or more")?;
    require(labels.len() == items, "labels", "one for each item")?;
    let classes = labels.iter().copied().max().unwrap_or(0).saturating_add(1);
    limits::CLASSES.check(classes)?;
    Ok(classes)
}

/// The index of the highest score. A tie goes to the first.
pub(super) fn argmax(scores: &[f64]) -> usize {
    (0..scores.len()).fold(0, |best, next| if scores[next] > scores[best] { next } else { best })
}

impl FittedRule {
    fn votes(k: usize, bags: Vec<Vec<u32>>, labels: &[usize], classes: usize) -> Self {
        Self::Votes { k, bags, labels: labels.to_vec(), classes }
    }

    pub fn fit(kernel: &Matrix, labels: &[usize], classes: usize, rule: Rule, seed: u64) -> Self {
        let (size, mut rng) = (labels.len(), Rng::with_seed(seed));
        let mut draw = |count: usize| rng.u32(0..count as u32) as usize;
        let one_class = |class: usize| {
            let (members, mut weights): (Vec<usize>, _) =
                ((0..size).filter(|&item| labels[item] == class).collect(), vec![0.0; size + 1]);
            let share = 1.0 / members.len() as f64;
            let to_mean =
                |item: usize| members.iter().map(|&other| kernel.at(item, other) * share).sum::<f64>();
            match rule {
                _ if members.is_empty() => weights[size] = f64::NEG_INFINITY,
                Rule::RandomPrototype => weights[members[draw(members.len())]] = 1.0,
                Rule::Prototype => {
                    let nearness: Vec<f64> =
                        members.iter().map(|&item| 2.0 * to_mean(item) - kernel.at(item, item)).collect();
                    weights[members[argmax(&nearness)]] = 1.0;
                }
                _ => {
                    members.iter().for_each(|&item| weights[item] = 2.0 * share);
                    weights[size] = -members.iter().map(|&item| to_mean(item) * share).sum::<f64>();
                }
            }
            weights
        };
        match rule {
            Rule::Neighbors(k) => Self::votes(k, vec![vec![1; size]], labels, classes),
            Rule::BaggedNeighbors { k, bags } => {
                let mut bags = vec![vec![0; size]; bags];
                bags.iter_mut()
                    .for_each(|bag| (0..size).for_each(|_| bag[rng.u32(0..size as u32) as usize] += 1));
                Self::votes(k, bags, labels, classes)
            }
            Rule::Svm(cost) => Self::Linear(svm::one_vs_rest(kernel, labels, classes, cost, &mut rng)),
            _ => Self::Linear((0..classes).map(one_class).collect()),
        }
    }

    /// Each class's score, and the class that is chosen.
    pub fn decide(&self, row: &[f64]) -> (Vec<f64>, usize) {
        match self {
            Self::Linear(classes) => {
                let scores: Vec<f64> =
                    classes.iter().map(|weights| dot(row, weights) + weights[row.len()]).collect();
                let chosen = argmax(&scores);
                (scores, chosen)
            }
            Self::Votes { k, bags, labels, classes } => {
                let (order, k) = (sorted_by(0..row.len(), |&item| 0.0 - row[item]), row.len().min(*k));
                let mut votes = vec![0.0; *classes];
                for bag in bags {
                    let drawn =
                        order.iter().flat_map(|&item| std::iter::repeat_n(labels[item], bag[item] as usize));
                    drawn.take(k).for_each(|class| votes[class] += 1.0);
                }
                let most = votes[argmax(&votes)];
                let chosen = order.iter().map(|&item| labels[item]).find(|&class| votes[class] == most);
                (votes.iter().map(|count| count / (k * bags.len()) as f64).collect(), chosen.unwrap_or(0))
            }
        }
    }
}

/// Tells the class of a new item from its scores against labelled ones.
///
/// ```
/// use sumpaths::learn::{Classifier, Matrix, Preparation, Rule};
/// use sumpaths::{Corpus, Measure, symbols};
///
/// let corpus = Corpus::new(&["aaab", "abaa", "bbba", "babb"].map(symbols), Measure::IndelDistance)?;
/// let classifier = Classifier::fit(&Matrix::of(&corpus)?, &[0, 0, 1, 1], Preparation::default(), Rule::Centroid, 0)?;
/// let query = symbols("bbbb");
/// assert_eq!(classifier.predict(&corpus.scores(&query)?, corpus.self_score(&query)?)?, 1);
/// # Ok::<(), sumpaths::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Classifier {
    kernel: Kernel,
    fitted_rule: FittedRule,
}

impl Classifier {
    /// Classes are numbered from 0. `seed` serves the rules that draw at random.
    pub fn fit(
        matrix: &Matrix,
        labels: &[usize],
        preparation: Preparation,
        rule: Rule,
        seed: u64,
    ) -> Result<Self> {
        rule.check()?;
        let classes = count_classes(labels, matrix.size)?;
        let (kernel, prepared) = Kernel::fit(matrix, preparation);
        Ok(Self { kernel, fitted_rule: FittedRule::fit(&prepared, labels, classes, rule, seed) })
    }

    /// Neighbours on unprepared scores, which need no matrix and so suit any number of items.
    pub fn without_matrix(labels: &[usize], is_similarity: bool, rule: Rule, seed: u64) -> Result<Self> {
        rule.check()?;
        require(
            matches!(rule, Rule::Neighbors(_) | Rule::BaggedNeighbors { .. }),
            "a rule without a matrix",
            "one of neighbours",
        )?;
        let (classes, unused) = (count_classes(labels, labels.len())?, Matrix::new(Vec::new(), true)?);
        Ok(Self {
            kernel: Kernel::plain(labels.len(), is_similarity),
            fitted_rule: FittedRule::fit(&unused, labels, classes, rule, seed),
        })
    }

    /// Each class's score, of which higher is likelier, and the class that is chosen. The arguments are those of
    /// [`Kernel::transform`].
    pub fn decide(&self, scores: &[f64], own: f64) -> Result<(Vec<f64>, usize)> {
        Ok(self.fitted_rule.decide(&self.kernel.transform(scores, own)?))
    }

    /// The class that [`Self::decide`] chooses.
    pub fn predict(&self, scores: &[f64], own: f64) -> Result<usize> {
        Ok(self.decide(scores, own)?.1)
    }
}
