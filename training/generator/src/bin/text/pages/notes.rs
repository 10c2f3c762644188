//! Pages of notes, from one character in a field to several marked-up lines with drawings beside them.

use data_generator::distributions::Distributions;
use fastrand::Rng;

use super::figures::{arrow, polyline, shape};
use super::marks::{add_speck, bullet, enclosure, retrace, scribble, scribble_out, underline};
use super::sheet::{Role, Sheet};
use super::writing::{Scribe, joined};
use data_generator::letterforms::glyph::point;

/// A line, each word of which is marked in each way with the given chance.
fn marked_line(scribe: &Scribe, text: &str, chance: f64, random: &mut Rng) -> Sheet {
    let (mut words, mut marks, mut index) = (scribe.words(text, random), Sheet::default(), 0);
    while index < words.len() {
        let end = if random.chance(0.6) { index + 1 } else { random.usize(index + 1..=words.len()) };
        let run = joined(&words[index..end]);
        let (low, high) = run.bounds();
        // A mark on a lone dot or dash could not be told from another character.
        let is_word = high.y - low.y > 0.8 && high.x - low.x > 0.8;
        match (random.f64() / chance) as usize {
            0 if is_word && high.x - low.x > 2.5 => marks.draw(underline(&run, random)),
            1 if is_word => marks.draw(enclosure(&run, random)),
            2 if is_word => {
                words.splice(index..end, [run]);
                scribble_out(&mut words[index], random);
                index += 1;
                continue;
            }
            3 if random.chance(0.6) => words[index..end].iter_mut().for_each(|word| retrace(word, random)),
            _ => (),
        }
        index = end;
    }
    words.push(marks);
    joined(&words)
}

/// A picture, a shape, an arrow or a rule, about the origin.
pub fn drawing(scribe: &Scribe, random: &mut Rng) -> Sheet {
    let (size, origin) = (random.scale_between(4.0, 18.0), point(0.0, 0.0));
    let angle = if random.chance(0.5) { random.bell(0.1) } else { random.between(-3.2, 3.2) };
    let end = point(angle.cos(), angle.sin()) * size;
    let strokes = match random.usize(0..12) {
        0..5 => {
            let mut picture = Sheet::of(Role::Drawing, scribe.synthesis.doodles.picture(random));
            picture.transform(|at| point(at.x, -at.y) * (size / 2.5));
            return picture;
        }
        5..9 => shape(origin, size / 2.0, random),
        9 => arrow(&[origin, end], random.between(0.5, 1.5), random),
        10 => vec![polyline(&[origin, end * 1.5], random)],
        _ => {
            return Sheet::of(
                Role::Scribble,
                scribble((origin, point(size / 2.0, 2.0)), 1.0, random).into_iter().take(1),
            );
        }
    };
    Sheet::of(Role::Drawing, strokes)
}

fn add_beside(sheet: &mut Sheet, drawing: Sheet, random: &mut Rng) {
    let ((low, high), (from, to)) = (sheet.bounds(), drawing.bounds());
    let (half, gap) = ((to - from) / 2.0, random.scale_between(0.7, 5.0));
    let along = point(random.between(low.x, high.x), random.between(low.y - half.y, high.y + half.y));
    sheet.add(drawing.centred_on(match random.usize(0..6) {
        0..3 => point(high.x + gap + half.x, along.y),
        3 => point(low.x - gap - half.x, along.y),
        4 => point(along.x, high.y + gap + half.y),
        _ => point(along.x, low.y - gap - half.y),
    }));
}

fn add_strays(sheet: &mut Sheet, scribe: &Scribe, chance: f64, random: &mut Rng) {
    while random.chance(chance) {
        let drawing = drawing(scribe, random);
        add_beside(sheet, drawing, random);
    }
    while random.chance(chance) {
        add_speck(sheet, random);
    }
}

/// A character, a word or a number alone.
pub fn field(scribe: &Scribe, random: &mut Rng) -> Sheet {
    let text = scribe.synthesis.texts.any(random);
    let text = match random.usize(0..5) {
        0 => text.trim().chars().take(random.usize(1..3)).collect(),
        1 => scribe.text(1, random),
        _ => text,
    };
    let chance = *random.pick(&[0.0, 0.1, 0.2]);
    let mut sheet = marked_line(scribe, &text, chance, random);
    add_strays(&mut sheet, scribe, 1.3 * chance, random);
    sheet
}

pub fn page(scribe: &Scribe, lines: usize, random: &mut Rng) -> Sheet {
    let (chance, most_words) = (*random.pick(&[0.0, 0.03, 0.08, 0.15]), random.usize(1..7));
    let list = random.chance(if lines > 1 { 0.35 } else { 0.1 }).then(|| random.u64(..));
    let (spacing, wander) = (random.scale_between(2.7, 6.5), *random.pick(&[0.0, 0.01, 0.025]));
    let (mut sheet, mut y, mut last_size) = (Sheet::default(), 0.0, 0.0);
    for index in 0..lines {
        let words = random.usize(most_words.div_ceil(2)..=most_words);
        let mut text = scribe.text(words, random);
        if random.chance(0.08) {
            text = text.chars().take(random.usize(1..4)).collect();
        }
        if list.is_some_and(|kind| kind % 4 == 0) {
            text = if list.is_some_and(|kind| kind % 8 == 0) {
                format!("- {text}")
            } else {
                format!("{index}. {text}")
            };
        }
        let mut line = marked_line(scribe, &text, chance, random);
        line.draw(list.filter(|kind| kind % 4 > 0).map_or(Vec::new(), |kind| bullet(kind, random)));
        let size = match random.usize(0..if index == 0 { 4 } else { 16 }) {
            0 => random.scale_between(1.3, 3.2),
            1 if index > 0 => random.scale_between(0.5, 0.9),
            _ => random.factor(0.07),
        };
        y += spacing * (0.6 * size + 0.4 * last_size) * random.factor(0.06);
        let indent = if random.chance(0.2) { random.between(-2.0, 8.0) } else { random.bell(0.4) };
        let (slope, sag) = (random.bell(wander), random.bell(if lines > 1 { 0.03 * wander } else { 0.003 }));
        line.transform(|at| point(indent + size * at.x, y + size * (at.y + (slope + sag * at.x) * at.x)));
        sheet.add(line);
        last_size = size;
    }
    add_strays(&mut sheet, scribe, (3.0 * chance).min(0.4), random);
    sheet
}
