//! The saved form of a recogniser, as in `js/recognizer/saved.ts`: its options, and the strokes as they were given.

use std::fmt::Display;
use std::str::FromStr;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::options::{Direction, Options, Rotation};
use super::recognizer::Recognizer;
use crate::base::{Result, limits};
use crate::ink::{Ink, Point};
use crate::lattice::Theta;
use crate::saved::{Field, Format, Value};

const FORMAT: Format =
    Format { name: "sumpaths-recognizer", version: 1.0, description: "the saved recogniser" };

/// Saves what `Recognizer.fromJSON` opens in JavaScript. Labels are saved as the strings that they display.
///
/// ```
/// use sumpaths::{Ink, Recognizer};
///
/// let mut recognizer = Recognizer::default();
/// recognizer.add("v", Ink::new(&[[[0.0, 0.0], [1.0, 2.0], [2.0, 0.0]]])?)?;
/// let reopened: Recognizer = serde_json::from_str(&serde_json::to_string(&recognizer)?)?;
/// assert_eq!(reopened.labels(), ["v"]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
impl<Label: PartialEq + Display> Serialize for Recognizer<Label> {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let defaults = option_values(&Options::default());
        let chosen = option_values(self.options()).into_iter().filter(|option| !defaults.contains(option));
        let templates = self.templates().map(|template| {
            let stroke =
                |points: &[Point]| Value::array(points.iter().map(|at| Value::numbers(&[at.x, at.y])));
            let strokes = Value::array(template.ink.strokes().map(stroke));
            Value::object([("label", Value::text(template.label)), ("strokes", strokes)])
        });
        FORMAT.save(serializer, [("options", Value::object(chosen)), ("templates", Value::array(templates))])
    }
}

/// Opens what Rust or JavaScript saved, and parses each label. A damaged or newer file is refused with its cause.
impl<'de, Label: PartialEq + FromStr<Err: Display>> Deserialize<'de> for Recognizer<Label> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        FORMAT.open(deserializer, |saved| {
            let mut recognizer = Self::new(read_options(&saved.get("options")?)?)?;
            let templates = saved.get("templates")?;
            limits::TEMPLATES.check(templates.items()?.len())?;
            for template in templates.items()? {
                let label = template.get("label")?;
                let label = label.text()?.parse().map_err(|cause| label.blame(cause))?;
                let strokes = read_strokes(&template.get("strokes")?)?;
                let added = Ink::new(&strokes).and_then(|ink| recognizer.add(label, ink));
                added.map_err(|cause| template.blame(cause))?;
            }
            Ok(recognizer)
        })
    }
}

fn option_values(options: &Options) -> [(&'static str, Value); 8] {
    // Every field is named, so that a new option cannot go unsaved.
    let Options {
        theta,
        rotation,
        direction,
        closed,
        threshold,
        dot_size,
        size,
        height,
        #[cfg(feature = "ablation")]
            without: _,
    } = *options;
    let theta =
        if theta == Theta::BEST_PATH { Value::text("Infinity") } else { Value::Number(theta.value()) };
    let rotation = match rotation {
        Rotation::None => Value::text("none"),
        Rotation::Within(bound) => Value::Number(bound),
        Rotation::Any => Value::text("any"),
    };
    let direction = match direction {
        Direction::Preferred => Value::text("preferred"),
        Direction::Required => Value::Boolean(true),
        Direction::Ignored => Value::Boolean(false),
    };
    [
        ("theta", theta),
        ("rotation", rotation),
        ("direction", direction),
        ("closed", Value::Boolean(closed)),
        ("threshold", threshold.map_or(Value::Null, Value::Number)),
        ("dotSize", Value::Number(dot_size)),
        ("size", Value::Boolean(size)),
        ("height", Value::Boolean(height)),
    ]
}

fn read_options(saved: &Field) -> Result<Options> {
    let default = Options::default();
    saved.allow_only(&option_values(&default).map(|(key, _)| key))?;
    Ok(Options {
        theta: saved.get("theta")?.optional(read_theta)?.unwrap_or(default.theta),
        rotation: saved.get("rotation")?.optional(read_rotation)?.unwrap_or(default.rotation),
        direction: saved.get("direction")?.optional(read_direction)?.unwrap_or(default.direction),
        closed: saved.get("closed")?.optional(Field::boolean)?.unwrap_or(default.closed),
        threshold: saved.get("threshold")?.optional(Field::number)?,
        dot_size: saved.get("dotSize")?.optional(Field::number)?.unwrap_or(default.dot_size),
        size: saved.get("size")?.optional(Field::boolean)?.unwrap_or(default.size),
        height: saved.get("height")?.optional(Field::boolean)?.unwrap_or(default.height),
        #[cfg(feature = "ablation")]
        without: None,
    })
}

fn read_theta(saved: &Field) -> Result<Theta> {
    if saved.text() == Ok("Infinity") { Ok(Theta::BEST_PATH) } else { Theta::new(saved.number()?) }
}

fn read_rotation(saved: &Field) -> Result<Rotation> {
    match (saved.text(), saved.number()) {
        (Ok("none"), _) => Ok(Rotation::None),
        (Ok("any"), _) => Ok(Rotation::Any),
        (_, Ok(bound)) => Ok(Rotation::Within(bound)),
        _ => Err(saved.expected("'none', 'any' or a number of radians")),
    }
}

fn read_direction(saved: &Field) -> Result<Direction> {
    match (saved.text(), saved.boolean()) {
        (Ok("preferred"), _) => Ok(Direction::Preferred),
        (_, Ok(true)) => Ok(Direction::Required),
        (_, Ok(false)) => Ok(Direction::Ignored),
        _ => Err(saved.expected("true, false or 'preferred'")),
    }
}

fn read_strokes(saved: &Field) -> Result<Vec<Vec<[f64; 2]>>> {
    saved.items()?.map(|stroke| stroke.items()?.map(|point| read_point(&point)).collect()).collect()
}

/// Anything after x and y, such as a time, is ignored.
fn read_point(saved: &Field) -> Result<[f64; 2]> {
    let mut members = saved.items()?;
    let mut coordinate = || members.next().ok_or_else(|| saved.blame("a point needs x and y"))?.number();
    Ok([coordinate()?, coordinate()?])
}
