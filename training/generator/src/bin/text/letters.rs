//! Characters that people wrote one at a time, set on a baseline so that they can stand in words.

use std::collections::HashMap;
use std::path::Path;

use anyhow::Result;
use data_generator::data::{Sample, read_samples};
use sumpaths::Point;

use data_generator::letterforms::glyph::{Glyph, bounds, knots_along, length, point};

pub type Letters = HashMap<char, Vec<Glyph>>;

/// The characters that Detexify's symbols are drawn like.
#[rustfmt::skip]
const SYMBOLS: [(&str, char); 53] = [
    ("\\&", '&'), ("\\$", '$'), ("\\#", '#'), ("\\%", '%'), ("[", '['), ("]", ']'), ("/", '/'), ("\\ast", '*'),
    ("\\textasteriskcentered", '*'), ("\\textless", '<'), ("\\textgreater", '>'), ("\\textdollar", '$'),
    ("\\ell", 'l'), ("\\textsca", 'A'), ("\\textscb", 'B'), ("\\textsce", 'E'), ("\\textscg", 'G'),
    ("\\textsch", 'H'), ("\\textsci", 'I'), ("\\textscl", 'L'), ("\\textscn", 'N'), ("\\textscr", 'R'),
    ("\\textscy", 'Y'), ("\\textscripta", 'a'), ("\\textscriptg", 'g'), ("\\times", 'x'), ("\\top", 'T'),
    ("\\ss", 'ß'), ("\\ae", 'æ'), ("\\AE", 'Æ'), ("\\oe", 'œ'), ("\\OE", 'Œ'), ("\\dh", 'ð'), ("\\eth", 'ð'),
    ("\\DH", 'Ð'), ("\\th", 'þ'), ("\\textthorn", 'þ'), ("\\TH", 'Þ'), ("\\mu", 'µ'), ("\\texteuro", '€'),
    ("\\EUR", '€'), ("\\pounds", '£'), ("\\textsterling", '£'), ("\\textdegree", '°'), ("\\degree", '°'),
    ("\\div", '÷'), ("\\textdiv", '÷'), ("\\texttimes", '×'), ("\\textexclamdown", '¡'),
    ("\\textquestiondown", '¿'), ("\\textfractionsolidus", '/'), ("\\textdblhyphen", '='), ("\\textscj", 'J'),
];

fn character_of(sample: &Sample) -> Option<char> {
    let label = sample.character.as_ref().unwrap_or(&sample.label);
    if let Some(number) = label.strip_prefix("Latin/character") {
        return Some(char::from(b'a' - 1 + number.parse::<u8>().ok()?));
    }
    let plain = label.strip_prefix("\\mathcal{").map_or(label.as_str(), |rest| rest.trim_end_matches('}'));
    plain.parse().ok().or(SYMBOLS.iter().find(|(name, _)| name == label).map(|&(_, character)| character))
}

/// The heights between which a character's body lies.
fn zone(character: char, aspect: f64) -> Option<(f64, f64)> {
    Some(match character {
        'f' if aspect < 0.45 => (-0.9, 2.0),
        'b' | 'd' | 'f' | 'h' | 'k' | 'l' | 'ð' | '&' | '#' | '%' | '€' | '£' | 'Æ' | 'Œ' | 'Ð' | 'Þ' => {
            (0.0, 2.0)
        }
        'ß' | 'þ' => (-0.6, 2.0),
        'µ' => (-0.8, 1.0),
        '¿' | '¡' => (-0.6, 1.4),
        '°' => (1.5, 2.1),
        'ª' | 'º' => (1.1, 2.1),
        ',' => (-0.5, 0.2),
        '\'' => (1.5, 2.1),
        '=' => (0.6, 1.3),
        't' => (0.0, 1.8),
        'g' | 'j' | 'p' | 'q' | 'y' => (-1.0, 1.0),
        'a'..='z' | 'æ' | 'œ' => (0.0, 1.0),
        'Q' => (-0.2, 2.0),
        'A'..='Z' | '0'..='9' => (0.0, 2.0),
        '(' | ')' | '[' | ']' | '/' | '$' => (-0.3, 2.2),
        '<' | '>' | '+' | '*' | '÷' => (0.3, 1.6),
        '×' => (0.5, 1.4),
        '@' => (0.0, 1.7),
        _ => return None,
    })
}

/// How far the steep parts of the strokes go right for each unit that they go up.
fn slant(strokes: &[Vec<Point>]) -> f64 {
    let steps = strokes.iter().flat_map(|stroke| stroke.windows(2)).map(|pair| pair[1] - pair[0]);
    let steep = steps.filter(|step| step.y.abs() > step.x.abs());
    let sum = steep.fold(Point::default(), |sum, step| sum + step * step.y.signum());
    sum.x / (sum.y + 1e-9)
}

fn glyph(character: char, sample: &Sample) -> Option<Glyph> {
    let flipped = |stroke: &Vec<[f64; 2]>| stroke.iter().map(|&[x, y]| point(x, -y)).collect::<Vec<_>>();
    let mut body: Vec<Vec<Point>> =
        sample.strokes.iter().filter(|stroke| !stroke.is_empty()).map(flipped).collect();
    let mut marks = Vec::new();
    if "ijt".contains(character) {
        let height =
            |stroke: &Vec<Point>| bounds(stroke.iter().copied()).1.y - bounds(stroke.iter().copied()).0.y;
        body.sort_by(|a, b| height(b).total_cmp(&height(a)));
        marks = body.split_off(1);
    }
    // A line has one slant, which its writer adds. A "1" that kept its own would look just like a slash.
    if "1lI".contains(character) {
        let lean = 0.8 * slant(&body);
        body.iter_mut().flatten().for_each(|at| at.x -= lean * at.y);
    }
    let (low, high) = bounds(body.iter().flatten().copied());
    let size = high - low;
    let (bottom, top) = zone(character, size.x / size.y).filter(|_| size.y > 0.0 && body.len() <= 4)?;
    let scale = (top - bottom) / size.y;
    let widest = if character.is_lowercase() { 1.3 } else { 1.7 }
        + if "mwMWæœÆŒ".contains(character) { 0.7 } else { 0.0 };
    let place =
        |at: &Point| point((at.x - low.x) * scale.min(widest / size.x), bottom + (at.y - low.y) * scale);
    let knots = |stroke: &Vec<Point>| knots_along(&stroke.iter().map(place).collect::<Vec<_>>(), 0.035);
    let glyph = Glyph {
        entry: Vec::new(),
        body: body.iter().map(knots).collect(),
        marks: marks.iter().map(knots).collect(),
    };
    // More knots than this mean that the strokes were gone over several times.
    (glyph.places().count() <= 40 && glyph.places().all(|at| length(at) < 3.2)).then_some(glyph)
}

pub fn read(folder: &Path) -> Result<Letters> {
    let mut letters = Letters::new();
    let sets = [
        "strokes/uji1",
        "open/uji2-single",
        "open/hwrt",
        "open/omniglot",
        "open/detexify",
        "strokes/pendigits",
    ];
    for set in sets {
        // There are enough of these digits to crowd out the others.
        for sample in
            read_samples(folder, set)?.iter().step_by(if set.ends_with("pendigits") { 3 } else { 1 })
        {
            let Some(character) = character_of(sample) else { continue };
            // The set of single strokes has few letters that take several, so those of the other sets count double.
            let copies = if set.ends_with("single") || set.ends_with("detexify") { 1 } else { 2 };
            letters
                .entry(character)
                .or_default()
                .extend(glyph(character, sample).iter().cycle().take(copies).cloned());
        }
    }
    letters.retain(|_, glyphs| glyphs.len() >= 10);
    Ok(letters)
}
