use proptest::collection::vec;
use proptest::prelude::*;
use sumpaths::{Contour, Cyclic, Mask, Symbol, cyclic_distance};

use crate::support::{check, for_all};

fn code(rows: &[&str], directions: u8) -> String {
    let mask =
        Mask::new(rows[0].len(), rows.len(), rows.concat().chars().map(|pixel| pixel == '#').collect());
    Contour::trace(&mask.unwrap(), directions).unwrap().codes().iter().map(u8::to_string).collect()
}

#[check]
fn awkward_shapes_have_their_outlines() {
    let cases: [(&[&str], &str, &str); 6] = [
        (&["#"], "", "0321"),
        (&["###"], "0044", "00032221"),
        (&["#.", ".#"], "73", "03032121"),
        (&["###", "#.#", "###"], "00664422", "000333222111"),
        (&["#...", "..##", "..#."], "052", "00323211"),
        (&[".#.", "#.#"], "7351", "030321232101"),
    ];
    for (rows, eight, four) in cases {
        assert_eq!([code(rows, 8), code(rows, 4)], [eight, four], "{rows:?}");
    }
    let empty = Contour::trace(&Mask::new(2, 1, vec![false; 2]).unwrap(), 8);
    assert!(empty.unwrap_err().to_string().contains("empty"));
}

#[check]
fn outlines_close_and_their_turns_survive_a_quarter_turn() {
    for_all(200, vec(any::<bool>(), 81), |noise| {
        // A cross, so that one part is clearly the largest.
        let pixels: Vec<bool> = (0..81).map(|at| at % 9 == 4 || at / 9 == 4 || noise[at]).collect();
        let turned = (0..81).map(|at| pixels[(8 - at % 9) * 9 + at / 9]).collect();
        let masks = [pixels, turned].map(|pixels| Mask::new(9, 9, pixels).unwrap());
        for directions in [4, 8] {
            let [a, b] = [0, 1].map(|k| Contour::trace(&masks[k], directions).unwrap());
            assert_eq!((a.points().first(), a.codes().len() + 1), (a.points().last(), a.points().len()));
            let [a, b] =
                [a, b].map(|contour| contour.turns().into_iter().map(Symbol::from).collect::<Vec<_>>());
            assert_eq!(cyclic_distance(&a, &b, &Cyclic::default()), Ok(0.0));
        }
    });
}
