//! Letters and digits drawn from the model-authored pen paths, which hold the cursive forms that the recorded sets lack.

use anyhow::Result;
use data_generator::data::Sample;
use data_generator::distributions::Distributions;
use data_generator::letterforms::allographs;
use data_generator::letterforms::glyph::{Glyph, Knot, point};
use data_generator::letterforms::pen::{blur, shift_phase, trajectory};
use data_generator::letterforms::warp::distort;
use fastrand::Rng;

use crate::plane::Drawing;

const DRAWINGS_PER_FORM: usize = 6;

fn drawn(mut glyph: Glyph, is_cursive: bool, rng: &mut Rng) -> Drawing {
    distort(&mut glyph, 1.1, rng);
    let (reach, width) = (rng.between(0.6, 1.6), 1.1 * rng.factor(0.2));
    glyph.transform(|at| point(at.x * width, at.y + (reach - 1.0) * (at.y - at.y.clamp(0.0, 1.0))));
    if rng.chance(0.6) {
        glyph.body[0].splice(..0, glyph.entry.drain(..));
    }
    if let Some(last) = glyph.body.last_mut().filter(|_| is_cursive && rng.chance(0.6)) {
        let end = last[last.len() - 1].at;
        let rise = if end.y < 0.5 { rng.between(0.0, 0.5) } else { 0.05 };
        last.push(Knot::smooth(end + point(rng.between(0.1, 0.5), rise)));
    }
    let (roundness, blurring, phase) = (rng.between(0.75, 1.2), rng.between(-1.5, 1.5), rng.bell(0.25));
    let stroke = |knots: &Vec<Knot>| {
        let mut path = trajectory(knots, roundness);
        blur(&mut path, blurring.max(0.0));
        shift_phase(&path, |_| phase).iter().map(|at| [at.x, -at.y]).collect()
    };
    glyph.body.iter().chain(&glyph.marks).map(stroke).collect()
}

pub fn samples(rng: &mut Rng) -> Result<Vec<Sample>> {
    let mut samples = Vec::new();
    for ((character, is_cursive), forms) in allographs::read()? {
        for form in forms.iter().filter(|_| character.is_ascii_alphanumeric()) {
            samples.extend((0..DRAWINGS_PER_FORM).map(|_| Sample {
                label: character.into(),
                strokes: drawn(form.clone(), is_cursive, rng),
                ..Sample::default()
            }));
        }
    }
    Ok(samples)
}
