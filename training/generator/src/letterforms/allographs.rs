//! Reads `allographs.txt`.

use std::collections::BTreeMap;

use anyhow::{Context, Result};

use super::glyph::{Glyph, Knot, point};

/// The forms of each character, by whether they are cursive.
pub type Allographs = BTreeMap<(char, bool), Vec<Glyph>>;

fn knot(word: &str) -> Option<Knot> {
    let (x, y) = word.trim_matches(['<', '!']).split_once(',')?;
    Some(Knot { at: point(x.parse().ok()?, y.parse().ok()?) / 10.0, is_corner: word.ends_with('!') })
}

fn glyph(path: &str) -> Option<Glyph> {
    let stroke = |text: &str, is_entry: bool| -> Option<Vec<Knot>> {
        text.split_whitespace().filter(|word| word.starts_with('<') == is_entry).map(knot).collect()
    };
    let strokes =
        |text: &str| text.split_terminator('|').map(|text| stroke(text, false)).collect::<Option<_>>();
    let (body, marks) = path.split_once('+').unwrap_or((path, ""));
    Some(Glyph { entry: stroke(body, true)?, body: strokes(body)?, marks: strokes(marks)? })
}

fn entry(line: &str) -> Option<((char, bool), Glyph)> {
    let (name, rest) = line.split_once(' ')?;
    let (style, path) = rest.split_once(' ')?;
    Some(((name.chars().next_back()?, style == "c"), glyph(path)?))
}

pub fn read() -> Result<Allographs> {
    let mut allographs = Allographs::new();
    for line in
        include_str!("allographs.txt").lines().filter(|line| !line.is_empty() && !line.starts_with("//"))
    {
        let (key, glyph) = entry(line).with_context(|| format!("bad allograph: {line}"))?;
        allographs.entry(key).or_default().push(glyph);
    }
    Ok(allographs)
}
