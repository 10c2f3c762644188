//! What happens to writing between the hand and the file: posture, tremor, hooks, skips and coarse sampling.

use data_generator::data::Stroke;
use data_generator::distributions::Distributions;
use fastrand::Rng;
use sumpaths::Point;

use data_generator::letterforms::glyph::point;
use data_generator::letterforms::warp::Wave;

/// The flick of a pen that is still moving as it lands or lifts, toward the stroke before or after.
fn add_hooks(strokes: &mut [Vec<Point>], share: f64, random: &mut Rng) {
    let ends: Vec<(Point, Point)> =
        strokes.iter().map(|stroke| (stroke[0], stroke[stroke.len() - 1])).collect();
    for (index, stroke) in strokes.iter_mut().enumerate() {
        let mut hook = |from: Point, toward: Option<Point>| {
            let way =
                toward.map_or(Point::default(), |to| to - from) + point(random.bell(0.4), random.bell(0.4));
            random
                .chance(share)
                .then(|| from + way * (random.between(0.03, 0.35) / (way.x.hypot(way.y) + 1e-9)))
        };
        let landing = hook(ends[index].0, ends.get(index.wrapping_sub(1)).map(|before| before.1));
        stroke.extend(hook(ends[index].1, ends.get(index + 1).map(|after| after.0)));
        stroke.splice(..0, landing);
    }
}

/// Cuts a stroke where the pen left the surface for a moment.
fn skip(strokes: &mut Vec<Vec<Point>>, random: &mut Rng) {
    let index = random.usize(0..strokes.len());
    if strokes[index].len() > 12 {
        let cut = random.usize(4..strokes[index].len() - 6);
        let rest = strokes[index].split_off(cut);
        strokes.push(rest[random.usize(0..3)..].to_vec());
    }
}

/// From x-heights with y upward to what a tablet would report. `roughness` scales the distortions.
pub fn record(mut strokes: Vec<Vec<Point>>, roughness: f64, random: &mut Rng) -> Vec<Stroke> {
    add_hooks(&mut strokes, roughness * random.pick(&[0.0, 0.1, 0.3, 0.7]), random);
    while random.chance(0.2) {
        skip(&mut strokes, random);
    }
    let unsteadiness = roughness * random.between(0.2, 1.2);
    let waves = [
        Wave::new(random, point(0.35, 0.0), point(0.3, 0.22) * unsteadiness),
        Wave::even(random, 1.2, 0.07 * unsteadiness),
        Wave::even(random, 3.0, 0.035 * unsteadiness),
        Wave::even(random, 7.0, 0.015 * unsteadiness),
    ];
    let swell = Wave::new(random, point(0.4, 0.0), point(0.0, 0.16 * unsteadiness));
    let (slant, tilt) = (0.2 + random.bell(0.33), random.bell(0.08));
    // Some tablets have other units across than down.
    let squeeze = if random.chance(0.04) { random.scale_between(0.3, 1.8) } else { 1.0 };
    let (noise, stride) = (*random.pick(&[0.0, 0.0, 0.008, 0.02]), *random.pick(&[1, 1, 1, 1, 1, 2, 2, 3]));
    let mut report = |&at: &Point| {
        let swollen = point(at.x, at.y + (at.y - 0.3) * swell.at(at).y);
        let Point { x, y } = waves.iter().fold(swollen, |sum, wave| sum + wave.at(at));
        let x = x + slant * y;
        [squeeze * (x - tilt * y + random.bell(noise)), -(y + tilt * x) + random.bell(noise)]
    };
    let sampled = |stroke: &Vec<Point>| {
        let (last, rest) = stroke.split_last().expect("no stroke is empty");
        rest.iter().step_by(stride).chain([last]).map(&mut report).collect()
    };
    strokes.iter().map(sampled).collect()
}
