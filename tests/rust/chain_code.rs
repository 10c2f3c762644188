use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use sumpaths::{ChainCoder, Error, Ink, Spacing};

use crate::support::{check, for_all};

const SQUARE: [[f64; 2]; 5] = [[0.0, 0.0], [8.0, 0.0], [8.0, -8.0], [0.0, -8.0], [0.0, 0.0]];

fn coder(directions: u8, spacing: Spacing) -> ChainCoder {
    ChainCoder { directions, spacing, relative: false }
}

fn codes(coder: ChainCoder, stroke: &[[f64; 2]]) -> Vec<u8> {
    coder.codes(&Ink::new(&[stroke]).unwrap()).unwrap()
}

#[check]
fn codes_count_anticlockwise_from_east() {
    assert_eq!(codes(coder(4, Spacing::Length(4)), &SQUARE), [0, 1, 2, 3]);
    assert_eq!(codes(coder(8, Spacing::Step(0.5)), &SQUARE), [0, 0, 2, 2, 4, 4, 6, 6]);
    assert_eq!(codes(coder(16, Spacing::Length(1)), &[[0.0, 0.0], [5.0, 2.0]]), [15]);
}

#[check]
fn relative_codes_are_turns() {
    let turns = ChainCoder { relative: true, ..coder(8, Spacing::Length(8)) };
    assert_eq!(codes(turns, &SQUARE), [0, 0, 2, 0, 2, 0, 2, 0]);
    assert_eq!(codes(turns, &SQUARE.map(|[x, y]| [x - y, x + y])), [0, 0, 2, 0, 2, 0, 2, 0]);
}

#[check]
fn speed_position_and_size_change_nothing() {
    // Whole coordinates, so that many steps lie exactly between two directions.
    let strokes = vec((0..4u8, 0..4u8).prop_map(|(x, y)| [x, y].map(f64::from)), 2..9);
    let coders = (select(&[4, 8, 16]), select(&[Spacing::Length(19), Spacing::Step(0.25)]));
    let scales = select(&[1e-300, 1e-9, 0.3, 1e9, 4e307]);
    for_all(
        100,
        (strokes, vec(0.0..1.0, 8), scales, coders),
        |(stroke, fractions, scale, (directions, spacing))| {
            let mut slower = vec![stroke[0]];
            for (pair, fraction) in stroke.windows(2).zip(fractions) {
                slower.extend([
                    pair[0],
                    [0, 1].map(|k| pair[0][k] + (pair[1][k] - pair[0][k]) * fraction),
                    pair[1],
                ]);
            }
            let moved: Vec<_> = slower.iter().map(|[x, y]| [(x - 1.7) * scale, (y - 2.9) * scale]).collect();
            let coder = coder(directions, spacing);
            assert_eq!(codes(coder, &moved), codes(coder, &stroke));
        },
    );
}

#[check]
fn strokes_are_joined_and_points_mark_the_steps() {
    let ink = Ink::new(&[[[10.0, 5.0], [12.0, 5.0]], [[12.0, 7.0], [10.0, 7.0]]]).unwrap();
    let coder = coder(8, Spacing::Length(3));
    assert_eq!(coder.codes(&ink).unwrap(), [0, 6, 4]);
    let points: Vec<_> = coder.points(&ink).unwrap().iter().map(|point| [point.x, point.y]).collect();
    assert_eq!(points, [[10.0, 5.0], [12.0, 5.0], [12.0, 7.0], [10.0, 7.0]]);
}

#[check]
fn a_dot_and_an_empty_drawing_have_the_empty_code() {
    assert!(codes(ChainCoder::default(), &[]).is_empty());
    assert!(codes(ChainCoder::default(), &[[3.0, 4.0]; 5]).is_empty());
}

#[check]
fn bad_input_is_refused() {
    let broken = Ink::new(&[vec![], vec![[0.0, 0.0], [1.0, f64::NAN]]]);
    assert_eq!(broken, Err(Error::BadPoint { stroke: 1, point: 1 }));
    assert!(Ink::from_packed(&[2.0, 0.0, 0.0, 1.0]).is_err());
    let square = Ink::new(&[SQUARE]).unwrap();
    for spacing in
        [Spacing::Length(0), Spacing::Length(usize::MAX), Spacing::Step(0.0), Spacing::Step(1e-300)]
    {
        assert!(coder(8, spacing).codes(&square).is_err());
    }
    assert!(coder(6, Spacing::Length(4)).codes(&square).is_err());
}
