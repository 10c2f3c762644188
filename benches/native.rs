//! The crate beside `rapidfuzz` and `bio`, natively: `cargo bench`.
//!
//! With `-- --sop <length> <count>` it prints only the microseconds of one `Corpus::scores`, for `npm run bench`.

#[cfg(target_arch = "wasm32")]
fn main() {}

#[cfg(not(target_arch = "wasm32"))]
fn main() -> sumpaths::Result<()> {
    native::run()
}

#[cfg(not(target_arch = "wasm32"))]
mod native {
    use std::hint::black_box;
    use std::time::{Duration, Instant};

    use bio::alignment::pairwise::{Aligner, banded};
    use fastrand::Rng;
    use rapidfuzz::distance::{lcs_seq, levenshtein};
    use sumpaths::{Corpus, Costs, Measure, Mode, Scores, Symbol, Theta};

    fn microseconds<T>(work: &mut impl FnMut() -> T) -> f64 {
        let (start, mut calls) = (Instant::now(), 0);
        while start.elapsed() < Duration::from_millis(100) {
            black_box(work());
            calls += 1;
        }
        start.elapsed().as_secs_f64() * 1e6 / f64::from(calls)
    }

    /// The two take turns, so that a busy machine slows both alike. Each call does `count` of the named work.
    fn race<A, B>(
        work: &str,
        peer: &str,
        count: usize,
        mut ours: impl FnMut() -> A,
        mut theirs: impl FnMut() -> B,
    ) {
        let slices: Vec<_> = (0..9).map(|_| [microseconds(&mut ours), microseconds(&mut theirs)]).collect();
        let [ours, theirs] = [0, 1].map(|side| {
            let mut times: Vec<f64> = slices.iter().map(|slice| slice[side] / count as f64).collect();
            times.sort_by(f64::total_cmp);
            times[times.len() / 2]
        });
        println!("| {work} | {ours:.3} | `{peer}` | {theirs:.3} | {:.2}× |", theirs / ours);
    }

    /// Random words, as the peers take them and as we do.
    fn words(rng: &mut Rng, count: usize, length: usize) -> (Vec<Vec<u8>>, Vec<Vec<Symbol>>) {
        let bytes: Vec<Vec<u8>> =
            (0..count).map(|_| (0..length).map(|_| rng.u8(b'a'..=b'z')).collect()).collect();
        let symbols = bytes.iter().map(|word| word.iter().copied().map(Symbol::from).collect()).collect();
        (bytes, symbols)
    }

    /// Random bases, and a copy with edits at some rate.
    fn similar_dna(rng: &mut Rng, length: usize, rate: f64) -> ([Vec<u8>; 2], [Vec<Symbol>; 2]) {
        let a: Vec<u8> = (0..length).map(|_| b"ACGT"[rng.usize(..4)]).collect();
        let edit = |&base: &u8| match (rng.f64() < rate).then(|| rng.u8(..3)) {
            None => vec![base],
            Some(0) => Vec::new(),
            Some(1) => vec![base, b"ACGT"[rng.usize(..4)]],
            Some(_) => vec![if base == b'A' { b'C' } else { b'A' }],
        };
        let bytes = [a.clone(), a.iter().flat_map(edit).collect()];
        let symbols = bytes.each_ref().map(|bases| bases.iter().copied().map(Symbol::from).collect());
        (bytes, symbols)
    }

    fn over_pairs<T, R>(words: &[Vec<T>], mut measure: impl FnMut(&[T], &[T]) -> R) {
        words.chunks(2).for_each(|pair| drop(black_box(measure(&pair[0], &pair[1]))));
    }

    /// A random chain code against `count` others, over all alignments at θ = 1.
    fn print_sop_time(length: usize, count: usize) -> sumpaths::Result<()> {
        let mut rng = Rng::with_seed(2011);
        let chains: Vec<Vec<_>> = (0..=count).map(|_| (0..length).map(|_| rng.u32(0..8)).collect()).collect();
        let measure = Measure::SopDistance { theta: Theta::default(), costs: Costs::default() };
        let corpus = Corpus::new(&chains[1..], measure)?;
        let [_warm_up, time] = [(); 2].map(|()| microseconds(&mut || corpus.scores(&chains[0])));
        println!("{time}");
        Ok(())
    }

    pub fn run() -> sumpaths::Result<()> {
        let after_flag = std::env::args().skip_while(|argument| argument != "--sop");
        if let [length, count] = after_flag.filter_map(|size| size.parse().ok()).collect::<Vec<_>>()[..] {
            return print_sop_time(length, count);
        }
        let (mut rng, costs) = (Rng::with_seed(1966), Costs::default());
        println!("| Work | µs | Beside | µs | Times as fast |\n| --- | --- | --- | --- | --- |");
        for (length, count) in [(8, 500), (32, 500), (1_000, 5)] {
            let (bytes, symbols) = words(&mut rng, 2 * count, length);
            let ours = || over_pairs(&symbols, |a, b| sumpaths::levenshtein(a, b, &costs));
            let theirs =
                || over_pairs(&bytes, |a, b| levenshtein::distance(a.iter().copied(), b.iter().copied()));
            race(&format!("`levenshtein`, {length} symbols"), "rapidfuzz", count, ours, theirs);
        }

        let (bytes, symbols) = words(&mut rng, 1_000, 32);
        let corpus = Corpus::new(&symbols, Measure::Levenshtein { costs, max: f64::INFINITY })?;
        let theirs = || {
            let query = levenshtein::BatchComparator::new(bytes[0].iter().copied());
            bytes.iter().map(|word| query.distance(word.iter().copied())).collect::<Vec<_>>()
        };
        race(
            "`Corpus::scores`, 32 symbols against 1,000",
            "rapidfuzz",
            1,
            || corpus.scores(&symbols[0]),
            theirs,
        );

        let (bytes, symbols) = words(&mut rng, 2, 1_000);
        let theirs = || over_pairs(&bytes, |a, b| lcs_seq::similarity(a.iter().copied(), b.iter().copied()));
        race(
            "`lcs_length`, 1000 symbols",
            "rapidfuzz",
            1,
            || over_pairs(&symbols, sumpaths::lcs_length),
            theirs,
        );

        let scores = Scores::new(2.0, -3.0, -2.0)?.with_gap_open(-5.0)?;
        let mut aligner = Aligner::new(-7, -2, |x: u8, y: u8| if x == y { 2 } else { -3 });
        let ([a, b], symbols) = similar_dna(&mut rng, 3_000, 0.2);
        let ours = |mode| over_pairs(&symbols, |a, b| sumpaths::align(a, b, &scores, mode));
        let score = || over_pairs(&symbols, |a, b| sumpaths::align_score(a, b, &scores, Mode::Local));
        race("`align_score`, local, affine, 3,000 bases, 20% apart", "bio", 1, score, || {
            aligner.local(&a, &b)
        });
        race("`align`, the same", "bio", 1, || ours(Mode::Local), || aligner.local(&a, &b));
        race("`align`, the same but global", "bio", 1, || ours(Mode::Global), || aligner.global(&a, &b));

        let (([a, b], symbols), costs) = (similar_dna(&mut rng, 20_000, 0.01), Costs::default());
        let mut banded = banded::Aligner::new(-1, -1, |x: u8, y: u8| -i32::from(x != y), 12, 20);
        let ours = || over_pairs(&symbols, |a, b| sumpaths::cheapest_alignment(a, b, &costs));
        race("`cheapest_alignment`, 20,000 bases, 1% apart", "bio::banded", 1, ours, || {
            banded.global(&a, &b)
        });
        let ours = || over_pairs(&symbols, |a, b| sumpaths::levenshtein(a, b, &costs));
        race("`levenshtein`, the same pair", "bio::simd", 1, ours, || {
            bio::alignment::distance::simd::levenshtein(&a, &b)
        });
        Ok(())
    }
}
