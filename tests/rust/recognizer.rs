use fastrand::Rng;
use sumpaths::gesture::{Direction, Options, Query, Rotation};
use sumpaths::{Ink, Recognizer};

use crate::support::{assert_close, check, theta};

/// On a small grid, so that dots, repeated points and retraced lines are common.
fn random_drawing(rng: &mut Rng) -> Ink {
    let grid = rng.choice([1, 2, 3, 50]).unwrap();
    let stroke = |rng: &mut Rng| -> Vec<[f64; 2]> {
        (0..rng.usize(1..7)).map(|_| [(); 2].map(|()| f64::from(rng.u8(0..grid)))).collect()
    };
    let most_strokes = rng.choice([1, 3, 60]).unwrap();
    Ink::new(&(0..rng.usize(1..=most_strokes)).map(|_| stroke(rng)).collect::<Vec<_>>()).unwrap()
}

fn random_options(rng: &mut Rng) -> Options {
    let mut options = Options::default();
    options.theta = theta(rng.choice([0.0, 3.0, 3.0, 20.0, 1e3, f64::INFINITY]).unwrap());
    options.rotation =
        rng.choice([Rotation::None, Rotation::None, Rotation::Within(0.4), Rotation::Any]).unwrap();
    options.direction = rng.choice([Direction::Preferred, Direction::Required, Direction::Ignored]).unwrap();
    (options.closed, options.size, options.height) = (rng.bool(), rng.u8(..4) == 0, rng.u8(..4) == 0);
    options.dot_size = rng.choice([0.0, 0.0, 1.5]).unwrap();
    options
}

#[check]
fn any_drawing_gets_a_finite_ranking_that_its_lattice_explains() {
    let mut rng = Rng::with_seed(13);
    for _ in 0..24 {
        let mut recognizer = Recognizer::new(random_options(&mut rng)).unwrap();
        for _ in 0..rng.usize(1..12) {
            recognizer.add(rng.u8(0..7), random_drawing(&mut rng)).unwrap();
        }
        let drawing = random_drawing(&mut rng);
        let candidates = recognizer.recognize(&drawing, usize::MAX).candidates;
        assert_eq!(candidates.len(), recognizer.labels().len());
        assert!(candidates.is_sorted_by(|a, b| a.distance <= b.distance && a.confidence >= b.confidence));
        assert!(
            candidates.iter().all(|candidate| candidate.distance > 0.0 && candidate.distance.is_finite())
        );
        assert!((0.0..=1.0).contains(&candidates.iter().map(|candidate| candidate.confidence).sum::<f64>()));

        let candidate = rng.choice(&candidates).unwrap();
        let explained = recognizer.explain(&drawing, candidate.label, None).unwrap();
        assert_eq!(explained.distance, candidate.distance);
        let per_step = explained.lattice.expected / explained.drawing.codes.len() as f64;
        assert_close(per_step + explained.retrace_cost, explained.alignment_distance, 1e-4);

        let snap = recognizer.snap(&drawing, Some(candidate.label)).unwrap().unwrap();
        assert!(snap.label == candidate.label && snap.transform.iter().all(|value| value.is_finite()));
        let mut query = Query::default();
        query.unfinished = true;
        let answer = recognizer.answer(&drawing, &query).unwrap();
        assert!((0.0..=1.0).contains(&answer.recognition.confidence));
        assert!(answer.progress.iter().all(|progress| (0.0..=1.0).contains(progress)));
    }
}

#[check]
fn a_taught_drawing_is_found_among_many() {
    let mut rng = Rng::with_seed(14);
    let scrawl = |_| Ink::new(&[[(); 6].map(|()| [rng.f64(), rng.f64()])]).unwrap();
    let drawings: Vec<Ink> = (0..300).map(scrawl).collect();
    let mut recognizer = Recognizer::default();
    for (label, drawing) in drawings.iter().enumerate() {
        recognizer.add(label, drawing.clone()).unwrap();
    }
    assert_eq!(recognizer.remove(|template| template.label % 2 == 1), 150);
    for (label, drawing) in drawings.iter().enumerate().step_by(7) {
        assert_eq!(recognizer.recognize(drawing, 1).label == Some(&label), label % 2 == 0);
    }
}
