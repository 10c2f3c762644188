//! An imagined writer: habits drawn at random, and the strokes that they make of a text.

use sumpaths::Point;

use data_generator::distributions::Distributions;
use fastrand::Rng;

use crate::allographs::Allographs;
use crate::glyph::{Glyph, Knot, bounds, length, point};
use crate::letters::Letters;
use crate::pen::{blur, shift_phase, trajectory};
use crate::warp::Wave;

/// Where letter forms come from.
pub struct Sources {
    pub allographs: Allographs,
    pub letters: Letters,
}

pub struct Writer<'a> {
    sources: &'a Sources,
    /// Decides the writer's own form of each character.
    seed: u64,
    /// The shares of letters that are real ones, that are cursive, and that are joined to the one before.
    real: f64,
    cursive: f64,
    joined: f64,
    /// How often the pen stays down between the strokes of one letter.
    dragged: f64,
    /// How often a cursive letter that is not joined has its entry or exit stroke all the same.
    flourish: f64,
    /// How far letters stray from their forms.
    haste: f64,
    /// Sizes, in x-heights.
    ascender: f64,
    descender: f64,
    capital: f64,
    width: f64,
    gap: f64,
    join_length: f64,
    space: f64,
}

/// The strokes so far, and where the pen is.
#[derive(Default)]
struct Page {
    strokes: Vec<Vec<Knot>>,
    marks: Vec<Vec<Knot>>,
    right: f64,
}

impl<'a> Writer<'a> {
    pub fn new(sources: &'a Sources, random: &mut Rng) -> Self {
        let (cursive, joined) = match random.usize(0..10) {
            0..3 => (*random.pick(&[0.0, 0.1, 0.5]), 0.0),
            3..6 => (random.between(0.1, 0.8), random.between(0.2, 0.9)),
            _ => (random.between(0.7, 1.0), random.between(0.85, 1.1)),
        };
        // Some print as if each letter had a box.
        let is_spread = joined == 0.0 && random.chance(0.3);
        let ascender = random.between(1.35, 2.5 + 0.9 * cursive);
        Self {
            sources,
            seed: random.u64(..),
            real: *random.pick(&[0.0, 0.3, 0.6, 0.9]) * (1.0 - 0.4 * cursive),
            cursive,
            joined,
            dragged: *random.pick(&[0.0, 0.0, 0.1, 0.4]),
            flourish: random.between(-0.2, 1.1),
            haste: random.between(0.3, 1.3),
            ascender,
            descender: (ascender - 1.0) * random.factor(0.25) + 0.1,
            capital: ascender * random.between(0.85, 1.15),
            width: 1.1 * random.factor(0.23),
            gap: if is_spread { random.between(0.7, 1.9) } else { 0.38 * random.factor(0.5) },
            join_length: 0.48 * random.factor(0.35),
            space: random.between(0.45, 1.9),
        }
    }

    /// A form of the character, and whether it is a cursive one.
    fn form(&self, character: char, random: &mut Rng) -> (Glyph, bool) {
        let mut habit =
            Rng::with_seed(if random.chance(0.75) { self.seed ^ character as u64 } else { random.u64(..) });
        let real = if character.is_ascii_lowercase() { self.real } else { 0.2 + 0.6 * self.real };
        if character.is_lowercase()
            && !"bdfhijlpqty".contains(character)
            && habit.chance(0.1 * (1.0 - self.cursive))
        {
            let mut small_capital = self.form(character.to_ascii_uppercase(), random).0;
            small_capital.transform(|at| point(0.65 * at.x, 0.55 * at.y));
            return (small_capital, false);
        }
        if let Some(glyphs) = self.sources.letters.get(&character).filter(|_| habit.chance(real)) {
            let mut glyph = habit.pick(glyphs).clone();
            distort(&mut glyph, 0.6, &mut habit);
            return (glyph, false);
        }
        let forms = |is_cursive| self.sources.allographs.get(&(character, is_cursive));
        let share = if character.is_uppercase() { 0.5 * self.cursive } else { self.cursive };
        let is_cursive = habit.chance(share) && forms(true).is_some();
        let mut glyph = habit.pick(forms(is_cursive).expect("every character has a print form")).clone();
        distort(&mut glyph, 1.0, &mut habit);
        (glyph, is_cursive)
    }

    /// Gives a form this writer's proportions, and the chance of the moment.
    fn shape(&self, character: char, glyph: &mut Glyph, random: &mut Rng) {
        distort(glyph, 0.6 * self.haste, random);
        let size = random.factor(0.12 * self.haste);
        let [up, down] = [self.ascender - 1.0, self.descender].map(|reach| reach * random.factor(0.13));
        let (rise, half) = (random.bell(0.06 * self.haste), self.capital / 2.0);
        glyph.transform(|Point { x, y }| match character {
            'a'..='z' if y > 1.0 => point(x * self.width * size, size + (y - 1.0) * up + rise),
            'a'..='z' => point(x * self.width * size, y * if y < 0.0 { down } else { size } + rise),
            _ => point(x * self.width * half.powf(0.8) * size, (y * size + 1.0 - size + 1.5 * rise) * half),
        });
        if !character.is_alphanumeric() {
            let (size, middle) = (random.factor(0.15), if ".,_".contains(character) { 0.0 } else { half });
            let lift = random.bell(0.1);
            glyph.transform(|at| point(at.x * size, middle + lift + (at.y - middle) * size));
        }
        for mark in &mut glyph.marks {
            let stray = point(0.05 + random.bell(0.2 * self.joined + 0.06), random.bell(0.1));
            let (start, stretch) = (mark[0].at.x + 0.3, random.factor(0.3) * (1.0 + 0.4 * self.joined));
            mark.iter_mut()
                .for_each(|knot| knot.at = point(start + (knot.at.x - start) * stretch, knot.at.y) + stray);
        }
        if "ij".contains(character) && random.chance(0.1) {
            glyph.marks.clear();
        }
    }

    fn lay_out(&self, text: &str, random: &mut Rng) -> Vec<Vec<Knot>> {
        let mut page = Page::default();
        let (mut previous, mut was_cursive) = (' ', false);
        for character in text.chars().chain([' ']) {
            let joins = match (previous, character) {
                ('a'..='z', 'a'..='z') => self.joined,
                ('A'..='Z', 'a'..='z') => 0.4 * self.joined,
                ('A'..='Z', 'A'..='Z') | ('0'..='9', '0'..='9') => 0.06 * self.joined,
                _ => 0.0,
            };
            let is_joined = random.chance(joins);
            if !is_joined && was_cursive && previous.is_lowercase() && random.chance(0.5 + self.flourish) {
                page.add_exit(random);
            }
            previous = character;
            if character == ' ' {
                page.right +=
                    (self.space + 1.3 * self.gap) * (self.capital / 2.0).sqrt() * random.factor(0.2);
                continue;
            }
            let (mut glyph, is_cursive) = self.form(character, random);
            was_cursive = is_cursive;
            self.shape(character, &mut glyph, random);
            if !random.chance(if is_joined { 0.85 } else { self.flourish }) {
                glyph.entry.clear();
            }
            let gap = match character {
                _ if is_joined => self.join_length * random.factor(0.25) * if is_cursive { 1.0 } else { 0.7 },
                'a'..='z' | 'A'..='Z' | '0'..='9' => self.gap + random.bell(0.1 + 0.15 * self.gap),
                _ => self.gap + random.between(0.0, 0.6),
            };
            page.add(glyph, gap, is_joined, self.dragged, random);
        }
        page.strokes.into_iter().chain(page.marks).collect()
    }

    /// The strokes of a text, in x-heights and with y upward.
    pub fn write(&self, text: &str, random: &mut Rng) -> Vec<Vec<Point>> {
        let roundness = random.between(0.75, 1.2);
        let blurring = (random.between(-1.5, 3.0 + 2.0 * self.cursive) * self.haste).max(0.0);
        let phase = random.bell(0.25 + 0.35 * self.cursive);
        let drift = Wave::even(random, 1.5, 0.5 * self.haste);
        let draw = |knots: &Vec<Knot>| {
            let mut path = trajectory(knots, roundness);
            blur(&mut path, blurring);
            shift_phase(&path, |at| phase + drift.at(at).x)
        };
        self.lay_out(text, random).iter().map(draw).collect()
    }
}

impl Page {
    fn add_exit(&mut self, random: &mut Rng) {
        let Some(stroke) = self.strokes.last_mut() else { return };
        let end = stroke[stroke.len() - 1].at;
        let tail = point(random.between(0.1, 0.6), if end.y < 0.5 { random.between(0.0, 0.5) } else { 0.05 });
        stroke.push(Knot::smooth(end + tail));
        self.right = self.right.max(end.x + 0.7 * tail.x);
    }

    fn add(&mut self, mut glyph: Glyph, gap: f64, is_joined: bool, dragged: f64, random: &mut Rng) {
        // Ascenders and descenders may hang over their neighbours.
        let in_band = |at: &Point| (-0.2..1.2).contains(&at.y);
        let body = || glyph.body.iter().flatten().map(|knot| knot.at);
        let (mut low, mut high) = bounds(body().filter(in_band));
        let (left, right) =
            bounds(if is_joined { body().collect() } else { glyph.places().collect::<Vec<_>>() });
        let overhang = if is_joined { 0.5 } else { 0.15 };
        (low.x, high.x) = (low.x.min(left.x + overhang), high.x.max(right.x - overhang));
        let shift = point(self.right + gap - low.x, 0.0);
        glyph.transform(|at| at + shift);
        self.right = high.x + shift.x;

        let mut strokes = glyph.body.into_iter();
        let first = strokes.next().expect("a glyph has a body");
        if is_joined {
            let stroke = self.strokes.last_mut().expect("a join has a letter before it");
            let exit = stroke[stroke.len() - 1].at;
            // From a high exit, as of "o" or "w", the pen does not go back to the baseline.
            glyph.entry.retain(|knot| knot.at.x > exit.x + 0.05 && knot.at.y > exit.y - 0.15);
            stroke.extend(glyph.entry.into_iter().chain(first));
        } else {
            if let Some(start) = glyph.entry.first().filter(|_| random.chance(0.6)) {
                let run_up =
                    point(start.at.x - random.between(0.15, 0.5), start.at.y * random.between(-0.2, 0.6));
                glyph.entry.insert(0, Knot::smooth(run_up));
            }
            self.strokes.push([glyph.entry, first].concat());
        }
        for stroke in strokes {
            match self.strokes.last_mut() {
                Some(last) if stroke.len() > 1 && random.chance(dragged) => last.extend(stroke),
                _ => self.strokes.push(stroke),
            }
        }
        self.marks.extend(glyph.marks);
    }
}

/// Bends a glyph as a whole, slips its strokes against each other, and moves each knot a little.
fn distort(glyph: &mut Glyph, amount: f64, random: &mut Rng) {
    let wave = Wave::even(random, 2.0, 0.09 * amount);
    let (stretch, slant, tilt) =
        (random.factor(0.15 * amount), random.bell(0.09 * amount), random.bell(0.08 * amount));
    glyph.transform(|at| point(at.x * stretch + slant * at.y, at.y + tilt * (at.x - 0.4)) + wave.at(at));
    for stroke in glyph.body.iter_mut().chain(&mut glyph.marks).chain([&mut glyph.entry]) {
        let slip = point(random.bell(0.04 * amount), random.bell(0.04 * amount));
        let places: Vec<Point> = stroke.iter().map(|knot| knot.at).collect();
        for (index, knot) in stroke.iter_mut().enumerate() {
            let [before, after] = [index.wrapping_sub(1), index + 1]
                .map(|other| places.get(other).map(|&at| length(at - knot.at)));
            // The pen is least exact where it lands and lifts, and between knots that are far apart.
            let room = before.zip(after).map_or(before.or(after).unwrap_or(0.0) * 1.5, |(a, b)| a.min(b));
            let error = 0.1 * amount * room.min(0.9);
            knot.at = knot.at + slip + point(random.bell(error), random.bell(error));
        }
    }
}
