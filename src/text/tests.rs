use fastrand::Rng;
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

use super::decode::beam_search::likely_texts;
use super::decode::chain::marginals;
use super::decode::constraint::Constraint;
use super::decode::ctc::{TextLattice, log_probability};
use super::decode::ranking::best_products;
use super::frames::grid::{CHANNELS, ROWS, View};
use super::frames::normalize::Line;
use super::frames::posteriors::{self, Frame};
use super::language::alphabet::{BLANK, CLASSES, Class, classes_of, properties};
use super::language::bigrams::Bigrams;
use super::language::context::Context;
use super::language::field::Field;
use super::language::pattern::Pattern;
use super::language::prior::{Prior, State};
use super::language::transliteration::transliterate;
use super::language::word_list::WordList;
use super::model::NETWORK;
use crate::ink::Ink;
use crate::lattice::Theta;
use crate::network::Tensor;

fn classes(text: &str) -> Vec<Class> {
    classes_of(text, "text").unwrap()
}

fn list(words: &[(&str, f64)], is_closed: bool) -> WordList {
    WordList::new(words, is_closed, &[true; CLASSES]).unwrap()
}

/// Frames in which only the blank, "a" and "b" are possible.
fn random_frames(rng: &mut Rng, count: usize) -> Vec<Frame> {
    let frame = |_| std::array::from_fn(|class| if class < 3 { 0.05 + rng.f32() } else { 0.0 });
    (0..count).map(frame).collect()
}

/// Every alignment of those three classes: its text, its probability, and how many characters each frame has seen.
fn all_alignments(frames: &[Frame]) -> impl Iterator<Item = (Vec<Class>, f64, Vec<usize>)> {
    (0..3_usize.pow(frames.len() as u32)).map(move |mut digits| {
        let (mut text, mut probability, mut rows, mut last) = (Vec::new(), 1.0, Vec::new(), BLANK);
        for frame in frames {
            let class = (digits % 3) as Class;
            text.extend((class != BLANK && class != last).then_some(class));
            rows.push(text.len());
            (digits, last, probability) =
                (digits / 3, class, probability * f64::from(frame[usize::from(class)]));
        }
        (text, probability, rows)
    })
}

#[test]
fn the_lattice_sums_what_enumeration_does() {
    let rng = &mut Rng::with_seed(1);
    for _ in 0..60 {
        let (count, theta) = (rng.usize(1..7), 3.0 * rng.f64());
        let frames = random_frames(rng, count);
        let text: Vec<Class> = (0..rng.usize(0..5)).map(|_| rng.u8(1..3)).collect();
        let (mut total, mut plain, mut nodes) = (0.0, 0.0, vec![0.0; (text.len() + 1) * count]);
        for (_, probability, rows) in all_alignments(&frames).filter(|(other, ..)| *other == text) {
            (total, plain) = (total + probability.powf(theta), plain + probability);
            rows.iter()
                .enumerate()
                .for_each(|(frame, row)| nodes[row * count + frame] += probability.powf(theta));
        }
        assert!((log_probability(&frames, &text).exp() - plain).abs() < 1e-9);
        let lattice = TextLattice::new(&frames, &text, Theta::new(theta).unwrap());
        assert_eq!(lattice.is_some(), total > 0.0);
        if let Some(lattice) = lattice {
            assert!((lattice.log_partition - total.ln()).abs() < 1e-9);
            assert!(lattice.nodes.iter().zip(nodes).all(|(node, sum)| (node - sum / total).abs() < 1e-9));
        }
    }
}

#[test]
fn a_texts_probability_is_that_of_the_lattice_even_where_products_underflow() {
    let rng = &mut Rng::with_seed(7);
    for count in [20, 60, 200, 3000] {
        let frames = random_frames(rng, count);
        let text: Vec<Class> = (0..5).map(|_| rng.u8(1..3)).collect();
        let plain = TextLattice::new(&frames, &text, Theta::new(1.0).unwrap()).unwrap().log_partition;
        assert!((log_probability(&frames, &text) - plain).abs() < 1e-8);
        assert!(count < 3000 || plain.exp() == 0.0);
    }
}

#[test]
fn the_search_finds_every_text_that_its_beam_can_hold() {
    let (rng, list) = (&mut Rng::with_seed(2), list(&[], false));
    let prior = Prior::new(&list, Field::default());
    for _ in 0..20 {
        let frames = random_frames(rng, 3);
        let mut expected: Vec<_> =
            all_alignments(&frames).map(|(text, ..)| text).filter(|text| !text.is_empty()).collect();
        let mut found: Vec<_> =
            likely_texts(&frames, prior, None).into_iter().map(|found| found.classes).collect();
        expected.sort();
        expected.dedup();
        found.sort();
        assert_eq!(found, expected);
    }
}

#[test]
fn a_constrained_search_finds_the_likeliest_text_that_matches_and_no_other_kind() {
    let (rng, list) = (&mut Rng::with_seed(5), list(&[], false));
    let prior = Prior::new(&list, Field::default());
    let [a, b] = [1, 2].map(|class| properties(class).character);
    for source in ["(XY)+", "X{3}", "Y?X*Y", ".{2,3}X", "XYXYXYXY"] {
        let pattern =
            Pattern::new(&source.replace('X', &format!("[{a}]")).replace('Y', &format!("[{b}]"))).unwrap();
        let frames = random_frames(rng, 7);
        let matching = all_alignments(&frames).filter(|(text, ..)| pattern.accepts(text));
        let likeliest = matching.max_by(|a, b| a.1.total_cmp(&b.1)).map(|(text, ..)| text);
        let found = likely_texts(&frames, prior, Constraint::new([&pattern].into_iter(), &frames));
        assert!(found.iter().all(|found| pattern.accepts(&found.classes)), "{source}");
        assert_eq!(
            found.into_iter().map(|found| found.classes).find(|text| Some(text) == likeliest.as_ref()),
            likeliest
        );
    }
}

#[test]
fn words_added_later_have_the_shares_of_words_listed_at_once() {
    let words = [("ice", 3.0), ("ice cream", 1.0), ("Icarus", 40.0), ("ice", 2.0)];
    let (whole, mut grown) = (list(&words, false), list(&words[..2], false));
    assert!(grown.add(&[("icy", 1.0), ("", 1.0)], &[true; CLASSES]).is_err());
    grown.add(&words[2..], &[true; CLASSES]).unwrap();
    assert_eq!(grown.find(&classes("icy")), None);
    for word in ["ic", "ice", "cream", "icarus"] {
        let [expected, got] =
            [&whole, &grown].map(|list| list.log_prefix(list.find(&classes(word)).unwrap()));
        assert!((expected - got).abs() < 1e-5, "{word}");
    }
}

#[test]
fn a_closed_list_allows_just_its_entries_and_runs_of_them() {
    let list = list(&[("ice cream", 1.0), ("ice", 1.0), ("cold", 2.0), ("R2-D2", 1.0)], true);
    let prior = Prior::new(&list, Field::default());
    let allows = |text: &str| {
        let state =
            classes(text).into_iter().fold(State::start(true), |state, class| prior.after(&state, class));
        prior.of_text(&state).is_finite()
    };
    assert!(["ice", "Ice Cream", "ice cold", "cold ice cream", "r2-d2"].into_iter().all(allows));
    assert!(!["ic", "cream", "icecold", "ice.", "R2", "cold cream"].into_iter().any(allows));
}

#[test]
fn the_best_products_are_the_first_of_all_products() {
    let rng = &mut Rng::with_seed(3);
    for _ in 0..50 {
        let descending = |mut values: Vec<f64>| {
            values.sort_by(|a, b| b.total_cmp(a));
            values
        };
        let parts: Vec<_> = (0..rng.usize(1..5))
            .map(|_| descending((0..rng.usize(1..6)).map(|_| rng.f64()).collect()))
            .collect();
        let times = |all: Vec<f64>, part: &Vec<f64>| {
            all.iter().flat_map(|a| part.iter().map(move |b| a * b)).collect()
        };
        let (all, limit) = (descending(parts.iter().fold(vec![1.0], times)), rng.usize(1..12));
        let best = best_products(&parts, limit);
        assert_eq!(best.len(), limit.min(all.len()));
        for ((product, choices), expected) in best.into_iter().zip(all) {
            let chosen: f64 = choices.iter().zip(&parts).map(|(&choice, part)| part[choice]).product();
            assert!((product - expected).abs() < 1e-12 && (chosen - expected).abs() < 1e-12);
        }
    }
}

#[test]
fn the_marginals_of_a_chain_are_those_of_every_way_through_it() {
    let rng = &mut Rng::with_seed(4);
    for _ in 0..50 {
        let scores: Vec<Vec<f64>> =
            (0..rng.usize(0..5)).map(|_| (0..rng.usize(1..4)).map(|_| 4.0 * rng.f64()).collect()).collect();
        let link = |slot: usize, before: usize, choice: usize| {
            ((slot + 3 * before + 7 * choice * before) % 5) as f64
        };
        let extend = |ways: Vec<Vec<usize>>, slot: &Vec<f64>| {
            ways.iter()
                .flat_map(|way| (0..slot.len()).map(move |choice| [way, &[choice][..]].concat()))
                .collect()
        };
        let weight = |way: &Vec<usize>| {
            let links: f64 = (1..way.len()).map(|slot| link(slot, way[slot - 1], way[slot])).sum();
            (links + way.iter().zip(&scores).map(|(&choice, slot)| slot[choice]).sum::<f64>()).exp()
        };
        let (ways, found) = (scores.iter().fold(vec![vec![]], extend), marginals(&scores, link));
        assert_eq!(found.len(), scores.len());
        for (slot, probabilities) in found.iter().enumerate() {
            for (choice, probability) in probabilities.iter().enumerate() {
                let through: f64 = ways.iter().filter(|way| way[slot] == choice).map(weight).sum();
                assert!((probability - through / ways.iter().map(weight).sum::<f64>()).abs() < 1e-9);
            }
        }
    }
}

#[test]
fn any_latin_text_has_a_nearest_spelling() {
    let nearest = |text: &str| {
        let mut classes = Vec::new();
        let is_readable = transliterate(text, &mut classes);
        is_readable.then(|| classes.iter().map(|&(class, _)| properties(class).character).collect::<String>())
    };
    for (text, expected) in [
        ("Łódź", "Lódz"),
        ("Côte d’Ivoire", "Côte d'Ivoire"),
        ("Tiếng Việt", "Tiêng Viêt"),
        ("Cafe\u{301}", "Café"),
        (" İzmir\u{a0}– Diyarbakır  ", "Izmir - Diyarbakir"),
        ("ﬁn 👍", "fin"),
        ("Japan 日本", "Japan"),
    ] {
        assert_eq!(nearest(text).as_deref(), Some(expected));
    }
    assert_eq!(["", " ", "👍", "日本", "Москва-2"].map(nearest), [const { None }; 5]);
}

const BIGRAMS: &str =
    "sumpaths bigrams 1\n0 -4\n2 0\n\n*\t0\t0\n*ed\t1\t0\nit\t1\t-2\t6 has is\nhas\t0\t0\nis\t0\t0";

#[test]
fn bigrams_back_off_to_classes_and_endings() {
    let bigrams = Bigrams::read(BIGRAMS).unwrap();
    let ratio = |pair: [&str; 2]| bigrams.log_ratio(pair.map(|word| bigrams.id(word).unwrap()));
    assert_eq!(
        [["it", "is"], ["it", "jumped"], ["it", "é"], ["is", "it"]].map(ratio),
        [3.0, -1.0, 0.0, -2.0]
    );
    for (whole, damaged) in [("grams 1", "grams 2"), ("2 0\n", "2\n"), ("it\t1", "it\t2"), ("6 has", "6 had")]
    {
        assert!(Bigrams::read(&BIGRAMS.replace(whole, damaged)).is_err(), "{damaged}");
    }
}

#[test]
fn neighbours_favour_pairs_phrases_and_capitals() {
    let words = ["it", "is", "has", "Paris", "red wine", "rod", "wire"].map(|word| (word, 1.0));
    let context = Context { list: &list(&words, false), bigrams: &Bigrams::read(BIGRAMS).unwrap() };
    let score = |text: &str| context.edges(&classes(text)).inner;
    for (better, worse) in [
        ("it has", "is has"),
        ("red wine", "red wire"),
        ("is Paris", "is paris"),
        ("is it", "is It"),
        ("is. It", "is. it"),
        ("IS IT", "is IT"),
    ] {
        assert!(score(better) > score(worse), "{better}");
    }
}

#[test]
fn ink_that_is_gone_over_again_makes_the_same_picture() {
    let picture = |times: usize| {
        let stems =
            (0..6).flat_map(|stem| vec![[[4.0 * f64::from(stem), 0.0], [4.0 * f64::from(stem), 9.0]]; times]);
        let grid = View { has_movement: false, ..View::PLAIN }
            .grid(&Line::of(&Ink::new(&stems.collect::<Vec<_>>()).unwrap()).unwrap());
        (grid.values.iter().copied().fold(0.0, f32::max), grid.values.iter().sum::<f32>())
    };
    let ((most, total), (most_again, total_again)) = (picture(1), picture(3));
    assert!(
        total > 100.0 && (most_again / most - 1.0).abs() < 0.1 && (total_again / total - 1.0).abs() < 0.1
    );
}

/// A grid, and the scores that the trainer's network gave it.
fn pinned() -> (Tensor, Vec<f32>) {
    let bytes = include_bytes!("../../models/text.pin").as_chunks().0;
    let (mut values, width) = (bytes.iter().map(|&four| f32::from_le_bytes(four)).collect::<Vec<_>>(), 32);
    let scores = values.split_off(ROWS * width * CHANNELS);
    (Tensor { height: ROWS, width, channels: CHANNELS, values }, scores)
}

#[test]
fn the_network_gives_what_it_gave_the_trainer() {
    let (grid, expected) = pinned();
    let scores = NETWORK.run(grid);
    assert_eq!((scores.channels, scores.values.len()), (CLASSES, expected.len()));
    // The file keeps its scales to 8 bits, and the scores span about 40.
    let worst = scores.values.iter().zip(expected).fold(0.0, |worst, (a, b)| (a - b).abs().max(worst));
    assert!(worst < 0.25, "{worst}");
}

#[test]
fn a_long_line_has_no_seam_between_its_windows() {
    let (tile, copies) = (pinned().0, 42);
    let values = tile.values.chunks(tile.width * CHANNELS).flat_map(|row| row.repeat(copies)).collect();
    let frames = posteriors::of_grid(&Tensor { width: tile.width * copies, values, ..tile });
    assert_eq!(frames.len(), 8 * copies);
    // The ink repeats every 8 frames, and the second window starts at 256.
    let (across_seam, far_from_it) = (frames[240..272].as_flattened(), frames[80..112].as_flattened());
    assert!(across_seam.iter().zip(far_from_it).all(|(a, b)| (a - b).abs() < 0.01));
}

#[test]
#[cfg(all(feature = "english", feature = "french", feature = "german", feature = "spanish"))]
fn each_lexicon_has_its_language_with_its_capitals_and_pairs() {
    use super::{ENGLISH, FRENCH, GERMAN, SPANISH};
    for (lexicon, word, [first, second]) in [
        (ENGLISH, "London", ["of", "the"]),
        (FRENCH, "école", ["il", "faut"]),
        (GERMAN, "Straße", ["zum", "beispiel"]),
        (SPANISH, "mañana", ["sin", "embargo"]),
    ] {
        assert!(lexicon.words().any(|(other, frequency)| other == word && frequency > 10.0), "{word}");
        let bigrams = Bigrams::read(lexicon.bigrams).unwrap();
        let ratio = |pair: [&str; 2]| bigrams.log_ratio(pair.map(|word| bigrams.id(word).unwrap()));
        assert!(ratio([first, second]) > ratio([second, first]).max(0.0) + 1.0, "{first} {second}");
    }
}
