use fastrand::Rng;
use proptest::prelude::*;
use proptest::sample::select;
use sumpaths::{
    Costs, Edit, Link, Mode, ScoreTable, Scores, Symbol, Table, align, align_score, cheapest_alignment,
    indel_distance, lcs, lcs_length, levenshtein, levenshtein_within, score_table, symbols,
};

use crate::enumeration::{ReferenceCosts, all_paths, as_path};
use crate::support::{assert_close, check, for_all, mutated, sequence_of, sequences};

/// The textbook table, with substitutions at `substitute` and gaps at 1.
pub fn naive_distance(a: &[Symbol], b: &[Symbol], substitute: usize) -> usize {
    let mut row: Vec<usize> = (0..=b.len()).collect();
    for x in a {
        let above = row.clone();
        row[0] += 1;
        for (j, y) in b.iter().enumerate() {
            row[j + 1] =
                (above[j] + if x == y { 0 } else { substitute }).min(above[j + 1] + 1).min(row[j] + 1);
        }
    }
    row[b.len()]
}

fn assert_unit_distances(a: &[Symbol], b: &[Symbol]) {
    let (edits, indels) = (naive_distance(a, b, 1), naive_distance(a, b, 2));
    assert_eq!(indel_distance(a, b), Ok(indels));
    assert_eq!(lcs_length(a, b), Ok((a.len() + b.len() - indels) / 2));
    for (costs, distance) in
        [(Costs::default(), edits as f64), (Costs::new(1.0, 1.0, 2.0).unwrap(), indels as f64)]
    {
        for max in [0.0, distance / 2.0, (distance - 1.0).max(0.0), distance, distance + 70.0, f64::INFINITY]
        {
            let expected = if distance <= max { distance } else { f64::INFINITY };
            assert_eq!(levenshtein_within(a, b, &costs, max), Ok(expected), "{} × {}", a.len(), b.len());
        }
    }
}

#[check]
fn unit_distances_hold_on_both_sides_of_each_fast_path() {
    let mut rng = Rng::with_seed(41);
    let lengths = [0, 1, 7, 8, 9, 16, 17, 32, 33, 63, 64, 65, 128, 129, 192, 193, 256, 257, 512, 513, 800];
    for length in lengths {
        for alphabet in [2, 26, 128, 129, 5_000, u32::MAX] {
            let a = sequence_of(&mut rng, length, alphabet);
            let other_length = rng.choice(lengths).unwrap();
            assert_unit_distances(&a, &sequence_of(&mut rng, other_length, alphabet));
            assert_unit_distances(&a, &sequence_of(&mut rng, length, alphabet));
            assert_unit_distances(&mutated(&mut rng, &a, length / 8, alphabet), &a);
            assert_unit_distances(&a, &[&a[length / 3..], &a[..length / 3]].concat());
        }
    }
}

#[check]
fn long_pairs_are_right_whether_or_not_the_narrow_band_is_enough() {
    let mut rng = Rng::with_seed(42);
    let a = sequence_of(&mut rng, 4_300, 4);
    assert_unit_distances(&a, &mutated(&mut rng, &a, 60, 4));
    assert_unit_distances(&a, &[&a[400..], &a[..400]].concat());
}

#[check]
fn weighted_distances_are_the_least_cost_of_any_path() {
    for_all(400, (sequences(5, 5), sequences(5, 5), ReferenceCosts::any()), |(a, b, reference)| {
        let (costs, least) = (reference.costs(), reference.least(&a, &b));
        assert_close(levenshtein(&a, &b, &costs).unwrap(), least, 1e-12);
        assert_close(levenshtein_within(&a, &b, &costs, least).unwrap(), least, 1e-12);
        assert!(least == 0.0 || levenshtein_within(&a, &b, &costs, least * 0.99) == Ok(f64::INFINITY));
        let best = cheapest_alignment(&a, &b, &costs).unwrap();
        assert_close(reference.total(&a, &b, &as_path(&best.links, a.len(), b.len())), least, 1e-12);
        assert_close(best.total, least, 1e-12);
    });
}

#[check]
fn traceback_finds_the_least_cost_of_longer_pairs() {
    for_all(300, (sequences(60, 4), sequences(25, 4), ReferenceCosts::any()), |(a, b, reference)| {
        for (a, b) in [(&a, &b), (&b, &a)] {
            let path =
                as_path(&cheapest_alignment(a, b, &reference.costs()).unwrap().links, a.len(), b.len());
            assert_close(reference.total(a, b, &path), levenshtein(a, b, &reference.costs()).unwrap(), 1e-12);
        }
    });
}

fn allows(mode: Mode, rows_left_out: usize, columns_left_out: usize) -> bool {
    match mode {
        Mode::Global => rows_left_out + columns_left_out == 0,
        Mode::SemiGlobal => rows_left_out == 0,
        Mode::Overlap => rows_left_out * columns_left_out == 0,
        Mode::Local => true,
    }
}

#[check]
fn each_mode_gives_the_best_score_of_the_parts_that_it_allows() {
    let modes = select(&[Mode::Global, Mode::SemiGlobal, Mode::Overlap, Mode::Local]);
    let rewarding = ReferenceCosts::any().prop_map(ReferenceCosts::rewarding_matches);
    for_all(240, (sequences(4, 4), sequences(5, 4), rewarding, modes), |(a, b, reference, mode)| {
        let spans =
            |length: usize| (0..=length).flat_map(move |from| (from..=length).map(move |to| from..to));
        let parts =
            spans(a.len()).flat_map(|rows| spans(b.len()).map(move |columns| (rows.clone(), columns)));
        let allowed = parts.filter(|(rows, columns)| {
            allows(mode, rows.start, columns.start) && allows(mode, a.len() - rows.end, b.len() - columns.end)
        });
        let best = -allowed
            .map(|(rows, columns)| reference.least(&a[rows], &b[columns]))
            .fold(f64::INFINITY, f64::min);

        assert_close(align_score(&a, &b, &reference.scores(), mode).unwrap(), best, 1e-12);
        let found = align(&a, &b, &reference.scores(), mode).unwrap();
        assert_close(found.total, best, 1e-12);
        let covered = |side: usize| found.links.iter().filter_map(move |link| link.indices()[side]);
        let [i, j] = [0, 1].map(|side| covered(side).next().unwrap_or(0));
        let from_corner = found.links.iter().map(|&link| match link {
            Link::Delete(row) => Link::Delete(row - i),
            Link::Insert(column) => Link::Insert(column - j),
            Link::Substitute(row, column) => Link::Substitute(row - i, column - j),
        });
        let path = as_path(&from_corner.collect::<Vec<_>>(), covered(0).count(), covered(1).count());
        assert_close(-reference.total(&a[i..], &b[j..], &path), best, 1e-12);
        assert!(mode == Mode::Local || mode == Mode::Overlap || covered(0).count() == a.len());
    });
}

#[check]
fn the_score_table_holds_each_prefix_pair_and_the_last_links_of_its_best_paths() {
    let rewarding = ReferenceCosts::any().prop_map(ReferenceCosts::rewarding_matches);
    for_all(60, (sequences(4, 4), sequences(4, 4), rewarding), |(a, b, reference)| {
        let table = score_table(&a, &b, &reference.scores(), Mode::Global).unwrap();
        for node in 0..table.rows * table.columns {
            let (i, j) = (node / table.columns, node % table.columns);
            let least = reference.least(&a[..i], &b[..j]);
            let best_paths =
                all_paths(i, j).into_iter().filter(|path| reference.total(&a, &b, path) == least);
            let arrow = |way| [ScoreTable::UP, ScoreTable::LEFT, ScoreTable::DIAGONAL][way as usize];
            let arrows = best_paths
                .filter_map(|path| path.last().map(|link| arrow(link.0)))
                .fold(0, |all, bit| all | bit);
            assert_eq!((table.scores[node], table.arrows[node]), (-least, arrows));
        }
    });
}

#[check]
fn a_longest_common_subsequence_is_common_and_longest() {
    for_all(200, (sequences(50, 3), sequences(50, 3)), |(a, b)| {
        let common = lcs(&a, &b).unwrap();
        assert_eq!(2 * common.len(), a.len() + b.len() - naive_distance(&a, &b, 2));
        for sequence in [&a, &b] {
            let mut rest = sequence.iter();
            assert!(common.iter().all(|symbol| rest.any(|other| other == symbol)));
        }
    });
}

#[check]
fn an_alignment_reads_as_text_and_as_edits() {
    let (a, b) = (symbols("kitten"), symbols("sitting"));
    let best = cheapest_alignment(&a, &b, &Costs::default()).unwrap();
    assert_eq!(best.to_text(&a, &b), "kitten-\n ||| | \nsitting");
    let edits = best.edits(&a, &b);
    assert_eq!(
        [edits[0], edits[1], edits[6]],
        [Edit::Substitute(a[0], b[0]), Edit::Keep(a[1]), Edit::Insert(b[6])]
    );
}

#[check]
fn bad_tables_and_scores_are_refused() {
    let table = Table::new(&symbols("AC"), vec![1.0, -1.0, -1.0, 1.0]).unwrap();
    let scores = Scores::default().with_table(table.clone()).unwrap();
    let refusal = align(&symbols("AC"), &symbols("CAu"), &scores, Mode::Local).unwrap_err();
    assert_eq!(refusal.to_string(), "b[2] (\"u\") is not in the table");
    assert!(Costs::default().with_table(table).is_err());
    assert!(Table::new(&symbols("AA"), vec![0.0; 4]).is_err());
    assert!(Table::new(&symbols("AC"), vec![0.0; 3]).is_err());
    assert!(Scores::default().with_gap_open(11.0).is_err());
    assert!(Scores::new(f64::NAN, 0.0, 0.0).is_err());
}
