use fastrand::Rng;
use sumpaths::learn::{
    Classifier, Kernel, Matrix, Preparation, Rule, ValidationPlan, classical_mds, complete_linkage,
    cross_validate, outlier_scores, roc, sign_test,
};

use crate::support::{assert_all_close, assert_close, check};

type Point = Vec<f64>;

const PLAIN: Preparation = Preparation { center: false, normalize: false };
const BOTH: Preparation = Preparation { center: true, normalize: true };

fn dot(a: &Point, b: &Point) -> f64 {
    a.iter().zip(b).map(|(x, y)| x * y).sum()
}

fn squared(a: &Point, b: &Point) -> f64 {
    dot(a, a) + dot(b, b) - 2.0 * dot(a, b)
}

fn apart(a: &Point, b: &Point) -> f64 {
    a.iter().zip(b).map(|(x, y)| (x - y).powi(2)).sum::<f64>().sqrt()
}

fn matrix(points: &[Point], score: fn(&Point, &Point) -> f64, is_similarity: bool) -> Matrix {
    Matrix::new(points.iter().flat_map(|a| points.iter().map(move |b| score(a, b))).collect(), is_similarity)
        .unwrap()
}

/// Three clouds, whose centres are `spread` apart. Item `k` is of class `k % 3`.
fn clouds(rng: &mut Rng, count: usize, spread: f64) -> (Vec<Point>, Vec<usize>) {
    (0..count)
        .map(|k| ((0..3).map(|axis| rng.f64() + spread * f64::from(axis == k % 3)).collect(), k % 3))
        .unzip()
}

fn mean_of<'a>(points: impl Iterator<Item = &'a Point> + Clone) -> Point {
    (0..3)
        .map(|axis| points.clone().map(|point| point[axis]).sum::<f64>() / points.clone().count() as f64)
        .collect()
}

#[check]
fn a_prepared_kernel_gives_the_cosines_about_the_mean_for_new_items_too() {
    let (points, _) = clouds(&mut Rng::with_seed(121), 13, 1.0);
    let (fitted, center) = (&points[1..], mean_of(points[1..].iter()));
    let moved = |point: &Point| point.iter().zip(&center).map(|(x, y)| x - y).collect::<Point>();
    let cosines = |a: &Point| {
        fitted
            .iter()
            .map(|b| dot(&moved(a), &moved(b)) / (apart(a, &center) * apart(b, &center)))
            .collect::<Vec<_>>()
    };
    for (score, is_similarity) in [(dot as fn(&Point, &Point) -> f64, true), (squared, false)] {
        let (kernel, prepared) = Kernel::fit(&matrix(fitted, score, is_similarity), BOTH);
        assert_all_close(prepared.values(), &fitted.iter().flat_map(cosines).collect::<Vec<_>>(), 1e-12);
        let scores: Vec<f64> = fitted.iter().map(|other| score(&points[0], other)).collect();
        assert_all_close(
            &kernel.transform(&scores, score(&points[0], &points[0])).unwrap(),
            &cosines(&points[0]),
            1e-12,
        );
    }
}

#[check]
fn each_rule_separates_clouds_and_the_simple_ones_follow_their_definitions() {
    let mut rng = Rng::with_seed(122);
    let rules = [
        Rule::Neighbors(1),
        Rule::Centroid,
        Rule::Neighbors(5),
        Rule::BaggedNeighbors { k: 3, bags: 9 },
        Rule::Prototype,
        Rule::RandomPrototype,
        Rule::Svm(10.0),
    ];
    for spread in [0.2, 3.0] {
        let ((points, labels), (queries, truth)) =
            (clouds(&mut rng, 40, spread), clouds(&mut rng, 30, spread));
        let means: Vec<Point> = (0..3).map(|class| mean_of(points.iter().skip(class).step_by(3))).collect();
        let nearest = |query, others: &[Point]| {
            (0..others.len())
                .min_by(|&a, &b| apart(query, &others[a]).total_cmp(&apart(query, &others[b])))
                .unwrap()
        };
        for rule in rules {
            let classifier =
                Classifier::fit(&matrix(&points, squared, false), &labels, PLAIN, rule, 1).unwrap();
            for (query, &class) in queries.iter().zip(&truth) {
                let given = classifier
                    .predict(&points.iter().map(|point| squared(query, point)).collect::<Vec<_>>(), 0.0)
                    .unwrap();
                match rule {
                    Rule::Neighbors(1) => assert_eq!(given, labels[nearest(query, &points)]),
                    Rule::Centroid => assert_eq!(given, nearest(query, &means)),
                    _ => assert!(spread < 1.0 || given == class, "{rule:?}"),
                }
            }
        }
    }
}

#[check]
fn the_svm_reaches_the_optimum_of_a_problem_solved_by_hand() {
    // With rows ±(1, -1)/√2, the loss w²/2 + 2C(1 - w)² is least at w = 4C / (1 + 4C).
    let kernel = Matrix::new(vec![1.0, -1.0, -1.0, 1.0], true).unwrap();
    let classifier = Classifier::fit(&kernel, &[0, 1], PLAIN, Rule::Svm(0.5), 0).unwrap();
    assert_all_close(&classifier.decide(&[1.0, -1.0], 0.0).unwrap().0, &[2.0 / 3.0, -2.0 / 3.0], 0.02);
}

#[check]
fn validation_picks_the_informative_matrix_and_is_not_fooled_by_noise() {
    let mut rng = Rng::with_seed(123);
    let (points, labels) = clouds(&mut rng, 60, 2.0);
    let mut matrices: Vec<Matrix> =
        (0..40).map(|_| matrix(&clouds(&mut rng, 60, 0.0).0, apart, false)).collect();
    let plan = ValidationPlan {
        preparations: vec![PLAIN, BOTH],
        rules: vec![Rule::Neighbors(1)],
        folds: 5,
        inner_folds: 3,
        seed: 4,
    };
    let by_chance = cross_validate(&matrices, &labels, &plan).unwrap();
    assert!(by_chance.accuracy < 0.42 && by_chance.by_matrix[by_chance.best.matrix] > 0.45, "{by_chance:?}");
    let variance =
        by_chance.folds.iter().map(|fold| (fold.0 - by_chance.accuracy).powi(2)).sum::<f64>() / 4.0;
    assert_close(by_chance.margin, 2.776_445 * (variance / 5.0).sqrt(), 1e-9);

    matrices[7] = matrix(&points, apart, false);
    let informed = cross_validate(&matrices, &labels, &plan).unwrap();
    assert_eq!((informed.accuracy, informed.best.matrix, informed.predictions), (1.0, 7, labels));
}

#[check]
fn a_tested_item_has_no_say_in_its_own_fold() {
    let mut rng = Rng::with_seed(124);
    let sets = [(); 3].map(|()| clouds(&mut rng, 30, 0.4).0);
    let labels: Vec<usize> = (0..30).map(|item| item % 3).collect();
    let plan = ValidationPlan {
        preparations: vec![BOTH],
        rules: vec![Rule::Centroid, Rule::Svm(1.0)],
        folds: 3,
        inner_folds: 3,
        seed: 0,
    };
    let predictions = |wild: usize| {
        let mut sets = sets.clone();
        sets.iter_mut()
            .filter_map(|points| points.get_mut(wild))
            .for_each(|point| *point = vec![900.0, -700.0, 500.0]);
        cross_validate(&sets.map(|points| matrix(&points, dot, true)), &labels, &plan).unwrap().predictions
    };
    // A wild item wrecks the kernel of the two folds that train on it. The nine others in its fold must not notice.
    let untouched = predictions(usize::MAX);
    let unchanged =
        |wild: usize| predictions(wild).iter().zip(&untouched).map(|(a, b)| a == b).collect::<Vec<_>>();
    let all: Vec<Vec<bool>> = (0..30).map(unchanged).collect();
    assert!(
        (0..30).all(|wild| (0..30)
            .filter(|&other| other != wild && all[wild][other] && all[other][wild])
            .count()
            >= 9)
    );
    assert!(all.concat().contains(&false));
}

#[check]
fn complete_linkage_agrees_with_merging_the_nearest_clusters_one_by_one() {
    let (points, _) = clouds(&mut Rng::with_seed(125), 35, 0.5);
    let tree = complete_linkage(&matrix(&points, dot, true)).unwrap();
    let mut clusters: Vec<Vec<usize>> = (0..35).map(|item| vec![item]).collect();
    for merge in &tree.merges {
        let width = |a: usize, b: usize| {
            clusters[a]
                .iter()
                .flat_map(|&x| clusters[b].iter().map(move |&y| (x, y)))
                .map(|(x, y)| apart(&points[x], &points[y]))
                .fold(0.0, f64::max)
        };
        let pairs = (0..clusters.len()).flat_map(|b| (0..b).map(move |a| (a, b)));
        let (a, b) = pairs.min_by(|x, y| width(x.0, x.1).total_cmp(&width(y.0, y.1))).unwrap();
        assert_close(merge.distance, width(a, b), 1e-9);
        let joined = clusters.remove(b);
        clusters[a].extend(joined);
        let expected: Vec<usize> = (0..35)
            .map(|item| clusters.iter().position(|cluster| cluster.contains(&item)).unwrap())
            .collect();
        assert_eq!(tree.cut(clusters.len()), Ok(expected));
    }
    assert_eq!(complete_linkage(&Matrix::new(vec![1.0; 25], false).unwrap()).unwrap().merges.len(), 4);
}

#[check]
fn scaling_recovers_points_from_their_distances() {
    let mut rng = Rng::with_seed(126);
    let square = [[0.0, 0.0], [1.0, 0.0], [0.0, 1.0], [1.0, 1.0]].map(Vec::from).to_vec();
    let many_axes = (0..70).map(|_| (0..50).map(|_| rng.f64()).collect()).collect();
    for (points, dimensions) in
        [(square, 3), (clouds(&mut rng, 50, 1.0).0, 5), (vec![vec![2.0]; 3], 2), (many_axes, 50)]
    {
        let found: Vec<Point> = classical_mds(&matrix(&points, apart, false), dimensions)
            .unwrap()
            .chunks(dimensions)
            .map(Vec::from)
            .collect();
        assert_all_close(matrix(&found, apart, false).values(), matrix(&points, apart, false).values(), 1e-6);
        let spreads: Vec<f64> =
            (0..dimensions).map(|axis| found.iter().map(|point| point[axis].powi(2)).sum()).collect();
        assert!(spreads.windows(2).all(|pair| pair[0] >= pair[1] - 1e-6));
    }
}

#[check]
fn outliers_curves_and_signs_have_known_values() {
    let line = [0.0, 1.0, 3.0, 10.0].map(|place| vec![place]);
    let scores = outlier_scores(&matrix(&line, apart, false), 2).unwrap();
    assert_eq!((scores.gamma, scores.zeta), (vec![2.0, 1.5, 2.5, 8.0], vec![0.0, -1.5, 1.5, 6.0]));

    let curve = roc(&[0.9, 0.5, 0.5, 0.1], &[true, true, false, false]).unwrap();
    assert_eq!(
        (curve.area, &curve.points[1..]),
        (0.875, &[[0.0, 0.5, 0.9], [0.5, 1.0, 0.5], [1.0, 1.0, 0.1]][..])
    );

    let test = sign_test(&[2.0, 2.0, 2.0, 2.0, 1.0, 0.0], &[1.0; 6]).unwrap();
    assert_eq!((test.wins, test.losses, test.p), (4, 1, 6.0 / 32.0));
    assert_close(sign_test(&[1.0, -1.0].repeat(2_000), &[0.0; 4_000]).unwrap().p, 0.506_307, 1e-6);
}
