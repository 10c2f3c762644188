//! Cuts a word into letters, given where along it each one is read.
//!
//! Input is a line in the reader's standard form, with y downward. The letters come out as glyphs.

use sumpaths::Point;

use data_generator::letterforms::glyph::{Glyph, Knot, bounds, knots_along, length, point};

/// The end of a stroke that reaches less far than this past a cut, in spreads, is not cut off.
const OVERHANG: f64 = 0.9;
/// What it costs a cut to be at a letter's middle and not halfway to the next. Crossing a stroke costs 1.
const OFF_CENTRE_COST: f64 = 2.5;
const SHORT: &str = "acemnorsuvwxz";

/// A letter of a word, with x measured from the cut before it.
#[derive(Clone)]
pub struct Letter {
    pub character: char,
    pub glyph: Glyph,
    /// The distance to the cut after it.
    pub width: f64,
    /// The strokes that the cuts before and after it go through.
    pub crossings: [usize; 2],
}

impl Letter {
    /// Whether it has about the size and place that its character should. A tracing that lost a piece of the letter,
    /// or took in a piece of a neighbour or of the grid on the paper, often has not.
    pub fn is_plausible(&self) -> bool {
        let (low, high) = bounds(self.glyph.places());
        let (bottoms, tops, widths) = match self.character {
            'm' | 'w' => (-0.4..0.35, 0.55..1.45, 0.9..3.2),
            'r' | 's' => (-0.5..0.35, 0.6..1.6, 0.3..1.9),
            c if SHORT.contains(c) => (-0.4..0.35, 0.55..1.5, 0.45..2.1),
            'i' => (-0.4..0.35, 0.5..2.6, 0.0..1.3),
            'f' => (-2.0..0.4, 1.2..3.6, 0.3..2.2),
            'j' => (-2.2..-0.2, 0.5..2.6, 0.1..1.8),
            'g' | 'p' | 'q' | 'y' => (-2.4..-0.2, 0.55..1.6, 0.45..2.3),
            'l' | 'I' => (-0.5..0.4, 1.15..3.6, 0.0..1.5),
            _ => (-0.5..0.4, 1.15..3.6, 0.45..2.8),
        };
        let most_strokes =
            if self.character.is_uppercase() || "fkmtw".contains(self.character) { 5 } else { 4 };
        let is_ruled = |stroke: &Vec<Knot>| {
            let (from, to) = bounds(stroke.iter().map(|knot| knot.at));
            to.x - from.x > 0.75 * self.width && to.y - from.y < 0.15 && !(0.25..0.7).contains(&from.y)
        };
        ("ftzEFHIJLTZ".contains(self.character) || !self.glyph.body.iter().any(is_ruled))
            && bottoms.contains(&low.y)
            && tops.contains(&high.y)
            && widths.contains(&(high.x - low.x))
            && self.glyph.body.len() <= most_strokes
    }
}

/// A part of a stroke that lies in one letter, and the letters in which it goes on at each end.
struct Run {
    letter: usize,
    points: Vec<Point>,
    neighbours: [Option<usize>; 2],
}

/// The x between two letters that crosses the least ink. Crossings above and below the small letters count for
/// little, since overhanging strokes are not cut.
fn best_cut(strokes: &[Vec<Point>], left: f64, right: f64) -> f64 {
    let cost = |share: f64| {
        let x = left + share * (right - left);
        let steps = strokes.iter().flat_map(|stroke| stroke.windows(2));
        let near = steps.map(|step| {
            let nearness = (1.0 - (step[0].x.midpoint(step[1].x) - x).abs() / 0.3).max(0.0);
            nearness * length(step[1] - step[0]) / 0.3 * if step[0].y.abs() < 1.3 { 1.0 } else { 0.4 }
        });
        (near.sum::<f64>() + OFF_CENTRE_COST * (2.0 * share - 1.0).powi(2), x)
    };
    let cuts = (1..16).map(|step| cost(f64::from(step) / 16.0));
    cuts.min_by(|a, b| a.0.total_cmp(&b.0)).expect("there are cuts to try").1
}

fn runs_of(stroke: &[Point], cuts: &[f64], anchors: &[f64]) -> Vec<Run> {
    let letter_of = |at: &Point| cuts.partition_point(|&cut| cut < at.x);
    let mut runs: Vec<(usize, Vec<Point>)> = Vec::new();
    for points in stroke.chunk_by(|a, b| letter_of(a) == letter_of(b)) {
        runs.push((letter_of(&points[0]), points.to_vec()));
    }
    // An overhang is a run that leads nowhere, and stops short of the middle of the letter that it is in.
    let overhang = |runs: &[(usize, Vec<Point>)], index: usize| {
        let (letter, points) = &runs[index];
        let [before, after] =
            [index.wrapping_sub(1), index + 1].map(|other| runs.get(other).map(|run| run.0));
        let owner = before.or(after).filter(|owner| after.is_none_or(|after| after == *owner))?;
        let (low, high) = bounds(points.iter().copied());
        let is_outside_band = low.y > 1.0 || high.y < -1.0;
        let reaches =
            if owner < *letter { high.x > anchors[*letter] - 0.2 } else { low.x < anchors[*letter] + 0.2 };
        (is_outside_band && points.len() < 14 || !reaches && high.x - low.x < OVERHANG).then_some(owner)
    };
    while let Some((index, owner)) = (0..runs.len())
        .filter_map(|index| Some((index, overhang(&runs, index)?)))
        .min_by_key(|&(index, _)| runs[index].1.len())
    {
        runs[index].0 = owner;
        runs.dedup_by(|later, earlier| {
            let is_same = later.0 == earlier.0;
            if is_same {
                earlier.1.append(&mut later.1);
            }
            is_same
        });
    }
    let run = |index: usize| {
        let neighbours = [index.wrapping_sub(1), index + 1].map(|other| runs.get(other).map(|run| run.0));
        let mut run = Run { letter: runs[index].0, points: runs[index].1.clone(), neighbours };
        // A join comes in from the left, and goes out to the right.
        if neighbours[0].is_some_and(|other| other > run.letter)
            || neighbours[1].is_some_and(|other| other < run.letter)
        {
            run.points.reverse();
            run.neighbours.reverse();
        }
        run
    };
    (0..runs.len()).map(run).collect()
}

fn median(mut values: Vec<f64>) -> Option<f64> {
    values.sort_by(f64::total_cmp);
    Some(values.get(values.len() / 2)?.midpoint(values[(values.len() - 1) / 2]))
}

/// The y of the baseline and the x-height, from the letters that stand on the one and reach the other.
fn baseline_and_height(characters: &[char], runs: &[Run]) -> Option<(f64, f64)> {
    let extents = |is_wanted: fn(char) -> bool| {
        let letters = (0..characters.len()).filter(move |&letter| is_wanted(characters[letter]));
        letters.map(|letter| {
            bounds(runs.iter().filter(|run| run.letter == letter).flat_map(|run| run.points.clone()))
        })
    };
    let standing = extents(|c| c.is_alphanumeric() && !"fgjpqy".contains(c));
    let baseline = median(standing.map(|(_, high)| high.y).collect())?;
    let height = median(extents(|c| SHORT.contains(c)).map(|(low, high)| high.y - low.y).collect())?;
    (height > 0.8).then_some((baseline, height))
}

/// `None` if a letter gets no ink, or the word has no small letter to be measured by.
pub fn cut(strokes: &[Vec<Point>], text: &str, anchors: &[f64]) -> Option<Vec<Letter>> {
    let characters: Vec<char> = text.chars().collect();
    let cuts: Vec<f64> = anchors.windows(2).map(|pair| best_cut(strokes, pair[0], pair[1])).collect();
    let mut runs: Vec<Run> = strokes.iter().flat_map(|stroke| runs_of(stroke, &cuts, anchors)).collect();
    if (0..characters.len()).any(|letter| runs.iter().all(|run| run.letter != letter)) {
        return None;
    }
    let (baseline, height) = baseline_and_height(&characters, &runs)?;
    let (low, high) = bounds(strokes.iter().flatten().copied());
    let edges = [&[low.x - 0.2][..], &cuts, &[high.x + 0.2]].concat();
    runs.sort_by_key(|run| (run.neighbours[0].is_none(), run.neighbours[1].is_some()));
    let letter = |(index, &character): (usize, &char)| {
        let own = || runs.iter().filter(move |run| run.letter == index);
        let place = |at: &Point| point(at.x - edges[index], baseline - at.y) / height;
        let knots = |run: &Run| knots_along(&run.points.iter().map(place).collect::<Vec<_>>(), 0.03);
        // Loose ink above or below a letter is from another line, unless the letter has a dot or a bar.
        let is_stray = |stroke: &Vec<Knot>| {
            let (low, high) = bounds(stroke.iter().map(|knot| knot.at));
            character.is_lowercase()
                && (high.y < -0.6 && !"fgjpqy".contains(character)
                    || low.y > 1.35 && SHORT.contains(character))
        };
        let mut body: Vec<_> = own().map(knots).collect();
        if !body.iter().all(is_stray) {
            body.retain(|stroke| !is_stray(stroke));
        }
        let neighbours = || own().flat_map(|run| run.neighbours).flatten();
        Letter {
            character,
            glyph: Glyph { body, ..Glyph::default() },
            width: (edges[index + 1] - edges[index]) / height,
            crossings: [
                neighbours().filter(|&other| other < index).count(),
                neighbours().filter(|&other| other > index).count(),
            ],
        }
    };
    Some(characters.iter().enumerate().map(letter).collect())
}
