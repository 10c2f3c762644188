use fastrand::Rng;
use sumpaths::Ink;

use crate::support::check;

type Stroke = Vec<[f64; 2]>;

fn cleaned(strokes: &[Stroke], scale: f64) -> Vec<Stroke> {
    let scaled: Vec<Stroke> = strokes
        .iter()
        .map(|stroke| stroke.iter().map(|point| point.map(|value| value * scale)).collect())
        .collect();
    let ink = Ink::new(&scaled).unwrap().cleaned(0.0);
    ink.strokes()
        .map(|stroke| stroke.iter().map(|point| [point.x / scale, point.y / scale]).collect())
        .collect()
}

/// At any scale, `drawn` is cleaned to the points of `meant`, each within `tolerance`.
fn assert_cleans_to(drawn: &[Stroke], meant: &[Stroke], tolerance: f64) {
    for scale in [1.0, 1e-200, 1e200] {
        let cleaned = cleaned(drawn, scale);
        let is_near = |(a, b): (&[f64; 2], &[f64; 2])| (a[0] - b[0]).hypot(a[1] - b[1]) <= tolerance;
        assert!(cleaned.iter().map(Vec::len).eq(meant.iter().map(Vec::len)), "{cleaned:?}");
        assert!(cleaned.iter().flatten().zip(meant.iter().flatten()).all(is_near), "{cleaned:?}");
    }
}

fn corner() -> Stroke {
    vec![[0.0, 0.0], [0.0, 100.0], [100.0, 100.0]]
}

#[check]
fn a_rest_becomes_one_point_wherever_it_is() {
    let mut rng = Rng::with_seed(41);
    for at in 0..3 {
        let mut drawn = corner();
        let place = drawn[at];
        drawn.splice(at..at, (0..60).map(|_| place.map(|value| value + 2.0 * rng.f64() - 1.0)));
        assert_cleans_to(&[drawn], &[corner()], 0.5);
    }
}

#[check]
fn hooks_skips_and_bounces_go() {
    let hooked = [&[[4.0, 6.0]], &corner()[..], &[[95.0, 96.0]]].concat();
    assert_cleans_to(&[hooked], &[corner()], 1e-9);
    assert_cleans_to(&[vec![[1.0, 2.0]], corner(), vec![[102.0, 101.0]]], &[corner()], 1e-9);
    let broken = [vec![[0.0, 0.0], [47.0, 0.0]], vec![[53.0, 0.0], [100.0, 0.0]]];
    assert_cleans_to(&broken, &[broken.concat()], 1e-9);
}

#[check]
fn dots_corners_barbs_dashes_and_small_loops_stay() {
    let ring = (0..=12).map(|step| f64::from(step) * std::f64::consts::TAU / 12.0);
    let ring = ring.map(|angle| [50.0 + 4.0 * angle.sin(), 4.0 * angle.cos() - 4.0]);
    for drawing in [
        vec![vec![[0.0, 0.0], [0.0, 85.0]], vec![[0.0, 100.0]]],
        vec![vec![[0.0, 0.0], [0.0, 100.0], [15.0, 100.0]]],
        vec![vec![[0.0, 0.0], [100.0, 0.0], [94.0, -5.0], [100.0, 0.0], [94.0, 5.0]]],
        vec![vec![[0.0, 0.0], [40.0, 0.0]], vec![[60.0, 0.0], [100.0, 0.0]]],
        vec![vec![[0.0, 0.0], [100.0, 0.0]], vec![[100.0, 7.0], [0.0, 7.0]]],
        vec![[[0.0, 0.0]].into_iter().chain(ring).chain([[100.0, 0.0]]).collect()],
    ] {
        assert_cleans_to(&drawing, &drawing, 1e-9);
    }
    assert_cleans_to(&[corner(), vec![[60.0, 40.0], [62.0, 41.0]]], &[corner(), vec![[61.0, 40.5]]], 1e-9);
}
