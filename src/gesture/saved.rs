//! The saved form of a recogniser: its options, and the strokes as they were given. It holds nothing derived from
//! them, so that any later release can derive its own features.

use std::fmt::Display;
use std::str::FromStr;

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::options::{Direction, Options, Rotation};
use super::recognizer::Recognizer;
use crate::base::limits;
use crate::ink::{Ink, Point};
use crate::lattice::Theta;
use crate::saved::{Format, Number, Object, Opened, Refusal, Scalar, buffered, present};

pub(crate) const FORMAT: Format = Format { format: "sumpaths-recognizer", version: 1 };

/// In JavaScript the templates stay as they are, since they are what `addAll` takes.
#[derive(Deserialize, Serialize)]
pub(crate) struct SavedRecognizer<Templates> {
    pub options: Object<SavedOptions>,
    pub templates: Templates,
}

#[derive(Deserialize, Serialize)]
struct SavedTemplate {
    label: String,
    strokes: Vec<Vec<Vec<Scalar>>>,
}

/// The options that were chosen. JavaScript's constructor takes them in this form too.
#[derive(Clone, Default, Deserialize, Serialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub(crate) struct SavedOptions {
    #[serde(deserialize_with = "present", skip_serializing_if = "Option::is_none")]
    theta: Option<Scalar>,
    #[serde(deserialize_with = "present", skip_serializing_if = "Option::is_none")]
    rotation: Option<Scalar>,
    #[serde(deserialize_with = "present", skip_serializing_if = "Option::is_none")]
    direction: Option<Scalar>,
    #[serde(deserialize_with = "present", skip_serializing_if = "Option::is_none")]
    closed: Option<bool>,
    #[serde(deserialize_with = "present", skip_serializing_if = "Option::is_none")]
    threshold: Option<Number>,
    #[serde(deserialize_with = "present", skip_serializing_if = "Option::is_none")]
    dot_size: Option<Number>,
    #[serde(deserialize_with = "present", skip_serializing_if = "Option::is_none")]
    size: Option<bool>,
    #[serde(deserialize_with = "present", skip_serializing_if = "Option::is_none")]
    height: Option<bool>,
}

impl SavedOptions {
    fn new(options: &Options) -> Self {
        fn unless<T: PartialEq>(value: T, default: T) -> Option<T> {
            (value != default).then_some(value)
        }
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
        let default = Options::default();
        let saved = Self {
            theta: unless(theta, default.theta).map(|theta| Scalar::number(theta.value())),
            rotation: match rotation {
                Rotation::None => None,
                Rotation::Within(bound) => Some(Scalar::number(bound)),
                Rotation::Any => Some(Scalar::Text("any".into())),
            },
            direction: unless(direction, default.direction)
                .map(|way| Scalar::Boolean(way == Direction::Required)),
            closed: unless(closed, default.closed),
            threshold: threshold.map(Number),
            dot_size: unless(dot_size, default.dot_size).map(Number),
            size: unless(size, default.size),
            height: unless(height, default.height),
        };
        saved.for_json()
    }

    /// JSON has no infinity, so an infinite θ is saved as a string.
    pub fn for_json(self) -> Self {
        let is_infinite = self.theta == Some(Scalar::number(f64::INFINITY));
        if is_infinite { Self { theta: Some(Scalar::Text("Infinity".into())), ..self } } else { self }
    }

    pub fn options(&self) -> Opened<Options> {
        let default = Options::default();
        Ok(Options {
            theta: match &self.theta {
                None => default.theta,
                Some(Scalar::Number(theta)) => Theta::new(theta.0)?,
                Some(name) if name.text() == Some("Infinity") => Theta::BEST_PATH,
                Some(other) => return Err(other.must_be("a number").at("options.theta")),
            },
            rotation: match &self.rotation {
                None => default.rotation,
                Some(Scalar::Number(bound)) => Rotation::Within(bound.0),
                Some(name) if name.text() == Some("none") => Rotation::None,
                Some(name) if name.text() == Some("any") => Rotation::Any,
                Some(other) => {
                    return Err(other.must_be("'none', 'any' or a number of radians").at("options.rotation"));
                }
            },
            direction: match &self.direction {
                None => default.direction,
                Some(Scalar::Boolean(true)) => Direction::Required,
                Some(Scalar::Boolean(false)) => Direction::Ignored,
                Some(name) if name.text() == Some("preferred") => Direction::Preferred,
                Some(other) => {
                    return Err(other.must_be("true, false or 'preferred'").at("options.direction"));
                }
            },
            closed: self.closed.unwrap_or(default.closed),
            threshold: self.threshold.map(|threshold| threshold.0),
            dot_size: self.dot_size.map_or(default.dot_size, |size| size.0),
            size: self.size.unwrap_or(default.size),
            height: self.height.unwrap_or(default.height),
            #[cfg(feature = "ablation")]
            without: None,
        })
    }
}

impl SavedTemplate {
    fn add_to<Label: PartialEq + FromStr<Err: Display>>(
        &self,
        recognizer: &mut Recognizer<Label>,
    ) -> Opened<u32> {
        let label = self.label.parse().map_err(|cause| Refusal::custom(cause).at(".label"))?;
        // Anything after x and y, such as a time, is ignored.
        let point = |members: &[Scalar]| match members {
            [Scalar::Number(x), Scalar::Number(y), ..] => Ok([x.0, y.0]),
            [Scalar::Number(_), other, ..] | [other, _, ..] => Err(other.must_be("numbers").at(": x and y")),
            _ => Err(Refusal::custom("a point needs x and y")),
        };
        let stroke = |(index, points): (usize, &Vec<Vec<Scalar>>)| {
            let placed = |(at, members): (usize, &Vec<Scalar>)| {
                point(members).map_err(|cause| cause.at(&format!(".strokes[{index}][{at}]")))
            };
            points.iter().enumerate().map(placed).collect()
        };
        let strokes: Vec<Vec<_>> = self.strokes.iter().enumerate().map(stroke).collect::<Opened<_>>()?;
        Ink::new(&strokes).and_then(|ink| recognizer.add(label, ink)).map_err(Refusal::custom)
    }
}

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
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let point = |at: &Point| vec![Scalar::number(at.x), Scalar::number(at.y)];
        let templates = self.templates().map(|template| {
            let strokes = template.ink.strokes().map(|stroke| stroke.iter().map(point).collect()).collect();
            Object { fields: SavedTemplate { label: template.label.to_string(), strokes } }
        });
        let options = Object { fields: SavedOptions::new(self.options()) };
        FORMAT
            .document(SavedRecognizer { options, templates: Vec::from_iter(templates) })
            .serialize(serializer)
    }
}

/// Opens what Rust or JavaScript saved, and parses each label. A damaged or newer file is refused with its cause.
impl<'de, Label: PartialEq + FromStr<Err: Display>> Deserialize<'de> for Recognizer<Label> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        buffered(deserializer, "the saved recogniser", |document| {
            let saved: SavedRecognizer<Vec<Object<SavedTemplate>>> = FORMAT.open(document)?;
            let mut recognizer = Self::new(saved.options.fields.options()?)?;
            limits::TEMPLATES.check(saved.templates.len())?;
            for (index, template) in saved.templates.iter().enumerate() {
                let added = template.fields.add_to(&mut recognizer);
                added.map_err(|cause| cause.at(&format!("templates[{index}]")))?;
            }
            Ok(recognizer)
        })
    }
}
