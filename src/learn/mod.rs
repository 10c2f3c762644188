//! Learning from a matrix of scores: kernels, classifiers, cross-validation, clusters, maps and outliers.

mod classifier;
pub(crate) mod cluster;
mod kernel;
mod matrix;
pub(crate) mod mds;
pub(crate) mod outliers;
mod statistics;
mod svm;
mod validation;

pub use classifier::{Classifier, Rule};
pub use cluster::{Dendrogram, Merge, complete_linkage};
pub use kernel::{Kernel, Preparation};
pub use matrix::Matrix;
pub use mds::classical_mds;
pub use outliers::{Outliers, outlier_scores};
pub use statistics::{Roc, SignTest, roc, sign_test};
pub use validation::{Choice, Validation, ValidationPlan, cross_validate};
