//! An imagined writer: habits drawn at random, and the strokes that they make of a text.

use sumpaths::Point;

use data_generator::distributions::Distributions;
use fastrand::Rng;

use crate::accents;
use crate::cutting::Letter;
use crate::letters::Letters;
use crate::row::Row;
use crate::traced::Hand;
use data_generator::letterforms::allographs::Allographs;
use data_generator::letterforms::glyph::{Glyph, Knot, point};
use data_generator::letterforms::pen::{blur, shift_phase, trajectory};
use data_generator::letterforms::warp::{Wave, distort};

/// Where letter forms come from.
pub struct Sources {
    pub allographs: Allographs,
    pub letters: Letters,
}

pub struct Writer<'a> {
    sources: &'a Sources,
    /// A real writer, whose letters are used wherever there are any.
    hand: Option<&'a Hand>,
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
    /// How much smaller and hastier each letter of a word is than the one before.
    fading: f64,
    /// Whether the digits before a slash are raised, and those after it lowered.
    stacks_fractions: bool,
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
            hand: None,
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
            space: random.between(0.45, 2.1),
            fading: *random.pick(&[0.0, 0.0, 0.02, 0.045]),
            stacks_fractions: random.chance(0.25),
        }
    }

    /// Writes with the letters of a real writer, and prints any character that they never wrote.
    pub fn with_hand(sources: &'a Sources, hand: &'a Hand, random: &mut Rng) -> Self {
        let ascender = random.between(1.7, 2.3);
        Self {
            hand: Some(hand),
            cursive: 0.0,
            joined: 0.0,
            haste: random.between(0.2, 0.7),
            ascender,
            descender: ascender - 1.0,
            capital: ascender,
            width: random.factor(0.1),
            gap: hand.gap().max(0.25),
            ..Self::new(sources, random)
        }
    }

    /// A form of the character, and whether it is a cursive one.
    fn form(&self, character: char, random: &mut Rng) -> (Glyph, bool) {
        let mut habit =
            Rng::with_seed(if random.chance(0.75) { self.seed ^ character as u64 } else { random.u64(..) });
        let real = if character.is_ascii_lowercase() { self.real } else { 0.3 + 0.6 * self.real };
        if character.is_ascii_lowercase()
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

    /// Gives a form this writer's proportions, and the variation of the moment. It is letter `place` of its word.
    fn shape(&self, character: char, place: usize, glyph: &mut Glyph, random: &mut Rng) {
        let faded = if character.is_lowercase() { self.fading * (place.min(9) as f64 - 2.0) } else { 0.0 };
        distort(glyph, 0.6 * self.haste * (1.0 + 2.0 * faded), random);
        let unevenness = if character.is_ascii_digit() { 0.17 } else { 0.12 };
        // Height is much of what tells "1" from a slash or a bracket.
        let tallest = if character == '1' { 1.06 } else { f64::MAX };
        let size = random.factor(unevenness * self.haste).min(tallest) * (1.0 - faded);
        let [up, down] = [self.ascender - 1.0, self.descender].map(|reach| reach * random.factor(0.13));
        let (rise, half) = (random.bell(0.06 * self.haste), self.capital / 2.0);
        glyph.transform(|Point { x, y }| match character.is_lowercase() {
            true if y > 1.0 => point(x * self.width * size, size + (y - 1.0) * up + rise),
            true => point(x * self.width * size, y * if y < 0.0 { down } else { size } + rise),
            false => {
                point(x * self.width * half.powf(0.8) * size, (y * size + 1.0 - size + 2.0 * rise) * half)
            }
        });
        if !character.is_alphanumeric() {
            let size = match character {
                '(' | ')' | '[' | ']' | '/' => 0.9 + 0.55 * random.f64().powi(2),
                '$' | '€' | '£' | '%' | '!' | '?' => random.factor(0.12),
                _ => 1.08 * random.factor(0.25),
            };
            let middle = match character {
                '.' | ',' | '_' => 0.0,
                '\'' | '"' | '°' => self.capital,
                _ => half,
            };
            let lift = random.bell(0.13);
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

    /// A real letter, a little distorted, with the dot that a tracing often lacks.
    fn vary(&self, letter: &Letter, accent: Option<char>, random: &mut Rng) -> Letter {
        let mut letter = letter.clone();
        let Letter { character, glyph, .. } = &mut letter;
        if "ij".contains(*character) {
            let is_dot = |stroke: &Vec<Knot>| stroke.iter().all(|knot| knot.at.y > 1.2);
            if !glyph.body.iter().all(is_dot) && (accent.is_some() || !glyph.body.iter().any(is_dot)) {
                glyph.body.retain(|stroke| !is_dot(stroke));
                let dot = (accent.is_none() && random.chance(0.85)).then_some(accents::DOT);
                accents::add(glyph, dot, &self.sources.allographs, random);
            }
        }
        accents::add(glyph, accent, &self.sources.allographs, random);
        distort(glyph, 0.6 * self.haste, random);
        letter
    }

    fn lay_out(&self, text: &str, random: &mut Rng) -> Vec<Vec<Knot>> {
        let (text, accents): (Vec<char>, Vec<Option<char>>) =
            text.chars().chain([' ']).map(accents::split).unzip();
        let mut row = Row::default();
        let (mut index, mut was_cursive) = (0, false);
        while let Some(&character) = text.get(index) {
            let run = self
                .hand
                .filter(|_| character.is_alphabetic())
                .map_or(&[][..], |hand| hand.run_for(&text[index..], random));
            if !run.is_empty() {
                if index > 0 && !text[index - 1].is_alphabetic() {
                    row.add_space(random.between(0.0, 0.5));
                }
                for (letter, &accent) in run.iter().zip(&accents[index..]) {
                    row.add_cut(self.vary(letter, accent, random));
                }
                index += run.len();
                continue;
            }
            let previous = index.checked_sub(1).map_or(' ', |before| text[before]);
            let joins = match (previous, character) {
                _ if previous.is_lowercase() && character.is_lowercase() && !"ªº".contains(character) => {
                    self.joined
                }
                ('A'..='Z', 'a'..='z') => 0.4 * self.joined,
                ('A'..='Z', 'A'..='Z') | ('0'..='9', '0'..='9') => 0.06 * self.joined,
                _ => 0.0,
            };
            let is_joined = random.chance(joins);
            if !is_joined && was_cursive && previous.is_lowercase() && random.chance(0.5 + self.flourish) {
                row.add_exit(random);
            }
            let (accent, place) =
                (accents[index], text[..index].iter().rev().take_while(|c| c.is_alphabetic()).count());
            index += 1;
            if character == ' ' {
                row.add_space(
                    (self.space + 1.3 * self.gap) * (self.capital / 2.0).sqrt() * random.factor(0.22),
                );
                continue;
            }
            let (mut glyph, is_cursive) = self.form(character, random);
            was_cursive = is_cursive;
            self.shape(character, place, &mut glyph, random);
            if self.stacks_fractions
                && character.is_ascii_digit()
                && text.iter().filter(|&&c| c == '/').count() == 1
            {
                let rise = if text[index..].contains(&'/') { 0.4 } else { -0.15 } * self.capital;
                glyph.transform(|at| at * 0.75 + point(0.0, rise));
            }
            if character == 'i' && accent.is_some() && random.chance(0.7) {
                glyph.marks.clear();
            }
            accents::add(&mut glyph, accent, &self.sources.allographs, random);
            if !random.chance(if is_joined { 0.85 } else { self.flourish }) {
                glyph.entry.clear();
            }
            let gap = match character {
                _ if is_joined => self.join_length * random.factor(0.25) * if is_cursive { 1.0 } else { 0.7 },
                // A sign may stand well apart from its word, though nearer to it than to the next.
                _ if "\"(-".contains(previous) => self.gap + random.between(-0.1, 0.9),
                _ if character.is_alphanumeric() => self.gap + random.bell(0.1 + 0.15 * self.gap),
                '/' => self.gap + random.between(-0.4, 0.5),
                _ if !text[index].is_alphanumeric() => self.gap + random.between(-0.2, 1.0),
                _ => self.gap + random.between(-0.1, 0.7),
            };
            row.add(glyph, gap, is_joined, self.dragged, random);
            if self.hand.is_some() {
                row.add_space(0.5 * self.gap);
            }
        }
        row.into_strokes()
    }

    /// The strokes of a text, in x-heights and with y upward.
    pub fn write(&self, text: &str, random: &mut Rng) -> Vec<Vec<Point>> {
        let roundness = random.between(0.75, 1.2);
        let blurring = (random.between(-1.5, 3.0 + 2.0 * self.cursive) * self.haste).max(0.0);
        let phase = random.bell(if self.hand.is_some() { 0.12 } else { 0.25 + 0.35 * self.cursive });
        let drift = Wave::even(random, 1.5, 0.5 * self.haste);
        let draw = |knots: &Vec<Knot>| {
            let mut path = trajectory(knots, roundness);
            blur(&mut path, blurring);
            shift_phase(&path, |at| phase + drift.at(at).x)
        };
        self.lay_out(text, random).iter().map(draw).collect()
    }
}
